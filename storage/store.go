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
	"crypto/rand"
	"errors"
	"fmt"
	"os"
	"path/filepath"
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
	reserve     reserve
	verifyAfter atomic.Int64 // when a probe next reads the index, in Unix nanoseconds
	lastID      atomic.Uint64

	life    context.Context // ends at Close
	stop    context.CancelFunc
	wake    chan struct{} // calls the janitor
	janitor sync.WaitGroup

	writing  sync.Mutex      // held over each write transaction, and guards what follows
	pins     map[hashKey]int // stored blocks that open batches rely on, and have not yet referenced
	doubtful *logWriter      // the record of a failed change, until it is retracted

	basing    sync.Mutex    // held while the log is checked, or gets a new base
	noted     atomic.Uint64 // the record that the bucket was last told of as the newest
	logBroken atomic.Bool   // an object of the log is damaged or missing

	reclaiming sync.Mutex // held while space is given back to the bucket

	mu        sync.Mutex
	committed uint64             // the last write transaction
	holds     map[uint64]int     // the number of holds taken after each transaction
	staging   map[slotSetID]bool // the slot sets of open batches
	reclaimed []byte             // the last key of the garbage that was dealt with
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

func open(ctx context.Context, indexPath string, b Bucket, readOnly bool) (s *Store, err error) {
	defer func() {
		if err != nil {
			err = fmt.Errorf("%s: %w", indexPath, markFull(err))
		}
	}()
	info, err := os.Stat(indexPath)
	isNew := err != nil || info.Size() == 0
	if err = unlessMissing(err); err == nil && isNew {
		if err = checkNew(ctx, b, readOnly); err == nil {
			err = makeDir(filepath.Dir(indexPath))
		}
	}
	if err != nil {
		return nil, err
	}
	db, err := openIndex(indexPath, readOnly)
	if err != nil {
		if isNew && !errors.Is(err, ErrBusy) {
			os.Remove(indexPath) // Half a header would pass for a damaged index.
		}
		return nil, err
	}
	s = newStore(ctx, db, b)
	s.readOnly, s.reserve = readOnly, reserve(indexPath+".reserve")
	if err := s.start(ctx); err != nil {
		return nil, errors.Join(err, s.Close())
	}
	return s, nil
}

func checkNew(ctx context.Context, b Bucket, readOnly bool) error {
	if err := checkUnused(ctx, b); err != nil || !readOnly {
		return err
	}
	return ErrNotFound
}

func newStore(ctx context.Context, db *index, b Bucket) *Store {
	s := &Store{
		db: db, bucket: b, own: ownBucket{bucket: b}, wake: make(chan struct{}, 1),
		pins: map[hashKey]int{}, holds: map[uint64]int{}, staging: map[slotSetID]bool{},
	}
	s.life, s.stop = context.WithCancel(context.WithoutCancel(ctx))
	return s
}

func (s *Store) start(ctx context.Context) error {
	version, err := s.loadIndex()
	if err == nil && version == 0 {
		err = s.create(ctx)
	}
	if err != nil {
		return err
	}
	found, err := listBucket(ctx, s.bucket)
	if err != nil {
		return err
	}
	marked, err := s.checkPair(ctx, found)
	if err != nil {
		return err
	}
	var missed logID
	if version == unloggedVersion {
		err = s.migrate(found)
	} else {
		missed, err = s.checkAge(ctx, found)
	}
	if err != nil || s.readOnly {
		return err
	}
	s.lastID.Store(max(s.lastID.Load(), found.last))
	if !marked {
		err = s.bucket.Put(ctx, markerName, marker{formatVersion, s.own.store}.encode())
	}
	if err == nil && missed != 0 {
		err = s.catchUp(ctx, missed, found)
	}
	if err != nil {
		return err
	}
	// A store too full to be tidied can still be read.
	for _, step := range []func() error{
		func() error { return s.removeOrphans(ctx, found) },
		func() error { return s.completeLog(ctx, found) },
		func() error { return s.tidy(ctx) },
	} {
		if err := step(); errors.Is(err, ErrFull) {
			s.callJanitor()
		} else if err != nil {
			return err
		}
	}
	s.janitor.Go(func() {
		s.runJanitor()
		ctx, cancel := context.WithTimeout(context.WithoutCancel(s.life), 2*time.Second)
		defer cancel()
		_ = s.noteHead(ctx, false) // The log is whole without it.
	})
	return nil
}

func (s *Store) create(ctx context.Context) error {
	if err := checkNew(ctx, s.bucket, s.readOnly); err != nil {
		return err
	}
	s.own.store = storeID(rand.Text())
	if err := s.db.Update(func(tx *bolt.Tx) error { return layOut(tx, s.own.store, 0) }); err != nil {
		return err
	}
	return syncDir(filepath.Dir(s.db.file.Name()))
}

// Close ends all use of the store. Open batches are lost.
func (s *Store) Close() error {
	s.stop()
	s.janitor.Wait()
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
