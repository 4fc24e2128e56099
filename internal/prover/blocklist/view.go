package blocklist

import (
	"maps"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/internal/prover/dealstore"
)

// A view is what the entries mean for the store at one moment. It never changes.
type view struct {
	ofCIDs  marks // under the blocked CIDs
	ofDeals marks // the data of the blocked deals
	shared  marks // those of ofDeals that a deal which is not blocked has too
	vectors marks // of the closed deals
	shares  map[common.Hash]share
	closed  []share
}

// A share is one deal's part in a view.
type share struct {
	deal     *dealstore.Deal
	revision dealstore.Revision
	blocked  bool
	closed   bool  // it is blocked, or has a block under a blocked CID
	data     marks // its blocks that are in ofCIDs or ofDeals
	vectors  marks // if it is closed
}

func (v *view) withholds(m mark) bool {
	return v.ofCIDs[m] || v.vectors[m] || v.ofDeals[m] && !v.shared[m]
}

// current reports whether no closed deal has changed.
func (v *view) current() bool {
	for _, s := range v.closed {
		if dealstore.ContentsOf(s.deal).Revision() != s.revision {
			return false
		}
	}
	return true
}

// newView reads the store. From an old view of the same entries, unless that is nil,
// it takes what no write has changed.
func newView(entries []record, deals []*dealstore.Deal, old *view) (*view, error) {
	v := &view{shared: marks{}, vectors: marks{}, shares: map[common.Hash]share{}}
	if len(entries) == 0 {
		return v, nil
	}
	blocked := map[common.Hash]bool{}
	for _, e := range entries {
		blocked[e.DealHash] = true
	}
	for _, d := range deals {
		s := share{deal: d, revision: dealstore.ContentsOf(d).Revision(), blocked: blocked[d.Hash]}
		if s.blocked && !old.knows(s) {
			old = nil
		}
		v.shares[d.Hash] = s
	}
	if old != nil {
		v.ofCIDs, v.ofDeals = old.ofCIDs, old.ofDeals
	} else if err := v.gather(entries); err != nil {
		return nil, err
	}
	for _, d := range deals {
		if err := v.place(v.shares[d.Hash], old); err != nil {
			return nil, err
		}
	}
	return v, nil
}

// knows reports whether the view, which may be nil, has seen the data that a deal has now.
func (v *view) knows(s share) bool {
	if v == nil {
		return false
	}
	before, ok := v.shares[s.deal.Hash]
	return ok && before.revision.Sequence == s.revision.Sequence
}

// gather fills ofCIDs and ofDeals.
func (v *view) gather(entries []record) error {
	v.ofCIDs, v.ofDeals = marks{}, marks{}
	for _, e := range entries {
		maps.Copy(v.ofCIDs, e.Under)
		if s, stored := v.shares[e.DealHash]; stored {
			if err := dealstore.ContentsOf(s.deal).Data(v.ofDeals.add); err != nil {
				return err
			}
		}
	}
	return nil
}

// place completes a deal's share.
func (v *view) place(s share, old *view) error {
	if old.knows(s) {
		s.data, s.closed = old.shares[s.deal.Hash].data, old.shares[s.deal.Hash].closed
	} else {
		s.data, s.closed = marks{}, s.blocked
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
