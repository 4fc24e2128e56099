package e2e

import (
	"bytes"
	"encoding/json"
	"io"
	"math/big"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wallet"
	"github.com/vespo-oracle/oracle/internal/wire"
)

type response struct {
	status int
	body   []byte
}

func send(req *http.Request) response {
	resp, err := http.DefaultClient.Do(req)
	check(err)
	defer resp.Body.Close()
	return response{resp.StatusCode, must(io.ReadAll(resp.Body))}
}

// request asks the prover something about a deal, signed by a wallet unless that is nil.
func (w *world) request(signer *wallet.Wallet, hash common.Hash, method, path string, body io.Reader) response {
	req := must(http.NewRequest(method, string(w.ProverURL)+path, body))
	if signer != nil {
		req.Header.Set("Authorization", must(wire.Authorize(signer, w.Domain, hash, method, path)))
	}
	return send(req)
}

func (r response) is(tb testing.TB, what string, status int, text string) {
	tb.Helper()
	if r.status != status || !strings.Contains(string(r.body), text) {
		tb.Errorf("%s: got %d %s, want %d and %q", what, r.status, r.body, status, text)
	}
}

// propose opens a deal for so many blocks on the offer's terms, after change has edited it.
func (w *world) propose(columns uint64, change func(*oracle.Proposal)) deal.State {
	var offer wire.Offer
	_, body := w.get("/v1/offer")
	check(json.Unmarshal([]byte(body), &offer))
	now := must(w.asOwner.Head(w.ctx)).Time
	p := oracle.Proposal{Prover: w.Prover, URL: w.ProverURL, Terms: offer.Terms(columns, block, now.Add(time.Hour)), Salt: crypto.Keccak256Hash([]byte(time.Now().String()))}
	change(&p)
	p.Escrow = p.Terms.Rent(now)
	must(w.asOwner.Open(w.ctx, p))
	return w.state(must(w.asOwner.Number(w.ctx, w.DealHash(w.Challenger, p.Prover, p.Terms, p.Salt))))
}

func asOffered(*oracle.Proposal) {}

// handmade is an upload that a test can spoil in any part.
type handmade struct {
	columns []wire.Column
	shape   wire.Shape
	keys    []byte
	held    wire.Commit
	signer  *wallet.Wallet
	signed  func(*wallet.Signature)
}

func (w *world) handmade(state deal.State, data []byte) handmade {
	var keys bytes.Buffer
	owner, root, err := dpor.Init(w.ctx, block, bytes.NewReader(data), &keys)
	check(err)
	u := handmade{shape: wire.Shape{Size: uint64(len(data)), Columns: owner.Columns(), NewKey: true}, keys: keys.Bytes(), signer: w.ownerKey, signed: func(*wallet.Signature) {}}
	for i := range int(owner.Columns()) {
		u.columns = append(u.columns, wire.Column{Index: uint64(i), Length: uint32(len(column(data, i))), Data: column(data, i)})
	}
	u.held = wire.Commit{Format: wire.Format, Sealed: wallet.Sealed("opaque")}
	u.held.Version.Version = deal.Version{
		Deal: state.Hash, Sequence: 5, Size: u.shape.Size, Columns: u.shape.Columns, CID: cid.MustParse(freshCID(data)),
		Root: common.Hash(root), KeyNumber: 1, StateDigest: u.held.Sealed.Digest(),
	}
	return u
}

func (w *world) encode(u handmade) []byte {
	var body bytes.Buffer
	frames := wire.NewWriter(&body)
	check(frames.Begin(wire.Begin{}))
	for _, c := range u.columns {
		check(frames.Column(c))
	}
	check(frames.Shape(u.shape))
	must(frames.Keys().Write(u.keys))
	u.held.Version.Owner = must(u.signer.Sign(w.VersionDigest(u.held.Version.Version)))
	u.signed(&u.held.Version.Owner)
	check(frames.Commit(u.held))
	check(frames.Flush())
	return body.Bytes()
}

func (w *world) put(signer *wallet.Wallet, hash common.Hash, base deal.Sequence, body []byte) response {
	method, path := wire.RouteUpload.For(hash, base)
	return w.request(signer, hash, method, path, bytes.NewReader(body))
}

func TestTheProverChecksEveryPartOfAnUpload(t *testing.T) {
	w := onGeth(t).serving()
	data := random(1, 3*block+10)
	state, stranger := w.propose(4, asOffered), must(wallet.Generate())
	good := w.handmade(state, data)
	version := func(u *handmade) *deal.Version { return &u.held.Version.Version }
	for want, spoil := range map[string]func(*handmade){
		"and the data is":            func(u *handmade) { u.columns[1].Data = random(2, block) },
		"Merkle root":                func(u *handmade) { version(u).Root[0]++ },
		"size, columns or layout":    func(u *handmade) { version(u).Size-- },
		"another deal":               func(u *handmade) { version(u).Deal[0]++ },
		"does not come after":        func(u *handmade) { version(u).Sequence = 0 },
		"needs a column, a key":      func(u *handmade) { version(u).KeyNumber = 0 },
		"sealed state":               func(u *handmade) { u.held.Sealed = wallet.Sealed("other") },
		"upgrade":                    func(u *handmade) { u.held.Format++ },
		"not signed by the deal's":   func(u *handmade) { u.signer = stranger },
		"out of order":               func(u *handmade) { u.columns = slices.Delete(u.columns, 1, 2) },
		"do not make 4":              func(u *handmade) { u.columns = u.columns[:3] },
		"last block may be short":    func(u *handmade) { u.columns[0].Length, u.columns[0].Data = 1, data[:1] },
		"longer than a block":        func(u *handmade) { u.columns[3].Length = block + 1 },
		"blocks do not make":         func(u *handmade) { u.shape.Size++ },
		"needs a new key":            func(u *handmade) { u.shape.NewKey = false },
		"patch":                      func(u *handmade) { u.keys = u.keys[:len(u.keys)-1] },
		"passes the deal's capacity": func(u *handmade) { *u = w.handmade(state, random(3, 5*block)) },
		// The contract takes neither of these two forms of a right signature.
		"not signed by the": func(u *handmade) { u.signed = func(s *wallet.Signature) { s[64] -= 27 } },
		"not signed by": func(u *handmade) {
			u.signed = func(s *wallet.Signature) {
				new(big.Int).Sub(crypto.S256().Params().N, new(big.Int).SetBytes(s[32:64])).FillBytes(s[32:64])
				s[64] = 27 + 28 - s[64]
			}
		},
	} {
		spoilt := good
		spoilt.columns = slices.Clone(good.columns)
		spoil(&spoilt)
		w.put(w.ownerKey, state.Hash, 0, w.encode(spoilt)).is(t, want, http.StatusUnprocessableEntity, want)
	}
	body := w.encode(good)
	w.put(w.ownerKey, state.Hash, 0, body[:len(body)-1]).is(t, "cut short", http.StatusBadRequest, "EOF")
	w.put(w.ownerKey, state.Hash, 0, append([]byte("VSPW\x02"), body[5:]...)).is(t, "a newer format", http.StatusBadRequest, "upgrade")
	w.put(w.ownerKey, state.Hash, 0, []byte("VSPW\x01\x01\xff\xff\xff\xff")).is(t, "a huge frame", http.StatusBadRequest, "frame")
	w.put(nil, state.Hash, 0, body).is(t, "unsigned", http.StatusUnauthorized, "signature")
	w.put(stranger, state.Hash, 0, body).is(t, "a stranger's", http.StatusForbidden, "owner")
	w.put(w.ownerKey, common.Hash{1}, 0, body).is(t, "an unknown deal", http.StatusNotFound, "no such deal")
	eventually(t, "nothing refused is left on the disk", func() bool { return len(w.packs()) == 0 })

	w.put(w.ownerKey, state.Hash, 0, body).is(t, "the good upload", http.StatusOK, "prover_signature")
	eventually(t, "the deal is accepted", func() bool { return w.state(state.ID).Status == deal.Active })
	next := w.handmade(state, random(4, 4*block))
	version(&next).Sequence, version(&next).KeyNumber = 6, 2
	w.put(stranger, state.Hash, 5, w.encode(next)).is(t, "a stranger's write", http.StatusForbidden, "owner")
	w.put(w.ownerKey, state.Hash, 5, w.encode(next)).is(t, "the owner's write", http.StatusOK, "")
	w.put(w.ownerKey, state.Hash, 5, w.encode(next)).is(t, "the same again", http.StatusConflict, "another version")
	w.put(w.ownerKey, state.Hash, 0, body).is(t, "the first again", http.StatusConflict, "another version")
	w.put(w.ownerKey, state.Hash, 6, body).is(t, "the first on top of the second", http.StatusUnprocessableEntity, "does not come after")
	for _, route := range []wire.Route{wire.RouteVersion, wire.RouteExtension, wire.RouteScrub, wire.RouteRepair} {
		method, path := route.For(state.Hash, 0)
		w.request(stranger, state.Hash, method, path, nil).is(t, path, http.StatusForbidden, "owner")
	}
}

// If both of two first uploads were taken, the second could replace an accepted
// version by an older one, and the prover could neither answer for it nor void.
func TestOnlyOneOfSeveralFirstUploadsIsTaken(t *testing.T) {
	w := onGeth(t).serving()
	state := w.propose(4, asOffered)
	begin := func(sequence deal.Sequence) (sink *io.PipeWriter, rest []byte, replied <-chan response) {
		u := w.handmade(state, random(int(sequence), 4*block))
		u.held.Version.Sequence = sequence
		body, sink := io.Pipe()
		replied, rest = w.uploadFrom(state, body), w.encode(u)
		must(sink.Write(rest[:block]))
		time.Sleep(500 * time.Millisecond) // so that the requests arrive in this order
		return sink, rest[block:], replied
	}
	abandoned, _, _ := begin(7)
	later, laterRest, laterReply := begin(100)
	abandoned.CloseWithError(io.ErrUnexpectedEOF)
	time.Sleep(500 * time.Millisecond)
	earlier, earlierRest, earlierReply := begin(1)
	finish := func(sink *io.PipeWriter, rest []byte) {
		_, _ = sink.Write(rest)
		_ = sink.Close()
	}
	finish(later, laterRest)
	(<-laterReply).is(t, "the upload that came first", http.StatusOK, "")
	finish(earlier, earlierRest)
	equal(t, "whether the other is taken too", (<-earlierReply).status == http.StatusOK, false)
	equal(t, "the version held", w.held(state.ID).Version.Sequence, 100)
}

func TestTheProverRefusesTermsThatMissItsOffer(t *testing.T) {
	w := onGeth(t).serving("--set", "offer.capacity=2GiB", "--set", "offer.min_interval=1m", "--set", "offer.read_rate=1MiB", "--set", "offer.min_fee=0")
	for want, change := range map[string]func(*oracle.Proposal){
		"below the price":         func(p *oracle.Proposal) { p.Terms.RentPerSecond = p.Terms.RentPerSecond.Over(2) },
		"collateral":              func(p *oracle.Proposal) { p.Terms.Collateral = p.Terms.Collateral.Times(2) },
		"too little for the gas":  func(p *oracle.Proposal) { p.Terms.Fee = units.Gwei(1) },
		"challenge window of 1m ": func(p *oracle.Proposal) { p.Terms.ChallengeWindow = units.Minute },
		"too short for 1 GiB":     func(p *oracle.Proposal) { p.Terms.Capacity = units.GiB },
		"demand window":           func(p *oracle.Proposal) { p.Terms.DemandWindow = p.Terms.ChallengeWindow },
		"notice period":           func(p *oracle.Proposal) { p.Terms.NoticePeriod = 0 },
		"least interval":          func(p *oracle.Proposal) { p.Terms.MinInterval = 0 },
		"room for 2 GiB":          func(p *oracle.Proposal) { p.Terms.Capacity = 3 * units.GiB },
		"at most":                 func(p *oracle.Proposal) { p.Terms.End = p.Terms.End.AddDate(5, 0, 0) },
	} {
		w.put(w.ownerKey, w.propose(4, change).Hash, 0, nil).is(t, want, http.StatusUnprocessableEntity, want)
	}
	elsewhere := w.propose(4, func(p *oracle.Proposal) { p.Prover = common.Address{1} })
	w.put(w.ownerKey, elsewhere.Hash, 0, nil).is(t, "another prover's deal", http.StatusForbidden, "another prover")

	// A large deal gets a window to match, and what it reserves counts against the rest.
	id := w.store(nil, "--capacity", "1.5GiB").Deal
	if window := w.state(id).Terms.ChallengeWindow; window < 1536*units.Second {
		t.Errorf("the window for 1.5 GiB at 1 MiB a second is %s", window)
	}
	w.owner("store", tempFile(t, nil), "--capacity", "1GiB").refuses("room for 512 MiB")
	w.owner("extend", id, "--capacity", "3GiB").refuses("room for 2 GiB")
	w.owner("extend", id, "--capacity", "2GiB").refuses("too short")
	w.passes(id)
	w.owner("audit", id).refuses("the terms allow the next audit")
	// Even a tiny deal must now be able to wait for the large one.
	if window := w.state(w.store(nil).Deal).Terms.ChallengeWindow; window < 1536*units.Second {
		t.Errorf("the window of a tiny deal beside it is %s", window)
	}

	w.daemon.stop()
	w.serving("--set", "limits.deal_blocks=2")
	w.owner("store", tempFile(t, random(1, 3*block)), "--block-size", block).refuses("at most 2 blocks")
	w.owner("store", tempFile(t, nil), "--set", "fee_limit=1wei").refuses("fee_limit")
	w.daemon.stop()
	w.serving("--set", "offer.owners="+w.Prover.Hex())
	w.owner("store", tempFile(t, nil)).refuses("only with the owners that it knows")
}
