package client

import (
	"context"
	"fmt"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/shard"
	"github.com/vespo-oracle/oracle/client/internal/volume"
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
	var anchoring bool
	_, err = d.client.renter.WithSet(ctx, d.Copies().load, home.WriteLock, func(s *volume.Set) error {
		anchoring = d.anchoring && s.Alone() && s.Copies[0].Kept
		if err := s.Rename(ctx, name); err != nil {
			return fmt.Errorf("this home has the new name, but a restore would not bring it back: %w; rename it again later", err)
		}
		return nil
	})
	if err == nil && anchoring {
		_, err = d.Anchor(ctx)
	}
	return err
}

// ReadKey returns a secret text with which anyone can decrypt every version of an encrypted deal, given its
// CID. It opens no other deal, and can neither change, audit nor end this one. It cannot be taken back.
func (d *Deal) ReadKey(ctx context.Context) (key string, err error) {
	err = d.client.owner.WithoutProver(ctx, d.id, home.NoLock, func(s *dealview.View) error {
		if s.Record.Encrypted == "" {
			return fmt.Errorf("deal %d is not encrypted, as far as this home knows, so its CID alone reads it", d.id)
		}
		cipher, err := shard.CipherOf(s, s.Record.Encrypted)
		if err == nil {
			key = cipher.ReadKey().Text()
		}
		return err
	})
	return key, err
}
