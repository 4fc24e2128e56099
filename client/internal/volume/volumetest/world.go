// Package volumetest has deals in memory, with which volumes and content are tested in
// milliseconds. Their provers can be down or lose columns, and their owner can crash at any step.
package volumetest

import (
	"context"
	"errors"
	"sync"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/catalog"
	"github.com/vespo-oracle/oracle/client/internal/encryption"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/shard"
	"github.com/vespo-oracle/oracle/client/internal/ui"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/wallet"
)

// Block is the deals' block size.
const Block = dpor.MinBlockSize

// ErrCrash is what every step gives once the owner has crashed.
var ErrCrash = errors.New("the owner has crashed")

// World is one name's deals. It is also their [volume.Market], and a [volume.Landlord] with as many provers as are asked for.
type World struct {
	Deals []*Deal
	UI    ui.UI
	Notes []string // what the owner was told
	// Fuse, unless 0, counts down the steps to a crash. Each step fails from then on, until Crashed is cleared.
	Fuse    int
	Crashed bool

	mu sync.Mutex // for all of the world
	tb testing.TB
}

// New returns a world without deals.
func New(tb testing.TB) *World {
	w := &World{tb: tb}
	w.UI.OnNote = func(text string) { w.Notes = append(w.Notes, text) }
	return w
}

func (w *World) step() error {
	w.Crashed = w.Crashed || w.Fuse == 1
	w.Fuse = max(0, w.Fuse-1)
	if w.Crashed {
		return ErrCrash
	}
	return nil
}

// Store makes the copies of some content.
func (w *World) Store(c volume.Change, layout deal.Layout, copies int, encrypt bool) {
	order := volume.Order{Name: "data", Content: c.For(layout, home.Label{}), Encrypt: encrypt}
	if copies > 1 {
		order.Membership.Copies = copies
	}
	check.Must(volume.Create(w.tb.Context(), w, order))
}

// Set surveys the deals, as a new command would.
func (w *World) Set() *volume.Set {
	var members []volume.Member
	for _, d := range w.Deals {
		members = append(members, d)
	}
	return check.Must(volume.Survey(w.tb.Context(), members, w.UI))
}

// Landlords implements [volume.Market].
func (w *World) Landlords(context.Context, volume.Order, catalog.Catalog, []common.Address) ([]volume.Landlord, error) {
	return []volume.Landlord{w, w}, nil
}

func (*World) String() string { return "a prover" }

// Lease implements [volume.Landlord].
func (w *World) Lease(_ context.Context, order volume.Order) (members []volume.Member, release func() error, err error) {
	n := max(1, order.Membership.Copies)
	if order.Membership.InSet() {
		n = 1
	}
	for range n {
		id := len(w.Deals) + 1
		d := &Deal{w: w, Lost: map[uint64]bool{}, folder: home.Folder(w.tb.TempDir())}
		d.State = deal.State{ID: deal.ID(id), Hash: common.Hash{byte(id)}, Prover: common.Address{byte(id)}, Status: deal.Active}
		d.Record = home.Record{Hash: d.State.Hash, Name: order.Name, Encrypted: order.Content.Footprint(Block, order.Encrypt).Encrypted}
		w.Deals, members = append(w.Deals, d), append(members, d)
	}
	return members, func() error { return nil }, nil
}

// Deal is a [volume.Member], with all that the chain, the home and the prover have of it.
type Deal struct {
	State  deal.State
	Record home.Record
	Held   Held
	// Down puts the prover out of reach. Refusal is its reply to a commit, and Mute loses the reply to one that it has signed.
	Down, Mute bool
	Refusal    error
	Lost       map[uint64]bool // the columns that it does not serve
	// Withholds says that it still has those, so that audits pass. Unaudited says that no audit can be had.
	Withholds, Unaudited bool
	Served               int // columns, so far

	w          *World
	folder     home.Folder
	unreported *uint64
}

// Held is the version that a prover has. It is zero if the prover has lost the deal.
type Held struct {
	Version deal.Version
	Label   home.Label
	Data    []byte
}

// Entry implements [volume.Member], as the next methods do.
func (d *Deal) Entry() catalog.Entry { return catalog.Entry{State: d.State, Record: d.Record} }

// Note is a step.
func (d *Deal) Note(_ context.Context, change func(*home.Record)) error {
	err := d.w.step()
	if err == nil {
		change(&d.Record)
	}
	return err
}

// Forget is a step.
func (d *Deal) Forget() {
	if d.w.step() == nil {
		d.unreported = nil
	}
}

// Ask adopts the prover's version, unless that is older than one it has signed.
func (d *Deal) Ask(context.Context) (shard.Shard, error) {
	d.w.mu.Lock()
	defer d.w.mu.Unlock()
	bound, signed := d.Record.Binding(deal.VersionRef{})
	switch {
	case d.Down:
		return nil, fault.ErrUnreachable
	case signed && d.Held.Version.Sequence == 0:
		return nil, fault.Prover(shard.Lost{Refusal: errors.New("no such deal")})
	case d.Held.Version.Sequence > bound.Sequence:
		d.adopt()
	}
	s := &memory{Deal: d, seen: d.Held, rolledBack: d.Held.Version.Sequence < bound.Sequence}
	if d.Record.Encrypted == "" {
		return s, nil
	}
	return shard.Encrypt(s, check.Must(encryption.New(encryption.Seed{byte(d.State.ID)}, d.Record.Encrypted, Block)))
}

func (d *Deal) adopt() {
	d.Record.Add(deal.SignedVersion{Version: d.Held.Version, Prover: wallet.Signature{1}})
	d.Record.Describe(d.Held.Version, d.Held.Label)
}

// Audit passes if nothing is lost.
func (d *Deal) Audit(context.Context) (checked bool, err error) {
	if len(d.Lost) > 0 && !d.Withholds {
		return false, fault.ErrProver
	}
	return !d.Unaudited, nil
}

// GiveNotice is a step.
func (d *Deal) GiveNotice(context.Context, bool) error {
	err := d.w.step()
	d.State.NoticeGiven = d.State.NoticeGiven || err == nil
	return err
}
