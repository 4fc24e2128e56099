// Package catalog finds an owner's deals by their names. It does no I/O.
package catalog

import (
	"cmp"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

// Entry is one deal, as the chain and the home have it.
type Entry struct {
	deal.State
	Record home.Record
}

// Catalog is a home's deals, by rising number.
type Catalog []Entry

// maxName keeps a name within a version's label, and usable as that of a file.
const maxName = 200

// ValidateName refuses what could not be typed in place of a deal's number.
func ValidateName(name string) error {
	_, notNumber := deal.ParseID(name)
	switch {
	case name == "" || len(name) > maxName:
		return fmt.Errorf("a name must have from 1 to %d bytes", maxName)
	case notNumber == nil:
		return fmt.Errorf("the name %q would be taken for a deal's number; add a letter", name)
	case name != units.Printable(name) || !utf8.ValidString(name) || name != strings.TrimSpace(name) || name[0] == '-':
		return fmt.Errorf("the name %q starts with a dash, has space around it, or has a character that cannot be shown; choose another", name)
	}
	return nil
}

// holds reports whether a deal keeps others from having its name. An interrupted store does
// not, so that the same command can find it again.
func (e Entry) holds(name string) bool {
	return e.Record.Name == name && e.Status != deal.Ended && !e.Record.Unfinished.Waiting()
}

// CheckFree refuses a name that is not valid, or that a running deal other than except has.
func (c Catalog) CheckFree(name string, except deal.ID) error {
	for _, e := range c {
		if e.holds(name) && e.ID != except {
			return fmt.Errorf("deal %d has the name %q; choose another, or use sync to change that deal", e.ID, name)
		}
	}
	return ValidateName(name)
}

// Unique returns a free name that is as close as can be to an input's.
func (c Catalog) Unique(input string) string {
	const suffix = 8 // bytes
	base := strings.TrimSpace(strings.TrimLeft(units.Printable(strings.ToValidUTF8(input, "_")), "- "))
	base = cmp.Or(strings.TrimSpace(strings.ToValidUTF8(base[:min(len(base), maxName-suffix)], "")), "data")
	taken := map[string]bool{}
	for _, e := range c {
		taken[e.Record.Name] = taken[e.Record.Name] || e.holds(e.Record.Name)
	}
	name := base
	if ValidateName(base) != nil {
		name = base + "-1"
	}
	for n := 2; taken[name]; n++ {
		name = fmt.Sprintf("%s-%d", base, n)
	}
	return name
}

// Named returns the running deal with a name, or else the last one that had it.
func (c Catalog) Named(name string) (Entry, error) {
	var running, ended []Entry
	for _, e := range c {
		switch {
		case e.Record.Name != name || name == "":
		case e.Status != deal.Ended:
			running = append(running, e)
		case e.Version.Sequence != 0: // it has held data
			ended = append(ended, e)
		}
	}
	switch {
	case len(running) > 1: // older programs let names repeat, and so do two homes of one wallet
		return Entry{}, fmt.Errorf("deals %d and %d both have the name %q; use a number, and rename one of them", running[0].ID, running[1].ID, name)
	case len(running) == 1:
		return running[0], nil
	case len(ended) > 0:
		return ended[len(ended)-1], nil
	}
	return Entry{}, fault.As(fault.ErrNoDeal, fmt.Errorf("%q is not a deal's number or name; list shows the deals", name))
}
