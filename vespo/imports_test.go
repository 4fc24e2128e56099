package vespo

import (
	"os/exec"
	"regexp"
	"strings"
	"testing"
)

// The libraries may depend on arithmetic and on the offline standard library only.
func TestLibrariesImportNoNetworkChainOrIPFSCode(t *testing.T) {
	out, err := exec.CommandContext(t.Context(), "go", "list", "-deps", "-f", "{{.Standard}} {{.ImportPath}}", ".", "./paillier", "./public", "./static", "../dpor/...").Output()
	wantError(t, err, nil)
	forbidden := regexp.MustCompile(`^true (net|crypto/tls|os/exec|database)(/|$)`)
	allowed := regexp.MustCompile(`^true |^false (` + strings.Join([]string{
		`github\.com/vespo-oracle/oracle/(vespo|dpor|internal/arith|internal/merkle)`,
		`github\.com/consensys/gnark-crypto`,
		`github\.com/klauspost/cpuid`,
		`github\.com/bits-and-blooms/bitset`,
		`golang\.org/x/(sync/errgroup|sys/cpu)`,
	}, "|") + `)(/|\n)`)
	for line := range strings.Lines(string(out)) {
		if forbidden.MatchString(strings.TrimSpace(line)) || !allowed.MatchString(line) {
			t.Errorf("the libraries import %s", strings.Fields(line)[1])
		}
	}
	if !strings.Contains(string(out), "oracle/dpor\n") {
		t.Error("the listing lacks dpor")
	}
}

func TestTheProgramsDoNotLinkTheExperiment(t *testing.T) {
	out, err := exec.CommandContext(t.Context(), "go", "list", "-deps", "../cmd/...", "../client").Output()
	wantError(t, err, nil)
	if deps := string(out); strings.Contains(deps, "lattigo") || strings.Contains(deps, "vespo/lattice") || !strings.Contains(deps, "oracle/vespo\n") {
		t.Errorf("the programs depend on:\n%s", out)
	}
}
