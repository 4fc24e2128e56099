package monitor

import (
	"bytes"
	"cmp"
	_ "embed"
	"net/http"
	"slices"
	"sync"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/statuspage"
	"github.com/vespo-oracle/oracle/internal/units"
)

const (
	// The page may be public, so it is bounded and reused.
	pageDeals  = 100
	pageAudits = 20
	pageLife   = time.Second
)

var (
	//go:embed page.html
	pageSource string

	pageTemplate = statuspage.Parse(pageSource)
)

type page struct {
	Status
	Collateral units.Amount
	Rows       []pageDeal
	Audits     []pageAudit // newest first
}

type pageDeal struct {
	DealStatus
	Trouble  bool
	Timeline []pageAudit // oldest first
}

type pageAudit struct {
	Deal      deal.ID
	Challenge uint32
	Outcome   string
	Time      time.Time
	Took      time.Duration
	Window    uint64
}

// Routes adds the page, the metrics and the health check, once. Refuse replies with an error.
func (m *Monitor) Routes(mux *http.ServeMux, metrics *Metrics, refuse func(http.ResponseWriter, *http.Request, error)) {
	metrics.registry.MustRegister(prometheus.CollectorFunc(func(out chan<- prometheus.Metric) { collect(m.Status(), out) }))
	mux.Handle("GET /metrics", promhttp.HandlerFor(metrics.registry, promhttp.HandlerOpts{MaxRequestsInFlight: 4}))
	mux.HandleFunc("GET /healthz", m.serveHealth)
	mux.HandleFunc("GET /page.css", statuspage.ServeStyle)
	var (
		mu     sync.Mutex
		html   []byte
		madeAt time.Time
	)
	current := func() (_ []byte, err error) {
		mu.Lock()
		defer mu.Unlock()
		if html == nil || time.Since(madeAt) > pageLife {
			html, err = m.renderPage()
			madeAt = time.Now()
		}
		return html, err
	}
	mux.HandleFunc("GET /{$}", func(w http.ResponseWriter, req *http.Request) {
		html, err := current()
		if err != nil {
			refuse(w, req, err)
			return
		}
		statuspage.Serve(w, req, html)
	})
}

func (m *Monitor) renderPage() ([]byte, error) {
	p := page{Status: m.Status()}
	troubled := map[deal.ID]bool{}
	for _, problem := range p.Problems {
		troubled[problem.Deal] = true
	}
	for _, s := range slices.Backward(p.Deals) {
		p.Collateral = p.Collateral.Plus(s.Collateral)
		p.Rows = append(p.Rows, pageDeal{DealStatus: s, Trouble: troubled[s.Deal] || s.Standing == "failing"})
	}
	rank := map[bool]int{true: 0, false: 1}
	slices.SortStableFunc(p.Rows, func(a, b pageDeal) int { return cmp.Compare(rank[a.Trouble], rank[b.Trouble]) })
	p.Rows = p.Rows[:min(len(p.Rows), pageDeals)]
	for i := range p.Rows {
		row := &p.Rows[i]
		answers, err := row.stored.Answers()
		if err != nil {
			return nil, err
		}
		for _, a := range answers[max(0, len(answers)-pageAudits):] {
			row.Timeline = append(row.Timeline, pageAudit{row.Deal, a.Challenge, a.Outcome.String(), a.Time, a.Took, row.Window})
		}
		p.Audits = append(p.Audits, row.Timeline...)
	}
	slices.SortFunc(p.Audits, func(a, b pageAudit) int { return b.Time.Compare(a.Time) })
	p.Audits = p.Audits[:min(len(p.Audits), pageAudits)]
	var html bytes.Buffer
	if err := pageTemplate.Execute(&html, p); err != nil {
		return nil, err
	}
	return html.Bytes(), nil
}
