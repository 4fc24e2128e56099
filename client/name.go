package client

import (
	"context"
	"fmt"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/copies"
	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/encryption"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/transfer"
	"github.com/vespo-oracle/oracle/internal/deal"
)

// Find returns the deal with a number, as in 7 or #7, or with a name. A name means the
// running deal that has it, or else the last one that had it. If that has [Copies], reading by
// its name uses all of them, and reading by a number only that one.
func (c *Client) Find(ctx context.Context, numberOrName string) (*Deal, error) {
	if id, err := deal.ParseID(numberOrName); err == nil {
		return c.Deal(DealID(id)), nil
	}
	known, err := c.catalog(ctx)
	if err != nil {
		return nil, err
	}
	found, err := known.Named(numberOrName)
	if err != nil {
		return nil, err
	}
	return &Deal{client: c, id: found.ID, named: true}, nil
}

// ID returns the deal's number.
func (d *Deal) ID() DealID { return DealID(d.id) }

// Rename gives the deal and its copies another name. That makes a new version of the same data, for no gas, in
// which the prover keeps the name encrypted. If only that fails, this home has the name all the
// same, and the next change takes it along.
func (d *Deal) Rename(ctx context.Context, name string) error {
	known, err := d.client.catalog(ctx)
	if err != nil {
		return err
	}
	if err := known.CheckFree(name, d.id); err != nil {
		return err
	}
	if set := known.CopiesOf(d.id); len(set) > 0 && set[0].Record.InSet() {
		err = d.Copies().with(ctx, home.WriteLock, func(s *copies.Set) error { return s.Describe(ctx, name, s.Wanted()) })
		return notKept(err)
	}
	var running bool
	err = d.client.owner.WithoutProver(ctx, d.id, home.WriteLock, func(s *dealview.View) error {
		running = s.State.Status == deal.Active
		return s.Update(ctx, func(r *home.Record) error {
			r.Rename(name, time.Now())
			return nil
		})
	})
	if err != nil || !running {
		return err
	}
	_, err = upload(ctx, d, func(s *dealview.View, base deal.SignedVersion) (*transfer.Draft, error) {
		return transfer.Unchanged(ctx, s, base.Version)
	})
	return notKept(err)
}

func notKept(err error) error {
	if err != nil {
		return fmt.Errorf("this home has the new name, but a restore would not bring it back: %w; rename it again later", err)
	}
	return nil
}

// ReadKey returns a secret text with which anyone can decrypt every version of an encrypted deal, given its
// CID. It opens no other deal, and can neither change, audit nor end this one. It cannot be taken back.
func (d *Deal) ReadKey(ctx context.Context) (key string, err error) {
	err = d.client.owner.WithoutProver(ctx, d.id, home.NoLock, func(s *dealview.View) error {
		if s.Record.Encrypted == "" {
			return fmt.Errorf("deal %d is not encrypted, as far as this home knows, so its CID alone reads it", d.id)
		}
		seed, err := s.Wallet.DataSeed(s.State.Hash)
		if err != nil {
			return err
		}
		cipher, err := encryption.New(seed, s.Record.Encrypted, s.State.Terms.BlockSize)
		if err == nil {
			key = cipher.ReadKey().Text()
		}
		return err
	})
	return key, err
}
