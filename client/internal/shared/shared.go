// Package shared gets an encrypted deal's content for someone who has only its CID and its read key.
// It trusts neither the source of the blocks nor whoever made them.
package shared

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path"
	"path/filepath"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/encryption"
	"github.com/vespo-oracle/oracle/client/internal/hostio"
	"github.com/vespo-oracle/oracle/client/internal/ui"
	"github.com/vespo-oracle/oracle/internal/packed"
	"github.com/vespo-oracle/oracle/storage/dag"
)

// Request says what to decrypt, and where that goes.
type Request struct {
	Source dag.Getter
	Root   cid.Cid
	Key    encryption.ReadKey
	Path   string // within a folder
	Output hostio.Output
	UI     ui.UI
}

// Decrypt writes all of the output or none of it, and returns the path that it wrote.
func Decrypt(ctx context.Context, r Request) (string, error) {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	r.Path = path.Clean("/" + r.Path)[1:]
	if r.Key.Kind == encryption.File && r.Path != "" {
		return "", errors.New("the read key is for a file, which has no paths within it; leave out DecryptOptions.Path")
	}
	r.Output.Name = path.Base(cmp.Or(r.Path, r.Root.String()))
	c, err := openColumns(ctx, r.Source, r.Root, r.Key)
	if err != nil {
		return "", err
	}
	if r.Key.Kind == encryption.File {
		return r.file(func(out *os.File) error { return r.download(ctx, c, out) })
	}
	return r.folder(ctx, c)
}

func (r Request) download(ctx context.Context, c *columns, out io.WriterAt) error {
	progress := r.UI.Start("Downloading", c.size)
	defer progress.Done()
	return each(ctx, 0, c.count(), func(ctx context.Context, index uint64) error {
		n, err := c.copyTo(ctx, out, index)
		progress.Add(n)
		return err
	})
}

// file leaves no part of the plain text behind after a failure, since nothing would take it up.
func (r Request) file(write func(*os.File) error) (string, error) {
	return r.Output.Fill(func(out *os.File) (whole bool, err error) {
		if err = out.Truncate(0); err == nil {
			err = write(out)
		}
		if err != nil {
			return false, errors.Join(err, out.Truncate(0))
		}
		return true, nil
	})
}

func (r Request) folder(ctx context.Context, c *columns) (string, error) {
	scratch, err := r.scratchFile()
	if err != nil {
		return "", err
	}
	defer scratch.Close()
	lazy := &space{columns: c, ctx: ctx, file: scratch, progress: func(int) {}, loads: map[uint64]func() error{}}
	if r.Path != "" {
		progress := r.UI.Start("Downloading", 0)
		defer progress.Done()
		lazy.progress = progress.Add
	}
	reader, err := packed.Open(lazy, c.size)
	if err != nil {
		return "", err
	}
	top, err := dag.Resolve(ctx, reader, reader.Root(), r.Path)
	if err != nil {
		return "", err
	}
	spool, err := dag.Spool(reader, top, filepath.Dir(scratch.Name())) // which asks for several blocks at once
	if err != nil {
		return "", err
	}
	defer spool.Close()

	switch _, err := dag.ExtractFile(ctx, spool, top, nil, false); {
	case err == nil:
		return r.file(func(out *os.File) error {
			_, err := dag.ExtractFile(ctx, spool, top, out, false)
			return err
		})
	case !errors.Is(err, dag.ErrNotFile):
		return "", err
	case r.Output.Writer != nil:
		return "", errors.New("only a file can go to a stream; give a path as the output, or pick a file with DecryptOptions.Path")
	case r.Path != "":
		return r.Output.Build(func(target string) error { return dag.Extract(ctx, spool, top, "", target) })
	}
	return r.Output.Build(func(target string) error {
		if err := r.download(ctx, c, scratch); err != nil {
			return err
		}
		whole, err := packed.Open(scratch, c.size)
		if err != nil {
			return err
		}
		return dag.Extract(ctx, whole, top, "", target)
	})
}

// scratchFile returns a file without a name. If it can, it puts that on the output's disk, which was chosen for its room.
func (r Request) scratchFile() (file *os.File, err error) {
	dirs := []string{r.Output.Work}
	if r.Output.Writer == nil {
		dirs = []string{r.Output.Path, filepath.Dir(filepath.Clean(r.Output.Path)), r.Output.Work}
	}
	for _, dir := range dirs {
		if file, err = os.CreateTemp(dir, ".vespo-scratch-"); err == nil {
			return file, os.Remove(file.Name())
		}
	}
	return nil, fmt.Errorf("cannot make a scratch file: %w", err)
}
