package dag_test

import (
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"testing/fstest"

	"github.com/ipfs/boxo/ipld/merkledag"
	mdtest "github.com/ipfs/boxo/ipld/merkledag/test"
	"github.com/ipfs/boxo/ipld/unixfs/hamt"
	"github.com/ipfs/go-cid"
	"github.com/multiformats/go-multihash"

	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/storage/dag"
	st "github.com/vespo-oracle/oracle/storage/internal/storetest"
)

func listed(t *testing.T, get dag.Getter, root cid.Cid, at string) (entries []dag.Entry) {
	check.OK(dag.List(t.Context(), get, root, at, func(e dag.Entry) error {
		entries = append(entries, e)
		return nil
	}))
	return entries
}

func TestListReadsNoRawLeaf(t *testing.T) {
	dir := variedFolder(t)
	for _, opts := range []dag.FolderOptions{{}, rawLeaves} {
		s := importFolder(t, dir, opts)
		get := closeLater(t)(dag.Spool(watching{s, func(c cid.Cid) error {
			if c.Type() == cid.Raw {
				t.Errorf("the leaf %s was read", c)
			}
			return nil
		}}, s.Root, t.TempDir()))
		for at, want := range map[string]struct {
			folder string
			count  int
		}{"": {"", 11}, "/sharded/": {"sharded", 1100}, "nothing": {"", 0}, "a/big": {"a", 1}, "one": {"", 1}, "link": {"", 1}} {
			entries := listed(t, get, s.Root, at)
			check.Equal(t, "entries at "+at, len(entries), want.count)
			for _, got := range entries {
				name := filepath.Join(dir, want.folder, got.Name)
				info, e := check.Must(os.Lstat(name)), dag.Entry{Name: got.Name, Type: dag.EntryFolder, CID: got.CID}
				if info.Mode().IsRegular() {
					e.Type, e.Size = dag.EntryFile, uint64(info.Size())
				} else if !info.IsDir() {
					e.Type, e.Target = dag.EntryLink, check.Must(os.Readlink(name))
				}
				if opts.Preserve {
					e.ModTime = info.ModTime()
				}
				if opts.Preserve && e.Type != dag.EntryLink {
					e.Mode = info.Mode() &^ fs.ModeDir
				}
				check.Equal(t, name, got, e)
			}
		}
	}
	m := memory{}
	other := m.add(hashed(t, cid.DagCBOR, multihash.SHA2_256, []byte{1}))
	check.Equal(t, "what is not UnixFS", listed(t, m, m.dir(t, link("x", other)), "")[0], dag.Entry{Name: "x", Type: dag.EntryOther, CID: other})
	check.Equal(t, "the size of a raw root", listed(t, m, m.raw("abc"), "")[0].Size, 3)
}

func TestShardsAreBoxos(t *testing.T) {
	ctx, files, empty := t.Context(), fstest.MapFS{}, st.Raw(nil).Cid()
	shard := check.Must(hamt.NewShard(mdtest.Mock(), 256))
	shard.SetCidBuilder(merkledag.V1CidPrefix())
	for i := range 7000 { // enough for three levels
		files[fmt.Sprint(i)] = &fstest.MapFile{}
		check.OK(shard.SetLink(ctx, fmt.Sprint(i), link("", empty)))
	}
	s := closeLater(t)(dag.ImportFS(ctx, files, t.TempDir(), dag.FolderOptions{}))
	check.Equal(t, "the root", s.Root, check.Must(shard.Link()).Cid)

	for _, width := range []int{8, 256, 1024} {
		service, m := mdtest.Mock(), memory{}
		shard := check.Must(hamt.NewShard(service, width))
		for i := range 100 {
			check.OK(shard.SetLink(ctx, fmt.Sprint(i), link("", m.raw(fmt.Sprint(i)))))
		}
		root := check.Must(shard.Link()).Cid
		get := watching{m, func(c cid.Cid) error {
			m.add(check.Must(service.Get(ctx, c)))
			return nil
		}}
		entries := listed(t, get, root, "")
		check.Equal(t, "entries", len(entries), 100)
		for _, e := range entries {
			check.Equal(t, e.Name, check.Must(dag.Resolve(ctx, get, root, e.Name)), m.raw(e.Name))
		}
	}
}

func TestOrphansAreFoundInAnyOrder(t *testing.T) {
	s := smallFolder(t)
	all := slices.Collect(manifestOf(t, s, s.Root).CIDs())
	salvaged := func() map[string]string {
		target := filepath.Join(t.TempDir(), "out")
		check.Must(dag.SalvageAmong(t.Context(), &lacking{Getter: s, lost: s.Root}, s.Root, slices.Values(all), target))
		return snapshot(t, filepath.Join(target, "lost+found"))
	}
	want := salvaged()
	slices.Reverse(all)
	if got := salvaged(); !maps.Equal(got, want) || len(got) != 5 {
		t.Errorf("found %v, and in the order of a walk %v", got, want)
	}
}
