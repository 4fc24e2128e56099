package duties

import (
	"context"
	"fmt"
	"log/slog"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/retry"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/prover/internal/admission"
	"github.com/vespo-oracle/oracle/prover/internal/cluster"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
	"github.com/vespo-oracle/oracle/prover/internal/edf"
	"github.com/vespo-oracle/oracle/prover/internal/problems"
)

// world is a Dispatcher with one deal, on a chain and a store that only take notes.
// It runs on the fake clock of a synctest bubble.
type world struct {
	Dispatcher
	Stored // the methods that no test should reach are nil

	t       *testing.T
	state   deal.State // as the round sees it
	onChain deal.State // as a fresh read sees it
	inFinal deal.State // as the final block has it
	record  dealstore.Record
	saved   dealstore.Answer
	final   rpc.Head
	number  deal.ID // of the deal's hash
	lost    bool
	failure error         // of every transaction
	takes   time.Duration // to work out an answer

	mu  sync.Mutex
	did []string
}

func inWorld(t *testing.T, name string, test func(*world)) {
	t.Run(name, func(t *testing.T) {
		synctest.Test(t, func(t *testing.T) {
			now, log := time.Now(), slog.New(slog.DiscardHandler)
			w, list := &world{t: t}, problems.NewSet(log)
			w.state = deal.State{
				ID: 7, Hash: common.Hash{7}, Status: deal.Active, SettleableAt: now.Add(24 * time.Hour),
				Terms: deal.Terms{End: now.Add(24 * time.Hour), ChallengeWindow: 80 * units.Minute},
			}
			w.record = dealstore.Record{ID: 7, BlockSize: dpor.MinBlockSize, End: w.state.Terms.End}
			w.record.Version.Sequence = 5
			passes := &Passes{Small: edf.NewQueue(1), Large: edf.NewQueue(1), LeastWindow: units.Hour, Clock: w, Scrubber: w}
			w.Dispatcher = Dispatcher{
				Runner: &Runner{Clock: w, Problems: list, Log: log}, Clock: w, Scrubber: w,
				Lifecycle: &Lifecycle{Chain: w, KeptUntil: admission.Config{Keep: 7 * units.Day, KeepAfterMiss: 30 * units.Day}.KeptUntil, Free: w.free, Problems: list, Log: log},
				Responder: &Responder{
					Chain: w, Clock: w, Scrubber: w, Compute: w.compute, Passes: passes, AnswerSeconds: w, Problems: list, Log: log,
				},
				Prover: &Prover{Clock: w, Scrubber: w, Passes: passes, Log: log},
			}
			test(w)
		})
	})
}

// round dispatches the deal, and requires exactly these deeds since the last round.
func (w *world) round(want ...string) {
	w.t.Helper()
	w.Dispatch(w.t.Context(), Deal{w.state, w})
	synctest.Wait()
	w.mu.Lock()
	defer w.mu.Unlock()
	check.Equal(w.t, "the round's deeds", strings.Join(w.did, ", "), strings.Join(want, ", "))
	w.did = nil
}

func (w *world) problems() string {
	var kinds []string
	for _, problem := range w.Runner.Problems.List() {
		kinds = append(kinds, fmt.Sprint(problem.Kind, " ", problem.Deal))
	}
	return strings.Join(kinds, ", ")
}

func request(sequence deal.Sequence, left time.Duration) deal.Request {
	return deal.Request{Status: deal.Open, Number: 1, Sequence: sequence, Deadline: time.Now().Add(left)}
}

func (w *world) note(deed string) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.did = append(w.did, deed)
}

func (w *world) send(deed string) (rpc.Receipt, error) {
	w.note(deed)
	return rpc.Receipt{}, w.failure
}

func (*world) Now() time.Time      { return time.Now() }
func (*world) Soon() time.Time     { return time.Now() }
func (*world) Observe(float64)     {}
func (*world) Due(deal.State) bool { return false }
func (*world) Suspect(common.Hash) {}

func (*world) Last(common.Hash) wire.Scrub { return wire.Scrub{} }

func (w *world) Scrub(context.Context, common.Hash, time.Time) (wire.Scrub, error) {
	panic("a scrub for a demand must not queue")
}

func (w *world) ScrubNow(context.Context, common.Hash) (wire.Scrub, error) {
	w.note("scrub")
	return wire.Scrub{}, nil
}

func (w *world) free(context.Context, common.Hash) error {
	w.note("free")
	return nil
}

func (w *world) compute(ctx context.Context, _ cluster.Job, _ dpor.Point) (dpor.Answer, error) {
	w.note("compute")
	return dpor.Answer{Certificate: dpor.Certificate{1}}, retry.Sleep(ctx, w.takes)
}

func (w *world) Record() dealstore.Record                { return w.record }
func (w *world) LatestAnswer() (dealstore.Answer, error) { return w.saved, nil }
func (*world) BlockAt(uint64) cid.Cid                    { return cid.Undef }

func (w *world) Renumber(_ context.Context, id deal.ID) error {
	w.note(fmt.Sprint("renumber ", id))
	return nil
}

func (*world) Snapshot(deal.Sequence) (dealstore.Snapshot, func(), error) {
	return dealstore.Snapshot{}, func() {}, nil
}

func (w *world) SaveAnswer(_ context.Context, s deal.State, _ common.Hash, a dpor.Answer, _ time.Duration, _ int) (dealstore.Answer, error) {
	w.note("save")
	w.saved = dealstore.Answer{Challenge: s.Challenge.Number, Point: common.Hash(s.Challenge.Point), Sequence: s.Challenge.Sequence, Certificate: a.Certificate}
	return w.saved, nil
}

func (w *world) Run(context.Context, deal.Sequence, merkle.Span) (wire.Run, error) {
	return wire.Run{Lost: w.lost}, nil
}

func (w *world) Deal(context.Context, deal.ID) (deal.State, error)        { return w.onChain, nil }
func (w *world) Number(context.Context, common.Hash) (deal.ID, error)     { return w.number, nil }
func (w *world) Final(context.Context, uint32) (rpc.BlockNumber, error)   { return w.final.Number, nil }
func (w *world) Block(context.Context, rpc.BlockNumber) (rpc.Head, error) { return w.final, nil }
func (w *world) Settle(context.Context, deal.ID) (rpc.Receipt, error)     { return w.send("settle") }

func (w *world) Deals(context.Context, rpc.BlockNumber, []deal.ID) ([]deal.State, error) {
	return []deal.State{w.inFinal}, w.failure
}

func (w *world) Accept(context.Context, deal.State, deal.SignedVersion) (rpc.Receipt, error) {
	return w.send("accept")
}

func (w *world) Answer(_ context.Context, _ deal.State, a oracle.Answer) (rpc.Receipt, error) {
	if a.Certificate == nil {
		return w.send("concede")
	}
	return w.send("answer")
}

func (w *world) VoidChallenge(context.Context, deal.State, deal.SignedVersion) (rpc.Receipt, error) {
	return w.send("void challenge")
}

func (w *world) AnswerDemand(context.Context, deal.State, oracle.Piece, merkle.Path) (rpc.Receipt, error) {
	return w.send("piece")
}

func (w *world) VoidDemand(context.Context, deal.State, deal.SignedVersion) (rpc.Receipt, error) {
	return w.send("void demand")
}

func (w *world) Withdraw(context.Context, common.Address) (oracle.Withdrawal, error) {
	_, err := w.send("withdraw")
	return oracle.Withdrawal{}, err
}

func (w *world) AddCollateral(context.Context, deal.State) (rpc.Receipt, error) {
	return w.send("collateral")
}

func (w *world) CollectRent(_ context.Context, ids []deal.ID) (rpc.Receipt, error) {
	return w.send(fmt.Sprint("collect ", ids))
}
