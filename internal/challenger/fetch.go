package challenger

import (
	"context"
	"fmt"
	"math"
	"os"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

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

// complete fills in the missing columns of out: by their index if the prover
// serves them that way, and from audits if it does not.
func (s *session) complete(ctx context.Context, v deal.Version, missing spans, out *os.File, budget units.Amount) (recovered uint64, err error) {
	withheld, err := s.gather(ctx, v, missing, math.MaxInt64, func(index uint64, data dpor.Column) error {
		_, err := out.WriteAt(data, int64(index)*int64(s.state.Terms.BlockSize))
		return err
	})
	if err != nil || len(withheld) == 0 {
		return 0, err
	}
	if s.state.Status != deal.Active {
		return 0, fmt.Errorf("the prover no longer has the data: %w", s.requireActive())
	}
	if err := s.confirmProver(ctx); err != nil {
		return 0, err
	}
	return withheld.count(), s.recover(ctx, v, withheld, out, budget)
}
