package daemon

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/chain"
	"github.com/vespo-oracle/oracle/internal/chain/gas"
	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/cli/keyfile"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/netguard"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// Listing is what a prover wants the contract's list to say of it.
type Listing struct {
	URL units.URL // empty to withdraw
	// Unchecked leaves out the check that the URL answers as this prover.
	Unchecked bool
}

// Listed is the outcome of [SetListing].
type Listed struct {
	URL  units.URL    `json:"listed_url"`
	Gas  uint64       `json:"gas"` // 0 if the list said so already
	Cost units.Amount `json:"cost"`
}

// SetListing changes the prover's entry in the contract's list, whether or not its daemon is running.
func SetListing(ctx context.Context, home string, config Config, ask keyfile.Prompt, operator Operator, want Listing) (Listed, error) {
	conn, err := connect(ctx, home, config, ask, operator.Note)
	if err != nil {
		return Listed{}, err
	}
	defer conn.Close()
	if !conn.HasProofs() {
		return Listed{}, oracle.ErrNoList
	}
	if want.URL != "" && !want.Unchecked {
		if err := checkURL(ctx, want.URL, conn.Domain, conn.Address(), operator); err != nil {
			return Listed{}, fmt.Errorf("%s does not answer as this prover, so nothing was listed: %w; start the daemon and check the URL, or use --no-check", string(want.URL), err)
		}
	}
	// A list that is too long to read must not keep anyone from changing an entry.
	if now, err := conn.ListingOf(ctx, conn.Address()); err == nil && now.Text == string(want.URL) {
		return Listed{URL: want.URL}, nil
	}
	if err := confirmListing(ctx, conn, operator, want.URL); err != nil {
		return Listed{}, err
	}
	receipt, err := conn.ListProver(ctx, want.URL)
	if err != nil {
		return Listed{}, err
	}
	nudge(ctx, home)
	return Listed{want.URL, receipt.Gas, receipt.Cost}, nil
}

func confirmListing(ctx context.Context, conn *chain.Conn, operator Operator, at units.URL) error {
	prices, err := conn.Prices(ctx)
	if err != nil {
		return err
	}
	what := "Withdrawing the listing"
	if at != "" {
		what = fmt.Sprintf("Listing %s, which stays in the chain's public history,", string(at))
	}
	step := gas.List(len(at))
	return operator.Confirm(ctx, fmt.Sprintf("%s takes at most %d gas, which is %s at present.", what, prices.Gas(step), prices.Of(step)))
}

// checkURL asks what an owner would ask of a listed URL.
func checkURL(ctx context.Context, at units.URL, domain deal.Domain, account common.Address, operator Operator) error {
	ctx, cancel := context.WithTimeout(ctx, wire.SignedOfferPatience)
	defer cancel()
	var nonce common.Hash
	_, _ = rand.Read(nonce[:]) // it never fails
	method, path := wire.RouteSignedOffer.For(common.Hash{}, 0)
	req, err := http.NewRequestWithContext(ctx, method, string(at)+path+"?nonce="+nonce.Hex(), http.NoBody)
	if err != nil {
		return err
	}
	web := http.Client{CheckRedirect: func(*http.Request, []*http.Request) error {
		return errors.New("it redirects, and owners follow no redirect")
	}}
	resp, err := web.Do(req)
	if failed, ok := errors.AsType[*url.Error](err); ok {
		err = failed.Err
	}
	if err != nil {
		return err
	}
	defer resp.Body.Close()
	offer, err := openSignedOffer(resp, domain, nonce)
	if err != nil {
		return err
	}
	if offer.Prover != account {
		return fmt.Errorf("the prover there is %s", offer.Prover)
	}
	if private, _ := (netguard.Guard{}).Private(ctx, req.URL.Hostname()); private { // it is only for a warning
		operator.Note("That is a private address. Owners ask it only if their rpc is at one too, or if they set allow_private_provers.")
	}
	return nil
}

func openSignedOffer(resp *http.Response, domain deal.Domain, nonce common.Hash) (wire.Offer, error) {
	if resp.StatusCode != http.StatusOK {
		return wire.Offer{}, fmt.Errorf("it answers HTTP %d", resp.StatusCode)
	}
	text, err := io.ReadAll(io.LimitReader(resp.Body, wire.MaxSignedOffer))
	if err != nil {
		return wire.Offer{}, err
	}
	signed, err := durable.DecodeJSON[wire.SignedOffer]("its reply", text, wire.Format)
	if err != nil {
		return wire.Offer{}, err
	}
	return signed.Open(domain, nonce)
}

// ListedURL returns what the contract's list has for an account, which is empty if it
// is not listed. It needs no wallet, and gives up soon on a node that hangs.
func ListedURL(ctx context.Context, config Config, domain deal.Domain, account common.Address) (string, error) {
	ctx, cancel := context.WithTimeout(ctx, 2*freshWait)
	defer cancel()
	node, err := rpc.Dial(ctx, config.RPC, config.PollInterval.Std())
	if err != nil {
		return "", err
	}
	defer node.Close()
	reader, err := oracle.OpenReader(ctx, node, domain, 0)
	if err != nil {
		return "", err
	}
	listing, err := reader.ListingOf(ctx, account)
	return listing.Text, err
}
