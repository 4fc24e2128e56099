package challenger

import (
	"fmt"
	"io"
	"os"

	"golang.org/x/sys/unix"
)

// minDirect is the size from which a download goes past the page cache. Filling
// that takes more of the processor than verifying does, and the file must reach
// the disk anyway before it gets its name.
const minDirect = 64 << 20

// bulkWriter returns a writer to a file that is about to get size bytes.
func bulkWriter(file *os.File, size uint64) (out io.WriterAt, done func()) {
	if size < minDirect || unix.Fallocate(int(file.Fd()), 0, 0, int64(size)) != nil {
		return file, func() {}
	}
	direct, err := os.OpenFile(fmt.Sprintf("/proc/self/fd/%d", file.Fd()), os.O_WRONLY|unix.O_DIRECT, 0)
	if err != nil {
		return file, func() {}
	}
	return directWriter{file, direct}, func() { _ = direct.Close() } // syncing the file reports any error
}

type directWriter struct{ plain, direct *os.File }

// WriteAt leaves to the plain file whatever the direct one refuses, such as a short last block.
func (w directWriter) WriteAt(p []byte, offset int64) (int, error) {
	if n, err := w.direct.WriteAt(p, offset); err == nil {
		return n, nil
	}
	return w.plain.WriteAt(p, offset)
}
