// Package chainmock is a loopback JSON-RPC proxy that makes a real node behave as
// other chains and nodes are documented to.
package chainmock

import (
	"bytes"
	"context"
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"sync"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
)

// Behaviour says how the proxy differs from its node. The zero value passes everything on.
type Behaviour struct {
	// EVMBlock gives the block.number that the contract sees in a block of the node.
	EVMBlock func(uint64) uint64
	// KeepsFrom is the first block whose logs and body the node has. It refuses older ones with
	// error 4444 as geth does, unless Silent is set: then it has their headers, and no logs.
	KeepsFrom uint64
	Silent    bool
	// Finalized, unless 0, is the block that the node calls finalized.
	Finalized uint64
	// NoFinalized, NoBaseFee and NoPrecompile take away that tag, that field, and the precompile at an address.
	NoFinalized, NoBaseFee bool
	NoPrecompile           common.Address
}

// Arbitrum returns an EVMBlock that counts a parent chain's blocks from first, as
// docs.arbitrum.io describes under "Block gas limit, numbers and time": it never
// falls, several blocks share a value, and it skips some.
func Arbitrum(first uint64) func(uint64) uint64 {
	return func(block uint64) uint64 { return first + block/6*2 }
}

// Proxy stands in front of a node's HTTP endpoint.
type Proxy struct {
	URL string

	node      string
	mu        sync.Mutex
	behaviour Behaviour
}

// New starts a proxy, which ends with the test.
func New(tb testing.TB, node string, b Behaviour) *Proxy {
	p := &Proxy{node: node, behaviour: b}
	server := httptest.NewServer(http.HandlerFunc(p.serve))
	tb.Cleanup(server.Close)
	p.URL = server.URL
	return p
}

// Change changes the behaviour from now on.
func (p *Proxy) Change(change func(*Behaviour)) {
	p.mu.Lock()
	defer p.mu.Unlock()
	change(&p.behaviour)
}

type request struct {
	Version string            `json:"jsonrpc"`
	ID      json.RawMessage   `json:"id"`
	Method  string            `json:"method"`
	Params  []json.RawMessage `json:"params,omitempty"`
}

type reply struct {
	Version string          `json:"jsonrpc"`
	ID      json.RawMessage `json:"id"`
	Result  json.RawMessage `json:"result,omitempty"`
	Error   json.RawMessage `json:"error,omitempty"`
}

func (r request) result(text string) (reply, error) {
	return reply{Version: r.Version, ID: r.ID, Result: json.RawMessage(text)}, nil
}

func (r request) refuse(text string) (reply, error) {
	return reply{Version: r.Version, ID: r.ID, Error: json.RawMessage(text)}, nil
}

const pruned = `{"code":4444,"message":"pruned history unavailable"}`

func (p *Proxy) serve(out http.ResponseWriter, in *http.Request) {
	p.mu.Lock()
	b := p.behaviour
	p.mu.Unlock()
	var (
		req    request
		answer reply
	)
	err := json.NewDecoder(in.Body).Decode(&req)
	ctx := in.Context()
	switch {
	case err != nil:
	case req.Method == "eth_getLogs":
		answer, err = p.logs(ctx, b, req)
	case req.Method == "eth_getBlockByNumber":
		answer, err = p.block(ctx, b, req)
	case req.Method == "eth_call":
		answer, err = p.call(ctx, b, req)
	default:
		answer, err = p.pass(ctx, req)
	}
	if err != nil {
		http.Error(out, err.Error(), http.StatusBadGateway)
		return
	}
	_ = json.NewEncoder(out).Encode(answer) // the client may have left
}

func (p *Proxy) pass(ctx context.Context, req request) (answer reply, err error) {
	body, err := json.Marshal(req)
	if err != nil {
		return answer, err
	}
	post, err := http.NewRequestWithContext(ctx, http.MethodPost, p.node, bytes.NewReader(body))
	if err != nil {
		return answer, err
	}
	post.Header.Set("Content-Type", "application/json")
	resp, err := http.DefaultClient.Do(post)
	if err != nil {
		return answer, err
	}
	defer resp.Body.Close()
	if body, err = io.ReadAll(resp.Body); err != nil {
		return answer, err
	}
	return answer, json.Unmarshal(body, &answer)
}

// object is a JSON object whose fields are passed on as they are.
type object map[string]json.RawMessage

func quantity(n uint64) json.RawMessage { return json.RawMessage(`"` + hexutil.EncodeUint64(n) + `"`) }

// below reports whether a parameter is a block's number, and a lower one than first.
func below(param json.RawMessage, first uint64) bool {
	var number hexutil.Uint64
	return json.Unmarshal(param, &number) == nil && uint64(number) < first
}

func (p *Proxy) logs(ctx context.Context, b Behaviour, req request) (answer reply, err error) {
	var filter object
	if err := json.Unmarshal(req.Params[0], &filter); err != nil {
		return answer, err
	}
	switch {
	case !below(filter["fromBlock"], b.KeepsFrom):
	case !b.Silent:
		return req.refuse(pruned)
	case below(filter["toBlock"], b.KeepsFrom):
		return req.result("[]")
	default:
		filter["fromBlock"] = quantity(b.KeepsFrom)
	}
	if req.Params[0], err = json.Marshal(filter); err != nil {
		return answer, err
	}
	return p.pass(ctx, req)
}

func (p *Proxy) block(ctx context.Context, b Behaviour, req request) (reply, error) {
	switch finalized := string(req.Params[0]) == `"finalized"`; {
	case finalized && b.NoFinalized:
		return req.refuse(`{"code":-32000,"message":"finalized block not found"}`)
	case finalized && b.Finalized != 0:
		req.Params[0] = quantity(b.Finalized)
	case below(req.Params[0], b.KeepsFrom) && !b.Silent:
		return req.refuse(pruned)
	}
	answer, err := p.pass(ctx, req)
	var header object
	if err != nil || !b.NoBaseFee || json.Unmarshal(answer.Result, &header) != nil {
		return answer, err
	}
	delete(header, "baseFeePerGas")
	answer.Result, err = json.Marshal(header)
	return answer, err
}

func (p *Proxy) call(ctx context.Context, b Behaviour, req request) (answer reply, err error) {
	var call struct {
		To   *common.Address
		Data hexutil.Bytes
	}
	if err := json.Unmarshal(req.Params[0], &call); err != nil {
		return answer, err
	}
	if call.To != nil && *call.To == b.NoPrecompile {
		return req.result(`"0x"`) // as from any account without code
	}
	answer, err = p.pass(ctx, req)
	var output hexutil.Bytes
	if err != nil || b.EVMBlock == nil || json.Unmarshal(answer.Result, &output) != nil {
		return answer, err
	}
	if output, err = renumber(call.Data, output, b.EVMBlock); err != nil {
		return answer, err
	}
	answer.Result, err = json.Marshal(output)
	return answer, err
}
