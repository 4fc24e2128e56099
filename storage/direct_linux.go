package storage

import (
	"errors"
	"io"
	"math/rand/v2"
	"os"

	"golang.org/x/sys/unix"

	"github.com/vespo-oracle/oracle/internal/directio"
)

// An audit reads far more than any cache holds, and filling the page cache takes
// more of the processor than the audit's arithmetic does. So a long range that
// is not cached already is read past it, some chunks ahead of its reader.
const (
	minDirect   = 4 << 20
	directChunk = directio.BufferSize
	directAhead = 4
	directAlign = directio.Align
)

type chunk struct {
	buffer *directio.Buffer
	start  int64
	filled chan int // how many bytes, which after an error are too few
}

// directReader reads [at, end) of a file. Where a direct read gives too little,
// for whatever reason, the plain file takes over and has the last word.
type directReader struct {
	plain, direct *os.File
	at, next, end int64
	ahead         []chunk
	current       chunk
	data          []byte // the unread part of current
	plainOnly     bool
	done          func()
}

// openRange returns a reader of part of a file, which it closes.
func openRange(file *os.File, offset, length int64) io.ReadCloser {
	if length >= minDirect && isCold(file, offset+length-1) {
		if direct, err := os.OpenFile(file.Name(), os.O_RDONLY|unix.O_DIRECT, 0); err == nil {
			r := &directReader{plain: file, direct: direct, at: offset, next: offset / directAlign * directAlign, end: offset + length, done: directio.Reading()}
			r.readAhead()
			return r
		}
	}
	return openPlainRange(file, offset, length)
}

// isCold reports whether a read at offset would have to wait for the disk.
func isCold(file *os.File, offset int64) bool {
	// Without this advice the question would itself start to cache the file.
	_ = unix.Fadvise(int(file.Fd()), 0, 0, unix.FADV_RANDOM)
	defer unix.Fadvise(int(file.Fd()), 0, 0, unix.FADV_NORMAL) //nolint:errcheck // advice that fails costs only speed
	// Each question caches the page that it asks about, so they ask about different ones.
	_, err := unix.Preadv2(int(file.Fd()), [][]byte{{0}}, offset-rand.Int64N(minDirect), unix.RWF_NOWAIT)
	return errors.Is(err, unix.EAGAIN)
}

func (r *directReader) readAhead() {
	for ; len(r.ahead) < directAhead && r.next < r.end; r.next += directChunk {
		c := chunk{directio.NewBuffer(), r.next, make(chan int, 1)}
		r.ahead = append(r.ahead, c)
		go func() {
			n, _ := r.direct.ReadAt(c.buffer[:], c.start)
			c.filled <- n
		}()
	}
}

func (r *directReader) Read(p []byte) (n int, err error) {
	if r.at == r.end {
		return 0, io.EOF
	}
	if len(r.data) == 0 && !r.plainOnly {
		r.takeChunk()
	}
	if r.plainOnly {
		n, err = r.plain.ReadAt(p[:min(int64(len(p)), r.end-r.at)], r.at)
	} else {
		n = copy(p, r.data)
		r.data = r.data[n:]
	}
	r.at += int64(n)
	return n, markLoss(err)
}

func (r *directReader) takeChunk() {
	if r.current.buffer != nil {
		r.current.buffer.Release()
	}
	r.current, r.ahead = r.ahead[0], r.ahead[1:]
	want := min(directChunk, r.end-r.current.start)
	if r.plainOnly = int64(<-r.current.filled) < want; !r.plainOnly {
		r.data = r.current.buffer[r.at-r.current.start : want]
		r.readAhead()
	}
}

// Close leaves the buffers of reads that are still under way to the garbage collector.
func (r *directReader) Close() error {
	r.done()
	if r.current.buffer != nil {
		r.current.buffer.Release()
		r.current, r.data = chunk{}, nil
	}
	return errors.Join(r.direct.Close(), r.plain.Close())
}
