package client

import (
	"cmp"
	"context"
	"io"
	"log/slog"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/audit"
	"github.com/vespo-oracle/oracle/client/internal/budget"
	"github.com/vespo-oracle/oracle/client/internal/dashboard"
	"github.com/vespo-oracle/oracle/client/internal/journal"
	"github.com/vespo-oracle/oracle/client/internal/ui"
	"github.com/vespo-oracle/oracle/client/internal/upkeep"
)

// WatchOptions says where [Client.Watch] reports. Either may be nil.
type WatchOptions struct {
	Log *slog.Logger
	// CommandOutput gets what the command in the settings prints.
	CommandOutput io.Writer
}

// Watch looks after every active deal of the home, those stored later too, until ctx ends. The settings under
// [watch] say how often it audits, and whom to tell of a failure or of a missing proof. It anchors a version that the
// chain has lacked for a proof period, and replaces a retired key. It asks no question.
//
// With watch.maintain it audits off the chain, and on it after a failure. It repairs and replaces copies, claims the collateral
// of those that it has replaced, and renews, all within watch.budget. Without that setting it only audits, on the chain.
// It never ends the last copy of some data unless watch.end_deals is set.
func (c *Client) Watch(ctx context.Context, options WatchOptions) {
	keeperOf(c, options).Run(ctx)
}

// Remark is a line of a [Watched], for people.
type Remark struct {
	Time time.Time `json:"time,omitzero"`
	Name string    `json:"name,omitempty"` // of the data, if it is about some
	Deal DealID    `json:"deal,omitempty"`
	Text string    `json:"text"`
}

// Watched is the outcome of [Client.WatchOnce].
type Watched struct {
	Did       []Remark `json:"did"`  // apart from audits that passed
	Next      []Remark `json:"next"` // apart from audits, each from its time on
	Attention []Remark `json:"attention"`
	// Spent is what watch has paid in the last 30 days. Budget is nil if it has none, and then Spent is not counted.
	Spent  Amount  `json:"spent"`
	Budget *Amount `json:"budget"`
}

// WatchOnce audits every deal now, does what [Client.Watch] would then do, and returns. With watch.maintain it
// does not wait for the deadline of a silent prover: a later call goes on from there.
func (c *Client) WatchOnce(ctx context.Context, options WatchOptions) (Watched, error) {
	keeper := keeperOf(c, options)
	before, err := journal.Book(c.owner.Home.Dir).Read()
	if err != nil {
		return Watched{}, err
	}
	err = keeper.Once(ctx)
	r, unread := outlook(ctx, c)
	w := Watched{Did: []Remark{}, Next: remarks(r.Next()), Attention: remarks(r.Attention()), Spent: Amount{r.Spent}}
	for _, e := range r.Events {
		if !slices.Contains(before.Events, e) {
			w.Did = append(w.Did, Remark{e.Time, e.Name, DealID(e.Deal), e.Text})
		}
	}
	if keeper.Policy.Maintain {
		w.Budget = &Amount{keeper.Budget.Limit}
	}
	return w, cmp.Or(err, unread)
}

func remarks(items []upkeep.Item) []Remark {
	all := make([]Remark, len(items))
	for i, item := range items {
		all[i] = Remark{Time: item.At, Name: item.Name, Text: item.Text}
	}
	return all
}

// Page returns a handler with a read-only page about the home at /, and metrics for Prometheus
// at /metrics. The page shows the names of the deals, and asks for no password.
func (c *Client) Page() http.Handler {
	return dashboard.Handler(func(ctx context.Context) (upkeep.Report, error) { return outlook(ctx, c) })
}

func outlook(ctx context.Context, c *Client) (r upkeep.Report, err error) {
	r = upkeep.Report{Policy: c.config.Watch, Address: c.chain.Address()}
	known, err := c.catalog(ctx)
	if err != nil {
		return r, err
	}
	j, err := journal.Book(c.owner.Home.Dir).Read()
	r.Now, r.Holdings, r.Events = c.chain.Soon(), upkeep.Holdings(known, j), j.Events
	r.Losses = upkeep.Losses(known, r.Policy, r.Now)
	if err == nil {
		r.Spent, err = budget.Budget{Home: c.owner.Home.Dir}.Spent()
	}
	if err == nil {
		r.Balance, err = c.chain.Balance(ctx, r.Address)
	}
	if err == nil {
		r.Owed, err = c.chain.Owed(ctx, r.Address)
	}
	return r, err
}

// unattended returns a client that agrees to everything, and tells a log what it would tell a person.
func unattended(c *Client, log *slog.Logger) *Client {
	same, owner := *c, *c.owner
	tell := func(text string) { log.Info(strings.Join(strings.Fields(text), " ")) }
	owner.UI = ui.UI{Wording: owner.UI.Wording, OnNote: tell, OnConfirm: func(_ context.Context, question string) error {
		tell(question)
		return nil
	}}
	same.owner, same.renter.Owner, same.renter.Claimant = &owner, &owner, c.chain
	return &same
}

func keeperOf(c *Client, options WatchOptions) *upkeep.Keeper {
	policy, log := c.config.Watch, cmp.Or(options.Log, slog.New(slog.DiscardHandler))
	if policy.Maintain {
		c = unattended(c, log)
	}
	hands := steward{c, audit.Spare}
	if policy.EndDeals {
		hands.lastMiss = audit.Tell
	}
	return &upkeep.Keeper{
		Policy: policy, Catalog: c.catalog, Auditor: hands, Steward: hands, Clock: c.chain, Log: log, Wording: c.owner.UI.Wording,
		Book: journal.Book(c.owner.Home.Dir), Budget: budget.Budget{Home: c.owner.Home.Dir, Limit: policy.Budget},
		Notify: upkeep.Notifier{Config: policy, Log: log, CommandOutput: options.CommandOutput}.Notify,
	}
}
