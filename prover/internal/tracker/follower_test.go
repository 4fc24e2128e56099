package tracker

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"math/big"
	"reflect"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/vespo-oracle/oracle/bindings"
	"github.com/vespo-oracle/oracle/internal/chain"
	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/dev/fakenode"
	"github.com/vespo-oracle/oracle/internal/dev/testenv"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wallet"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
)

const day = 24 * time.Hour

var (
	contract    = common.Address{1}
	contractABI = check.Must(bindings.OracleMetaData.ParseABI())
)

// rollup is a node of a chain with fees beside gas, on which nothing happens to deals with the default windows.
type rollup struct {
	start     time.Time
	blockTime time.Duration
	calls     atomic.Int64
	balance   atomic.Uint64
	outputs   sync.Map // by the call's JSON
}

func (r *rollup) answer(call fakenode.Call) fakenode.Reply {
	r.calls.Add(1)
	switch call.Method {
	case "eth_getBlockByNumber":
		age := time.Since(r.start).Truncate(r.blockTime)
		return fakenode.Block(uint64(age/r.blockTime)+1, r.start.Add(age))
	case "eth_getBalance":
		return fakenode.Number(r.balance.Load())
	case "eth_estimateGas": // a probe that stores 32 slots
		if bytes.Contains(call.Params[len(call.Params)-1], []byte(`"0x6020`)) {
			return fakenode.Number(700_000)
		}
	case "eth_call":
		output, known := r.outputs.Load(string(call.Params[0]))
		if !known {
			output = r.view(call.Params[0])
			r.outputs.Store(string(call.Params[0]), output)
		}
		return output.(fakenode.Reply)
	}
	return fakenode.Number(1)
}

func (r *rollup) view(message json.RawMessage) fakenode.Reply {
	var call struct {
		To   common.Address
		Data hexutil.Bytes
	}
	check.OK(json.Unmarshal(message, &call))
	if method, err := contractABI.MethodById(call.Data); err == nil && call.To == contract {
		switch method.Name {
		case "eip712Domain":
			return fakenode.Bytes(check.Must(method.Outputs.Pack([1]byte{}, "VESPo Oracle", "1", big.NewInt(1), contract, [32]byte{}, []*big.Int{})))
		case "getFullDeals":
			numbers := check.Must(method.Inputs.Unpack(call.Data[4:]))[0].([]uint64)
			deals := make([]bindings.FullDeal, len(numbers))
			for i := range deals {
				fillNumbers(reflect.ValueOf(&deals[i]).Elem())
				d := &deals[i].Deal
				d.Status, d.DealHash, d.SettleableAt = uint8(deal.Active), hashOf(deal.ID(numbers[i])), uint64(r.start.Add(30*day).Unix())
				d.Terms.ChallengeWindow, d.Terms.DemandWindow = 3600, 2*86400
			}
			return fakenode.Bytes(check.Must(method.Outputs.Pack(deals)))
		}
	}
	return fakenode.Bytes(common.BigToHash(big.NewInt(1)).Bytes())
}

func fillNumbers(v reflect.Value) {
	if v.Type() == reflect.TypeFor[*big.Int]() {
		v.Set(reflect.ValueOf(new(big.Int)))
	} else if v.Kind() == reflect.Struct {
		for _, field := range v.Fields() {
			fillNumbers(field)
		}
	}
}

func hashOf(id deal.ID) common.Hash { return common.BigToHash(big.NewInt(int64(id))) }

// following runs a Follower with the default settings on the real client, while test runs.
func following(t *testing.T, deals int, blockTime time.Duration, test func(*testing.T, *rollup, *Tracker)) {
	home, key := t.TempDir(), check.Must(wallet.Generate())
	synctest.Test(t, func(t *testing.T) {
		node := &rollup{start: time.Now(), blockTime: blockTime}
		fakenode.Serve(t, node.answer)
		settings := config.Defaults()
		settings.RPC, settings.ChainID, settings.Contract = "http://first, http://second", 1, contract
		reach := settings.Chain(home)
		reach.Mined = func(rpc.Receipt) {}
		conn := check.Must(chain.Connect(t.Context(), reach, key))
		defer conn.Close()
		tracker, held := New(conn, new(dealstore.Store)), make([]deal.State, deals)
		for i := range held {
			held[i] = deal.State{ID: deal.ID(i + 1), Hash: hashOf(deal.ID(i + 1))}
		}
		tracker.held, tracker.has = func() []deal.State { return held }, func(common.Hash) bool { return true }
		follower := Follower{
			Chain: conn, Tracker: tracker, Pace: Pace{Poll: settings.PollInterval.Std(), Window: units.Hour.Std}, MaxBlockAge: 5 * units.Minute,
			Act: func(context.Context, []deal.State) {}, Report: func(err error) { check.Is(t, "a round", err, nil) },
		}
		var running sync.WaitGroup
		ctx, stop := context.WithCancel(t.Context())
		running.Go(func() { follower.Run(ctx, nil) })
		defer running.Wait()
		defer stop()
		test(t, node, tracker)
	})
}

func countIdleCalls(t *testing.T, span time.Duration, counts ...int) {
	for _, deals := range counts {
		for _, blockTime := range []time.Duration{12 * time.Second, time.Second / 4} {
			t.Run(fmt.Sprint(deals, " deals, blocks of ", blockTime), func(t *testing.T) {
				following(t, deals, blockTime, func(t *testing.T, node *rollup, tracker *Tracker) {
					for range span / time.Minute {
						time.Sleep(time.Minute)
						if view := tracker.View(); time.Since(view.ReadAt) > min(view.Pause, time.Minute) {
							t.Fatalf("the last reading is %s old, with a pause of %s", time.Since(view.ReadAt), view.Pause)
						}
					}
					calls := node.calls.Load() * int64(day/span)
					t.Log(calls, "calls a day")
					if calls >= 18_000 {
						t.Fail()
					}
				})
			})
		}
	}
}

func TestTheCallsOfAShortIdleSpell(t *testing.T) { countIdleCalls(t, 15*time.Minute, 0, 1, 500) }

var idleDeals = flag.Int("deals", 1, "the deals of the idle day; hundreds take minutes")

func TestAnIdleDaysCalls(t *testing.T) {
	testenv.Thorough(t)
	countIdleCalls(t, day, 0, *idleDeals)
}

func TestAnIdleFollowerHurriesWhenItIsTold(t *testing.T) {
	following(t, 1, time.Second, func(t *testing.T, node *rollup, tracker *Tracker) {
		age := func(after time.Duration) time.Duration {
			time.Sleep(after)
			synctest.Wait()
			return time.Since(tracker.View().ReadAt)
		}
		check.Equal(t, "the reading's age while idle", age(70*time.Second), 10*time.Second)
		tracker.Outdate()
		check.Equal(t, "once it is out of date", age(time.Second), time.Second)
		check.Equal(t, "and idle again", age(10*time.Second), 9*time.Second)
		tracker.Expect()
		check.Equal(t, "while something is expected", age(29*time.Second), time.Second)
		age(time.Hour)
		check.Equal(t, "the pause later on", tracker.View().Pause, 30*time.Second)

		node.balance.Store(7)
		age(AccountAge)
		tracker.Freshen(t.Context())
		check.Equal(t, "a fresh balance", tracker.Balance().Int().Uint64(), 7)
		before := node.calls.Load()
		for range 3600 {
			time.Sleep(time.Second)
			tracker.Freshen(t.Context())
		}
		if calls := node.calls.Load() - before; calls > 1100 {
			t.Errorf("a stranger who keeps asking has caused %d calls in an hour", calls)
		}
	})
}

func TestDealsAreAnsweredForWithoutPrices(t *testing.T) {
	following(t, 1, time.Second, func(t *testing.T, _ *rollup, tracker *Tracker) {
		synctest.Wait()
		chain := &unpriced{Chain: tracker.chain, err: errors.New("no estimates")}
		blind := New(chain, new(dealstore.Store))
		_, err := blind.Read(t.Context(), tracker.View().Head)
		check.Is(t, "with no deals", err, chain.err)

		blind.held, blind.has = tracker.held, tracker.has
		var acted []deal.State
		follower := Follower{Chain: tracker.chain.(follows), Tracker: blind, Act: func(_ context.Context, states []deal.State) { acted = states }}
		check.Is(t, "the round's problem", follower.round(t.Context(), true), chain.err)
		check.Equal(t, "deals acted on", len(acted), 1)
		check.Equal(t, "whether prices are known", blind.Prices().Known(), false)

		chain.err = nil
		time.Sleep(AccountAge)
		check.Is(t, "once the node gives them", follower.round(t.Context(), true), nil)
		check.Equal(t, "whether they are known then", blind.Prices().Known(), true)
	})
}

type follows interface {
	Head(context.Context) (rpc.Head, error)
	Soon() time.Time
	Resubmit(context.Context) error
}

// unpriced is a chain that gives no prices while err is set.
type unpriced struct {
	Chain
	err error
}

func (u *unpriced) Prices(ctx context.Context) (gas.Prices, error) {
	if u.err != nil {
		return gas.Prices{}, u.err
	}
	return u.Chain.Prices(ctx)
}

func TestThePauseFollowsWindowsAndDates(t *testing.T) {
	now := time.Unix(1e9, 0)
	offered := time.Minute
	pace := Pace{Poll: 2 * time.Second, Window: func() time.Duration { return offered }, KeptUntil: func(s deal.State) time.Time { return s.EndedAt }}
	for name, c := range map[string]struct {
		change func(*deal.State)
		want   time.Duration
	}{
		"the default windows": {func(*deal.State) {}, 30 * time.Second},
		"a long window":       {func(s *deal.State) { s.Terms.ChallengeWindow = units.Day }, 30 * time.Second},
		"ten minutes":         {func(s *deal.State) { s.Terms.ChallengeWindow = 10 * units.Minute }, 5 * time.Second},
		"a short window":      {func(s *deal.State) { s.Terms.ChallengeWindow = units.Minute }, pace.Poll},
		"an open challenge":   {func(s *deal.State) { s.Challenge.Status, s.Challenge.Deadline = deal.Open, now }, pace.Poll},
		"time to settle":      {func(s *deal.State) { s.SettleableAt = now.Add(7 * time.Second) }, 7 * time.Second},
		"time to free":        {func(s *deal.State) { s.Status, s.EndedAt = deal.Ended, now.Add(8*time.Second) }, 8 * time.Second},
		"time to prove": {func(s *deal.State) {
			s.Terms.Addendum = deal.Addendum{Agreed: true, ProofPeriod: units.Hour}
			s.Proofs.Since = now.Add(9*time.Second - time.Hour)
		}, 9 * time.Second},
	} {
		usual := deal.State{Status: deal.Active, Terms: deal.Terms{ChallengeWindow: units.Hour, DemandWindow: 2 * units.Day, End: now.Add(day)}}
		changed := usual
		c.change(&changed)
		check.Equal(t, name, pace.pause([]deal.State{usual, changed}, now, day), c.want)
	}
	check.Equal(t, "with no deal, the offer's window", pace.pause(nil, now, day), pace.Poll)
	offered = time.Hour
	check.Equal(t, "after a reload", pace.pause(nil, now, day), 30*time.Second)
}

// The desk reads the tracker while it holds its own lock, and a Pace asks the desk.
func TestAPaceIsAskedWithTheTrackerUnlocked(t *testing.T) {
	tracker, asked := New(nil, new(dealstore.Store)), 0
	tracker.has = func(common.Hash) bool { return true }
	tracker.Add(deal.State{Status: deal.Ended})
	ask := func() {
		asked++
		if !tracker.mu.TryLock() {
			t.Fatal("the tracker is locked")
		}
		tracker.mu.Unlock()
	}
	tracker.plan(Pace{
		Window:    func() time.Duration { ask(); return time.Hour },
		KeptUntil: func(deal.State) time.Time { ask(); return time.Time{} },
	}, time.Now(), time.Now())
	check.Equal(t, "the questions", asked, 2)
}
