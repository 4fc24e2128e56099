package volumetest

import (
	"bytes"
	"cmp"
	"context"
	"crypto/sha256"
	"errors"
	"io"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/shard"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/packed"
	"github.com/vespo-oracle/oracle/storage/dag"
	"github.com/vespo-oracle/oracle/storage/gateway"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// memory is the shard of the version that a deal had when it was asked.
type memory struct {
	*Deal
	seen       Held
	rolledBack bool
}

func (m *memory) Head() shard.Head {
	v := m.seen.Version
	return shard.Head{
		Shape: shard.Shape{Size: v.Size, Unit: uint64(Block)}, Layout: v.Layout, Root: v.CID, Deal: m.State.ID, Version: v,
		Label: m.seen.Label, Folder: m.folder, RolledBack: m.rolledBack, Unreported: m.unreported,
	}
}

func (m *memory) column(index uint64) []byte {
	part := m.Head().Part(index)
	return bytes.Clone(m.seen.Data[part.Start:part.End])
}

func (m *memory) Doubt(context.Context) error {
	switch {
	case m.Down:
		return fault.ErrUnreachable
	case m.Held.Version != m.seen.Version:
		return fault.ErrChanged
	}
	return nil
}

func (m *memory) Read(ctx context.Context, wanted shard.Spans, got shard.Sink) (missing shard.Spans, err error) {
	if err := m.Doubt(ctx); err != nil {
		return wanted, err
	}
	for index := range wanted.All() {
		if m.Lost[index] {
			missing = missing.With(index)
			continue
		}
		m.w.mu.Lock()
		m.Served++
		m.w.mu.Unlock()
		if err := got(index, m.column(index)); err != nil {
			return nil, err
		}
	}
	return missing, nil
}

func (m *memory) Stream(ctx context.Context, r packed.Range, got shard.Sink) error {
	for index := range m.Head().Covering(r).All() {
		missing, err := m.Read(ctx, shard.Spans{shard.Single(index)}, func(index uint64, column []byte) error {
			column = m.Head().Trim(index, column, r)
			half := len(column) / 2
			if r.Start > index*uint64(Block) || r.End < (index+1)*uint64(Block) { // as a prover's may come
				return cmp.Or(got(index, column[:half]), got(index, column[half:]))
			}
			return got(index, column)
		})
		if err != nil || len(missing) > 0 {
			return cmp.Or(err, fault.ErrProver)
		}
	}
	return nil
}

// has reports whether some data has a column in its place.
func (m *memory) has(data io.ReaderAt, index, length uint64) (bool, error) {
	own := make([]byte, length)
	if n, err := data.ReadAt(own, int64(index)*int64(Block)); n < len(own) {
		if errors.Is(err, io.EOF) || errors.Is(err, dag.ErrMissing) {
			err = nil
		}
		return false, err
	}
	return index < m.Head().Columns() && bytes.Equal(own, m.column(index)), nil
}

func (m *memory) Differ(ctx context.Context, own *io.SectionReader) (differing shard.Spans, err error) {
	shape := m.Head().Resized(uint64(own.Size()))
	for index := range shape.Columns() {
		same, err := m.has(own, index, shape.Part(index).Len())
		if err = cmp.Or(m.Doubt(ctx), err); err != nil {
			return shape.All(), err
		}
		if !same {
			differing = differing.With(index)
		}
	}
	return differing, nil
}

func (m *memory) Recover(_ context.Context, missing shard.Spans, rest shard.File) (uint64, error) {
	for index := range m.Head().All().Minus(missing).All() {
		if same, _ := m.has(rest, index, m.Head().Part(index).Len()); !same || !m.Withholds {
			return 0, fault.ErrProver
		}
	}
	for index := range missing.All() {
		check.Must(rest.WriteAt(m.column(index), int64(index)*int64(Block)))
	}
	return missing.Count(), nil
}

func (m *memory) Repair(_ context.Context, spares shard.Spares) (r shard.Repaired, err error) {
	var lost shard.Spans
	for index := range m.Lost {
		lost = lost.With(index)
	}
	if len(lost) > 0 && !m.Withholds {
		err = spares(lost, func(spare shard.Spare) error {
			for index := range lost.All() {
				if same, err := m.has(spare.Data, index, m.Head().Part(index).Len()); err != nil {
					return err
				} else if same && m.Lost[index] {
					delete(m.Lost, index)
					r.Sent++
				}
			}
			return nil
		})
		r.LostCount = uint64(len(m.Lost))
	}
	return r, err
}

// ReadBlock serves the blocks of a packed folder, as long as no column is lost.
func (m *memory) ReadBlock(ctx context.Context, c cid.Cid) (blocks.Block, error) {
	folder, err := packed.Open(bytes.NewReader(m.seen.Data), m.seen.Version.Size)
	if err != nil || len(m.Lost) > 0 || m.Down {
		return nil, fault.Prover(gateway.ErrNotServed)
	}
	return folder.ReadBlock(ctx, c)
}

// Commit has a step before the owner signs, one before the prover does, and one before the owner hears of that.
func (m *memory) Commit(ctx context.Context, c shard.Change) (uint64, error) {
	if err := cmp.Or(m.Doubt(ctx), m.Refusal); err != nil {
		return 0, err
	}
	old := m.Head().Shape
	next, touched := Held{Label: c.Label, Data: make([]byte, c.Size)}, c.Touched(old)
	copy(next.Data, m.seen.Data)
	for index := range touched.All() {
		var was []byte
		if !c.Anew && index < old.Columns() {
			if m.Lost[index] {
				return 0, fault.ErrProver
			}
			was = m.column(index)
		}
		part := old.Resized(c.Size).Part(index)
		column := make([]byte, part.Len())
		from, to, err := c.Fill(column, was, part.Start)
		if err != nil {
			return 0, err
		}
		copy(next.Data[part.Start:][from:], column[from:to]) // which is all that a prover is sent
	}
	root := sha256.Sum256(next.Data)
	next.Version = deal.Version{Sequence: m.Record.Newest().Sequence + 1, Size: c.Size, Layout: c.Layout, CID: cmp.Or(c.Root, unixfs.Leaf{Digest: root}.CID()), Root: root, KeyNumber: 1}
	next.Label.Membership, next.Label.Name, next.Label.NamedAt = m.Record.Membership, m.Record.Name, m.Record.NamedAt
	if err := m.w.step(); err != nil {
		return 0, err
	}
	m.Record.Add(deal.SignedVersion{Version: next.Version})
	m.Record.Describe(next.Version, next.Label)
	if err := m.w.step(); err != nil {
		return 0, err
	}
	m.Held, m.seen, m.rolledBack, m.unreported = next, next, false, nil
	if c.Unreported {
		m.unreported = &old.Size
	}
	if c.Anew {
		clear(m.Lost)
	}
	if err := m.w.step(); err != nil {
		return 0, err
	}
	if m.Mute {
		return 0, fault.ErrUnreachable
	}
	m.adopt()
	return touched.Count(), nil
}
