package dag_test

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"sync/atomic"
	"testing"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/storage"
	"github.com/vespo-oracle/oracle/storage/dag"
	st "github.com/vespo-oracle/oracle/storage/internal/storetest"
)

type countingGetter struct {
	dag.Getter
	reads atomic.Int64
}

func (g *countingGetter) ReadBlock(ctx context.Context, c cid.Cid) (blocks.Block, error) {
	g.reads.Add(1)
	return g.Getter.ReadBlock(ctx, c)
}

func TestSpoolFetchesEachBlockOnce(t *testing.T) {
	folder := importFolder(t, sampleFolder(t), dag.FolderOptions{ChunkSize: 4096})
	remote := &countingGetter{Getter: folder}
	s := closeLater(t)(dag.Spool(remote, folder.Root, t.TempDir()))
	m := manifestOf(t, s, s.Root)
	st.Check(t, dag.Extract(t.Context(), s, s.Root, "", filepath.Join(t.TempDir(), "out")))
	if reads := remote.reads.Load(); reads != int64(m.Blocks()) {
		t.Errorf("%d reads for %d blocks", reads, m.Blocks())
	}
}

// BenchmarkManySmallFiles plays both the owner and the prover for one folder.
func BenchmarkManySmallFiles(b *testing.B) {
	const files, blockSize = 100_000, 256 << 10
	ctx, dir := b.Context(), b.TempDir()
	for i := range files {
		st.Check(b, os.WriteFile(filepath.Join(dir, fmt.Sprintf("file-%d.txt", i)), st.Bytes(uint64(i), 200), 0o644))
	}
	for b.Loop() {
		s := closeLater(b)(dag.ImportFolder(ctx, dir, b.TempDir(), dag.FolderOptions{}))
		m, err := dag.BuildManifest(ctx, s, s.Root, nil)
		st.Check(b, err)
		batch := st.New(b, st.Folder(b)).Begin("deal")
		r := dag.NewReceiver(s.Root, blockSize, func(block blocks.Block, columns []dag.Column) error {
			st.Check(b, batch.AddBlock(ctx, block))
			return batch.Put(storage.Slot{Index: columns[0].Index}, storage.Entry{Block: block.Cid()})
		})
		for column, err := range m.Data(ctx, s, blockSize) {
			st.Check(b, err)
			st.Check(b, r.Add(column))
		}
		st.Check(b, batch.Commit(ctx))
	}
	st.ReportPeakMemory(b)
}
