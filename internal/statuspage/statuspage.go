// Package statuspage has what the prover's page and the owner's share: their style, and how they are served.
package statuspage

import (
	"bytes"
	_ "embed"
	"html/template"
	"net/http"
	"slices"
	"time"

	"github.com/prometheus/client_golang/prometheus"

	"github.com/vespo-oracle/oracle/internal/units"
)

//go:embed page.css
var style []byte

// Parse returns the template of a page, which may use the functions below. It panics on a faulty source.
func Parse(source string) *template.Template {
	return template.Must(template.New("page").Funcs(template.FuncMap{
		"size":     func(n uint64) units.Size { return units.Size(n) },
		"count":    units.Count[uint64],
		"seconds":  units.Seconds[uint64],
		"duration": func(d time.Duration) units.Duration { return units.Duration(max(d, time.Millisecond)) },
		"date":     func(t time.Time) string { return t.UTC().Format("2 Jan 2006 15:04:05") },
		"day":      func(t time.Time) string { return t.UTC().Format("2 Jan 2006") },
	}).Parse(source))
}

// ServeStyle answers a request for page.css.
func ServeStyle(w http.ResponseWriter, req *http.Request) {
	http.ServeContent(w, req, "page.css", time.Time{}, bytes.NewReader(style))
}

// Serve sends a page, which may load nothing but its style.
func Serve(w http.ResponseWriter, req *http.Request, html []byte) {
	w.Header().Set("Content-Security-Policy", "default-src 'none'; style-src 'self'; img-src data:; frame-ancestors 'none'")
	w.Header().Set("Cache-Control", "no-store")
	http.ServeContent(w, req, "page.html", time.Time{}, bytes.NewReader(html))
}

// Gauges reports values to Prometheus.
type Gauges chan<- prometheus.Metric

// Set reports one, under labels that are given as a name and then its value.
func (out Gauges) Set(name, help string, value float64, label ...string) {
	labels := prometheus.Labels{}
	for pair := range slices.Chunk(label, 2) {
		labels[pair[0]] = pair[1]
	}
	out <- prometheus.MustNewConstMetric(prometheus.NewDesc(name, help, nil, labels), prometheus.GaugeValue, value)
}

// One returns 1 for true, and 0 for false.
func One(holds bool) float64 {
	if holds {
		return 1
	}
	return 0
}
