package challenger

import (
	"context"
	"fmt"
	"io"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/merkle"
)

// Read writes a verified range of a file deal to out. A nil length means up to the end.
func (c *Client) Read(ctx context.Context, id deal.ID, offset uint64, length *uint64, out io.Writer) error {
	s, _, err := c.session(ctx, id, "")
	if err != nil {
		return err
	}
	return s.retryChanged(ctx, func(v deal.SignedVersion) error {
		end := v.Size
		switch {
		case v.Layout != deal.File:
			return fmt.Errorf("deal %d holds a DAG, which has no byte offsets; use fetch, with --path for one file", id)
		case offset > v.Size || length != nil && *length > v.Size-offset:
			if s.superseded(ctx, v.Version) {
				return errChanged
			}
			return fmt.Errorf("the range passes the end of deal %d, which has %d bytes; lower --offset or --length", id, v.Size)
		case length != nil:
			end = offset + *length
		}
		pieces := merkle.Span{First: offset / dpor.PieceSize, End: (end + dpor.PieceSize - 1) / dpor.PieceSize}
		return s.runs(ctx, v.Version, pieces, func(p proven) error {
			if p.fault != nil {
				return p.fault
			}
			start := p.Span.First * dpor.PieceSize
			data := resize(p.Data, int(min(end, p.Span.End*dpor.PieceSize)-start))
			_, err := out.Write(data[max(offset, start)-start:])
			return err
		})
	})
}
