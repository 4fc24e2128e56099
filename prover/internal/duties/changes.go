package duties

import (
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

// agreed is what was last seen of the parts of a deal that extensions and notices change.
type agreed struct {
	seen                       bool
	nonce                      uint64
	noticeGiven, proverLeaving bool
}

// logChanges logs the extensions and notices since a deal's last state. Each raises
// the nonce by one, and an extension takes back both parties' notices.
func (l *Lifecycle) logChanges(s deal.State) {
	if s.Status == deal.Unknown {
		return
	}
	var last agreed
	l.agreed.Update(s.Hash, func(a *agreed) { last, *a = *a, agreed{true, s.ExtensionNonce, s.NoticeGiven, s.ProverLeaving} })
	if !last.seen || s.ExtensionNonce <= last.nonce {
		return
	}
	notices := []struct {
		text          string
		given, before bool
	}{
		{"the owner gave notice", s.NoticeGiven, last.noticeGiven},
		{"the prover gave notice", s.ProverLeaving, last.proverLeaving},
	}
	extensions := s.ExtensionNonce - last.nonce
	for _, notice := range notices {
		if notice.given && !notice.before && extensions > 0 {
			extensions--
		}
	}
	log := l.Log.With("deal", s.ID, "end", units.Date(s.Terms.End), "capacity", s.Terms.Capacity.String())
	if extensions > 0 {
		log.Info("a deal was extended")
	}
	for _, notice := range notices {
		if notice.given && (extensions > 0 || !notice.before) {
			log.Info(notice.text)
		}
	}
}
