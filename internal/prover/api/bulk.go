package api

import (
	"bufio"
	"io"
	"sync/atomic"

	"github.com/vespo-oracle/oracle/dpor"
)

const (
	bulkFrom   = 16 << 20 // bytes of a reply
	bulkBuffer = 1 << 20
	// maxBulk bounds the memory that slow readers can hold.
	maxBulk = 8
)

// bulkReplies gives a few long replies a buffer of several columns. That wakes
// their readers less often, which saves those a sixth of their processor time.
type bulkReplies struct{ count atomic.Int32 }

// buffer returns the writer for a reply of size bytes. Call release when the reply has ended.
func (b *bulkReplies) buffer(w io.Writer, block dpor.BlockSize, size uint64) (_ *bufio.Writer, release func()) {
	if size >= bulkFrom {
		release = func() { b.count.Add(-1) }
		if b.count.Add(1) <= maxBulk {
			// No more columns than a slow store can give before the reader loses patience.
			return bufio.NewWriterSize(w, min(bulkBuffer, 4*int(block))), release
		}
		release()
	}
	return bufio.NewWriter(w), func() {}
}
