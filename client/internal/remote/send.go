package remote

import (
	"context"
	"errors"
	"io"
	"net/http"
	"time"

	"github.com/cespare/xxhash/v2"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/retry"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// Frames writes the body of a request, while the request is under way. It is called
// again if the request must start over.
type Frames func(context.Context, *wire.Writer) error

// Upload is a version on its way to a prover. What the prover holds of an earlier try
// is not sent again, if Head and Tail write the same bytes as they did then.
type Upload struct {
	Base deal.Sequence
	// Thinking is how much longer than the timeout the prover may take.
	Thinking time.Duration
	// Head writes the frames that follow from the input, and Tail the rest. Tail may be nil.
	Head Frames
	Tail func(context.Context, TailWriter) error
	// Resumed is told how much the prover turns out to hold. It may be nil.
	Resumed func(bytes uint64)
}

// TailWriter takes the frames that follow an upload's head.
type TailWriter struct {
	io.Writer
	Head wire.Checksum
	// Live says that the prover cannot resume, and does not bear a long pause.
	Live bool
}

// Upload sends a version, and returns what the prover has then signed.
func (p *Prover) Upload(ctx context.Context, u Upload) (wire.Commit, error) {
	outcome, err := p.send(ctx, wire.RouteUpload, u)
	if err != nil {
		return wire.Commit{}, changedOnConflict(err)
	}
	return required(outcome.Commit)
}

// Repair sends lost blocks, and returns what is lost after that.
func (p *Prover) Repair(ctx context.Context, thinking time.Duration, write Frames) (wire.Scrub, error) {
	outcome, err := p.send(ctx, wire.RouteRepair, Upload{Thinking: thinking, Head: write})
	if err != nil {
		return wire.Scrub{}, err
	}
	return required(outcome.Scrub)
}

func required[T wire.Commit | wire.Scrub](reply *T) (none T, _ error) {
	if reply == nil {
		return none, fault.Prover(errors.New("its reply is to another request"))
	}
	return *reply, nil
}

// startOver bounds how often one stream is written. Each part has its own retries besides.
var startOver = retry.Policy{First: time.Second / 8, Tries: 8}

// send sends a stream in parts, or whole to a prover that takes none.
func (p *Prover) send(ctx context.Context, route wire.Route, u Upload) (outcome wire.Outcome, err error) {
	c := call{route: route, sequence: u.Base, thinking: u.Thinking}
	var fresh, resumed, whole bool
	again := func(err error) bool {
		_, spent := errors.AsType[exhausted](err)
		_, silent := errors.AsType[silence](err)
		// What was begun on older terms may be refused where a new start is not.
		fresh = errors.Is(err, errOther) || resumed && refusedWith(err, http.StatusUnprocessableEntity)
		return fresh || Passing(err) && !spent && !silent
	}
	err = startOver.Do(ctx, again, func() (err error) {
		resumed = false
		if !whole {
			outcome, err = p.sendParts(ctx, c, u, fresh, func(bytes uint64) {
				resumed = true
				if u.Resumed != nil {
					u.Resumed(bytes)
				}
			})
			whole = errors.Is(err, errNoParts)
		}
		if whole {
			outcome, err = p.sendWhole(ctx, c, u)
		}
		return err
	})
	return outcome, err
}

func (p *Prover) sendParts(ctx context.Context, c call, u Upload, fresh bool, resumed func(uint64)) (wire.Outcome, error) {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	s := &sender{prover: p, ctx: ctx, call: c, fresh: fresh, resumed: resumed, digest: xxhash.New()}
	err := u.write(ctx, TailWriter{Writer: s}, func() wire.Checksum { return wire.Checksum(s.digest.Sum64()) })
	if err != nil {
		return wire.Outcome{}, err
	}
	return s.finish()
}

func (p *Prover) sendWhole(ctx context.Context, c call, u Upload) (wire.Outcome, error) {
	write := func(ctx context.Context, out io.Writer) error {
		digest := xxhash.New()
		return u.write(ctx, TailWriter{Writer: io.MultiWriter(digest, out), Live: true}, func() wire.Checksum { return wire.Checksum(digest.Sum64()) })
	}
	if c.route == wire.RouteRepair {
		scrub, err := stream[wire.Scrub](ctx, p, c, write)
		return wire.Outcome{Scrub: &scrub}, err
	}
	commit, err := stream[wire.Commit](ctx, p, c, write)
	return wire.Outcome{Commit: &commit}, err
}

// write writes the whole stream. Sum gives the checksum of what out has been given.
func (u Upload) write(ctx context.Context, out TailWriter, sum func() wire.Checksum) error {
	frames := wire.NewWriter(out)
	if err := u.Head(ctx, frames); err != nil {
		return err
	}
	if err := frames.Flush(); err != nil || u.Tail == nil {
		return err
	}
	out.Head = sum()
	return u.Tail(ctx, out)
}
