package client

import (
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/vespo-oracle/oracle/client/internal/audit"
	"github.com/vespo-oracle/oracle/client/internal/copies"
	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/hostio"
	"github.com/vespo-oracle/oracle/client/internal/layout"
	"github.com/vespo-oracle/oracle/client/internal/transfer"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wallet"
)

// FetchOptions says what to fetch of a deal. The zero value is all of its content.
type FetchOptions struct {
	// Path picks one file or folder within a stored folder.
	Path string
	// CAR asks for the blocks as a CAR file, in place of the content. Those of an encrypted deal are its ciphertext.
	CAR bool
	// Budget is the most to spend on audits that recover blocks which the prover
	// withholds. Each block takes one audit.
	Budget Amount
	// Salvage delivers all that can be verified, and spends nothing. If anything is
	// missing, the fetch also returns a [*MissingError]. It does not go with CAR.
	Salvage bool
}

// Fetched is the outcome of a fetch.
type Fetched struct {
	Deal      DealID `json:"deal"`
	CID       string `json:"cid"`
	Size      uint64 `json:"size"`
	Recovered uint64 `json:"blocks_recovered"` // from audits
	// Output is the path that [Deal.FetchTo] has written.
	Output string `json:"output"`
	// Older says that the data was changed since, and no copy with that change answers.
	Older bool `json:"older"`
}

// Gap is something that a salvage could not deliver.
type Gap struct {
	// Path is that of a file or a folder within the output, or "." for the output itself.
	Path string `json:"path"`
	// Offset and Length are those of a file's missing bytes, which are written as zeros.
	// Length is 0 if a whole file or folder is missing, or some of a folder's names.
	Offset uint64 `json:"offset"`
	Length uint64 `json:"length"`
}

// MissingError says that a salvage has written its output, with gaps. It is an [ErrProver].
type MissingError struct{ Gaps []Gap }

func (e *MissingError) Error() string {
	return fmt.Sprintf("the salvaged data has %s; repair can send the prover a copy of what is missing", units.Count(len(e.Gaps), "gap"))
}

func (*MissingError) Unwrap() error { return ErrProver }

// Fetch writes one file, or any deal as a CAR file. It writes nothing until all is
// verified, so the home's disk needs space for the data. It takes up what a fetch that
// failed has left, and works on a deal that has ended for as long as the prover keeps it.
func (d *Deal) Fetch(ctx context.Context, out io.Writer, options FetchOptions) (Fetched, error) {
	return fetch(ctx, d, hostio.Output{Writer: out}, options)
}

// FetchTo is [Deal.Fetch] to a path of this machine, and also takes a folder.
// Nothing appears there unless all of it does. A file replaces an existing file,
// and a folder replaces nothing. If path is a folder, the data goes into it.
func (d *Deal) FetchTo(ctx context.Context, path string, options FetchOptions) (Fetched, error) {
	return fetch(ctx, d, hostio.Output{Path: path}, options)
}

func fetch(ctx context.Context, d *Deal, out hostio.Output, options FetchOptions) (result Fetched, err error) {
	if options.Salvage && options.CAR {
		return result, errors.New("a salvage writes files, and no CAR; leave out FetchOptions.CAR")
	}
	err = reading(ctx, d, options.Salvage || options.CAR, func(from origin, content layout.Layout) error {
		s, v := from.View, from.Version
		work, err := s.Folder.Workspace()
		if err != nil {
			return err
		}
		out.Work, out.Name = work.Dir, fetchedName(s.Record.Name, d.id, options)
		fetched, err := content.Fetch(ctx, layout.Request{
			Output: out, Path: options.Path, CAR: options.CAR, Salvage: options.Salvage,
			Recover: func(ctx context.Context, v deal.Version, withheld transfer.Spans, out layout.Columns) error {
				return audit.Recover(ctx, s, d.client.chain, v, withheld, out, options.Budget.sum)
			},
		})
		work.Leave(err == nil)
		result = Fetched{Older: from.older, Deal: DealID(s.State.ID), CID: v.CID.String(), Size: contentSize(s.State, s.Record, v), Recovered: fetched.Recovered, Output: fetched.Path}
		if err != nil || len(fetched.Missing) == 0 {
			return err
		}
		missing := new(MissingError)
		for _, gap := range fetched.Missing {
			missing.Gaps = append(missing.Gaps, Gap(gap))
		}
		return missing
	})
	return result, err
}

// fetchedName is what the data is called if the output is a folder to put it in.
func fetchedName(stored string, id deal.ID, options FetchOptions) string {
	name := fmt.Sprint("deal-", id)
	for _, better := range []string{stored, options.Path} {
		if base := filepath.Base(better); base != "." && filepath.IsLocal(base) {
			name = base
		}
	}
	if options.CAR && !strings.HasSuffix(name, ".car") {
		name += ".car"
	}
	return name
}

// Read writes length bytes of a file deal from an offset, or all the rest if length
// is negative. It verifies as it goes, so after an error the output is right but short.
func (d *Deal) Read(ctx context.Context, out io.Writer, offset uint64, length int64) error {
	var limit *uint64
	if length >= 0 {
		limit = new(uint64(length))
	}
	return reading(ctx, d, false, func(_ origin, content layout.Layout) error {
		return content.Read(ctx, offset, limit, out)
	})
}

// origin is the version that is read.
type origin struct {
	layout.Source
	older bool // than another copy's
}

// reading runs read on the deal's version, and again if a write gets in the way. With anyBytes it does so
// even if they may be ciphertext.
func reading(ctx context.Context, d *Deal, anyBytes bool, read func(origin, layout.Layout) error) error {
	set, err := setOf(ctx, d)
	if err != nil {
		return err
	}
	if set != nil && d.named {
		return readingCopies(ctx, d.Copies(), read)
	}
	return withDeal(ctx, d, home.NoLock, func(s *dealview.View) error {
		// A version that was restored from the chain alone may not be the newest.
		if v, known := s.Record.Binding(s.State.Version); known && v.Prover == (wallet.Signature{}) {
			if err := s.AskProver(ctx); err != nil && ctx.Err() == nil {
				s.UI.Note(fmt.Sprintf("Using the chain's version, which may not be the newest: %v", err))
			}
		}
		older := copies.Known(set)[d.id] == copies.Behind
		if older {
			s.UI.Note(fmt.Sprintf("Warning: deal %d is an older copy of %s. Give the name to read the newest.", d.id, s.Record.Name))
		}
		return s.RetryChanged(ctx, func(v deal.SignedVersion) error {
			switch err := layout.Identify(ctx, s, v); {
			case errors.Is(err, layout.ErrUnidentified) && anyBytes:
				s.UI.Note(fmt.Sprintf("The prover does not show whether deal %d is encrypted. If it is, what comes is ciphertext.", s.State.ID))
			case errors.Is(err, layout.ErrUnidentified):
				return fmt.Errorf("%w; FetchOptions.Salvage delivers what it does serve", err)
			case err != nil:
				return err
			}
			content, err := layout.Of(s, v)
			if err != nil {
				return err
			}
			return read(origin{layout.Source{View: s, Version: v.Version}, older}, content)
		})
	})
}

func readingCopies(ctx context.Context, c Copies, read func(origin, layout.Layout) error) (err error) {
	for range dealview.MaxVoids {
		err = c.with(ctx, home.NoLock, func(s *copies.Set) error {
			content, first, older, err := s.Read()
			if err != nil {
				return err
			}
			return read(origin{layout.Source{View: first.View, Version: first.Held.Version}, older}, content)
		})
		if !errors.Is(err, fault.ErrChanged) {
			break
		}
	}
	return err
}
