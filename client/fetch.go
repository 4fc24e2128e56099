package client

import (
	"context"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/vespo-oracle/oracle/client/internal/content"
	"github.com/vespo-oracle/oracle/client/internal/hint"
	"github.com/vespo-oracle/oracle/client/internal/hostio"
	"github.com/vespo-oracle/oracle/client/internal/shard"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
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
		return result, hint.New("a salvage writes files, and no CAR", "leave out %s", hint.FetchCAR)
	}
	err = reading(ctx, d, options.Salvage || options.CAR, func(from origin) error {
		s, v := from.view, from.mirror.Shard.Head().Version
		work, err := s.Folder.Workspace()
		if err != nil {
			return err
		}
		out.Work, out.Name = work.Dir, fetchedName(s.Record.Name, d.id, options)
		var fetched content.Fetched
		if from.mirror.Shard, err = shard.Open(s, v, from.fetch(d.client, work, options.Budget)); err == nil {
			fetched, err = from.content().Fetch(ctx, content.Request{Output: out, Path: options.Path, CAR: options.CAR, Salvage: options.Salvage})
		}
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
	return reading(ctx, d, false, func(from origin) error { return from.content().Read(ctx, offset, limit, out) })
}
