package duties

import (
	"context"
	"errors"
	"log/slog"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/vespo-oracle/oracle/dpor/public"
	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/prover/internal/cluster"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
	"github.com/vespo-oracle/oracle/prover/internal/perdeal"
)

// Prover proves deals to the contract: in each period, at their end, and when their
// owner calls. It checks each proof before it pays to send it. Set its fields before
// the first call.
type Prover struct {
	Chain interface {
		beacons
		Head(context.Context) (rpc.Head, error)
		Deals(context.Context, rpc.BlockNumber, []deal.ID) ([]deal.State, error)
		Prove(context.Context, oracle.Proof) (rpc.Receipt, error)
	}
	Clock    Clock
	Scrubber Scrubber
	Passes   *Passes
	// Held returns the stored deals, with their last states.
	Held func() []Deal
	// Compute makes the pass over a deal's data, without the workers if alone is set.
	// The job names no bucket.
	Compute func(ctx context.Context, job cluster.Job, at public.Point, p dealstore.Proving, alone bool) error
	Log     *slog.Logger

	drawing  sync.Mutex  // deals that fall due together share one beacon
	lagging  atomic.Bool // the chain's clock has been found to be behind ours
	reserved reservations
	unsent   perdeal.Map[part] // right, and kept so that trouble with sending costs no further pass
	failures perdeal.Map[failure]
}

type beacons interface {
	LatestBeacon(context.Context) (deal.Beacon, error)
	DrawBeacon(context.Context) (deal.Beacon, error)
}

// answerCall proves one deal by itself, so that a call never waits for a batch.
func (p *Prover) answerCall(ctx context.Context, d Deal) error {
	ctx, cancel := until(ctx, p.Clock, d.Proofs.Call.Deadline)
	defer cancel()
	if err := p.stillFailing(ctx, d); err != nil {
		return err
	}
	now, err := p.reread(ctx, d)
	if err != nil || now[0].Proofs.Call.Status != deal.Open {
		return err
	}
	d, call := now[0], now[0].Proofs.Call
	beacon, err := p.beacon(ctx, d, func(b deal.Beacon) bool { return b.Number() >= call.Beacon && b.Number() > d.Proofs.Beacon })
	if err != nil {
		return err
	}
	return p.prove(ctx, []Deal{d}, beacon, func() {})
}

// proveStanding proves a deal that is due, along with others of its owner.
func (p *Prover) proveStanding(ctx context.Context, d Deal) error {
	if err := p.stillFailing(ctx, d); err != nil {
		return err
	}
	now, err := p.reread(ctx, d) // a batch may just have covered it
	if err != nil {
		return err
	}
	if d = now[0]; !d.OwesProof() || p.Clock.Soon().Before(d.ProofDueAt()) {
		return nil
	}
	if p.lagging.Load() && p.Clock.Now().Before(d.ProofDueAt()) {
		return errLater
	}
	beacon, err := p.beacon(ctx, d, func(b deal.Beacon) bool { return serves(b, d.State, p.Clock.Now()) })
	if err != nil {
		return err
	}
	others := slices.DeleteFunc(p.Held(), func(other Deal) bool { return p.known(d).err != nil || p.known(other).err != nil })
	batch := p.reserved.take(d, others, func(free []Deal) []Deal { return batchOf(d, free, beacon, p.Clock.Now(), p.Passes.expected) })
	if batch == nil {
		return errLater
	}
	defer p.reserved.release(d)
	releaseOthers := sync.OnceFunc(func() { p.reserved.release(batch[1:]...) })
	defer releaseOthers()
	return p.prove(ctx, batch, beacon, releaseOthers)
}

// beacon returns the first that will do of the beacon at which the deal has been read
// already, the newest, and one that it draws.
func (p *Prover) beacon(ctx context.Context, d Deal, willDo func(deal.Beacon) bool) (deal.Beacon, error) {
	if read := p.unsent.Get(d.Hash).beacon; willDo(read) {
		return read, nil
	}
	p.drawing.Lock()
	defer p.drawing.Unlock()
	beacon, err := p.Chain.LatestBeacon(ctx)
	if err == nil && !willDo(beacon) {
		if beacon, err = p.Chain.DrawBeacon(ctx); err == nil && !willDo(beacon) {
			p.lagging.Store(true)
			err = errLater
		}
	}
	return beacon, err
}

// reread returns the deals with their newest states.
func (p *Prover) reread(ctx context.Context, deals ...Deal) ([]Deal, error) {
	head, err := p.Chain.Head(ctx)
	if err != nil {
		return nil, err
	}
	ids := make([]deal.ID, len(deals))
	for i, d := range deals {
		ids[i] = d.ID
	}
	states, err := p.Chain.Deals(ctx, head.Number, ids)
	if err != nil {
		return nil, err
	}
	deals = slices.Clone(deals)
	for i, state := range states {
		deals[i].State = state.Of(deals[i].Hash)
	}
	return deals, nil
}

// prove sends a proof of the batch's deals that are whole, and calls sent. If the
// first is not among them, it heals that one and tries it again by itself. The
// others get the same when they fall due.
func (p *Prover) prove(ctx context.Context, batch []Deal, beacon deal.Beacon, sent func()) error {
	parts, err := p.passes(ctx, batch, beacon)
	if err != nil {
		return err
	}
	whole, err := parts.whole(ctx, beacon.Point())
	if err != nil {
		return err
	}
	for _, d := range batch[1:] {
		if !whole.has(d) {
			p.Scrubber.Suspect(d.Hash)
		}
	}
	err = p.send(ctx, whole, beacon)
	sent()
	if whole.has(batch[0]) {
		p.failures.Delete(batch[0].Hash)
		return err
	}
	return p.healAndProve(ctx, batch[0], beacon)
}

// passes reads the deals of a batch. Only trouble with the first is an error.
func (p *Prover) passes(ctx context.Context, batch []Deal, beacon deal.Beacon) (read parts, err error) {
	if len(batch) > 1 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, timeFor(batch, p.Clock.Now()))
		defer cancel()
	}
	for i, d := range batch {
		inTime := ctx.Err() == nil
		one, err := p.pass(ctx, d, beacon, false)
		if inTime && err != nil && !damagedKeys(err) {
			p.failures.Update(d.Hash, func(f *failure) { *f = failure{err: err, sequence: d.Record().Version.Sequence} })
		}
		switch {
		case err == nil:
			read = append(read, one)
		case i > 0:
			p.Log.Warn("left a deal out of a proof", "deal", d.ID, "cause", err)
		case !damagedKeys(err):
			return nil, err
		}
	}
	return read, nil
}

func (p *Prover) healAndProve(ctx context.Context, d Deal, beacon deal.Beacon) error {
	p.Log.Warn("a proof came out wrong, so the deal is scrubbed and proved again", "deal", d.ID)
	sequence := d.Record().Version.Sequence
	report, err := p.Scrubber.ScrubNow(ctx, d.Hash) // with collateral at stake, it does not queue
	if err != nil {
		return err
	}
	if report.LostCount == 0 {
		one, err := p.pass(ctx, d, beacon, true) // a worker may be what is wrong
		var whole parts
		if err == nil {
			whole, err = parts{one}.whole(ctx, beacon.Point())
		}
		if err != nil && !damagedKeys(err) {
			return err
		}
		if len(whole) > 0 {
			p.failures.Delete(d.Hash)
			return p.send(ctx, whole, beacon)
		}
	}
	return p.fail(d, sequence, report.Damage())
}

// pass reads a deal's current version. It queues as a challenge of this moment would,
// since with its own far deadline a stream of challenges could hold it back until too late.
func (p *Prover) pass(ctx context.Context, d Deal, beacon deal.Beacon, alone bool) (part, error) {
	if kept := p.unsent.Get(d.Hash); kept.beacon == beacon && kept.Claim.Version.Sequence >= max(d.Proofs.Floor, d.Proofs.Call.Sequence) {
		return kept, nil
	}
	if held := d.Record().Version.Sequence; held < d.Proofs.Floor {
		return part{}, restoredError(d.Proofs.Floor, held)
	}
	job, leave, err := p.Passes.enter(ctx, d, p.Clock.Now().Add(d.Terms.ChallengeWindow.Std()), p.Log.With("deal", d.ID, "beacon", beacon.Number()))
	if err != nil {
		return part{}, err
	}
	defer leave()
	if _, err := d.Powers(); err != nil {
		return part{}, err
	}
	proving, release, err := d.BeginProof(ctx, beacon.Point())
	if err != nil {
		return part{}, err
	}
	defer release()
	job.Snapshot = proving.Snapshot
	err = p.Compute(ctx, job, beacon.Point(), proving, alone)
	proving.Snapshot = dealstore.Snapshot{}
	return part{deal: d, beacon: beacon, Proving: proving}, err
}

// send posts the proof of those parts that the contract would still take: a deal
// may have ended meanwhile, or been proved for a call. A revert is tried again with
// fresh states, since that is far cheaper than another pass.
func (p *Prover) send(ctx context.Context, all parts, beacon deal.Beacon) (err error) {
	defer p.keepUnlessDone(all, &err)
	const tries = 3
	for range tries {
		if all, err = p.stillOwed(ctx, all, beacon); err != nil || len(all) == 0 {
			return err
		}
		proof := oracle.Proof{Beacon: beacon, Owner: all[0].deal.Owner, Key: all[0].Key}
		if proof.Proof, err = all.prove(ctx); err != nil {
			return err
		}
		var ids []deal.ID
		for _, one := range all {
			proof.Claims, ids = append(proof.Claims, one.Claim), append(ids, one.deal.ID)
		}
		var receipt rpc.Receipt
		if receipt, err = p.Chain.Prove(ctx, proof); err == nil {
			p.Log.Info("proved every byte", "deals", ids, "as_of", beacon.Time().UTC(), "gas", receipt.Gas)
		}
		if !errors.Is(err, rpc.ErrReverted) {
			break
		}
	}
	return err
}

// keepUnlessDone keeps the parts for the next try if sending failed, and not because of them.
func (p *Prover) keepUnlessDone(all parts, sending *error) {
	for _, one := range all {
		if *sending == nil || errors.Is(*sending, rpc.ErrReverted) {
			p.unsent.Delete(one.deal.Hash)
		} else {
			p.unsent.Update(one.deal.Hash, func(kept *part) { *kept = one })
		}
	}
}

func (p *Prover) stillOwed(ctx context.Context, all parts, beacon deal.Beacon) (owed parts, err error) {
	deals := make([]Deal, len(all))
	for i, one := range all {
		deals[i] = one.deal
	}
	if deals, err = p.reread(ctx, deals...); err != nil {
		return nil, err
	}
	for i, d := range deals {
		alive := p.Clock.Now().Sub(beacon.Time()) <= d.Terms.BeaconLife().Std()
		if d.Status == deal.Active && alive && d.Proofs.Beacon < beacon.Number() && d.Proofs.Floor <= all[i].Claim.Version.Sequence {
			owed = append(owed, all[i])
		}
	}
	return owed, nil
}
