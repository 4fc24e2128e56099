package content

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/hint"
	"github.com/vespo-oracle/oracle/client/internal/hostio"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/internal/directio"
	"github.com/vespo-oracle/oracle/storage/dag"
)

// flushEvery is how much of a long download may wait in memory, and so what a kill loses of it.
const flushEvery = 16 << 20

// download writes the columns that are served to their places in a file, and returns the others.
func (h Host) download(ctx context.Context, from volume.Source, task string, wanted volume.Spans, out *os.File) (volume.Spans, error) {
	shape := from.Head().Shape
	progress := h.UI.Start(task, min(shape.Size, wanted.Count()*shape.Unit))
	defer progress.Done()
	var to io.WriterAt = out
	direct := directio.NewWriter(out)
	if shape.Size >= flushEvery {
		to = direct
	}
	var unflushed int
	missing, err := from.Read(ctx, wanted, func(index uint64, content []byte) error {
		progress.Add(len(content))
		_, err := to.WriteAt(content, int64(shape.Part(index).Start))
		if unflushed += len(content); unflushed >= flushEvery {
			hostio.WriteBehind(out)
			unflushed = 0
		}
		return err
	})
	return missing, cmp.Or(direct.Close(), err)
}

func (s Stored) fetchFile(ctx context.Context, request Request) (fetched Fetched, err error) {
	head := s.Volume.Head()
	fetched.Path, err = request.Output.Fill(func(out *os.File) (whole bool, err error) {
		info, err := out.Stat()
		if err != nil {
			return false, err
		}
		missing := head.All()
		if info.Size() > 0 {
			missing, _ = s.Volume.Differ(ctx, io.NewSectionReader(out, 0, int64(head.Size))) // what it cannot compare is downloaded
		}
		missing, err = s.download(ctx, s.Volume, "Fetching", missing, out)
		if request.Salvage && errors.Is(err, fault.ErrUnreachable) && ctx.Err() == nil { // there may be another way to them
			missing, err = s.download(ctx, s.Volume, "Fetching", missing, out)
		}
		if fetched.Recovered, missing, err = s.complete(ctx, missing, err, out, request); err != nil {
			return false, err
		}
		if missing.Count() == head.Columns() { // and what out has may yet be verified
			return false, s.nothingLeft(ctx, "any of it")
		}
		for _, gap := range head.Parts(missing) {
			fetched.Missing = append(fetched.Missing, dag.Gap{Path: ".", Offset: gap.Start, Length: gap.Len()})
		}
		return len(missing) == 0, cmp.Or(blank(out, head.Shape, missing), out.Truncate(int64(head.Size)))
	})
	return fetched, err
}

// complete follows a download that has ended with some columns missing, and perhaps an error. It recovers those, unless it is for a salvage.
func (s Stored) complete(ctx context.Context, missing volume.Spans, failure error, out *os.File, request Request) (recovered uint64, left volume.Spans, err error) {
	switch {
	case request.Salvage && ctx.Err() == nil && errors.Is(failure, fault.ErrUnreachable):
		s.UI.Warn("What is missing may not be lost", failure)
		return 0, missing, nil
	case failure != nil || request.Salvage || len(missing) == 0:
		return 0, missing, failure
	}
	size, err := out.Seek(0, io.SeekEnd)
	if err = cmp.Or(err, out.Truncate(int64(s.Volume.Head().Size))); err == nil {
		recovered, err = s.Volume.Recover(ctx, missing, out)
	}
	if err != nil && size == 0 { // so that no file of nothing is kept
		err = errors.Join(err, out.Truncate(0))
	}
	return recovered, nil, err
}

// blank clears what an earlier fetch may have left in some columns.
func blank(out *os.File, shape volume.Shape, columns volume.Spans) error {
	old, zeros := make([]byte, shape.Unit), make([]byte, shape.Unit)
	for index := range columns.All() {
		n, err := out.ReadAt(old, int64(index*shape.Unit))
		if !bytes.Equal(old[:n], zeros[:n]) {
			_, err = out.WriteAt(zeros[:n], int64(index*shape.Unit))
		}
		if err != nil && !errors.Is(err, io.EOF) {
			return err
		}
	}
	return nil
}

// nothingLeft is the error of a salvage that has nothing to write.
func (s Stored) nothingLeft(ctx context.Context, what string) error {
	return cmp.Or(s.Volume.Doubt(ctx), fault.Prover(fmt.Errorf("nothing of %s could be salvaged, since the prover does not serve %s", s.Volume.Head().Name, what)))
}

// fetchCAR writes the DAG that the volume is stored as.
func (s Stored) fetchCAR(ctx context.Context, request Request) (Fetched, error) {
	fetched, err := s.spooled(ctx, s.Volume, s.Volume.Head().CID, request)
	if !errors.Is(err, fault.ErrProver) {
		return fetched, err
	}
	return fetched, cmp.Or(s.Volume.Doubt(ctx), hint.With(err, "without %s, fetch can recover withheld blocks, and %s delivers the rest", hint.FetchCAR, hint.Salvage))
}
