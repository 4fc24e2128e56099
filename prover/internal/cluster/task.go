package cluster

import (
	"context"
	"encoding"
	"encoding/binary"
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/dpor/public"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
	"github.com/vespo-oracle/oracle/storage"
)

const (
	format durable.Format = 1
	// proofFormat is that of a proof's task, which a worker that knows only audits must refuse.
	proofFormat durable.Format = 2
	// maxLost is how many lost columns a result names.
	maxLost = 16
	// maxExtents keeps a task well within the smallest message that NATS takes.
	maxExtents = 4096
)

// task is one range of one answer or proof. It is JSON.
type task struct {
	Format durable.Format `json:"format"`
	// Job is drawn afresh for each answer, and is the last part of the subject to
	// which the result goes. That alone keeps shares of other challenges and
	// versions out.
	Job      string             `json:"job"`
	Point    common.Hash        `json:"point"`
	First    uint64             `json:"first"`
	End      uint64             `json:"end"`
	Snapshot dealstore.Snapshot `json:"snapshot"` // with the columns of the range alone
	Proof    *proofTask         `json:"proof,omitempty"`
}

// proofTask is what a proof's task has in place of a point.
type proofTask struct {
	Deal  common.Hash  `json:"deal_hash"`
	Point public.Point `json:"point"`
}

// share is the part of an answer, or of a proof, that falls to a range.
type share interface {
	Range() dpor.Range
	encoding.BinaryMarshaler
	encoding.BinaryUnmarshaler
}

// prove works out the task's share for some of its columns.
func (t task) prove(ctx context.Context, bucket storage.Bucket, lost dealstore.LossReport, columns dpor.Range) (share, error) {
	if t.Proof != nil {
		prover, err := t.Snapshot.PublicProver(public.LabelsOf(t.Proof.Deal), bucket, lost)
		if err != nil {
			return nil, err
		}
		return prover.ProveRange(ctx, t.Proof.Point, columns)
	}
	prover, err := t.Snapshot.Prover(bucket, lost)
	if err != nil {
		return nil, err
	}
	return prover.ProveRange(ctx, dpor.Point(t.Point), columns)
}

// blankShare returns a share of the task's kind, to decode into.
func (t task) blankShare() share {
	if t.Proof != nil {
		return new(public.Share)
	}
	return new(dpor.Share)
}

// result is a format byte, a count byte, that many lost columns as big-endian
// 64-bit numbers, and the encoded share.
type result struct {
	lost  []uint64
	share share
}

func (r result) encode() ([]byte, error) {
	out := []byte{byte(format), byte(len(r.lost))}
	for _, column := range r.lost {
		out = binary.BigEndian.AppendUint64(out, column)
	}
	share, err := r.share.MarshalBinary()
	return append(out, share...), err
}

func decodeResult(data []byte, blank share) (result, error) {
	if len(data) < 2 || len(data) < 2+8*int(data[1]) {
		return result{}, errors.New("a worker's result is cut short")
	}
	if err := durable.Format(data[0]).Check("a worker's result", format); err != nil {
		return result{}, err
	}
	r, rest := result{share: blank}, data[2:]
	for range data[1] {
		r.lost, rest = append(r.lost, binary.BigEndian.Uint64(rest)), rest[8:]
	}
	if err := r.share.UnmarshalBinary(rest); err != nil {
		return result{}, fmt.Errorf("a worker's share: %w", err)
	}
	return r, nil
}

// split cuts the columns into ranges: a whole number for each worker, as few as
// will do, because the arithmetic is cheaper for each column of a long range.
// None takes over an eighth of the time left, so that a lost one can be done again.
func split(columns uint64, extents dealstore.Extents, workers int, expected, left time.Duration) []dpor.Range {
	longest := min(max(left/8, beat), time.Minute)
	rounds := uint64(expected/time.Duration(workers)/longest) + 1
	count := min(rounds*uint64(workers), columns)
	var ranges []dpor.Range
	for i := range count {
		first, end := columns*i/count, columns*(i+1)/count
		for part := extents.Slice(first, end); len(part) > maxExtents; part = part[maxExtents:] {
			cut := part[maxExtents].First
			ranges, first = append(ranges, dpor.Range{First: first, End: cut}), cut
		}
		ranges = append(ranges, dpor.Range{First: first, End: end})
	}
	return ranges
}
