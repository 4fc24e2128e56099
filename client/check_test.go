package client

import (
	"testing"
	"time"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

func TestOnlyARecentProofPassesACheck(t *testing.T) {
	now, root := time.Unix(1e9, 5e8), unixfs.Leaf{}.CID()
	for name, c := range map[string]struct {
		age, maxAge time.Duration
		want        bool
	}{
		"at the limit": {time.Hour, time.Hour, true}, "a second past it": {time.Hour + time.Second, time.Hour, false},
		"at the default": {8 * 24 * time.Hour, 0, true}, "past the default": {8*24*time.Hour + time.Second, 0, false},
	} {
		state := deal.State{Proofs: deal.Proofs{Newest: deal.Check{Sequence: 1, Time: time.Unix(1e9, 0).Add(-c.age)}}}
		check.Equal(t, name, CheckOptions{MaxAge: c.maxAge}.judge(state, root, now).Proved, c.want)
	}
	accepted := CheckOptions{}.judge(deal.State{Proofs: deal.Proofs{Since: now}}, root, now)
	check.Equal(t, "a deal that was only just accepted", accepted, Checked{Status: "unknown"})
}

func TestACheckNeedsAHomeOnlyForWhatItIsNotGiven(t *testing.T) {
	home, contract := t.TempDir(), "0x00000000000000000000000000000000000000aa"
	_, err := CheckOptions{Home: home, Settings: map[string]string{"rpc": "127.0.0.1:1", "contract": contract}}.settings()
	check.Is(t, "with both settings", err, nil)
	_, err = CheckOptions{Home: home, Settings: map[string]string{"contract": contract}}.settings()
	check.Says(t, "with one", err, "give rpc and contract")
}
