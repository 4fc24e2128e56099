package scrub

import (
	"bytes"
	"context"
	"crypto/sha256"
	"fmt"
	"log/slog"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"testing/synctest"

	"github.com/ethereum/go-ethereum/common"
	blocks "github.com/ipfs/go-block-format"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wallet"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
	"github.com/vespo-oracle/oracle/prover/internal/edf"
	"github.com/vespo-oracle/oracle/prover/internal/problems"
	"github.com/vespo-oracle/oracle/storage"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

const blockSize = dpor.MinBlockSize

// world is a Scrubber on a real store, whose deals have no parity. It is the chain and the metrics too.
type world struct {
	*Scrubber
	t      *testing.T
	folder string
	fails  map[common.Hash]uint32
	healed float64
	logged strings.Builder
}

func newWorld(t *testing.T) *world {
	dir := t.TempDir()
	w := &world{t: t, folder: filepath.Join(dir, "blocks"), fails: map[common.Hash]uint32{}}
	store := check.Must(dealstore.Open(t.Context(), filepath.Join(dir, "index"), check.Must(storage.OpenFolder(w.folder))))
	t.Cleanup(func() { check.OK(store.Close()) })
	w.Scrubber = &Scrubber{Store: store}
	w.restart()
	return w
}

// onFakeClock runs a test in a world whose time passes only when all wait.
func onFakeClock(t *testing.T, test func(*testing.T, *world)) {
	auditKey()
	synctest.Test(t, func(t *testing.T) { test(t, newWorld(t)) })
}

// restart leaves the Scrubber only its settings and the store.
func (w *world) restart() {
	log := slog.New(slog.NewTextHandler(&w.logged, nil))
	w.Scrubber = &Scrubber{Store: w.Store, Every: w.Every, States: w, Healed: w, Problems: problems.NewSet(log), Queue: edf.NewQueue(1), Log: log}
}

func (w *world) State(hash common.Hash) deal.State {
	return deal.State{Hash: hash, Tally: deal.Tally{Fails: w.fails[hash]}}
}

func (w *world) Add(blocks float64) { w.healed += blocks }

// A seed stands for a block of random bytes.
type seed byte

func (s seed) column() dpor.Column {
	column := make(dpor.Column, blockSize)
	check.Must(rand.NewChaCha8([32]byte{byte(s)}).Read(column))
	return column
}

func (s seed) block() blocks.Block {
	return check.Must(blocks.NewBlockWithCid(s.column(), unixfs.Leaf{Digest: sha256.Sum256(s.column())}.CID()))
}

var auditKey = sync.OnceValue(func() *dpor.Owner { return check.Must(dpor.NewOwner(context.Background(), blockSize)) })

// upload stores the next deal, which is a file of those blocks.
func (w *world) upload(seeds ...seed) *dealstore.Deal {
	ctx, owner, id := w.t.Context(), check.Must(wallet.Generate()), deal.ID(len(w.Store.Deals())+1)
	size := uint64(len(seeds)) * uint64(blockSize)
	state := deal.State{ID: id, Hash: common.Hash{byte(id)}, Owner: owner.Address(), Terms: deal.Terms{Capacity: units.Size(size), BlockSize: blockSize}}
	var (
		body   bytes.Buffer
		leaves []unixfs.Leaf
		roots  []dpor.Hash
	)
	frames, keys := wire.NewWriter(&body), auditKey().Edit()
	check.OK(frames.Begin(wire.Begin{Layout: deal.File}))
	for k, s := range seeds {
		index, column := uint64(k), s.column()
		leaves, roots = append(leaves, unixfs.Leaf{Index: index, Digest: sha256.Sum256(column)}), append(roots, blockSize.ColumnRoot(column))
		keys.Replace(index, nil, column)
		check.OK(frames.Column(wire.Column{Index: index, Length: uint32(blockSize), Data: column}))
	}
	sealed := wallet.Sealed("sealed")
	v := deal.Version{
		Deal: state.Hash, Sequence: 1, KeyNumber: 1, Size: size, Columns: uint64(len(seeds)),
		Root: common.Hash(dpor.Root(roots)), StateDigest: deal.StateDigest(sealed, nil),
		CID: check.Must(unixfs.Update(ctx, nil, unixfs.File{BlockSize: uint32(blockSize)}, size, leaves, func(int, uint64, blocks.Block) error { return nil })),
	}
	check.OK(frames.Shape(wire.Shape{Size: size, Columns: v.Columns, NewKey: true}))
	check.Must(keys.Finish(ctx, v.Columns, frames.Keys()))
	signed := deal.SignedVersion{Version: v, Owner: check.Must(owner.Sign(deal.Domain{}.VersionDigest(v)))}
	check.OK(frames.Commit(wire.Commit{Format: wire.Format, Version: signed, Sealed: sealed}))
	check.OK(frames.Flush())
	return check.Must(w.Store.Receive(ctx, deal.Domain{}, state, 0, check.Must(wire.NewReader(&body))))
}

// damage flips a bit of the stored copy of a block.
func (w *world) damage(s seed) {
	w.t.Helper()
	for _, path := range check.Must(filepath.Glob(filepath.Join(w.folder, "*.pack"))) {
		pack := check.Must(os.ReadFile(path))
		if at := bytes.Index(pack, s.column()); at >= 0 {
			pack[at] ^= 1
			check.OK(os.WriteFile(path, pack, 0o600))
			return
		}
	}
	w.t.Fatalf("the store does not have block %d", s)
}

// unmount leaves an empty folder in place of the store's.
func (w *world) unmount() (mount func()) {
	check.OK(os.Rename(w.folder, w.folder+".away"))
	check.OK(os.Mkdir(w.folder, 0o700))
	return func() {
		check.OK(os.Remove(w.folder))
		check.OK(os.Rename(w.folder+".away", w.folder))
	}
}

func (w *world) scrub(d *dealstore.Deal) wire.Scrub {
	return check.Must(w.ScrubNow(w.t.Context(), d.Hash))
}

// expect checks which deals are due, and which have a problem.
func (w *world) expect(when, wantDue, wantDamaged string) {
	w.t.Helper()
	var due, damaged []string
	for _, d := range w.Store.Deals() {
		if w.Due(w.State(d.Hash)) {
			due = append(due, fmt.Sprint(d.Record().ID))
		}
	}
	for _, problem := range w.Problems.List() {
		damaged = append(damaged, fmt.Sprint(problem.Deal))
	}
	check.Equal(w.t, "the deals that are due "+when, strings.Join(due, " "), wantDue)
	check.Equal(w.t, "the deals with a problem "+when, strings.Join(damaged, " "), wantDamaged)
}

func (w *world) timesLogged(message string) int { return strings.Count(w.logged.String(), message) }
