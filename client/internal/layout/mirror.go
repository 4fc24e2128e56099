package layout

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/transfer"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// Mirror makes other deals equal to some copies. It passes their content through memory, a few MiB at a time.
type Mirror struct {
	from  stored
	label home.Label
}

// ErrFixed means that a deal holds a fixed DAG, whose columns follow other rules than a copy's.
var ErrFixed = errors.New("a fixed deal cannot have copies; store the folder again, without StoreOptions.Fixed and at provers that are up to date")

// NewMirror returns the mirror of some versions that have the same content, and a label of that.
func NewMirror(sources []Source, label home.Label) (Mirror, error) {
	if sources[0].Version.Layout == deal.DAG {
		return Mirror{}, ErrFixed
	}
	from, err := storedIn(sources)
	return Mirror{from, label}, err
}

// rewrite returns what gives a body the mirror's content, by sending some columns.
func (m Mirror) rewrite(b body, touched transfer.Spans) *rewrite {
	r := &rewrite{body: b.resized(m.from.size), patch: &stream{from: m.from, wanted: touched}, touched: touched, bytes: m.from.size, root: m.label.Root}
	if m.from.version.Layout == deal.Packed {
		r.root = m.from.version.CID
	}
	return r
}

// describe gives a draft the mirror's label, and keeps it from being signed under another CID, where that can be told.
func (m Mirror) describe(d *transfer.Draft) {
	d.Relabel(func(l *home.Label) { *l = m.label })
	if link := d.Link; link != nil && m.from.kind == "" {
		d.Link = func(ctx context.Context, s *dealview.View, leaves []unixfs.Leaf) (cid.Cid, error) {
			root, err := link(ctx, s, leaves)
			if err == nil && root != m.from.version.CID {
				err = fmt.Errorf("the copy would be %s, and not %s", root, m.from.version.CID)
			}
			return root, err
		}
	}
}

// Content returns the content of a new copy.
func (m Mirror) Content() Content {
	content := m.rewrite(m.from.body, m.from.all()).content(m.from.version.Layout)
	m.describe(content.Draft)
	return content
}

// Patch drafts the version that makes a deal equal, if it differs only in some columns and in size.
func (m Mirror) Patch(ctx context.Context, target Source, differing transfer.Spans, grow Grower) (*transfer.Draft, error) {
	d, err := storedIn([]Source{target})
	if err != nil {
		return nil, err
	}
	// The last column is always sent, so that there is a version even if the content is the same again.
	end := m.from.columns()
	touched := differing.Union(transfer.Spans{{First: min(d.columns(), end-1), End: end}}).Within(merkle.Span{End: end})
	draft, err := d.change(ctx, grow, func() (*rewrite, error) { return m.rewrite(d.body, touched), nil })
	if err == nil {
		m.describe(draft)
	}
	return draft, err
}

// Readable downloads all the content, and returns [ErrNoCopy] if some cannot be had.
func (m Mirror) Readable(ctx context.Context) error {
	left, err := m.from.collect(ctx, m.from.all(), func(uint64, []byte) error { return nil })
	if len(left) > 0 {
		return errors.Join(fault.Prover(fmt.Errorf("%w block %d", ErrNoCopy, left[0].First)), err)
	}
	return err
}

// Replace drafts the version that makes a deal equal, whatever it has now.
func (m Mirror) Replace(ctx context.Context, target Source, grow Grower) (*transfer.Draft, error) {
	d, err := storedIn([]Source{target})
	if err != nil {
		return nil, err
	}
	draft, err := d.replace(ctx, grow, m.rewrite(d.body, m.from.all()))
	if err == nil {
		m.describe(draft)
	}
	return draft, err
}

// Search finds the lost blocks of a deal with the same content. It keeps none of them, so each is downloaded twice.
func (m Mirror) Search(ctx context.Context, target Source, lost []wire.Place) (transfer.Found, error) {
	d, err := storedIn([]Source{target})
	if err != nil {
		return nil, err
	}
	var wanted transfer.Spans
	for _, place := range lost {
		if place.Column >= d.columns() {
			return nil, errNotInDeal
		}
		wanted = wanted.With(place.Column)
	}
	found := &mirrored{ctx: ctx, rewrite: m.rewrite(d.body, wanted), places: map[cid.Cid]uint64{}}
	for _, place := range lost {
		switch _, err := found.block(place); {
		case err == nil:
			found.places[place.CID] = place.Column
		case !errors.Is(err, ErrNoCopy):
			return nil, err
		}
	}
	return found, nil
}

// mirrored is the lost blocks that other copies have.
type mirrored struct {
	ctx     context.Context
	rewrite *rewrite
	places  map[cid.Cid]uint64
}

func (m *mirrored) block(place wire.Place) (blocks.Block, error) {
	column, err := m.rewrite.column(m.ctx, place.Column, make(dpor.Column, m.rewrite.block))
	if err != nil {
		return nil, err
	}
	if (unixfs.Leaf{Digest: sha256.Sum256(column)}).CID() != place.CID {
		return nil, errNotInDeal
	}
	return blocks.NewBlockWithCid(column, place.CID)
}

func (m *mirrored) Has(c cid.Cid) bool {
	_, ok := m.places[c]
	return ok
}

func (m *mirrored) Block(c cid.Cid) (blocks.Block, error) {
	return m.block(wire.Place{CID: c, Column: m.places[c]})
}

func (*mirrored) Close() error { return nil }
