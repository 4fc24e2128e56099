package blocklist

import (
	"errors"
	"maps"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
)

// A view is what the entries mean for the store at one moment. It never changes.
type view struct {
	changes uint64 // of the store
	ofCIDs  marks  // under the blocked CIDs
	ofDeals marks  // the data of the blocked deals, and the columns of the closed ones that are packed
	shared  marks  // those of ofDeals that a deal which is not blocked has too
	vectors marks  // of the closed deals
	shares  map[common.Hash]share
	closed  []share
}

// A share is one deal's part in a view.
type share struct {
	deal    *dealstore.Deal
	stamp   dealstore.Stamp
	packed  bool
	blocked bool
	closed  bool  // it is blocked, or has a block under a blocked CID
	data    marks // its blocks that are in ofCIDs or ofDeals
	vectors marks // if it is closed
}

func (v *view) withholds(m mark) bool {
	return v.ofCIDs[m] || v.vectors[m] || v.ofDeals[m] && !v.shared[m]
}

// current reports whether no deal has a new version, and no closed deal has changed at all.
func (v *view) current(store *dealstore.Store) bool {
	if v.changes != store.Changes() {
		return false
	}
	for _, s := range v.closed {
		if dealstore.ContentsOf(s.deal).Stamp() != s.stamp {
			return false
		}
	}
	return true
}

// newView reads the store. From an old view of the same entries, unless that is nil,
// it takes what no write has changed.
func newView(entries []record, store *dealstore.Store, old *view) (*view, error) {
	v := &view{changes: store.Changes(), shared: marks{}, vectors: marks{}, shares: map[common.Hash]share{}}
	if len(entries) == 0 {
		return v, nil
	}
	if err := v.survey(entries, store.Deals(), old); err != nil {
		return nil, err
	}
	if v.hidesAs(old) && old.hidesAs(v) {
		v.ofDeals = old.ofDeals
	} else {
		old = nil
		if err := v.gather(); err != nil {
			return nil, err
		}
	}
	for _, s := range v.shares {
		if err := v.place(s, old); err != nil {
			return nil, err
		}
	}
	return v, nil
}

// survey fills ofCIDs, begins each deal's share, and finds out which packed deals are closed.
func (v *view) survey(entries []record, deals []*dealstore.Deal, old *view) error {
	blocked := map[common.Hash]bool{}
	v.ofCIDs = marks{}
	if old != nil {
		v.ofCIDs = old.ofCIDs
	}
	for _, e := range entries {
		blocked[e.DealHash] = true
		if old == nil {
			maps.Copy(v.ofCIDs, e.Under)
		}
	}
	for _, d := range deals {
		contents := dealstore.ContentsOf(d)
		s := share{deal: d, stamp: contents.Stamp(), packed: d.Record().Version.Layout == deal.Packed, blocked: blocked[d.Hash]}
		s.closed = s.blocked
		switch {
		case old.knows(s):
			s.closed = old.shares[d.Hash].closed
		case s.packed && !s.blocked && len(v.ofCIDs) > 0:
			note := func(c cid.Cid) { s.closed = s.closed || v.ofCIDs[markOf(c)] }
			if err := errors.Join(contents.Data(note), contents.Containers(note)); err != nil {
				return err
			}
		}
		v.shares[d.Hash] = s
	}
	return nil
}

// hidesAs reports whether the other view, which may be nil, knows each deal that adds to this one's ofDeals.
func (v *view) hidesAs(other *view) bool {
	for _, s := range v.shares {
		if (s.blocked || s.packed && s.closed) && !other.knows(s) {
			return false
		}
	}
	return other != nil
}

// knows reports whether the view, which may be nil, has seen the data that a deal has now.
func (v *view) knows(s share) bool {
	if v == nil {
		return false
	}
	before, ok := v.shares[s.deal.Hash]
	return ok && before.stamp.Sequence == s.stamp.Sequence
}

// gather fills ofDeals.
func (v *view) gather() (err error) {
	v.ofDeals = marks{}
	for _, s := range v.shares {
		contents := dealstore.ContentsOf(s.deal)
		if s.blocked {
			err = errors.Join(err, contents.Data(v.ofDeals.add))
		}
		if s.closed {
			err = errors.Join(err, contents.Containers(v.ofDeals.add))
		}
	}
	return err
}

// place completes a deal's share.
func (v *view) place(s share, old *view) error {
	if old.knows(s) {
		s.data = old.shares[s.deal.Hash].data
	} else {
		s.data = marks{}
		err := dealstore.ContentsOf(s.deal).Data(func(c cid.Cid) {
			if m := markOf(c); v.ofCIDs[m] || v.ofDeals[m] {
				s.data[m], s.closed = true, s.closed || v.ofCIDs[m]
			}
		})
		if err != nil {
			return err
		}
	}
	if !s.blocked {
		maps.Copy(v.shared, s.data)
	}
	if s.closed {
		s.vectors = marks{}
		if err := dealstore.ContentsOf(s.deal).Vectors(s.vectors.add); err != nil {
			return err
		}
		maps.Copy(v.vectors, s.vectors)
		v.closed = append(v.closed, s)
	}
	v.shares[s.deal.Hash] = s
	return nil
}
