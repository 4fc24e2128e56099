package rpc

import (
	"encoding/json"
	"errors"
	"net"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common/hexutil"
	gethrpc "github.com/ethereum/go-ethereum/rpc"

	"github.com/vespo-oracle/oracle/internal/units"
)

// kind says what to do about a failed call.
type kind int

const (
	passing  kind = iota // outage, overload or lag: ask elsewhere, and again
	unclear              // the same, and take it as the answer if it keeps coming
	unfit                // this endpoint will not serve us: ask elsewhere
	lacking              // this node cannot do that: ask elsewhere, or take it as the answer
	pruned               // the same, for history
	final                // any node would say so
	reverted             // the contract says so
)

func (k kind) mayPass() bool { return k == passing || k == unclear }

// failure is one endpoint's error. Only a refusal leaves the package as one.
type failure struct {
	kind         kind
	code         int
	text         string
	data         hexutil.Bytes // of a revert
	pause        time.Duration // that the endpoint asks for
	absent       bool          // the result was null
	mayHaveActed bool
}

func (f *failure) Error() string { return units.Printable(f.text) }

// means reports whether the failure has a code, or one of the phrases of nodes that do not use it.
func (f *failure) means(code int, phrases []string) bool {
	return f.code == code || mentions(f.text, phrases...)
}

// Refused tells a node's considered answer from overload and from lag, which
// providers also report as JSON-RPC errors.
func Refused(err error) bool {
	_, refused := errors.AsType[*failure](err)
	return refused
}

// classify sorts the error of a call.
func classify(method string, err error) *failure {
	if status, ok := errors.AsType[gethrpc.HTTPError](err); ok {
		return classifyStatus(method, status)
	}
	if answer, ok := errors.AsType[gethrpc.Error](err); ok {
		r := reply{Code: answer.ErrorCode(), Message: answer.Error()}
		if detailed, ok := errors.AsType[gethrpc.DataError](err); ok {
			r.Data, _ = json.Marshal(detailed.ErrorData()) // it came from JSON
		}
		return r.classify(method)
	}
	f := &failure{kind: passing, text: err.Error(), mayHaveActed: true}
	if failed, ok := errors.AsType[*url.Error](err); ok {
		f.text = failed.Err.Error()
	}
	if failed, ok := errors.AsType[*net.OpError](err); ok && failed.Op == "dial" {
		f.mayHaveActed = false
	}
	_, tooLarge := errors.AsType[*http.MaxBytesError](err)
	switch {
	case errors.Is(err, errAbsent):
		f.kind, f.absent = lacking, true
	case tooLarge && method == getLogs:
		f.kind = final
	case tooLarge:
		f.kind = unfit
	}
	return f
}

// classifyStatus sorts an HTTP error, whose body may be a JSON-RPC error that says more.
func classifyStatus(method string, status gethrpc.HTTPError) *failure {
	var body struct{ Error reply }
	f, code := &failure{kind: unfit, text: "HTTP " + status.Status}, status.StatusCode
	explained := json.Unmarshal(status.Body, &body) == nil && body.Error.Code != 0
	if explained {
		f = body.Error.classify(method)
		f.text = "HTTP " + status.Status + ": " + f.text
	}
	switch {
	case code == http.StatusTooManyRequests:
		f.kind, f.mayHaveActed = passing, false
	case f.kind == pruned || f.kind == final || f.kind == reverted:
	case code == http.StatusRequestTimeout || code >= http.StatusInternalServerError:
		f.kind, f.mayHaveActed = passing, true
	case code == http.StatusRequestEntityTooLarge && method == getLogs:
		f.kind = final
	case code >= http.StatusUnauthorized && code <= http.StatusForbidden && body.Error.Code != codeNoMethod:
		f.kind, f.mayHaveActed = unfit, false
	}
	return f
}

const getLogs = "eth_getLogs"

// The codes of JSON-RPC 2.0, of EIP-1474, of the execution APIs, and of nodes and providers.
const (
	codeNonceLow       = 1
	codeNonceHigh      = 2
	codeReverted       = 3
	codeFirstOfGas     = 800
	codeNoFunds        = 809
	codeKnown          = 1000
	codeLastOfPool     = 1199
	codePruned         = 4444
	codeInvalidRequest = -32600
	codeNoMethod       = -32601
	codeInvalidParams  = -32602
	codeInternal       = -32603
	codeUnavailable    = -32002 // and geth's timeout
	codeRejected       = -32003
	codeUnsupported    = -32004
	codeLimit          = -32005
	codeRate           = -32007 // QuickNode's
	codeExecution      = -32015
	codeTimeout        = -32016 // Nethermind's, as is the next
	codeModuleTimeout  = -32017
)

// Nodes give most errors the code -32000, and providers give -32005 and -32603 to
// errors of every kind, so wording that is known comes before those codes.
var (
	wordsPruned = []string{
		"pruned", "pruning", "history is available", "missing trie node", "historical state", "state is not available", "state not available", "archive",
		"receipt not available for from block", "data before txnum",
	}
	wordsLag   = []string{"header not found", "unknown block", "block not found", "blockoutofrange", "beyond current head", "beyond head block", "receipt not available for to block", "indexing is in progress"}
	wordsWide  = []string{"range", "results", "too large", "too big", "response size", "too many logs", "too many blocks"}
	wordsBusy  = []string{"rate limit", "request rate", "request limit", "too many requests", "quota", "timed out", "timeout", "try again"}
	wordsLacks = []string{"not supported", "unsupported", "method not found"}
	wordsKnown = []string{"already known", "alreadyknown", "already imported"}
	wordsNonce = []string{"nonce too low", "oldnonce", "replacement"}
	wordsFunds = []string{"insufficient funds", "insufficientfunds", "overdraft", "exceeds account balance"}
	wordsFinal = slices.Concat(wordsKnown, wordsNonce, wordsFunds, []string{
		"underpriced", "intrinsic gas", "gas required exceeds", "out of gas", "gas limit", "base fee", "invalid opcode", "evm error",
	})
)

// reply is a JSON-RPC error.
type reply struct {
	Code    int
	Message string
	Data    json.RawMessage
}

// details is what nodes and providers put in an error's data, when that is an object.
type details struct {
	Data    string
	Backoff float64 `json:"backoff_seconds"`
	Rate    struct {
		Backoff float64 `json:"backoff_seconds"`
	}
}

func (r reply) classify(method string) *failure {
	var more details
	if json.Unmarshal(r.Data, &more.Data) != nil {
		_ = json.Unmarshal(r.Data, &more) // what does not fit stays empty
	}
	f := &failure{kind: r.kind(method, more), code: r.Code, text: r.Message}
	switch f.kind {
	case reverted:
		f.data, _ = hexutil.Decode(strings.TrimPrefix(more.Data, "Reverted ")) // a revert need not have any
	case passing:
		f.pause = time.Duration(min(max(0, more.Backoff, more.Rate.Backoff), maxHold.Seconds()) * float64(time.Second))
		f.mayHaveActed = r.Code != codeLimit && r.Code != codeRate && r.Code != http.StatusTooManyRequests
	case unclear:
		f.mayHaveActed = true
	}
	return f
}

func (r reply) kind(method string, more details) kind {
	says := func(phrases ...string) bool { return mentions(r.Message, phrases...) }
	switch {
	case r.Code == codeReverted || says("revert") || mentions(more.Data, "revert"):
		return reverted
	case r.Code == http.StatusTooManyRequests || more.Backoff+more.Rate.Backoff > 0:
		return passing
	case r.Code == codePruned || says(wordsPruned...):
		return pruned
	case says(wordsLag...):
		return passing
	case says(wordsFinal...) || method == getLogs && says(wordsWide...):
		return final
	case says(wordsBusy...):
		return passing
	case says(wordsLacks...):
		return lacking
	case method == getLogs && says("limit exceeded"): // of the rate, or of the range
		return unclear
	}
	return kindOfCode(r.Code)
}

func kindOfCode(code int) kind {
	switch code {
	case codeLimit, codeRate, codeUnavailable, codeInternal, codeTimeout, codeModuleTimeout,
		http.StatusInternalServerError, http.StatusBadGateway, http.StatusServiceUnavailable, http.StatusGatewayTimeout:
		return passing
	case codeNoMethod, codeUnsupported, codeInvalidRequest, codeInvalidParams:
		return lacking
	case codeRejected, codeExecution, codeNonceLow, codeNonceHigh:
		return final
	}
	if code >= codeFirstOfGas && code <= codeLastOfPool {
		return final
	}
	return unclear
}

func mentions(text string, phrases ...string) bool {
	text = strings.ToLower(text)
	return slices.ContainsFunc(phrases, func(phrase string) bool { return strings.Contains(text, phrase) })
}

// ErrPruned means that no endpoint keeps the history that was asked for.
var ErrPruned = errors.New("the node has pruned that part of the chain's history")
