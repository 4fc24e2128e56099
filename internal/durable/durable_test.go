package durable_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"syscall"
	"testing"
	"testing/synctest"
	"time"

	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/durable"
)

const newest durable.Format = 2

type counter struct {
	Format durable.Format `json:"format"`
	Count  int            `json:"count"`
}

func increment(c *counter) error {
	c.Format, c.Count = newest, c.Count+1
	return nil
}

func content(path string) string { return string(check.Must(os.ReadFile(path))) }

func permissions(path string) fs.FileMode { return check.Must(os.Stat(path)).Mode().Perm() }

func names(dir string) string {
	var all []string
	for _, entry := range check.Must(os.ReadDir(dir)) {
		all = append(all, entry.Name())
	}
	return strings.Join(all, " ")
}

func TestAFileIsReplacedWholeAndIsPrivateUnlessItsOwnerSaidOtherwise(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "file")
	check.OK(durable.WriteFile(path, []byte("old and longer")))
	check.Equal(t, "a new file's permissions", permissions(path), 0o600)
	check.OK(os.Chmod(path, 0o640))
	opened := check.Must(os.Open(path))
	defer opened.Close()

	check.Is(t, "writing", durable.WriteFile(path, []byte("new")), nil)
	check.Equal(t, "the content", content(path), "new")
	check.Equal(t, "the permissions", permissions(path), 0o640)
	check.Equal(t, "the folder's names", names(dir), "file")
	check.Equal(t, "the size for an earlier reader", check.Must(opened.Stat()).Size(), int64(len("old and longer")))
}

func TestAFailedWriteLeavesNothingBehind(t *testing.T) {
	dir := t.TempDir()
	check.Is(t, "a file in a missing folder", durable.WriteFile(filepath.Join(dir, "missing", "file"), nil), fs.ErrNotExist)
	check.OK(os.Mkdir(filepath.Join(dir, "folder"), 0o700))
	check.Is(t, "a file in place of a folder", durable.WriteFile(filepath.Join(dir, "folder"), []byte("data")), fs.ErrExist)
	check.Says(t, "a document that JSON cannot hold", durable.WriteJSON(filepath.Join(dir, "file"), make(chan int)), "unsupported type")
	check.Equal(t, "the folder's names", names(dir), "folder")
	check.Is(t, "syncing a missing folder", durable.SyncDir(filepath.Join(dir, "missing")), fs.ErrNotExist)
}

func TestOnlyNewFoldersAreMadePrivate(t *testing.T) {
	dir := t.TempDir()
	check.OK(os.Chmod(dir, 0o755))
	deep := filepath.Join(dir, "a", "b")
	for range 2 {
		check.Is(t, "making them", durable.MkdirAll(deep), nil)
	}
	check.Equal(t, "the permissions from the top down", fmt.Sprintf("%o %o %o", permissions(dir), permissions(filepath.Dir(deep)), permissions(deep)), "755 700 700")

	file := filepath.Join(dir, "file")
	check.OK(os.WriteFile(file, nil, 0o600))
	check.Is(t, "a folder in place of a file", durable.MkdirAll(file), syscall.ENOTDIR)
	check.Is(t, "a folder below a file", durable.MkdirAll(filepath.Join(file, "below")), syscall.ENOTDIR)
}

var documents = []struct{ text, refusal string }{
	{`{"format": 1, "count": 7}`, ""},
	{`{"format": 2, "count": 7, "added_since": true}`, ""},
	{`{"format": 3, "count": 7}`, "it has format 3, and this program reads formats up to 2; upgrade"},
	{`{"format": 3, "count": "of another type now"}`, "upgrade"},
	{`{"count": 7}`, "it names no format"},
	{`null`, "it names no format"},
	{`{"format": 1, "count": "seven"}`, "it is damaged"},
	{`{"format": -1}`, "it is damaged"},
	{`{"format": 4294967297}`, "it is damaged"},
	{`{"format": 1, "count": 7} and more`, "it is damaged"},
	{`{"format": 1, "cou`, "it is damaged"},
	{``, "it is damaged"},
}

func TestADocumentIsJudgedByItsFormatFirst(t *testing.T) {
	for _, d := range documents {
		got, err := durable.DecodeJSON[counter]("it", []byte(d.text), newest)
		check.Says(t, d.text, err, d.refusal)
		if d.refusal == "" {
			check.Equal(t, "the count of "+d.text, got.Count, 7)
		}
	}
}

func FuzzDecodeJSON(f *testing.F) {
	for _, d := range documents {
		f.Add(d.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		var plain counter
		known := json.Unmarshal([]byte(text), &plain) == nil && plain.Format >= 1 && plain.Format <= newest
		got, err := durable.DecodeJSON[counter]("it", []byte(text), newest)
		check.Equal(t, "whether it is accepted", err == nil, known)
		if known {
			check.Equal(t, "the document", got, plain)
		}
	})
}

func TestADocumentComesBackFromItsFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "counter.json")
	_, err := durable.ReadJSON[counter](path, newest)
	check.Is(t, "before it is written", err, fs.ErrNotExist)
	check.OK(durable.WriteJSON(path, counter{newest, 7}))
	check.Equal(t, "the document", check.Must(durable.ReadJSON[counter](path, newest)), counter{newest, 7})
	_, err = durable.ReadJSON[counter](path, newest-1)
	check.Says(t, "for an older program", err, path+" has format 2")
}

func TestALockHasOneHolder(t *testing.T) {
	path := filepath.Join(t.TempDir(), "lock")
	unlock := check.Must(durable.TryLock(path))
	_, err := durable.TryLock(path)
	check.Is(t, "while it is held", err, durable.ErrLocked)
	unlock()
	defer check.Must(durable.TryLock(path))()
	unlock()
	_, err = durable.TryLock(path)
	check.Is(t, "after an earlier holder unlocks again", err, durable.ErrLocked)

	nowhere := filepath.Join(path+".missing", "lock")
	_, err = durable.TryLock(nowhere)
	check.Is(t, "trying in a missing folder", err, fs.ErrNotExist)
	_, err = durable.Lock(t.Context(), nowhere)
	check.Is(t, "waiting in a missing folder", err, fs.ErrNotExist)
}

func TestTheWaitForALockEndsWithItsHolderOrTheContext(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		path, start := filepath.Join(t.TempDir(), "lock"), time.Now()
		time.AfterFunc(3*time.Second, check.Must(durable.TryLock(path)))
		short, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		_, err := durable.Lock(short, path)
		check.Is(t, "the short wait", err, context.DeadlineExceeded)
		check.Equal(t, "its end", time.Since(start), time.Second)

		defer check.Must(durable.Lock(t.Context(), path))()
		check.Equal(t, "the long wait's end", time.Since(start).Truncate(100*time.Millisecond), 3*time.Second)
		_, err = durable.TryLock(path)
		check.Is(t, "another try then", err, durable.ErrLocked)
	})
}

func TestNoUpdateIsLostEvenOnceItsContextHasEnded(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		const writers = 8
		path := filepath.Join(t.TempDir(), "new", "counter.json")
		ended, cancel := context.WithCancel(t.Context())
		cancel()
		var running sync.WaitGroup
		for range writers {
			running.Go(func() {
				check.Is(t, "an update", durable.UpdateJSON(ended, path, newest, func(c *counter) error {
					time.Sleep(time.Second) // in which the others would read the same count
					return increment(c)
				}), nil)
			})
		}
		running.Wait()
		check.Equal(t, "the count", check.Must(durable.ReadJSON[counter](path, newest)).Count, writers)
	})
}

func TestAFailedUpdateKeepsTheFileAndFreesTheLock(t *testing.T) {
	errNo := errors.New("the change is refused")
	refuse := func(c *counter) error { return errors.Join(increment(c), errNo) }
	for _, c := range []struct {
		text, refusal string
		change        func(*counter) error
	}{
		{`{"format": 1, "count": 7}`, errNo.Error(), refuse},
		{`{"format": 3, "count": 7}`, "upgrade", increment},
		{`{"format": 1, "cou`, "damaged", increment},
	} {
		path := filepath.Join(t.TempDir(), "counter.json")
		check.OK(os.WriteFile(path, []byte(c.text), 0o600))
		check.Says(t, "updating "+c.text, durable.UpdateJSON(t.Context(), path, newest, c.change), c.refusal)
		check.Equal(t, "the file", content(path), c.text)
		check.Must(durable.TryLock(path + ".lock"))()
		check.Is(t, "a document below that file", durable.UpdateJSON(t.Context(), filepath.Join(path, "below"), newest, increment), syscall.ENOTDIR)
	}
}
