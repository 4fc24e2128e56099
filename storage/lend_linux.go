package storage

import (
	"fmt"
	"io"
	"os"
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
	if !whole() {
		return 0, nil
	}
	before := offset % int64(os.Getpagesize())
	mapped, err := unix.Mmap(int(r.file.Fd()), offset-before, int(before+size), unix.PROT_READ, unix.MAP_SHARED)
	if err != nil {
		return 0, nil
	}
	defer unix.Munmap(mapped) //nolint:errcheck // it fails only for what was never mapped
	// This gives an error for a page that cannot be read, where touching it would give a signal.
	if unix.Madvise(mapped, unix.MADV_POPULATE_READ) != nil {
		return 0, nil
	}
	if !survives(mapped[before:], use) || !whole() {
		return 0, fmt.Errorf("%w: %s was cut short or failed while it was being read", ErrUnavailable, r.file.Name())
	}
	r.unmappable = false
	_, err = r.section.Seek(size, io.SeekCurrent)
	return int(size), err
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
