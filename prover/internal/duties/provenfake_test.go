package duties

import (
	"bytes"
	"context"
	"encoding/binary"
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/dpor/public"
	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/retry"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/prover/internal/cluster"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
)

const period = 8 * units.Hour

var (
	secret = public.DeriveSecret([32]byte{1})
	powers = secret.Powers(dpor.MinBlockSize)
)

// provenWorld is a world of proven deals with real tags, on a chain that checks each
// proof and keeps the contract's rules on beacons.
type provenWorld struct {
	*world
	beacon deal.Beacon
	deals  []*provenDeal
	lag    time.Duration // of the chain's clock behind this machine's
}

type provenDeal struct {
	Stored
	state    deal.State
	record   dealstore.Record
	data     []byte
	tag      public.Tag
	damaged  bool
	healable bool
	hangs    bool
	scrubbed wire.Scrub
}

func inProvenWorld(t *testing.T, name string, test func(*provenWorld)) {
	inWorld(t, name, func(base *world) {
		w := &provenWorld{world: base}
		p := w.Prover
		p.Clock = w
		p.Chain, p.Scrubber, p.Held, p.Compute = w, w, w.held, w.pass
		p.Passes.Speed = wire.Speed{BytesPerSecond: 1 << 30, ColumnsPerSecond: 1 << 20}
		test(w)
	})
}

// add accepts a deal now.
func (w *provenWorld) add(owner byte) *provenDeal {
	id, now := byte(len(w.deals)+1), time.Now()
	d := &provenDeal{state: w.state, data: bytes.Repeat([]byte{id}, int(dpor.MinBlockSize))}
	s := &d.state
	s.ID, s.Hash, s.Owner, s.Terms.DemandWindow = deal.ID(id), common.Hash{id}, common.Address{owner}, 2*units.Hour
	s.Terms.Addendum = deal.Addendum{Agreed: true, ProofPeriod: period, KeyHash: deal.KeyHash(secret.Key())}
	s.Proofs = deal.Proofs{Since: now, Beacon: w.beacon.Number(), LapsesAt: now.Add(3 * period.Std())}
	s.SettleableAt = s.Terms.End.Add(2 * time.Hour)
	edit := secret.Edit(dpor.MinBlockSize, public.LabelsOf(s.Hash), public.Commitment{})
	edit.Replace(0, nil, d.data)
	d.tag = public.Tag(check.Must(edit.Finish(w.t.Context(), io.Discard)))
	d.record = dealstore.Record{ID: s.ID, BlockSize: dpor.MinBlockSize}
	d.record.Version.Version = deal.Version{Deal: s.Hash, Sequence: 5, Columns: 1}
	w.deals = append(w.deals, d)
	return d
}

// after lets time pass, dispatches these deals one after the other, and requires exactly these deeds.
func (w *provenWorld) after(wait units.Duration, deals []*provenDeal, want string) {
	w.t.Helper()
	time.Sleep(wait.Std())
	for _, d := range deals {
		w.Dispatch(w.t.Context(), Deal{d.state, d})
		synctest.Wait()
	}
	w.mu.Lock()
	defer w.mu.Unlock()
	check.Equal(w.t, "the deeds", strings.Join(w.did, ", "), want)
	w.did = nil
}

func (w *provenWorld) held() (deals []Deal) {
	for _, d := range w.deals {
		deals = append(deals, Deal{d.state, d})
	}
	return deals
}

func (w *provenWorld) pass(ctx context.Context, _ cluster.Job, at public.Point, p dealstore.Proving, _ bool) error {
	d := w.deals[p.Claim.Deal-1]
	w.note(fmt.Sprint("read ", d.state.ID))
	if d.hangs {
		<-ctx.Done()
		return ctx.Err()
	}
	if err := retry.Sleep(ctx, w.takes); err != nil {
		return err
	}
	return p.Combiner.Add(check.Must(d.prover().ProveRange(ctx, at, dpor.Range{End: 1})))
}

func (*provenWorld) Head(context.Context) (rpc.Head, error)              { return rpc.Head{}, nil }
func (w *provenWorld) LatestBeacon(context.Context) (deal.Beacon, error) { return w.beacon, nil }
func (w *provenWorld) Last(hash common.Hash) wire.Scrub                  { return w.deals[hash[0]-1].scrubbed }

func (w *provenWorld) Deals(_ context.Context, _ rpc.BlockNumber, ids []deal.ID) (states []deal.State, err error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	for _, id := range ids {
		states = append(states, w.deals[id-1].state)
	}
	return states, nil
}

func (w *provenWorld) Now() time.Time { return time.Now().Add(-w.lag) }

func (w *provenWorld) draw() deal.Beacon {
	number := w.beacon.Number() + 1
	binary.BigEndian.PutUint64(w.beacon[24:], uint64(w.Now().Unix()))
	w.beacon[26] = byte(number)
	return w.beacon
}

func (w *provenWorld) DrawBeacon(context.Context) (deal.Beacon, error) {
	w.note("beacon")
	return w.draw(), nil
}

func (w *provenWorld) call(d *provenDeal) {
	d.state.Proofs.Call = deal.Call{Request: request(5, 2*time.Hour), Beacon: w.draw().Number()}
}

func (w *provenWorld) Prove(_ context.Context, proof oracle.Proof) (rpc.Receipt, error) {
	if w.failure != nil {
		return w.send("fail to send")
	}
	var (
		ids         []deal.ID
		commitments []public.Commitment
	)
	for _, claim := range proof.Claims {
		ids, commitments = append(ids, claim.Deal), append(commitments, claim.Commitment)
		s := &w.deals[claim.Deal-1].state
		if s.Owner != proof.Owner || s.Status != deal.Active || s.Proofs.Beacon >= proof.Beacon.Number() || time.Since(proof.Beacon.Time()) > s.Terms.BeaconLife().Std() {
			w.t.Errorf("the contract would refuse deal %d", s.ID)
		}
		p := &s.Proofs
		p.Since, p.Beacon, p.LapsesAt = proof.Beacon.Time(), proof.Beacon.Number(), proof.Beacon.Time().Add(3*period.Std())
		if p.Call.Status == deal.Open && p.Call.Beacon <= p.Beacon {
			p.Call.Status = deal.Answered
		}
	}
	check.Says(w.t, "a proof that was sent", public.Verify(proof.Key, proof.Beacon.Point(), proof.Proof, commitments...), "")
	return w.send(fmt.Sprint("prove ", ids))
}

func (w *provenWorld) ScrubNow(_ context.Context, hash common.Hash) (wire.Scrub, error) {
	d := w.deals[hash[0]-1]
	w.note(fmt.Sprint("scrub ", d.state.ID))
	if d.damaged = d.damaged && !d.healable; d.damaged {
		d.scrubbed.LostCount = 1
	}
	return d.scrubbed, nil
}

func (d *provenDeal) Record() dealstore.Record     { return d.record }
func (*provenDeal) Powers() (public.Powers, error) { return powers, nil }

func (d *provenDeal) ReadTags(_ context.Context, _ uint64, tags []public.Tag) error {
	tags[0] = d.tag
	return nil
}

func (d *provenDeal) prover() public.Prover {
	data := bytes.Clone(d.data)
	if d.damaged {
		data[7] ^= 1
	}
	b := dpor.MinBlockSize
	return public.Prover{BlockSize: b, Labels: public.LabelsOf(d.state.Hash), Columns: 1, Data: b.Source(bytes.NewReader(data)), Tags: d}
}

func (d *provenDeal) BeginProof(ctx context.Context, at public.Point) (dealstore.Proving, func(), error) {
	claim := deal.Claim{Deal: d.state.ID, Version: d.record.Version, Commitment: public.Commitment(d.tag)}
	combiner, err := public.NewCombiner(ctx, d.prover(), at)
	return dealstore.Proving{Claim: claim, Key: secret.Key(), Combiner: combiner}, func() {}, err
}
