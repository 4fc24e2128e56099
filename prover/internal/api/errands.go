package api

import (
	"context"
	"errors"
	"net/http"
	"sync"
	"time"

	"github.com/vespo-oracle/oracle/internal/wire"
)

// errWorking makes the reply 202.
var errWorking = errors.New("the prover is still working on this; ask again")

// collectWithin is how long a result waits for its client to ask again.
const collectWithin = time.Minute

// errands runs long work apart from the request that asked for it, so that the work
// survives a cut and no proxy sees a long silence. The zero value is ready.
type errands[T wire.Answer | wire.Scrub] struct {
	byPath sync.Map // of *errand[T]
}

type errand[T wire.Answer | wire.Scrub] struct {
	done   chan struct{}
	result T
	err    error
}

// await starts work, unless a request for the same path has, and waits for its result.
func (e *errands[T]) await(a *API, req *http.Request, work func(context.Context) (T, error)) (none T, err error) {
	path := req.URL.Path
	found, running := e.byPath.LoadOrStore(path, &errand[T]{done: make(chan struct{})})
	job := found.(*errand[T])
	if !running {
		a.running.Go(func() {
			job.result, job.err = work(a.life)
			close(job.done)
		})
	}
	var limit <-chan time.Time
	if req.Header.Get(wire.PreferHeader) == wire.PreferAsync {
		limit = time.After(wire.Hold)
	}
	select {
	case <-job.done:
		e.byPath.CompareAndDelete(path, job)
		return job.result, job.err
	case <-limit:
		err = errWorking
	case <-req.Context().Done():
		err = req.Context().Err()
	}
	if !running {
		go func() {
			<-job.done
			time.AfterFunc(collectWithin, func() { e.byPath.CompareAndDelete(path, job) })
		}()
	}
	return none, err
}
