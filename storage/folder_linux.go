package storage

import (
	"os"

	"golang.org/x/sys/unix"
)

// adviseSequential widens the kernel's read-ahead. Advice that fails costs only speed.
func adviseSequential(file *os.File, offset, length int64) {
	_ = unix.Fadvise(int(file.Fd()), offset, length, unix.FADV_SEQUENTIAL)
}

func punchHole(file *os.File, offset, length int64) error {
	return unix.Fallocate(int(file.Fd()), unix.FALLOC_FL_PUNCH_HOLE|unix.FALLOC_FL_KEEP_SIZE, offset, length)
}
