// Package challenger is the owner's side of a deal: storing, changing, auditing,
// fetching and disputing.
package challenger

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"os"
	"path/filepath"

	"github.com/vespo-oracle/oracle/internal/chain"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wallet"
)

// ErrProver marks a check that the prover failed. Trouble that might be on the
// owner's side never has it.
var ErrProver = errors.New("the prover failed a check")

func proverFault(cause error) error { return fmt.Errorf("%w: %w", ErrProver, cause) }

// UI is the person, or script, for whom a Client works. It must be safe for
// concurrent use.
type UI interface {
	// Note tells of progress, or warns.
	Note(text string)
	// Confirm says what is about to be spent, and returns an error to stop it.
	Confirm(ctx context.Context, spending string) error
	// Progress starts a piece of long work of so many bytes, or of an unknown number if total is 0.
	Progress(label string, total uint64) Progress
}

// Progress follows a piece of long work.
type Progress interface {
	Add(bytes int)
	Done()
}

// Client is a challenger with its home open. It is safe for concurrent use, and
// so are several on one home.
type Client struct {
	Oracle *chain.Oracle

	home   string
	config Config
	wallet *wallet.Wallet
	http   *http.Client
	ui     UI
}

// Open unlocks the wallet, reaches the chain, and sorts out any store that an
// earlier command left half done.
func Open(ctx context.Context, home string, config Config, ui UI) (*Client, error) {
	c := &Client{home: home, config: config, ui: ui}
	var err error
	if c.wallet, err = config.Wallet(home).Open(); err != nil {
		return nil, err
	}
	if c.http, err = newHTTPClient(config.CAFile.In(home)); err != nil {
		return nil, err
	}
	if c.Oracle, err = chain.Connect(ctx, config.Common, c.wallet, home); err != nil {
		return nil, err
	}
	c.Oracle.Patience, c.Oracle.Warn = config.SendTimeout, chain.WarnOnce(ui.Note)
	if err := c.finishOpenings(ctx); err != nil {
		c.Close()
		return nil, err
	}
	return c, nil
}

// Close ends the client's connections.
func (c *Client) Close() {
	c.Oracle.Close()
	c.http.CloseIdleConnections()
}

// spend asks before money is spent, and refuses above the limit.
func (c *Client) spend(ctx context.Context, amount units.Amount, what string) error {
	if c.config.SpendLimit.Less(amount) {
		return fmt.Errorf("the prover asks %s, which is above spend_limit of %s; raise that with --spend-limit if the price is right", amount, c.config.SpendLimit)
	}
	return c.ui.Confirm(ctx, what)
}

func (c *Client) scratchDir() (string, error) {
	dir := filepath.Join(c.home, "scratch")
	return dir, durable.MkdirAll(dir)
}

// scratchFile returns a file without a name, whose space is freed however the process ends.
func (c *Client) scratchFile() (*os.File, error) {
	dir, err := c.scratchDir()
	if err != nil {
		return nil, err
	}
	file, err := os.CreateTemp(dir, "")
	if err != nil {
		return nil, err
	}
	if err := os.Remove(file.Name()); err != nil {
		return nil, errors.Join(err, file.Close())
	}
	return file, nil
}
