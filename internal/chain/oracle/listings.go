package oracle

import (
	"context"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

const (
	// ListingsPerPage keeps a read of the list under the gas that providers allow a call.
	ListingsPerPage = 128
	// maxListingPages bounds the search for one account.
	maxListingPages = 512
)

// ErrNoList means that the contract is one from before the list of provers.
var ErrNoList = errors.New("this contract has no list of provers; give a prover's URL to its owners yourself, or use a newer contract")

// Listings returns one page of the accounts that have ever listed themselves, oldest
// first, and how many such accounts there are. An account never changes its place.
func (r *Reader) Listings(ctx context.Context, page uint64) (listings []deal.Listing, total uint64, err error) {
	if !r.proofs {
		return nil, 0, ErrNoList
	}
	read, err := latest(ctx, r, oracleABI.PackListings(page*ListingsPerPage, ListingsPerPage), oracleABI.UnpackListings)
	for _, found := range read.Found[:min(len(read.Found), ListingsPerPage)] {
		listings = append(listings, deal.Listing{Prover: found.Prover, Text: found.Url, Record: deal.TrackRecord(found.Record)})
	}
	return listings, read.Total, err
}

// ListingOf returns an account's listing, which is zero if it has never had one.
// The contract has no index of them, so this reads the list from its start.
func (r *Reader) ListingOf(ctx context.Context, account common.Address) (deal.Listing, error) {
	for page := range uint64(maxListingPages) {
		listings, total, err := r.Listings(ctx, page)
		for _, listing := range listings {
			if listing.Prover == account {
				return listing, nil
			}
		}
		if err != nil || total <= (page+1)*ListingsPerPage {
			return deal.Listing{}, err
		}
	}
	return deal.Listing{}, fmt.Errorf("%s is not among the first %d listed provers, and the rest were not read", account, maxListingPages*ListingsPerPage)
}

// ListProver publishes the account's URL, or withdraws it if that is empty.
func (p Prover) ListProver(ctx context.Context, url units.URL) (rpc.Receipt, error) {
	if !p.account.reader.proofs {
		return rpc.Receipt{}, ErrNoList
	}
	return p.account.call(ctx, oracleABI.PackListProver(string(url)))
}
