package wire

import (
	"bufio"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/vespo-oracle/oracle/internal/durable"
)

// A stream of frames starts with the magic and a format byte. Each frame is a
// kind byte, a big-endian 32-bit length and that many bytes.
const (
	magic     = "VSPW"
	frameHead = 5
	maxFrame  = 2<<20 + 4096 // the largest block, and its CID or path
)

// Kind says what a frame holds.
type Kind byte

// An upload is Begin, any Columns, Shape, any Keys, and Commit. In a proven deal,
// Powers if the audit key is new and then any Tags come before Commit. The reply to
// RoutePieces is a Run or a Lost for each run. A repair is Blocks.
const (
	KindBegin Kind = iota + 1
	KindColumn
	KindShape
	KindKeys
	KindCommit
	KindRun
	KindLost
	KindBlock
	KindPowers
	KindTags
)

// ErrMalformed means that the other party broke the protocol.
var ErrMalformed = errors.New("malformed message")

// Writer writes frames.
type Writer struct{ out *bufio.Writer }

// NewWriter starts a stream. End it with Flush.
func NewWriter(w io.Writer) *Writer {
	out := bufio.NewWriterSize(w, 64<<10)
	_, _ = out.Write(append([]byte(magic), byte(Format))) // an error sticks, and Flush returns it
	return &Writer{out}
}

// Continue writes more frames of a stream that has begun. End them with Flush.
func Continue(w io.Writer) *Writer { return &Writer{bufio.NewWriterSize(w, 64<<10)} }

// Flush sends what is buffered.
func (w *Writer) Flush() error { return w.out.Flush() }

func (w *Writer) frame(kind Kind, head, body []byte) error {
	start := binary.BigEndian.AppendUint32([]byte{byte(kind)}, uint32(len(head)+len(body)))
	if _, err := w.out.Write(append(start, head...)); err != nil {
		return err
	}
	_, err := w.out.Write(body)
	return err
}

func writeJSON[T Begin | Shape | Commit](w *Writer, kind Kind, message T) error {
	body, err := json.Marshal(message)
	if err != nil {
		return err
	}
	return w.frame(kind, nil, body)
}

// Reader reads frames. What it returns is valid until its next call, and a column must be filled by then.
type Reader struct {
	in  *bufio.Reader
	buf []byte
}

// NewReader reads the start of a stream.
func NewReader(r io.Reader) (*Reader, error) {
	in := bufio.NewReader(r)
	var start [len(magic) + 1]byte
	if _, err := io.ReadFull(in, start[:]); err != nil {
		return nil, cutShort(err)
	}
	if string(start[:len(magic)]) != magic {
		return nil, fmt.Errorf("%w: it is not a stream of frames", ErrMalformed)
	}
	if err := durable.Format(start[len(magic)]).Check("the stream", Format); err != nil {
		return nil, fmt.Errorf("%w: %w", ErrMalformed, err)
	}
	return &Reader{in: in}, nil
}

// Peek returns the kind of the next frame, or io.EOF if the stream ends here.
func (r *Reader) Peek() (Kind, error) {
	kind, err := r.in.Peek(1)
	if err != nil {
		return 0, err
	}
	return Kind(kind[0]), nil
}

// frameLength reads the head of a frame of the given kind and of at least the given length.
func (r *Reader) frameLength(kind Kind, least int) (int, error) {
	var head [frameHead]byte
	if _, err := io.ReadFull(r.in, head[:]); err != nil {
		return 0, cutShort(err)
	}
	length := int64(binary.BigEndian.Uint32(head[1:]))
	if Kind(head[0]) != kind || length < int64(least) || length > maxFrame {
		return 0, fmt.Errorf("%w: a frame of kind %d and %d bytes, where kind %d is due", ErrMalformed, head[0], length, kind)
	}
	return int(length), nil
}

// frame is frameLength for the whole frame.
func (r *Reader) frame(kind Kind, least int) ([]byte, error) {
	length, err := r.frameLength(kind, least)
	if err != nil {
		return nil, err
	}
	r.buf = slices.Grow(r.buf[:0], length)[:length]
	_, err = io.ReadFull(r.in, r.buf)
	return r.buf, cutShort(err)
}

func readJSON[T Begin | Shape | Commit](r *Reader, kind Kind) (message T, err error) {
	body, err := r.frame(kind, 0)
	if err != nil {
		return message, err
	}
	if err := json.Unmarshal(body, &message); err != nil {
		return message, fmt.Errorf("%w: %w", ErrMalformed, err)
	}
	return message, nil
}

func cutShort(err error) error {
	if errors.Is(err, io.EOF) {
		return io.ErrUnexpectedEOF
	}
	return err
}
