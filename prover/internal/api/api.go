// Package api is the prover's side of package wire: it authenticates an owner's
// requests, takes uploads, and serves data.
package api

import (
	"context"
	"log/slog"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"golang.org/x/time/rate"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wallet"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
	"github.com/vespo-oracle/oracle/prover/internal/intake"
)

// API serves owners. Set its fields, and then call Routes.
type API struct {
	Domain        deal.Domain
	Wallet        *wallet.Wallet
	Confirmations uint16
	FinalityDepth uint32        // as for [rpc.Node.Final]
	Uploads       int           // at once
	Idle          time.Duration // for which a transfer may make no progress

	Store     *dealstore.Store
	Chain     Chain
	Clock     Clock
	States    States
	Desk      Desk
	Scrubber  Scrubber
	Blocklist Blocklist
	// Stored is called when a version has been stored, with whether it is its deal's first.
	Stored func(ctx context.Context, first bool)
	// Expect is called for each request that an owner has signed, since a transaction often follows.
	Expect func()
	// Freshen is called before a reply that rests on the wallet's balance or on gas prices.
	Freshen func(context.Context)
	// Answer works out the answer to an audit off the chain.
	Answer  func(context.Context, deal.State, *dealstore.Deal, deal.Sequence, dpor.Point) (dpor.Answer, error)
	Replier Replier
	Log     *slog.Logger

	life    context.Context // of the work that outlives its request
	running sync.WaitGroup  // counts that work
	streams intake.Streams
	scrubs  errands[wire.Scrub]
	answers errands[wire.Answer]
	writers writers
	bulk    bulkReplies
	audits  auditTurns
	uploads chan struct{} // a place for each upload in progress
	lookups *rate.Limiter
}

// Chain is what the API asks the chain itself, where the last reading will not do.
type Chain interface {
	finality
	Number(context.Context, common.Hash) (deal.ID, error)
	Deal(context.Context, deal.ID) (deal.State, error)
	ConfirmedDeal(context.Context, deal.ID) (deal.State, error)
	Balance(context.Context, common.Address) (units.Amount, error)
}

// Clock is the chain's time. [rpc.Node] documents the methods.
type Clock interface {
	Now() time.Time
	Until(context.Context, func() (done bool, err error)) error
}

// States is the last reading of the chain. Package tracker documents the methods.
type States interface {
	State(common.Hash) deal.State
	Add(deal.State)
}

// Desk decides on deals. Package admission documents the methods.
type Desk interface {
	Offer() wire.Offer
	OfferTo(common.Address) wire.Offer
	Admit(state deal.State, balance units.Amount) (release func(), err error)
	Quote(deal.State, wire.ExtensionRequest) (wire.Quote, error)
}

// Scrubber checks and heals deals. Package scrub documents the methods.
type Scrubber interface {
	Last(common.Hash) wire.Scrub
	Scrub(ctx context.Context, hash common.Hash, notBefore time.Time) (wire.Scrub, error)
	ScrubNow(context.Context, common.Hash) (wire.Scrub, error)
}
