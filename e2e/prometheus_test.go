package e2e

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/vespo-oracle/oracle/internal/dev/testenv"
)

// prometheus is the address of a real Prometheus.
type prometheus string

// startPrometheus has Prometheus scrape the daemon, and evaluate a file of rules.
func (w *world) startPrometheus(rules string) prometheus {
	dir, address := w.tb.TempDir(), unusedAddress()
	settings := fmt.Sprintf(`
global: { scrape_interval: 1s, evaluation_interval: 1s }
rule_files: [%q]
scrape_configs: [{ job_name: prover, static_configs: [{ targets: [%q] }] }]
`, rules, strings.TrimPrefix(string(w.ProverURL), "http://"))
	check(os.WriteFile(filepath.Join(dir, "prometheus.yml"), []byte(settings), 0o600))
	start(w.tb, exec.Command(testenv.Program(w.tb, "prometheus"), "--web.listen-address="+address,
		"--config.file="+filepath.Join(dir, "prometheus.yml"), "--storage.tsdb.path="+filepath.Join(dir, "data"))).logs("Server is ready")
	return prometheus("http://" + address)
}

func askPrometheus[T any](p prometheus, path string) T {
	status, body := get(string(p) + "/api/v1/" + path)
	if status != http.StatusOK {
		panic(body)
	}
	var reply struct{ Data T }
	check(json.Unmarshal([]byte(body), &reply))
	return reply.Data
}

// has reports whether a query has a result.
func (p prometheus) has(query string) bool {
	return len(askPrometheus[struct{ Result []json.RawMessage }](p, "query?query="+url.QueryEscape(query)).Result) > 0
}

func TestTheAlertRulesWorkInPrometheus(t *testing.T) {
	testenv.Thorough(t) // Prometheus takes five seconds to find its target
	testenv.Program(t, "prometheus")
	w := onAnvil(t).serving()
	path := filepath.Join(testenv.Root(t), "deploy", "alerts.yml")
	p := w.startPrometheus(path)
	eventually(t, "Prometheus scrapes the daemon", func() bool { return p.has(`vespo_healthy == 1`) })
	equal(t, "whether a healthy prover has alerts", p.has(`ALERTS{alertname!="DiskLow"}`), false)

	w.rpc("anvil_setBalance", w.Prover, "0x0")
	for _, name := range []string{"WalletEmpty", "WalletLow"} {
		eventually(t, name+" fires", func() bool { return p.has(`ALERTS{alertstate="firing", alertname="` + name + `"}`) })
	}
	for _, name := range []string{"ProverUnhealthy", "TakingNoDeals"} {
		eventually(t, name+" is pending", func() bool { return p.has(`ALERTS{alertname="` + name + `"}`) })
	}
	type rule struct{ Name, Query, Health string }
	rules := askPrometheus[struct{ Groups []struct{ Rules []rule } }](p, "rules").Groups[0].Rules
	equal(t, "rules loaded", len(rules), strings.Count(string(must(os.ReadFile(path))), "- alert:"))
	for _, r := range rules {
		equal(t, "the health of "+r.Name, r.Health, "ok")
		for _, series := range regexp.MustCompile(`\b(up|vespo_\w+)({.*?})?`).FindAllString(r.Query, -1) {
			equal(t, "whether "+series+" exists", p.has(series), true)
		}
	}
	w.daemon.stop()
	eventually(t, "ProverDown is pending", func() bool { return p.has(`ALERTS{alertname="ProverDown"}`) })
}
