package volume

import (
	"slices"

	"github.com/vespo-oracle/oracle/client/internal/catalog"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/internal/deal"
)

// revisionOf returns the revision that a copy's prover is bound to, if the home has heard of any.
func revisionOf(e catalog.Entry) (revision home.Revision, heard bool) {
	v, _ := e.Record.Binding(e.Version)
	label, heard := e.Record.Labels[v.Sequence]
	return label.Revision, heard
}

// diverged reports whether a copy has a revision that came after the one from which the set went on without word of it.
func diverged(e catalog.Entry, all catalog.Catalog) bool {
	revision, _ := revisionOf(e)
	return slices.ContainsFunc(all, func(other catalog.Entry) bool {
		doubt := other.Record.Members[home.ShortHashOf(e.Hash)]
		theirs, _ := revisionOf(other)
		return doubt != 0 && other.ID != e.ID && revision > doubt && theirs > doubt && revision != theirs
	})
}

// newest returns the latest revision that a prover has been bound to, even one whose deal has ended.
func newest(all catalog.Catalog) (revision home.Revision) {
	for _, e := range all {
		if !diverged(e, all) {
			own, _ := revisionOf(e)
			revision = max(revision, own)
		}
	}
	return revision
}

// Known returns the conditions of some copies as far as the home knows, without asking their
// provers. One that it has not heard from since a restore is [Unreachable].
func Known(all catalog.Catalog) map[deal.ID]Condition {
	conditions, last := map[deal.ID]Condition{}, newest(all)
	for _, e := range all {
		switch revision, heard := revisionOf(e); {
		case !e.Record.InSet() || heard && revision == last && !diverged(e, all):
			conditions[e.ID] = Current
		case !heard:
			conditions[e.ID] = Unreachable
		case diverged(e, all):
			conditions[e.ID] = Diverged
		default:
			conditions[e.ID] = Behind
		}
	}
	return conditions
}
