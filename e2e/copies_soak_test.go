package e2e

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/testenv"
	"github.com/vespo-oracle/oracle/internal/units"
)

// soak harms the provers of one file between writes, and leaves every repair to watch.
type soak struct {
	*fleet
	rng     *rand.Rand
	data    []byte
	backups map[*member]string
	harms   map[string]int
	paid    *big.Int // by the owner's transactions while watch ran, as the chain has it
}

func TestThreeCopiesOutliveFiftyRoundsOfHarm(t *testing.T) {
	testenv.Thorough(t)
	const rounds, seed = 50, 1
	s := &soak{newFleet(t, 5), rand.New(rand.NewPCG(seed, 0)), random(seed, 40*block), map[*member]string{}, map[string]int{}, new(big.Int)}
	budget := units.Gwei(3e8)
	s.configureOwner(config.Overrides{"watch.budget": budget.String(), "watch.replace_after": "1h"})
	before := s.worths()
	s.store(s.data, "--name", "soak", "--copies", 3, "--capacity", 64*block)
	for round := range rounds {
		kept := s.kept("soak")
		for _, i := range s.rng.Perm(len(kept))[:1+s.rng.IntN(2)] {
			s.harm(s.holder(kept[i]))
		}
		s.write(round)
		sameBytes(t, fmt.Sprint("the data in round ", round), s.read("soak"), s.data)
		s.recover()
	}
	t.Log("harms:", s.harms, "watch paid:", s.paid)
	equal(t, "kinds of harm", len(s.harms), 5)

	kept := s.kept("soak")
	equal(t, "copies", len(kept), 3)
	for _, c := range kept {
		equal(t, "the copy", c.Condition, "current")
		sameBytes(t, "the copy", s.fetch(c.Deal), s.data)
		s.passes(c.Deal)
	}
	equal(t, "whether the budget is kept", s.paid.Cmp(budget.Int()) <= 0, true)
	equal(t, "what watch says that it has paid", s.watch().Spent.Int().String(), s.paid.String())

	s.endAll()
	for i, after := range s.worths()[:2] {
		if after.Cmp(before[i]) < 0 {
			t.Errorf("honest prover %d had %s wei, and has %s", i+1, before[i], after)
		}
	}
}

// harm does one harm to a prover. The first two are honest: the first only crashes, and the second also has a
// disk that spoils blocks, and goes back to its backups. The others also lose everything, and stay away.
func (s *soak) harm(m *member) {
	kinds := []string{"kill", "corrupt", "roll back", "wipe", "stay away"}
	kind := kinds[s.rng.IntN(min(len(kinds), 1+2*slices.Index(s.provers, m)))]
	s.harms[kind]++
	switch kind {
	case "kill":
		s.backups[m] = m.backup()
	case "corrupt":
		for _, i := range s.rng.Perm(len(s.data) / block)[:1+s.rng.IntN(12)] {
			m.spoil(column(s.data, i))
		}
	case "roll back":
		if s.backups[m] == "" {
			s.backups[m] = m.backup()
		}
		m.rollBack(s.backups[m])
		m.up()
	case "wipe":
		m.wipe()
		m.up()
	case "stay away":
		m.daemon.kill()
		s.watch()
		s.skip(units.Hour)
		s.watch()
	}
}

func (s *soak) write(round int) {
	patch := random(1000+round, 1+s.rng.IntN(3*block))
	offset := s.rng.IntN(min(len(s.data)+1, 60*block))
	s.piped(patch, "write", "soak", "--offset", offset, "-").exits(0)
	s.data = slices.Concat(s.data[:offset], patch, s.data[min(len(s.data), offset+len(patch)):])
}

// recover brings every prover back, and gives watch a few turns to make all well.
func (s *soak) recover() {
	for _, m := range s.provers {
		m.up()
	}
	report := s.watch()
	for tries := 1; len(report.Attention) > 0; tries++ {
		if tries == 4 {
			s.tb.Fatalf("watch does not mend it: %+v", report)
		}
		report = s.watch()
	}
}

func (s *soak) watch() watched {
	first := must(s.eth.BlockNumber(s.ctx)) + 1
	report := result[watched](s.owner("watch", "--once", "--json"))
	for number, last := first, must(s.eth.BlockNumber(s.ctx)); number <= last; number++ {
		for _, tx := range must(s.eth.BlockByNumber(s.ctx, new(big.Int).SetUint64(number))).Transactions() {
			if must(types.LatestSignerForChainID(tx.ChainId()).Sender(tx)) != s.ownerKey.Address() {
				continue
			}
			receipt := must(s.eth.TransactionReceipt(s.ctx, tx.Hash()))
			s.paid.Add(s.paid, new(big.Int).Mul(receipt.EffectiveGasPrice, new(big.Int).SetUint64(receipt.GasUsed)))
			if receipt.Status == types.ReceiptStatusSuccessful {
				s.paid.Add(s.paid, tx.Value())
			}
		}
	}
	return report
}

// endAll closes the copies, and waits until every deal is paid out.
func (s *soak) endAll() {
	s.owner("close", "soak").wait()
	s.skip(2 * units.Hour)
	s.owner("close", "soak").wait()
	eventually(s.tb, "every deal has ended", func() bool {
		return !slices.ContainsFunc(must(s.asOwner.DealsOf(s.ctx, s.ownerKey.Address())), func(d deal.State) bool { return d.Status != deal.Ended })
	})
}

// worths returns what each prover has in its wallet and is owed by the contract.
func (s *soak) worths() (all []*big.Int) {
	for _, m := range s.provers {
		address := result[struct{ Address common.Address }](m.command("status", "--json")).Address
		all = append(all, must(s.asOwner.Balance(s.ctx, address)).Plus(must(s.asOwner.Owed(s.ctx, address))).Int())
	}
	return all
}
