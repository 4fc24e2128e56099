package dag_test

import (
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"testing"
	"time"

	ft "github.com/ipfs/boxo/ipld/unixfs"
	"github.com/ipfs/boxo/ipld/unixfs/hamt"
	"github.com/ipfs/go-cid"
	ipld "github.com/ipfs/go-ipld-format"

	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/hostfs"
	"github.com/vespo-oracle/oracle/storage/dag"
	st "github.com/vespo-oracle/oracle/storage/internal/storetest"
)

// crafted builds a DAG from a program. Each node takes a byte for its kind, one for its
// mode, one for its number of links, and two for each link. The last node is the root.
func crafted(t *testing.T, m memory, program []byte, victim string) cid.Cid {
	next := func() (b int) {
		if len(program) > 0 {
			b, program = int(program[0]), program[1:]
		}
		return b
	}
	names := []string{"a", "00a", "00", "0", "", "..", "00..", ".", "a/file", "../victim/file", victim, "a.incomplete", "lost+found", "file", "A", "a\x00"}
	targets := []string{victim, victim + "/file", "../victim", "../../victim/file", "..", "a"}
	nodes := []cid.Cid{m.raw("evil"), st.Raw([]byte("absent")).Cid()}
	for len(program) > 0 && len(nodes) < 8 {
		kind, mode, at := next(), fs.FileMode(next())<<1|fs.ModeSetuid|fs.ModeSetgid|0o500, time.Unix(1e9, 0)
		file := ft.NewFSNode(ft.TFile)
		file.AddBlockSize(uint64(kind/4) << (kind / 128 * 58))
		symlink := check.Must(ft.FSNodeFromBytes(check.Must(ft.SymlinkData(targets[kind/4%len(targets)]))))
		for _, n := range []*ft.FSNode{file, symlink} {
			n.SetMode(mode)
			n.SetModTime(at)
		}
		data := [][]byte{
			ft.FolderPBDataWithStat(mode, at), check.Must(symlink.GetBytes()), check.Must(file.GetBytes()),
			check.Must(ft.HAMTShardDataWithStat(nil, []uint64{256, 0, 1, 3, 16, 1 << 63}[kind/4%6], hamt.HashMurmur3, mode, at)),
		}[kind%4]
		links := make([]*ipld.Link, next()%4)
		for i := range links {
			links[i] = link(names[next()%len(names)], nodes[next()%len(nodes)])
		}
		nodes = append(nodes, m.node(t, data, links...))
	}
	return nodes[len(nodes)-1]
}

func FuzzExtract(f *testing.F) {
	for _, seed := range [][]byte{
		{1, 0, 0, 0, 0, 1, 13, 0, 0, 0, 2, 0, 2, 0, 3}, // a link, and a folder of the same name
		{5, 0, 0, 2, 0, 0, 0, 0, 2, 0, 2, 0, 3},        // a link, and a file of the same name
		{5, 255, 0, 0, 0, 1, 0, 2},                     // a link with a mode and a time
		{1, 0, 0, 0, 0, 2, 12, 2, 0, 1},                // a link in the place of the orphans
		{3, 0, 2, 3, 0, 4, 0},                          // short names in a shard
		{3, 0, 1, 6, 0},                                // dots in a shard
		{3, 0, 0, 3, 0, 2, 2, 2, 2, 2},                 // one shard twice
		{7, 0, 1, 0, 0}, {23, 0, 1, 1, 0},              // strange widths
		{254, 0, 1, 4, 1, 0, 0, 1, 0, 2}, // a vast gap
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, program []byte) {
		ctx, m, base := t.Context(), memory{}, filepath.Join(t.TempDir(), "base")
		victim, target := filepath.Join(base, "victim"), filepath.Join(base, "out")
		writeFile(t, filepath.Join(victim, "file"), []byte("precious"))
		root, before, mode := crafted(t, m, program, victim), modesAndTimes(victim, 0), check.Must(os.Stat(base)).Mode()
		inspect := func(error) {
			for name, state := range modesAndTimes(base, ^(fs.ModeSetuid | fs.ModeSetgid)) {
				check.Equal(t, name+" has no setuid or setgid", state[0], '-')
			}
			check.OK(hostfs.RemoveAll(target))
			if !maps.Equal(modesAndTimes(victim, 0), before) || len(check.Must(os.ReadDir(base))) != 1 || check.Must(os.Stat(base)).Mode() != mode {
				t.Fatal("something outside the target has changed")
			}
		}
		inspect(dag.List(ctx, m, root, "", func(dag.Entry) error { return nil }))
		inspect(dag.Extract(ctx, m, root, "", target))
		inspect(dag.Extract(ctx, m, root, "a", target))
		_, err := dag.SalvageAmong(ctx, m, root, maps.Keys(m), target)
		inspect(err)
	})
}
