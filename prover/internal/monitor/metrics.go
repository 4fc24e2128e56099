package monitor

import (
	"math"
	"slices"
	"strconv"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"

	"github.com/vespo-oracle/oracle/internal/statuspage"
	"github.com/vespo-oracle/oracle/prover/internal/problems"
)

// Metrics reports to Prometheus. What the chain counts is read from its state,
// so that neither a reorg nor a restart counts anything twice.
type Metrics struct {
	registry      *prometheus.Registry
	AnswerSeconds prometheus.Histogram
	Healed        prometheus.Counter
	Refusals      *prometheus.CounterVec
}

// NewMetrics returns the counters for the daemon to raise.
func NewMetrics() *Metrics {
	m := &Metrics{
		registry: prometheus.NewRegistry(),
		AnswerSeconds: prometheus.NewHistogram(prometheus.HistogramOpts{
			Name: "vespo_answer_seconds", Help: "Time from seeing a challenge to having its answer.",
			Buckets: prometheus.ExponentialBuckets(0.01, 4, 10),
		}),
		Healed: prometheus.NewCounter(prometheus.CounterOpts{Name: "vespo_blocks_healed_total", Help: "Blocks that scrubs have healed."}),
		Refusals: prometheus.NewCounterVec(prometheus.CounterOpts{
			Name: "vespo_refusals_total", Help: "Requests of owners that were refused, by HTTP status.",
		}, []string{"status"}),
	}
	m.registry.MustRegister(m.AnswerSeconds, m.Healed, m.Refusals,
		collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	return m
}

func collect(s Status, out chan<- prometheus.Metric) {
	gauge, one := statuspage.Gauges(out).Set, statuspage.One
	var passes, fails, misses, lost, open, overdue float64
	nearest, late := math.Inf(1), 0.0
	for _, deal := range s.Deals {
		passes, fails, misses = passes+float64(deal.Passes), fails+float64(deal.Fails), misses+float64(deal.Misses)
		if deal.KeptUntil.IsZero() { // an ended deal's losses cost nothing more
			lost += float64(deal.LostBlocks)
		}
		if deal.Overdue {
			overdue++
		}
		if !deal.ProofDue.IsZero() {
			late = max(late, s.Now.Sub(deal.ProofDue).Seconds())
		}
		number := strconv.FormatUint(uint64(deal.Deal), 10)
		if deal.ProvenAt != nil {
			gauge("vespo_deal_proven_timestamp_seconds", "As of when a deal was last proved.", float64(deal.ProvenAt.Unix()), "deal", number)
		}
		if deal.AuditedAt != nil {
			gauge("vespo_deal_audited_timestamp_seconds", "When a deal last passed an audit.", float64(deal.AuditedAt.Unix()), "deal", number)
		}
		if !deal.Deadline.IsZero() {
			open, nearest = open+1, min(nearest, deal.Deadline.Sub(s.Now).Seconds())
		}
	}
	for verdict, count := range map[string]float64{"pass": passes, "fail": fails, "missed": misses} {
		gauge("vespo_verdicts", "Outcomes of the challenges to the deals held now.", count, "verdict", verdict)
	}
	gauge("vespo_healthy", "1 if /healthz succeeds.", one(s.Healthy()))
	for _, problem := range s.Problems {
		if problem.Threat() {
			gauge("vespo_threat", "1 for each kind of problem that now threatens every deal.", 1, "kind", string(problem.Kind))
		}
	}
	gauge("vespo_taking_deals", "1 if the offer says that a new deal can be accepted.", one(s.Offer.Unavailable == ""))
	stale := slices.ContainsFunc(s.Problems, func(p problems.Problem) bool { return p.Kind == problems.Settings })
	gauge("vespo_settings_stale", "1 if the last reload failed, or found settings that need a restart.", one(stale))
	gauge("vespo_problems", "Things that need attention.", float64(len(s.Problems)))
	gauge("vespo_deals", "Deals held.", float64(len(s.Deals)))
	gauge("vespo_deals_awaiting_reply", "Deals with an open challenge, demand or call.", open)
	gauge("vespo_proof_delay_seconds", "For how long the oldest proof that is due has been so; 0 if none is.", late)
	gauge("vespo_proofs_overdue", "Deals that are losing rent and collateral for lack of a proof.", overdue)
	gauge("vespo_deadline_seconds", "Time left to the nearest open deadline; +Inf if there is none.", nearest)
	gauge("vespo_blocks_lost", "Blocks of live deals that the latest scrubs could not heal.", lost)
	gauge("vespo_wallet_balance_wei", "What the wallet holds.", s.Balance.Float())
	gauge("vespo_withdrawable_wei", "What the contract owes the prover.", s.Owed.Float())
	if b := s.Books; b != nil {
		gauge("vespo_books_start_timestamp_seconds", "Since when earnings, gas and profit are counted.", float64(b.Since.Unix()))
		gauge("vespo_rent_earned_wei", "The rent that deals have earned.", b.Rent.Float())
		gauge("vespo_fees_earned_wei", "The fees for responses and for setting up.", b.Fees.Float())
		gauge("vespo_gas_spent_wei", "What the prover's transactions have cost.", b.GasSpent.Float())
		gauge("vespo_collateral_lost_wei", "The collateral that has gone to owners.", b.CollateralLost.Float())
		gauge("vespo_profit_wei", "Earnings less gas and lost collateral.", b.Profit.Float())
	}
	gauge("vespo_capacity_bytes", "The capacity on offer.", float64(s.Capacity))
	gauge("vespo_reserved_bytes", "The capacity promised to deals.", float64(s.Reserved))
	gauge("vespo_stored_bytes", "The size of all deals' data.", float64(s.Stored))
	gauge("vespo_chain_block", "The newest block read.", float64(s.Block))
	gauge("vespo_chain_lag_seconds", "The age of that block.", max(0, time.Since(s.BlockTime).Seconds()))
	gauge("vespo_workers", "Workers that are alive.", float64(s.Workers))
	if s.DiskFree != nil {
		gauge("vespo_disk_free_bytes", "Free space where the blocks are.", float64(*s.DiskFree))
	}
}
