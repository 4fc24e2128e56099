package challenger

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
)

// Input is bytes of a known length.
type Input struct {
	Name string
	Size uint64

	file  *os.File
	start int64
}

// OpenInput opens a file, or standard input if path is "-". A pipe is first
// copied to the home's disk, since the price depends on its length.
func (c *Client) OpenInput(ctx context.Context, path string) (*Input, error) {
	in := &Input{Name: filepath.Base(path), file: os.Stdin}
	var err error
	if path == "-" {
		in.Name = "standard input"
	} else if in.file, err = os.Open(path); err != nil {
		return nil, fmt.Errorf("cannot read the input: %w; check the path", err)
	}
	info, err := in.file.Stat()
	switch {
	case err != nil:
	case info.IsDir():
		err = errors.New("it is a folder, and this takes a file")
	case info.Mode().IsRegular() && info.Size() > 0: // files under /proc claim to be empty
		in.start, err = in.file.Seek(0, io.SeekCurrent)
		in.Size = uint64(max(0, info.Size()-in.start))
	default:
		err = c.spool(ctx, in)
	}
	if err != nil {
		in.Close()
		return nil, fmt.Errorf("cannot read %s: %w", in.Name, err)
	}
	return in, nil
}

func (c *Client) spool(ctx context.Context, in *Input) error {
	copied, err := c.scratchFile()
	if err != nil {
		return err
	}
	source := in.file
	in.file = copied
	defer source.Close()
	progress := c.ui.Progress("Reading", 0)
	defer progress.Done()
	done := make(chan error, 1)
	go func() { // a read from a pipe cannot be interrupted
		n, err := io.Copy(progressWriter{copied, progress}, source)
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

// readAt fills p from an offset.
func (in *Input) readAt(p []byte, offset uint64) error {
	_, err := in.file.ReadAt(p, in.start+int64(offset))
	if errors.Is(err, io.EOF) {
		return fmt.Errorf("%s got shorter while it was being read; try again once nothing is writing to it", in.Name)
	}
	return err
}

// Close closes the input.
func (in *Input) Close() { _ = in.file.Close() } // it was only read

type progressWriter struct {
	io.Writer
	progress Progress
}

func (w progressWriter) Write(p []byte) (int, error) {
	w.progress.Add(len(p))
	return w.Writer.Write(p)
}
