package dealstore

import (
	"context"
	"io"
	"sort"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/dpor/public"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/storage"
)

// Snapshot says where one version's columns and keys lie in the bucket. It is
// all that answering needs, on this machine or another, and writes do not
// disturb it.
type Snapshot struct {
	BlockSize dpor.BlockSize `json:"block_size"`
	Header    KeyHeader      `json:"key_header"`
	Columns   Extents        `json:"columns"`
	Keys      []Extents      `json:"keys"` // in the order of dpor.Sections
}

// Extents places consecutive slots.
type Extents []storage.Extent

// Slice returns the places of the slots in [first, end).
func (all Extents) Slice(first, end uint64) Extents {
	from := sort.Search(len(all), func(i int) bool { return all[i].First+uint64(all[i].Count) > first })
	var part Extents
	for _, e := range all[from:] {
		if e.First >= end {
			break
		}
		if e.First < first {
			skip := uint32(first - e.First)
			e.First, e.Count, e.Offset = first, e.Count-skip, e.Offset+skip*e.Step
		}
		e.Count = uint32(min(uint64(e.Count), end-e.First))
		part = append(part, e)
	}
	return part
}

// Snapshot returns a snapshot of a version, which is good until release.
func (d *Deal) Snapshot(sequence deal.Sequence) (snapshot Snapshot, release func(), err error) {
	release = d.store.Blocks.Hold()
	err = d.at(sequence, func(record Record) (err error) {
		snapshot, err = d.snapshot(record)
		return err
	})
	if err != nil {
		release()
	}
	return snapshot, release, err
}

// snapshot needs the caller to hold d.mu.
func (d *Deal) snapshot(record Record) (Snapshot, error) {
	header, err := record.Keys.decode()
	if err != nil {
		return Snapshot{}, err
	}
	snapshot := Snapshot{BlockSize: record.BlockSize, Header: record.Keys}
	for _, section := range dpor.Sections() {
		extents, err := d.table.Extents(keyKind(section), 0, pages(header.SectionSize(section)))
		if err != nil {
			return Snapshot{}, err
		}
		snapshot.Keys = append(snapshot.Keys, extents)
	}
	snapshot.Columns, err = d.table.Extents(kindColumn, 0, record.Version.Columns)
	return snapshot, err
}

// LossReport hears of a column that could not be read, and so counts as zeros.
// It may be called from several goroutines at once.
type LossReport func(column uint64, err error)

// Prover returns the prover that reads the snapshot from a bucket.
func (s Snapshot) Prover(bucket storage.Bucket, lost LossReport) (dpor.Prover, error) {
	header, err := s.Header.decode()
	source := snapshotReader{s, bucket, lost}
	return dpor.Prover{BlockSize: s.BlockSize, Header: header, Keys: source, Data: source}, err
}

// PublicProver returns what makes the shares of a proof from the snapshot's columns. It has no tags.
func (s Snapshot) PublicProver(labels public.Labels, bucket storage.Bucket, lost LossReport) (public.Prover, error) {
	header, err := s.Header.decode()
	return public.Prover{BlockSize: s.BlockSize, Labels: labels, Columns: header.Columns(), Data: snapshotReader{s, bucket, lost}}, err
}

type snapshotReader struct {
	Snapshot
	bucket storage.Bucket
	lost   LossReport
}

func (r snapshotReader) OpenColumns(ctx context.Context, first, count uint64) (io.ReadCloser, error) {
	return storage.OpenExtents(ctx, r.bucket, r.Columns.Slice(first, first+count), int(r.BlockSize), r.lost), nil
}

func (r snapshotReader) ReadKeys(ctx context.Context, section dpor.Section, out []byte, offset int64) error {
	var extents Extents
	if i := int(keyKind(section) - kindKeys); i < len(r.Keys) {
		extents = r.Keys[i].Slice(uint64(offset/pageSize), pages(offset+int64(len(out))))
	}
	keys := storage.OpenExtents(ctx, r.bucket, extents, pageSize, nil)
	defer keys.Close()
	if _, err := io.CopyN(io.Discard, keys, offset%pageSize); err != nil {
		return err
	}
	_, err := io.ReadFull(keys, out)
	return err
}
