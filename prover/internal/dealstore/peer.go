package dealstore

import (
	"context"
	"errors"
	"time"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/storage/unixfs"
)

const (
	// peerTimeout lets a gateway ask for a pause of a minute, as public ones do.
	peerTimeout = 75 * time.Second
	// peerPatience is how long a peer may give nothing before a scrub stops asking it.
	peerPatience = 2 * peerTimeout
	// peerFailures is how many blocks in a row a peer may lack before a scrub stops asking it.
	peerFailures = 8
)

// peer is a source for healing, which one scrub asks until it has proved useless.
type peer struct {
	getter   unixfs.Getter
	failures int           // in a row
	wasted   time.Duration // on those
}

var errUseless = errors.New("the peer is no longer asked")

func (p *peer) ReadBlock(ctx context.Context, c cid.Cid) (blocks.Block, error) {
	if p.failures == peerFailures || p.wasted >= peerPatience {
		return nil, errUseless
	}
	ctx, cancel := context.WithTimeout(ctx, peerTimeout)
	defer cancel()
	start := time.Now()
	block, err := p.getter.ReadBlock(ctx, c)
	if err != nil {
		p.failures, p.wasted = p.failures+1, p.wasted+time.Since(start)
		return nil, err
	}
	p.failures, p.wasted = 0, 0
	return block, nil
}

// anyOf reads a block from the first source that has it.
type anyOf []unixfs.Getter

func (sources anyOf) ReadBlock(ctx context.Context, c cid.Cid) (block blocks.Block, err error) {
	for _, source := range sources {
		if block, err = source.ReadBlock(ctx, c); err == nil {
			break
		}
	}
	return block, err
}
