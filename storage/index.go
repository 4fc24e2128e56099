package storage

import (
	"errors"
	"fmt"
	"hash/crc32"
	"os"
	"runtime/debug"
	"sync/atomic"
	"time"

	bolt "go.etcd.io/bbolt"
	bolterrors "go.etcd.io/bbolt/errors"
	"golang.org/x/sys/unix"
)

// An index is a bbolt file that may be damaged. bbolt trusts its file, and meets
// damage with a panic or a fault in its memory map. An index makes that an
// ErrIndex, and from then on gives the same error to every caller.
type index struct {
	bolt    *bolt.DB
	file    *os.File
	size    atomic.Int64 // that the file needs at least
	newest  atomic.Int64 // the last transaction
	failure atomic.Pointer[error]
}

func badIndex(format string, cause error) error { return fmt.Errorf("%w: "+format, ErrIndex, cause) }

func openIndex(path string, readOnly bool) (*index, error) {
	x := new(index)
	err := x.guard(func() (err error) {
		x.bolt, err = bolt.Open(path, 0o600, &bolt.Options{
			Timeout: 200 * time.Millisecond, FreelistType: bolt.FreelistMapType, ReadOnly: readOnly, PreLoadFreelist: true,
			OpenFile: func(name string, flag int, mode os.FileMode) (_ *os.File, err error) {
				x.file, err = os.OpenFile(name, flag, mode)
				return x.file, err
			},
		})
		return err
	})
	var errno unix.Errno
	switch err = markFull(err); {
	case err == nil:
		x.bolt.AllocSize = 1 << 20
		if err = x.View(func(tx *bolt.Tx) error { x.note(tx); return x.checkSize() }); err != nil {
			return nil, errors.Join(err, x.Close())
		}
		return x, nil
	case errors.Is(err, bolterrors.ErrTimeout):
		return nil, ErrBusy
	case errors.Is(err, ErrIndex):
		x.abandon()
		return nil, err
	case errors.Is(err, ErrFull), errors.As(err, &errno) && errno != unix.EIO:
		return nil, err
	}
	return nil, badIndex("%w", err)
}

// guard runs a use of bbolt.
func (x *index) guard(use func() error) (err error) {
	if failure := x.failure.Load(); failure != nil {
		return *failure
	}
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("%w: a page is unreadable (%.80q)", ErrIndex, fmt.Sprint(cause))
		}
		if errors.Is(err, ErrIndex) {
			x.failure.CompareAndSwap(nil, new(err))
		}
	}()
	// A fault at the start of a transaction would leave bbolt's locks held.
	if err := x.checkSize(); err != nil {
		return err
	}
	return use()
}

func (x *index) checkSize() error {
	need := x.size.Load()
	if need == 0 {
		return nil
	}
	var stat unix.Stat_t
	if unix.Fstat(int(x.file.Fd()), &stat) == nil && stat.Size < need {
		return fmt.Errorf("%w: the file is cut short, to %d of %d bytes", ErrIndex, stat.Size, need)
	}
	return nil
}

// checkPath notices that the file was deleted or replaced, so that changes would be lost.
func (x *index) checkPath() error {
	return x.guard(func() error {
		open, err := x.file.Stat()
		if err != nil {
			return err
		}
		if named, err := os.Stat(x.file.Name()); unlessMissing(err) != nil {
			return err
		} else if err != nil || !os.SameFile(open, named) {
			return fmt.Errorf("%w: the file was removed or replaced while in use", ErrIndex)
		}
		return nil
	})
}

func (x *index) note(tx *bolt.Tx) {
	x.size.Store(tx.Size())
	x.newest.Store(int64(tx.ID()))
}

// notBefore refuses an earlier state, to which bbolt falls back if its newest header is damaged.
func notBefore(id int64, use func(*bolt.Tx) error) func(*bolt.Tx) error {
	return func(tx *bolt.Tx) error {
		if int64(tx.ID()) < id {
			return fmt.Errorf("%w: it has lost its latest change", ErrIndex)
		}
		return use(tx)
	}
}

// View runs a read transaction.
func (x *index) View(read func(*bolt.Tx) error) error {
	return x.guard(func() error { return x.bolt.View(notBefore(x.newest.Load(), read)) })
}

// Update runs a write transaction. There must be one at a time.
func (x *index) Update(write func(*bolt.Tx) error) error {
	return x.guard(func() error {
		if err := x.bolt.Update(notBefore(x.newest.Load()+1, write)); err != nil {
			return err
		}
		if !x.bolt.NoSync {
			synced(x.file)
		}
		return x.bolt.View(func(tx *bolt.Tx) error { x.note(tx); return nil })
	})
}

// Close closes the file, even if a panic has left bbolt's locks held.
func (x *index) Close() error {
	if x.failure.Load() == nil {
		return x.bolt.Close()
	}
	closed := make(chan error, 1)
	go func() { closed <- x.bolt.Close() }()
	select {
	case err := <-closed:
		return err
	case <-time.After(time.Second):
		x.abandon()
		return nil
	}
}

// abandon lets others have the file. Its memory map would keep the lock alive.
func (x *index) abandon() {
	_ = unix.Flock(int(x.file.Fd()), unix.LOCK_UN) // The end of the process releases it too.
	x.file.Close()
}

var castagnoli = crc32.MakeTable(crc32.Castagnoli)

// The scopes of the records that are in no slot set.
const (
	blocksScope slotSetID = iota + 1
	tablesScope
)

// weigh returns a record's part of the index's sum, which is 0 if value is nil.
func weigh(scope slotSetID, key, value []byte) uint64 {
	if value == nil {
		return 0
	}
	return uint64(crc32.Update(crc32.Update(uint32(scope), castagnoli, key), castagnoli, value))
}

// addUp reads every page of the index, and returns the sum of its blocks, tables and slots.
func addUp(tx *bolt.Tx) (sum uint64, err error) {
	add := func(b *bolt.Bucket, scope slotSetID) error {
		return b.ForEach(func(k, v []byte) error { sum += weigh(scope, k, v); return nil })
	}
	err = tx.ForEach(func(name []byte, b *bolt.Bucket) error {
		switch string(name) {
		case string(blocksBucket):
			return add(b, blocksScope)
		case string(tablesBucket):
			return add(b, tablesScope)
		case string(slotSetsBucket):
			return b.ForEachBucket(func(id []byte) error { return add(b.Bucket(id), slotSetID(parseNumber(id))) })
		}
		return b.ForEach(func(_, _ []byte) error { return nil })
	})
	return sum, err
}

// verify finds the damage that bbolt does not: records that have changed or gone.
func verify(tx *bolt.Tx) error {
	sum, err := addUp(tx)
	if err == nil && sum != fact(tx, sumKey) && !isUnlogged(tx) {
		return fmt.Errorf("%w: its records do not match their checksum", ErrIndex)
	}
	return err
}

// fact returns a number of the meta bucket, which is 0 if it is not set.
func fact(tx *bolt.Tx, key []byte) uint64 { return parseNumber(tx.Bucket(metaBucket).Get(key)) }

func setFact[T ~uint64](tx *bolt.Tx, key []byte, n T) error {
	return tx.Bucket(metaBucket).Put(key, number(n))
}
