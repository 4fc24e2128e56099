// Package storage keeps IPFS blocks durably, on a disk or in an object store.
//
// Blocks lie unencoded in immutable packs in a [Bucket]. An index on local disk
// finds them by multihash and holds tables, whose entries keep blocks alive. A
// [Batch] changes a table atomically. [OpenExtents] streams a run of a table's
// blocks with nothing but the Bucket. Each change is also logged in the Bucket,
// from which [Reindex] can rebuild the index.
package storage

import (
	"context"
	"sync"
	"sync/atomic"
	"time"

	bolt "go.etcd.io/bbolt"

	"github.com/vespo-oracle/oracle/storage/internal/block"
)

// MaxBlockSize is the size of the largest block that a Store takes.
const MaxBlockSize = block.MaxSize

// A Store is an index and its Bucket. It is safe for concurrent use.
type Store struct {
	db          *index
	bucket      Bucket
	own         ownBucket // the same, for changes
	readOnly    bool
	verifyAfter atomic.Int64 // when a probe next reads the index, in Unix nanoseconds
	lastID      atomic.Uint64

	life context.Context // ends at Close
	stop context.CancelFunc

	log     bucketLog
	janitor janitor
	garbage garbage

	writing sync.Mutex      // held over each write transaction, and guards what follows
	pins    map[hashKey]int // stored blocks that open batches rely on, and have not yet referenced

	mu      sync.Mutex
	staging map[slotSetID]bool // the slot sets of open batches
}

// Open opens the store with the given index file and Bucket, creating it if
// both are new, and clears away whatever a crash left behind. It refuses an
// index and a Bucket that do not belong together. If another process has the
// index, the error is ErrBusy, and if Reindex is called for, ErrIndex.
func Open(ctx context.Context, indexPath string, b Bucket) (*Store, error) {
	return open(ctx, indexPath, b, false)
}

// OpenReadOnly is Open for a caller that only looks. It changes nothing, and every
// change through the Store fails. The error is ErrNotFound if there is no store yet.
func OpenReadOnly(ctx context.Context, indexPath string, b Bucket) (*Store, error) {
	return open(ctx, indexPath, b, true)
}

func newStore(ctx context.Context, db *index, b Bucket) *Store {
	s := &Store{db: db, bucket: b, own: ownBucket{bucket: b}, pins: map[hashKey]int{}, staging: map[slotSetID]bool{}}
	s.log = bucketLog{store: s}
	s.janitor = janitor{store: s, wake: make(chan struct{}, 1)}
	s.garbage = garbage{store: s, holds: map[uint64]int{}}
	s.life, s.stop = context.WithCancel(context.WithoutCancel(ctx))
	return s
}

// Close ends all use of the store. Open batches are lost.
func (s *Store) Close() error {
	s.stop()
	s.janitor.running.Wait()
	return s.db.Close()
}

// newID returns a number for a pack or a slot set. It follows the clock, so that
// a number lost in a crash is not given out again either.
func (s *Store) newID() uint64 {
	for {
		last := s.lastID.Load()
		if id := max(last+1, uint64(max(0, time.Now().UnixMicro()))); s.lastID.CompareAndSwap(last, id) {
			return id
		}
	}
}

// Usage is what a Store holds.
type Usage struct {
	Packs      uint64 // the number of packs
	Blocks     uint64 // the number of distinct blocks in them
	LiveBytes  uint64 // the size of those blocks
	PackBytes  uint64 // the size of the packs, freed blocks included
	IndexBytes uint64 // the size of the index
}

// Usage adds up what the store holds, in time proportional to the number of packs.
func (s *Store) Usage() (u Usage, err error) {
	err = s.db.View(func(tx *bolt.Tx) error {
		u.IndexBytes = uint64(tx.Size())
		return eachPack(tx, func(_ PackID, r packRecord) {
			u.Packs++
			u.Blocks += r.blocks
			u.LiveBytes += r.live
			u.PackBytes += r.size
		})
	})
	return u, err
}

func eachPack(tx *bolt.Tx, visit func(PackID, packRecord)) error {
	return tx.Bucket(packsBucket).ForEach(func(k, v []byte) error {
		r, err := decodePackRecord(v)
		if err == nil {
			visit(PackID(parseNumber(k)), r)
		}
		return err
	})
}
