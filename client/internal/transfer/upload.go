package transfer

import (
	"context"
	"io"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// Draft is a version in the making. A store, a write and a rekey are all
// drafts, which differ in what they start from and in the columns that they send.
type Draft struct {
	Base    deal.Version // zero for a store
	Layout  deal.Layout
	Size    uint64
	Columns uint64
	Edit    *Edit
	// Send writes Changed columns with about Bytes new bytes, in rising order.
	// It is nil if the data stays as it is.
	Send           func(context.Context, *ColumnWriter) error
	Changed, Bytes uint64
	// Restart makes Edit as it was before Send, so that Send can run again.
	Restart func(context.Context) error
	// Steady returns an error if the input changed during Send. It is nil if none can.
	Steady func(context.Context) error
	// CID is the new version's. If it is not known beforehand, Link works it out
	// from the columns that were sent, each taken as a raw block.
	CID  cid.Cid
	Link func(context.Context, *dealview.View, []unixfs.Leaf) (cid.Cid, error)
	// Known has the old tree's nodes that the new root needs.
	Known merkle.Nodes
	// Touched has the columns that Send writes.
	Touched Spans
	// Unreported keeps the upload's tail until the caller calls [Forget], so that a command which is
	// killed before it has told of the version can still find it.
	Unreported bool
	// Stored, unless nil, is told of the version once both parties have signed it.
	Stored func(*dealview.View, deal.Version)

	relabel []func(*home.Label)
}

func (d *Draft) label(s *dealview.View) home.Label {
	label := s.Record.LabelOf(d.Base)
	for _, change := range d.relabel {
		change(&label)
	}
	return label
}

// Relabel adds a change to those that make the new version's label from the base's.
func (d *Draft) Relabel(change func(*home.Label)) { d.relabel = append(d.relabel, change) }

// Afresh draws new secrets for a draft that sends every column, and so needs nothing of its base's data.
func (d *Draft) Afresh(ctx context.Context, s *dealview.View) error {
	secrets, err := dpor.NewOwner(ctx, s.State.Terms.BlockSize)
	if err != nil {
		return err
	}
	d.Restart = func(context.Context) (err error) {
		d.Edit, err = FreshEdit(s, secrets)
		return err
	}
	return d.Restart(ctx)
}

// Unchanged returns the draft of a version with the same data and keys, which differs in its label alone.
func Unchanged(ctx context.Context, s *dealview.View, base deal.Version) (d *Draft, err error) {
	d = &Draft{Base: base, Layout: base.Layout, CID: base.CID, Size: base.Size, Columns: base.Columns}
	d.Edit, err = EditOf(ctx, s, base)
	return d, err
}

// Learn keeps the nodes on the path of one of the base's columns.
func (d *Draft) Learn(index uint64, p Checked) error {
	return d.Known.Learn(merkle.Position{Index: index, Size: d.Base.Columns}, p.Node, p.Path, merkle.Hash(d.Base.Root))
}

// slowestCheck is the least speed, in bytes a second, at which a prover checks new tags, or a packed folder.
const slowestCheck = 16 << 20

// thinking is how long the prover may take to build its trees over the changed columns,
// to check their tags against the data, and to follow the links of a packed folder.
func (d *Draft) thinking(t deal.Terms) time.Duration {
	const perColumn = 100 * time.Microsecond
	var unpacking time.Duration
	if d.Layout == deal.Packed {
		unpacking = time.Duration(d.Size/slowestCheck) * time.Second
	}
	if !t.Proven() {
		return unpacking + time.Duration(d.Changed)*perColumn
	}
	tagged := d.Changed
	if d.Edit.newKey {
		tagged = d.Columns
	}
	return unpacking + time.Duration(d.Changed+tagged)*perColumn + time.Duration(tagged*uint64(t.BlockSize)/slowestCheck)*time.Second
}

// Makes reports whether the draft's data is that of a version. It sends nothing, and uses up the Edit.
func (d *Draft) Makes(ctx context.Context, s *dealview.View, v deal.Version) (bool, error) {
	ours, err := d.writeColumns(ctx, s, wire.Continue(io.Discard), "Comparing")
	return ours.CID == v.CID && ours.Root == v.Root, err
}

// writeColumns returns the version that the draft leads to, but for what signing fills in.
func (d *Draft) writeColumns(ctx context.Context, s *dealview.View, frames *wire.Writer, task string) (deal.Version, error) {
	v := deal.Version{Deal: s.State.Hash, Size: d.Size, Columns: d.Columns, Layout: d.Layout, CID: d.CID, Root: d.Base.Root, KeyNumber: d.Base.KeyNumber}
	if d.Send == nil {
		return v, nil
	}
	progress := s.UI.Start(task, d.Bytes)
	defer progress.Done()
	columns := newColumnWriter(d, s.State.Terms.BlockSize, frames, progress)
	err := d.Send(ctx, columns)
	columns.finish()
	if err == nil && d.Steady != nil {
		err = d.Steady(ctx)
	}
	if err != nil {
		return v, err
	}
	root, err := d.Known.Lookup().Update(d.Columns, columns.changes, nil)
	v.Root = common.Hash(root)
	if err == nil && d.Link != nil {
		v.CID, err = d.Link(ctx, s, columns.leaves)
	}
	return v, err
}

// Rekey returns the draft that draws the audit secrets of a version afresh, and
// makes all its tags again, from the verified data.
func Rekey(ctx context.Context, s *dealview.View, old deal.Version) (*Draft, error) {
	secrets, err := dpor.NewOwner(ctx, s.State.Terms.BlockSize)
	if err != nil {
		return nil, err
	}
	d := &Draft{Base: old, Layout: old.Layout, CID: old.CID, Size: old.Size, Columns: old.Columns}
	if d.Edit, err = FreshEdit(s, secrets); err != nil {
		return nil, err
	}
	progress := s.UI.Start("Reading", old.Size)
	defer progress.Done()
	return d, Columns(ctx, s, old, merkle.Span{End: old.Columns}, func(index uint64, p Checked) error {
		progress.Add(len(p.Data))
		if p.Fault == nil {
			d.Edit.Replace(index, nil, p.Data)
		}
		return p.Fault
	})
}
