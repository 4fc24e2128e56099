package rental

import (
	"cmp"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// Quote returns the terms that a store of so many bytes would get from an offer, or why it
// would be refused. Unlike a store, it goes without proofs only if the options say so.
func (r Renter) Quote(offer wire.Offer, size units.Size, layout deal.Layout, options Options) (deal.Terms, error) {
	t, unproven, err := r.chooseTerms(offer, max(1, options.BlockSize.Columns(uint64(size))), options)
	if options.NoProofs {
		unproven = nil
	}
	if err := cmp.Or(offer.CheckAvailable(t), wire.CheckLayout(layout, offer.NewestLayout), err, unproven); err != nil {
		return t, err
	}
	return t, r.checkTerms(t)
}
