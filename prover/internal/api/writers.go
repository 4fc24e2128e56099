package api

import (
	"context"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
)

// writerWait is how long a request waits for another upload to the same deal.
const writerWait = 10 * time.Second

// writers lets one upload or repair run at a time for each deal. The zero value is ready.
type writers struct {
	busy sync.Map // of each deal with a writer, a channel that closes when that is done
}

// enter waits until no other upload to the deal is in progress.
func (w *writers) enter(ctx context.Context, hash common.Hash) (done func(), err error) {
	mine, limit := make(chan struct{}), time.After(writerWait)
	for {
		other, busy := w.busy.LoadOrStore(hash, mine)
		if !busy {
			return func() {
				w.busy.Delete(hash)
				close(mine)
			}, nil
		}
		select {
		case <-other.(chan struct{}):
		case <-ctx.Done():
			return nil, ctx.Err()
		case <-limit:
			return nil, dealstore.ErrBusy
		}
	}
}
