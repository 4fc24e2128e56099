// Package challenger is the owner's side of a deal: storing, changing, auditing,
// fetching and disputing.
package challenger

import (
	"context"
	"errors"
	"fmt"
	"io"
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

// Input is bytes of a known length.
type Input struct {
	Name string
	Size uint64

	file  *os.File
	start int64
}

// OpenInput opens a file, or standard input if path is "-". A pipe is first
// copied to the home's disk, since the price depends on its length.
func (c *Client) OpenInput(ctx context.Context, path string) (*Input, error) {
	in := &Input{Name: filepath.Base(path), file: os.Stdin}
	var err error
	if path == "-" {
		in.Name = "standard input"
	} else if in.file, err = os.Open(path); err != nil {
		return nil, fmt.Errorf("cannot read the input: %w; check the path", err)
	}
	info, err := in.file.Stat()
	switch {
	case err != nil:
	case info.IsDir():
		err = errors.New("it is a folder, and this takes a file")
	case info.Mode().IsRegular() && info.Size() > 0: // files under /proc claim to be empty
		in.start, err = in.file.Seek(0, io.SeekCurrent)
		in.Size = uint64(max(0, info.Size()-in.start))
	default:
		err = c.spool(ctx, in)
	}
	if err != nil {
		in.Close()
		return nil, fmt.Errorf("cannot read %s: %w", in.Name, err)
	}
	return in, nil
}

func (c *Client) spool(ctx context.Context, in *Input) error {
	copied, err := c.scratchFile()
	if err != nil {
		return err
	}
	source := in.file
	in.file = copied
	defer source.Close()
	progress := c.ui.Progress("Reading", 0)
	defer progress.Done()
	done := make(chan error, 1)
	go func() { // a read from a pipe cannot be interrupted
		n, err := io.Copy(progressWriter{copied, progress}, source)
		in.Size = uint64(n)
		done <- err
	}()
	select {
	case err := <-done:
		return err
	case <-ctx.Done():
		return ctx.Err()
	}
}

// readAt fills p from an offset.
func (in *Input) readAt(p []byte, offset uint64) error {
	_, err := in.file.ReadAt(p, in.start+int64(offset))
	if errors.Is(err, io.EOF) {
		return fmt.Errorf("%s got shorter while it was being read; try again once nothing is writing to it", in.Name)
	}
	return err
}

// Close closes the input.
func (in *Input) Close() { _ = in.file.Close() } // it was only read

type progressWriter struct {
	io.Writer
	progress Progress
}

func (w progressWriter) Write(p []byte) (int, error) {
	w.progress.Add(len(p))
	return w.Writer.Write(p)
}
