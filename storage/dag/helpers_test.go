package dag_test

import (
	"context"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"testing"

	"github.com/ipfs/boxo/ipld/merkledag"
	ft "github.com/ipfs/boxo/ipld/unixfs"
	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"
	ipld "github.com/ipfs/go-ipld-format"
	"github.com/multiformats/go-multihash"

	"github.com/vespo-oracle/oracle/storage/dag"
	st "github.com/vespo-oracle/oracle/storage/internal/storetest"
)

// memory is a Getter in which tests build DAGs by hand.
type memory map[cid.Cid]blocks.Block

func (m memory) ReadBlock(_ context.Context, c cid.Cid) (blocks.Block, error) {
	if m[c] == nil {
		return nil, fmt.Errorf("block %s: %w", c, dag.ErrMissing)
	}
	return m[c], nil
}

func (m memory) add(b blocks.Block) cid.Cid {
	m[b.Cid()] = b
	return b.Cid()
}

func (m memory) raw(data string) cid.Cid { return m.add(st.Raw([]byte(data))) }

func (m memory) node(t *testing.T, data []byte, links ...*ipld.Link) cid.Cid {
	node := merkledag.NodeWithData(data)
	st.Check(t, node.SetLinks(links))
	return m.add(node)
}

func (m memory) dir(t *testing.T, links ...*ipld.Link) cid.Cid {
	return m.node(t, ft.FolderPBData(), links...)
}

func (m memory) symlink(t *testing.T, target string) cid.Cid {
	data, err := ft.SymlinkData(target)
	st.Check(t, err)
	return m.node(t, data)
}

func link(name string, c cid.Cid) *ipld.Link { return &ipld.Link{Name: name, Cid: c} }

func hashed(t *testing.T, codec, hash uint64, data []byte) blocks.Block {
	sum, err := multihash.Sum(data, hash, -1)
	st.Check(t, err)
	return st.Claim(cid.NewCidV1(codec, sum), data)
}

func writeFile(t testing.TB, path string, data []byte) {
	st.Check(t, os.MkdirAll(filepath.Dir(path), 0o755))
	st.Check(t, os.WriteFile(path, data, 0o644))
}

// sampleFolder has one of everything, and a folder large enough to be sharded.
func sampleFolder(t *testing.T) string {
	dir := t.TempDir()
	for name, size := range map[string]int{
		"empty": 0, "one": 1, "a/b/c/deep": 4096, "a/two levels": 175 * 4096, "a/big": 600_000, "naïve/日本語 🙂.txt": 9, "Zed": 4097,
	} {
		writeFile(t, filepath.Join(dir, name), st.Bytes(uint64(size), size))
	}
	writeFile(t, filepath.Join(dir, "twin"), st.Bytes(4097, 4097))
	writeFile(t, filepath.Join(dir, "zeros"), make([]byte, 3*4096))
	st.Check(t, os.Mkdir(filepath.Join(dir, "nothing"), 0o755))
	st.Check(t, os.Symlink("a/big", filepath.Join(dir, "link")))
	st.Check(t, os.Symlink("../nowhere", filepath.Join(dir, "dangling")))
	fillFolder(t, filepath.Join(dir, "sharded"), 1100)
	return dir
}

// fillFolder makes n files, each of which counts 256 bytes towards sharding.
func fillFolder(t *testing.T, dir string, n int) {
	for i := range n {
		writeFile(t, filepath.Join(dir, longName(i)), []byte{byte(i % 5)})
	}
}

func longName(i int) string { return fmt.Sprintf("%0220d", i) }

// snapshot describes everything at a path.
func snapshot(t *testing.T, root string) map[string]string {
	all := map[string]string{}
	st.Check(t, filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		var content []byte
		switch {
		case err != nil:
			return err
		case entry.Type().IsRegular():
			content, err = os.ReadFile(path)
		case !entry.IsDir():
			var target string
			target, err = os.Readlink(path)
			content = []byte(target)
		}
		all[path[len(root):]] = entry.Type().String() + string(content)
		return err
	}))
	return all
}

func closeLater(t testing.TB) func(*dag.Source, error) *dag.Source {
	return func(s *dag.Source, err error) *dag.Source {
		t.Helper()
		st.Check(t, err)
		t.Cleanup(func() { s.Close() })
		return s
	}
}

func importFolder(t *testing.T, dir string, opts dag.FolderOptions) *dag.Source {
	t.Helper()
	return closeLater(t)(dag.ImportFolder(t.Context(), dir, t.TempDir(), opts))
}

func openCAR(t *testing.T, data []byte) (*dag.Source, error) {
	path := filepath.Join(t.TempDir(), "file.car")
	writeFile(t, path, data)
	return dag.OpenCAR(t.Context(), path, t.TempDir())
}

func manifestOf(t *testing.T, get dag.Getter, root cid.Cid) *dag.Manifest {
	t.Helper()
	m, err := dag.BuildManifest(t.Context(), get, root, nil)
	st.Check(t, err)
	return m
}

func walkError(t *testing.T, get dag.Getter, root cid.Cid) error {
	return dag.Walk(t.Context(), get, root, func(blocks.Block) error { return nil })
}
