package dealstore

import (
	"context"
	"errors"
	"fmt"
	"time"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/dpor/public"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/storage"
)

// modulusBits is the only size of Paillier modulus that a deal may use: the
// prover's fee and its estimate of its speed assume it.
const modulusBits = 2048

// ErrInvalid marks the faults of an upload's sender.
var ErrInvalid = errors.New("the upload is invalid")

// ErrCapacity means that an upload has more columns than its deal has room for.
var ErrCapacity = errors.New("it passes the deal's capacity")

// ErrBusy means that another upload to the same deal is in progress.
var ErrBusy = errors.New("another upload to this deal is in progress; try again when it has ended")

func invalid(reason error) error { return fmt.Errorf("%w: %w", ErrInvalid, reason) }

// layout turns an upload's columns into blocks, for one [deal.Layout].
type layout interface {
	add(ctx context.Context, c wire.IncomingColumn) error
	// finish returns the CID that the data has.
	finish(ctx context.Context, shape wire.Shape) (cid.Cid, error)
}

// upload is a version being staged.
type upload struct {
	deal    *Deal
	state   deal.State
	old     Record // with a zero Version before the first upload
	batch   *storage.Batch
	changes []merkle.Change
	prints  []fingerprint // of a packed deal's blocks; nil unless they have changed
	// Both are nil in a deal without proofs.
	tags   *tagEditor
	parity *parityEditor
}

// Receive reads an upload that builds on the version base, or on nothing if
// base is 0. It checks everything that the owner has signed against the bytes,
// and stores data and signature in one durable step. The caller has
// authenticated the owner.
func (s *Store) Receive(ctx context.Context, domain deal.Domain, state deal.State, base deal.Sequence, frames *wire.Reader) (*Deal, error) {
	// With two at once, the later could replace a version that we have signed by an older one.
	if _, busy := s.receiving.LoadOrStore(state.Hash, true); busy {
		return nil, ErrBusy
	}
	defer s.receiving.Delete(state.Hash)
	d := s.Deal(state.Hash)
	if d == nil {
		d = s.newDeal(state.Hash)
		d.record.Store(&Record{Format: format, Domain: domain, ID: state.ID, Owner: state.Owner, BlockSize: state.Terms.BlockSize, Since: time.Now()})
	}
	u := &upload{deal: d, state: state, old: d.Record(), batch: d.begin()}
	defer u.batch.Abort(context.WithoutCancel(ctx))
	if u.old.Version.Sequence != base {
		return nil, ErrSuperseded
	}
	want, shape, err := u.readData(ctx, frames)
	if err != nil {
		return nil, err
	}
	header, err := u.readKeys(ctx, frames, shape)
	if err != nil {
		return nil, err
	}
	if u.tags != nil {
		if err := u.tags.read(ctx, frames, shape); err != nil {
			return nil, err
		}
	}
	signed, err := frames.Commit()
	if err != nil {
		return nil, err
	}
	if err := u.check(signed, want, shape.NewKey); err != nil {
		return nil, invalid(err)
	}
	// The owner cannot take its signature back, so its going away changes nothing now.
	if err := u.commit(context.WithoutCancel(ctx), signed, header); err != nil {
		return nil, err
	}
	if u.parity != nil && u.parity.lost && s.ParityLost != nil {
		s.ParityLost(d.Hash)
	}
	return d, nil
}

func (u *upload) commit(ctx context.Context, signed wire.Commit, header KeyHeader) error {
	var powers public.Powers
	if u.tags != nil {
		if err := u.parity.finish(ctx, signed.Version.Columns); err != nil {
			return err
		}
		powers = u.tags.powers
	}
	s := u.deal.store
	return s.powers.keep(ctx, u.old, powers, func() error {
		err := u.deal.commit(ctx, u.batch, func(r *Record) error {
			s.versions.Add(1)
			r.Version = deal.SignedVersion{Version: signed.Version.Version, Owner: signed.Version.Owner}
			r.Sealed, r.Keys, r.End = signed.Sealed, header, u.state.Terms.End
			r.Format, r.ProofKey, r.Commitment = u.old.Format, u.old.ProofKey, signed.Commitment
			return nil
		})
		if err != nil {
			return err
		}
		if u.prints != nil {
			s.finder.update(u.deal, u.prints)
		}
		s.mu.Lock()
		defer s.mu.Unlock()
		s.deals[u.deal.Hash] = u.deal
		s.versions.Add(1)
		return nil
	})
}

// readData stages the columns, and returns the part of the version that follows from them.
func (u *upload) readData(ctx context.Context, frames *wire.Reader) (want deal.Version, shape wire.Shape, err error) {
	begin, err := frames.Begin()
	if err != nil {
		return want, shape, err
	}
	if u.state.Terms.Proven() {
		if u.tags, err = newTagEditor(u, begin); err != nil {
			return want, shape, invalid(err)
		}
		u.parity = &parityEditor{upload: u}
	}
	data, err := u.layout(ctx, begin)
	if err != nil {
		return want, shape, invalid(err)
	}
	end, err := u.readColumns(ctx, frames, data)
	if err != nil {
		return want, shape, err
	}
	if shape, err = frames.Shape(); err != nil {
		return want, shape, err
	}
	oldColumns := u.old.Version.Columns
	if shape.Columns < max(end, 1) || shape.Columns > max(end, oldColumns) {
		return want, shape, invalid(fmt.Errorf("its columns do not make %d", shape.Columns))
	}
	want = deal.Version{Deal: u.state.Hash, Size: shape.Size, Columns: shape.Columns, Layout: begin.Layout}
	if want.CID, err = data.finish(ctx, shape); err != nil {
		return want, shape, err
	}
	u.batch.Truncate(kindColumn, shape.Columns)
	root, err := u.deal.updateTree(u.batch, oldColumns, shape.Columns, u.changes)
	want.Root = [32]byte(root)
	return want, shape, err
}

func (u *upload) layout(ctx context.Context, begin wire.Begin) (layout, error) {
	switch {
	case u.old.Version.Sequence != 0 && begin.Layout != u.old.Version.Layout:
		return nil, errors.New("a deal's layout cannot change")
	case begin.Layout.IsFile():
		return &fileLayout{rawColumns{upload: u}, begin.Layout}, nil
	case begin.Layout == deal.Packed:
		u.old.Format = packedFormat
		return &packedLayout{rawColumns: rawColumns{upload: u}}, nil
	}
	return legacyLayout(ctx, u, begin)
}

// readColumns returns the index after the last column.
func (u *upload) readColumns(ctx context.Context, frames *wire.Reader, data layout) (end uint64, err error) {
	for {
		c, ok, err := frames.Column()
		switch {
		case err != nil || !ok:
			return end, err
		case ctx.Err() != nil:
			return 0, context.Cause(ctx)
		case c.Index < end || c.Index > max(end, u.old.Version.Columns):
			return 0, invalid(fmt.Errorf("column %d is out of order", c.Index))
		case c.Index >= u.state.Terms.Columns():
			return 0, invalid(fmt.Errorf("%w of %s", ErrCapacity, u.state.Terms.Capacity))
		case c.Length > uint32(u.old.BlockSize):
			return 0, invalid(fmt.Errorf("column %d is longer than a block", c.Index))
		}
		if err := data.add(ctx, c); err != nil {
			return 0, err
		}
		end = c.Index + 1
	}
}

// A columnBlock is a block whose bytes are the columns from first on. An empty one is one column.
type columnBlock struct {
	blocks.Block
	first uint64
}

// putColumns stages blocks and their columns, and takes those into the check of their
// tags and into the parity, which is faster for several at once.
func (u *upload) putColumns(ctx context.Context, batch ...columnBlock) error {
	var (
		size    = uint64(u.old.BlockSize)
		indexes []uint64
		columns []dpor.Column
	)
	for _, block := range batch {
		if err := u.batch.AddBlock(ctx, block); err != nil {
			return err
		}
		data := block.RawData()
		for k := range u.old.BlockSize.Columns(uint64(len(data))) {
			index, column := block.first+k, data[k*size:min((k+1)*size, uint64(len(data)))]
			root := u.old.BlockSize.ColumnRoot(column)
			entry := storage.Entry{Block: block.Cid(), Offset: uint32(k * size), Length: uint32(len(column)), Value: root[:]}
			if err := u.batch.Put(storage.Slot{Kind: kindColumn, Index: index}, entry); err != nil {
				return err
			}
			u.changes = append(u.changes, merkle.Change{Index: index, Hash: root})
			indexes, columns = append(indexes, index), append(columns, column)
		}
	}
	if u.tags == nil || len(indexes) == 0 {
		return nil
	}
	u.tags.checker.AddColumns(indexes, columns)
	return u.parity.replace(ctx, indexes, columns)
}

// readKeys stages the audit keys, and returns their new header.
func (u *upload) readKeys(ctx context.Context, frames *wire.Reader, shape wire.Shape) (KeyHeader, error) {
	var old dpor.KeyHeader
	if shape.NewKey {
		for _, section := range dpor.Sections() {
			u.batch.Truncate(keyKind(section), 0)
		}
	} else if err := old.UnmarshalBinary(u.old.Keys); err != nil {
		return nil, invalid(errors.New("the first version needs a new key"))
	}
	// A large upload's keys get packs of their own: the data can be healed, and they cannot.
	if len(u.changes) > 1 {
		if err := u.batch.Flush(ctx); err != nil {
			return nil, err
		}
	}
	keys := &keyEditor{batch: u.batch, open: map[dpor.Section]*page{}}
	header, err := dpor.ApplyPatch(ctx, old, shape.Columns, frames.Keys(), keys)
	switch {
	case errors.Is(err, dpor.ErrPatch):
		return nil, invalid(err)
	case err != nil:
		return nil, err
	case header.ModulusBits() != modulusBits:
		return nil, invalid(fmt.Errorf("its Paillier modulus must have %d bits", modulusBits))
	}
	if err := keys.finish(ctx, header); err != nil {
		return nil, err
	}
	return header.MarshalBinary()
}

// check compares what the owner signed with what it sent, and applies every
// rule that the contract would: the prover must be able to void with this version.
func (u *upload) check(signed wire.Commit, want deal.Version, newKey bool) error {
	got, old := signed.Version, u.old.Version
	if err := signed.Format.Check("the version", wire.Format); err != nil {
		return err
	}
	if err := got.Check(u.state); err != nil {
		return err
	}
	switch {
	case got.Sequence <= old.Sequence:
		return fmt.Errorf("version %d does not come after %d", got.Sequence, old.Sequence)
	case got.Size != want.Size || got.Columns != want.Columns || got.Layout != want.Layout:
		return errors.New("the version's size, columns or layout are not those of the data")
	case got.CID != want.CID:
		return fmt.Errorf("the version names %s, and the data is %s", got.CID, want.CID)
	case got.Root != want.Root:
		return errors.New("the version's Merkle root is not that of the data")
	case newKey && got.KeyNumber <= old.KeyNumber, !newKey && got.KeyNumber != old.KeyNumber:
		return errors.New("the key number must rise with a new key, and only then")
	case len(signed.Sealed) > wire.MaxSealed || !signed.Bound(u.state.Terms):
		return errors.New("the sealed state is too long, or it and the commitment are not those that the version names")
	case u.tags != nil && *signed.Commitment != u.tags.commitment:
		return errors.New("the commitment is not the sum of the tags; if the prover's are damaged, rekey replaces them")
	case !got.Owner.Verify(u.old.Domain.VersionDigest(got.Version), u.old.Owner):
		return errors.New("the version is not signed by the deal's owner")
	}
	return nil
}
