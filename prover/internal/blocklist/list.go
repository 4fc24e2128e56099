// Package blocklist keeps the CIDs and deals that an operator has blocked, and works
// out which blocks that withholds from the public.
//
// A block under a blocked CID is withheld whoever stores it. A block of a blocked
// deal is withheld unless a deal that is not blocked has it too, or the owner of a
// blocked deal could hide other people's data by storing a copy. The same goes for the
// columns of a packed deal that is blocked or has a block under a blocked CID.
package blocklist

import (
	"bytes"
	"context"
	"fmt"
	"log/slog"
	"maps"
	"path/filepath"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
)

const (
	fileName                = "blocked.json"
	format   durable.Format = 1
)

type file struct {
	Format  durable.Format `json:"format"`
	Entries []record       `json:"entries"`
	// Unlogged are the changes that were made while no daemon ran.
	Unlogged []change `json:"unlogged,omitempty"`
}

type record struct {
	Target
	Since    time.Time   `json:"since"`
	DealHash common.Hash `json:"deal_hash,omitzero"`
	// Under is kept, since a write can take away the root and leave the blocks below it.
	Under marks `json:"under,omitempty"`
	// Partial says that the store lacked some of the links.
	Partial bool `json:"partial,omitempty"`
}

type change struct {
	Target
	Blocked bool      `json:"blocked"`
	Time    time.Time `json:"time"`
}

// List is a home's blocked CIDs and deals. It is safe for concurrent use, by the
// process that has the store.
type List struct {
	path  string
	store *dealstore.Store
	view  atomic.Pointer[view] // nil if it must be made anew

	mu   sync.Mutex
	file file
	log  *slog.Logger // nil unless a daemon runs
}

// Open reads a home's list.
func Open(home string, store *dealstore.Store) (l *List, err error) {
	l = &List{path: filepath.Join(home, fileName), store: store}
	l.file, err = durable.ReadOrZero[file](l.path, format)
	if err != nil {
		return nil, fmt.Errorf("cannot tell what is blocked: %w; restore the file, or delete it to serve everything", err)
	}
	l.file.Format = format
	return l, nil
}

// LogTo logs each change from now on, and those that no daemon has logged.
func (l *List) LogTo(log *slog.Logger) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.log = log
	for _, c := range l.file.Unlogged {
		l.logChange(c)
	}
	if len(l.file.Unlogged) > 0 {
		l.file.Unlogged = nil
		_ = durable.WriteJSON(l.path, l.file) // or the next start logs them again
	}
}

func (l *List) logChange(c change) {
	message := "unblocked for the public"
	if c.Blocked {
		message = "blocked for the public"
	}
	l.log.Info(message, "target", c.Name(), "at", c.Time)
}

// find returns the place of a target's entry, or -1. The caller holds l.mu.
func (l *List) find(t Target) int {
	return slices.IndexFunc(l.file.Entries, func(e record) bool {
		if t.CID.Defined() {
			return e.CID.Defined() && bytes.Equal(e.CID.Hash(), t.CID.Hash())
		}
		return l.target(e).Deal == t.Deal
	})
}

// target names an entry's deal by the number that it has now.
func (l *List) target(e record) Target {
	if d := l.store.Deal(e.DealHash); d != nil {
		e.Deal = d.Record().ID
	}
	return e.Target
}

// Block adds a target, and reports whether it was new. A CID need not be stored yet.
func (l *List) Block(ctx context.Context, t Target) (added bool, err error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	e := record{Target: t, Since: time.Now().UTC().Truncate(time.Second)}
	if t.CID.Defined() {
		var whole bool
		if e.Under, whole, err = under(ctx, l.store, t.CID); err != nil {
			return false, err
		}
		e.Partial = !whole
	} else {
		deals := l.store.Deals()
		at := slices.IndexFunc(deals, func(d *dealstore.Deal) bool { return d.Record().ID == t.Deal })
		if at < 0 {
			return false, fmt.Errorf("this prover does not hold deal %d; status lists its deals", t.Deal)
		}
		e.DealHash = deals[at].Hash
	}
	entries := slices.Clone(l.file.Entries)
	if at := l.find(t); at >= 0 {
		if !t.CID.Defined() || t.CID.Type() == entries[at].CID.Type() {
			return false, nil
		}
		maps.Copy(e.Under, entries[at].Under) // the same block, with other links under this codec
		entries = slices.Delete(entries, at, at+1)
	}
	return true, l.save(append(entries, e), change{t, true, e.Since})
}

// Unblock removes a target.
func (l *List) Unblock(t Target) error {
	l.mu.Lock()
	defer l.mu.Unlock()
	at := l.find(t)
	if at < 0 {
		return fmt.Errorf("%s is not on the list; `prover blocked` shows what is", t.Name())
	}
	return l.save(slices.Delete(slices.Clone(l.file.Entries), at, at+1), change{t, false, time.Now().UTC().Truncate(time.Second)})
}

// save puts entries in force once they are on the disk. The caller holds l.mu.
func (l *List) save(entries []record, c change) error {
	next := file{format, entries, l.file.Unlogged}
	if l.log == nil {
		next.Unlogged = append(next.Unlogged, c)
	}
	if err := durable.WriteJSON(l.path, next); err != nil {
		return fmt.Errorf("the list is unchanged, since it cannot be written: %w", err)
	}
	l.file = next
	l.view.Store(nil)
	if l.log != nil {
		l.logChange(c)
	}
	return nil
}

// Refresh takes note of new versions and of freed deals. Call it after each, and at the start.
// After an error the public gets nothing until the store can be read again.
func (l *List) Refresh(ctx context.Context) error {
	l.mu.Lock()
	defer l.mu.Unlock()
	_, err := l.refresh(ctx)
	return err
}

// refresh needs the caller to hold l.mu.
func (l *List) refresh(ctx context.Context) (v *view, err error) {
	defer func() { l.view.Store(v) }()
	old, grown := l.view.Load(), false
	for i := range l.file.Entries {
		e := &l.file.Entries[i]
		if !e.Partial {
			continue
		}
		found, whole, err := under(ctx, l.store, e.CID)
		if err != nil {
			return nil, err
		}
		maps.Copy(found, e.Under)
		grown = grown || len(found) > len(e.Under)
		e.Under, e.Partial = found, !whole
	}
	if grown {
		old = nil
	}
	if grown && l.log != nil {
		_ = durable.WriteJSON(l.path, l.file) // or the next start follows the links again
	}
	return newView(l.file.Entries, l.store, old)
}

// Forget drops the entry of a deal that has been freed.
func (l *List) Forget(hash common.Hash) error {
	l.mu.Lock()
	defer l.mu.Unlock()
	at := slices.IndexFunc(l.file.Entries, func(e record) bool { return e.DealHash == hash })
	if at < 0 {
		return nil
	}
	l.file.Entries = slices.Delete(l.file.Entries, at, at+1)
	l.view.Store(nil)
	return durable.WriteJSON(l.path, l.file)
}

// now returns a view that covers every version, and every block of a closed deal, that could be read before the call.
func (l *List) now(ctx context.Context) (*view, error) {
	if v := l.view.Load(); v != nil && v.current(l.store) {
		return v, nil
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	if v := l.view.Load(); v != nil && v.current(l.store) {
		return v, nil
	}
	return l.refresh(context.WithoutCancel(ctx)) // others wait for it too
}
