package e2e

import (
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

// folderNames are those of the two deals that storeFolders makes.
var folderNames = []string{"public", "private"}

// storeFolders stores a folder twice, packed: in the clear and encrypted. No later
// command repeats --hidden, which the home and the sealed state must remember.
func (in *installation) storeFolders(folder string) {
	in.tb.Helper()
	in.owner("store", folder, "--name", "public", "--hidden", "--block-size", "16KiB").exits(0)
	in.owner("store", folder, "--name", "private", "--hidden", "--block-size", "16KiB", "--encrypt").exits(0)
}

// syncFolders replaces one file and adds another, which leaves a hole in each space.
func (in *installation) syncFolders(folder string, seed int) {
	in.tb.Helper()
	check(os.WriteFile(filepath.Join(folder, "nested", "copy.txt"), random(seed, 5000), 0o600))
	check(os.WriteFile(filepath.Join(folder, fmt.Sprint("added ", seed)), random(seed+100, 20_000), 0o600))
	for _, name := range folderNames {
		if sent := in.sync(name, folder); sent == 0 || sent > 10 { // of about 40
			in.tb.Fatalf("a small change to %s sends %d blocks", name, sent)
		}
	}
}

func (in *installation) sync(name, path string, flags ...string) (blocks int) {
	in.tb.Helper()
	return result[stored](in.owner(append([]string{"sync", name, path, "--json"}, flags...)...).exits(0)).Blocks
}

func (in *installation) hasFolder(name, folder string) {
	in.tb.Helper()
	out := filepath.Join(in.tb.TempDir(), "out")
	in.owner("fetch", name, "-o", out).exits(0)
	equal(in.tb, "whether "+name+" is the folder", maps.Equal(contents(out), contents(folder)), true)
}

func (in *installation) hasFile(name string, file []byte) {
	in.tb.Helper()
	sameBytes(in.tb, name, []byte(in.owner("fetch", name, "-o", "-").exits(0).stdout.String()), file)
}

func (in *installation) proves(name string) {
	in.tb.Helper()
	equal(in.tb, "the call for a proof of "+name, result[struct{ Outcome string }](in.owner("prove", name, "--json").exits(0)).Outcome, "proved")
}

// estate is an installation with three provers, and one name for each kind of content:
// the two of storeFolders, the encrypted file "secret", and the file "notes" in three copies.
type estate struct {
	*installation
	folder        string
	secret, notes []byte
}

var estateNames = []string{"public", "private", "secret", "notes"}

// whole requires that each name has its content, and passes an audit.
func (e *estate) whole(auditFlags ...string) {
	e.tb.Helper()
	for _, name := range folderNames {
		e.hasFolder(name, e.folder)
		e.owner("ls", name, "nested").exits(0, "copy.txt", "deeper/")
	}
	e.hasFile("secret", e.secret)
	e.hasFile("notes", e.notes)
	for _, name := range estateNames {
		e.owner(append([]string{"audit", name}, auditFlags...)...).exits(0, "PASS")
	}
}

// change changes every name, and returns the write that changes two blocks of the notes.
func (e *estate) change(seed int) *process {
	e.tb.Helper()
	e.syncFolders(e.folder, seed)
	patch := random(seed, 100)
	write := func(name string, file []byte) *process {
		offset := seed*block - 50
		copy(file[offset:], patch)
		return e.owner("write", name, "--offset", fmt.Sprint(offset), tempFile(e.tb, patch)).exits(0)
	}
	write("secret", e.secret)
	return write("notes", e.notes)
}

// restored returns the estate as a new home sees it, which had only the wallet and the settings.
func (e *estate) restored() *estate {
	e.tb.Helper()
	in, twin := *e.installation, *e
	in.dir, twin.installation = e.tb.TempDir(), &in
	check(os.Mkdir(filepath.Join(in.dir, "challenger"), 0o700))
	for _, name := range []string{"config.toml", "wallet.json", "passphrase"} {
		check(os.WriteFile(filepath.Join(in.dir, "challenger", name), must(os.ReadFile(filepath.Join(e.dir, "challenger", name))), 0o600))
	}
	in.owner("restore").exits(0, estateNames...)
	return &twin
}

// copiesOfNotes returns the three copies, in the order of the provers' homes.
func (e *estate) copiesOfNotes(command string) []copyState {
	e.tb.Helper()
	urls, copies := e.proverURLs(), result[mended](e.owner(command, "notes", "--json")).Copies
	slices.SortFunc(copies, func(a, b copyState) int { return slices.Index(urls, a.URL) - slices.Index(urls, b.URL) })
	equal(e.tb, "copies", len(copies), 3)
	return copies
}

func (in *installation) proverURLs() []units.URL {
	return readJSON[struct {
		URLs []units.URL `json:"prover_urls"`
	}](filepath.Join(in.dir, "testnet.json")).URLs
}

func readJSON[T any](path string) (value T) {
	check(json.Unmarshal(must(os.ReadFile(path)), &value))
	return value
}

type readKey struct{ CID, Key string }

// decrypt writes a CID's content with a read key, and with no home.
func (in *installation) decrypt(key readKey) (out string) {
	in.tb.Helper()
	out = filepath.Join(in.tb.TempDir(), "out")
	cmd := exec.Command(filepath.Join(in.challenger, "challenger"), "decrypt", "--cid", key.CID, "--from", string(in.proverURLs()[0]), "--key-file", "-", "-o", out)
	cmd.Env, cmd.Stdin = []string{"HOME=" + in.tb.TempDir()}, strings.NewReader(key.Key)
	start(in.tb, cmd).exits(0)
	return out
}

// troubled is what watch knows while one prover is silent.
type troubled struct {
	spent      units.Amount
	replacesAt time.Time // the silent copy, counted from when the journal says that its trouble began
	events     []any     // of the journal
}

func (e *estate) watchWithout(silent deal.ID) (state troubled) {
	e.tb.Helper()
	report := result[struct {
		Spent units.Amount
		Next  []struct {
			Time time.Time
			Text string
		}
	}](e.owner("watch", "--once", "--json").exits(1, "has been in trouble"))
	for _, step := range report.Next {
		if strings.Contains(step.Text, fmt.Sprint("in place of deal ", silent)) {
			state.replacesAt = step.Time
		}
	}
	state.spent, state.events = report.Spent, readJSON[struct{ Events []any }](filepath.Join(e.dir, "challenger", "watch", "journal.json")).Events
	equal(e.tb, "whether watch has paid, planned and noted anything", fmt.Sprint(!state.spent.IsZero(), !state.replacesAt.IsZero(), len(state.events) > 0), "true true true")
	return state
}

func TestAReleasesFoldersCopiesAndWatchCarryOn(t *testing.T) {
	eachLaterRelease(t, func(t *testing.T, released string) {
		in := &installation{tb: t, dir: t.TempDir(), testnet: released, prover: released, challenger: released}
		e := &estate{in, sampleFolder(t), random(1, 6*block+7), random(2, 20*block)}
		in.up("--provers", "3")
		daemons := []*process{in.serveAt("prover"), in.serveAt("prover2"), in.serveAt("prover3")}
		in.storeFolders(e.folder)
		in.owner("store", tempFile(t, e.secret), "--name", "secret", "--block-size", "4KiB", "--encrypt").exits(0)
		in.owner("store", tempFile(t, e.notes), "--name", "notes", "--block-size", "4KiB", "--copies", "3").exits(0)
		in.proves("public")
		behind := e.copiesOfNotes("copies")[2].Deal
		daemons[2].stop()
		e.change(1).exits(0, "BEHIND")
		before := e.watchWithout(behind) // which pays for a challenge
		folderKey, fileKey := result[readKey](in.owner("key", "private", "--json").exits(0)), result[readKey](in.owner("key", "secret", "--json").exits(0))
		for _, p := range []*process{daemons[0], daemons[1], in.chain} {
			p.stop()
		}

		in.testnet, in.prover, in.challenger = binDir, binDir, binDir
		in.up("--provers", "3")
		in.serveAt("prover")
		in.serveAt("prover2")
		after := e.watchWithout(behind)
		equal(t, "what watch has spent", after.spent.Int().String(), before.spent.Int().String())
		equal(t, "when the silent copy is to be replaced", after.replacesAt, before.replacesAt)
		equal(t, "whether the journal keeps its events", reflect.DeepEqual(after.events[:min(len(after.events), len(before.events))], before.events), true)

		in.serveAt("prover3")
		equal(t, "the copies", fmt.Sprint(mended{Copies: e.copiesOfNotes("copies")}.conditions()), "[current current behind]")
		in.owner("audit", fmt.Sprint(behind)).exits(0, "Finishing challenge 1", "PASS")
		// Of its 20 blocks it gets the two that it has missed, and the last, which goes with every catching up.
		for i, c := range e.copiesOfNotes("repair") {
			equal(t, fmt.Sprint("copy ", i+1, " and the blocks sent to it"), fmt.Sprint(c.Condition, " ", c.Blocks), []string{"current 0", "current 0", "current 3"}[i])
		}
		in.hasFile(fmt.Sprint(behind), e.notes)
		in.owner("watch", "--once").exits(0, "Nothing needs attention")

		// Every version but the one that has caught up is still the release's.
		e.whole()
		for _, name := range estateNames {
			in.proves(name)
		}
		equal(t, "whether the release's key opens the folder", maps.Equal(contents(in.decrypt(folderKey)), contents(e.folder)), true)
		sameBytes(t, "the file that the release's key opens", must(os.ReadFile(in.decrypt(fileKey))), e.secret)
		twin := e.restored()
		twin.whole("--off-chain")
		for _, name := range folderNames {
			equal(t, "blocks of an idle sync of "+name, in.sync(name, e.folder), 0)
			equal(t, "blocks of an idle sync of "+name+" after a restore", twin.sync(name, e.folder), 0)
		}
		e.change(2)
		e.whole("--off-chain")

		// The release's challenger opens the home that today's has changed, and the states that it has sealed.
		in.challenger = released
		e.whole("--off-chain")
		e.restored().whole("--off-chain")
		e.change(3)
		in.proves("private")
		in.owner("watch", "--once").exits(0, "Nothing needs attention")
	})
}
