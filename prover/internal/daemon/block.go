package daemon

import (
	"context"
	"errors"
	"net/http"

	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/prover/internal/api"
	"github.com/vespo-oracle/oracle/prover/internal/blocklist"
)

// Blocked is what a prover withholds from the public.
type Blocked struct {
	Format  durable.Format    `json:"format"`
	Entries []blocklist.Entry `json:"blocked"`
	// Changed says that the command added or removed an entry.
	Changed bool `json:"changed"`
}

// ListAction is what a command does to the list of blocked CIDs and deals.
type ListAction string

// The actions. Only ShowList needs no target.
const (
	Block    ListAction = "block"
	Unblock  ListAction = "unblock"
	ShowList ListAction = "blocked"
)

func (a ListAction) apply(ctx context.Context, list *blocklist.List, target blocklist.Target) (result Blocked, err error) {
	result.Format = controlFormat
	switch a {
	case Block:
		result.Changed, err = list.Block(ctx, target)
	case Unblock:
		result.Changed, err = true, list.Unblock(target)
	}
	if err == nil {
		result.Entries, err = list.Entries(ctx)
	}
	return result, err
}

// routeBlocking lets commands reach a daemon's list, and calls changed after each change.
func routeBlocking(mux *http.ServeMux, replier api.Replier, list *blocklist.List, changed func(context.Context)) {
	for _, action := range []ListAction{Block, Unblock, ShowList} {
		mux.Handle("POST /"+string(action)+"/{target}", api.JSON(replier, func(req *http.Request) (Blocked, error) {
			target, err := blocklist.ParseTarget(req.PathValue("target"))
			if err != nil && action != ShowList {
				return Blocked{}, wire.Refuse(http.StatusBadRequest, err)
			}
			result, err := action.apply(req.Context(), list, target)
			if result.Changed {
				changed(req.Context())
			}
			if err != nil {
				err = wire.Refuse(http.StatusBadRequest, err) // the operator may see the whole cause
			}
			return result, err
		}))
	}
}

// Run does the action, whether or not the daemon is running. It needs neither the
// chain nor the wallet.
func (a ListAction) Run(ctx context.Context, home string, config Config, target blocklist.Target) (Blocked, error) {
	return eitherWay(ctx, home, "/"+string(a)+"/"+target.Word(), func() (result Blocked, err error) {
		store, closeStore, err := OpenReadOnly(ctx, home, config.Store)
		if err != nil {
			return Blocked{}, err
		}
		list, err := blocklist.Open(home, store)
		if err == nil {
			result, err = a.apply(ctx, list, target)
		}
		return result, errors.Join(err, closeStore())
	})
}
