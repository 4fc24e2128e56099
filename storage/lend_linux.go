package storage

import (
	"fmt"
	"io"
	"os"
	"runtime"
	"runtime/debug"
	"unsafe"

	"golang.org/x/sys/unix"
)

// maxMapped bounds what one reader adds to the resident memory.
const maxMapped = 8 << 20

func (r *fileReader) lend(unit, most int, use func([]byte)) (int, error) {
	_, start, length := r.section.Outer()
	at, _ := r.section.Seek(0, io.SeekCurrent) // this never fails
	size := min(int64(min(most, maxMapped)), length-at) / int64(unit) * int64(unit)
	offset := start + at
	// The last page of a file that is cut short shows zeros.
	whole := func() bool {
		info, err := r.file.Stat()
		return err == nil && info.Size() >= offset+size
	}
	if size == 0 || r.unmappable {
		return 0, nil
	}
	r.unmappable = true // until all has worked, since a disk may take seconds over each try at a bad sector
	// A wait for the disk in a page fault, unlike one in a read, would hold up the garbage collector and so all else.
	if !isCached(r.file, offset, size) || !whole() {
		return 0, nil
	}
	before := offset % int64(os.Getpagesize())
	mapped, err := unix.Mmap(int(r.file.Fd()), offset-before, int(before+size), unix.PROT_READ, unix.MAP_SHARED)
	if err != nil {
		return 0, nil
	}
	defer unix.Munmap(mapped) //nolint:errcheck // it fails only for what was never mapped
	// A page that cannot be read is left to Read, which can tell what is lost.
	if !survives(mapped, touchPages) {
		return 0, nil
	}
	if !survives(mapped[before:], use) || !whole() {
		return 0, fmt.Errorf("%w: %s was cut short or failed while it was being read", ErrUnavailable, r.file.Name())
	}
	r.unmappable = false
	_, err = r.section.Seek(size, io.SeekCurrent)
	return int(size), err
}

// isCached reports whether the page cache has all of a range. Linux tells that since 6.5, to those who own a file or may write it.
func isCached(file *os.File, offset, size int64) bool {
	var pages unix.Cachestat_t
	err := unix.Cachestat(uint(file.Fd()), &unix.CachestatRange{Off: uint64(offset), Len: uint64(size)}, &pages, 0)
	page := int64(os.Getpagesize())
	return err == nil && int64(pages.Cache) > (offset+size-1)/page-offset/page
}

// touchPages reads a byte of each page. That takes under half the time of MADV_POPULATE_READ.
func touchPages(mapped []byte) {
	// The first round takes the faults, each of which maps 64 KiB. The second moves on by a line less than a page, to use all sets of the cache.
	var all byte
	for _, step := range [...]int{64 << 10, os.Getpagesize() - 64} {
		for at := 0; at < len(mapped); at += step {
			all |= mapped[at]
		}
	}
	all |= mapped[len(mapped)-1]
	runtime.KeepAlive(all)
}

// survives calls use, and reports false if a page of a mapped file went away meanwhile.
func survives(mapped []byte, use func([]byte)) (ok bool) {
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
	defer func() {
		cause := recover()
		fault, isFault := cause.(interface{ Addr() uintptr })
		if cause != nil && (!isFault || fault.Addr()-uintptr(unsafe.Pointer(&mapped[0])) >= uintptr(len(mapped))) {
			panic(cause)
		}
	}()
	use(mapped)
	return true
}

func (r *directReader) lend(unit, most int, use func([]byte)) (int, error) {
	if len(r.data) == 0 && !r.plainOnly && r.at < r.end {
		r.takeChunk()
	}
	size := min(most, len(r.data)) / unit * unit
	if size > 0 {
		use(r.data[:size])
		r.data, r.at = r.data[size:], r.at+int64(size)
	}
	return size, nil
}
