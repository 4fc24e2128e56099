// Package durable writes private files that survive a power loss, whole or not
// at all, and guards folders with locks.
package durable

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"github.com/gofrs/flock"
	"github.com/google/renameio/v2"
)

// WriteFile replaces a file, and keeps its permissions. A new one only its owner may read.
func WriteFile(path string, data []byte) error {
	dir := filepath.Dir(path)
	if err := renameio.WriteFile(path, data, 0o600, renameio.WithTempDir(dir), renameio.WithStaticPermissions(0o600)); err != nil {
		return err
	}
	return SyncDir(dir)
}

// MkdirAll creates a private folder and the ones above it.
func MkdirAll(dir string) error {
	if info, err := os.Stat(dir); err == nil && info.IsDir() {
		return nil
	}
	parent := filepath.Dir(dir)
	if parent != dir {
		if err := MkdirAll(parent); err != nil {
			return err
		}
	}
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return err
	}
	return SyncDir(parent)
}

// SyncDir makes a folder's list of names durable.
func SyncDir(dir string) error {
	f, err := os.Open(dir)
	if err != nil {
		return err
	}
	return errors.Join(f.Sync(), f.Close())
}

// Format is the version of a JSON document. Each has one, as its field "format".
type Format uint32

// Check refuses a document that is not of a format up to newest.
func (f Format) Check(what string, newest Format) error {
	switch {
	case f == 0:
		return fmt.Errorf("%s names no format; it is damaged, or not from VESPo Oracle", what)
	case f > newest:
		return fmt.Errorf("%s has format %d, and this program reads formats up to %d; upgrade the program", what, f, newest)
	}
	return nil
}

// DecodeJSON reads a document, after checking its format.
func DecodeJSON[T any](what string, data []byte, newest Format) (T, error) {
	var (
		doc  T
		head struct {
			Format Format `json:"format"`
		}
	)
	err := json.Unmarshal(data, &head)
	if err == nil {
		if err := head.Format.Check(what, newest); err != nil {
			return doc, err
		}
		err = json.Unmarshal(data, &doc)
	}
	if err != nil {
		return doc, fmt.Errorf("%s is damaged: %w", what, err)
	}
	return doc, nil
}

// ReadJSON reads a document from a file.
func ReadJSON[T any](path string, newest Format) (T, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		var none T
		return none, err
	}
	return DecodeJSON[T](path, data, newest)
}

// WriteJSON replaces a file with a document.
func WriteJSON[T any](path string, doc T) error {
	data, err := json.MarshalIndent(doc, "", "  ")
	if err != nil {
		return err
	}
	return WriteFile(path, append(data, '\n'))
}

// ErrLocked means that another holder has the lock.
var ErrLocked = errors.New("in use by another command")

// TryLock takes the lock at path, or returns [ErrLocked]. The lock excludes
// other goroutines as well as other processes, and ends with its process.
func TryLock(path string) (unlock func(), err error) {
	lock := flock.New(path)
	ok, err := lock.TryLock()
	if err != nil {
		return nil, err
	}
	if !ok {
		return nil, ErrLocked
	}
	return func() { _ = lock.Close() }, nil
}

// Lock waits for the lock at path.
func Lock(ctx context.Context, path string) (unlock func(), err error) {
	lock := flock.New(path)
	if _, err := lock.TryLockContext(ctx, 10*time.Millisecond); err != nil {
		return nil, err
	}
	return func() { _ = lock.Close() }, nil
}

// ReadOrZero is ReadJSON for a document that is zero until it is first written.
func ReadOrZero[T any](path string, newest Format) (T, error) {
	doc, err := ReadJSON[T](path, newest)
	if errors.Is(err, fs.ErrNotExist) {
		err = nil
	}
	return doc, err
}

// UpdateJSON changes such a document, which several processes may share.
func UpdateJSON[T any](ctx context.Context, path string, newest Format, change func(*T) error) error {
	if err := MkdirAll(filepath.Dir(path)); err != nil {
		return err
	}
	unlock, err := Lock(context.WithoutCancel(ctx), path+".lock")
	if err != nil {
		return err
	}
	defer unlock()
	doc, err := ReadOrZero[T](path, newest)
	if err != nil {
		return err
	}
	if err := change(&doc); err != nil {
		return err
	}
	return WriteJSON(path, doc)
}
