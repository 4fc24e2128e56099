package api

import (
	"bufio"
	"io"
	"sync/atomic"
	"time"
)

const (
	bulkFrom   = 16 << 20 // bytes of a reply
	bulkBuffer = 1 << 20
	// maxBulk bounds the memory that slow readers can hold.
	maxBulk = 8
	// bulkDelay is how long after the last flush a write is passed on at once, so that a slow store does not look silent.
	bulkDelay = time.Second / 10
)

// bulkReplies gives a few long replies a buffer of several columns. That wakes
// their readers less often, which saves those a sixth of their processor time.
type bulkReplies struct{ count atomic.Int32 }

// buffer returns the writer for a reply of size bytes, and what ends that reply.
func (b *bulkReplies) buffer(w io.Writer, size uint64) (_ io.Writer, end func()) {
	if size < bulkFrom {
		return w, func() {}
	}
	if b.count.Add(1) > maxBulk {
		b.count.Add(-1)
		return w, func() {}
	}
	bulk := &bulkWriter{bufio.NewWriterSize(w, bulkBuffer), time.Now()}
	return bulk, func() {
		_ = bulk.out.Flush() // the reader has gone
		b.count.Add(-1)
	}
}

type bulkWriter struct {
	out     *bufio.Writer
	flushed time.Time
}

func (w *bulkWriter) Write(p []byte) (int, error) {
	n, err := w.out.Write(p)
	if err == nil && time.Since(w.flushed) >= bulkDelay {
		err, w.flushed = w.out.Flush(), time.Now()
	}
	return n, err
}
