package catalog

import (
	"strings"
	"testing"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
)

func entry(id deal.ID, name string, status deal.Status) Entry {
	return Entry{deal.State{ID: id, Status: status, Version: deal.VersionRef{Sequence: 1}}, home.Record{Name: name}}
}

func TestDefaultNamesAreFreeAndCanBeTyped(t *testing.T) {
	interrupted := entry(4, "notes", deal.Proposed)
	interrupted.Record.Unfinished = new(home.Unfinished)
	c := Catalog{entry(1, "photos", deal.Active), entry(2, "photos-2", deal.Active), entry(3, "old", deal.Ended), interrupted}
	for input, want := range map[string]string{
		"photos": "photos-3", "old": "old", "notes": "notes", "2024": "2024-1", "#7": "#7-1", "-rf": "rf", " ": "data", "a\xffb": "a_b",
		strings.Repeat("é", 150): strings.Repeat("é", 96),
	} {
		check.Equal(t, input, c.Unique(input), want)
	}
}

func FuzzUnique(f *testing.F) {
	f.Add("a\n-\x00 ")
	f.Fuzz(func(t *testing.T, input string) {
		c := Catalog{entry(1, Catalog{}.Unique(input), deal.Active)}
		check.Is(t, "the first name", ValidateName(c[0].Record.Name), nil)
		check.Is(t, "the second", c.CheckFree(c.Unique(input), 0), nil)
	})
}

func TestWhichDealANameMeans(t *testing.T) {
	c := Catalog{entry(1, "a", deal.Ended), entry(2, "a", deal.Active), entry(3, "a", deal.Ended), entry(4, "b", deal.Ended), entry(5, "b", deal.Ended), entry(6, "c", deal.Active), entry(7, "c", deal.Active)}
	check.Equal(t, "the running one", check.Must(c.Named("a")).ID, 2)
	check.Equal(t, "the last to end", check.Must(c.Named("b")).ID, 5)
	_, err := c.Named("c")
	check.Says(t, "two that run", err, "deals 6 and 7")
	_, err = c.Named("d")
	check.Is(t, "none", err, fault.ErrNoDeal)
	check.Says(t, "a taken name", c.CheckFree("a", 0), "deal 2 has")
	check.Says(t, "a deal's own", c.CheckFree("a", 2), "")
	check.Says(t, "a number", c.CheckFree("12", 0), "add a letter")
}
