package e2e

import (
	"crypto/sha256"
	"fmt"
	"net/http"
	"slices"
	"testing"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/wallet"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/storage/p2p"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

func leafOf(data []byte, index int) cid.Cid {
	return unixfs.Leaf{Digest: sha256.Sum256(column(data, index))}.CID()
}

// publicGets requires a status from the gateway for each block in both formats, and the same outcome from Bitswap.
func (w *world) publicGets(status int, blocks ...cid.Cid) {
	w.tb.Helper()
	peer := must(p2p.Dial(w.ctx, w.multiaddr()))
	defer peer.Close()
	for i, c := range blocks {
		for _, format := range []string{"raw", "car"} {
			got, _ := w.get("/ipfs/" + c.String() + "?format=" + format)
			equal(w.tb, fmt.Sprintf("the status of block %d as %s", i, format), got, status)
		}
		_, err := peer.ReadBlock(w.ctx, c)
		equal(w.tb, fmt.Sprintf("whether Bitswap has block %d", i), err == nil, status == http.StatusOK)
	}
}

// askAs returns the status of a request about a deal, signed by a wallet unless that is nil.
func (w *world) askAs(signer *wallet.Wallet, id deal.ID, route wire.Route, sequence deal.Sequence) int {
	hash := w.state(id).Hash
	method, path := route.For(hash, sequence)
	req := must(http.NewRequestWithContext(w.ctx, method, string(w.ProverURL)+path+"?first=0&end=1", http.NoBody))
	if signer != nil {
		req.Header.Set("Authorization", must(wire.Authorize(signer, w.asOwner.Domain, hash, method, path)))
	}
	resp, err := http.DefaultClient.Do(req)
	check(err)
	defer resp.Body.Close()
	return resp.StatusCode
}

func TestABlockedDealIsItsOwnersAlone(t *testing.T) {
	w := onGeth(t).serving("--set", "parity_answers=0")
	data := random(1, 4*block)
	hidden, open := w.store(data), w.store(slices.Concat(column(data, 0), random(2, block)))
	id, root := hidden.Deal, cid.MustParse(hidden.CID)
	w.prover("block", "9").refuses("does not hold deal 9")
	w.prover("block", fmt.Sprint(id)).exits(0, "1 block still served as part of deal 2")
	w.daemon.logs("blocked for the public", "deal 1")
	w.publicGets(http.StatusGone, root, cid.NewCidV0(root.Hash()), cid.NewCidV1(cid.Raw, root.Hash()), leafOf(data, 1))
	w.publicGets(http.StatusOK, leafOf(data, 0), cid.MustParse(open.CID))

	pieces, leaf := wire.RoutePieces, wire.RouteBlock.Of(leafOf(data, 1))
	first := w.state(id).Version.Sequence
	equal(t, "pieces for the public", w.askAs(nil, id, pieces, first), http.StatusGone)
	equal(t, "pieces for another wallet", w.askAs(w.proverKey, id, pieces, first), http.StatusForbidden)
	equal(t, "pieces of the open deal", w.askAs(nil, open.Deal, pieces, w.state(open.Deal).Version.Sequence), http.StatusOK)
	equal(t, "a block for the public", w.askAs(nil, id, leaf, 0), http.StatusUnauthorized)
	equal(t, "a block for another wallet", w.askAs(w.proverKey, id, leaf, 0), http.StatusForbidden)
	equal(t, "a block through another deal", w.askAs(w.ownerKey, open.Deal, leaf, 0), http.StatusGone)

	w.passes(id)
	answer, _, err := w.asOwner.PostedAnswer(w.ctx, w.state(id))
	check(err)
	copy(data[2*block:], "a later version")
	w.publicGets(http.StatusGone, unixfs.Leaf{Digest: answer.VectorDigest}.CID())
	later := w.change("write", id, "--offset", 2*block, tempFile(t, []byte("a later version")))
	w.publicGets(http.StatusGone, cid.MustParse(later.CID), leafOf(data, 2))
	w.flip(data, 3*block)
	equal(t, "blocks repaired", w.change("repair", id, tempFile(t, data)).Blocks, 1)
	sameBytes(t, "the fetched file", w.fetch(id), data)
	sameBytes(t, "a range", []byte(w.owner("read", id, "--offset", 5000, "--length", 9).exits(0).stdout.String()), data[5000:5009])

	w.prover("unblock", fmt.Sprint(id)).exits(0, "Nothing is blocked")
	w.publicGets(http.StatusOK, cid.MustParse(later.CID), leafOf(data, 1))
	w.prover("unblock", fmt.Sprint(id)).refuses("not on the list")
}

func TestABlockedCIDIsWithheldInEveryDeal(t *testing.T) {
	w := onGeth(t).serving()
	data, dir := random(1, 3*block), sampleFolder(t)
	file, folder := w.store(data), w.change("store", dir, "--fixed")
	root := cid.MustParse(file.CID)
	w.daemon.stop()
	w.prover("block", cid.NewCidV0(root.Hash()).String()).exits(0, "withheld, in deal 1")
	w.prover("block", file.CID).exits(0, "blocked already")
	w.prover("block", "ipfs://"+folder.CID).exits(0)
	w.serving().daemon.logs("blocked for the public", folder.CID)
	inFolder := unixfs.Leaf{Digest: sha256.Sum256([]byte("hello"))}.CID()
	w.publicGets(http.StatusGone, root, leafOf(data, 2), cid.MustParse(folder.CID), inFolder)
	for _, format := range []string{"raw", "car"} {
		status, _ := w.get("/ipfs/" + folder.CID + "/nested/copy.txt?format=" + format)
		equal(t, "whether a path is refused as "+format, status >= http.StatusBadRequest, true)
	}
	want := contents(dir)
	delete(want, "/.hidden")
	w.fetchesFolder(folder.Deal, want)

	// A write takes the root away, and the blocks that were under it stay withheld.
	w.change("write", file.Deal, "--offset", 0, tempFile(t, []byte("new")))
	w.daemon.stop()
	w.serving().publicGets(http.StatusGone, leafOf(data, 2))
	equal(t, "pieces for the public", w.askAs(nil, file.Deal, wire.RoutePieces, 0), http.StatusGone)

	// A CID that is blocked before anyone stores it.
	w.prover("unblock", file.CID).exits(0)
	w.publicGets(http.StatusOK, leafOf(data, 2))
	w.prover("block", file.CID).exits(0, "no deal has it now")
	w.store(data)
	w.publicGets(http.StatusGone, root, leafOf(data, 0), leafOf(data, 2))
}
