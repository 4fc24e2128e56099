package monitor

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/vespo-oracle/oracle/internal/chain/txmgr"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/prover/internal/problems"
	"github.com/vespo-oracle/oracle/storage"
)

// silentChain is how long the daemon may be late in reading the chain and still be healthy.
const silentChain = 45 * time.Second

// problems lists the open problems, and with them a reading of the chain that hangs.
func (m *Monitor) problems() []problems.Problem {
	list, view := m.Problems.List(), m.Chain.View()
	known := slices.ContainsFunc(list, func(p problems.Problem) bool { return p.Kind == problems.Chain })
	if since := time.Since(view.ReadAt); !known && since > silentChain+view.Pause {
		message := fmt.Sprintf("the chain was last read %s ago; check the node", units.Duration(since))
		list = slices.Insert(list, 0, problems.Problem{Kind: problems.Chain, Message: message, Since: view.ReadAt})
	}
	return list
}

// Obstacle names a problem that should keep the prover from taking a deal, or is empty.
// Without NATS the daemon works alone, and each deal's funds are checked afresh.
func (m *Monitor) Obstacle() problems.Kind {
	for _, problem := range m.problems() {
		switch problem.Kind {
		case problems.Chain, problems.FeeCap, problems.Sending, problems.Disk, problems.Store, problems.Index:
			return problem.Kind
		}
	}
	return ""
}

// serveHealth fails when something stands in the way of answering any deal.
func (m *Monitor) serveHealth(w http.ResponseWriter, _ *http.Request) {
	var causes []string
	for _, problem := range m.problems() {
		if problem.Threat() {
			causes = append(causes, string(problem.Kind)+": "+problem.Message)
		}
	}
	if len(causes) > 0 {
		http.Error(w, strings.Join(causes, "\n"), http.StatusServiceUnavailable)
		return
	}
	fmt.Fprintln(w, "ok")
}

// CheckResources warns before money or disk stops an answer or a first deal, and notices when
// such a problem is over.
func (m *Monitor) CheckResources(hasDeals bool) {
	account := m.Chain.View().Account
	var funds, disk error
	job := "taking a deal"
	if hasDeals {
		job = "an answer"
	}
	if need := account.Prices.Doubled().Reply(); account.Balance.Less(need) {
		funds = fmt.Errorf("%w: the wallet %s holds %s, and %s may need %s; send it more", txmgr.ErrFunds, m.Address, account.Balance, job, need)
	} else if account.Balance.IsZero() { // where gas is free, collateral is not
		funds = fmt.Errorf("%w: the wallet %s is empty; send it more", txmgr.ErrFunds, m.Address)
	}
	if funds != nil || !m.Tasks.Failing(txmgr.ErrFunds) {
		m.Problems.Update(problems.Funds, 0, funds)
	}
	if !m.Tasks.Failing(txmgr.ErrFeeCap) {
		m.Problems.Update(problems.FeeCap, 0, nil)
	}
	if free, known := m.Store.DiskFree(); known && free < m.DiskReserve/2 {
		disk = fmt.Errorf("the disk has only %s free, and answers need room; free some", free)
	}
	if disk != nil || !m.Tasks.Failing(storage.ErrFull) {
		m.Problems.Update(problems.Disk, 0, disk)
	}
}
