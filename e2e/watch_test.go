package e2e

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"

	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/deal"
)

func TestWatchRekeysAndEndsNoDealUnlessAllowed(t *testing.T) {
	w := onGeth(t).serving()
	w.configureOwner(config.Overrides{"watch.maintain": "false"})
	id := w.store(random(1, block), "--no-proofs").Deal
	record := must(filepath.Glob(filepath.Join(w.ChallengerHome(), "deals", "*", "deal.json")))[0]
	check(os.WriteFile(record, bytes.Replace(must(os.ReadFile(record)), []byte(`"retired_key": 0`), []byte(`"retired_key": 1`), 1), 0o600))
	watch := w.owner("watch", "--interval", "1s")
	watch.logs("replaced the retired audit key")
	watch.logs("verdict=pass")

	w.daemon.kill()
	miss := func(inARow uint8) {
		w.skip(w.awaitChallenge(id, deal.Open).Terms.ChallengeWindow)
		eventually(t, "the miss is recorded", func() bool { return w.state(id).Tally.MissesInARow == inARow })
	}
	miss(1)
	miss(2)
	watch.logs("one more miss ends the deal")
	watch.stop()
	equal(t, "the last challenge", w.state(id).Challenge.Status, deal.Missed)

	watch = w.owner("watch", "--interval", "1s", "--set", "watch.end_deals=true")
	watch.logs("may delete the data at once")
	w.skip(w.awaitChallenge(id, deal.Open).Terms.ChallengeWindow)
	w.awaitEnd(id, deal.ChallengesMissed)
}
