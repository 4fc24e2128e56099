package rpc

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common/hexutil"
	gethrpc "github.com/ethereum/go-ethereum/rpc"

	"github.com/vespo-oracle/oracle/internal/units"
)

// Node is a [Client] that follows the chain's newest block, and so knows its time.
type Node struct {
	*Client
	Poller
	tip tip
}

// Dial returns a Node for one endpoint or several, which waits for new blocks by asking once
// every poll. It connects to each when that is first needed.
func Dial[U units.URL | units.URLs](_ context.Context, endpoints U, poll time.Duration) (*Node, error) {
	client, err := newClient(units.URLs(endpoints))
	if err != nil {
		return nil, err
	}
	return &Node{Client: client, Poller: Poller(poll)}, nil
}

// lagGrace is how long a node that shows an older head than we have seen is
// taken to be behind. After that it is believed: the chain has been reorganised.
const lagGrace = 5 * time.Second

// standInGrace is lagGrace for an endpoint other than the one that showed the higher block.
const standInGrace = 10 * time.Minute

// tip remembers the newest block known, so that a lagging node behind a load
// balancer does not take us back in time.
type tip struct {
	mu       sync.Mutex
	floor    BlockNumber // the highest block seen
	floorAt  time.Time
	latest   Head
	asked    time.Time // when the node last gave latest
	appeared time.Time // when it first did
	from     *endpoint // that gave it
	compared time.Time // when the endpoints were last compared
}

// SawBlock records that a block exists, so that no older head is believed.
func (n *Node) SawBlock(number BlockNumber) {
	t := &n.tip
	t.mu.Lock()
	defer t.mu.Unlock()
	if number >= t.floor {
		t.floor, t.floorAt = number, time.Now()
	}
}

// accept takes a head unless it looks like lag.
func (t *tip) accept(seen sighting) bool {
	t.mu.Lock()
	defer t.mu.Unlock()
	now, grace := time.Now(), lagGrace
	if t.from != nil && t.from != seen.from {
		grace = standInGrace
	}
	if seen.Number < t.floor && now.Sub(t.floorAt) < grace {
		return false
	}
	if seen.Hash != t.latest.Hash {
		t.appeared = now
	}
	t.floor, t.floorAt, t.latest, t.asked, t.from = seen.Number, now, seen.Head, now, seen.from
	return true
}

// doubts reports whether it is time to compare a head with those of the other endpoints.
func (t *tip) doubts(seen sighting, mayReturn bool) (floor BlockNumber, doubt bool) {
	t.mu.Lock()
	defer t.mu.Unlock()
	stuck := time.Since(seen.Time) > stuckAfter || seen.Hash == t.latest.Hash && time.Since(t.appeared) > stuckAfter
	since := time.Since(t.compared)
	doubt = seen.Number < t.floor || stuck && since > stuckAfter || mayReturn && since > returnAfter
	if doubt {
		t.compared = time.Now()
	}
	return t.floor, doubt
}

// Head returns the newest block: never one from before a transaction that this
// Node has seen mined.
func (n *Node) Head(ctx context.Context) (Head, error) {
	for start := time.Now(); ; {
		seen, err := n.header(ctx, gethrpc.LatestBlockNumber)
		if err != nil {
			return Head{}, err
		}
		floor, doubt := n.tip.doubts(seen, seen.from != n.endpoints[0] && n.sinceMove() > returnAfter)
		if doubt && len(n.endpoints) > 1 {
			seen = n.compare(ctx, seen, floor)
		}
		if n.tip.accept(seen) {
			return seen.Head, nil
		}
		if time.Since(start) > 2*lagGrace {
			return Head{}, unreachable(seen.from.describe(fmt.Sprintf("it is at block %d, and the chain has reached %d", seen.Number, floor)))
		}
		if err := n.Pause(ctx); err != nil {
			return Head{}, err
		}
	}
}

// RecentHead is Head for callers that poll side by side: they share replies.
func (n *Node) RecentHead(ctx context.Context) (Head, error) {
	n.tip.mu.Lock()
	head, fresh := n.tip.latest, time.Since(n.tip.asked) < time.Duration(n.Poller)/2 && n.tip.latest.Number >= n.tip.floor
	n.tip.mu.Unlock()
	if fresh {
		return head, nil
	}
	return n.Head(ctx)
}

// View is [Client.View], for which a node that lacks the newest state is only behind.
func (n *Node) View(ctx context.Context, call Call, at BlockNumber) (hexutil.Bytes, error) {
	output, err := n.Client.View(ctx, call, at)
	n.tip.mu.Lock()
	newest := n.tip.latest.Number
	n.tip.mu.Unlock()
	if errors.Is(err, ErrPruned) && at == newest {
		err = n.Unreachable(err)
	}
	return output, err
}

// Now estimates the chain's time from its newest block, whatever this machine's
// clock says. It is too early, if anything, so no open deadline looks past.
func (n *Node) Now() time.Time {
	n.tip.mu.Lock()
	defer n.tip.mu.Unlock()
	return n.tip.latest.Time.Add(time.Since(n.tip.appeared))
}

// Soon estimates the next block's time. It differs from Now on a chain that
// mines on demand and has been idle.
func (n *Node) Soon() time.Time {
	if wall := time.Now(); wall.After(n.Now()) {
		return wall
	}
	return n.Now()
}

// Final returns the newest block that cannot be undone: the one depth blocks
// down, or with a depth of 0 the one that the node calls finalized.
func (n *Node) Final(ctx context.Context, depth uint32) (BlockNumber, error) {
	if depth > 0 {
		head, err := n.RecentHead(ctx)
		return head.Number.Back(uint64(depth)), err
	}
	head, err := n.header(ctx, gethrpc.FinalizedBlockNumber)
	if err != nil {
		return 0, fmt.Errorf("cannot read the finalized block: %w; if this chain has none, set finality_depth", err)
	}
	return head.Number, nil
}

// Fees is the going price of a unit of gas.
type Fees struct{ Base, Tip units.Amount }

// Fees returns the going price.
func (n *Node) Fees(ctx context.Context) (Fees, error) {
	head, err := n.RecentHead(ctx)
	if err != nil {
		return Fees{}, err
	}
	tip, err := request[hexutil.Big](ctx, n.Client, "eth_maxPriorityFeePerGas")
	if err != nil && ctx.Err() == nil { // the method is not in every node
		price, err := read[hexutil.Big](ctx, n.Client, "eth_gasPrice")
		return Fees{head.BaseFee, units.Wei(price.ToInt()).Minus(head.BaseFee)}, err
	}
	return Fees{head.BaseFee, units.Wei(tip.ToInt())}, err
}

// GasPrice returns what a unit of gas costs at present, tip included.
func (n *Node) GasPrice(ctx context.Context) (units.Amount, error) {
	fees, err := n.Fees(ctx)
	return fees.Base.Plus(fees.Tip), err
}
