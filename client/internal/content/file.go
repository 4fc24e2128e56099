package content

import (
	"bytes"
	"cmp"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/hint"
	"github.com/vespo-oracle/oracle/client/internal/hostio"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/internal/packed"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// input is a file's new bytes, placed at an offset. The read that reaches its end fails unless
// all that was read is of one state of the file, so that no mixture is ever stored.
type input struct {
	ctx    context.Context
	in     *hostio.Input
	offset uint64
	end    uint64
}

func (i input) ReadAt(p []byte, offset int64) (int, error) {
	n, err := i.in.ReadAt(p, offset-int64(i.offset))
	if err == nil && uint64(offset)+uint64(n) == i.end {
		if err := i.in.Steady(i.ctx); err != nil {
			return 0, err
		}
	}
	return n, err
}

// fileChange returns the change to some size that takes the dirty ranges from an input, which is placed at an offset.
func fileChange(ctx context.Context, in *hostio.Input, offset, size uint64, dirty packed.Ranges) (volume.Change, error) {
	data := input{ctx: ctx, in: in, offset: offset}
	if dirty = dirty.Merged(); len(dirty) == 0 {
		return volume.Change{Size: size, Data: data}, in.Steady(ctx)
	}
	data.end = dirty[len(dirty)-1].End
	return volume.Change{Size: size, Dirty: dirty, Data: data}, nil
}

// NewFile returns the change that fills a new volume with a file.
func NewFile(ctx context.Context, in *hostio.Input) (volume.Change, error) {
	c, err := fileChange(ctx, in, 0, in.Size, packed.Ranges{{End: in.Size}})
	c.Anew = true
	return c, err
}

// Leaves returns the first n blocks of a file, or all that it has, as UnixFS names them.
func Leaves(ctx context.Context, in *hostio.Input, block, n uint64) (leaves []unixfs.Leaf, err error) {
	shape, buffer := volume.Shape{Size: in.Size, Unit: block}, make([]byte, block)
	for index := range min(n, shape.Columns()) {
		data := buffer[:shape.Part(index).Len()]
		if _, err := in.ReadAt(data, int64(index*block)); err != nil || ctx.Err() != nil {
			return nil, cmp.Or(err, ctx.Err())
		}
		leaves = append(leaves, unixfs.Leaf{Index: index, Digest: sha256.Sum256(data)})
	}
	return leaves, nil
}

// file returns the head of a volume that is to be changed as a file.
func (e Editor) file() (volume.Head, error) {
	head := e.Volume.Head()
	if head.Folder {
		return head, fmt.Errorf("%s holds a folder; sync it with a folder, a CAR file or a CID", head.Name)
	}
	return head, nil
}

// commitFile commits nothing if nothing changes.
func (e Editor) commitFile(ctx context.Context, in *hostio.Input, offset, size uint64, dirty packed.Ranges) error {
	c, err := fileChange(ctx, in, offset, size, dirty)
	if err != nil || len(c.Dirty) == 0 && size == e.Volume.Head().Size {
		return err
	}
	return e.volume.Commit(ctx, c)
}

// Write puts an input at an offset of a file.
func (e Editor) Write(ctx context.Context, offset uint64, in *hostio.Input) error {
	head, err := e.file()
	if err != nil {
		return err
	}
	if offset > head.Size {
		return fmt.Errorf("the offset %d is past the end of %s, which has %d bytes; use a lower one, or append", offset, head.Name, head.Size)
	}
	return e.commitFile(ctx, in, offset, max(head.Size, offset+in.Size), packed.Ranges{{Start: offset, End: offset + in.Size}})
}

// Append is Write at the end, unless an interrupted command has appended this very input, and never said so.
func (e Editor) Append(ctx context.Context, in *hostio.Input) error {
	head, err := e.file()
	if err != nil {
		return err
	}
	if before := head.Unreported; before != nil && in.Size > 0 && *before+in.Size == head.Size {
		ours, theirs := sha256.New(), sha256.New()
		if _, err := io.Copy(ours, io.NewSectionReader(in, 0, int64(in.Size))); err != nil {
			return err
		}
		if err := e.Read(ctx, *before, nil, theirs); err != nil {
			return err
		}
		if bytes.Equal(ours.Sum(nil), theirs.Sum(nil)) {
			e.volume.Acknowledge()
			e.UI.Note("The interrupted command had appended this already, so it is not appended again.")
			return nil
		}
	}
	return e.Write(ctx, head.Size, in)
}

// Sync makes a file equal to an input, and sends only the columns that differ.
func (e Editor) Sync(ctx context.Context, in *hostio.Input) error {
	head, err := e.file()
	if err != nil {
		return err
	}
	if in.Size == 0 && head.Size > 0 && in.Stream && !e.Emptying {
		return hint.With(fmt.Errorf("%s gave no bytes, which would empty %s, so nothing was changed", in.Name, head.Name), "check what writes to it, or use %s", hint.AllowEmpty)
	}
	differing, err := e.Volume.Differ(ctx, io.NewSectionReader(in, 0, int64(in.Size)))
	if err != nil {
		return err
	}
	return e.commitFile(ctx, in, 0, in.Size, head.Resized(in.Size).Parts(differing))
}

// Read writes a verified range of a file. A nil length means up to the end.
func (s Stored) Read(ctx context.Context, offset uint64, length *uint64, out io.Writer) error {
	head := s.Volume.Head()
	end := head.Size
	switch {
	case head.Folder:
		return hint.With(fmt.Errorf("%s holds a folder, which has no byte offsets", head.Name), "use fetch, with %s for one file", hint.FetchPath)
	case offset > end || length != nil && *length > end-offset:
		if err := s.Volume.Doubt(ctx); errors.Is(err, fault.ErrChanged) {
			return err
		}
		return fmt.Errorf("the range passes the end of %s, which has %d bytes; lower the offset or the length", head.Name, end)
	case length != nil:
		end = offset + *length
	}
	begun := false
	err := s.Volume.Stream(ctx, packed.Range{Start: offset, End: end}, func(_ uint64, data []byte) error {
		begun = true
		_, err := out.Write(data)
		return err
	})
	if begun && errors.Is(err, fault.ErrChanged) { // to start again would mix two versions
		return fmt.Errorf("%s was changed while it was being read, so the output is incomplete; read it again", head.Name)
	}
	return err
}
