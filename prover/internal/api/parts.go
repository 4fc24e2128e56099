package api

import (
	"context"
	"io"
	"net/http"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/prover/internal/intake"
)

// partRoutes serves the body of one route in parts.
type partRoutes struct {
	api *API
	// plan authenticates a stream's first part, and says what to do with the stream.
	plan func(*http.Request) (writing, error)
}

// writing is an upload or a repair that its deal's owner has asked for.
type writing struct {
	state deal.State
	// admit makes the last checks, once the deal has no other writing. Call release when it is over.
	admit func(context.Context) (release func(), err error)
	// read takes the body, whose reader ends with the context that it is opened with.
	read func(ctx context.Context, open func(context.Context) io.Reader) (wire.Outcome, error)
}

func (r partRoutes) add(mux *http.ServeMux, whole wire.Route) {
	put, held := whole.InParts()
	mux.Handle(string(put), JSON(r.api.Replier, r.put))
	mux.Handle(string(held), JSON(r.api.Replier, r.held))
}

// find returns the stream at the request's path, or nil. Only its owner may see it.
func (r partRoutes) find(req *http.Request) (*intake.Stream, error) {
	credential, err := wire.ReadCredential(req)
	if err != nil {
		return nil, err
	}
	hash, err := pathHash(req)
	if err != nil {
		return nil, err
	}
	stream := r.api.streams.Find(hash)
	if stream == nil || stream.Path != req.URL.Path {
		return nil, nil
	}
	return stream, stream.Admit(credential, func() error { return credential.Check(r.api.Domain, hash, stream.Owner) })
}

func (r partRoutes) held(req *http.Request) (wire.Progress, error) {
	stream, err := r.find(req)
	if stream == nil || err != nil {
		return intake.None(), err
	}
	return stream.Held(), nil
}

func (r partRoutes) put(req *http.Request) (wire.Progress, error) {
	// Whoever is still sending when we hang up sees a broken connection, and not our reply.
	defer io.CopyN(io.Discard, req.Body, wire.PartSize+1) //nolint:errcheck // the reply is the same
	part, err := wire.ParsePart(req.URL.RawQuery)
	if err != nil {
		return intake.None(), err
	}
	stream, err := r.find(req)
	if err == nil && (stream == nil || stream.ID != part.Stream) {
		if part.Index > 0 {
			return intake.None(), nil
		}
		stream, err = r.start(req, part.Stream)
	}
	if err != nil {
		return intake.None(), err
	}
	return stream.Put(req.Context(), part, req.Body)
}

// start begins a stream in place of any other of its deal.
func (r partRoutes) start(req *http.Request, id wire.StreamID) (*intake.Stream, error) {
	a := r.api
	w, err := r.plan(req)
	if err != nil {
		return nil, err
	}
	done, err := a.writers.enter(req.Context(), w.state.Hash)
	if err != nil {
		return nil, err
	}
	defer done()
	if stream := a.streams.Find(w.state.Hash); stream != nil && stream.ID == id {
		return stream, nil // an earlier try of this request got through after all
	}
	leave, err := a.takePlace(req.Context(), w)
	if err != nil {
		return nil, err
	}
	return a.streams.Start(a.life, &a.running, w.state.Hash, id, intake.Job{
		Owner: w.state.Owner, Path: req.URL.Path, BlockSize: w.state.Terms.BlockSize,
		Run: func(ctx context.Context, stream *intake.Stream) (wire.Outcome, error) {
			defer leave()
			return w.read(ctx, stream.Reader)
		},
	}), nil
}

// whole takes the body in one request, as released challengers send it.
func (r partRoutes) whole(req *http.Request) (wire.Outcome, error) {
	w, err := r.plan(req)
	if err != nil {
		return wire.Outcome{}, err
	}
	done, err := r.api.writers.enter(req.Context(), w.state.Hash)
	if err != nil {
		return wire.Outcome{}, err
	}
	defer done()
	leave, err := r.api.takePlace(req.Context(), w)
	if err != nil {
		return wire.Outcome{}, err
	}
	defer leave()
	return w.read(req.Context(), func(context.Context) io.Reader { return req.Body })
}
