package rpc

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common/hexutil"
	gethrpc "github.com/ethereum/go-ethereum/rpc"

	"github.com/vespo-oracle/oracle/internal/retry"
)

const (
	// maxPasses is how often a call goes round the endpoints.
	maxPasses = 5
	// sameAnswers is how often an endpoint must give an unclear error for that to be its answer.
	sameAnswers = 3
	// maxWait is the longest Retry-After that one call sits out.
	maxWait = 30 * time.Second
)

var callRetries = retry.Policy{First: 100 * time.Millisecond}

// question is a JSON-RPC call, and where its result goes.
type question struct {
	method string
	params []any
	decode func(json.RawMessage) error
}

func newQuestion[T any](result *T, method string, params ...any) question {
	return question{method, params, func(raw json.RawMessage) error {
		*result = *new(T)
		return json.Unmarshal(raw, result)
	}}
}

// errAbsent is a null in place of something that another endpoint may have.
var errAbsent = errors.New("it does not have the block or receipt that was asked for")

func (q question) put(ctx context.Context, conn *gethrpc.Client) error {
	var raw json.RawMessage
	if err := conn.CallContext(ctx, &raw, q.method, q.params...); err != nil {
		return err
	}
	if string(raw) == "null" && (q.method == "eth_getBlockByNumber" || q.method == "eth_getTransactionReceipt") {
		return errAbsent
	}
	return q.decode(raw)
}

// request makes a JSON-RPC call. It retries what may pass, and asks the other endpoints
// for what one lacks. Its error is a refusal, [ErrPruned] or [ErrUnreachable].
func request[T any](ctx context.Context, c *Client, method string, params ...any) (result T, err error) {
	_, err = c.ask(ctx, newQuestion(&result, method, params...))
	return result, err
}

// read is request for a question that a working node never refuses, so that a
// refusal is the node's trouble, and may pass.
func read[T any](ctx context.Context, c *Client, method string, params ...any) (T, error) {
	result, err := request[T](ctx, c, method, params...)
	if Refused(err) || errors.Is(err, ErrPruned) {
		err = c.Unreachable(err)
	}
	return result, err
}

// try puts a question to one endpoint. One of several must first show that it serves the chain.
func (r *roster) try(ctx context.Context, e *endpoint, q question) *failure {
	if len(r.endpoints) == 1 {
		return e.call(ctx, q)
	}
	id := hexutil.Uint64(e.chain.Load())
	if id == 0 {
		if f := e.call(ctx, newQuestion(&id, "eth_chainId")); f != nil {
			if f.kind != unfit {
				f.kind = passing
			}
			return &failure{kind: f.kind, text: f.text}
		}
	}
	if wanted := r.wanted(uint64(id)); uint64(id) != wanted {
		return &failure{kind: unfit, text: fmt.Sprintf("it serves chain %d, and chain_id is %d", id, wanted)}
	}
	e.chain.Store(uint64(id))
	return e.call(ctx, q)
}

// inquiry is one question's way round the endpoints.
type inquiry struct {
	order    []*endpoint
	failures map[*endpoint]*failure // the last of each
	unclear  map[*endpoint]int      // how many such errors each gave
	// doubtful lists the endpoints that may have acted on the question without saying so.
	doubtful []*endpoint
	// from gave the result or the refusal.
	from *endpoint
}

func (r *roster) ask(ctx context.Context, q question) (*inquiry, error) {
	in := &inquiry{order: r.inOrder(), failures: map[*endpoint]*failure{}, unclear: map[*endpoint]int{}}
	pauses := callRetries.Backoff()
	for pass := 1; ; pass++ {
		if done, err := r.goRound(ctx, q, in); done {
			return in, err
		}
		// Once there is an answer of sorts, an endpoint in trouble gets just one more chance to better it.
		wait, worthIt := in.wait()
		if !worthIt || pass == maxPasses || pass > 1 && in.answerer() != nil {
			return in, in.verdict()
		}
		if err := retry.Sleep(ctx, max(wait, pauses.Next())); err != nil {
			return in, err
		}
	}
}

// goRound asks each endpoint that may yet answer, until one does for good.
func (r *roster) goRound(ctx context.Context, q question, in *inquiry) (done bool, err error) {
	first := in.order[0]
	for _, e := range in.order {
		if last := in.failures[e]; last != nil && !last.kind.mayPass() || e.down() && in.answerer() != nil {
			continue
		}
		f := r.try(ctx, e, q)
		if f != nil && ctx.Err() != nil {
			return true, context.Cause(ctx)
		}
		if f != nil && f.kind != final && f.kind != reverted {
			in.note(ctx, e, f)
			continue
		}
		if trouble := in.failures[first]; trouble != nil && (trouble.kind == passing || trouble.kind == unfit) {
			r.move(first, e, fmt.Sprintf("%.200s", trouble.Error()))
		}
		in.from = e
		if f != nil {
			return true, f
		}
		return true, nil
	}
	return false, nil
}

// note records a failure. An unclear error that keeps coming is the node's answer if
// the node can answer the simplest of questions meanwhile, and overload if it cannot.
func (in *inquiry) note(ctx context.Context, e *endpoint, f *failure) {
	in.failures[e] = f
	if f.mayHaveActed {
		in.doubtful = append(in.doubtful, e)
	}
	if f.kind != unclear {
		return
	}
	in.unclear[e]++
	if in.unclear[e] < sameAnswers {
		return
	}
	f.kind = lacking
	if e.call(ctx, newQuestion(new(hexutil.Uint64), "eth_blockNumber")) != nil {
		f.kind = passing
	}
}

// wait returns how long it is until some endpoint can be asked again.
func (in *inquiry) wait() (wait time.Duration, worthIt bool) {
	wait = maxHold
	for e, f := range in.failures {
		if f.kind.mayPass() {
			wait = min(wait, e.held())
		}
	}
	return wait, wait <= maxWait
}

// answerer returns the first endpoint to say that it cannot do what was asked, or nil.
// One that has pruned it says more than one that has no such method.
func (in *inquiry) answerer() *endpoint {
	for _, k := range []kind{pruned, lacking} {
		if at := slices.IndexFunc(in.order, func(e *endpoint) bool { return in.failures[e] != nil && in.failures[e].kind == k }); at >= 0 {
			return in.order[at]
		}
	}
	return nil
}

// refusedBy reports whether an endpoint's last word was a refusal.
func (in *inquiry) refusedBy(e *endpoint) bool {
	return e == in.from || in.failures[e] != nil && in.failures[e].kind == lacking
}

// verdict returns the error of a question that no endpoint has answered for good.
func (in *inquiry) verdict() error {
	if in.from = in.answerer(); in.from != nil {
		f := in.failures[in.from]
		if f.kind == pruned {
			return fmt.Errorf("%w: %s", ErrPruned, in.from.describe(f.text))
		}
		return f
	}
	var troubles []string
	for _, e := range in.order {
		troubles = append(troubles, e.describe(in.failures[e].text))
	}
	return unreachable(strings.Join(troubles, " or at "))
}
