// Package journal is watch's memory in a home: its latest checks of each deal, what is wrong, and what it has done.
package journal

import (
	"context"
	"maps"
	"path/filepath"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/durable"
)

const format durable.Format = 1

const (
	keptChecks = 20
	keptEvents = 200
)

// Journal is what has been written down. Its times are the chain's.
type Journal struct {
	Format durable.Format           `json:"format"`
	Deals  map[home.ShortHash]Notes `json:"deals"`
	Events []Event                  `json:"events"` // oldest first
}

// Notes is what is known of one deal.
type Notes struct {
	Checks []Check `json:"checks"` // oldest first
	// Trouble says why the deal is not whole and current, and Since from when it has not been.
	Trouble string    `json:"trouble,omitempty"`
	Since   time.Time `json:"since,omitzero"`
	// Undone has, for each task whose last try failed, the cause.
	Undone map[Task]string `json:"undone,omitempty"`
}

// Task is a kind of work that can fail.
type Task string

// Check is one audit.
type Check struct {
	Time    time.Time `json:"time"`
	Outcome string    `json:"outcome"` // a verdict, or [Unanswered]
	OnChain bool      `json:"on_chain,omitempty"`
}

// Unanswered is the outcome of an audit off the chain that came to no verdict.
const Unanswered = "unanswered"

// Event is something that watch has found or done.
type Event struct {
	Time time.Time `json:"time"`
	Name string    `json:"name,omitempty"`
	Deal deal.ID   `json:"deal,omitempty"`
	Text string    `json:"text"`
}

// Book is the journal of the home in a folder. Several processes may share it.
type Book string

func (b Book) path() string { return filepath.Join(string(b), "watch", "journal.json") }

// Read returns the journal, which is empty before watch has run.
func (b Book) Read() (Journal, error) { return durable.ReadOrZero[Journal](b.path(), format) }

func (b Book) update(ctx context.Context, change func(*Journal)) error {
	return durable.UpdateJSON(ctx, b.path(), format, func(j *Journal) error {
		j.Format = format
		if j.Deals == nil {
			j.Deals = map[home.ShortHash]Notes{}
		}
		change(j)
		return nil
	})
}

// Note changes the notes on a deal.
func (b Book) Note(ctx context.Context, about home.ShortHash, change func(*Notes)) error {
	return b.update(ctx, func(j *Journal) {
		notes := j.Deals[about]
		if notes.Undone == nil {
			notes.Undone = map[Task]string{}
		}
		change(&notes)
		notes.Checks = notes.Checks[max(0, len(notes.Checks)-keptChecks):]
		j.Deals[about] = notes
	})
}

// Add writes an event down.
func (b Book) Add(ctx context.Context, e Event) error {
	return b.update(ctx, func(j *Journal) { j.Events = append(j.Events[max(0, len(j.Events)+1-keptEvents):], e) })
}

// Forget drops the notes on some deals.
func (b Book) Forget(ctx context.Context, ended map[home.ShortHash]bool) error {
	return b.update(ctx, func(j *Journal) {
		maps.DeleteFunc(j.Deals, func(about home.ShortHash, _ Notes) bool { return ended[about] })
	})
}
