// Package catalog finds an owner's deals by their names. It does no I/O.
package catalog

import (
	"cmp"
	"fmt"
	"slices"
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

// New returns the catalog of some deals, in which the copies of a set all have its latest name and number of copies.
func New(entries []Entry) Catalog {
	latest := map[home.ShortHash]home.Record{}
	for _, e := range entries {
		if known, ok := latest[e.Record.Set]; !ok || e.Record.NamedAt.After(known.NamedAt) {
			latest[e.Record.Set] = e.Record
		}
	}
	for i := range entries {
		if r := &entries[i].Record; r.InSet() {
			r.Name, r.NamedAt, r.Copies = latest[r.Set].Name, latest[r.Set].NamedAt, latest[r.Set].Copies
		}
	}
	return entries
}

// With reports whether two entries are the same deal, or copies of each other.
func (e Entry) With(other Entry) bool {
	return e.Hash == other.Hash && e.ID == other.ID || e.Record.InSet() && e.Record.Set == other.Record.Set
}

// CopiesOf returns a deal and its copies, as far as they have ever held data. It is empty if the deal is not known.
func (c Catalog) CopiesOf(id deal.ID) (copies Catalog) {
	at := slices.IndexFunc(c, func(e Entry) bool { return e.ID == id })
	for _, e := range c {
		if at >= 0 && e.With(c[at]) && (e.Version.Sequence != 0 || e.ID == id) {
			copies = append(copies, e)
		}
	}
	return copies
}

// Kept returns those of a set's copies that the owner keeps: the running ones to which it has given no
// notice, or if it is closing them all, those that it had not dropped before.
func (c Catalog) Kept() Catalog {
	running := slices.DeleteFunc(slices.Clone(c), func(e Entry) bool { return e.Status != deal.Active || e.Record.Dropped })
	if kept := slices.DeleteFunc(slices.Clone(running), func(e Entry) bool { return e.NoticeGiven }); len(kept) > 0 {
		return kept
	}
	return running
}

// Closing reports whether the owner has given notice on all the copies that it kept.
func (c Catalog) Closing() bool {
	kept := c.Kept()
	return len(kept) > 0 && kept[0].NoticeGiven
}

// Has reports whether a deal is among the entries.
func (c Catalog) Has(id deal.ID) bool {
	return slices.ContainsFunc(c, func(e Entry) bool { return e.ID == id })
}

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

// holders returns a running deal for each name that is taken. An interrupted store takes none, so that the same command can find it again.
func (c Catalog) holders() map[string]Entry {
	holders := map[string]Entry{}
	for _, e := range c {
		if e.Status != deal.Ended && !e.Record.Unfinished.Waiting() {
			holders[e.Record.Name] = e
		}
	}
	return holders
}

// CheckFree refuses a name that is not valid, or that a running deal other than except and its copies has.
func (c Catalog) CheckFree(name string, except deal.ID) error {
	if e, taken := c.holders()[name]; taken && !c.CopiesOf(except).Has(e.ID) {
		return fmt.Errorf("deal %d has the name %q; choose another, or use sync to change that deal", e.ID, name)
	}
	return ValidateName(name)
}

// Unique returns a free name that is as close as can be to an input's.
func (c Catalog) Unique(input string) string {
	const suffix = 8 // bytes
	base := strings.TrimSpace(strings.TrimLeft(units.Printable(strings.ToValidUTF8(input, "_")), "- "))
	base = cmp.Or(strings.TrimSpace(strings.ToValidUTF8(base[:min(len(base), maxName-suffix)], "")), "data")
	name, taken := base, c.holders()
	if ValidateName(base) != nil {
		name = base + "-1"
	}
	for n := 2; taken[name].ID != 0; n++ {
		name = fmt.Sprintf("%s-%d", base, n)
	}
	return name
}

// Named returns a running deal with a name, or else the last one that had it.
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
	// Older programs let names repeat, and so do two homes of one wallet.
	switch other := slices.IndexFunc(running, func(e Entry) bool { return !e.With(running[0]) }); {
	case other > 0:
		return Entry{}, fmt.Errorf("deals %d and %d both have the name %q; use a number, and rename one of them", running[0].ID, running[other].ID, name)
	case len(running) > 0:
		return append(Catalog(running).Kept(), running...)[0], nil
	case len(ended) > 0:
		return ended[len(ended)-1], nil
	}
	return Entry{}, fault.As(fault.ErrNoDeal, fmt.Errorf("%q is not a deal's number or name; list shows the deals", name))
}
