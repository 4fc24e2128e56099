package e2e

import (
	"bytes"
	"maps"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ipfs/go-cid"
	carv2 "github.com/ipld/go-car/v2"

	"github.com/vespo-oracle/oracle/internal/dev/testenv/peers"
	"github.com/vespo-oracle/oracle/internal/wire"
)

func TestKuboFetchesAndHealsAPackedFolderThatHasChanged(t *testing.T) {
	kubo := peers.StartKubo(t)
	w := onGeth(t).serving("--set", "parity_answers=0", "--set", "ipfs.heal_from="+kubo.Multiaddr)
	dir, added := sampleFolder(t), random(2, 20_000)
	first := w.change("store", dir, "--block-size", "64KiB")
	check(os.WriteFile(filepath.Join(dir, "nested", "added"), added, 0o600))
	check(os.Rename(filepath.Join(dir, "big.bin"), filepath.Join(dir, "nested", "moved.bin")))
	root := w.change("sync", first.Deal, dir).CID
	equal(t, "the CID", root, kubo.Run("add", "-Qnr", "--cid-version=1", dir))
	w.publicGets(http.StatusNotFound, cid.MustParse(first.CID))

	kubo.Run("swarm", "connect", w.multiaddr())
	kubo.Run("pin", "add", root)
	sameBytes(t, "a file over Bitswap", must(kubo.Output("--offline", "cat", root+"/nested/added")), added)
	_, car := w.get("/ipfs/" + root + "?format=car")
	ours, theirs := must(carv2.NewBlockReader(strings.NewReader(car))), must(carv2.NewBlockReader(bytes.NewReader(must(kubo.Output("dag", "export", root)))))
	equal(t, "whether the gateway's CAR has Kubo's blocks", maps.Equal(carBlocks(ours), carBlocks(theirs)), true)
	_, car = w.get("/ipfs/" + root + "/nested/added?format=car")
	equal(t, "whether a path's CAR has the file", strings.Contains(car, string(added)), true)

	// Both the block map and a file are damaged, and only Kubo has the file.
	w.overwrite(append([]byte("VPAK\x01\x24\x01\x24"), cid.MustParse(root).Bytes()...), make([]byte, 2000))
	w.overwrite(random(1, 600_000)[300_000:][:100], make([]byte, 100))
	w.publicGets(http.StatusOK, cid.MustParse(root))
	w.prover("scrub").exits(0, "2 healed")
	w.passes(first.Deal)
}

func TestABlockedFileDoesNotLeakFromAPackedFolder(t *testing.T) {
	w := onGeth(t).serving()
	dir, secret := t.TempDir(), random(1, 3*block)
	check(os.WriteFile(filepath.Join(dir, "secret"), secret, 0o600))
	id := w.change("store", dir, "--block-size", block).Deal
	pack, offset := w.find(secret[:64])
	// The column that starts within the file's first block of bytes has nothing else.
	inside := cid.MustParse(rawCID(must(os.ReadFile(pack))[(offset/block+1)*block:][:block]))
	file, other := cid.MustParse(rawCID(secret)), cid.MustParse(rawCID([]byte("other")))
	w.publicGets(http.StatusOK, file, inside)

	w.prover("block", file.String()).exits(0, "withheld, in deal 1")
	check(os.WriteFile(filepath.Join(dir, "other"), []byte("other"), 0o600))
	w.change("sync", id, dir)
	w.daemon.stop()
	w.serving().publicGets(http.StatusGone, file, inside)
	w.publicGets(http.StatusOK, other)
	equal(t, "pieces for the public", w.askAs(nil, id, wire.RoutePieces, 0), http.StatusGone)
	equal(t, "the file for its owner", w.askAs(w.ownerKey, id, wire.RouteBlock.Of(file), 0), http.StatusOK)
	w.fetchesFolder(id, contents(dir))

	w.prover("unblock", file.String()).exits(0)
	w.publicGets(http.StatusOK, file, inside)
}
