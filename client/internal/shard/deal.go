package shard

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"sync"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/encryption"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/hint"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/packed"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// stored is the shard that a deal's prover keeps.
type stored struct {
	s     *dealview.View
	head  Head
	fetch Fetch
	mu    sync.Mutex // lets reads share the view
}

// Fetch is what only a fetch needs of a deal.
type Fetch struct {
	Work string // a folder that outlives a failure, for what lets the next fetch trust what this one leaves
	// Shared says that other copies take parts of it, so that the deal is read a little at a time, by its columns alone.
	Shared bool
	// Recover rebuilds the padded columns that the prover withholds, from audits.
	Recover func(ctx context.Context, withheld Spans, rest File) error
}

func storedOf(s *dealview.View, v deal.Version) *stored {
	shape := Shape{v.Size, uint64(s.State.Terms.BlockSize)}
	if v.Layout == deal.DAG { // whose columns are each padded
		shape.Size = v.Columns * shape.Unit
	}
	return &stored{s: s, head: Head{Shape: shape, Layout: v.Layout, Root: v.CID, Deal: s.State.ID, Version: v, Label: s.Record.LabelOf(v), Folder: s.Folder}}
}

// Open returns the shard of a version, or of a deal that has none yet if that is zero.
func Open(s *dealview.View, v deal.Version, fetch Fetch) (Shard, error) {
	d := storedOf(s, v)
	d.fetch = fetch
	if fetch.Work != "" && v.Layout.IsFile() && s.Record.Encrypted != encryption.Folder {
		return unsealed(s, &leafwise{stored: d})
	}
	return unsealed(s, d)
}

// Lost is the error of a prover that answers, and does not have the deal.
type Lost struct{ Refusal error }

func (Lost) Error() string { return "it no longer has the deal" }

// Ask returns the shard of the version that a deal's prover has now.
func Ask(ctx context.Context, s *dealview.View) (Shard, error) {
	v, label, rolledBack, err := s.Held(ctx)
	// Another prover at the same URL would not have the deal either.
	if refusal, ok := errors.AsType[*wire.Refusal](err); ok && refusal.Status == http.StatusNotFound {
		return nil, cmp.Or(s.ConfirmProver(ctx), fault.Prover(Lost{err}))
	} else if err != nil {
		return nil, err
	}
	d := storedOf(s, v)
	d.head.Label, d.head.RolledBack, d.head.Unreported = label, rolledBack, unreported(s, v)
	return unsealed(s, d)
}

// unsealed puts the deal's encryption, if it has any, around its shard.
func unsealed(s *dealview.View, inner Shard) (Shard, error) {
	if layout := inner.Head().Layout; layout > deal.NewestLayout {
		return nil, fmt.Errorf("deal %d has layout %d, which this program does not know; upgrade the program", s.State.ID, uint8(layout))
	}
	if s.Record.Encrypted == "" {
		return inner, nil
	}
	cipher, err := CipherOf(s, s.Record.Encrypted)
	if err != nil {
		return nil, err
	}
	return Encrypt(inner, cipher)
}

// CipherOf derives a deal's cipher from the wallet.
func CipherOf(s *dealview.View, kind encryption.Kind) (*encryption.Cipher, error) {
	seed, err := s.Wallet.DataSeed(s.Record.Hash)
	if err != nil {
		return nil, err
	}
	return encryption.New(seed, kind, s.State.Terms.BlockSize)
}

func (d *stored) Head() Head { return d.head }

func (d *stored) Read(ctx context.Context, wanted Spans, got Sink) (Spans, error) {
	d.mu.Lock()
	defer d.mu.Unlock()
	return Collect(ctx, d.s, d.head.Version, wanted, func(index uint64, column []byte) error {
		return got(index, resize(column, d.head.Part(index).Len()))
	})
}

// Stream downloads only the pieces that have the range.
func (d *stored) Stream(ctx context.Context, r packed.Range, got Sink) error {
	span := merkle.Span{First: r.Start / dpor.PieceSize, End: (r.End + dpor.PieceSize - 1) / dpor.PieceSize}
	return pieces(ctx, d.s, d.head.Version, span, func(p checked) error {
		if p.Fault != nil {
			return p.Fault
		}
		start, end := p.Span.First*dpor.PieceSize, min(r.End, p.Span.End*dpor.PieceSize)
		return got(start/d.head.Unit, resize(p.Data, end-start)[max(start, r.Start)-start:])
	})
}

func (d *stored) ReadBlock(ctx context.Context, c cid.Cid) (blocks.Block, error) {
	block, err := d.s.Prover.Gateway.ReadBlock(ctx, c)
	return block, d.s.Prover.GatewayError(ctx, err)
}

func (d *stored) Doubt(ctx context.Context) error {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.s.Superseded(ctx, d.head.Version) {
		return fault.ErrChanged
	}
	return d.s.ConfirmProver(ctx)
}

// Recover asks for the columns once more, since that costs nothing.
func (d *stored) Recover(ctx context.Context, missing Spans, rest File) (uint64, error) {
	withheld, err := d.Read(ctx, missing, func(index uint64, column []byte) error {
		_, err := rest.WriteAt(column, int64(index*d.head.Unit))
		return err
	})
	if err != nil || len(withheld) == 0 {
		return 0, err
	}
	if err := d.s.ConfirmProver(ctx); err != nil {
		return 0, err
	}
	if err = d.s.RequireActive(); err != nil {
		err = fmt.Errorf("the prover no longer has %s of the data: %w", units.Count(withheld.Count(), "block"), err)
	} else if err = d.fetch.Recover(ctx, withheld, rest); err == nil || ctx.Err() != nil {
		return withheld.Count(), err
	}
	return 0, hint.With(err, "%s delivers all that is left", hint.Salvage)
}

// resize cuts data, or extends it with zeros. The result is never nil.
func resize(data []byte, length uint64) []byte {
	if uint64(len(data)) >= length && data != nil {
		return data[:length]
	}
	whole := make([]byte, length)
	copy(whole, data)
	return whole
}
