package oracle

import (
	"context"
	"errors"
	"fmt"
	"math"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/deal"
)

const (
	widestLogRange = 100_000
	// nearby is how many blocks are cheaper to cover with one query for logs than to tell apart by their headers.
	nearby = 64
	// queriesPerEvent bounds the search for one event.
	queriesPerEvent = 400
)

// archive is the part of a node that has the past. [rpc.Node] documents the methods.
type archive interface {
	Block(context.Context, rpc.BlockNumber) (rpc.Head, error)
	Logs(context.Context, rpc.Filter) ([]*types.Log, error)
	ChainID(context.Context) (uint64, error)
}

// search looks for one deal's logs up to a head, and remembers what it learns of the node.
type search struct {
	node     archive
	contract common.Address
	deal     deal.ID
	head     rpc.Head

	width   rpc.BlockNumber // of the widest range that the node has not refused
	kept    rpc.BlockNumber // the node has said that the blocks below this are pruned
	queries int             // how many more a scan may make
	times   map[rpc.BlockNumber]time.Time
}

func newSearch(node archive, contract common.Address, id deal.ID, head rpc.Head) *search {
	return &search{
		node: node, contract: contract, deal: id, head: head,
		width: widestLogRange, queries: math.MaxInt, times: map[rpc.BlockNumber]time.Time{head.Number: head.Time},
	}
}

func (s *search) logs(ctx context.Context, from, to rpc.BlockNumber) ([]*types.Log, error) {
	s.queries--
	return s.node.Logs(ctx, rpc.Filter{Address: s.contract, From: from, To: to, Topics: []*common.Hash{nil, new(dealWord(s.deal))}})
}

// scan gives visit the logs of a range in order, until it is done. It leaves out what is
// pruned, and narrows its queries until the node takes them, since providers cap them in different ways.
func (s *search) scan(ctx context.Context, from, to rpc.BlockNumber, visit func(*types.Log) (done bool, err error)) error {
	for from = max(from, s.kept); from <= to && s.queries > 0; from = max(from, s.kept) {
		last := min(from+s.width-1, to)
		logs, err := s.logs(ctx, from, last)
		switch {
		case errors.Is(err, rpc.ErrPruned):
			s.skipPruned(ctx, from, to)
		case err != nil:
			// Some providers refuse with an HTTP status, so ask whether the node is there at all.
			if _, down := s.node.ChainID(ctx); down != nil || from == last {
				return errors.Join(down, fmt.Errorf("cannot read the events of block %d: %w", from, err))
			}
			s.width = (last - from + 1) / 2
		default:
			for _, log := range logs {
				if done, err := visit(log); done || err != nil {
					return err
				}
			}
			from = last + 1
		}
	}
	return nil
}

// skipPruned finds where pruning ends, between a block that is pruned and the end of a
// range. It asks for ranges, since reth objects only to one in which some block may match.
func (s *search) skipPruned(ctx context.Context, pruned, to rpc.BlockNumber) {
	for kept, next := to+1, to; kept-pruned > 1; next = pruned + (kept-pruned)/2 {
		if _, err := s.logs(ctx, next, min(next+s.width-1, to)); errors.Is(err, rpc.ErrPruned) {
			pruned = next
		} else {
			kept = next
		}
	}
	s.kept = pruned + 1
}

// timeOf returns a block's time, or the zero time if the node is there and does not give the block.
func (s *search) timeOf(ctx context.Context, number rpc.BlockNumber) (time.Time, error) {
	if known, ok := s.times[number]; ok {
		return known, nil
	}
	block, err := s.node.Block(ctx, number)
	if err != nil && !errors.Is(err, rpc.ErrPruned) {
		if _, down := s.node.ChainID(ctx); down != nil {
			return time.Time{}, down
		}
	}
	s.times[number] = block.Time
	return block.Time, nil
}

// around returns two nearby blocks between which the chain reached a moment. All blocks
// below the first are older than the moment, and none above the second is.
func (s *search) around(ctx context.Context, moment time.Time) (older, newer rpc.BlockNumber, err error) {
	newer = s.head.Number
	// Stepping back from the head finds a recent moment soonest.
	for step := uint64(nearby); newer-older > nearby; step = min(8*step, uint64(s.head.Number)) {
		probe := max(newer.Back(step), older+(newer-older)/2)
		at, err := s.timeOf(ctx, probe)
		if err != nil {
			return 0, 0, err
		}
		if at.Before(moment) {
			older = probe
		} else {
			newer = probe
		}
	}
	return older, newer, nil
}

// find returns a log that matches, or nil if the node shows none where the clue points.
func (s *search) find(ctx context.Context, c clue, match func(*types.Log) bool) (found *types.Log, err error) {
	s.queries = queriesPerEvent
	defer func() { s.queries = math.MaxInt }()
	visit := func(log *types.Log) (bool, error) {
		if match(log) {
			found = log
		}
		return found != nil, nil
	}
	// On most chains the contract's number is the node's. On the others, a failure here means nothing.
	if hint := rpc.BlockNumber(c.block); hint <= s.head.Number {
		logs, _ := s.logs(ctx, hint, hint)
		for _, log := range logs {
			if match(log) {
				return log, nil
			}
		}
	}
	low, high, err := s.around(ctx, c.likely)
	if err != nil {
		return nil, err
	}
	low, high = low.Back(nearby), min(high+nearby, s.head.Number)
	if err := s.scan(ctx, low, high, visit); err != nil || found != nil {
		return found, err
	}
	first, _, err := s.around(ctx, c.earliest)
	if err != nil {
		return nil, err
	}
	_, last, err := s.around(ctx, c.latest.Add(time.Second))
	for reach := rpc.BlockNumber(4 * nearby); err == nil && found == nil && (low > first || high < last); reach *= 2 {
		if high < last {
			err = s.scan(ctx, high+1, min(high+reach, last), visit)
			high += reach
		}
		if err == nil && found == nil && low > first {
			err = s.scan(ctx, max(low.Back(uint64(reach)), first), low-1, visit)
			low = low.Back(uint64(reach))
		}
	}
	return found, err
}
