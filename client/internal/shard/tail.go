package shard

import (
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"os"

	"github.com/cespare/xxhash/v2"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// An upload's tail is its keys, tags and signature. They are random, so a second try
// could not make the same bytes again. The tail is therefore written to the home before
// any of it is sent, and stays there until the upload has ended.
//
// The file has a format byte, the frames, a label, and the checksum of all that.
const (
	tailFormat   = 1
	checksumSize = 8
)

// label says which upload a tail belongs to.
type label struct {
	Base     deal.Sequence
	BaseSize uint64
	Head     wire.Checksum
	Signed   deal.Sequence
}

var labelSize = int64(binary.Size(label{}))

// tail is a tail file that is whole.
type tail struct {
	label
	frames *io.SectionReader
}

// writeTail fills a file with the frames that write makes, and the label that it returns.
// It does not wait for the disk: after a power cut the checksum shows any damage.
func writeTail(file io.Writer, write func(frames io.Writer) (label, error)) error {
	digest := xxhash.New()
	out := io.MultiWriter(file, digest)
	if _, err := out.Write([]byte{tailFormat}); err != nil {
		return err
	}
	l, err := write(out)
	if err == nil {
		err = binary.Write(out, binary.BigEndian, l)
	}
	if err == nil {
		_, err = file.Write(digest.Sum(nil))
	}
	return err
}

var errNoTail = errors.New("the unfinished upload's file is damaged, or of another format")

func parseTail(file io.ReaderAt, size int64) (t tail, err error) {
	framesSize := size - 1 - labelSize - checksumSize
	if framesSize < 0 {
		return t, errNoTail
	}
	digest, format, sum := xxhash.New(), make([]byte, 1), make([]byte, checksumSize)
	_, errFormat := file.ReadAt(format, 0)
	_, errSum := file.ReadAt(sum, size-checksumSize)
	_, err = io.Copy(digest, io.NewSectionReader(file, 0, size-checksumSize))
	if err := errors.Join(errFormat, errSum, err); err != nil {
		return t, err
	}
	if format[0] != tailFormat || !bytes.Equal(sum, digest.Sum(nil)) {
		return t, errNoTail
	}
	t.frames = io.NewSectionReader(file, 1, framesSize)
	return t, binary.Read(io.NewSectionReader(file, 1+framesSize, labelSize), binary.BigEndian, &t.label)
}

func readTail(file *os.File) (tail, error) {
	info, err := file.Stat()
	if err != nil {
		return tail{}, err
	}
	return parseTail(file, info.Size())
}

// unreported returns the size before a version, if the command that made that did not live to say so.
func unreported(s *dealview.View, v deal.Version) *uint64 {
	file, err := os.Open(s.Folder.TailPath())
	if err != nil {
		return nil
	}
	defer file.Close()
	if t, err := readTail(file); err == nil && t.Signed == v.Sequence && t.BaseSize != v.Size {
		return &t.BaseSize
	}
	return nil
}

// Forget drops what the home has kept of an unfinished upload.
func Forget(s *dealview.View) {
	_ = os.Remove(s.Folder.TailPath()) // the next upload overwrites one that stays
}
