package audit

import (
	"testing"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/ownertest"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/units"
)

func TestSettlingALapsedDealStaysWithinTheBudget(t *testing.T) {
	ownertest.Run(t, "", func(w *ownertest.World) {
		chain := provenContract(w, true)
		time.Sleep(22 * units.Day.Std())
		_, err := Dispute(w.T.Context(), w.View(), chain, DisputeOptions{9, most(0).Minus(units.Gwei(1))})
		check.Says(w.T, "the dispute", err, most(0).String()+" or more")
		chain.did("")
		check.Must(Dispute(w.T.Context(), w.View(), chain, DisputeOptions{9, most(0)}))
		chain.did("settle")
	})
}
