package e2e

import (
	"bytes"
	"fmt"
	"io/fs"
	"maps"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	carv2 "github.com/ipld/go-car/v2"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/testenv"
	"github.com/vespo-oracle/oracle/internal/dev/testenv/peers"
)

// sampleFolder has one of everything that a folder can have.
func sampleFolder(tb testing.TB) string {
	dir := filepath.Join(tb.TempDir(), "a folder")
	for name, data := range map[string][]byte{
		"big.bin": random(1, 600_000), "empty file": nil, "nested/deeper/日本語 naïve.txt": []byte("hello"), "nested/copy.txt": []byte("hello"), ".hidden": []byte("shh"),
	} {
		check(os.MkdirAll(filepath.Dir(filepath.Join(dir, name)), 0o700))
		check(os.WriteFile(filepath.Join(dir, name), data, 0o600))
	}
	check(os.Mkdir(filepath.Join(dir, "empty folder"), 0o700))
	check(os.Symlink("../../outside", filepath.Join(dir, "link")))
	return dir
}

// contents describes everything below a folder.
func contents(dir string) map[string]string {
	found := map[string]string{}
	check(filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		name := strings.TrimPrefix(path, dir)
		switch {
		case err != nil:
		case entry.IsDir():
			found[name] = "folder"
		case entry.Type() == fs.ModeSymlink:
			found[name] = "link to " + must(os.Readlink(path))
		default:
			found[name] = "file of " + string(must(os.ReadFile(path)))
		}
		return err
	}))
	return found
}

func (w *world) fetchesFolder(id deal.ID, want map[string]string) {
	w.tb.Helper()
	out := filepath.Join(w.tb.TempDir(), "out")
	w.owner("fetch", id, "-o", out).exits(0)
	equal(w.tb, "whether the fetched folder is the same", maps.Equal(contents(out), want), true)
}

func (w *world) multiaddr() string {
	return result[proverStatus](w.prover("status", "--json")).Multiaddrs[0]
}

func TestAFolderThroughItsWholeLife(t *testing.T) {
	w := onGeth(t).serving()
	link := w.proverProxy()
	dir := sampleFolder(t)
	want := contents(dir)
	delete(want, "/.hidden")
	id := result[stored](w.owner("store", dir, "--fixed", "--block-size", "64KiB", "--json").exits(0, "hidden", ".hidden", "Padding each block", "of that rent")).Deal
	w.passTimes(id, 2)
	w.fetchesFolder(id, want)
	sameBytes(t, "one path", w.fetch(id, "--path", "nested/deeper/日本語 naïve.txt"), []byte("hello"))
	w.owner("fetch", id, "--path", "nested/none", "-o", filepath.Join(t.TempDir(), "x")).refuses("none")
	w.owner("fetch", id, "-o", filepath.Dir(dir)).refuses("exists")
	w.owner("write", id, "--offset", 0, tempFile(t, []byte("x"))).refuses("fixed CID")
	w.owner("read", id).refuses("fetch")
	w.owner("dispute", id).exits(0, "Nothing is wrong")

	// A leaf fills four columns, of which two are damaged: two answers are enough.
	big := random(1, 600_000)
	w.flip(big, 0)
	w.flip(big, 200_000)
	w.fails(id, "wrong-data")
	w.daemon.logs("healed a damaged block", rawCID(big[:256<<10]))
	for offset := 0; offset < len(big); offset += 90_000 {
		w.flip(big, offset)
	}
	w.prover("scrub").exits(1, "3 lost")
	equal(t, "blocks sent", w.change("repair", id, dir).Blocks, 3)

	w.change("rekey", id)
	check(os.RemoveAll(filepath.Join(w.ChallengerHome(), "deals")))
	w.owner("restore").exits(0)
	w.passes(id)

	// With the gateway gone the columns do, and with those gone, audits.
	link.set(func(out http.ResponseWriter, req *http.Request, pass http.Handler) {
		if strings.HasPrefix(req.URL.Path, "/ipfs/") {
			http.NotFound(out, req)
		} else {
			pass.ServeHTTP(out, req)
		}
	})
	w.fetchesFolder(id, want)
	link.set(nil)
	small := filepath.Join(dir, "nested")
	tiny := w.change("store", small, "--fixed", "--block-size", block)
	link.set(withhold([]byte("hello")))
	w.fetchesFolder(tiny.Deal, contents(small))
	equal(t, "audits, one for each column", w.state(tiny.Deal).Tally.Passes, 4)
	link.set(nil)

	for _, pack := range w.packs() {
		check(os.Remove(pack))
	}
	dispute := w.owner("dispute", id)
	dispute.logs("is due by")
	w.skip(w.state(id).Terms.DemandWindow)
	dispute.exits(1, "missed a call")
}

func TestEveryOutsideCAR(t *testing.T) {
	cars := must(filepath.Glob(filepath.Join(testenv.Vector(t, "car"), "*.car")))
	w := onGeth(t).serving()
	equal(t, "whether there are CAR files", len(cars) > 0, true)
	for _, car := range cars {
		if strings.Contains(car, "missing-block") {
			sent := len(w.transactions(w.Challenger))
			w.owner("store", "--car", car).refuses("missing", "Qm", "nothing was spent")
			equal(t, "transactions", len(w.transactions(w.Challenger)), sent)
			continue
		}
		s := w.change("store", "--car", car, "--block-size", block)
		w.passes(s.Deal)
		original := must(carv2.NewBlockReader(bytes.NewReader(must(os.ReadFile(car)))))
		equal(t, "the CID of "+car, s.CID, original.Roots[0].String())
		back := w.fetch(s.Deal, "--car")
		equal(t, "whether the blocks of "+car+" come back", maps.Equal(carBlocks(original), carBlocks(must(carv2.NewBlockReader(bytes.NewReader(back))))), true)
		equal(t, "the CID from standard input", result[stored](w.piped(back, "store", "--car", "-", "--json").exits(0)).CID, s.CID)
	}
}

func carBlocks(car *carv2.BlockReader) map[string]string {
	found := map[string]string{}
	for next, err := car.Next(); err == nil; next, err = car.Next() {
		found[next.Cid().String()] = string(next.RawData())
	}
	return found
}

func TestKuboGetsWhatWeStore(t *testing.T) {
	w := onGeth(t).serving()
	kubo := peers.StartKubo(t)
	address := w.multiaddr()
	w.daemon.logs("multiaddr=" + address)
	kubo.Run("swarm", "connect", address)
	data := random(1, 900_000)
	s := w.change("store", tempFile(t, data))
	for _, patch := range []string{"", "changed"} {
		copy(data[300_000:], patch)
		if patch != "" {
			s = w.change("write", s.Deal, "--offset", 300_000, tempFile(t, []byte(patch)))
		}
		equal(t, "the CID", s.CID, kubo.Run("add", "-Qn", "--cid-version=1", tempFile(t, data)))
		sameBytes(t, "ipfs cat", must(kubo.Output("cat", s.CID)), data)
		kubo.Run("pin", "add", s.CID)
	}

	dir := sampleFolder(t)
	sharded := filepath.Join(dir, "many")
	check(os.Mkdir(sharded, 0o700))
	for i := range 1200 {
		check(os.WriteFile(filepath.Join(sharded, fmt.Sprintf("%0200d", i)), []byte{byte(i)}, 0o600))
	}
	equal(t, "the CID with hidden files", w.change("store", dir, "--hidden", "--block-size", block).CID, kubo.Run("add", "-Qnr", "--hidden", "--cid-version=1", dir))
	folder := w.change("store", dir, "--block-size", block)
	equal(t, "the folder's CID", folder.CID, kubo.Run("add", "-Qnr", "--cid-version=1", dir))
	kubo.Run("swarm", "disconnect", address)
	kubo.Run("dag", "import", tempFile(t, w.fetch(folder.Deal, "--car")))
	equal(t, "a file from our CAR", kubo.Run("--offline", "cat", folder.CID+"/nested/copy.txt"), "hello")

	// Stored content is never a page on the status page's origin.
	req := must(http.NewRequest(http.MethodGet, string(w.ProverURL)+"/ipfs/"+folder.CID+"/nested/copy.txt", nil))
	req.Header.Set("Accept", "text/html")
	equal(t, "the status for a page", send(req).status, http.StatusNotAcceptable)

	w.daemon.stop()
	_, identity, _ := strings.Cut(address, "/p2p/")
	equal(t, "whether the peer identity lasts", strings.HasSuffix(w.serving().multiaddr(), identity), true)
}

func TestDealsFromWhatOnlyKuboHas(t *testing.T) {
	w := onGeth(t)
	kubo := peers.StartKubo(t)
	// At localhost, Kubo redirects to a subdomain for each block.
	for i, from := range []string{strings.Replace(kubo.GatewayURL, "127.0.0.1", "localhost", 1), kubo.Multiaddr} {
		w.serving("--set", "ipfs.heal_from="+unusedAddress()+","+from)
		data := random(i, 1_500_000)
		root := kubo.Run("add", "-Q", []string{"--chunker=rabin", "--chunker=size-1000000"}[i], tempFile(t, data))
		s := w.change([][]any{{"store", "--cid", from + "/ipfs/" + root}, {"store", "--cid", "ipfs://" + root, "--from", from}}[i]...)
		equal(t, "the CID", s.CID, root)
		w.flip(data, 2*block)
		w.fails(s.Deal, "wrong-data") // it has no passed answer to heal from
		w.daemon.logs("healed a damaged block")
		w.passes(s.Deal)
		sameBytes(t, "fetched", w.fetch(s.Deal), data)
		w.owner("store", "--cid", rawCID([]byte("nowhere")), "--from", from).refuses(rawCID([]byte("nowhere")), "nothing was spent")
		w.daemon.stop()
	}
}
