package rpc

import (
	"context"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common/hexutil"
	gethrpc "github.com/ethereum/go-ethereum/rpc"
)

const (
	// stuckAfter is the age of a node's newest block from which the others are asked for theirs.
	stuckAfter = 20 * time.Second
	// returnAfter is how often the endpoints before the one in use get another chance.
	returnAfter = 2 * time.Minute
	// glanceTimeout bounds a call whose answer we can do without.
	glanceTimeout = 3 * time.Second
)

// sighting is an endpoint's newest block.
type sighting struct {
	Head
	from *endpoint
}

// nearly reports whether s is no further behind best than two working nodes can be.
func (s sighting) nearly(best sighting) bool {
	const fewBlocks, moment = 20, 5 * time.Second
	behind := best.Number.Back(uint64(s.Number))
	return behind == 0 || time.Since(s.Time) < stuckAfter && (behind == 1 || behind <= fewBlocks && best.Time.Sub(s.Time) <= moment)
}

// atEach calls look for all endpoints at once.
func (r *roster) atEach(ctx context.Context, look func(ctx context.Context, place int, e *endpoint)) {
	ctx, cancel := context.WithTimeout(ctx, glanceTimeout)
	defer cancel()
	var looks sync.WaitGroup
	for place, e := range r.endpoints {
		looks.Go(func() { look(ctx, place, e) })
	}
	looks.Wait()
}

// compare asks the other endpoints for their newest blocks. It moves to the first
// endpoint that is up with the best and has the block at floor, and returns its sighting.
func (r *roster) compare(ctx context.Context, ours sighting, floor BlockNumber) sighting {
	seen := make([]sighting, len(r.endpoints))
	r.atEach(ctx, func(ctx context.Context, place int, e *endpoint) {
		var raw header
		if e == ours.from {
			seen[place] = ours
		} else if r.try(ctx, e, raw.question(gethrpc.LatestBlockNumber)) == nil {
			seen[place] = sighting{raw.head(), e}
		}
	})
	best := ours
	for _, s := range seen {
		if s.Number > best.Number {
			best = s
		}
	}
	at := slices.IndexFunc(seen, func(s sighting) bool { return s.from != nil && s.Number >= min(floor, best.Number) && s.nearly(best) })
	why := "it works again"
	if at > slices.Index(r.endpoints, ours.from) {
		why = fmt.Sprintf("that one is at block %d, and this one at %d", ours.Number, seen[at].Number)
	}
	r.move(ours.from, seen[at].from, why)
	return seen[at]
}

// ChainID asks which chain the endpoints serve. Unless one has been named, all that answer must agree.
func (c *Client) ChainID(ctx context.Context) (uint64, error) {
	named := c.wanted(0) != 0
	id, err := read[hexutil.Uint64](ctx, c, "eth_chainId")
	if err != nil || named || len(c.endpoints) == 1 {
		return uint64(id), err
	}
	others := make([]hexutil.Uint64, len(c.endpoints))
	c.atEach(ctx, func(ctx context.Context, place int, e *endpoint) {
		_ = e.call(ctx, newQuestion(&others[place], "eth_chainId")) // one that is down is checked when it is needed
	})
	if at := slices.IndexFunc(others, func(other hexutil.Uint64) bool { return other != 0 && other != id }); at >= 0 {
		return 0, fmt.Errorf("%s serves chain %d, and %s chain %d; name only one chain's nodes in rpc", c.URL(), id, c.endpoints[at].url, others[at])
	}
	return uint64(id), nil
}
