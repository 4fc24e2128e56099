// Package hostio is the owner's own end of a transfer: the input that it stores,
// and the output that it fetches to.
package hostio

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"golang.org/x/sys/unix"

	"github.com/vespo-oracle/oracle/client/internal/ui"
	"github.com/vespo-oracle/oracle/internal/hostfs"
)

// Scratch gives files that vanish when they are closed.
type Scratch interface {
	ScratchFile() (*os.File, error)
	// ScratchDir returns the folder for such files.
	ScratchDir() (string, error)
}

// Input is bytes of a known length, which can be read in any order.
type Input struct {
	Name string // for messages
	Size uint64
	// Stream says that only its end told its length, as with a pipe, whose writer may have died.
	Stream bool

	data    io.ReaderAt
	start   int64
	spooled *os.File // data, if it is a copy
	witness witness
}

// seekable is a reader that need not be copied.
type seekable interface {
	io.ReaderAt
	io.Seeker
}

// OpenInput takes the rest of r. Unless r can seek, as a regular file can, it is
// first copied to a scratch file, since the price depends on its length.
func OpenInput(ctx context.Context, r io.Reader, scratch Scratch, tell ui.UI) (*Input, error) {
	in := &Input{Name: NameOf(r)}
	inPlace, err := in.measure(r)
	if err == nil && !inPlace {
		in.Stream = in.witness.file == nil
		err = in.spool(ctx, r, scratch, tell)
	}
	if err != nil {
		in.Close()
		return nil, fmt.Errorf("cannot read %s: %w", in.Name, err)
	}
	return in, nil
}

// ReadOnce copies an input that is read where it lies to a scratch file, for a caller that will
// read it several times. If the scratch disk has no room to spare for that, it does nothing.
func (in *Input) ReadOnce(ctx context.Context, scratch Scratch, tell ui.UI) error {
	if in.spooled != nil || !hasRoom(scratch, 2*in.Size) {
		return nil
	}
	copied := new(Input)
	err := copied.spool(ctx, io.NewSectionReader(in, 0, int64(in.Size)), scratch, tell)
	if err = cmp.Or(err, in.Steady(ctx)); err != nil {
		copied.Close()
		return err
	}
	in.data, in.start, in.spooled, in.witness = copied.data, 0, copied.spooled, witness{}
	return nil
}

func hasRoom(scratch Scratch, bytes uint64) bool {
	file, err := scratch.ScratchFile()
	if err != nil {
		return false
	}
	defer file.Close()
	var disk unix.Statfs_t
	return unix.Fstatfs(int(file.Fd()), &disk) == nil && disk.Bavail*uint64(disk.Bsize) > bytes
}

// NameOf returns what to call a reader: the last part of its Name, if it has one.
func NameOf(r io.Reader) string {
	if named, ok := r.(interface{ Name() string }); ok {
		return filepath.Base(named.Name())
	}
	return "the input"
}

// ErrFolder means that a folder was given where a file is needed.
var ErrFolder = errors.New("it is a folder, and this takes a file")

// measure finds the size of a reader that can be read where it lies.
func (in *Input) measure(r io.Reader) (inPlace bool, err error) {
	if file, ok := r.(fs.File); ok {
		info, err := file.Stat()
		switch {
		case err != nil:
			return false, err
		case info.IsDir():
			return false, ErrFolder
		case !info.Mode().IsRegular():
			return false, nil
		}
		in.witness.file, in.witness.stamp, in.witness.began = file, hostfs.StampOf(info), time.Now()
		if info.Size() == 0 { // files under /proc claim to be empty
			return false, nil
		}
	}
	data, ok := r.(seekable)
	if !ok {
		return false, nil
	}
	if in.start, err = data.Seek(0, io.SeekCurrent); err != nil {
		return false, err
	}
	end, err := data.Seek(0, io.SeekEnd)
	if err == nil {
		_, err = data.Seek(in.start, io.SeekStart)
	}
	in.data, in.Size = data, uint64(max(0, end-in.start))
	return true, err
}

func (in *Input) spool(ctx context.Context, source io.Reader, scratch Scratch, tell ui.UI) error {
	copied, err := scratch.ScratchFile()
	if err != nil {
		return err
	}
	in.data, in.spooled = copied, copied
	progress := tell.Start("Reading", 0)
	defer progress.Done()
	done := make(chan error, 1)
	go func() { // a read from a pipe cannot be interrupted
		n, err := io.Copy(io.MultiWriter(copied, progress), source)
		in.Size = uint64(n)
		done <- err
	}()
	select {
	case err := <-done:
		return err
	case <-ctx.Done():
		return ctx.Err()
	}
}

// ReadAt implements [io.ReaderAt]. An end before Size is an error.
func (in *Input) ReadAt(p []byte, offset int64) (int, error) {
	n, err := in.data.ReadAt(p, in.start+offset)
	switch {
	case n == len(p):
		err = nil
	case errors.Is(err, io.EOF) && uint64(offset)+uint64(n) < in.Size:
		err = in.unsteady()
	}
	if in.spooled == nil {
		in.witness.saw(p[:n], offset)
	}
	return n, err
}

// Close frees the input's scratch space. It leaves the caller's reader open.
func (in *Input) Close() {
	if in.spooled != nil {
		_ = in.spooled.Close() // it holds only a copy
	}
}
