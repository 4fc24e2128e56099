package e2e

import (
	"bytes"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/vespo-oracle/oracle/internal/dev/testenv"
	"github.com/vespo-oracle/oracle/internal/dev/testenv/peers"
)

const profile2025 = "--cid-profile=unixfs-v1-2025"

func TestAProfileThatCannotBeHadCostsNothing(t *testing.T) {
	w := onGeth(t).serving()
	file := tempFile(t, []byte("hello"))
	w.owner("store", file, "--cid-profile=unixfs-v0-2015").refuses("not supported", "unixfs-v1-2025")
	w.owner("store", file, profile2025, "--block-size=64KiB").refuses("every 1 MiB")
	w.owner("store", "--car", file, profile2025).refuses("keeps the CID")
	w.proverProxy().set(func(out http.ResponseWriter, req *http.Request, pass http.Handler) {
		offer := httptest.NewRecorder()
		pass.ServeHTTP(offer, req)
		_, _ = out.Write(bytes.ReplaceAll(offer.Body.Bytes(), []byte("newest_layout"), []byte("unknown")))
	})
	w.owner("store", file, profile2025).refuses("too old")
	equal(t, "the first deal's owner", w.state(1).Owner.Big().Sign(), 0)
}

func TestDealsUnderTheProfileOf2025HaveKubosCIDs(t *testing.T) {
	testenv.Thorough(t)
	w := onGeth(t).serving()
	kubo := peers.StartKubo(t, "unixfs-v1-2025")
	kubos := func(path string) string { return kubo.Run("add", "-rQ", "--only-hash", path) }

	data := random(1, 175<<20+5)
	file := tempFile(t, data)
	first := w.change("store", file, profile2025)
	equal(t, "the CID", first.CID, kubos(file))
	_, root := w.get("/ipfs/" + first.CID + "?format=raw")
	w.flip([]byte(root), 0)
	w.prover("scrub").exits(0, "1 healed")

	check(os.RemoveAll(filepath.Join(w.ChallengerHome(), "deals")))
	w.owner("restore").exits(0)
	more := random(2, 1<<20)
	data = slices.Concat(data, more)
	equal(t, "the CID after an append", w.change("append", first.Deal, tempFile(t, more)).CID, kubos(tempFile(t, data)))
	data = data[:175<<20-1]
	data[3<<20]++
	file = tempFile(t, data)
	equal(t, "the CID after a cut and a write", w.change("sync", first.Deal, file).CID, kubos(file))
	w.passes(first.Deal)
	sameBytes(t, "fetched", w.fetch(first.Deal), data)

	dir := sampleFolder(t)
	check(os.Truncate(filepath.Join(dir, "big.bin"), 175<<20)) // its node differs between the profiles
	folder := w.change("store", dir, "--fixed", profile2025)
	equal(t, "a folder's CID", folder.CID, kubos(dir))
	_, node := w.get("/ipfs/" + kubos(filepath.Join(dir, "big.bin")) + "?format=raw")
	w.flip([]byte(node), 0)
	w.owner("repair", folder.Deal, dir).exits(0)
	w.passes(folder.Deal)
}
