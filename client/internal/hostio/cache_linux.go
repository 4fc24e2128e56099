package hostio

import (
	"os"

	"golang.org/x/sys/unix"
)

// WriteBehind starts a file's new bytes on their way to the disk, and drops from
// the page cache those that have arrived. A large download then reuses a few
// pages, which is far cheaper than taking fresh ones, and evicts nothing.
func WriteBehind(file *os.File) {
	_ = unix.Fadvise(int(file.Fd()), 0, 0, unix.FADV_DONTNEED) // advice that fails costs only speed
}
