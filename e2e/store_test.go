package e2e

import (
	"maps"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/vespo-oracle/oracle/internal/deal"
)

// storeFiles returns the content of a prover's index, if it has one, and of its bucket.
func storeFiles(home string) map[string]string {
	files := map[string]string{}
	for _, path := range slices.Concat(must(filepath.Glob(filepath.Join(home, "index.db"))), must(filepath.Glob(filepath.Join(home, "blocks", "*")))) {
		files[path] = string(must(os.ReadFile(path)))
	}
	return files
}

func TestABadIndexIsOneLineAndIsRebuilt(t *testing.T) {
	w := onGeth(t)
	w.prover("status").exits(0, "0 deals")
	equal(t, "files that status made", len(storeFiles(w.ProverHome())), 0)
	data, index := random(1, 20*block), filepath.Join(w.ProverHome(), "index.db")
	id := w.serving().store(data, "--capacity", "1MiB").Deal
	w.daemon.stop()
	yesterday := must(os.ReadFile(index))
	w.serving().change("append", id, tempFile(t, random(2, block)))
	w.change("append", id, tempFile(t, random(3, block)))
	data = slices.Concat(data, random(2, block), random(3, block))

	// Under the daemon, an audit waits for the index and is not answered wrongly.
	check(os.Truncate(index, 8192))
	audit := w.owner("audit", id)
	w.awaitHealth(http.StatusServiceUnavailable, "prover reindex")
	w.awaitChallenge(id, deal.Open)
	w.prover("reindex").refuses("in use")
	w.daemon.stop()
	for _, damage := range []func() error{
		func() error { return nil },
		func() error { return os.Remove(index) },
		func() error { return os.WriteFile(index, yesterday, 0o600) },
	} {
		check(damage())
		before := storeFiles(w.ProverHome())
		w.prover("status").refuses("prover reindex")
		w.prover("run").refuses("prover reindex")
		equal(t, "the store is as it was", maps.Equal(storeFiles(w.ProverHome()), before), true)
		w.prover("reindex").exits(0, "1 deal")
	}
	w.serving()
	audit.exits(0, "PASS")
	w.owner("prove", id).exits(0)
	sameBytes(t, "fetched", w.fetch(id), data)
}

func TestABareMountPointUnderTheDaemon(t *testing.T) {
	w := onGeth(t).serving()
	id, blocks := w.store(random(1, 4*block)).Deal, filepath.Join(w.ProverHome(), "blocks")
	check(os.Rename(blocks, blocks+".away"))
	check(os.Mkdir(blocks, 0o700))
	audit := w.owner("audit", id)
	w.awaitHealth(http.StatusServiceUnavailable, "mounted")
	for path, text := range map[string]string{"/": "mounted", "/metrics": `vespo_threat{kind="store"} 1`} {
		eventually(t, path+" shows it", func() bool { _, body := w.get(path); return strings.Contains(body, text) })
	}
	w.owner("store", tempFile(t, random(2, block))).refuses("can take no deal at present")
	equal(t, "deals", len(must(w.asOwner.DealsOf(w.ctx, w.ownerKey.Address()))), 1)

	check(os.Remove(blocks)) // which works only if nothing was written there
	check(os.Rename(blocks+".away", blocks))
	audit.exits(0, "PASS")
	w.awaitHealth(http.StatusOK, "ok")
	equal(t, "blocks taken for lost", w.daemon.count("block is lost"), 0)
}

func TestDamageToASharedBlockNamesEveryDeal(t *testing.T) {
	w := onGeth(t).serving()
	data := random(1, 4*block)
	first := w.store(data, "--no-proofs").Deal
	w.store(data[:2*block], "--no-proofs")
	w.store(data[2*block:], "--no-proofs")
	w.flip(data, 0)
	w.fails(first, "wrong-data")
	w.daemon.logs("a block is lost", "deal=2")
	status := w.prover("status").exits(0, "deal 1: ", "deal 2: ")
	equal(t, "the deal without that block is named", strings.Contains(status.stdout.String(), "deal 3: "), false)
	w.prover("scrub", "1").exits(1, "Deal 1:", "Deal 2:")
	w.owner("repair", first, tempFile(t, data)).exits(0)
	eventually(t, "the repair clears both", func() bool { return !strings.Contains(w.prover("status").exits(0).stdout.String(), "deal 2: ") })
}
