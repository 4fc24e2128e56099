package e2e

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/testenv"
	"github.com/vespo-oracle/oracle/internal/units"
)

func (w *world) ownerNonce() uint64 { return must(w.eth.NonceAt(w.ctx, w.ownerKey.Address(), nil)) }

func TestWatchRepairsReplacesClaimsAndRenews(t *testing.T) {
	f, data := newFleet(t, 3), random(1, 30*block)
	f.store(data, "--name", "notes", "--copies", 2, "--duration", "40d")
	nonce := f.ownerNonce()
	f.owner("watch", "--once").exits(0, "Nothing needs attention", "renew deal 1")
	equal(t, "transactions for sound copies", f.ownerNonce(), nonce)

	for i := range 10 { // more than parity mends
		f.provers[0].spoil(column(data, i))
	}
	f.owner("watch", "--once").exits(0, "did not pass", "from the other copies", "sound again")
	equal(t, "challenges on the chain", f.state(1).Challenge.Number, 1)

	f.provers[0].daemon.kill()
	f.owner("watch", "--once").exits(1, "Only 1 of its 2 copies", "make a new copy in place of deal 1")
	f.skip(3 * units.Day)
	f.owner("watch", "--once", "--set", "watch.budget=1gwei").exits(1, "raise watch.budget")
	equal(t, "notice without a new copy", f.state(1).NoticeGiven, false)
	f.owner("watch", "--once").exits(0, "made a new copy with "+string(f.provers[2].url), "gave up the copy")
	sameBytes(t, "the new copy", f.fetch(3), data)

	// The collateral waits until the data is safe elsewhere.
	f.provers[1].daemon.kill()
	f.provers[2].daemon.kill()
	f.skip(2 * units.Hour)
	f.owner("watch", "--once").exits(1)
	equal(t, "the deal while no other copy answers", f.state(1).Status, deal.Active)
	f.provers[1].up()
	f.provers[2].up()
	f.owner("watch", "--once").exits(0, "ended the deal")
	equal(t, "whether the prover has forfeited", f.state(1).Payout().CollateralForfeit.IsZero(), false)

	end := f.state(2).Terms.End
	report := result[watched](f.owner("watch", "--once", "--json", "--set", "watch.renew_before=38d").exits(0))
	for _, id := range []deal.ID{2, 3} {
		equal(t, "time added", f.state(id).Terms.End.Sub(end), 30*units.Day.Std())
	}
	equal(t, "whether the spending is within the budget", !report.Spent.IsZero() && report.Spent.Less(*report.Budget), true)
}

func TestWatchNeverEndsTheLastCopy(t *testing.T) {
	f := newFleet(t, 2)
	id := f.store(random(1, block), "--no-proofs").Deal
	f.provers[0].daemon.kill()
	for range 5 {
		f.owner("watch", "--once").exits(1, "has been in trouble")
		f.skip(2 * units.Day)
	}
	state := f.state(id)
	equal(t, "misses", state.Tally.MissesInARow, 2)
	equal(t, "whether the deal runs on", state.Status == deal.Active && !state.NoticeGiven, true)
}

func TestAHomeWithoutTheNewSettingsOnlyAudits(t *testing.T) {
	w := onGeth(t).serving()
	path := filepath.Join(w.ChallengerHome(), "config.toml")
	check(os.WriteFile(path, regexp.MustCompile(`(?m)^\s*(maintain|budget|replace_after|renew_\w+) =.*`).ReplaceAll(must(os.ReadFile(path)), nil), 0o600))
	id := w.store(random(1, block), "--duration", "10d").Deal
	end, nonce := w.state(id).Terms.End, w.ownerNonce()
	report := result[watched](w.owner("watch", "--once", "--json").exits(0))
	equal(t, "whether there is a budget or a plan", report.Budget != nil || len(report.Next) > 0, false)
	equal(t, "the end", w.state(id).Terms.End, end)
	equal(t, "transactions, a challenge and its verdict", w.ownerNonce()-nonce, 2)

	w.daemon.kill()
	watch := w.owner("watch", "--once")
	w.skip(w.awaitChallenge(id, deal.Open).Terms.ChallengeWindow)
	watch.exits(1, "has been in trouble")
}

// With VESPO_TEST_SCREENSHOTS set to a folder, this test also saves the page at two widths.
func TestTheOwnersPage(t *testing.T) {
	testenv.Thorough(t)
	testenv.Program(t, "chromium")
	f, data, address := newFleet(t, 3), random(1, 300*block), unusedAddress()
	url := "http://" + address
	watch := f.owner("watch", "--listen", address, "--interval", "1h")
	watch.logs("serving the page")
	showing := func(texts ...string) string {
		for _, text := range texts {
			eventually(t, "the page shows "+text, func() bool {
				_, page := get(url)
				return strings.Contains(page, text)
			})
		}
		return f.browseAt(url, "--dump-dom")
	}
	showing("Nothing stored")

	f.change("store", sampleFolder(t), "--name", "photos", "--encrypt", "--copies", 2)
	f.store(data, "--name", "ledger.db", "--copies", 2, "--prover", f.provers[0].url, "--prover", f.provers[1].url)
	f.owner("prove", "photos").exits(0)
	f.owner("prove", "ledger.db").exits(0)
	for i := range 8 {
		if i == 5 {
			for i := range 12 {
				f.provers[1].spoil(column(data, i))
			}
		}
		f.owner("watch", "--once").exits(0)
	}
	page := showing("All is well", "2 of 2 copies", "encrypted", "proved ", "from the other copies", "renew deal 1", "of a budget of 0.1 ETH", `class="fail"`)
	equal(t, "outside assets", len(regexp.MustCompile(`(src|href)="(https?:)?//|<script|<form`).FindAllString(page, -1)), 0)
	if dir := os.Getenv("VESPO_TEST_SCREENSHOTS"); dir != "" {
		f.browseAt(url, "--window-size=1240,1070", "--screenshot="+filepath.Join(dir, "owner-desktop.png"))
		f.browseAt(url, "--window-size=390,2100", "--screenshot="+filepath.Join(dir, "owner-phone.png"))
	}

	f.owner("rename", "photos", "<img src=x onerror=alert(1)>").exits(0)
	f.provers[0].daemon.kill()
	f.owner("watch", "--once").exits(1)
	page = showing("Needs attention", "1 of 2 copies", "in trouble", "onerror")
	equal(t, "whether the name became markup", strings.Contains(page, "<img"), false)
	_, metrics := get(url + "/metrics")
	for _, want := range []string{`vespo_owner_copies_sound{name="ledger.db"} 1`, `vespo_owner_copies_wanted{name="ledger.db"} 2`, "vespo_owner_readable 1"} {
		equal(t, "whether the metrics have "+want, strings.Contains(metrics, want), true)
	}
	watch.stop()
}
