package challenger

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/merkle"
	"github.com/vespo-oracle/oracle/internal/remote"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/storage/dag"
	"github.com/vespo-oracle/oracle/storage/gateway"
)

// namedLeftOut is how many hidden files are named before they are only counted.
const namedLeftOut = 10

// DAG is a whole, verified DAG on the local disk.
type DAG struct {
	name     string
	source   *dag.Source
	manifest *dag.Manifest
}

// Close frees the DAG's scratch space.
func (d *DAG) Close() { _ = d.source.Close() } // it holds only a copy

// ImportFolder builds the DAG that Kubo builds of a folder, with leaves of the given size.
func (c *Client) ImportFolder(ctx context.Context, path string, chunk dpor.BlockSize, hidden bool) (*DAG, error) {
	progress, leftOut := c.ui.Progress("Importing", 0), 0
	options := dag.FolderOptions{ChunkSize: uint32(chunk), Hidden: hidden, Progress: progress.Add, LeftOut: func(path string) {
		if leftOut++; leftOut <= namedLeftOut {
			c.ui.Note("Left out, since it is hidden: " + units.Printable(path))
		}
	}}
	return c.openDAG(ctx, filepath.Base(path), func(scratch string) (*dag.Source, error) {
		source, err := dag.ImportFolder(ctx, path, scratch, options)
		if progress.Done(); leftOut > 0 {
			c.ui.Note(fmt.Sprintf("Left out %s in all; --hidden takes them in.", units.Count(leftOut, "hidden name")))
		}
		return source, err
	})
}

// OpenCAR reads the DAG in a CAR file, or on standard input if path is "-".
func (c *Client) OpenCAR(ctx context.Context, path string) (*DAG, error) {
	if path == "-" {
		path = "/dev/stdin"
	}
	return c.openDAG(ctx, filepath.Base(path), func(scratch string) (*dag.Source, error) { return dag.OpenCAR(ctx, path, scratch) })
}

// Download copies a DAG from a gateway's URL or a peer's multiaddr.
func (c *Client) Download(ctx context.Context, root cid.Cid, from string) (*DAG, error) {
	node, err := remote.Dial(ctx, from)
	if err != nil {
		return nil, err
	}
	defer node.Close()
	return c.openDAG(ctx, root.String(), func(scratch string) (*dag.Source, error) { return dag.Spool(node, root, scratch) })
}

// openDAG walks a source once, so that a missing or corrupt block is found before anything is spent.
func (c *Client) openDAG(ctx context.Context, name string, open func(scratch string) (*dag.Source, error)) (*DAG, error) {
	scratch, err := c.scratchDir()
	if err != nil {
		return nil, err
	}
	d := &DAG{name: name}
	if d.source, err = open(scratch); err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", name, err)
	}
	progress := c.ui.Progress("Checking", 0)
	defer progress.Done()
	d.manifest, err = dag.BuildManifest(ctx, d.source, d.source.Root, func(block blocks.Block) error {
		progress.Add(len(block.RawData()))
		return nil
	})
	if err != nil {
		d.Close()
		return nil, fmt.Errorf("cannot use %s: %w; nothing was spent", name, err)
	}
	return d, nil
}

// StoreDAG opens a deal that keeps a DAG's CID, and cannot be changed.
func (c *Client) StoreDAG(ctx context.Context, data *DAG, options StoreOptions) (Stored, error) {
	root, block := data.manifest.Root(), uint32(options.BlockSize)
	if root.ByteLen() > deal.MaxCID {
		return Stored{}, fmt.Errorf("the root's CID has over %d bytes, which the contract does not take; use a root that is not inlined", deal.MaxCID)
	}
	columns := data.manifest.Columns(block)
	d := &draft{layout: deal.DAG, root: root, size: data.manifest.Size(), columns: columns, changed: columns}
	d.feed = func(ctx context.Context, f *feeder) error {
		var index uint64
		for bytes, err := range data.manifest.Data(ctx, data.source, block) {
			if err != nil {
				return err
			}
			whole := func(column dpor.Column) (from, to int, err error) { return 0, copy(column, bytes), nil }
			if err := f.put(index, nil, len(bytes), whole); err != nil {
				return err
			}
			index++
		}
		return nil
	}
	return c.store(ctx, data.name, d, options)
}

// fetchDAG writes a DAG, or a path in it, as files or as a CAR. It takes the
// blocks from the gateway, and falls back on the deal's columns.
func (s *session) fetchDAG(ctx context.Context, v deal.Version, options FetchOptions) (recovered uint64, err error) {
	scratch, err := s.scratchDir()
	if err != nil {
		return 0, err
	}
	source, err := dag.Spool(s.prover.gateway, v.CID, scratch)
	if err != nil {
		return 0, err
	}
	err = errors.Join(s.writeDAG(ctx, source, v.CID, options), source.Close())
	if !errors.Is(err, gateway.ErrNotServed) {
		return 0, err
	}
	if v.Layout == deal.File {
		if s.superseded(ctx, v) {
			return 0, errChanged
		}
		return 0, proverFault(fmt.Errorf("%w; without --car, fetch can recover withheld blocks", err))
	}
	columns, err := s.scratchFile()
	if err != nil {
		return 0, err
	}
	defer columns.Close()
	block := s.state.Terms.BlockSize
	if err := columns.Truncate(int64(v.Columns) * int64(block)); err != nil {
		return 0, err
	}
	if recovered, err = s.complete(ctx, v, spans{merkle.Span{End: v.Columns}}, columns, options.Budget); err != nil {
		return 0, err
	}
	if source, err = dag.OpenColumns(columns, uint32(block)); err != nil {
		return 0, err
	}
	return recovered, errors.Join(s.writeDAG(ctx, source, v.CID, options), source.Close())
}

func (s *session) writeDAG(ctx context.Context, source *dag.Source, root cid.Cid, options FetchOptions) error {
	progress := s.ui.Progress("Fetching", 0)
	defer progress.Done()
	if !options.CAR {
		return s.extract(ctx, source, root, options)
	}
	if options.Path != "" {
		var err error
		if root, err = dag.Resolve(ctx, source, root, options.Path); err != nil {
			return err
		}
	}
	return s.writeOutput(options.Output, func(out *os.File) error {
		buffered := bufio.NewWriter(progressWriter{out, progress})
		return errors.Join(dag.WriteCAR(ctx, source, root, buffered), buffered.Flush())
	})
}

func (s *session) extract(ctx context.Context, source *dag.Source, root cid.Cid, options FetchOptions) error {
	if options.Output == "-" {
		return errors.New("a DAG can go to standard output only as a CAR; add --car, or give -o a path")
	}
	err := dag.Extract(ctx, source, root, options.Path, options.Output)
	if errors.Is(err, dag.ErrNotUnixFS) {
		return fmt.Errorf("%w; fetch it with --car", err)
	}
	return err
}
