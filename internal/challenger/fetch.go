package challenger

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/merkle"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/storage/gateway"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// fetchers is how many blocks are asked for at once.
const fetchers = 8

// FetchOptions says what to fetch of a deal, and where to.
type FetchOptions struct {
	Output string       // a path, or "-" for standard output
	Path   string       // within a folder
	CAR    bool         // write a CAR file
	Budget units.Amount // for the audits that recover withheld blocks
}

// Fetched is the outcome of a fetch.
type Fetched struct {
	Deal      deal.ID `json:"deal"`
	CID       string  `json:"cid"`
	Size      uint64  `json:"size"`
	Output    string  `json:"output"`
	Recovered uint64  `json:"blocks_recovered"`
}

// Fetch writes a deal's verified data. Nothing appears at the output unless all of it does.
func (c *Client) Fetch(ctx context.Context, id deal.ID, options FetchOptions) (result Fetched, err error) {
	s, _, err := c.session(ctx, id, "")
	if err != nil {
		return result, err
	}
	err = s.retryChanged(ctx, func(v deal.SignedVersion) (err error) {
		result = Fetched{Deal: id, CID: v.CID.String(), Size: v.Size, Output: options.Output}
		switch {
		case v.Layout == deal.File && options.Path != "":
			return fmt.Errorf("deal %d is a single file; leave out --path", id)
		case v.Layout == deal.File && !options.CAR:
			return c.writeOutput(options.Output, func(out *os.File) (err error) {
				result.Recovered, err = s.fetchFile(ctx, v.Version, out, options.Budget)
				return err
			})
		}
		result.Recovered, err = s.fetchDAG(ctx, v.Version, options)
		return err
	})
	return result, err
}

func (s *session) fetchFile(ctx context.Context, v deal.Version, out *os.File, budget units.Amount) (recovered uint64, err error) {
	missing, err := s.fetchLeaves(ctx, v, out)
	if err != nil {
		return 0, err
	}
	if recovered, err = s.complete(ctx, v, missing, out, budget); err != nil {
		return 0, err
	}
	return recovered, out.Truncate(int64(v.Size))
}

// fetchLeaves writes the blocks that the gateway serves, and returns the others.
func (s *session) fetchLeaves(ctx context.Context, v deal.Version, out io.WriterAt) (spans, error) {
	block := s.state.Terms.BlockSize
	progress := s.ui.Progress("Fetching", v.Size)
	defer progress.Done()
	var (
		mu     sync.Mutex
		holes  spans
		listed uint64
		leaves = make(chan unixfs.Leaf, fetchers)
	)
	workers, working := errgroup.WithContext(ctx)
	for range min(fetchers, v.Columns) {
		workers.Go(func() error {
			buffer := make(dpor.Column, block)
			for leaf := range leaves {
				data, err := s.prover.gateway.ReadBlockInto(working, leaf.CID(), buffer)
				if errors.Is(err, gateway.ErrNotServed) {
					mu.Lock()
					holes = holes.add(single(leaf.Index))
					mu.Unlock()
					continue
				}
				if err != nil {
					return s.gatewayError(ctx, err)
				}
				if _, err := out.WriteAt(data, int64(leaf.Index)*int64(block)); err != nil {
					return err
				}
				progress.Add(len(data))
			}
			return nil
		})
	}
	walkErr := unixfs.File{Root: v.CID, Size: v.Size, BlockSize: uint32(block)}.Walk(working, s.prover.gateway, func(leaf unixfs.Leaf) error {
		select {
		case leaves <- leaf:
			listed++
			return nil
		case <-working.Done():
			return working.Err()
		}
	})
	close(leaves)
	if err := workers.Wait(); err != nil {
		return nil, err
	}
	if walkErr != nil && !errors.Is(walkErr, gateway.ErrNotServed) {
		return nil, s.gatewayError(ctx, walkErr)
	}
	slices.SortFunc(holes, func(a, b merkle.Span) int { return cmp.Compare(a.First, b.First) })
	var missing spans
	for _, hole := range append(holes, merkle.Span{First: listed, End: v.Columns}) {
		missing = missing.add(hole)
	}
	return missing, nil
}

// complete fills in the missing columns of out: by their index if the prover
// serves them that way, and from audits if it does not.
func (s *session) complete(ctx context.Context, v deal.Version, missing spans, out *os.File, budget units.Amount) (recovered uint64, err error) {
	withheld, err := s.gather(ctx, v, missing, func(index uint64, data dpor.Column) error {
		_, err := out.WriteAt(data, int64(index)*int64(s.state.Terms.BlockSize))
		return err
	})
	if err != nil || len(withheld) == 0 {
		return 0, err
	}
	if s.state.Status != deal.Active {
		return 0, fmt.Errorf("the prover no longer has the data: %w", s.requireActive())
	}
	return withheld.count(), s.recover(ctx, v, withheld, out, budget)
}
