package blocklist

import (
	"context"
	"slices"
	"time"

	"github.com/vespo-oracle/oracle/internal/deal"
)

// Entry is one line of the list, with what it does at present.
type Entry struct {
	Target
	Since time.Time `json:"since"`
	// Deals are those that have blocks under a CID, or the unblocked ones that share blocks with a deal.
	Deals []deal.ID `json:"deals"`
	// Served counts the blocks of a deal that the public still gets, since those deals have them.
	Served int `json:"blocks_still_served"`
}

// Entries returns the list, oldest first.
func (l *List) Entries(ctx context.Context) ([]Entry, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	v, err := l.refresh(ctx)
	if err != nil {
		return nil, err
	}
	entries := []Entry{}
	for _, e := range l.file.Entries {
		entry, wanted := Entry{Target: l.target(e), Since: e.Since, Deals: []deal.ID{}}, e.Under
		if !e.CID.Defined() {
			wanted = marks{}
			for m := range v.shares[e.DealHash].data {
				if !v.withholds(m) {
					wanted[m] = true
				}
			}
			entry.Served = len(wanted)
		}
		for _, s := range v.shares {
			if (e.CID.Defined() || !s.blocked) && s.data.meets(wanted) {
				entry.Deals = append(entry.Deals, s.deal.Record().ID)
			}
		}
		slices.Sort(entry.Deals)
		entries = append(entries, entry)
	}
	return entries, nil
}

func (m marks) meets(other marks) bool {
	for one := range m {
		if other[one] {
			return true
		}
	}
	return false
}
