package dealstore

import (
	"context"
	"encoding/json"
	"math"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/storage"
)

// keptAnswers is how many answers a deal remembers, for the status page. Most
// of them have lost their vector by then.
const keptAnswers = 64

// Answer is an answer that the prover has worked out.
type Answer struct {
	Format       durable.Format     `json:"format"`
	Challenge    uint32             `json:"challenge"`
	Point        common.Hash        `json:"point"`
	Sequence     deal.Sequence      `json:"sequence"`
	Root         common.Hash        `json:"root"` // of the data that it covers
	VectorDigest common.Hash        `json:"vector_digest"`
	Certificate  dpor.Certificate   `json:"certificate,omitempty"` // of the latest answer only
	PassesBefore uint32             `json:"passes_before"`
	FailsBefore  uint32             `json:"fails_before"`
	Outcome      deal.RequestStatus `json:"outcome"` // Answered until there is a verdict
	Time         time.Time          `json:"time"`
	Took         time.Duration      `json:"took_ns"` // from seeing the challenge to having the answer

	vector cid.Cid // Undef once it is freed
}

// Answers returns the deal's remembered answers, oldest first.
func (d *Deal) Answers() ([]Answer, error) {
	var answers []Answer
	err := d.table.Range(kindAnswer, 0, math.MaxUint64, func(_ uint64, entry storage.Entry) error {
		answer, err := durable.DecodeJSON[Answer]("a stored answer", entry.Value, format)
		answer.vector = entry.Block
		answers = append(answers, answer)
		return err
	})
	return answers, err
}

// Audits returns the last passed audit among the remembered answers.
func (d *Deal) Audits() (deal.Audits, error) {
	answers, err := d.Answers()
	for _, answer := range slices.Backward(answers) {
		if answer.Outcome == deal.Passed {
			asked := answer.Time.Add(-answer.Took).Truncate(time.Second)
			return deal.Audits{Passed: deal.Check{Sequence: answer.Sequence, Time: asked}}, err
		}
	}
	return deal.Audits{}, err
}

// LatestAnswer returns the answer that was saved last, which is zero if there is none.
func (d *Deal) LatestAnswer() (Answer, error) {
	if unsaved, ok := d.store.unsaved.answer(d.Hash); ok {
		return unsaved, nil
	}
	answers, err := d.Answers()
	if len(answers) == 0 {
		return Answer{}, err
	}
	return answers[len(answers)-1], err
}

// SaveAnswer durably stores the answer to the state's challenge, with its vector
// as a block that the gateway serves. Parity is how many passed answers keep theirs.
// Even after an error the answer is good: it is then kept in memory.
func (d *Deal) SaveAnswer(ctx context.Context, s deal.State, root common.Hash, proof dpor.Answer, took time.Duration, parity int) (Answer, error) {
	block, leaf := rawBlock(proof.Vector)
	answer := Answer{
		Format: format, Challenge: s.Challenge.Number, Point: common.Hash(s.Challenge.Point), Sequence: s.Challenge.Sequence,
		Root: root, VectorDigest: leaf.Digest, Certificate: proof.Certificate, vector: block.Cid(),
		PassesBefore: s.Tally.Passes, FailsBefore: s.Tally.Fails, Outcome: deal.Answered, Time: time.Now(), Took: took,
	}
	_, err := d.revise(ctx, s, parity, func(batch *storage.Batch, answers []Answer) ([]Answer, error) {
		// A reorg can bring a challenge's number round again.
		answers = slices.DeleteFunc(answers, func(old Answer) bool { return old.Challenge >= answer.Challenge })
		return append(answers, answer), batch.AddBlock(ctx, block)
	})
	if err != nil {
		d.store.unsaved.keep(d.Hash, answer, block)
	} else {
		d.store.unsaved.forget(d.Hash)
	}
	return answer, err
}

// NoteOutcome brings the latest answer's outcome up to date with the chain, and
// reports whether that changed anything.
func (d *Deal) NoteOutcome(ctx context.Context, s deal.State, parity int) (news bool, err error) {
	return d.revise(ctx, s, parity, func(_ *storage.Batch, answers []Answer) ([]Answer, error) { return answers, nil })
}

// Answers reports whether a is the answer to this very challenge. Its point alone
// does not tell, since an owner can use one again.
func (a Answer) Answers(c deal.Challenge) bool {
	return a.Challenge == c.Number && dpor.Point(a.Point) == c.Point && a.Sequence == c.Sequence
}

// outcome infers what became of the latest answer. The chain keeps only the
// last challenge, but any verdict since this answer can only be about it.
func (a Answer) outcome(s deal.State) deal.RequestStatus {
	switch {
	case a.Answers(s.Challenge) && s.Challenge.Status != deal.Open:
		return s.Challenge.Status
	case s.Challenge.Number > a.Challenge && s.Tally.Passes > a.PassesBefore:
		return deal.Passed
	case s.Challenge.Number > a.Challenge && s.Tally.Fails > a.FailsBefore:
		return deal.Failed
	}
	return a.Outcome
}

// revise changes the list of answers, and stores the entries that differ.
func (d *Deal) revise(ctx context.Context, s deal.State, parity int, change func(*storage.Batch, []Answer) ([]Answer, error)) (changed bool, err error) {
	d.answering.Lock()
	defer d.answering.Unlock()
	before, err := d.Answers()
	if err != nil {
		return false, err
	}
	batch := d.begin()
	defer batch.Abort(ctx)
	answers := slices.Clone(before)
	if last := len(answers) - 1; last >= 0 {
		answers[last].Outcome = answers[last].outcome(s)
	}
	if answers, err = change(batch, answers); err != nil {
		return false, err
	}
	answers = trim(answers, d.Record().Version.Version, parity)

	stale := map[uint32]Answer{}
	for _, old := range before {
		stale[old.Challenge] = old
	}
	for _, answer := range answers {
		old, existed := stale[answer.Challenge]
		delete(stale, answer.Challenge)
		if existed && old.Time.Equal(answer.Time) && old.Outcome == answer.Outcome && old.vector == answer.vector && len(old.Certificate) == len(answer.Certificate) {
			continue
		}
		value, err := json.Marshal(answer)
		if err != nil {
			return false, err
		}
		if err := batch.Put(storage.Slot{Kind: kindAnswer, Index: uint64(answer.Challenge)}, storage.Entry{Block: answer.vector, Value: value}); err != nil {
			return false, err
		}
		changed = true
	}
	for number := range stale {
		batch.Delete(storage.Slot{Kind: kindAnswer, Index: uint64(number)})
	}
	if !changed && len(stale) == 0 {
		return false, nil
	}
	return true, d.commit(ctx, batch, nil)
}

// trim keeps the vectors of the latest answer, which the owner may yet fetch,
// and of the last passed answers for the current data, which can heal it. More
// of those than there are columns would be of no use.
func trim(answers []Answer, current deal.Version, parity int) []Answer {
	wanted := min(uint64(parity), current.Columns)
	var kept []Answer
	for i, answer := range slices.Backward(answers) {
		latest := i == len(answers)-1
		if answer.heals(current) && wanted > 0 {
			wanted--
		} else if !latest {
			answer.vector = cid.Undef
		}
		if !latest {
			answer.Certificate = nil
		}
		if len(kept) < keptAnswers || answer.vector.Defined() {
			kept = append(kept, answer)
		}
	}
	slices.Reverse(kept)
	return kept
}

func (a Answer) heals(current deal.Version) bool {
	return a.Outcome == deal.Passed && a.Root == current.Root && a.vector.Defined()
}
