package api

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"log/slog"
	"net/http"
	"os"
	"strconv"

	"github.com/prometheus/client_golang/prometheus"

	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
	"github.com/vespo-oracle/oracle/storage"
)

// Replier turns results and errors into replies.
type Replier struct {
	Refusals *prometheus.CounterVec // by status
	Log      *slog.Logger
}

// JSON serves a function's result as JSON, and its error as a [wire.Refusal].
func JSON[T any](r Replier, serve func(*http.Request) (T, error)) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, req *http.Request) {
		result, err := serve(req)
		if errors.Is(err, errWorking) {
			writeJSON(w, http.StatusAccepted, wire.Refusal{Format: wire.Format, Message: err.Error()})
			return
		}
		if err != nil {
			r.Refuse(w, req, err)
			return
		}
		writeJSON(w, http.StatusOK, result)
	})
}

func writeJSON[T any](w http.ResponseWriter, status int, body T) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(body) // the client has gone
}

// Refuse tells the client what it did wrong. Of our own trouble it learns only
// the kind, since the details may name paths and endpoints.
func (r Replier) Refuse(w http.ResponseWriter, req *http.Request, err error) {
	refusal := wire.Refusal{Format: wire.Format, Message: err.Error()}
	known, ok := errors.AsType[*wire.Refusal](err)
	switch {
	case errors.Is(err, rpc.ErrUnreachable):
		refusal.Status, refusal.Message = http.StatusServiceUnavailable, "the prover cannot reach its chain at present; try again later"
	case ok:
		refusal = *known
	case errors.Is(err, context.Canceled): // or the client has gone, and reads no reply
		refusal.Status, refusal.Message = http.StatusRequestTimeout, "the prover is stopping; try again shortly"
	case errors.Is(err, storage.ErrFull):
		refusal.Status, refusal.Message = http.StatusInsufficientStorage, "the prover's disk is full, and nothing was changed; try again when it has room"
	case errors.Is(err, storage.ErrUnavailable), errors.Is(err, storage.ErrIndex):
		refusal.Status, refusal.Message = http.StatusServiceUnavailable, "the prover cannot use its store at present; try again later"
	case errors.Is(err, dealstore.ErrBusy):
		refusal.Status = http.StatusTooManyRequests
	case errors.Is(err, dealstore.ErrSuperseded):
		refusal.Status = http.StatusConflict
	case errors.Is(err, os.ErrDeadlineExceeded):
		refusal.Status, refusal.Message = http.StatusRequestTimeout, "the upload made too little progress, and was dropped"
	case errors.Is(err, dealstore.ErrKeysDamaged):
		refusal.Status, refusal.Message = http.StatusFailedDependency, dealstore.ErrKeysDamaged.Error()
	case errors.Is(err, storage.ErrDamaged):
		refusal.Status, refusal.Message = http.StatusFailedDependency, "the prover has lost a block that this needs; run repair"
	case errors.Is(err, dealstore.ErrInvalid):
		refusal.Status = http.StatusUnprocessableEntity
	case errors.Is(err, wire.ErrMalformed) || errors.Is(err, io.ErrUnexpectedEOF) || req.Context().Err() != nil:
		refusal.Status = http.StatusBadRequest
	default:
		refusal.Status, refusal.Message = http.StatusInternalServerError, "the prover failed; its log has the cause"
	}
	log := r.Log.Debug
	if refusal.Status >= http.StatusFailedDependency && refusal.Status != http.StatusTooManyRequests {
		log = r.Log.Error
	} else if req.Method == http.MethodPut && refusal.Status > http.StatusNotFound {
		log = r.Log.Info
	}
	log("refused a request", "route", req.Pattern, "status", refusal.Status, "cause", err)
	r.Refusals.WithLabelValues(strconv.Itoa(refusal.Status)).Inc()
	if req.Body != http.NoBody {
		w.Header().Set("Connection", "close") // or the reply would wait for the rest of the body
	}
	writeJSON(w, refusal.Status, refusal)
}
