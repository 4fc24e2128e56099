package dealstore

import (
	"context"

	"github.com/vespo-oracle/oracle/dpor/public"
	"github.com/vespo-oracle/oracle/internal/deal"
)

// Proving is one deal's part of a proof at one point. Its combiner has the tags'
// part, and still needs the shares of the snapshot's columns.
type Proving struct {
	Claim    deal.Claim
	Key      public.Key
	Snapshot Snapshot
	Combiner *public.Combiner
}

// BeginProof starts to prove a proven deal's current version. The snapshot is good until release.
func (d *Deal) BeginProof(ctx context.Context, at public.Point) (p Proving, release func(), err error) {
	release = d.store.Blocks.Hold()
	d.mu.RLock()
	defer d.mu.RUnlock()
	record := d.Record()
	if d.dropped || !record.Proven() {
		release()
		return Proving{}, nil, ErrSuperseded
	}
	p.Key = *record.ProofKey
	p.Claim = deal.Claim{Deal: record.ID, Version: record.Version, Commitment: *record.Commitment, Sealed: record.Sealed}
	if p.Snapshot, err = d.snapshot(record); err == nil {
		p.Combiner, err = public.NewCombiner(ctx, public.Prover{
			BlockSize: record.BlockSize, Labels: public.LabelsOf(d.Hash), Columns: record.Version.Columns, Tags: tagTable{d.table},
		}, at)
	}
	if err != nil {
		release()
		return Proving{}, nil, err
	}
	return p, release, nil
}

// Powers returns the powers of a proven deal's key, for its block size.
func (d *Deal) Powers() (public.Powers, error) { return d.store.powers.get(d.Record()) }
