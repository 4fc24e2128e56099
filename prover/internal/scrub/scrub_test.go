package scrub

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
	"github.com/vespo-oracle/oracle/storage"
)

func TestTheScheduleCountsFromTheUploadAndThenFromTheLastScrub(t *testing.T) {
	onFakeClock(t, func(_ *testing.T, w *world) {
		w.Every = units.Day
		d := w.upload(1)
		for range 2 {
			time.Sleep(units.Day.Std())
			w.restart()
			w.expect("within the period", "", "")
			time.Sleep(time.Second)
			w.expect("after it", "1", "")
			w.scrub(d)
			w.expect("after the scrub", "", "")
		}
		w.Every = 0
		time.Sleep(1000 * units.Day.Std())
		w.expect("without a schedule", "", "")
	})
}

func TestEachFailedVerdictCallsForOneScrub(t *testing.T) {
	w := newWorld(t)
	d, _ := w.upload(1), w.upload(2)
	for range 2 {
		w.fails[d.Hash]++
		w.expect("after a verdict", "1", "")
		w.scrub(d)
		w.expect("after its scrub", "", "")
		w.restart()
		w.expect("after a restart", "", "")
	}
	check.Must(Once(t.Context(), d, nil, 0))
	w.restart()
	w.expect("after a scrub that knew of no verdict", "", "")
}

func TestASuspicionLastsUntilAScrubHasWorked(t *testing.T) {
	w := newWorld(t)
	d, other := w.upload(1), w.upload(2)
	w.Suspect(d.Hash)
	w.expect("after a block could not be read", "1", "")

	mount := w.unmount()
	for _, each := range []*dealstore.Deal{d, other} {
		_, err := w.ScrubNow(t.Context(), each.Hash)
		check.Is(t, "a scrub without the disk", err, storage.ErrUnavailable)
	}
	w.expect("after those", "1", "")
	check.Equal(t, "the blocks that they checked", w.Last(d.Hash).Checked, 0)

	mount()
	w.scrub(d)
	w.expect("after one with the disk", "", "")
	check.Equal(t, "the blocks that it checked", w.Last(d.Hash).Checked, 1)
}

func TestADealThatIsGoneIsNeitherDueNorRemembered(t *testing.T) {
	w := newWorld(t)
	d := w.upload(1)
	w.scrub(d)
	w.Suspect(d.Hash)
	check.OK(w.Store.Drop(t.Context(), d.Hash))
	check.Equal(t, "whether it is due", w.Due(w.State(d.Hash)), false)
	_, err := w.ScrubNow(t.Context(), d.Hash)
	check.Is(t, "its scrub", err, dealstore.ErrSuperseded)
	w.Forget(d.Hash)
	check.Equal(t, "the deal of its last scrub", w.Last(d.Hash).Deal, 0)
}

func TestARequestWaitsItsTurnAndTakesAScrubThatIsNewEnough(t *testing.T) {
	onFakeClock(t, func(t *testing.T, w *world) {
		d, before := w.upload(1), time.Now()
		ask := func(ctx context.Context, notBefore time.Time) (scrubs int, err error) {
			report, err := w.Scrub(ctx, d.Hash, notBefore)
			check.Equal(t, "whether there is a report", report.Checked == 1, err == nil)
			return w.timesLogged("scrubbed a deal"), err
		}
		time.AfterFunc(time.Minute, check.Must(w.Queue.Enter(t.Context(), before, time.Hour)))
		short, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		_, err := ask(short, before)
		check.Is(t, "an impatient request", err, context.DeadlineExceeded)

		check.Equal(t, "the scrubs after a patient one", check.Must(ask(t.Context(), before)), 1)
		check.Equal(t, "its wait", time.Since(before), time.Minute)
		check.Equal(t, "the scrubs after another as old", check.Must(ask(t.Context(), before)), 1)
		check.Equal(t, "the scrubs after a new one", check.Must(ask(t.Context(), time.Now())), 2)
	})
}

func TestALossIsAProblemUntilItIsRepaired(t *testing.T) {
	w := newWorld(t)
	var seeds []seed
	for s := range seed(namedBlocks + 2) {
		seeds = append(seeds, s)
	}
	d := w.upload(seeds...)
	for _, s := range seeds[1:] {
		w.damage(s)
	}
	check.Equal(t, "the blocks lost", w.scrub(d).LostCount, namedBlocks+1)
	check.Equal(t, "those that the log names", w.timesLogged("a block is lost"), namedBlocks)
	w.expect("after the scrub", "", "1")
	w.restart()
	w.expect("after a restart", "", "1")

	for _, s := range seeds {
		check.OK(w.Store.Blocks.Repair(t.Context(), s.block()))
	}
	w.scrub(d)
	w.expect("after the repair", "", "")
}

func TestDealsThatShareABlockHearOfItsLossAndOfItsRepair(t *testing.T) {
	w := newWorld(t)
	first, second, _ := w.upload(1, 2), w.upload(2, 3), w.upload(1, 3)
	w.damage(2)
	w.scrub(first)
	w.expect("after the first deal's scrub", "2", "1 2")
	check.Equal(t, "the second's problem", strings.Contains(w.Problems.List()[1].Message, "shares a lost block with deal 1"), true)
	w.scrub(second)
	w.expect("once both know", "", "1 2")

	check.OK(w.Store.Blocks.Repair(t.Context(), seed(2).block()))
	w.scrub(second)
	w.expect("after the second owner's repair", "1", "1")
	w.scrub(first)
	w.expect("in the end", "", "")
}

// gateway serves the same bytes for every CID, and counts the requests.
func gateway(t *testing.T, s seed) (url string, asked *atomic.Int32) {
	asked = new(atomic.Int32)
	server := httptest.NewServer(http.HandlerFunc(func(out http.ResponseWriter, _ *http.Request) {
		asked.Add(1)
		out.Header().Set("Content-Type", "application/vnd.ipld.raw")
		_, _ = out.Write(s.column())
	}))
	t.Cleanup(server.Close)
	return server.URL, asked
}

func TestPeersAreAskedInTurnAndOnlyForDamagedBlocks(t *testing.T) {
	w := newWorld(t)
	d := w.upload(1, 2)
	liar, askedLiar := gateway(t, 9)
	honest, _ := gateway(t, 2)
	spare, askedSpare := gateway(t, 2)
	w.HealFrom = []string{"no address at all", liar}
	w.scrub(d)
	check.Equal(t, "the requests for a whole deal", askedLiar.Load(), 0)

	w.damage(2)
	check.Equal(t, "the blocks lost with bad peers", w.scrub(d).LostCount, 1)
	check.Equal(t, "whether the liar was asked", askedLiar.Load() > 0, true)
	w.expect("then", "", "1")

	w.HealFrom = append(w.HealFrom, honest, spare)
	report := w.scrub(d)
	check.Equal(t, "the blocks healed and lost with a good one", fmt.Sprint(report.HealedCount, report.LostCount), "1 0")
	check.Equal(t, "the healed blocks in the metrics", w.healed, 1)
	check.Equal(t, "and in the log", w.timesLogged("healed a damaged block"), 1)
	check.Equal(t, "the requests to the peer after it", askedSpare.Load(), 0)
	w.expect("then", "", "")
}

func TestEachTakesTheDealsThatANumberMeans(t *testing.T) {
	w := newWorld(t)
	errBroken, broken := errors.New("the disk broke"), common.Hash{}
	each := func(id deal.ID) (string, error) {
		reports, err := Each(w.Store, id, func(d *dealstore.Deal) (wire.Scrub, error) {
			if d.Hash == broken {
				return wire.Scrub{}, errBroken
			}
			return Once(t.Context(), d, nil, 0)
		})
		var ids []deal.ID
		for _, report := range reports {
			ids = append(ids, report.Deal)
		}
		return fmt.Sprint(ids), err
	}
	check.Equal(t, "all of no deals", check.Must(each(0)), "[]")
	first, _, _ := w.upload(1, 2), w.upload(1), w.upload(2)
	check.Equal(t, "a whole deal", check.Must(each(3)), "[3]")
	w.damage(2)
	check.Equal(t, "one that shares a loss", check.Must(each(3)), "[3 1]")
	check.Equal(t, "all", check.Must(each(0)), "[1 2 3]")

	_, err := each(4)
	check.Says(t, "an unknown deal", err, "does not hold deal 4")
	broken = first.Hash
	_, err = each(3)
	check.Is(t, "a failure", err, errBroken)
	check.Says(t, "its words", err, "deal 1: ")
}
