package content

import (
	"bytes"
	"context"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"sync/atomic"
	"testing"
	"testing/fstest"

	"github.com/ipfs/boxo/ipld/merkledag"
	ft "github.com/ipfs/boxo/ipld/unixfs"
	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"
	ipld "github.com/ipfs/go-ipld-format"

	"github.com/vespo-oracle/oracle/client/internal/encryption"
	"github.com/vespo-oracle/oracle/client/internal/hostio"
	"github.com/vespo-oracle/oracle/client/internal/shard"
	"github.com/vespo-oracle/oracle/client/internal/ui"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/client/internal/volume/volumetest"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/packed"
	"github.com/vespo-oracle/oracle/storage/dag"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

const payload = block - encryption.Overhead

// source is an IPFS node in memory.
type source struct {
	blocks map[cid.Cid][]byte
	reads  atomic.Int64
}

func newSource() *source { return &source{blocks: map[cid.Cid][]byte{}} }

func (s *source) ReadBlock(_ context.Context, c cid.Cid) (blocks.Block, error) {
	s.reads.Add(1)
	if data, ok := s.blocks[c]; ok {
		return blocks.NewBlockWithCid(data, c)
	}
	return nil, dag.ErrMissing
}

func (s *source) add(n ipld.Node) cid.Cid {
	s.blocks[n.Cid()] = n.RawData()
	return n.Cid()
}

// addFile adds the file with some leaves, as a prover would.
func (s *source) addFile(ctx context.Context, columns ...[]byte) cid.Cid {
	var leaves []unixfs.Leaf
	for i, column := range columns {
		s.add(merkledag.NewRawNode(column))
		leaves = append(leaves, unixfs.Leaf{Index: uint64(i), Digest: sha256.Sum256(column)})
	}
	return check.Must(unixfs.Update(ctx, nil, unixfs.File{BlockSize: uint32(block)}, uint64(len(slices.Concat(columns...))), leaves, func(_ int, _ uint64, b blocks.Block) error {
		s.blocks[b.Cid()] = b.RawData()
		return nil
	}))
}

// addNode adds an inner node that claims any sizes.
func (s *source) addNode(children []cid.Cid, sizes ...uint64) cid.Cid {
	file := ft.NewFSNode(ft.TFile)
	for _, size := range sizes {
		file.AddBlockSize(size)
	}
	n := merkledag.NodeWithData(check.Must(file.GetBytes()))
	for _, child := range children {
		check.OK(n.AddRawLink("", &ipld.Link{Cid: child}))
	}
	return s.add(n)
}

func cipherOf(deal byte, kind encryption.Kind) *encryption.Cipher {
	return check.Must(encryption.New(encryption.Seed{deal}, kind, volumetest.Block))
}

func sealAt(c *encryption.Cipher, content []byte, p encryption.Place) []byte {
	column := make([]byte, len(content)+encryption.Overhead)
	copy(encryption.Content(column), content)
	c.Seal(column, p)
	return column
}

func seal(c *encryption.Cipher, content []byte) (columns [][]byte) {
	for at := 0; at < max(1, len(content)); at += payload {
		columns = append(columns, sealAt(c, content[at:min(len(content), at+payload)], encryption.Place{Index: uint64(at / payload), Last: at+payload >= len(content)}))
	}
	return columns
}

func pack(ctx context.Context, get dag.Getter, root cid.Cid) []byte {
	m := check.Must(packed.Plan(ctx, nil, root, get, nil)).BlockMap
	space := make([]byte, m.Size())
	check.OK(m.Renderer(get).Render(ctx, space, 0))
	return space
}

func export(ctx context.Context, s *source, root cid.Cid, c *encryption.Cipher, path string, out hostio.Output) (string, error) {
	nodes := check.Must(dag.Spool(s, root, out.Work))
	defer nodes.Close()
	plain, err := shard.Decrypt(ctx, s, nodes, root, c.ReadKey())
	if err != nil {
		return "", err
	}
	return Export(ctx, volume.ReadOnly(plain), path, out, ui.UI{})
}

// decrypt requires that a failure leaves nothing, and a success only the output.
func decrypt(t *testing.T, s *source, root cid.Cid, c *encryption.Cipher, path string) (out string, err error) {
	t.Helper()
	dir, work := t.TempDir(), t.TempDir()
	out, err = export(t.Context(), s, root, c, path, hostio.Output{Path: filepath.Join(dir, "out"), Work: work})
	check.Equal(t, "files beside the output", len(check.Must(os.ReadDir(dir))), map[bool]int{true: 1}[err == nil])
	check.Equal(t, "files in the work folder", len(check.Must(os.ReadDir(work))), 0)
	return out, err
}

func TestFilesOfEveryShape(t *testing.T) {
	c := cipherOf(1, encryption.File)
	for _, size := range []int{0, 1, payload, payload + 1, 174 * payload, 174*payload + 1, 400 * payload} {
		s, content := newSource(), random(0, size)
		out := check.Must(decrypt(t, s, s.addFile(t.Context(), seal(c, content)...), c, ""))
		check.Equal(t, fmt.Sprint("a file of ", size), bytes.Equal(check.Must(os.ReadFile(out)), content), true)
	}
}

func TestAWrongOrHostileCID(t *testing.T) {
	c, s, ctx := cipherOf(1, encryption.File), newSource(), t.Context()
	all := seal(c, random(0, 4*payload))
	leaf := func(column []byte) cid.Cid { return s.add(merkledag.NewRawNode(column)) }
	first, whole := leaf(all[0]), s.addFile(ctx, all...)
	deep := whole
	for range 8 {
		deep = s.addNode([]cid.Cid{deep}, 4*uint64(block))
	}
	farEnd := leaf(sealAt(c, random(0, payload), encryption.Place{Index: 1 << 40, Last: true}))
	for name, test := range map[string]struct {
		root cid.Cid
		want string
	}{
		"another deal":           {s.addFile(ctx, seal(cipherOf(2, encryption.File), random(0, 4*payload))...), "another deal"},
		"a plain file":           {leaf([]byte("hello")), "another deal"},
		"an empty file":          {leaf(nil), "another deal"},
		"a plain folder":         {s.add(ft.EmptyDirNode()), "another deal"},
		"another codec":          {cid.NewCidV1(cid.DagCBOR, first.Hash()), "another deal"},
		"too deep":               {deep, "another deal"},
		"sizes that overflow":    {s.addNode([]cid.Cid{first, first}, 1<<63, 1<<63+uint64(block)), "another deal"},
		"fewer sizes than links": {s.addNode([]cid.Cid{first, first}, uint64(block)), "another deal"},
		"a size that lies":       {s.addNode([]cid.Cid{first, first}, uint64(block), 1<<50), "another deal"},
		"a huge file of a liar":  {s.addNode([]cid.Cid{whole, farEnd}, uint64(block)<<40, uint64(block)), "another deal"},
		"cut":                    {s.addFile(ctx, all[:3]...), "cut short or altered"},
		"extended":               {s.addFile(ctx, all[0], all[1], all[2], all[3], all[3]), "cut short or altered"},
		"swapped":                {s.addFile(ctx, all[0], all[2], all[1], all[3]), "cannot be decrypted"},
		"repeated":               {s.addFile(ctx, all[0], all[1], all[1], all[3]), "block 2: it cannot be decrypted"},
		"unknown":                {merkledag.NewRawNode([]byte("?")).Cid(), "missing"},
	} {
		_, err := decrypt(t, s, test.root, c, "")
		check.Says(t, name, err, test.want)
	}
	_, err := decrypt(t, s, whole, c, "a/b")
	check.Says(t, "a path in a file", err, "for a file")
}

func TestAFolderAndItsParts(t *testing.T) {
	c, s, ctx := cipherOf(1, encryption.Folder), newSource(), t.Context()
	files := fstest.MapFS{"big": {Data: random(0, 900_000)}, "sub/small": {Data: []byte("hello")}, "sub/empty": {}}
	plain := check.Must(dag.ImportFS(ctx, files, t.TempDir(), dag.FolderOptions{}))
	defer plain.Close()
	root := s.addFile(ctx, seal(c, pack(ctx, plain, plain.Root))...)
	for _, part := range []struct {
		path, within, file string
		mostReads          int
	}{
		{"", "big", "big", 250}, {"/", "sub/empty", "sub/empty", 250}, {"big", "", "big", 250}, {"sub/", "small", "sub/small", 12}, {"/sub/small", "", "sub/small", 12},
	} {
		s.reads.Store(0)
		out := check.Must(decrypt(t, s, root, c, part.path))
		check.Equal(t, part.path, bytes.Equal(check.Must(os.ReadFile(filepath.Join(out, part.within))), files[part.file].Data), true)
		check.Equal(t, fmt.Sprintf("%q took %d blocks", part.path, s.reads.Load()), s.reads.Load() <= int64(part.mostReads), true)
	}
	_, err := decrypt(t, s, root, c, "sub/none")
	check.Is(t, "a wrong path", err, fs.ErrNotExist)
	_, err = decrypt(t, s, s.addFile(ctx, seal(c, random(0, 9000))...), c, "")
	check.Is(t, "no packed folder", err, packed.ErrMalformed)
	_, err = export(ctx, s, root, c, "", hostio.Output{Writer: new(bytes.Buffer), Work: t.TempDir()})
	check.Says(t, "a folder to a stream", err, "only a file")
}

func TestNoFolderWritesOutsideTheOutput(t *testing.T) {
	c, ctx, outside := cipherOf(1, encryption.Folder), t.Context(), t.TempDir()
	for _, names := range [][2]string{{"link", "../escaped"}, {"link", "link/escaped"}, {"link", "link"}, {"link", outside + "/escaped"}} {
		plain, s, top, sub := newSource(), newSource(), ft.EmptyDirNode(), ft.EmptyDirNode()
		check.OK(sub.AddRawLink("escaped", &ipld.Link{Cid: plain.add(merkledag.NewRawNode([]byte("x")))}))
		check.OK(top.AddRawLink(names[0], &ipld.Link{Cid: plain.add(merkledag.NodeWithData(check.Must(ft.SymlinkData(outside))))}))
		check.OK(top.AddRawLink(names[1], &ipld.Link{Cid: plain.add(sub)}))
		_, err := decrypt(t, s, s.addFile(ctx, seal(c, pack(ctx, plain, plain.add(top)))...), c, "")
		check.Equal(t, names[1]+" is refused", err != nil, true)
		check.Equal(t, "files outside", len(check.Must(os.ReadDir(outside))), 0)
	}
}

// FuzzRoot puts any root above true columns.
func FuzzRoot(f *testing.F) {
	c, content, s := cipherOf(1, encryption.File), random(0, 3*payload-5), newSource()
	whole := s.addFile(f.Context(), seal(c, content)...)
	f.Add(s.blocks[whole])
	f.Add(s.blocks[s.addNode([]cid.Cid{whole}, 3*uint64(block)-5)])
	f.Fuzz(func(t *testing.T, data []byte) {
		root := cid.NewCidV1(cid.DagProtobuf, merkledag.NewRawNode(nil).Cid().Hash())
		s.blocks[root] = data
		file, err := shard.Decrypt(t.Context(), s, s, root, c.ReadKey())
		if err != nil {
			return
		}
		check.Equal(t, "the size", file.Head().Size, uint64(len(content)))
		_, _ = file.Read(t.Context(), file.Head().All(), func(index uint64, part []byte) error { // which may fail, and must not lie
			check.Equal(t, "the content", bytes.HasPrefix(content[int(index)*payload:], part), true)
			return nil
		})
	})
}
