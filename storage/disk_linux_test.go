package storage_test

import (
	"errors"
	"os"
	"path/filepath"
	"testing"

	"golang.org/x/sys/unix"

	"github.com/vespo-oracle/oracle/storage"
	st "github.com/vespo-oracle/oracle/storage/internal/storetest"
)

// smallDisk returns a store with its index and packs on a file system of 8 MiB.
func smallDisk(t *testing.T) (f *st.Fixture, dir string, free func() int) {
	dir = t.TempDir()
	if err := unix.Mount("tmpfs", dir, "tmpfs", 0, "size=8m"); err != nil {
		t.Skipf("needs the right to mount a small tmpfs: %v", err)
	}
	t.Cleanup(func() { st.Check(t, unix.Unmount(dir, unix.MNT_DETACH)) })
	f = openIn(t, dir, nil)
	return f, dir, func() int {
		n, err := f.Bucket.(*storage.Folder).Free()
		st.Check(t, err)
		return int(n)
	}
}

func expectFull(t *testing.T, err error) {
	t.Helper()
	if !errors.Is(err, storage.ErrFull) {
		t.Fatalf("got %v, want ErrFull", err)
	}
}

func TestUploadTooLargeForTheDisk(t *testing.T) {
	f, _, free := smallDisk(t)
	old := st.Blocks(1, 8, 256<<10)
	f.Write("deal", 0, old...)
	before := free()
	for _, n := range []int{30, 150} { // found out by Commit, and by AddBlock
		expectFull(t, f.TryWrite("deal", 0, st.Blocks(2, n, 256<<10)...))
		f.Expect("deal", old)
		f.ExpectBlocks(len(old))
	}
	if free() < before-64<<10 {
		t.Errorf("%d bytes were free, and now %d are", before, free())
	}
	f.Write("deal", 0, st.Blocks(3, 4, 256<<10)...)
	if free() < before-64<<10 {
		t.Errorf("replaced blocks left no holes: %d bytes were free, and now %d are", before, free())
	}
}

// With not one byte free, even freeing has to grow the index.
func TestDiskFilledBySomeoneElse(t *testing.T) {
	ctx := t.Context()
	f, dir, free := smallDisk(t)
	old, upload := st.Blocks(1, 3000, 300), st.Blocks(2, 3000, 600)
	fill := func(name string) string {
		path := filepath.Join(dir, name)
		if os.WriteFile(path, make([]byte, 8<<20), 0o600) == nil || free() > 0 {
			t.Fatal("the disk did not fill")
		}
		return path
	}
	f.Write("deal", 0, old...)
	batch := f.Begin("deal")
	st.Check(t, errors.Join(st.Stage(t, batch, 0, upload), batch.Flush(ctx)))
	filler := fill("first")
	expectFull(t, batch.Commit(ctx))
	f.Expect("deal", old)
	f.ExpectBlocks(len(old))

	second := fill("second")
	f.Reopen()
	f.Expect("deal", old)
	st.Check(t, errors.Join(os.Remove(filler), os.Remove(second)))
	f.Write("deal", 0, upload...)
	f.Expect("deal", upload)

	fill("third")
	st.Check(t, f.Drop(ctx, "deal"))
	f.ExpectBlocks(0)
}

func BenchmarkColdRead(b *testing.B) {
	compareReads(b, func(path string) {
		file, err := os.Open(path)
		st.Check(b, err)
		st.Check(b, errors.Join(unix.Fadvise(int(file.Fd()), 0, 0, unix.FADV_DONTNEED), file.Close()))
	})
}
