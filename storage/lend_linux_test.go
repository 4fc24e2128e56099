package storage_test

import (
	"bytes"
	"errors"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/consensys/gnark-crypto/ecc/bn254/fr"
	"golang.org/x/sys/unix"

	"github.com/vespo-oracle/oracle/internal/arith/matrix"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/storage"
	st "github.com/vespo-oracle/oracle/storage/internal/storetest"
)

// lender is what the pass of an audit looks for.
type lender interface {
	io.ReadCloser
	Lend(unit int, use func([]byte)) (int, error)
}

// onDisk stores slots in a pack, at an offset that is no multiple of a page. It returns the pack's path.
func onDisk(t *testing.T, slots, size int) (*st.Fixture, string) {
	dir := t.TempDir()
	f := st.New(t, check.Must(storage.OpenFolder(dir)))
	f.Write("deal", 0, slices.Insert(st.Blocks(1, slots, size), 0, st.Raw([]byte("short")))...)
	return f, filepath.Join(dir, f.Extents("deal", 1)[0].Pack.Name())
}

// mappable caches a pack, and reports whether the kernel and the file system tell of that.
func mappable(pack string) bool {
	file := check.Must(os.Open(pack))
	defer file.Close()
	check.Must(io.Copy(io.Discard, file))
	var pages unix.Cachestat_t
	return unix.Cachestat(uint(file.Fd()), &unix.CachestatRange{}, &pages, 0) == nil && pages.Cache > 0
}

// inCache is onDisk for a test that needs the pack to be mapped.
func inCache(t *testing.T, slots, size int) (*st.Fixture, string) {
	f, pack := onDisk(t, slots, size)
	if !mappable(pack) {
		t.Skip("needs cachestat")
	}
	return f, pack
}

func TestLendingGivesWhatReadingDoes(t *testing.T) {
	const slots, stride = 180, 64 << 10
	f, pack := onDisk(t, slots, stride)
	rng, extents := rand.New(rand.NewPCG(1, 1)), f.Extents("deal", slots+1)
	for round, cut := range []int64{0, 0, 1, 1, 5000, 3 << 20, 3 << 20} {
		check.OK(os.Truncate(pack, check.Must(os.Stat(pack)).Size()-cut))
		want, wantLost := f.Stream(extents, stride)
		maps := mappable(pack)
		if round%2 == 1 {
			file := check.Must(os.Open(pack))
			check.OK(errors.Join(unix.Fadvise(int(file.Fd()), 0, 0, unix.FADV_DONTNEED), file.Close()))
		}
		var got []byte
		var lost []uint64
		r := storage.OpenExtents(t.Context(), f.Bucket, extents, stride, func(slot uint64, _ error) { lost = append(lost, slot) }).(lender)
		lent := 0
		for len(got) < len(want) {
			unit := stride << rng.IntN(3)
			n := check.Must(r.Lend(unit, func(data []byte) { got = append(got, data...) }))
			check.Equal(t, "what is lent beyond whole units", n%unit, 0)
			lent += n
			if n == 0 {
				got = append(got, check.Must(io.ReadAll(io.LimitReader(r, stride)))...)
			}
		}
		check.OK(r.Close())
		if !bytes.Equal(got, want) || !slices.Equal(lost, wantLost) || cut == 0 && maps && lent < len(want)/2 {
			t.Errorf("round %d: other bytes, or lost slots %v for %v, or only %d bytes lent", round, lost, wantLost, lent)
		}
	}
}

func TestARangeThatIsPartlyUncachedIsNotLent(t *testing.T) {
	const slots, stride = 16, 64 << 10
	f, pack := inCache(t, slots, stride)
	lent := func() int {
		r := storage.OpenExtents(t.Context(), f.Bucket, f.Extents("deal", slots+1)[1:], stride, nil).(lender)
		defer r.Close()
		return check.Must(r.Lend(stride, func([]byte) {}))
	}
	check.Equal(t, "bytes lent from the cache", lent(), slots*stride)
	file := check.Must(os.OpenFile(pack, os.O_WRONLY, 0))
	defer file.Close()
	// A hole is in no cache, whatever the file system.
	check.OK(unix.Fallocate(int(file.Fd()), unix.FALLOC_FL_PUNCH_HOLE|unix.FALLOC_FL_KEEP_SIZE, 0, slots/2*stride))
	check.Equal(t, "bytes lent from the disk", lent(), 0)
}

func TestAPackThatIsCutWhileItIsLentGivesAnError(t *testing.T) {
	const slots, stride = 8, 64 << 10
	f, pack := inCache(t, slots, stride)
	open := func() lender {
		r := storage.OpenExtents(t.Context(), f.Bucket, f.Extents("deal", slots+1)[1:], stride, nil).(lender)
		t.Cleanup(func() { check.OK(r.Close()) })
		return r
	}
	func() {
		defer func() { check.Equal(t, "another panic", recover(), "another") }()
		_, _ = open().Lend(stride, func([]byte) { panic("another") })
	}()
	// The first cut stays within the last page, and so gives no signal.
	for _, cut := range []int64{3, 6 * stride} {
		r, data := open(), check.Must(os.ReadFile(pack))
		_, err := r.Lend(stride, func(lent []byte) {
			check.OK(os.Truncate(pack, int64(len(data))-cut))
			matrix.NewAccumulator(stride).Add(slices.Collect(slices.Chunk(lent, stride)), make(fr.Vector, slots))
		})
		check.Is(t, "lending", err, storage.ErrUnavailable)
		_, err = r.Read(make([]byte, 1))
		check.Is(t, "reading on", err, storage.ErrUnavailable)

		r = open()
		for range 2 {
			check.Equal(t, "bytes lent after a failure to map", check.Must(r.Lend(stride, func([]byte) {})), 0)
			check.OK(os.WriteFile(pack, data, 0o600))
		}
	}
}
