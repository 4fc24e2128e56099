package e2e

import (
	"encoding/json"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"

	"github.com/vespo-oracle/oracle/internal/dev/testenv"
)

// installation is a folder that `testnet up` has made, used through the command
// line alone. Each of the three programs may come from another release.
type installation struct {
	tb                          testing.TB
	dir                         string
	testnet, prover, challenger string // the folders that the programs come from
	chain, daemon               *process
}

// firstContractTests are about what only the first release's contract lacks.
var firstContractTests = []string{"TestTheReleasedContractHasNoListOfProvers", "TestTheReleasedContractWithOtherBlockNumbersAndPrunedLogs"}

// eachRelease runs a test with the folder of each release's programs.
func eachRelease(t *testing.T, test func(t *testing.T, released string)) {
	releases := testenv.Releases(t)
	if slices.Contains(firstContractTests, t.Name()) {
		releases = releases[:1]
	}
	withReleases(t, releases, test)
}

// eachLaterRelease passes over the first, which had no proofs, packed folders, encryption or copies.
func eachLaterRelease(t *testing.T, test func(t *testing.T, released string)) {
	withReleases(t, testenv.Releases(t)[1:], test)
}

func isFirstRelease(tb testing.TB, released string) bool {
	return filepath.Base(released) == testenv.Releases(tb)[0].String()
}

func withReleases(t *testing.T, releases []testenv.Release, test func(t *testing.T, released string)) {
	testenv.Long(t)
	t.Parallel()
	for _, release := range releases {
		t.Run(release.String(), func(t *testing.T) {
			t.Parallel()
			test(t, release.Programs(t))
		})
	}
}

func (in *installation) up(flags ...string) {
	in.tb.Helper()
	// On a loaded machine a release may look for its new contract before the node's head has reached it.
	mayRetry := in.chain == nil && in.testnet != binDir
	in.chain = start(in.tb, exec.Command(filepath.Join(in.testnet, "testnet"), append([]string{"up", "--dir", in.dir, "--json"}, flags...)...))
	eventually(in.tb, "the chain is up", func() bool { return in.chain.stdout.String() != "" || !in.chain.running() })
	if mayRetry && in.chain.count("there is no Oracle contract") > 0 {
		check(os.RemoveAll(in.dir))
		in.up(flags...)
	} else if !in.chain.running() {
		in.tb.Fatalf("%s has ended:\n%s", in.chain, in.chain.stderr.String())
	}
}

func (in *installation) operate(args ...string) *process { return in.operateAt("prover", args...) }

func (in *installation) operateAt(home string, args ...string) *process {
	return start(in.tb, exec.Command(filepath.Join(in.prover, "prover"), append(args, "--home", filepath.Join(in.dir, home))...))
}

func (in *installation) serve() {
	in.tb.Helper()
	in.daemon = in.serveAt("prover")
}

// serveAt starts a home's daemon, with windows that a loaded machine does not miss.
func (in *installation) serveAt(home string) *process {
	in.tb.Helper()
	daemon := in.operateAt(home, "run", "--set", "offer.challenge_window=10m", "--set", "offer.demand_window=1h")
	daemon.logs("the prover is running")
	return daemon
}

func (in *installation) owner(args ...string) *process {
	return start(in.tb, exec.Command(filepath.Join(in.challenger, "challenger"), append(args, "--home", filepath.Join(in.dir, "challenger"))...))
}

func (in *installation) store(path string) {
	in.tb.Helper()
	in.owner("store", path, "--block-size", "4KiB", "--hidden").exits(0)
}

// whole requires that deal 1 is the file and deal 2 the folder, and that both pass.
func (in *installation) whole(file []byte, folder string) {
	in.tb.Helper()
	in.owner("audit", "1").exits(0, "PASS")
	in.owner("audit", "2").exits(0, "PASS")
	sameBytes(in.tb, "the file", []byte(in.owner("fetch", "1", "-o", "-").exits(0).stdout.String()), file)
	out := filepath.Join(in.tb.TempDir(), "out")
	in.owner("fetch", "2", "-o", out).exits(0)
	equal(in.tb, "whether the folder is the same", maps.Equal(contents(out), contents(folder)), true)
}

// change writes to deal 1, past its capacity too, and returns what it then holds.
func (in *installation) change(file []byte) []byte {
	in.tb.Helper()
	patch, tail := random(len(file), 100), random(len(file)+1, 2*block)
	in.owner("write", "1", "--offset", "4090", tempFile(in.tb, patch)).exits(0)
	in.owner("append", "1", tempFile(in.tb, tail)).exits(0)
	return slices.Concat(file[:4090], patch, file[4190:], tail)
}

// restore throws away all of the owner's home but its wallet and settings.
func (in *installation) restore() {
	in.tb.Helper()
	for _, name := range []string{"deals", "transactions"} {
		check(os.RemoveAll(filepath.Join(in.dir, "challenger", name)))
	}
	in.owner("restore").exits(0)
}

// migrate requires that a release's store gains its log with no change to its packs,
// that the release then keeps off it, and that it can do without its index.
func (in *installation) migrate(released string) {
	in.tb.Helper()
	home := filepath.Join(in.dir, "prover")
	before := storeFiles(home)
	in.operate("status").exits(0, "3 deals")
	equal(in.tb, "status left the store as it was", maps.Equal(storeFiles(home), before), true)
	in.operate("scrub", "1").exits(0, "0 lost")
	after := storeFiles(home)
	for name, content := range before {
		equal(in.tb, name+" was rewritten", filepath.Ext(name) == ".pack" && after[name] != content, false)
	}
	old := *in
	old.prover = released
	old.operate("scrub").refuses("format version 2", "upgrade")
	equal(in.tb, "the release left the store as it was", maps.Equal(storeFiles(home), after), true)
	check(os.Remove(filepath.Join(home, "index.db")))
	in.operate("reindex").exits(0, "3 deals")
}

func TestWhatAReleaseStoredOpensWhole(t *testing.T) {
	eachRelease(t, func(t *testing.T, released string) {
		in := &installation{tb: t, dir: t.TempDir(), testnet: released, prover: released, challenger: released}
		in.up()
		in.serve()
		file, folder := random(1, 5*block+7), sampleFolder(t)
		in.store(tempFile(t, file))
		in.store(folder)
		in.store(tempFile(t, random(2, block)))
		in.whole(file, folder)
		file = in.change(file) // which no audit puts on the chain
		in.daemon.stop()
		audit := in.owner("audit", "3")
		eventually(t, "the challenge is posted", func() bool {
			return result[struct{ Standing string }](in.owner("history", "3", "--json")).Standing == "challenge open"
		})
		audit.kill()
		in.chain.stop()

		in.testnet, in.prover, in.challenger = binDir, binDir, binDir
		in.up()
		if isFirstRelease(t, released) {
			in.migrate(released)
		} else { // today's program reads the release's log
			check(os.Remove(filepath.Join(in.dir, "prover", "index.db")))
			in.operate("reindex").exits(0, "3 deals")
		}
		in.serve()
		in.owner("audit", "3").exits(0, "Finishing challenge 1", "PASS", "challenge 1,")
		in.whole(file, folder)
		in.operate("scrub").exits(0, "0 healed, 0 lost")
		file = in.change(file)
		in.restore()
		in.whole(file, folder)
		in.owner("rekey", "2").exits(0)
		in.whole(in.change(file), folder)
	})
}

func TestEitherPartyMayStayOnARelease(t *testing.T) {
	eachRelease(t, func(t *testing.T, released string) {
		for name, from := range map[string]struct{ owner, provider string }{"its challenger": {released, binDir}, "its prover and contract": {binDir, released}} {
			t.Run(name, func(t *testing.T) {
				t.Parallel()
				in := &installation{tb: t, dir: t.TempDir(), testnet: from.provider, prover: from.provider, challenger: from.owner}
				in.up()
				in.adoptSettingsOf(released)
				in.serve()
				file, folder := random(1, 5*block+7), sampleFolder(t)
				in.store(tempFile(t, file))
				in.store(folder)
				in.whole(file, folder)
				file = in.change(file)
				sameBytes(t, "a range", []byte(in.owner("read", "1", "--offset", "4000", "--length", "300").exits(0).stdout.String()), file[4000:4300])
				in.owner("rekey", "1").exits(0)
				in.owner("extend", "2").exits(0)
				in.owner("repair", "2", folder).exits(0, "0 lost")
				in.owner("dispute", "1").exits(0, "Nothing is wrong")
				in.restore()
				in.whole(file, folder)
				in.owner("list").exits(0, "2/0/0")
				in.owner("history", "2").exits(0, "extended", "verdict: pass")
				in.owner("close", "2").exits(0)
				in.owner("withdraw").exits(0)
				if !isFirstRelease(t, released) {
					in.changeAndProveFolders()
				}
			})
		}
	})
}

// changeAndProveFolders takes a plain and an encrypted folder through a sync and a proof.
func (in *installation) changeAndProveFolders() {
	in.tb.Helper()
	folder := sampleFolder(in.tb)
	in.storeFolders(folder)
	in.syncFolders(folder, 1)
	for _, name := range folderNames {
		in.proves(name)
		in.hasFolder(name, folder)
	}
}

// adoptSettingsOf has a release's challenger write the owner's settings afresh,
// for the same chain, wallet and prover. It would refuse any that it does not know.
func (in *installation) adoptSettingsOf(released string) {
	in.tb.Helper()
	var info struct {
		RPC      string `json:"rpc"`
		Contract string `json:"contract"`
		Prover   string `json:"prover_url"`
	}
	check(json.Unmarshal(must(os.ReadFile(filepath.Join(in.dir, "testnet.json"))), &info))
	home := filepath.Join(in.dir, "challenger")
	check(os.Remove(filepath.Join(home, "config.toml")))
	start(in.tb, exec.Command(filepath.Join(released, "challenger"), "init", "--home", home, "--rpc", info.RPC, "--contract", info.Contract,
		"--prover", info.Prover, "--set", "confirmations=0", "--set", "poll_interval=100ms")).exits(0)
}
