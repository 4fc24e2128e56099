package duties

import (
	"context"
	"fmt"
	"log/slog"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/prover/internal/perdeal"
	"github.com/vespo-oracle/oracle/prover/internal/problems"
)

// Lifecycle starts and ends deals, and frees their data when that is safe and
// its time is over.
type Lifecycle struct {
	Chain interface {
		stages
		finality
	}
	// FinalityDepth is as for [rpc.Node.Final].
	FinalityDepth uint32
	// KeptUntil says until when an ended deal's data is kept.
	KeptUntil func(deal.State) time.Time
	// Free deletes a deal's data.
	Free     func(context.Context, common.Hash) error
	Problems *problems.Set
	Log      *slog.Logger

	agreed perdeal.Map[agreed]

	mu        sync.Mutex
	evicted   []common.Hash
	evictedAt time.Time
}

// evictionPause lets the room that one eviction makes show before the next is decided.
const evictionPause = 5 * time.Second

// Evict has the ended deals that choose names freed before their time.
func (l *Lifecycle) Evict(choose func() []common.Hash) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if len(l.evicted) == 0 || time.Since(l.evictedAt) >= evictionPause {
		l.evicted, l.evictedAt = choose(), time.Now()
	}
}

// keeps reports whether an ended deal's data is still to be kept.
func (l *Lifecycle) keeps(s deal.State, now time.Time) bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	return now.Before(l.KeptUntil(s)) && !slices.Contains(l.evicted, s.Hash)
}

type stages interface {
	Accept(context.Context, deal.State, deal.SignedVersion) (rpc.Receipt, error)
	AddCollateral(context.Context, deal.State) (rpc.Receipt, error)
	Settle(context.Context, deal.ID) (rpc.Receipt, error)
	Deal(context.Context, deal.ID) (deal.State, error)
	Number(context.Context, common.Hash) (deal.ID, error)
}

type finality interface {
	Final(ctx context.Context, depth uint32) (rpc.BlockNumber, error)
	Block(context.Context, rpc.BlockNumber) (rpc.Head, error)
	Deals(context.Context, rpc.BlockNumber, []deal.ID) ([]deal.State, error)
}

func (l *Lifecycle) accept(ctx context.Context, d Deal) error {
	if l.Problems.StoreFailing() { // no collateral is staked on data that is out of reach
		return errLater
	}
	version := d.Record().Version
	receipt, err := l.Chain.Accept(ctx, d.State, version)
	if err == nil {
		l.Log.Info("accepted a deal", "deal", d.ID, "cid", version.CID, "size", version.Size, "collateral", d.Terms.Collateral.String(), "gas", receipt.Gas)
	}
	return err
}

func (l *Lifecycle) addCollateral(ctx context.Context, d Deal) error {
	receipt, err := l.Chain.AddCollateral(ctx, d.State)
	if err == nil {
		l.Log.Info("added collateral for more capacity", "deal", d.ID, "amount", d.CollateralDue.String(), "gas", receipt.Gas)
	}
	return err
}

func (l *Lifecycle) settle(ctx context.Context, d Deal) error {
	receipt, err := l.Chain.Settle(ctx, d.ID)
	if err == nil {
		l.Log.Info("settled a deal", "deal", d.ID, "gas", receipt.Gas)
	}
	return err
}

// finalBlock returns the newest block that no reorg can undo.
func (l *Lifecycle) finalBlock(ctx context.Context) (rpc.Head, error) {
	number, err := l.Chain.Final(ctx, l.FinalityDepth)
	if err != nil {
		return rpc.Head{}, err
	}
	return l.Chain.Block(ctx, number)
}

// free drops a deal that has ended, or a proposal that has expired, once no reorg can
// bring it to life. It goes by times, since the contract's block numbers need not be the node's.
func (l *Lifecycle) free(ctx context.Context, d Deal) error {
	final, err := l.finalBlock(ctx)
	if err != nil {
		return err
	}
	if !d.Expired(final.Time) && !l.endedBy(ctx, d.State, final) {
		return errLater
	}
	// Read again: what we saw may have been undone before that block became final.
	now, err := l.Chain.Deal(ctx, d.ID)
	if err != nil {
		return err
	}
	if now.Hash != d.Hash || now.Status != d.Status || !now.EndedAt.Equal(d.EndedAt) { // if it has ended anew, its time has begun anew
		return errLater
	}
	if now.Status == deal.Proposed {
		return l.drop(ctx, d, deal.NeverAccepted.String())
	}
	return l.drop(ctx, d, now.EndReason.String())
}

// endedBy reports whether a deal's end is in a block or before it. Several blocks can have the
// end's second, and then only the block's state tells. A node without that state costs a wait.
func (l *Lifecycle) endedBy(ctx context.Context, s deal.State, block rpc.Head) bool {
	if s.Status != deal.Ended || !block.Time.Equal(s.EndedAt) {
		return s.Status == deal.Ended && block.Time.After(s.EndedAt)
	}
	then, err := l.Chain.Deals(ctx, block.Number, []deal.ID{s.ID})
	return err == nil && then[0].Of(s.Hash).Status == deal.Ended
}

func (l *Lifecycle) drop(ctx context.Context, d Deal, why string) error {
	if err := l.Free(ctx, d.Hash); err != nil {
		return err
	}
	l.Problems.Forget(d.ID)
	l.Log.Info("freed an ended deal's blocks", "deal", d.ID, "reason", why)
	return nil
}

// locate finds a deal whose number a reorg has changed. One that is not on the
// chain at all is kept until its term is over in a final block, since the node
// may only be behind, or the opening may be mined again.
func (l *Lifecycle) locate(ctx context.Context, d Deal) error {
	id, err := l.Chain.Number(ctx, d.Hash)
	if err != nil {
		return err
	}
	if id != 0 {
		l.Problems.Forget(d.ID)
		l.Log.Info("a deal is back on the chain", "deal", id, "was", d.ID)
		return d.Renumber(ctx, id)
	}
	final, err := l.finalBlock(ctx)
	if err != nil {
		return err
	}
	if end := d.Record().End; final.Time.Before(end) {
		return fmt.Errorf("the deal is not on the chain; the node may be behind, so its blocks stay until %s", units.Date(end))
	}
	return l.drop(ctx, d, "not on the chain")
}
