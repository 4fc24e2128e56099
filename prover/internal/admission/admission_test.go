package admission

import (
	"log/slog"
	"math/big"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wallet"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/prover/internal/problems"
)

type surroundings struct {
	stored   []deal.State
	gasPrice units.Amount
	balance  units.Amount
	free     units.Size // 0 if it is not known
}

func (s *surroundings) States() []deal.State         { return s.stored }
func (s *surroundings) Prices() gas.Prices           { return gas.Prices{Rules: rules, PerGas: s.gasPrice} }
func (s *surroundings) Balance() units.Amount        { return s.balance }
func (*surroundings) Used() units.Size               { return 0 }
func (s *surroundings) DiskFree() (units.Size, bool) { return s.free, s.free > 0 }
func (*surroundings) Soon() time.Time                { return time.Now() }

var plenty = units.Gwei(1e12)

var (
	rules    = gas.Rules{Transaction: 21_000, Kibibyte: 40_960, NewSlot: 22_100, Write: 5000, Pairing: 165_000}
	replyGas = rules.Gas(gas.AnswerDemand)
	proofGas = rules.Gas(gas.DrawBeacon, gas.Prove)
	setupGas = rules.Gas(gas.AcceptProven, gas.End, gas.Withdraw)
)

func newDesk() (*Desk, *surroundings) {
	s := &surroundings{gasPrice: units.Gwei(1), balance: plenty}
	return &Desk{
		Config: Config{
			Capacity: 10 * units.GiB, PricePerGiB: units.Gwei(2_592_000), PricePerDeal: units.Gwei(5_184_000), CollateralPerGiB: units.Gwei(1e9),
			MinFee: units.Gwei(1000), MaxDuration: 100 * units.Day, ChallengeWindow: units.Hour, DemandWindow: units.Day,
		},
		MaxBlocks: 1 << 20, Speed: wire.Speed{BytesPerSecond: 1 << 30, ColumnsPerSecond: 1 << 20},
		Wallet: check.Must(wallet.Generate()), Chain: s, Disk: s, Clock: s, Log: slog.New(slog.DiscardHandler),
	}, s
}

// proposal has the terms that an owner derives from the offer.
func proposal(d *Desk, id byte, size units.Size) deal.State {
	terms := d.Offer().Terms(dpor.MaxBlockSize.Columns(uint64(size)), dpor.MaxBlockSize, time.Now().Add(30*24*time.Hour))
	return deal.State{ID: deal.ID(id), Hash: common.Hash{id}, Status: deal.Proposed, Terms: terms}
}

func active(d *Desk, id byte, size units.Size) deal.State {
	state := proposal(d, id, size)
	state.Status = deal.Active
	return state
}

func admit(d *Desk, state deal.State, balance units.Amount) error {
	_, err := d.Admit(state, balance)
	return err
}

func TestPrices(t *testing.T) {
	d, s := newDesk()
	state := proposal(d, 1, 3*units.GiB)
	check.Equal(t, "rent for a second", state.Terms.RentPerSecond.String(), "5 gwei")
	check.Equal(t, "collateral", state.Terms.Collateral.String(), "3 ETH")
	check.Equal(t, "fee", state.Terms.Fee.String(), units.Gwei(2*replyGas).String())

	s.gasPrice = units.Gwei(2)
	check.Says(t, "once gas has doubled", admit(d, state, plenty), "")
	s.gasPrice = units.Gwei(3)
	check.Says(t, "once gas has tripled", admit(d, state, plenty), "too little for the gas")
	s.gasPrice = units.Amount{}
	check.Equal(t, "the fee when gas is free", d.Offer().Fee.String(), d.Config.MinFee.String())
}

func TestOnlyListedOwnersAreAdmitted(t *testing.T) {
	d, _ := newDesk()
	d.Config.Owners = []common.Address{{1}}
	state := proposal(d, 1, units.GiB)
	check.Says(t, "a stranger", admit(d, state, plenty), "only with the owners")
	state.Owner = common.Address{1}
	check.Says(t, "a listed owner", admit(d, state, plenty), "")
}

func TestNoDealIsAdmittedWhileAllAreThreatened(t *testing.T) {
	d, _ := newDesk()
	obstacle := problems.Store
	d.Obstacle = func() problems.Kind { return obstacle }
	check.Says(t, "with a problem", admit(d, proposal(d, 1, units.GiB), plenty), `takes no new deals while it has a "store" problem`)
	obstacle = ""
	check.Says(t, "once it is over", admit(d, proposal(d, 1, units.GiB), plenty), "")
}

func TestCapacityIsPromisedOnce(t *testing.T) {
	d, s := newDesk()
	first, second := proposal(d, 1, 6*units.GiB), proposal(d, 2, 6*units.GiB)
	release := check.Must(d.Admit(first, plenty))
	check.Says(t, "beside an upload", admit(d, second, plenty), "room for 4 GiB")
	s.stored = []deal.State{first}
	check.Equal(t, "reserved while the deal is both stored and uploading", d.Reserved(), 6*units.GiB)
	release()
	check.Says(t, "beside a stored deal", admit(d, second, plenty), "room for 4 GiB")
	s.stored = nil
	check.Says(t, "once that is freed", admit(d, second, plenty), "")
}

func TestTheDiskBoundsTheCapacity(t *testing.T) {
	d, s := newDesk()
	s.free, d.DiskReserve = 3*units.GiB, units.GiB
	check.Says(t, "all of the disk but its reserve", admit(d, proposal(d, 1, 2*units.GiB), plenty), "has room for")
	check.Says(t, "with space for keys and index", admit(d, proposal(d, 1, 2000*units.MiB), plenty), "")
}

func TestTheWalletMustCoverEveryWaitingCollateralAndTheGas(t *testing.T) {
	d, s := newDesk()
	s.stored = []deal.State{proposal(d, 1, units.GiB), active(d, 2, 4*units.GiB)}
	state := proposal(d, 3, 2*units.GiB)
	need := units.Gwei(3e9 + 2*2*rules.Gas(gas.AcceptProven) + 4*4*replyGas)
	check.Says(t, "a gwei short", admit(d, state, need.Minus(units.Gwei(1))), "cannot pay the collateral")
	check.Equal(t, "reserved after a refusal", d.Reserved(), 5*units.GiB)
	check.Says(t, "just enough", admit(d, state, need), "")
}

func TestAWindowAllowsForTheDealsThatCanBeDueFirst(t *testing.T) {
	d, s := newDesk()
	d.Speed.BytesPerSecond = 1 << 20 // so a GiB takes 17 minutes, and just fits an hour three times
	state := proposal(d, 1, units.GiB)
	s.stored = []deal.State{active(d, 2, units.GiB)}
	check.Says(t, "behind a deal with the same window", admit(d, state, plenty), "too short")
	s.stored[0].Terms.ChallengeWindow = units.Day
	check.Says(t, "behind one that can wait", admit(d, state, plenty), "")
}

func TestTheOfferSaysWhatCannotBeAccepted(t *testing.T) {
	for want, spoil := range map[string]func(*Desk, *surroundings){
		"cannot pay the collateral and the gas": func(_ *Desk, s *surroundings) { s.balance = units.Amount{} },
		"can stake 0.99":                        func(_ *Desk, s *surroundings) { s.balance = units.Gwei(1e9) },
		"takes no new deals":                    func(d *Desk, _ *surroundings) { d.Config.Capacity = 0 },
		"no room left":                          func(d *Desk, s *surroundings) { s.stored = []deal.State{active(d, 2, 10*units.GiB)} },
		`a \"disk\" problem`:                    func(d *Desk, _ *surroundings) { d.Obstacle = func() problems.Kind { return problems.Disk } },
		"the owners that it knows":              func(d *Desk, _ *surroundings) { d.Config.Owners = []common.Address{{1}} },
		"":                                      func(*Desk, *surroundings) {},
	} {
		d, s := newDesk()
		state := proposal(d, 1, units.GiB)
		spoil(d, s)
		offer := d.OfferTo(state.Owner)
		check.Says(t, "the offer", offer.CheckAvailable(state.Terms), want)
		check.Equal(t, "whether the deal is admitted", admit(d, state, s.balance) == nil, want == "")
		check.Equal(t, "whether an older program sees room", offer.FreeCapacity > 0, offer.Unavailable == "")
	}
}

func TestTheStakeOnOfferIsAdmitted(t *testing.T) {
	d, s := provingDesk()
	state := proven(d, 1, units.GiB, units.Day)
	s.balance = plenty.Minus(*d.Offer().MaxCollateral).Plus(state.Terms.Collateral)
	check.Says(t, "the offer", d.Offer().CheckAvailable(state.Terms), "")
	check.Says(t, "a wei short", admit(d, state, s.balance.Minus(units.Wei(big.NewInt(1)))), "cannot pay")
	check.Says(t, "the deal", admit(d, state, s.balance), "")
}

func TestALongDemandWindowIsRefused(t *testing.T) {
	d, _ := newDesk()
	state := proposal(d, 1, units.GiB)
	state.Terms.DemandWindow = 30 * units.Day
	check.Says(t, "a month", admit(d, state, plenty), "far longer than the 1d on offer")
	state.Terms.ChallengeWindow = 30 * units.Day
	check.Says(t, "with as long a challenge window", admit(d, state, plenty), "far longer")
}

func TestNoDealMakesTheProverLateForAnother(t *testing.T) {
	d, s := newDesk()
	d.Speed.BytesPerSecond = 1 << 20
	s.stored = []deal.State{active(d, 2, 4*units.GiB)}
	state := proposal(d, 1, units.GiB)
	state.Terms.ChallengeWindow, s.stored[0].Terms.ChallengeWindow = units.Hour, 80*units.Minute
	check.Says(t, "17 minutes before 68", admit(d, state, plenty), "beside its others")
	s.stored[0].Terms.ChallengeWindow = 90 * units.Minute
	check.Says(t, "with time for both", admit(d, state, plenty), "")
}
