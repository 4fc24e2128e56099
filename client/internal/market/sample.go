package market

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

// entry is a listing with a usable URL.
type entry struct {
	deal.Listing
	url units.URL
}

// sample returns, in order, at most limit of the numbers below n: the lowest for one half, and
// the other half by lot. So no flood of listings displaces the oldest, or shuts out the rest for good.
func sample(n, limit uint64) []uint64 {
	var chosen []uint64
	for i := uint64(0); uint64(len(chosen)) < min(n, limit); i++ {
		next := i
		if n > limit && i >= limit/2 {
			next = rand.Uint64N(n)
		}
		if at, taken := slices.BinarySearch(chosen, next); !taken {
			chosen = slices.Insert(chosen, at, next)
		}
	}
	return chosen
}

// read returns the usable listings of a sample of the pages, and counts the others.
func (m Market) read(ctx context.Context, left *LeftOut) (entries []entry, err error) {
	listings, total, err := m.Chain.Listings(ctx, 0)
	if err != nil || total == 0 {
		return nil, err
	}
	for _, page := range sample((total-1)/oracle.ListingsPerPage+1, maxPages)[1:] {
		more, _, err := m.Chain.Listings(ctx, page)
		if err != nil {
			return nil, err
		}
		listings = append(listings, more...)
	}
	left.Unasked = total - min(total, uint64(len(listings)))
	for _, listing := range listings {
		url, err := deal.ParseListedURL(listing.Text)
		if err == nil {
			entries = append(entries, entry{listing, url})
		} else if listing.Text != "" {
			left.BadURL++
		}
	}
	return entries, nil
}

// chooseURLs returns a sample of the entries' URLs. Each counts once, so that listing
// another's URL many times neither floods that prover nor takes anyone's place.
func chooseURLs(entries []entry) (chosen []units.URL) {
	var urls []units.URL
	seen := map[units.URL]bool{}
	for _, e := range entries {
		if !seen[e.url] {
			urls, seen[e.url] = append(urls, e.url), true
		}
	}
	for _, i := range sample(uint64(len(urls)), maxAsked) {
		chosen = append(chosen, urls[i])
	}
	return chosen
}
