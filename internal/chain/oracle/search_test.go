package oracle

import (
	"context"
	"errors"
	"fmt"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/units"
)

const (
	rollupHead rpc.BlockNumber = 400_000_000
	perDay     rpc.BlockNumber = 4 * 24 * 3600
)

// rollup makes four blocks a second, and its parent misses one slot in a hundred.
type rollup struct {
	logs   []rpc.BlockNumber
	widest rpc.BlockNumber // 0 for any range
	kept   rpc.BlockNumber
	silent bool // about what it has pruned
	down   bool
	calls  int
}

func rollupTime(b rpc.BlockNumber) time.Time      { return moment(1_700_000_000 + uint64(b)/4) }
func parentBlock(b rpc.BlockNumber) deal.EVMBlock { return deal.EVMBlock(15_000_000 + b*99/4800) }

func (r *rollup) ChainID(context.Context) (uint64, error) {
	r.calls++
	if r.down {
		return 0, rpc.ErrUnreachable
	}
	return 1, nil
}

func (r *rollup) Block(_ context.Context, b rpc.BlockNumber) (rpc.Head, error) {
	r.calls++
	switch {
	case r.down:
		return rpc.Head{}, rpc.ErrUnreachable
	case b < r.kept && !r.silent:
		return rpc.Head{}, rpc.ErrPruned
	}
	return rpc.Head{Number: b, Time: rollupTime(b)}, nil
}

func (r *rollup) Logs(_ context.Context, f rpc.Filter) (logs []*types.Log, err error) {
	r.calls++
	switch {
	case r.down:
		return nil, rpc.ErrUnreachable
	case f.From > f.To || f.To > rollupHead || r.widest != 0 && f.To-f.From >= r.widest:
		return nil, errors.New("bad range")
	case f.From < r.kept && !r.silent:
		return nil, rpc.ErrPruned
	}
	for _, b := range r.logs {
		if b >= max(f.From, r.kept) && b <= f.To {
			logs = append(logs, &types.Log{BlockNumber: uint64(b)})
		}
	}
	return logs, nil
}

func (r *rollup) search() *search {
	return newSearch(r, common.Address{}, 1, rpc.Head{Number: rollupHead, Time: rollupTime(rollupHead)})
}

func TestAnEventIsFoundWithoutItsBlockNumber(t *testing.T) {
	const accepted = rollupHead - 300*perDay
	now, state := rollupTime(rollupHead), deal.State{AcceptedBlock: parentBlock(accepted), AcceptedAt: rollupTime(accepted)}
	answer := func(after time.Duration) func(rpc.BlockNumber) clue {
		return func(b rpc.BlockNumber) clue {
			return answerClue(deal.Request{AnswerBlock: parentBlock(b), Deadline: rollupTime(b).Add(time.Hour - after)}, units.Hour, now)
		}
	}
	version := func(b rpc.BlockNumber) clue {
		s := state
		s.Version.Block = parentBlock(b)
		return versionClue(s, now)
	}
	opening := func(b rpc.BlockNumber) clue {
		s := state
		s.OpenedBlock = parentBlock(b)
		return openingClue(s, now)
	}
	for name, c := range map[string]struct {
		node  rollup
		at    rpc.BlockNumber
		clue  func(rpc.BlockNumber) clue
		found bool
		calls int // at most
	}{
		"the node's own number":           {rollup{}, accepted, func(b rpc.BlockNumber) clue { return clue{block: deal.EVMBlock(b)} }, true, 1},
		"a fresh answer":                  {rollup{}, rollupHead - 9, answer(time.Minute), true, 3},
		"one where ranges are narrow":     {rollup{widest: 10}, rollupHead - 9, answer(50 * time.Minute), true, 30},
		"one on a pruned node":            {rollup{kept: rollupHead - 10_064}, rollupHead - 9, answer(time.Minute), true, 3},
		"an old one in its first second":  {rollup{}, rollupHead - 9*perDay, answer(0), true, 30},
		"an old one in its last second":   {rollup{}, rollupHead - 9*perDay, answer(time.Hour), true, 50},
		"the first version":               {rollup{}, accepted, version, true, 40},
		"a version of a month later":      {rollup{}, accepted + 30*perDay, version, true, 100},
		"an opening before a long upload": {rollup{widest: 10_000}, accepted - perDay, opening, true, 100},
		"a pruned opening":                {rollup{kept: rollupHead - 10_064}, accepted - 9, opening, false, 100},
		"a silently pruned opening":       {rollup{kept: rollupHead - 10_064, silent: true}, accepted - 9, opening, false, 150},
		"a search that would never end":   {rollup{kept: rollupHead, silent: true, widest: 10}, accepted, version, false, queriesPerEvent + 100},
	} {
		c.node.logs = []rpc.BlockNumber{c.at}
		log := check.Must(c.node.search().find(t.Context(), c.clue(c.at), func(*types.Log) bool { return true }))
		check.Equal(t, name+": whether it is found", log != nil, c.found)
		check.Equal(t, fmt.Sprintf("%s: whether %d calls are few enough", name, c.node.calls), c.node.calls <= c.calls, true)
		t.Log(name, c.node.calls)
	}
	_, err := (&rollup{down: true}).search().find(t.Context(), version(accepted), nil)
	check.Is(t, "a node that is down", err, rpc.ErrUnreachable)
}

func TestAScanGivesEveryLogThatIsKept(t *testing.T) {
	const kept = rollupHead - 123_456
	for _, node := range []*rollup{{}, {widest: 5000}, {silent: true}} {
		node.kept, node.logs = kept, []rpc.BlockNumber{kept - 1, kept, kept + widestLogRange, rollupHead}
		var seen []rpc.BlockNumber
		check.OK(node.search().scan(t.Context(), rollupHead-3*perDay, rollupHead, func(log *types.Log) (bool, error) {
			seen = append(seen, rpc.BlockNumber(log.BlockNumber))
			return false, nil
		}))
		check.Equal(t, "the logs", fmt.Sprint(seen), fmt.Sprint(node.logs[1:]))
	}
}

func TestTheStateTellsWhatAHistoryLacks(t *testing.T) {
	s := deal.State{Status: deal.Ended, AcceptedAt: moment(1), ExtensionNonce: 2, Tally: deal.Tally{Passes: 1, Misses: 1}}
	s.Challenge.Number, s.Demand.Number, s.Proofs.Call.Number, s.Proofs.Newest.Time = 2, 1, 1, moment(2)
	var whole []Event
	for _, kind := range []string{"opened", "accepted", "version", "challenge", "answer", "verdict", "challenge", "challenge-missed", "demand", "call", "proof", "extended", "notice", "ended"} {
		whole = append(whole, Event{Kind: kind})
	}
	check.Equal(t, "the gaps of a whole history", len(Missing(s, whole)), 0)
	for i, lost := range whole {
		rest := append(append([]Event{}, whole[:i]...), whole[i+1:]...)
		check.Equal(t, "the gaps without "+lost.Kind, len(Missing(s, rest)), 1)
	}
	check.Equal(t, "the gaps of a late history", fmt.Sprint(Missing(s, whole[4:])), "[{opening 1} {acceptance 1} {version 1} {challenge 1}]")
}
