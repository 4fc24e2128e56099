// Package directio moves long runs of bytes to and from a disk past the page cache. To fill
// the cache takes more of the processor than to audit those bytes, and evicts what is worth keeping.
package directio

import (
	"os"
	"sync"
	"unsafe"
)

const (
	// Align is what the address, offset and length of a direct transfer are multiples of.
	Align = 4096
	// BufferSize is that of a huge page.
	BufferSize = 2 << 20
)

// A Buffer is memory that suits direct transfers.
type Buffer [BufferSize]byte

var buffers = sync.Pool{New: func() any { return (*Buffer)(hugePages(BufferSize)) }}

// hugePages returns new memory that starts where a huge page would.
func hugePages(size int) []byte {
	unaligned := make([]byte, size+BufferSize)
	aligned := unaligned[-uintptr(unsafe.Pointer(&unaligned[0]))%BufferSize:][:size]
	AdviseHugePages(aligned)
	return aligned
}

// NewBuffer returns a buffer with any contents.
func NewBuffer() *Buffer { return buffers.Get().(*Buffer) }

// Release gives up a buffer that nothing uses any more.
func (b *Buffer) Release() { buffers.Put(b) }

// WriteAt writes data, directly if it is aligned and no shorter than a [Buffer]. Where that fails, for whatever reason,
// a plain write takes over and has the last word. Neither is durable before a sync. Nothing else may read or write the file meanwhile.
func WriteAt(file *os.File, data []byte, offset int64) error {
	if len(data) >= BufferSize && (uintptr(unsafe.Pointer(&data[0]))|uintptr(offset))%Align == 0 && setDirect(file, true) == nil {
		n, err := file.WriteAt(data[:len(data)/Align*Align], offset)
		if err == nil {
			data, offset = data[n:], offset+int64(n)
		}
		if err := setDirect(file, false); err != nil {
			return err
		}
	}
	_, err := file.WriteAt(data, offset)
	return err
}
