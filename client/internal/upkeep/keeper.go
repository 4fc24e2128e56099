package upkeep

import (
	"cmp"
	"context"
	"fmt"
	"log/slog"
	"strings"
	"time"

	"github.com/vespo-oracle/oracle/client/internal/audit"
	"github.com/vespo-oracle/oracle/client/internal/budget"
	"github.com/vespo-oracle/oracle/client/internal/catalog"
	"github.com/vespo-oracle/oracle/client/internal/hint"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/journal"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

// Auditor checks one deal.
type Auditor interface {
	AuditOffChain(context.Context, deal.ID) (audit.Result, error)
	// AuditOnChain waits for its verdict, while Challenge leaves that to Finish. None of them ends a deal unless the settings allow it.
	AuditOnChain(context.Context, deal.ID) (audit.Result, error)
	Challenge(context.Context, deal.ID) error
	Finish(context.Context, deal.ID) (audit.Result, error)
	Rekey(context.Context, deal.ID) error
	Anchor(context.Context, deal.ID) error
}

// Steward changes deals.
type Steward interface {
	// Mend repairs a deal's copies, with a search for damage in those that check chooses. It
	// then makes their number right, with new ones in place of those that goes chooses.
	Mend(ctx context.Context, id deal.ID, check func(deal.ID) bool, goes func(Mended) bool) ([]Mended, error)
	// Renew returns a zero end if there was no need any more.
	Renew(ctx context.Context, id deal.ID, anyPrice bool) (end time.Time, cost units.Amount, err error)
	Settle(context.Context, deal.ID) (deal.State, error)
	// Collect withdraws what the contract owes, if that is worth its gas.
	Collect(context.Context) (units.Amount, error)
}

// Mended is what a repair has found and done for one kept copy.
type Mended struct {
	Deal           deal.ID
	URL            units.URL
	Condition      volume.Condition
	Trouble        error // nil if it is whole and current
	Blocks         uint64
	Audited        bool // it has passed since the repair
	Added, Dropped bool
}

// Keeper looks after the holdings of a home. Without maintenance it only audits, on the chain, and raises alarms.
type Keeper struct {
	Policy  config.Watch
	Catalog func(context.Context) (catalog.Catalog, error)
	Auditor Auditor
	Steward Steward
	Budget  budget.Budget
	Book    journal.Book
	Clock   interface{ Soon() time.Time }
	Log     *slog.Logger
	Notify  func(context.Context, Notice)
	Wording hint.Wording
}

// holdings reads the chain, and returns its deals and what takes turns. Without maintenance that is each
// live deal. With it, this also reads the journal, and clears that of the deals that have ended.
func (k *Keeper) holdings(ctx context.Context) (known catalog.Catalog, all []Holding, err error) {
	if known, err = k.Catalog(ctx); err != nil {
		return nil, nil, err
	}
	if !k.Policy.Maintain {
		for _, e := range known {
			if running(e) && k.Clock.Soon().Before(e.ClosesAt) {
				all = append(all, Holding{Copies: []Copy{{Entry: e}}, key: home.ShortHashOf(e.Hash)})
			}
		}
		return known, all, nil
	}
	j, err := k.Book.Read()
	ended := map[home.ShortHash]bool{}
	for _, e := range known {
		if _, noted := j.Deals[home.ShortHashOf(e.Hash)]; noted && e.Status == deal.Ended {
			ended[home.ShortHashOf(e.Hash)] = true
		}
	}
	if len(ended) > 0 {
		err = k.Book.Forget(ctx, ended)
	}
	if err != nil {
		return known, nil, err
	}
	return known, Holdings(known, j), nil
}

// alarm logs a notice, and sends it on.
func (k *Keeper) alarm(ctx context.Context, n Notice) *Notice {
	k.Log.Error(n.Detail, "deal", n.Deal)
	k.Notify(ctx, n)
	return &n
}

// warn is alarm for what the owner hears of only if the settings ask for that.
func (k *Keeper) warn(ctx context.Context, n Notice) {
	k.Log.Warn(n.Detail, "deal", n.Deal)
	if k.Policy.NotifyTrouble {
		k.Notify(ctx, n)
	}
}

func (k *Keeper) trouble(ctx context.Context, id deal.ID, err error) {
	k.warn(ctx, Notice{Event: "error", Deal: id, Detail: k.Wording.Explain(err)})
}

func (k *Keeper) oneLine(err error) string {
	return units.Printable(strings.ReplaceAll(fmt.Sprintf("%.600s", k.Wording.Explain(err)), "\n", "; "))
}

// stand notes whether a deal is in trouble.
func (k *Keeper) stand(n *journal.Notes, trouble error) {
	if trouble == nil {
		n.Trouble, n.Since = "", time.Time{}
		delete(n.Undone, Audit)
	} else {
		n.Trouble, n.Since = k.oneLine(trouble), cmp.Or(n.Since, k.Clock.Soon().UTC())
	}
}
