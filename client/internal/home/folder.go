package home

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/durable"
)

const (
	recordFile   = "deal.json"
	secretSuffix = ".secret"
)

// Folder is the place of one deal in the home.
type Folder string

func (f Folder) path(name string) string { return filepath.Join(string(f), name) }

// TailPath is that of the file in which package shard keeps the end of an unfinished upload.
func (f Folder) TailPath() string { return f.path("upload.tail") }

// CachePath is that of a file which only saves work, and may be deleted at any time.
func (f Folder) CachePath(name string) string { return f.path(name + ".cache") }

// Create makes the folder, if it is not there.
func (f Folder) Create() error { return durable.MkdirAll(string(f)) }

// Read returns the deal's record.
func (f Folder) Read() (Record, error) {
	return durable.ReadJSON[Record](f.path(recordFile), labelFormat)
}

// Lock names one of a deal's locks. A write and an audit may run side by side.
type Lock string

// The locks of a deal.
const (
	NoLock     Lock = ""
	WriteLock  Lock = "write.lock"
	AuditLock  Lock = "audit.lock"
	DemandLock Lock = "demand.lock"
	CallLock   Lock = "call.lock"   // taken only to post a call, so that others can join it
	recordLock Lock = "record.lock" // taken for moments, inside the others
)

// Lock waits for a lock.
func (f Folder) Lock(ctx context.Context, name Lock) (unlock func(), err error) {
	return durable.Lock(ctx, f.path(string(name)))
}

// TryLock takes a lock, or returns [durable.ErrLocked].
func (f Folder) TryLock(name Lock) (unlock func(), err error) {
	return durable.TryLock(f.path(string(name)))
}

// Update changes the record, starting from blank if there is none, and then
// deletes the secrets of versions that it no longer lists.
func (f Folder) Update(ctx context.Context, blank *Record, change func(*Record) error) (Record, error) {
	unlock, err := f.Lock(context.WithoutCancel(ctx), recordLock)
	if err != nil {
		return Record{}, err
	}
	defer unlock()
	r, err := f.Read()
	if blank != nil && errors.Is(err, fs.ErrNotExist) {
		r, err = *blank, nil
	}
	if err != nil {
		return r, err
	}
	if err := change(&r); err != nil {
		return r, err
	}
	r.Format = r.leastFormat()
	if err := durable.WriteJSON(f.path(recordFile), r); err != nil {
		return r, err
	}
	files, err := os.ReadDir(string(f))
	for _, file := range files {
		name := file.Name()
		listed := slices.ContainsFunc(r.Versions, func(v deal.SignedVersion) bool { return name == secretName(v.Sequence) })
		if strings.HasSuffix(name, secretSuffix) && !listed || strings.HasPrefix(name, ".") { // the latter from a write that was killed
			err = errors.Join(err, os.Remove(f.path(name)))
		}
	}
	return r, err
}

func secretName(sequence deal.Sequence) string { return fmt.Sprintf("%d%s", sequence, secretSuffix) }

// Secret is an encoded [dpor.Owner].
type Secret []byte

// WriteSecret must be called within Update, by a change that lists the version.
func (f Folder) WriteSecret(sequence deal.Sequence, s Secret) error {
	return durable.WriteFile(f.path(secretName(sequence)), s)
}

// ReadSecret returns a version's secrets.
func (f Folder) ReadSecret(sequence deal.Sequence) (*dpor.Owner, error) {
	path := f.path(secretName(sequence))
	encoded, err := os.ReadFile(path)
	owner := new(dpor.Owner)
	if err == nil {
		err = owner.UnmarshalBinary(encoded)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot read the deal's Secrets in %s: %w; restore gets them back from the prover", string(f), err)
	}
	return owner, nil
}
