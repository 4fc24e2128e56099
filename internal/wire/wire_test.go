package wire

import (
	"bytes"
	"fmt"
	"io"
	"math/bits"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/dpor/public"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wallet"
)

func TestRunsCoverARangeWithFewAlignedNodes(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		block := dpor.MinBlockSize << rng.IntN(9)
		first := rng.Uint64N(3000)
		pieces, perColumn := merkle.Span{First: first, End: first + rng.Uint64N(3000)}, PiecesPerColumn(block)
		at, count := first, uint64(0)
		for run := range Runs(pieces, block) {
			if run.First != at || !run.Perfect() || run.First%run.Len() != 0 || run.Len() > perColumn {
				t.Fatalf("%v of %v is no aligned node within a column of %d", run, pieces, perColumn)
			}
			at, count = run.End, count+1
		}
		if at != pieces.End || count > pieces.Len()/perColumn+2*uint64(bits.Len64(perColumn)) {
			t.Fatalf("%d runs reach %d of %v", count, at, pieces)
		}
	}
}

func TestARunHashesAsItsPaddedPiecesDo(t *testing.T) {
	for pieces := uint64(1); pieces <= 1024; pieces *= 2 {
		padded := make([]byte, pieces*dpor.PieceSize)
		data := padded[:len(padded)/2+1]
		_, _ = rand.NewChaCha8([32]byte{}).Read(data)
		var leaves []merkle.Hash
		for i := range pieces {
			leaves = append(leaves, merkle.Leaf(padded[i*dpor.PieceSize:][:dpor.PieceSize]))
		}
		if (Run{Span: merkle.Span{End: pieces}, Data: data}).Hash() != merkle.Root(leaves) {
			t.Errorf("a run of %d pieces has the wrong hash", pieces)
		}
	}
}

func TestAnOfferTakesItsOwnTerms(t *testing.T) {
	rng, now := rand.New(rand.NewPCG(3, 4)), time.Now()
	for range 2000 {
		offer := Offer{
			FreeCapacity: 1 << 50, MaxBlocks: 1 << 20, Backlog: rng.Uint32N(1000), MaxDuration: 1e7, ChallengeWindow: 1 + rng.Uint32N(100), DemandWindow: 100, Fee: units.Gwei(rng.Uint64N(9)),
			PricePerGiB: units.Gwei(rng.Uint64N(1e6)), CollateralPerGiB: units.Gwei(rng.Uint64N(1e9)), Speed: Speed{1e8 + rng.Uint64N(1e9), 1e3 + rng.Uint64N(1e5)},
		}
		offer.Addendum = &AddendumOffer{SetupFee: units.Gwei(rng.Uint64N(1e6)), ProverNotice: rng.Uint32(), MinProofPeriod: 1, ProofPrice: units.Gwei(rng.Uint64N(1e6))}
		plain := offer.Terms(1+rng.Uint64N(1<<20), dpor.MinBlockSize<<rng.IntN(9), now.Add(time.Hour))
		for _, terms := range []deal.Terms{plain, offer.WithAddendum(plain, 0, public.Key{}), offer.WithAddendum(plain, deal.DefaultProofPeriod, public.Key{})} {
			if err := offer.Check(terms, now); err != nil {
				t.Fatalf("%+v, %+v: %v", offer, terms.Addendum, err)
			}
		}
	}
}

func TestACredentialIsGoodForOneRequestAndNotForLong(t *testing.T) {
	owner, _ := wallet.Generate()
	domain, hash := deal.Domain{ChainID: 1}, common.Hash{1}
	try := func(header, method, path string, domain deal.Domain, hash common.Hash) error {
		req := httptest.NewRequest(method, path, nil)
		req.Header.Set("Authorization", header)
		credential, err := ReadCredential(req)
		if err != nil {
			return err
		}
		return credential.Check(domain, hash, owner.Address())
	}
	until := func(expiry time.Time) string {
		signature, _ := owner.Sign(domain.RequestDigest(hash, "PUT /a", expiry))
		return fmt.Sprintf("Vespo %d %#x", expiry.Unix(), signature[:])
	}
	good, _ := Authorize(owner, domain, hash, http.MethodPut, "/a")
	if err := try(good, http.MethodPut, "/a", domain, hash); err != nil {
		t.Fatal(err)
	}
	for name, err := range map[string]error{
		"another method": try(good, http.MethodGet, "/a", domain, hash),
		"another path":   try(good, http.MethodPut, "/b", domain, hash),
		"another chain":  try(good, http.MethodPut, "/a", deal.Domain{ChainID: 2}, hash),
		"another deal":   try(good, http.MethodPut, "/a", domain, common.Hash{2}),
		"expired":        try(until(time.Now().Add(-time.Minute)), http.MethodPut, "/a", domain, hash),
		"everlasting":    try(until(time.Now().Add(time.Hour)), http.MethodPut, "/a", domain, hash),
	} {
		if err == nil {
			t.Errorf("%s: it was taken", name)
		}
	}
}

// FuzzReader checks that no stream makes the reader panic, or hold more than one frame.
func FuzzReader(f *testing.F) {
	var stream bytes.Buffer
	w := NewWriter(&stream)
	_, _, _ = w.Begin(Begin{}), w.Column(Column{Index: 1, Length: 9, Offset: 2, Data: []byte("abc")}), w.Shape(Shape{Size: 1})
	_, _ = w.Keys().Write([]byte("keys"))
	_, _ = w.Tags().Write([]byte("tags"))
	_, _, _, _ = w.Commit(Commit{}), w.Run(Run{Data: []byte("d"), Path: merkle.Path{{1}}}), w.Run(Run{Lost: true}), w.Flush()
	f.Add(stream.Bytes())
	f.Add([]byte("VSPW\x01\x09\x00\x00\x00\x01\xff\x05"))
	f.Add([]byte("VSPW\x01\x06\x00\x00\x00\x01\xff"))
	f.Add([]byte("VSPW\x01\x02\xff\xff\xff\xff"))
	f.Fuzz(func(t *testing.T, data []byte) {
		r, err := NewReader(bytes.NewReader(data))
		for err == nil {
			switch kind, _ := r.Peek(); kind { // at the end, reading the frame fails too
			case KindColumn:
				var c IncomingColumn
				if c, _, err = r.Column(); int(c.Offset)+int(c.Size) > int(c.Length) || c.Size > maxFrame {
					t.Fatalf("%+v passes its end", c)
				}
				if err == nil {
					c.Offset = 0
					err = c.Fill(make(dpor.Column, c.Size))
				}
			case KindKeys:
				_, err = io.ReadAll(r.Keys())
			case KindTags:
				_, err = io.ReadAll(r.Tags())
			case KindPowers:
				_, err = r.Powers(dpor.MinBlockSize)
			case KindRun, KindLost:
				var run Run
				if run, err = r.Run(merkle.Span{End: 2}); err == nil {
					run.Hash()
				}
			case KindBlock:
				_, err = r.Block()
			case KindShape:
				_, err = r.Shape()
			case KindCommit:
				_, err = r.Commit()
			default:
				_, err = r.Begin()
			}
			if len(r.buf) > maxFrame {
				t.Fatalf("the reader holds %d bytes", len(r.buf))
			}
		}
	})
}
