package challenger

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/chain"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/merkle"
	"github.com/vespo-oracle/oracle/internal/units"
)

// StoreOptions is what an owner chooses about a new deal.
type StoreOptions struct {
	BlockSize dpor.BlockSize
	Duration  units.Duration
	Capacity  units.Size // to reserve, if that is more than the data needs
}

// StoreFile opens a deal for a file, which can be changed later.
func (c *Client) StoreFile(ctx context.Context, in *Input, options StoreOptions) (Stored, error) {
	columns := options.BlockSize.Columns(in.Size)
	d := &draft{layout: deal.File, size: in.Size, columns: columns, changed: columns}
	d.feed = func(_ context.Context, f *feeder) error {
		return f.appendFile(merkle.Span{End: columns}, overlay{in: in})
	}
	return c.store(ctx, in.Name, d, options)
}

func (c *Client) store(ctx context.Context, name string, d *draft, options StoreOptions) (Stored, error) {
	proposal, err := c.propose(ctx, d, options)
	if err != nil {
		return Stored{}, err
	}
	owner, err := dpor.NewOwner(ctx, options.BlockSize)
	if err != nil {
		return Stored{}, err
	}
	d.edit, d.newKey = owner.Edit(), true

	// The record comes first, so that whatever happens next, a later command can get the money back.
	hash := c.Oracle.Domain.DealHash(c.wallet.Address(), proposal.Prover, proposal.Terms, proposal.Salt)
	s := &session{Client: c, folder: c.folder(hash)}
	if s.prover, err = c.reach(proposal.URL, hash); err != nil {
		return Stored{}, err
	}
	if err := durable.MkdirAll(string(s.folder)); err != nil {
		return Stored{}, err
	}
	unlock, err := durable.Lock(ctx, s.folder.path(lockWrite))
	if err != nil {
		return Stored{}, err
	}
	defer unlock()
	blank := record{Format: recordFormat, Domain: c.Oracle.Domain, Hash: hash, Name: name, ProverURL: proposal.URL, Opening: true}
	if s.record, err = s.folder.update(ctx, &blank, func(*record) error { return nil }); err != nil {
		return Stored{}, err
	}

	receipt, failure := c.Oracle.Open(ctx, proposal)
	if failure == nil {
		failure = s.locate(ctx)
	}
	if failure == nil {
		_, failure = s.upload(ctx, d, d.size)
	}
	// Even after an interrupt, the money comes back before we go.
	finishing, cancel := context.WithTimeout(context.WithoutCancel(ctx), c.config.Timeout.Std()+c.config.SendTimeout.Std())
	defer cancel()
	if failure == nil {
		failure = s.awaitAcceptance(ctx)
	}
	accepted, err := s.finishOpening(finishing)
	switch {
	case err != nil && failure != nil:
		return Stored{}, fmt.Errorf("%w (the next command will cancel the deal and get its rent back)", failure)
	case err != nil:
		return Stored{}, err
	case !accepted && s.state.ID != 0:
		return Stored{}, fmt.Errorf("%w (deal %d is cancelled, and its rent is back in the wallet)", failure, s.state.ID)
	case !accepted:
		return Stored{}, failure
	}
	return s.stored(s.record.newest(), d.changed, receipt.Gas), nil
}

// propose gets the prover's terms, and the owner's consent to them.
func (c *Client) propose(ctx context.Context, d *draft, options StoreOptions) (chain.Proposal, error) {
	p := chain.Proposal{URL: c.config.ProverURL}
	if p.URL == "" {
		return p, errors.New("no prover is set; give its URL with --prover, or as prover_url in config.toml")
	}
	prover, err := c.reach(p.URL, common.Hash{})
	if err != nil {
		return p, err
	}
	offer, err := prover.offer(ctx)
	if err != nil {
		return p, err
	}
	head, err := c.Oracle.Head(ctx)
	if err != nil {
		return p, err
	}
	now, block := c.Oracle.Soon(), options.BlockSize
	p.Prover = offer.Prover
	p.Terms = offer.Terms(max(d.columns, block.Columns(uint64(options.Capacity))), block, now.Add(options.Duration.Std()))
	if err := offer.CheckSize(p.Terms, now); err != nil {
		return p, err
	}
	if c.config.FeeLimit.Less(p.Terms.Fee) {
		return p, fmt.Errorf("the prover asks %s for each audit, which is above fee_limit of %s; raise that if the fee is right", p.Terms.Fee, c.config.FeeLimit)
	}
	p.Escrow = p.Terms.Rent(head.Time) // no later block needs more
	_, _ = rand.Read(p.Salt[:])        // it never fails
	balance, err := c.Oracle.Balance(ctx, c.wallet.Address())
	if err != nil {
		return p, err
	}
	if balance.IsZero() || balance.Less(p.Escrow) {
		return p, fmt.Errorf("%w: the wallet %s holds %s, and the deal needs %s and gas; send it more", chain.ErrFunds, c.wallet, balance, p.Escrow)
	}

	t := p.Terms
	text := fmt.Sprintf("Storing %s with %s until %s costs %s in rent, and %s for each audit, plus gas.\n"+
		"The prover stakes %s, and has %s to answer a challenge and %s to answer a demand.\n"+
		"Audits can be %s apart, and closing early takes %s of notice.\n",
		units.Size(d.size), p.URL, units.Date(t.End), p.Escrow, t.Fee, t.Collateral, t.ChallengeWindow, t.DemandWindow, t.MinInterval, t.NoticePeriod)
	if d.layout == deal.DAG {
		padded := units.Size(d.columns * uint64(block))
		extra := offer.Rent(padded).Minus(offer.Rent(units.Size(d.size))).Times(options.Duration.Seconds())
		text += fmt.Sprintf("Padding each block to a multiple of %s adds %s, which is %s of that rent.\n", units.Size(block), padded-units.Size(d.size), extra)
	}
	text += "The data is not encrypted: it will be readable by anyone who has its CID, and the CID goes on the chain."
	return p, c.spend(ctx, p.Escrow, text)
}
