package api

import (
	"context"
	"testing"
	"testing/synctest"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
)

func TestAuditsOffTheChainAreRationed(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var (
			turns   auditTurns
			worked  int
			failure error
		)
		ask := func(hash, point byte) error {
			_, err := turns.take(common.Hash{hash}, question{1, dpor.Point{point}}, units.Hour, func() (wire.Answer, error) {
				worked++
				time.Sleep(time.Second)
				return wire.Answer{}, failure
			})
			return err
		}
		go func() { check.Says(t, "the first", ask(1, 1), "") }()
		synctest.Wait()
		check.Says(t, "one meanwhile", ask(1, 2), "in progress")
		check.Says(t, "another deal's", ask(2, 1), "")
		synctest.Wait()
		check.Says(t, "the first again", ask(1, 1), "")
		check.Equal(t, "answers worked out", worked, 2)
		time.Sleep(time.Hour - 2*time.Second)
		check.Says(t, "within the interval", ask(1, 2), "the next can come at")
		check.Says(t, "the first, once it is forgotten", ask(1, 1), "the next can come at")

		time.Sleep(time.Second)
		failure = dealstore.ErrSuperseded
		check.Is(t, "about another version", ask(1, 2), dealstore.ErrSuperseded)
		failure = context.Canceled
		check.Is(t, "one that the owner breaks off", ask(1, 3), context.Canceled)
		check.Says(t, "which used the turn", ask(1, 3), "the next can come at")
	})
}
