package prover

import (
	"context"

	"github.com/vespo-oracle/oracle/internal/units"
)

// ListOnce lists a URL unchecked, unless the home's account has ever had a listing.
func ListOnce(ctx context.Context, home string, config Config, url units.URL) error {
	conn, err := connect(ctx, home, config, nil, func(string) {})
	if err != nil {
		return err
	}
	defer conn.Close()
	listing, err := conn.ListingOf(ctx, conn.Address())
	if err == nil && listing.Prover != conn.Address() {
		_, err = conn.ListProver(ctx, url)
	}
	return err
}
