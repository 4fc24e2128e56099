package dealstore

import (
	"cmp"
	"context"
	"errors"
	"io"
	"slices"

	"github.com/vespo-oracle/oracle/dpor/public"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/storage"
)

// tagsAtOnce bounds the tags in memory.
const tagsAtOnce = 8192

// tagTable reads a deal's stored tags. It is a [public.TagSource].
type tagTable struct{ table storage.Table }

// ReadTags returns [ErrKeysDamaged] if one is missing.
func (t tagTable) ReadTags(_ context.Context, first uint64, tags []public.Tag) error {
	found := 0
	err := t.table.Range(kindTag, first, first+uint64(len(tags)), func(index uint64, entry storage.Entry) error {
		if copy(tags[index-first][:], entry.Value) == len(public.Tag{}) {
			found++
		}
		return nil
	})
	if err == nil && found < len(tags) {
		err = ErrKeysDamaged
	}
	return err
}

// sum adds up the tags of some columns. It returns [ErrKeysDamaged] if one is no point.
func (t tagTable) sum(ctx context.Context, first, end uint64) (sum public.Commitment, err error) {
	for ; first < end; first += tagsAtOnce {
		tags := make([]public.Tag, min(tagsAtOnce, end-first))
		if err := t.ReadTags(ctx, first, tags); err != nil {
			return sum, err
		}
		if sum, err = sum.Update(nil, tags); err != nil {
			return sum, ErrKeysDamaged
		}
	}
	return sum, nil
}

// tagEditor stages the tags of an upload to a proven deal. It trusts none of them:
// each that is new is checked against its column, and the commitment is worked out here.
type tagEditor struct {
	*upload
	checker    *public.Checker
	powers     public.Powers // those that came with the upload, if any
	commitment public.Commitment
}

// newTagEditor fixes the proof key of a deal's first upload in u.old.
func newTagEditor(u *upload, begin wire.Begin) (*tagEditor, error) {
	if u.old.Version.Sequence == 0 {
		if begin.ProofKey == nil || deal.KeyHash(*begin.ProofKey) != u.state.Terms.Addendum.KeyHash {
			return nil, errors.New("the first upload to a proven deal must begin with the proof key of its terms")
		}
		u.old.Format, u.old.ProofKey = provenFormat, begin.ProofKey
	}
	checker, err := public.NewChecker(u.old.BlockSize, *u.old.ProofKey, public.LabelsOf(u.state.Hash))
	return &tagEditor{upload: u, checker: checker}, err
}

// read takes in the frames that follow the audit keys.
func (e *tagEditor) read(ctx context.Context, frames *wire.Reader, shape wire.Shape) error {
	powers, err := e.readPowers(ctx, frames, shape)
	if err != nil {
		return err
	}
	columns := make([]uint64, len(e.changes))
	for i, change := range e.changes {
		columns[i] = change.Index
	}
	stream := frames.Tags()
	if shape.NewKey {
		err = e.replaceAll(ctx, stream, columns, shape.Columns)
	} else {
		err = e.replaceSome(ctx, stream, columns, shape.Columns)
	}
	if err == nil {
		err = e.checker.Verify(ctx, powers)
	}
	if errors.Is(err, public.ErrTags) {
		return invalid(err)
	}
	if err != nil {
		return err
	}
	if n, _ := stream.Read(make([]byte, 1)); n > 0 { // the next frame meets any error
		return invalid(errors.New("it has more tags than columns"))
	}
	e.batch.Truncate(kindTag, shape.Columns)
	return nil
}

func (e *tagEditor) readPowers(ctx context.Context, frames *wire.Reader, shape wire.Shape) (_ public.Powers, err error) {
	shelf := &e.deal.store.powers
	if !shape.NewKey {
		return shelf.get(e.old)
	}
	if e.powers, err = frames.Powers(e.old.BlockSize); err != nil || shelf.has(e.old, e.powers) {
		return e.powers, err
	}
	if err = e.powers.Check(ctx, *e.old.ProofKey, e.old.BlockSize); errors.Is(err, public.ErrPowers) {
		err = invalid(err)
	}
	return e.powers, err
}

// replaceSome takes the tags of the columns that a write has changed.
func (e *tagEditor) replaceSome(ctx context.Context, stream io.Reader, changed []uint64, columns uint64) error {
	stored := tagTable{e.deal.table}
	dropped, err := stored.sum(ctx, columns, e.old.Version.Columns)
	if err != nil {
		return err
	}
	e.commitment = *e.old.Commitment
	if err := e.remove([]public.Tag{public.Tag(dropped)}); err != nil {
		return err
	}
	for some := range slices.Chunk(changed, tagsAtOnce) {
		tags, err := readTags(stream, len(some))
		if err != nil {
			return err
		}
		old := make([]public.Tag, len(some))
		for i, column := range some {
			if column < e.old.Version.Columns {
				err = errors.Join(err, stored.ReadTags(ctx, column, old[i:i+1]))
			}
		}
		if err != nil {
			return err
		}
		if err := cmp.Or(e.remove(old), e.stage(ctx, some, tags), e.add(tags)); err != nil {
			return err
		}
	}
	return nil
}

// replaceAll takes the tags of all the columns. That mends damaged ones, and only
// the columns whose stored tag differs need to be read for it.
func (e *tagEditor) replaceAll(ctx context.Context, stream io.Reader, changed []uint64, columns uint64) error {
	for first := uint64(0); first < columns; first += tagsAtOnce {
		tags, err := readTags(stream, int(min(tagsAtOnce, columns-first)))
		if err != nil {
			return err
		}
		old := make([]public.Tag, len(tags))
		// A missing tag reads as the identity, so that one is never taken as known.
		if err := (tagTable{e.deal.table}).ReadTags(ctx, first, old); err != nil && !errors.Is(err, ErrKeysDamaged) {
			return err
		}
		var (
			places []uint64
			fresh  []public.Tag
		)
		for i, tag := range tags {
			index := first + uint64(i)
			if _, sent := slices.BinarySearch(changed, index); !sent {
				if tag == old[i] && tag != (public.Tag{}) {
					continue
				}
				column, err := e.deal.column(ctx, index)
				if err != nil {
					return err
				}
				e.checker.AddColumn(index, column)
			}
			places, fresh = append(places, index), append(fresh, tag)
		}
		if err := cmp.Or(e.stage(ctx, places, fresh), e.add(tags)); err != nil {
			return err
		}
	}
	return nil
}

func readTags(stream io.Reader, count int) ([]public.Tag, error) {
	tags := make([]public.Tag, count)
	for i := range tags {
		if _, err := io.ReadFull(stream, tags[i][:]); errors.Is(err, io.EOF) {
			return nil, invalid(errors.New("it has fewer tags than columns"))
		} else if err != nil {
			return nil, err
		}
	}
	return tags, nil
}

func (e *tagEditor) stage(ctx context.Context, columns []uint64, tags []public.Tag) error {
	for i, column := range columns {
		if err := e.batch.Put(storage.Slot{Kind: kindTag, Index: column}, storage.Entry{Value: tags[i][:]}); err != nil {
			return err
		}
	}
	return e.checker.AddTags(ctx, columns, tags)
}

func (e *tagEditor) add(sent []public.Tag) (err error) {
	e.commitment, err = e.commitment.Update(nil, sent)
	return err
}

func (e *tagEditor) remove(stored []public.Tag) (err error) {
	if e.commitment, err = e.commitment.Update(stored, nil); err != nil {
		return ErrKeysDamaged
	}
	return nil
}

// checkTags reports whether a proven deal's powers are whole, and its tags add up
// to its commitment.
func (s *scrub) checkTags(ctx context.Context) (whole bool, err error) {
	d := s.deal
	d.mu.RLock()
	defer d.mu.RUnlock()
	record := d.Record()
	var sum public.Commitment
	if _, err = d.store.powers.get(record); err == nil {
		sum, err = tagTable{d.table}.sum(ctx, 0, record.Version.Columns)
	}
	if errors.Is(err, ErrKeysDamaged) {
		return false, nil
	}
	return sum == *record.Commitment, err
}
