package volume

import (
	"fmt"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/catalog"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
)

// setOf returns deals 1, 2 and so on at some revisions, where 0 is one that the home has not heard of.
func setOf(revisions ...home.Revision) (all catalog.Catalog) {
	for i, revision := range revisions {
		e := catalog.Entry{State: deal.State{ID: deal.ID(i + 1), Status: deal.Active, Hash: common.Hash{byte(i + 1)}, Version: deal.VersionRef{Sequence: 1}}}
		v := deal.Version{Sequence: 1}
		e.Record.Add(deal.SignedVersion{Version: v})
		e.Record.Membership = home.Membership{Set: home.ShortHash{1}, Members: map[home.ShortHash]home.Revision{}}
		if revision != 0 {
			e.Record.Describe(v, home.Label{Revision: revision})
		}
		all = append(all, e)
	}
	return all
}

func TestConditions(t *testing.T) {
	doubting := func(all catalog.Catalog, from home.Revision) catalog.Catalog {
		all[0].Record.Members[home.ShortHash{2}] = from
		return all
	}
	ended, unsigned := setOf(5, 7), setOf(5, 5)
	ended[1].Status = deal.Ended
	unsigned[1].Record.Add(deal.SignedVersion{Version: deal.Version{Sequence: 2}})
	unsigned[1].Record.Describe(deal.Version{Sequence: 2}, home.Label{Revision: 9})
	for name, c := range map[string]struct {
		all  catalog.Catalog
		want string
	}{
		"one has missed a change":             {setOf(7, 5, 7), "map[1:current 2:behind 3:current]"},
		"one is unheard of":                   {setOf(7, 0), "map[1:current 2:unreachable]"},
		"the newest has ended":                {ended, "map[1:behind 2:current]"},
		"a change that no prover has signed":  {unsigned, "map[1:current 2:current]"},
		"the doubted one had nothing more":    {doubting(setOf(9, 5), 5), "map[1:current 2:behind]"},
		"it had an earlier change":            {doubting(setOf(9, 7), 5), "map[1:current 2:diverged]"},
		"it had one from a clock that leads":  {doubting(setOf(9, 11), 5), "map[1:current 2:diverged]"},
		"the others' change never took place": {doubting(setOf(5, 7), 5), "map[1:behind 2:current]"},
		"it has caught up":                    {doubting(setOf(9, 9), 5), "map[1:current 2:current]"},
	} {
		check.Equal(t, name, fmt.Sprint(Known(c.all)), c.want)
	}
}

func TestASetKeepsTheCopiesWithoutNotice(t *testing.T) {
	all := setOf(5, 5, 5)
	all[0].NoticeGiven, all[0].Record.Dropped = true, true
	all[1].NoticeGiven = true
	stands := func() string { return fmt.Sprint(len(all.Kept()), all.Kept().Has(3), all.Closing()) }
	check.Equal(t, "with one left", stands(), "1 true false")
	all[2].NoticeGiven = true
	check.Equal(t, "when all are closed", stands(), "2 true true")
}
