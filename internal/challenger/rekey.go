package challenger

import (
	"context"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/merkle"
)

// Rekey draws every secret of a deal afresh, from the verified data.
func (c *Client) Rekey(ctx context.Context, id deal.ID) (Stored, error) {
	s, old, unlock, err := c.writeSession(ctx, id)
	if err != nil {
		return Stored{}, err
	}
	defer unlock()
	owner, err := dpor.NewOwner(ctx, s.state.Terms.BlockSize)
	if err != nil {
		return Stored{}, err
	}
	d := &draft{base: old.Version, layout: old.Layout, root: old.CID, size: old.Size, columns: old.Columns, edit: owner.Edit(), newKey: true}
	progress := c.ui.Progress("Reading", old.Size)
	err = s.columns(ctx, old.Version, merkle.Span{End: old.Columns}, func(index uint64, p proven) error {
		if progress.Add(len(p.Data)); p.fault == nil {
			d.edit.Replace(index, nil, p.Data)
		}
		return p.fault
	})
	if progress.Done(); err != nil {
		return Stored{}, err
	}
	v, err := s.upload(ctx, d, 0)
	return s.stored(v, 0, 0), err
}
