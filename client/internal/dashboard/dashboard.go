// Package dashboard serves the owner's read-only page, and its metrics.
package dashboard

import (
	"bytes"
	"context"
	_ "embed"
	"net/http"
	"slices"
	"sync"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"github.com/vespo-oracle/oracle/client/internal/journal"
	"github.com/vespo-oracle/oracle/client/internal/upkeep"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/internal/statuspage"
	"github.com/vespo-oracle/oracle/internal/units"
)

const (
	// A report costs calls to the node, so it is reused.
	reportLife = 2 * time.Second
	reportWait = 8 * time.Second
	shownLines = 20
)

var (
	//go:embed page.html
	pageSource string

	pageTemplate = statuspage.Parse(pageSource)
)

// Handler serves the page and the metrics from the reports of read.
func Handler(read func(context.Context) (upkeep.Report, error)) http.Handler {
	var (
		mu     sync.Mutex
		last   page
		madeAt time.Time
	)
	current := func() page {
		mu.Lock()
		defer mu.Unlock()
		if time.Since(madeAt) > reportLife {
			ctx, cancel := context.WithTimeout(context.Background(), reportWait)
			defer cancel()
			last = pageOf(read(ctx))
			madeAt = time.Now()
		}
		return last
	}
	registry, mux := prometheus.NewRegistry(), http.NewServeMux()
	registry.MustRegister(unchecked(func(out chan<- prometheus.Metric) { collect(current(), out) }))
	mux.Handle("GET /metrics", promhttp.HandlerFor(registry, promhttp.HandlerOpts{MaxRequestsInFlight: 4}))
	mux.HandleFunc("GET /page.css", statuspage.ServeStyle)
	mux.HandleFunc("GET /{$}", func(w http.ResponseWriter, req *http.Request) {
		var html bytes.Buffer
		if err := pageTemplate.Execute(&html, current()); err != nil {
			http.Error(w, err.Error(), http.StatusInternalServerError)
			return
		}
		statuspage.Serve(w, req, html.Bytes())
	})
	return mux
}

type page struct {
	upkeep.Report
	Unread             error // if set, the rest is not to be shown
	Concerns, Steps    []upkeep.Item
	Latest             []journal.Event // newest first
	Names              []holding
	Stored             uint64
	Escrow, Collateral units.Amount
	Unaudited          bool // some copy has never passed
}

type holding struct {
	upkeep.Holding
	Size      uint64
	Encrypted bool
	Sound     int
	Rows      []row
}

type row struct {
	upkeep.Copy
	Word, Tone string
}

func pageOf(r upkeep.Report, err error) page {
	if err != nil {
		return page{Report: r, Unread: err}
	}
	p := page{Report: r, Concerns: r.Attention(), Steps: r.Next(), Latest: slices.Clone(r.Events[max(0, len(r.Events)-shownLines):])}
	p.Steps = p.Steps[:min(len(p.Steps), shownLines)]
	slices.Reverse(p.Latest)
	for _, h := range r.Holdings {
		one := holding{Holding: h}
		for _, c := range h.Copies {
			p.Escrow, p.Collateral = p.Escrow.Plus(c.Escrow.Minus(c.RentEarned)), p.Collateral.Plus(c.CollateralLeft)
			if c.Condition == volume.Current || one.Size == 0 {
				v, _ := c.Record.Binding(c.Version)
				one.Size, one.Encrypted = v.Size, c.Record.Encrypted != ""
			}
			if c.Sound() {
				one.Sound++
			}
			p.Unaudited = p.Unaudited || c.Kept && c.Audits().Passed.Time.IsZero()
			one.Rows = append(one.Rows, rowOf(c, r))
		}
		p.Stored, p.Names = p.Stored+one.Size, append(p.Names, one)
	}
	return p
}

func rowOf(c upkeep.Copy, r upkeep.Report) row {
	switch {
	case !c.Kept:
		return row{c, "given up", ""}
	case c.Condition == volume.Behind || c.Condition == volume.Diverged:
		return row{c, string(c.Condition), "fail"}
	case !c.Sound():
		return row{c, "in trouble", "fail"}
	case !r.Now.Before(c.ClosesAt):
		return row{c, "term over", "fail"}
	case c.Audits().Passed.Time.IsZero():
		return row{c, "not yet audited", ""}
	case c.Unchecked(r.Policy, r.Now):
		return row{c, "audit overdue", "answered"}
	}
	return row{c, "current", "pass"}
}
