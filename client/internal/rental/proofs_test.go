package rental

import (
	"math"
	"math/big"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/ownertest"
	"github.com/vespo-oracle/oracle/client/internal/shard"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/chain/txmgr"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// offerProofs makes an offer whose rent is for proofs alone: one gwei a second at the default period.
func offerProofs(w *ownertest.World) {
	w.Offer.FreeCapacity, w.Offer.MaxBlocks, w.Offer.MaxDuration, w.Offer.Speed = 1<<30, 1<<20, 1<<30, wire.Speed{BytesPerSecond: 1 << 30, ColumnsPerSecond: 1000}
	w.Offer.Addendum = &wire.AddendumOffer{SetupFee: units.Gwei(395_200), ProverNotice: 86_400, MinProofPeriod: 3600, ProofPrice: units.Gwei(604_800)}
}

func proposal(w *ownertest.World, r Renter, options Options) (oracle.Proposal, error) {
	options.BlockSize, options.Duration = ownertest.BlockSize, 30*units.Day
	if err := options.Validate(); err != nil {
		return oracle.Proposal{}, err
	}
	content := volume.Order{Content: shard.Change{Size: 1}}
	q, err := order{r, content, options}.propose(w.T.Context(), Prover{URL: r.Config.ProverURL})
	if err == nil {
		err = order{r, content, options}.agree(w.T.Context(), []quote{q})
	}
	return q.Proposal, err
}

func TestWhichProofsANewDealGets(t *testing.T) {
	asIs := func(*contract) {}
	oldContract := func(c *contract) { c.released = true }
	oldProver := func(c *contract) { c.Offer.Addendum = nil }
	busy := func(c *contract) { c.Offer.Addendum.ProofLoad = 1 }
	slow := func(c *contract) { c.Offer.Addendum.MinProofPeriod = 10 * 86_400 }
	daily := Options{ProofEvery: units.Day}
	for name, c := range map[string]struct {
		set      func(*contract)
		options  Options
		period   units.Duration
		addendum bool
		says     string
		refusal  string
	}{
		"by default":              {asIs, Options{}, 7 * units.Day, true, "0.001 ETH as a setup fee", ""},
		"as asked":                {asIs, daily, units.Day, true, "The prover may leave with 1d of notice", ""},
		"none, as asked":          {asIs, Options{NoProofs: true}, 0, true, "0.0003952 ETH as a setup fee", ""},
		"the prover's least":      {slow, Options{}, 10 * units.Day, true, "every 10d", ""},
		"on an old contract":      {oldContract, Options{}, 0, false, "without proofs, which only your own audits check: the contract", ""},
		"with an old prover":      {oldProver, Options{}, 0, false, "the prover offers no proofs", ""},
		"with a busy prover":      {busy, Options{}, 0, true, "has no time", ""},
		"insisting, too often":    {slow, daily, 0, false, "", "at most once in 10d"},
		"insisting, old contract": {oldContract, daily, 0, false, "", "the contract takes no proofs"},
		"insisting, old prover":   {oldProver, daily, 0, false, "", "the prover offers no proofs"},
		"insisting, busy prover":  {busy, daily, 0, false, "", "has no time"},
		"both ways":               {asIs, Options{ProofEvery: units.Day, NoProofs: true}, 0, false, "", "leave out"},
		"part of a second":        {asIs, Options{ProofEvery: units.Second / 2}, 0, false, "", "whole seconds"},
		"past 32 bits":            {asIs, Options{ProofEvery: (math.MaxUint32 + 1) * units.Second}, 0, false, "", "136 years"},
	} {
		ownertest.Run(t, name, func(w *ownertest.World) {
			r, chain := newRenter(w)
			offerProofs(w)
			c.set(chain)
			said := w.Listen(nil)
			p, err := proposal(w, r, c.options)
			check.Says(w.T, "the proposal", err, c.refusal)
			check.Equal(w.T, "whether the owner was asked", said.Len() > 0, c.refusal == "")
			w.Mentions(said, c.says)
			if err == nil {
				check.Equal(w.T, "the period", p.Terms.Addendum.ProofPeriod, c.period)
				check.Equal(w.T, "the addendum", p.Terms.Addendum.Agreed, c.addendum)
				check.Equal(w.T, "whether there is a key", p.Terms.Addendum.KeyHash != common.Hash{}, c.period > 0)
				check.Is(w.T, "the prover's own check", w.Offer.Check(p.Terms, time.Now()), nil)
			}
		})
	}
}

func TestAnOfferCannotHideACost(t *testing.T) {
	total := units.Gwei(2_592_000 + 1_000_000)
	for name, c := range map[string]struct {
		spoil   func(*Renter, *contract)
		refusal string
	}{
		"rent and setup fee at the limit": {func(*Renter, *contract) {}, ""},
		"above it":                        {func(_ *Renter, c *contract) { c.Offer.Addendum.SetupFee = units.Gwei(395_201) }, "spend_limit"},
		"money for the rent alone":        {func(_ *Renter, c *contract) { c.balance = total.Minus(units.Gwei(1)) }, txmgr.ErrFunds.Error()},
		"a fee that the proof raises":     {func(r *Renter, _ *contract) { r.Config.FeeLimit = units.Gwei(604_799) }, "fee_limit"},
		"a stake that wraps to nothing": {func(_ *Renter, c *contract) {
			c.Offer.CollateralPerGiB = units.Wei(new(big.Int).Lsh(big.NewInt(1), 255))
		}, "too large"},
		"a prover that cannot take it": {func(_ *Renter, c *contract) { c.Offer.Unavailable = "its wallet is empty" }, "its wallet is empty"},
		"an endless window":            {func(_ *Renter, c *contract) { c.Offer.DemandWindow = math.MaxUint32 }, "to answer a demand"},
	} {
		ownertest.Run(t, name, func(w *ownertest.World) {
			r, chain := newRenter(w)
			offerProofs(w)
			r.Config.SpendLimit = total
			c.spoil(&r, chain)
			_, err := proposal(w, r, Options{})
			check.Says(w.T, "the proposal", err, c.refusal)
		})
	}
}

const (
	overdue  = 9 * units.Day
	lapsed   = 22 * units.Day
	longOver = 32 * units.Day
)

func TestClosingAProvenDeal(t *testing.T) {
	for name, c := range map[string]struct {
		silence units.Duration
		answer  error
		sent    string
		says    string
	}{
		"that is overdue takes notice":     {overdue, nil, "notice", "after 1d of notice"},
		"that has lapsed takes none":       {lapsed, nil, "settle", "will then delete"},
		"but it does take consent":         {lapsed, errDeclined, "", "will then delete"},
		"whose term is over needs neither": {longOver, errDeclined, "settle", ""},
	} {
		ownertest.Run(t, name, func(w *ownertest.World) {
			r, chain := newRenter(w)
			w.MakeProven()
			time.Sleep(c.silence.Std())
			said := w.Listen(c.answer)
			closed, err := r.Close(w.T.Context(), w.State.ID)
			check.Equal(w.T, "whether it was stopped", err != nil, c.sent == "")
			chain.did(c.sent)
			w.Mentions(said, c.says)
			if c.sent == "notice" {
				check.Equal(w.T, "the end, which counts on the last proof", closed.End, w.State.ClosesAt.UTC())
			}
		})
	}
	ownertest.Run(t, "waits briefly for the last proof", func(w *ownertest.World) {
		r, chain := newRenter(w)
		w.MakeProven()
		w.State.Terms.NoticePeriod = 5 * units.Second
		start := time.Now()
		closed := check.Must(r.Close(w.T.Context(), w.State.ID))
		chain.did("notice")
		check.Equal(w.T, "the wait", time.Since(start), 21*time.Second)
		check.Equal(w.T, "the end without that proof", closed.End, w.State.SettleableAt.UTC())
	})
}

func TestWithdrawEndsOnlyADealWhoseTermIsOver(t *testing.T) {
	for silence, want := range map[units.Duration]struct{ sent, says string }{
		overdue: {"withdraw", ""}, lapsed: {"withdraw", "Run close 1"}, longOver: {"settle, withdraw", "has not proved deal 1"},
	} {
		ownertest.Run(t, silence.String(), func(w *ownertest.World) {
			r, chain := newRenter(w)
			w.MakeProven()
			time.Sleep(silence.Std())
			said := w.Listen(nil)
			check.Must(r.Withdraw(w.T.Context(), common.Address{}))
			chain.did(want.sent)
			w.Mentions(said, want.says)
		})
	}
}
