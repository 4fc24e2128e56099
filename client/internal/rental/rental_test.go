package rental

import (
	"context"
	"encoding/json"
	"errors"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/ownertest"
	"github.com/vespo-oracle/oracle/client/internal/shard"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/chain/txmgr"
	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wallet"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// contract takes note of the owner's transactions.
type contract struct {
	*ownertest.World
	balance  units.Amount
	surplus  units.Amount // in the escrow
	sent     []string
	released bool // the contract has no proofs
	paysIn   bool // the prover adds collateral at once
}

func newRenter(w *ownertest.World) (Renter, *contract) {
	c := &contract{World: w, balance: units.Gwei(1e12)}
	settings := config.ChallengerDefaults()
	settings.ProverURL = "http://127.0.0.1:1"
	return Renter{Owner: w.Owner, Contract: c, Config: settings}, c
}

func (c *contract) send(name string, status deal.Status) (rpc.Receipt, error) {
	c.sent, c.State.Status = append(c.sent, name), status
	return rpc.Receipt{}, nil
}

func (c *contract) did(want string) {
	c.T.Helper()
	check.Equal(c.T, "transactions", strings.Join(c.sent, ", "), want)
}

func (*contract) Head(context.Context) (rpc.Head, error) { return rpc.Head{Time: time.Now()}, nil }
func (c *contract) Balance(context.Context, common.Address) (units.Amount, error) {
	return c.balance, nil
}
func (c *contract) HasProofs() bool { return !c.released }
func (c *contract) DealsOf(context.Context, common.Address) ([]deal.State, error) {
	return []deal.State{c.State}, nil
}
func (*contract) Drain(context.Context) error         { return nil }
func (*contract) CheckForOwner(context.Context) error { return nil }
func (c *contract) Cancel(context.Context, deal.ID) (rpc.Receipt, error) {
	return c.send("cancel", deal.Ended)
}
func (c *contract) Settle(context.Context, deal.ID) (rpc.Receipt, error) {
	return c.send("settle", deal.Ended)
}
func (c *contract) Open(context.Context, oracle.Proposal) (rpc.Receipt, error) {
	return c.send("open", deal.Proposed)
}

func (c *contract) Withdraw(context.Context, common.Address) (oracle.Withdrawal, error) {
	_, err := c.send("withdraw", c.State.Status)
	return oracle.Withdrawal{}, err
}

func (c *contract) GiveNotice(context.Context, deal.ID) (rpc.Receipt, error) {
	c.State.NoticeGiven, c.State.SettleableAt = true, time.Now().Add(c.State.Terms.NoticePeriod.Std())
	if c.State.Terms.Proven() {
		c.State.Terms.End, c.State.ClosesAt = c.State.SettleableAt, c.State.SettleableAt
		c.State.SettleableAt = c.State.ClosesAt.Add(c.State.Terms.DemandWindow.Std())
	}
	return c.send("notice", deal.Active)
}

func (c *contract) ExtensionCost(_ context.Context, _ deal.ID, e deal.Extension) (units.Amount, error) {
	return c.State.Terms.RentAdded(e, time.Now()).Minus(c.surplus), nil
}

func (c *contract) Extend(_ context.Context, e deal.Extension, _, _ wallet.Signature, cost units.Amount) (rpc.Receipt, error) {
	if !c.paysIn {
		c.State.CollateralDue = c.State.Terms.CollateralAt(units.Size(e.Capacity)).Minus(c.State.Terms.Collateral)
	}
	return c.send("extend for "+cost.String(), deal.Active)
}

var errDeclined = errors.New("declined")

func decline(context.Context, string) error { return errDeclined }

func TestANewDealStaysWithinTheLimits(t *testing.T) {
	for name, c := range map[string]struct {
		spoil func(*contract)
		want  error
	}{
		"at both limits":   {func(*contract) {}, nil},
		"too much rent":    {func(c *contract) { c.Offer.PricePerDeal = c.Offer.PricePerDeal.Plus(units.Gwei(1)) }, fault.ErrLimit},
		"too high a fee":   {func(c *contract) { c.Offer.Fee = c.Offer.Fee.Plus(units.Gwei(1)) }, fault.ErrLimit},
		"too little money": {func(c *contract) { c.balance = units.Gwei(2_591_999) }, txmgr.ErrFunds},
		"none for gas":     {func(c *contract) { c.balance = units.Gwei(2_592_001) }, txmgr.ErrFunds},
		"no consent":       {func(c *contract) { c.UI.OnConfirm = decline }, errDeclined},
	} {
		ownertest.Run(t, name, func(w *ownertest.World) {
			r, chain := newRenter(w)
			r.Config.SpendLimit = units.Gwei(2_592_000)
			w.Offer.PricePerDeal, w.Offer.Fee = r.Config.SpendLimit, r.Config.FeeLimit
			w.Offer.FreeCapacity, w.Offer.MaxBlocks, w.Offer.MaxDuration, w.Offer.Speed = 1<<30, 1<<20, 1<<30, wire.Speed{BytesPerSecond: 1 << 30, ColumnsPerSecond: 1000}
			c.spoil(chain)
			p, err := proposal(w, r, Options{})
			check.Is(w.T, "the proposal", err, c.want)
			if err == nil {
				check.Equal(w.T, "the escrow", p.Escrow.Int().String(), r.Config.SpendLimit.Int().String())
			}
		})
	}
}

func TestWhichQuotesAWriteTakes(t *testing.T) {
	for name, c := range map[string]struct {
		spoil func(*deal.Extension)
		sent  string
		want  error
	}{
		"twice the price for each byte": {func(*deal.Extension) {}, "extend for 0.023328 ETH", nil},
		"more than that":                {func(e *deal.Extension) { e.RentPerSecond = units.Gwei(13) }, "", fault.ErrLimit},
		"more time than was asked for":  {func(e *deal.Extension) { e.End = e.End.Add(time.Second) }, "", fault.ErrProver},
		"more capacity than that":       {func(e *deal.Extension) { e.Capacity *= 2 }, "", fault.ErrProver},
		"another deal":                  {func(e *deal.Extension) { e.Deal[0]++ }, "", fault.ErrProver},
	} {
		ownertest.Run(t, name, func(w *ownertest.World) {
			r, chain := newRenter(w)
			w.Offer.PricePerGiB = units.Gwei(13).Times(wire.Month.Seconds()).Times(uint64(units.GiB)).Over(uint64(w.State.Terms.Capacity))
			double := 2 * w.State.Terms.Capacity
			w.Server.HandleFunc(string(wire.RouteExtension), func(out http.ResponseWriter, _ *http.Request) {
				e := deal.Extension{Deal: w.State.Hash, End: w.State.Terms.End, Capacity: uint64(double), RentPerSecond: units.Gwei(12)}
				c.spoil(&e)
				check.OK(json.NewEncoder(out).Encode(wire.Quote{Format: wire.Format, Extension: e, Signature: check.Must(w.ProverKey.Sign(w.Home.Domain.ExtensionDigest(e)))}))
			})
			_, err := r.Grow(w.T.Context(), w.View(), double)
			check.Is(w.T, "growing", err, c.want)
			chain.did(c.sent)
		})
	}
}

func TestClosing(t *testing.T) {
	for name, c := range map[string]struct {
		set  func(*ownertest.World)
		sent string
		want error
	}{
		"a proposal":            {func(w *ownertest.World) { w.State.Status = deal.Proposed }, "cancel", nil},
		"with long notice":      {func(*ownertest.World) {}, "notice", nil},
		"with short notice":     {func(w *ownertest.World) { w.State.Terms.NoticePeriod = 5 * units.Second }, "notice, settle", nil},
		"without consent":       {func(w *ownertest.World) { w.UI.OnConfirm = decline }, "", errDeclined},
		"a deal that has ended": {func(w *ownertest.World) { w.State.Status = deal.Ended }, "", nil},
		"another owner's deal":  {func(w *ownertest.World) { w.State.Owner = common.Address{9} }, "", fault.ErrNoDeal},
	} {
		ownertest.Run(t, name, func(w *ownertest.World) {
			r, chain := newRenter(w)
			c.set(w)
			_, err := r.Close(w.T.Context(), w.State.ID)
			check.Is(w.T, "closing", err, c.want)
			chain.did(c.sent)
		})
	}
}

func TestAnInterruptedStoreWaitsToBeRunAgain(t *testing.T) {
	for name, giveUp := range map[string]func(*ownertest.World, Renter){
		"for an hour": func(w *ownertest.World, r Renter) {
			time.Sleep(2 * time.Second)
			check.OK(r.FinishOpenings(w.T.Context()))
		},
		"until a withdrawal": func(w *ownertest.World, r Renter) { check.Must(r.Withdraw(w.T.Context(), common.Address{})) },
		"until other content comes under its name": func(w *ownertest.World, r Renter) {
			check.Equal(w.T, "what is resumed", check.Must(order{r, volume.Order{Content: shard.Change{Size: 9 * uint64(ownertest.BlockSize)}}, Options{BlockSize: ownertest.BlockSize}}.leftover(w.T.Context(), r.Config.ProverURL)), nil)
		},
	} {
		ownertest.Run(t, name, func(w *ownertest.World) {
			r, chain := newRenter(w)
			s := w.View()
			check.OK(s.Update(w.T.Context(), func(record *home.Record) error {
				record.Opening, record.Unfinished, record.Versions = true, new(home.Unfinished), nil
				return nil
			}))
			w.State.Status, w.State.Version = deal.Proposed, deal.VersionRef{}
			check.OK(r.FinishOpenings(w.T.Context()))
			time.Sleep(home.ResumeWithin - time.Second)
			check.OK(r.FinishOpenings(w.T.Context()))
			chain.did("")
			giveUp(w, r)
			check.Equal(w.T, "whether the rent is back", strings.HasPrefix(strings.Join(chain.sent, ", "), "cancel, withdraw"), true)
			check.Equal(w.T, "what is left to resume", check.Must(s.Folder.Read()).Unfinished, nil)
		})
	}
}

func TestAnInterruptedStore(t *testing.T) {
	for name, c := range map[string]struct {
		status   deal.Status
		sent     string
		opening  bool
		versions int
	}{
		"that was accepted is kept":                   {deal.Active, "", false, 1},
		"that was not is cancelled":                   {deal.Proposed, "cancel, withdraw", false, 0},
		"that a lagging node lacks keeps its secrets": {deal.Unknown, "", true, 1},
	} {
		ownertest.Run(t, name, func(w *ownertest.World) {
			r, chain := newRenter(w)
			s := w.View()
			check.OK(s.Update(w.T.Context(), func(record *home.Record) error {
				record.Opening = true
				return nil
			}))
			w.State.Status = c.status
			if c.status != deal.Active {
				w.State.Version = deal.VersionRef{}
			}
			unlock := check.Must(s.Folder.TryLock(home.WriteLock))
			check.OK(r.FinishOpenings(w.T.Context()))
			chain.did("") // while the store is still running
			unlock()

			check.OK(r.FinishOpenings(w.T.Context()))
			chain.did(c.sent)
			record := check.Must(s.Folder.Read())
			check.Equal(w.T, "opening", record.Opening, c.opening)
			check.Equal(w.T, "versions", len(record.Versions), c.versions)
		})
	}
}
