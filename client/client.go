package client

import (
	"context"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/hint"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/remote"
	"github.com/vespo-oracle/oracle/client/internal/rental"
	"github.com/vespo-oracle/oracle/client/internal/ui"
	"github.com/vespo-oracle/oracle/internal/chain"
	"github.com/vespo-oracle/oracle/internal/chain/txmgr"
	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/cli/setup"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/netguard"
)

// Options connects a [Client] to the program that uses it. The zero value reads
// the home's settings as they are, agrees to all spending within their limits,
// and reports nothing. The callbacks must be safe for concurrent use.
type Options struct {
	// Settings beat those in config.toml. They have its keys and forms, as in
	// "spend_limit": "0.5 ETH" or "watch.interval": "12h".
	Settings map[string]string
	// Passphrase is asked for a keystore's passphrase if no file has it.
	Passphrase func(question string) (string, error)
	// Confirm is told what is about to be spent or given up. An error stops that,
	// and the call returns the error.
	Confirm func(ctx context.Context, question string) error
	// Note is told of steps and warnings that a person would want to see.
	Note func(text string)
	// Progress is told when long work starts, advances and finishes.
	Progress func(Progress)
	// Wording words the advice in notes, logs, alarms and results. An error keeps this package's names; see [Wording.Explain].
	Wording Wording
}

// Progress is where a piece of long work stands.
type Progress struct {
	Task        string // what is being done, in words for people
	Done, Total uint64 // bytes; Total is 0 if it is not known
	Finished    bool   // the last report of this task, whether or not it succeeded
}

func (o Options) ui() ui.UI {
	u := ui.UI{OnNote: o.Note, OnConfirm: o.Confirm, Wording: hint.Wording(o.Wording)}
	if o.Progress != nil {
		u.OnProgress = func(p ui.Progress) { o.Progress(Progress(p)) }
	}
	return u
}

// InitOptions steers [Init].
type InitOptions struct {
	// Settings are written to config.toml, with the defaults for the rest. A
	// usable home needs "rpc", "contract" and "prover_url".
	Settings map[string]string
	// Import is the path of a geth keystore, or of a private key in hexadecimal,
	// to take the wallet from. Without it, the wallet is a new one.
	Import string
	// Passphrase is as in [Options].
	Passphrase func(question string) (string, error)
}

// Created describes a new home.
type Created struct {
	Home     string         `json:"home"`
	Address  common.Address `json:"address"`  // of the wallet, which needs funds
	Keystore string         `json:"keystore"` // the file to back up, with its passphrase
	ChainID  uint64         `json:"chain_id"`
}

// Init creates a home in the folder dir. It overwrites neither a home nor a wallet.
func Init(ctx context.Context, dir string, options InitOptions) (Created, error) {
	settings := config.NewChallenger()
	if err := config.Override(options.Settings, &settings); err != nil {
		return Created{}, err
	}
	created, err := setup.Home(ctx, dir, &settings, &settings.Common, options.Import, options.Passphrase)
	return Created(created), err
}

// Client is an owner with its home open. It is safe for concurrent use.
type Client struct {
	owner  *dealview.Owner
	chain  *chain.Conn
	renter rental.Renter
	config config.Challenger
}

// Open unlocks the wallet of the home in dir, and reaches its chain. It also sorts
// out any store that was interrupted: it completes the deal, or leaves it for an hour
// to be resumed, and after that cancels it and gets the rent back.
func Open(ctx context.Context, dir string, options Options) (*Client, error) {
	settings := config.ChallengerDefaults()
	if err := config.Load(dir, options.Settings, &settings); err != nil {
		return nil, err
	}
	key, err := settings.Wallet(dir, options.Passphrase).Open()
	if err != nil {
		return nil, err
	}
	web, err := remote.NewHTTPClient(settings.CAFile.In(dir))
	if err != nil {
		return nil, err
	}
	tell, reach := options.ui(), settings.Chain(dir)
	reach.Timeout, reach.Warn, reach.Moved = settings.SendTimeout, txmgr.WarnOnce(tell.Note), tell.Note
	conn, err := chain.Connect(ctx, reach, key)
	if err != nil {
		return nil, err
	}
	owner := &dealview.Owner{
		Home: home.Home{Dir: dir, Domain: conn.Domain}, Wallet: key, Chain: conn, Clock: conn, UI: tell,
		Dialer: remote.Dialer{HTTP: web, Wallet: key, Domain: conn.Domain, Timeout: settings.Timeout},
	}
	if !settings.AllowPrivateProvers {
		owner.Dialer.Guarded = remote.Guarded(web, netguard.Guard{}, settings.RPC)
	}
	c := &Client{owner, conn, rental.Renter{Owner: owner, Contract: conn, Config: settings}, settings}
	if err := c.renter.FinishOpenings(ctx); err != nil {
		c.Close()
		return nil, err
	}
	return c, nil
}

// Close ends the client's connections.
func (c *Client) Close() {
	c.chain.Close()
	c.owner.Dialer.Close()
}

// DealID is the number that the contract gives a deal.
type DealID uint64

// Deal is one deal of a client's home.
type Deal struct {
	client    *Client
	id        deal.ID
	anchoring bool
	emptying  bool
	named     bool // it stands for all its copies
}

// Deal returns the deal with a number. If there is none, its methods return [ErrNoDeal].
func (c *Client) Deal(id DealID) *Deal { return &Deal{client: c, id: deal.ID(id)} }

func withDeal(ctx context.Context, d *Deal, lock home.Lock, work func(*dealview.View) error) error {
	return d.client.owner.With(ctx, d.id, lock, work)
}
