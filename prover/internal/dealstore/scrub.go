package dealstore

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"math"
	"time"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/storage"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// ScrubRecord is a finished scrub.
type ScrubRecord struct {
	wire.Scrub
	Time  time.Time `json:"time"`
	Fails uint32    `json:"fails"` // the failed verdicts that came before it
}

// LastScrub returns the latest scrub, without its lists of blocks. Its
// Time is zero if there has been none.
func (d *Deal) LastScrub() (ScrubRecord, error) {
	entry, ok, err := d.table.Get(storage.Slot{Kind: kindScrub})
	if !ok {
		return ScrubRecord{}, err
	}
	return durable.DecodeJSON[ScrubRecord]("the stored scrub", entry.Value, format)
}

// Scrub checks every block of the deal against its CID, the audit keys too, and
// heals what it can: from the peers, and then from its parity and its passed answers.
// Fails is recorded with the result, unless an earlier scrub had more.
func (d *Deal) Scrub(ctx context.Context, peers []unixfs.Getter, fails uint32) (wire.Scrub, error) {
	d.scrubbing.Lock()
	defer d.scrubbing.Unlock()
	s := &scrub{deal: d, peers: peers, lost: blockSet{}, report: wire.Scrub{Format: wire.Format, Deal: d.Record().ID, Healed: []wire.Place{}, Lost: []wire.Place{}}}
	if err := s.run(ctx); err != nil {
		return wire.Scrub{}, err
	}
	if s.report.Damage() != nil {
		// A wrong index makes whole data look damaged.
		if _, err := d.store.Blocks.Verify(ctx); errors.Is(err, storage.ErrIndex) {
			return wire.Scrub{}, err
		}
	}
	d.lost.Store(&s.lost)
	return s.report, d.saveScrub(ctx, ScrubRecord{s.report, time.Now(), fails})
}

func (d *Deal) saveScrub(ctx context.Context, record ScrubRecord) error {
	last, err := d.LastScrub()
	if err != nil {
		return err
	}
	record.Healed, record.Lost, record.Fails = nil, nil, max(record.Fails, last.Fails)
	value, err := json.Marshal(record)
	if err != nil {
		return err
	}
	batch := d.begin()
	defer batch.Abort(ctx)
	if err := batch.Put(storage.Slot{Kind: kindScrub}, storage.Entry{Value: value}); err != nil {
		return err
	}
	return d.commit(ctx, batch, nil)
}

// scrub is one pass over a deal. Writes go on meanwhile, or a busy deal would
// never be scrubbed; the blocks that they bring have just been checked.
type scrub struct {
	deal   *Deal
	record Record
	peers  []unixfs.Getter
	data   dpor.ColumnSource
	report wire.Scrub
	lost   blockSet
}

// placed is a block at one place among the columns.
type placed struct {
	cid   cid.Cid
	first uint64        // its first column
	roots []merkle.Hash // of its columns
	size  int
	bad   []uint64 // those of its columns that are damaged
}

func (s *scrub) run(ctx context.Context) error {
	s.record = s.deal.Record()
	snapshot, release, err := s.deal.Snapshot(s.record.Version.Sequence)
	if s.overtaken() {
		if err == nil {
			release()
		}
		return s.run(ctx)
	}
	if err != nil {
		return err
	}
	defer release()
	s.data = snapshotReader{Snapshot: snapshot, bucket: s.deal.store.Bucket}
	damaged, err := s.findDamage(ctx)
	if err != nil {
		return err
	}
	if err := s.heal(ctx, damaged); err != nil {
		return err
	}
	if s.record.Version.Layout.IsFile() {
		if err := s.checkInnerNodes(ctx); err != nil && !s.overtaken() {
			return err
		}
	}
	for _, section := range dpor.Sections() {
		_, bad, err := s.checkKind(ctx, keyKind(section))
		if err != nil {
			return err
		}
		s.report.KeysDamaged = s.report.KeysDamaged || len(bad) > 0
	}
	return s.checkProofs(ctx)
}

// checkProofs checks what a proven deal keeps beside its data, and renews its parity.
func (s *scrub) checkProofs(ctx context.Context) error {
	if !s.record.Proven() {
		return nil
	}
	whole, err := s.checkTags(ctx)
	s.report.KeysDamaged = s.report.KeysDamaged || !whole
	if err != nil || s.report.LostCount > 0 {
		return err
	}
	if err := s.renewParity(ctx); !errors.Is(err, storage.ErrFull) { // a full disk is reported as such
		return err
	}
	return nil
}

// overtaken reports whether a write has come since the scrub began.
func (s *scrub) overtaken() bool {
	return s.deal.Record().Version.Sequence != s.record.Version.Sequence
}

// findDamage streams the columns as an audit does, and returns the blocks that
// do not match their CIDs.
func (s *scrub) findDamage(ctx context.Context) (damaged []placed, err error) {
	stream, err := s.data.OpenColumns(ctx, 0, s.record.Version.Columns)
	if err != nil {
		return nil, err
	}
	defer stream.Close()
	blockSize := int(s.record.BlockSize)
	buf := make([]byte, storage.MaxBlockSize)
	err = s.eachBlock(func(block placed) error {
		padded := buf[:len(block.roots)*blockSize]
		if _, err := io.ReadFull(stream, padded); err != nil {
			return err
		}
		s.report.Checked++
		if sum, err := block.cid.Prefix().Sum(padded[:block.size]); err == nil && sum == block.cid {
			return nil
		}
		if _, err := s.deal.store.Blocks.ReadBlock(ctx, block.cid); !errors.Is(err, storage.ErrDamaged) {
			return ignoreFreed(err) // a write has put another block at this place
		}
		for i, root := range block.roots {
			if s.record.BlockSize.ColumnRoot(padded[i*blockSize:][:blockSize]) != root {
				block.bad = append(block.bad, block.first+uint64(i))
			}
		}
		damaged = append(damaged, block)
		return nil
	})
	return damaged, err
}

// eachBlock lists the blocks that the columns are cut from, in order.
func (s *scrub) eachBlock(visit func(placed) error) error {
	var block placed
	err := s.deal.table.Range(kindColumn, 0, s.record.Version.Columns, func(index uint64, entry storage.Entry) error {
		if entry.Offset == 0 {
			if index > 0 {
				if err := visit(block); err != nil {
					return err
				}
			}
			block = placed{cid: entry.Block, first: index}
		}
		block.roots, block.size = append(block.roots, merkle.Hash(entry.Value)), block.size+int(entry.Length)
		return nil
	})
	if err != nil {
		return err
	}
	return visit(block)
}

// checkKind reads the blocks of one kind of slot, and returns the damaged ones.
func (s *scrub) checkKind(ctx context.Context, kind storage.Kind) (checked uint64, bad []cid.Cid, err error) {
	err = s.deal.table.Range(kind, 0, math.MaxUint64, func(_ uint64, entry storage.Entry) error {
		checked++
		_, err := s.deal.store.Blocks.ReadBlock(ctx, entry.Block)
		if errors.Is(err, storage.ErrDamaged) {
			bad, err = append(bad, entry.Block), nil
		}
		return ignoreFreed(err)
	})
	return checked, bad, err
}

// ignoreFreed drops the error for a block that a write has freed since it was listed.
func ignoreFreed(err error) error {
	if errors.Is(err, storage.ErrNotFound) {
		return nil
	}
	return err
}
