package audit

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/ownertest"
	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// calls is the contract's part in proofs.
type calls struct {
	proves  bool
	sent    []string
	reorged bool // the newest state never gets its confirmations
}

var errDeclined = errors.New("declined")

func provenContract(w *ownertest.World, proves bool) *contract {
	w.MakeProven()
	c := newContract(w, nil)
	c.proves = proves
	return c
}

func (c *contract) did(want string) {
	c.T.Helper()
	check.Equal(c.T, "transactions", strings.Join(c.sent, ", "), want)
}

func (c *contract) openCall(version deal.Sequence) {
	p := &c.State.Proofs
	p.Call.Request = deal.Request{Status: deal.Open, Number: p.Call.Number + 1, Sequence: version, Deadline: time.Now().Add(time.Minute)}
	p.NextCallAt, c.State.Version.Sequence = time.Now().Add(c.State.Terms.MinInterval.Std()), version
}

// ConfirmedDeal is when the prover gets to answer.
func (c *contract) ConfirmedDeal(context.Context, deal.ID) (deal.State, error) {
	before, p := c.State, &c.State.Proofs
	if c.proves && p.Call.Status == deal.Open {
		p.Call.Status, p.Newest = deal.Answered, deal.Check{Sequence: p.Call.Sequence, Time: time.Now()}
	}
	if c.reorged {
		c.State, c.proves = before, false
	}
	return before, nil
}

func (c *contract) CallForProof(_ context.Context, _ deal.State, v deal.SignedVersion) (rpc.Receipt, error) {
	check.Equal(c.T, "whether the call is too soon", time.Now().Before(c.State.Proofs.NextCallAt), false)
	c.sent = append(c.sent, fmt.Sprint("call ", v.Sequence))
	c.openCall(v.Sequence)
	return rpc.Receipt{Gas: 100}, nil
}

func (*contract) CallAnswer(context.Context, deal.State) (common.Hash, error) {
	return common.Hash{}, nil
}

func (c *contract) ExpireCall(context.Context, deal.State) (rpc.Receipt, error) {
	check.Equal(c.T, "whether the call is overdue", time.Now().After(c.State.Proofs.Call.Deadline), true)
	c.sent = append(c.sent, "expire")
	c.State.Proofs.Call.Status, c.State.Status, c.State.EndReason = deal.Missed, deal.Ended, deal.CallMissed
	return rpc.Receipt{Gas: 3}, nil
}

func (c *contract) Settle(context.Context, deal.ID) (rpc.Receipt, error) {
	c.sent = append(c.sent, "settle")
	c.State.Status, c.State.EndReason = deal.Ended, deal.ProofsMissed
	return rpc.Receipt{}, nil
}

func TestProve(t *testing.T) {
	for name, c := range map[string]struct {
		set     func(*contract)
		sent    string
		outcome string
		gas     uint64
		refusal string
	}{
		"with the data":                {func(*contract) {}, "call 10", "proved", 120, ""},
		"without it":                   {func(c *contract) { c.proves = false }, "call 10, expire", "missed", 103, ""},
		"with a proof that is reorged": {func(c *contract) { c.reorged = true }, "call 10, expire", "missed", 103, ""},
		"after a write":                {func(c *contract) { c.Write(11) }, "call 11", "proved", 120, ""},
		"with a call open":             {func(c *contract) { c.openCall(10) }, "", "proved", 20, ""},
		"with one of an older version": {func(c *contract) { c.openCall(10); c.Write(11) }, "call 11", "proved", 120, ""},
		"with a call that was missed": {func(c *contract) {
			c.State.Proofs.Call.Status, c.State.Status, c.State.EndReason = deal.Missed, deal.Ended, deal.CallMissed
		}, "", "missed", 0, ""},
		"just before its turn":     {func(c *contract) { c.State.Proofs.NextCallAt = time.Now().Add(10 * time.Second) }, "call 10", "proved", 120, ""},
		"long before its turn":     {func(c *contract) { c.State.Proofs.NextCallAt = time.Now().Add(time.Hour) }, "", "", 0, "too soon"},
		"without consent":          {func(c *contract) { c.Listen(errDeclined) }, "", "", 0, "declined"},
		"on a deal without proofs": {func(c *contract) { c.State.Terms.Addendum.ProofPeriod = 0 }, "", "", 0, "has no proofs"},
		"on a deal that has ended": {func(c *contract) { c.State.Status, c.State.EndReason = deal.Ended, deal.TermOver }, "", "", 0, "not active"},
	} {
		ownertest.Run(t, name, func(w *ownertest.World) {
			chain := provenContract(w, true)
			c.set(chain)
			result, err := Prove(w.T.Context(), w.View(), chain)
			check.Says(w.T, "the call", err, c.refusal)
			chain.did(c.sent)
			check.Equal(w.T, "whether it is proved", !result.ProvenAt.IsZero(), c.outcome == "proved")
			check.Equal(w.T, "whether there is a payout", result.Payout != nil, c.outcome == "missed")
			check.Equal(w.T, "gas", result.Gas, c.gas)
		})
	}
}

func TestADisputeOfAProvenDeal(t *testing.T) {
	call, demand := most(1, gas.Call), most(1, gas.Demand)
	enough := units.Gwei(1000).Plus(most(2, gas.Demand))
	provedLately := func(c *contract) {
		c.State.Terms.MinInterval = units.Hour
		c.openCall(10)
		c.State.Proofs.Call.Status, c.State.Proofs.Newest = deal.Answered, deal.Check{Sequence: 10, Time: time.Now()}
	}
	lapse := func(*contract) { time.Sleep(22 * units.Day.Std()) }
	for name, c := range map[string]struct {
		set     func(*contract)
		budget  units.Amount
		sent    string
		demands int
		ending  deal.EndReason
		says    string
		err     error
	}{
		"lost data gets no demand":         {func(c *contract) { c.proves = false }, enough, "call 10, expire", 0, deal.CallMissed, "a fee of 1000 gwei", nil},
		"withheld data gets what is left":  {func(*contract) {}, enough, "call 10", 2, deal.NotEnded, "Up to 2 demands", nil},
		"a budget below the call":          {func(*contract) {}, call.Minus(units.Gwei(1)), "", 0, deal.NotEnded, "", fault.ErrProver},
		"no consent":                       {func(c *contract) { c.Listen(errDeclined) }, enough, "", 0, deal.NotEnded, "", errDeclined},
		"an open call is not paid again":   {func(c *contract) { c.openCall(10) }, demand, "", 1, deal.NotEnded, "", nil},
		"nor is a recent one":              {provedLately, demand, "", 1, deal.NotEnded, "", nil},
		"unless a write came after it":     {func(c *contract) { provedLately(c); c.Write(11) }, enough, "call 11", 2, deal.NotEnded, "allow the next call", nil},
		"nor one that could leave no time": {func(c *contract) { c.State.ClosesAt = time.Now().Add(c.State.Terms.DemandWindow.Std()) }, demand, "", 1, deal.NotEnded, "", nil},
		"a lapsed deal is settled":         {lapse, enough, "settle", 0, deal.ProofsMissed, "delete the data at once", nil},
		"but not without a budget":         {lapse, units.Amount{}, "", 0, deal.NotEnded, "", fault.ErrProver},
		"nor without consent":              {func(c *contract) { lapse(c); c.Listen(errDeclined) }, enough, "", 0, deal.NotEnded, "", errDeclined},
	} {
		ownertest.Run(t, name, func(w *ownertest.World) {
			chain, said := provenContract(w, true), w.Listen(nil)
			c.set(chain)
			result, err := Dispute(w.T.Context(), w.View(), chain, DisputeOptions{9, c.budget})
			check.Is(w.T, "the dispute", err, c.err)
			chain.did(c.sent)
			check.Equal(w.T, "demands", len(chain.demanded), c.demands)
			check.Equal(w.T, "the ending", result.Ending, c.ending)
			check.Equal(w.T, "whether it was missed", result.Outcome == DisputeMissed, c.ending != deal.NotEnded)
			w.Mentions(said, c.says)
		})
	}
}

func TestADisputeAsksForTheDataAgainAfterItsProof(t *testing.T) {
	ownertest.Run(t, "", func(w *ownertest.World) {
		chain, askedAfter := provenContract(w, true), false
		w.Server.HandleFunc(string(wire.RoutePieces), func(out http.ResponseWriter, req *http.Request) {
			askedAfter = askedAfter || w.State.Proofs.Call.Status == deal.Answered && len(chain.demanded) == 0
			http.NotFound(out, req)
		})
		check.Must(Dispute(w.T.Context(), w.View(), chain, DisputeOptions{1, units.Gwei(1e9)}))
		check.Equal(w.T, "whether it asked between the proof and the demand", askedAfter, true)
	})
}
