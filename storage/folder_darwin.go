package storage

import (
	"io"
	"os"

	"golang.org/x/sys/unix"
)

func openRange(file *os.File, offset, length int64) io.ReadCloser {
	return openPlainRange(file, offset, length)
}

// adviseSequential turns read-ahead on. Advice that fails costs only speed.
func adviseSequential(file *os.File, _, _ int64) {
	_, _ = unix.FcntlInt(file.Fd(), unix.F_RDAHEAD, 1)
}

// punchHole frees the whole file system blocks within the range: APFS takes no others.
func punchHole(file *os.File, offset, length int64) error {
	const unit = 4096
	start, end := (offset+unit-1)/unit*unit, (offset+length)/unit*unit
	if end <= start {
		return nil
	}
	// The fields of fpunchhole_t lie where the first four of fstore_t do.
	return unix.FcntlFstore(file.Fd(), unix.F_PUNCHHOLE, &unix.Fstore_t{Offset: start, Length: end - start})
}
