package dealstore

import (
	"bytes"
	"fmt"
	"path/filepath"
	"slices"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/packed"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/storage"
)

func sent(c wire.Column) wire.IncomingColumn {
	var stream bytes.Buffer
	frames := wire.NewWriter(&stream)
	check.OK(frames.Column(c))
	check.OK(frames.Flush())
	incoming, _, err := check.Must(wire.NewReader(&stream)).Column()
	check.OK(err)
	return incoming
}

// storeColumns does the part of an upload that is the packed layout's, without keys or signatures.
func storeColumns(b *testing.B, d *Deal, old, columns []dpor.Column, size uint64) {
	ctx, u := b.Context(), &upload{deal: d, old: d.Record(), batch: d.begin()}
	defer u.batch.Abort(ctx)
	data := check.Must(u.layout(ctx, wire.Begin{Layout: deal.Packed}))
	for i, column := range columns {
		if !bytes.Equal(column, at(old, i)) {
			check.OK(data.add(ctx, sent(difference(i, at(old, i), column))))
		}
	}
	v := deal.Version{Sequence: u.old.Version.Sequence + 1, Size: size, Columns: uint64(len(columns)), Layout: deal.Packed}
	v.CID = check.Must(data.finish(ctx, wire.Shape{Size: v.Size, Columns: v.Columns}))
	u.batch.Truncate(kindColumn, v.Columns)
	check.OK(u.commit(ctx, wire.Commit{Version: deal.SignedVersion{Version: v}}, nil))
}

func BenchmarkPackedFolder(b *testing.B) {
	for _, count := range []int{100_000, 1_000_000} {
		b.Run(fmt.Sprint(count), func(b *testing.B) { benchmarkPackedFolder(b, count) })
	}
}

func benchmarkPackedFolder(b *testing.B, count int) {
	var (
		files    = Files(1, slices.Repeat([]int{100}, count)...)
		tree     *Tree
		blockMap *packed.BlockMap
		columns  [2][]dpor.Column
		sizes    [2]uint64
	)
	for i := range columns {
		files[count/2][0]++
		tree = TreeOf(50, files...)
		blockMap = check.Must(packed.Plan(b.Context(), blockMap, tree.Root, tree, nil)).BlockMap
		space := make(dpor.Column, blockMap.Size())
		check.OK(blockMap.Renderer(tree).Render(b.Context(), space, 0))
		columns[i], sizes[i] = slices.Collect(slices.Chunk(space, int(dpor.DefaultBlockSize))), blockMap.Size()
	}
	var d *Deal
	dir := b.TempDir()
	store := check.Must(Open(b.Context(), filepath.Join(dir, "index"), check.Must(storage.OpenFolder(filepath.Join(dir, "blocks")))))
	defer store.Close()
	first := func(b *testing.B) {
		d = store.newDeal(common.Hash{1})
		check.OK(store.Drop(b.Context(), d.Hash))
		d.record.Store(&Record{BlockSize: dpor.DefaultBlockSize})
		storeColumns(b, d, nil, columns[1], sizes[1])
	}
	b.Run("store", func(b *testing.B) {
		for b.Loop() {
			first(b)
		}
	})
	b.Run("serve", func(b *testing.B) {
		first(b)
		for b.Loop() {
			for c := range tree.Blocks {
				check.Must(store.ReadBlock(b.Context(), c))
			}
		}
	})
	b.Run("change", func(b *testing.B) {
		first(b)
		for i := 0; b.Loop(); i++ {
			storeColumns(b, d, columns[(i+1)%2], columns[i%2], sizes[i%2])
		}
	})
}
