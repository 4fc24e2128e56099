package content

import (
	"context"
	"errors"
	"fmt"
	"io"
	"iter"
	"os"
	"path/filepath"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/hint"
	"github.com/vespo-oracle/oracle/client/internal/hostio"
	"github.com/vespo-oracle/oracle/storage/dag"
	"github.com/vespo-oracle/oracle/storage/gateway"
)

// Spool returns what keeps the blocks that it gets in a fetch's work folder, and takes up those that an earlier one has left.
func (r Request) Spool(ctx context.Context, get dag.Getter, root cid.Cid) (*dag.Source, error) {
	return dag.ResumeSpool(ctx, get, root, filepath.Join(r.Output.Work, "blocks"))
}

// spooled is Extract through a spool.
func (s Stored) spooled(ctx context.Context, get dag.Getter, top cid.Cid, request Request) (Fetched, error) {
	spool, err := request.Spool(ctx, get, top)
	if err != nil {
		return Fetched{}, err
	}
	defer spool.Close()
	return s.Extract(ctx, spool, top, request)
}

// Extract writes the DAG under top, or a path in it, as files or as a CAR.
func (s Stored) Extract(ctx context.Context, source dag.Getter, top cid.Cid, request Request) (fetched Fetched, err error) {
	progress := s.UI.Start("Fetching", 0)
	defer progress.Done()
	root, err := dag.Resolve(ctx, source, top, request.Path)
	if err != nil {
		return fetched, err
	}
	if !request.CAR {
		request.Salvage = false
		return orCAR(extract(ctx, source, root, request, func(path string) ([]dag.Gap, error) { return nil, dag.Extract(ctx, source, root, "", path) }))
	}
	fetched.Path, err = request.Output.Fill(afresh(func(out *os.File) (bool, error) {
		return true, dag.WriteCAR(ctx, source, root, io.MultiWriter(out, progress))
	}))
	return fetched, err
}

// Salvage is Extract for what is left. All lists the blocks of the DAG, if that is known.
func (s Stored) Salvage(ctx context.Context, source dag.Getter, top cid.Cid, all iter.Seq[cid.Cid], request Request) (Fetched, error) {
	progress := s.UI.Start("Salvaging", 0)
	defer progress.Done()
	root, err := dag.Resolve(ctx, source, top, request.Path)
	if errors.Is(err, dag.ErrMissing) {
		return Fetched{}, s.nothingLeft(ctx, "a folder on the way to "+request.Path)
	} else if err != nil {
		return Fetched{}, err
	}
	if root != top {
		all = nil // what has lost its name may belong anywhere
	}
	return orCAR(extract(ctx, source, root, request, func(path string) ([]dag.Gap, error) {
		gaps, err := dag.SalvageAmong(ctx, source, root, all, path)
		if _, absent := os.Lstat(path); err == nil && absent != nil {
			err = s.nothingLeft(ctx, "any of it")
		}
		return gaps, err
	}))
}

// orCAR says where a CAR file would do, for a caller who can ask for one.
func orCAR(fetched Fetched, err error) (Fetched, error) {
	if errors.Is(err, dag.ErrNotUnixFS) || errors.Is(err, hostio.ErrTaken) {
		err = hint.With(err, "%s fetches it as a CAR file", hint.FetchCAR)
	}
	return fetched, err
}

// extract sends a file to the output as a stored file goes, and has build make anything else.
func extract(ctx context.Context, source dag.Getter, root cid.Cid, request Request, build func(path string) ([]dag.Gap, error)) (fetched Fetched, err error) {
	switch _, err = dag.ExtractFile(ctx, source, root, nil, false); {
	case err == nil:
		fetched.Path, err = request.Output.Fill(afresh(func(out *os.File) (whole bool, err error) {
			fetched.Missing, err = dag.ExtractFile(ctx, source, root, out, request.Salvage)
			return len(fetched.Missing) == 0, err
		}))
	case errors.Is(err, dag.ErrNotFile), errors.Is(err, dag.ErrMissing) && request.Salvage:
		fetched.Path, err = request.Output.Build(func(path string) (err error) {
			fetched.Missing, err = build(path)
			return err
		})
	}
	return fetched, err
}

// afresh is for a file that no later fetch takes up, so that nothing in it is worth keeping.
func afresh(fill hostio.Filler) hostio.Filler {
	return func(out *os.File) (bool, error) {
		if err := out.Truncate(0); err != nil {
			return false, err
		}
		whole, err := fill(out)
		if err != nil {
			err = errors.Join(err, out.Truncate(0))
		}
		return whole, err
	}
}

// Either reads from the second getter what the first does not have.
type Either struct{ First, Second dag.Getter }

// ReadBlock implements [dag.Getter].
func (e Either) ReadBlock(ctx context.Context, c cid.Cid) (blocks.Block, error) {
	block, first := e.First.ReadBlock(ctx, c)
	if first == nil {
		return block, nil
	}
	block, second := e.Second.ReadBlock(ctx, c)
	if second != nil && !errors.Is(first, dag.ErrMissing) && !errors.Is(first, gateway.ErrNotServed) {
		return nil, fmt.Errorf("%w; %w", first, second)
	}
	return block, second
}
