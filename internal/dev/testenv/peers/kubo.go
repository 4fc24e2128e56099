package peers

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/vespo-oracle/oracle/internal/dev/testenv"
)

// Kubo is a running IPFS daemon with an empty repository and no routing.
type Kubo struct {
	Multiaddr  string // where it speaks Bitswap, with its peer ID
	GatewayURL string // its gateway, which serves only what it has

	tb      testing.TB
	program string
	env     []string
}

// StartKubo starts a daemon, with any of its configuration profiles.
func StartKubo(tb testing.TB, profiles ...string) *Kubo {
	tb.Helper()
	k := &Kubo{tb: tb, program: testenv.Program(tb, "ipfs")}
	repo := tb.TempDir()
	k.env = []string{"IPFS_PATH=" + repo, "HOME=" + repo, "IPFS_TELEMETRY=off", "DO_NOT_TRACK=1"}
	k.Run("init", "--profile="+strings.Join(append([]string{"test"}, profiles...), ","))
	k.Run("config", "Routing.Type", "none")
	k.Run("config", "--bool", "Gateway.NoFetch", "true")
	daemon := exec.Command(k.program, "daemon")
	daemon.Env = k.env
	serve(tb, daemon, func() bool {
		url, _ := os.ReadFile(filepath.Join(repo, "gateway"))
		_, err := os.Stat(filepath.Join(repo, "api"))
		k.GatewayURL = strings.TrimSpace(string(url))
		return k.GatewayURL != "" && err == nil
	})
	k.Multiaddr, _, _ = strings.Cut(k.Run("id", "--format=<addrs>"), "\n")
	return k
}

// Output runs an ipfs command for at most a minute, and returns its standard output.
func (k *Kubo) Output(args ...string) ([]byte, error) {
	ctx, cancel := context.WithTimeout(k.tb.Context(), time.Minute)
	defer cancel()
	var stderr bytes.Buffer
	cmd := exec.CommandContext(ctx, k.program, args...)
	cmd.Env, cmd.Stderr = k.env, &stderr
	output, err := cmd.Output()
	if err != nil {
		err = fmt.Errorf("ipfs %s: %w: %s", strings.Join(args, " "), err, bytes.TrimSpace(stderr.Bytes()))
	}
	return output, err
}

// Run is Output for a command that must work and prints text, which is trimmed.
func (k *Kubo) Run(args ...string) string {
	k.tb.Helper()
	output, err := k.Output(args...)
	check(k.tb, err)
	return strings.TrimSpace(string(output))
}
