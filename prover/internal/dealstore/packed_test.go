package dealstore

import (
	"bytes"
	"errors"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/ipfs/boxo/ipld/merkledag"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/packed"
	"github.com/vespo-oracle/oracle/storage"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// sample has an empty file, small ones, and one that spans several columns.
func sample() [][]byte { return Files(1, 700, 0, 3000, 14000, 900, 5, 2500, 6000) }

func TestAPackedDealServesExactlyItsVersion(t *testing.T) {
	t.Parallel()
	p, rng, files := NewPacker(t), rand.New(rand.NewPCG(1, 2)), sample()
	var earlier []*Tree
	for step := range byte(20) {
		for range rng.IntN(4) {
			files = slices.Insert(files, rng.IntN(len(files)), Files(step+2, rng.IntN(1<<rng.IntN(15)))...)
		}
		for range min(rng.IntN(4), len(files)-1) {
			at := rng.IntN(len(files))
			files = slices.Delete(files, at, at+1)
		}
		tree := TreeOf(3, files...)
		check.OK(p.Sync(tree))
		if step%7 == 6 {
			check.OK(p.store.Close())
			p.open()
		}
		p.servesAll(tree)
		for _, old := range earlier {
			for c := range old.Blocks {
				check.Equal(t, "whether an earlier block is there", check.Must(p.store.Blockstore().Has(t.Context(), c)), tree.Blocks[c] != nil)
			}
		}
		earlier = append(earlier, tree)
	}
	check.OK(p.proves())
	check.Equal(t, "the scrub", p.scrub(), "0 healed, 0 lost, keys damaged: false")
	check.Equal(t, "the record's format", p.deal().Record().Format, packedFormat)

	check.OK(p.store.Drop(t.Context(), p.state.Hash))
	check.Equal(t, "blocks served once the deal is freed", p.served(earlier[len(earlier)-1]), 0)
	check.Equal(t, "live bytes", check.Must(p.store.Blocks.Usage()).LiveBytes, 0)
}

func TestAPackedBlockIsFoundByItsMultihash(t *testing.T) {
	p, tree := NewPacker(t), TreeOf(3, sample()...)
	check.OK(p.Sync(tree))
	for _, codec := range []uint64{cid.Raw, cid.DagProtobuf, cid.DagJSON} {
		c := cid.NewCidV1(codec, tree.Root.Hash())
		check.Equal(t, "the CID", check.Must(p.store.ReadBlock(t.Context(), c)).Cid(), c)
	}
}

func TestASpoiltSpaceIsRefusedAndChangesNothing(t *testing.T) {
	t.Parallel()
	p, files := NewPacker(t), sample()
	before, after := TreeOf(3, files...), TreeOf(3, slices.Concat(files[:2], Files(2, 2000), files[3:])...)
	check.OK(p.Sync(before))
	m, honest := p.plan(after)
	kept, _ := m.Lookup(merkledag.NewRawNode(files[3]).Cid())
	added, _ := m.Lookup(merkledag.NewRawNode(Files(2, 2000)[0]).Cid())
	inner := check.Must(merkledag.DecodeProtobuf(after.Blocks[after.Root].RawData())).Links()[0].Cid
	flip := func(offset uint64) func([]byte) []byte {
		return func(space []byte) []byte { space[offset] ^= 1; return space }
	}
	for name, c := range map[string]struct {
		root  cid.Cid
		spoil func([]byte) []byte
		want  string
	}{
		"another root":   {before.Root, slices.Clone[[]byte], "the version names"},
		"a new block":    {after.Root, flip(added.Place.Start), "do not match"},
		"a kept block":   {after.Root, flip(kept.Place.End - 1), "do not match"},
		"a dirty hole":   {after.Root, flip(slices.Collect(m.Holes())[0].Start), "not all zeros"},
		"a longer space": {after.Root, func(space []byte) []byte { return append(space, 0) }, "ends with a hole"},
		"stowaways":      {inner, func(space []byte) []byte { return bytes.Replace(space, after.Root.Bytes(), inner.Bytes(), 1) }, "not in the DAG"},
		"a missing block": {after.Root, func(space []byte) []byte {
			clear(space[bytes.Index(space, kept.CID.Bytes())-12:][:48])
			clear(space[kept.Place.Start:kept.Place.End])
			return space
		}, "missing"},
	} {
		err := p.send(c.root, c.spoil(slices.Clone(honest)))
		check.Says(t, name, err, c.want)
		check.Equal(t, "whether the sender is blamed for "+name, errors.Is(err, ErrInvalid) && !errors.Is(err, storage.ErrDamaged), true)
	}
	p.servesAll(before)
	_, err := p.store.ReadBlock(t.Context(), added.CID)
	check.Equal(t, "whether a refused block is absent", errors.Is(err, storage.ErrNotFound), true)
	check.OK(p.proves())
	check.OK(p.Sync(after))
}

func TestAVersionNeedsNoColumn(t *testing.T) {
	t.Parallel()
	folder, tree := NewPacker(t), TreeOf(3, sample()...)
	file := folder.Neighbour()
	check.OK(folder.Sync(tree))
	check.OK(file.StoreFile(noise(1, 3)...))
	for _, p := range []*Packer{folder, file} {
		for _, newKey := range []bool{false, true} {
			check.OK(p.upload(p.data, newKey, nil))
			check.OK(p.proves())
		}
	}
	folder.servesAll(tree)
}

func (p *Packer) losePacks() {
	for _, path := range check.Must(filepath.Glob(filepath.Join(p.dir, "blocks", "*.pack"))) {
		check.OK(os.Truncate(path, 0))
	}
}

func TestOurDamageIsNotBlamedOnTheSenderAndAReplacementEndsIt(t *testing.T) {
	t.Parallel()
	p, files := NewPacker(t), sample()
	check.OK(p.Sync(TreeOf(3, files...)))
	next := TreeOf(3, append(files, Files(2, 100)...)...)
	p.flip(p.data[0])
	err := p.Sync(next)
	check.Equal(t, "whether the store is blamed", errors.Is(err, storage.ErrDamaged) && !errors.Is(err, ErrInvalid), true)

	p.losePacks()
	batch := p.deal().begin()
	check.OK(batch.Put(storage.Slot{Kind: kindPacked}, storage.Entry{Value: []byte("no header")}))
	check.OK(batch.Commit(t.Context()))
	p.resend = true
	check.OK(p.Sync(next))
	p.servesAll(next)
	check.OK(p.proves())
}

func TestDamagedColumnsAreRenderedAnew(t *testing.T) {
	t.Parallel()
	p, files := NewPacker(t), sample()
	p.store.Parity = 0
	tree := TreeOf(3, files...)
	check.OK(p.Sync(tree))

	p.flip(p.data[0][packed.HeaderSize:]) // the block map
	p.servesAll(tree)
	check.Equal(t, "the scrub", p.scrub(), "1 healed, 0 lost, keys damaged: false")

	p.flip(files[2][:200])
	check.Equal(t, "blocks served", p.served(tree), len(tree.Blocks)-1)
	check.Equal(t, "the scrub without a peer", p.scrub(), "0 healed, 1 lost, keys damaged: false")
	tree.asked = 0
	report := check.Must(p.deal().Scrub(t.Context(), []unixfs.Getter{new(Tree), tree}, 0))
	check.Equal(t, "healed columns", report.HealedCount, 1)
	check.Equal(t, "blocks asked of the peer", tree.asked, 1)

	p.losePacks()
	report = check.Must(p.deal().Scrub(t.Context(), []unixfs.Getter{tree}, 0))
	check.Equal(t, "healed columns", report.HealedCount, uint64(len(p.data)))
	p.servesAll(tree)
}

func TestOneDealsLossSpoilsNothingOfAnother(t *testing.T) {
	t.Parallel()
	stranger, files := NewPacker(t), sample()
	p, tree := stranger.Neighbour(), TreeOf(3, files...)
	check.OK(stranger.Sync(TreeOf(2, files...)))
	stranger.losePacks()
	check.OK(p.Sync(tree))
	p.servesAll(tree)
	check.OK(p.store.Drop(t.Context(), stranger.state.Hash))
	p.servesAll(tree)
}

func TestReadsDuringWritesNeverMissABlockThatStays(t *testing.T) {
	t.Parallel()
	p, files := NewPacker(t), sample()
	stays := TreeOf(3, files[:3]...)
	delete(stays.Blocks, stays.Root)
	trees := []*Tree{TreeOf(3, files...), TreeOf(3, files[:3]...)} // each compacts or grows
	check.OK(p.Sync(trees[0]))
	var (
		readers sync.WaitGroup
		done    atomic.Bool
	)
	readers.Go(func() {
		for !done.Load() {
			p.servesAll(stays)
			for c, want := range trees[0].Blocks {
				if got, err := p.store.ReadBlock(t.Context(), c); !errors.Is(err, storage.ErrNotFound) && (err != nil || !bytes.Equal(got.RawData(), want.RawData())) {
					t.Errorf("block %s is neither right nor absent: %v", c, err)
				}
			}
		}
	})
	defer readers.Wait()
	defer done.Store(true)
	for i := range 5 {
		check.OK(p.Sync(trees[(i+1)%2]))
	}
}

func TestAPackedDealIsStoredOnceAndSurvivesAReindex(t *testing.T) {
	t.Parallel()
	p, tree := NewPacker(t), TreeOf(20, Files(1, slices.Repeat([]int{5000}, 60)...)...)
	file := NewPacker(t)
	check.OK(p.Sync(tree))
	check.OK(file.StoreFile(p.data...))
	used, asFile := check.Must(p.store.Blocks.Usage()).LiveBytes, check.Must(file.store.Blocks.Usage()).LiveBytes
	if used > asFile || p.version.Size > 60*5000*11/10 {
		t.Errorf("a space of %d bytes takes %d, and as a file %d", p.version.Size, used, asFile)
	}
	check.OK(p.store.Close())
	index := filepath.Join(p.dir, "index")
	check.OK(os.Remove(index))
	check.Must(storage.Reindex(t.Context(), index, check.Must(storage.OpenFolder(filepath.Join(p.dir, "blocks")))))
	p.open()
	p.servesAll(tree)
}
