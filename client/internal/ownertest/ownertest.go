// Package ownertest gives unit tests an owner with one deal. The home, the wallets
// and the secrets are real. The contract and the prover's server are in memory,
// and time is that of a [synctest] bubble.
package ownertest

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/remote"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/dpor/public"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wallet"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// BlockSize is that of the deal, and Columns its size.
const (
	BlockSize = dpor.MinBlockSize
	Columns   = 3
)

// audited is data with its first secrets and keys, which take a moment to make.
type audited struct {
	secret home.Secret
	prover dpor.Prover
}

var sample = sync.OnceValue(func() audited {
	data, patch, keys := bytes.NewReader(bytes.Repeat([]byte("data"), Columns*int(BlockSize)/4)), new(bytes.Buffer), new(dpor.MemoryKeys)
	owner, _, err := dpor.Init(context.Background(), BlockSize, data, patch)
	check.OK(err)
	check.OK(keys.Apply(context.Background(), Columns, patch))
	return audited{check.Must(owner.MarshalBinary()), dpor.Prover{BlockSize: BlockSize, Header: keys.Header(), Keys: keys, Data: BlockSize.Source(data)}}
})

// World is the owner, its deal, and what stands in for the other parties.
type World struct {
	*dealview.Owner
	rpc.Poller
	T *testing.T
	// State is the contract's. A test changes it as transactions would.
	State deal.State
	// Server is the prover's. It has the offer and the version, and a test adds other routes.
	Server *http.ServeMux
	// Down makes the prover unreachable.
	Down      bool
	Offer     wire.Offer
	Commit    wire.Commit // the version that the prover has
	ProverKey *wallet.Wallet
	// Commitment goes into the versions of a proven deal.
	Commitment public.Commitment
}

// Run runs a test in a new world, whose deal is active.
func Run(t *testing.T, name string, test func(*World)) {
	sample()
	t.Run(name, func(t *testing.T) {
		dir := t.TempDir()
		synctest.Test(t, func(t *testing.T) { test(newWorld(t, dir)) })
	})
}

func newWorld(t *testing.T, dir string) *World {
	w, key := &World{T: t, Poller: rpc.Poller(time.Second), Server: http.NewServeMux(), ProverKey: check.Must(wallet.Generate())}, check.Must(wallet.Generate())
	w.Owner = &dealview.Owner{
		Home: home.Home{Dir: dir}, Wallet: key, Chain: w, Clock: w,
		Dialer: remote.Dialer{HTTP: &http.Client{Transport: w}, Wallet: key, Timeout: units.Minute},
	}
	end := time.Now().Add(30 * 24 * time.Hour)
	w.State = deal.State{
		ID: 1, Hash: common.Hash{1}, Status: deal.Active, Owner: key.Address(), Prover: w.ProverKey.Address(), ClosesAt: end, SettleableAt: end,
		Terms: deal.Terms{
			Capacity: Columns * units.Size(BlockSize), BlockSize: BlockSize, End: end, RentPerSecond: units.Gwei(3), Fee: units.Gwei(1000),
			ChallengeWindow: units.Hour, DemandWindow: units.Day, NoticePeriod: units.Day,
		},
	}
	w.Offer, w.Commit = wire.Offer{Format: wire.Format, Prover: w.State.Prover}, w.Signed(10)
	w.State.Version = deal.VersionRef{Sequence: 10, Digest: w.Home.Domain.VersionDigest(w.Commit.Version.Version)}
	w.Server.HandleFunc(string(wire.RouteOffer), func(out http.ResponseWriter, _ *http.Request) { check.OK(json.NewEncoder(out).Encode(w.Offer)) })
	w.Server.HandleFunc(string(wire.RouteVersion), func(out http.ResponseWriter, _ *http.Request) { check.OK(json.NewEncoder(out).Encode(w.Commit)) })

	s := w.Blank(w.State.Hash)
	s.State, s.Record.ID, s.Record.ProverURL = w.State, w.State.ID, "http://127.0.0.1:1"
	check.OK(s.Folder.Create())
	check.Must(s.Folder.Update(t.Context(), &s.Record, func(*home.Record) error { return nil }))
	check.OK(s.Adopt(t.Context(), w.Commit))
	return w
}

// Signed returns a version of the same data that both parties have signed.
func (w *World) Signed(sequence deal.Sequence) wire.Commit {
	commit := wire.Commit{Format: wire.Format, Sealed: check.Must(w.Wallet.Seal(w.State.Hash, wallet.SecretsAlone, sample().secret))}
	if w.State.Terms.Proven() {
		commit.Commitment = new(w.Commitment)
	}
	v := deal.Version{
		Deal: w.State.Hash, Sequence: sequence, Size: Columns * uint64(BlockSize), Columns: Columns,
		CID: unixfs.Leaf{}.CID(), KeyNumber: 1, StateDigest: deal.StateDigest(commit.Sealed, commit.Commitment),
	}
	digest := w.Home.Domain.VersionDigest(v)
	commit.Version = deal.SignedVersion{Version: v, Owner: check.Must(w.Wallet.Sign(digest)), Prover: check.Must(w.ProverKey.Sign(digest))}
	return commit
}

// ProofPeriod is that of the deal after [World.MakeProven].
const ProofPeriod = 7 * units.Day

// MakeProven gives the deal proofs, as if it had just been accepted with them.
func (w *World) MakeProven() {
	w.State.Terms.Addendum = deal.Addendum{Agreed: true, ProofPeriod: ProofPeriod, ProverNotice: 90 * units.Day}
	w.State.Proofs = deal.Proofs{Since: time.Now(), LapsesAt: time.Now().Add(3*ProofPeriod.Std() + time.Second)}
	w.State.SettleableAt = w.State.Terms.End.Add(w.State.Terms.DemandWindow.Std() + time.Second)
	w.Commit = w.Signed(w.State.Version.Sequence)
	w.State.Version.Digest = w.Home.Domain.VersionDigest(w.Commit.Version.Version)
	check.OK(w.View().AskProver(w.T.Context()))
}

// Write gives the prover and the home a later version, which the chain lacks.
func (w *World) Write(sequence deal.Sequence) {
	w.Commit = w.Signed(sequence)
	check.OK(w.View().AskProver(w.T.Context()))
}

// Listen collects all that the owner is asked and told from now on, and answers each question with an error or nil.
func (w *World) Listen(answer error) *strings.Builder {
	said := new(strings.Builder)
	w.UI.OnNote = func(text string) { said.WriteString(text + "\n") }
	w.UI.OnConfirm = func(_ context.Context, question string) error {
		w.UI.Note(question)
		return answer
	}
	return said
}

// Mentions fails the test unless what was said has each of the texts.
func (w *World) Mentions(said *strings.Builder, texts ...string) {
	w.T.Helper()
	for _, text := range texts {
		if !strings.Contains(said.String(), text) {
			w.T.Errorf("%q is missing from %q", text, said)
		}
	}
}

// View opens the deal afresh, as a new command would.
func (w *World) View() (s *dealview.View) {
	check.OK(w.With(w.T.Context(), w.State.ID, home.NoLock, func(opened *dealview.View) error {
		s = opened
		return nil
	}))
	return s
}

// Answer returns an honest prover's answer.
func (w *World) Answer(point dpor.Point) dpor.Answer {
	return check.Must(sample().prover.Prove(w.T.Context(), point))
}

// RoundTrip passes a request to the Server.
func (w *World) RoundTrip(req *http.Request) (*http.Response, error) {
	if w.Down {
		return nil, errors.New("connection refused")
	}
	reply := httptest.NewRecorder()
	w.Server.ServeHTTP(reply, req)
	return reply.Result(), nil
}

// Now gives the bubble's time.
func (*World) Now() time.Time { return time.Now() }

// Soon is Now.
func (*World) Soon() time.Time { return time.Now() }

// Deal returns the State.
func (w *World) Deal(context.Context, deal.ID) (deal.State, error) { return w.State, nil }

// ConfirmedDeal returns the State.
func (w *World) ConfirmedDeal(context.Context, deal.ID) (deal.State, error) { return w.State, nil }

// Number returns the State's number.
func (w *World) Number(context.Context, common.Hash) (deal.ID, error) { return w.State.ID, nil }

// Version returns the prover's version.
func (w *World) Version(context.Context, deal.State) (deal.Version, error) {
	return w.Commit.Version.Version, nil
}

// DrainDeal has nothing to wait for.
func (*World) DrainDeal(context.Context, deal.State) error { return nil }

// Resubmit has nothing to send.
func (*World) Resubmit(context.Context) error { return nil }
