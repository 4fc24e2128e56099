package directio

import "os"

// writeSize is that of a Writer's buffers. Each write wakes Go's scheduler for some milliseconds, so they should be few.
const writeSize = 4 * BufferSize

// A Writer gathers consecutive writes to a file in one buffer, while another is on its way to the disk.
// So a call may report the failure of an earlier one. It is for one goroutine at a time, and must be closed.
type Writer struct {
	file *os.File
	err  error

	filling    []byte // for the aligned part of the file that has start in it
	spare      []byte // the other buffer, which leaving uses; both are nil until needed
	start, end int64
	leaving    chan error // the outcome of the write that is under way, or nil
}

// NewWriter returns a Writer of a file that nothing else reads or writes until the Writer is closed.
func NewWriter(file *os.File) *Writer { return &Writer{file: file} }

// WriteAt implements [io.WriterAt].
func (w *Writer) WriteAt(p []byte, offset int64) (written int, _ error) {
	if offset != w.end {
		w.send()
		w.start, w.end = offset, offset
	}
	for written < len(p) && w.err == nil {
		if w.filling == nil {
			w.filling = hugePages(writeSize)
		}
		n := copy(w.filling[w.end%writeSize:], p[written:])
		written, w.end = written+n, w.end+int64(n)
		if w.end%writeSize == 0 {
			w.send()
		}
	}
	return written, w.err
}

// send starts the write of what has been gathered, once the one before has succeeded.
func (w *Writer) send() {
	w.wait()
	if w.start == w.end || w.err != nil {
		return
	}
	buffer, start, size, outcome := w.filling, w.start, w.end-w.start, make(chan error, 1)
	w.filling, w.spare, w.start, w.leaving = w.spare, buffer, w.end, outcome
	go func() { outcome <- WriteAt(w.file, buffer[start%writeSize:][:size], start) }()
}

func (w *Writer) wait() {
	if w.leaving != nil {
		w.err, w.leaving = <-w.leaving, nil
	}
}

// Close writes all that is left, and leaves the file open.
func (w *Writer) Close() error {
	w.send()
	w.wait()
	return w.err
}
