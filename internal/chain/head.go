package chain

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/rpc"

	"github.com/vespo-oracle/oracle/internal/units"
)

// BlockNumber is the height of a block of the chain.
type BlockNumber uint64

// MarshalText writes the number as JSON-RPC takes it.
func (b BlockNumber) MarshalText() ([]byte, error) { return hexutil.Uint64(b).MarshalText() }

// Back returns the block that is depth blocks earlier, or the first one.
func (b BlockNumber) Back(depth uint64) BlockNumber { return b - min(b, BlockNumber(depth)) }

// Head is what we need of a block's header.
type Head struct {
	Number  BlockNumber
	Hash    common.Hash
	Time    time.Time
	BaseFee units.Amount
}

// lagGrace is how long a node that shows an older head than we have seen is
// taken to be behind. After that it is believed: the chain has been reorganised.
const lagGrace = 5 * time.Second

// tip remembers the newest block known, so that a lagging node behind a load
// balancer does not take us back in time.
type tip struct {
	mu       sync.Mutex
	floor    BlockNumber // the highest block seen
	floorAt  time.Time
	latest   Head
	asked    time.Time // when the node last gave latest
	appeared time.Time // when it first did
}

// sawBlock records that a block exists.
func (t *tip) sawBlock(number BlockNumber) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if number >= t.floor {
		t.floor, t.floorAt = number, time.Now()
	}
}

// accept takes a head unless it looks like lag.
func (t *tip) accept(head Head) bool {
	t.mu.Lock()
	defer t.mu.Unlock()
	now := time.Now()
	if head.Number < t.floor && now.Sub(t.floorAt) < lagGrace {
		return false
	}
	if head.Hash != t.latest.Hash {
		t.appeared = now
	}
	t.floor, t.floorAt, t.latest, t.asked = head.Number, now, head, now
	return true
}

// Head returns the newest block: never one from before a transaction that this
// Node has seen mined.
func (n *Node) Head(ctx context.Context) (Head, error) {
	for {
		head, err := n.header(ctx, rpc.LatestBlockNumber)
		if err != nil || n.tip.accept(head) {
			return head, err
		}
		if err := n.Pause(ctx); err != nil {
			return Head{}, err
		}
	}
}

// recentHead is Head for callers that poll side by side: they share replies.
func (n *Node) recentHead(ctx context.Context) (Head, error) {
	n.tip.mu.Lock()
	head, fresh := n.tip.latest, time.Since(n.tip.asked) < n.poll/2 && n.tip.latest.Number >= n.tip.floor
	n.tip.mu.Unlock()
	if fresh {
		return head, nil
	}
	return n.Head(ctx)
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
		head, err := n.recentHead(ctx)
		return head.Number.Back(uint64(depth)), err
	}
	head, err := n.header(ctx, rpc.FinalizedBlockNumber)
	if err != nil {
		return 0, fmt.Errorf("cannot read the finalized block: %w; if this chain has none, set finality_depth", err)
	}
	return head.Number, nil
}

// Block returns the header at a height.
func (n *Node) Block(ctx context.Context, number BlockNumber) (Head, error) {
	return n.header(ctx, rpc.BlockNumber(number))
}

// header decodes only four fields, since chains differ in the others.
func (n *Node) header(ctx context.Context, number rpc.BlockNumber) (Head, error) {
	raw, err := read[*struct {
		Number  hexutil.Uint64 `json:"number"`
		Hash    common.Hash    `json:"hash"`
		Time    hexutil.Uint64 `json:"timestamp"`
		BaseFee *hexutil.Big   `json:"baseFeePerGas"`
	}](ctx, n, "eth_getBlockByNumber", number, false)
	if err != nil {
		return Head{}, err
	}
	if raw == nil || raw.Hash == (common.Hash{}) {
		return Head{}, n.unreachable(errors.New("it does not have block " + number.String()))
	}
	return Head{BlockNumber(raw.Number), raw.Hash, time.Unix(int64(raw.Time), 0), units.Wei(raw.BaseFee.ToInt())}, nil
}

// ChainID asks which chain the endpoint serves.
func (n *Node) ChainID(ctx context.Context) (uint64, error) {
	id, err := read[hexutil.Uint64](ctx, n, "eth_chainId")
	return uint64(id), err
}

// Balance returns what an account holds.
func (n *Node) Balance(ctx context.Context, account common.Address) (units.Amount, error) {
	wei, err := read[hexutil.Big](ctx, n, "eth_getBalance", account, "latest")
	return units.Wei(wei.ToInt()), err
}

// GasPrice returns what a unit of gas costs at present, tip included.
func (n *Node) GasPrice(ctx context.Context) (units.Amount, error) {
	market, err := n.market(ctx)
	return market.base.Plus(market.tip), err
}
