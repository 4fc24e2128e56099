package storage

import (
	"errors"
	"os"
	"path/filepath"
	"sync"

	"golang.org/x/sys/unix"
)

// adviseSequential widens the kernel's read-ahead. Advice that fails costs only speed.
func adviseSequential(file *os.File, offset, length int64) {
	_ = unix.Fadvise(int(file.Fd()), offset, length, unix.FADV_SEQUENTIAL)
}

func punchHole(file *os.File, offset, length int64) error {
	return unix.Fallocate(int(file.Fd()), unix.FALLOC_FL_PUNCH_HOLE|unix.FALLOC_FL_KEEP_SIZE, offset, length)
}

// readAhead starts to bring part of an object into the page cache, unless it is
// there. The kernel's own read-ahead stops at the end of each file, and would
// leave the disk idle between packs.
func (f *Folder) readAhead(name string, offset, length int64, running *sync.WaitGroup) {
	file, err := os.Open(filepath.Join(f.dir, name))
	if err != nil {
		return
	}
	if !isCold(file, offset+length-1) {
		file.Close()
		return
	}
	running.Go(func() {
		defer file.Close()
		warm(file, offset, length)
	})
}

// isCold reports whether a read at offset would have to wait for the disk.
func isCold(file *os.File, offset int64) bool {
	_, err := unix.Preadv2(int(file.Fd()), [][]byte{{0}}, offset, unix.RWF_NOWAIT)
	return errors.Is(err, unix.EAGAIN)
}

// warm reads a range without copying it. FADV_WILLNEED would cache it in small
// pages, and so slow down every later read.
func warm(file *os.File, offset, length int64) {
	sink, err := os.OpenFile(os.DevNull, os.O_WRONLY, 0)
	if err != nil {
		return
	}
	defer sink.Close()
	adviseSequential(file, offset, length)
	_, _ = unix.Sendfile(int(sink.Fd()), int(file.Fd()), &offset, int(length)) // The real read reports errors.
}
