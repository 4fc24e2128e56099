package e2e

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/prover"
)

// fleet is a world with several listed provers, of which each is dearer than the one before.
type fleet struct {
	*world
	provers []*member
}

// member is one prover of a fleet.
type member struct {
	tb     testing.TB
	home   string
	url    units.URL
	daemon *process
}

func newFleet(tb testing.TB, provers int) *fleet {
	f := &fleet{world: onGeth(tb)}
	check(f.AddProvers(f.ctx, provers))
	for i, home := range f.ProverHomes() {
		fixSpeed(home)
		price := units.Gwei(uint64(i+1)*1e6).Int().String() + " wei"
		check(prover.Configure(home, config.Overrides{"offer.challenge_window": "10m", "offer.demand_window": "1h", "offer.price_per_deal": price}))
		f.provers = append(f.provers, &member{tb: tb, home: home, url: f.ProverURLs[i]})
		f.provers[i].up()
	}
	return f
}

func (m *member) command(args ...string) *process {
	return start(m.tb, program("prover", append([]string{"--home", m.home}, args...)...))
}

// up starts the daemon unless it runs.
func (m *member) up() {
	if m.daemon == nil || !m.daemon.running() {
		m.daemon = m.command("run")
		m.daemon.logs("the prover is running")
	}
}

// wipe kills the daemon, and deletes all that it stores.
func (m *member) wipe() {
	m.daemon.kill()
	check(os.RemoveAll(filepath.Join(m.home, "blocks")))
	check(os.RemoveAll(filepath.Join(m.home, "index.db")))
}

// backup kills the daemon, and copies what it stores to a new folder.
func (m *member) backup() (dir string) {
	m.daemon.kill()
	dir = m.tb.TempDir()
	copyStore(dir, m.home)
	return dir
}

// rollBack kills the daemon, and puts a backup in place of what it stores.
func (m *member) rollBack(backup string) {
	m.wipe()
	copyStore(m.home, backup)
}

func copyStore(to, from string) {
	check(os.CopyFS(filepath.Join(to, "blocks"), os.DirFS(filepath.Join(from, "blocks"))))
	check(os.WriteFile(filepath.Join(to, "index.db"), must(os.ReadFile(filepath.Join(from, "index.db"))), 0o600))
}

// spoil flips a bit wherever the prover's disk has some bytes, and reports whether it has them.
func (m *member) spoil(data []byte) (found bool) {
	for _, pack := range must(filepath.Glob(filepath.Join(m.home, "blocks", "*.pack"))) {
		content, _ := os.ReadFile(pack) // it may have been freed meanwhile
		for at := bytes.Index(content, data); at >= 0; at = bytes.Index(content, data) {
			content[at] ^= 1
			if file, err := os.OpenFile(pack, os.O_WRONLY, 0); err == nil {
				must(file.WriteAt(content[at:at+1], int64(at)))
				check(file.Close())
				found = true
			}
		}
	}
	return found
}

type copyState struct {
	Deal      deal.ID   `json:"deal"`
	URL       units.URL `json:"prover_url"`
	Condition string    `json:"condition"`
	Blocks    int       `json:"blocks_sent"`
}

type mended struct {
	Wanted  int         `json:"copies_wanted"`
	Current int         `json:"copies_current"`
	Copies  []copyState `json:"copies"`
}

func (m mended) conditions() (all []string) {
	for _, c := range m.Copies {
		all = append(all, c.Condition)
	}
	return all
}

// kept returns the copies of a name that are not given up.
func (f *fleet) kept(name string) []copyState {
	return slices.DeleteFunc(result[mended](f.owner("copies", name, "--json")).Copies, func(c copyState) bool { return c.Condition == "dropped" })
}

func (f *fleet) holder(c copyState) *member { return f.provers[slices.Index(f.ProverURLs, c.URL)] }

func (f *fleet) read(name any) []byte {
	f.tb.Helper()
	return []byte(f.owner("read", name).exits(0).stdout.String())
}

type remark struct {
	Deal deal.ID `json:"deal"`
	Text string  `json:"text"`
}

type watched struct {
	Did       []remark      `json:"did"`
	Next      []remark      `json:"next"`
	Attention []remark      `json:"attention"`
	Spent     units.Amount  `json:"spent"`
	Budget    *units.Amount `json:"budget"`
}

// loseHome leaves the owner with its wallet alone, and restores the rest.
func (w *world) loseHome() *process {
	for _, entry := range must(os.ReadDir(w.ChallengerHome())) {
		if entry.Name() != "wallet.json" && entry.Name() != "passphrase" {
			check(os.RemoveAll(filepath.Join(w.ChallengerHome(), entry.Name())))
		}
	}
	return w.owner("restore", "--rpc", w.RPC, "--contract", w.Contract, "--set", "confirmations=0", "--set", "poll_interval=50ms")
}
