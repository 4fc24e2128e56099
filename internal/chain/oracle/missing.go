package oracle

import (
	"slices"

	"github.com/vespo-oracle/oracle/internal/deal"
)

// Gap is a number of events that a deal's state shows to have happened, and that its history lacks.
type Gap struct {
	What  string // a noun for people, such as "challenge"
	Count uint64
}

// Missing compares a history with a state that was read before it. The state does not
// count every kind of event, so where some are missing, more may be.
func Missing(s deal.State, events []Event) (gaps []Gap) {
	once := func(happened bool) uint64 {
		if happened {
			return 1
		}
		return 0
	}
	verdicts, accepted := uint64(s.Tally.Passes)+uint64(s.Tally.Fails), !s.AcceptedAt.IsZero()
	for _, want := range []struct {
		what  string
		count uint64
		kinds []string
	}{
		{"opening", 1, []string{"opened"}},
		{"acceptance", once(accepted), []string{"accepted"}},
		{"version", once(accepted) + once(s.Version.Block > s.AcceptedBlock), []string{"version"}},
		{"challenge", uint64(s.Challenge.Number), []string{"challenge"}},
		{"answer", verdicts + once(s.Challenge.Status == deal.Answered), []string{"answer"}},
		{"verdict", verdicts, []string{"verdict"}},
		{"missed challenge", uint64(s.Tally.Misses), []string{"challenge-missed"}},
		{"demand", uint64(s.Demand.Number), []string{"demand"}},
		{"call", uint64(s.Proofs.Call.Number), []string{"call"}},
		{"proof", once(!s.Proofs.Newest.Time.IsZero()), []string{"proof"}},
		{"extension or notice", s.ExtensionNonce, []string{"extended", "notice", "prover-notice"}},
		{"ending", once(s.Status == deal.Ended), []string{"ended"}},
	} {
		var seen uint64
		for _, e := range events {
			seen += once(slices.Contains(want.kinds, e.Kind))
		}
		if seen < want.count {
			gaps = append(gaps, Gap{want.what, want.count - seen})
		}
	}
	return gaps
}
