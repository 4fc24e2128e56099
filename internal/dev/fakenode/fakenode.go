// Package fakenode serves JSON-RPC endpoints in memory, so that the real client
// can be tested on the fake clock of a synctest bubble.
package fakenode

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net"
	"net/http"
	"sync"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/vespo-oracle/oracle/internal/dev/check"
)

// Call is a request.
type Call struct {
	ID     json.RawMessage
	Host   string
	Method string
	Params []json.RawMessage
}

// Reply is the answer to a call. The zero value hangs up.
type Reply struct {
	Result, Error string // JSON
	Status        int
	RetryAfter    string
}

// Number is a reply with a quantity.
func Number(n uint64) Reply { return Reply{Result: fmt.Sprintf(`"%#x"`, n)} }

// Bytes is a reply with data.
func Bytes(data hexutil.Bytes) Reply { return Reply{Result: fmt.Sprintf("%q", data)} }

// Block is a reply with a header.
func Block(number uint64, at time.Time) Reply {
	hash := common.BytesToHash(fmt.Append(nil, number))
	return Reply{Result: fmt.Sprintf(`{"number":"%#x","hash":"%s","timestamp":"%#x","baseFeePerGas":"0x7"}`, number, hash, at.Unix())}
}

// Serve answers the calls to every host, until the test ends. It replaces
// [http.DefaultTransport], so the test must not run in parallel.
func Serve(tb testing.TB, answer func(Call) Reply) {
	tb.Helper()
	pipes := &listener{conns: make(chan net.Conn), closed: make(chan struct{})}
	server := &http.Server{ReadHeaderTimeout: time.Minute, Handler: http.HandlerFunc(func(w http.ResponseWriter, req *http.Request) {
		call := Call{Host: req.Host}
		check.OK(json.NewDecoder(req.Body).Decode(&call))
		answer(call).write(w, call.ID)
	})}
	go func() { _ = server.Serve(pipes) }() // it ends with the test
	usual := http.DefaultTransport
	http.DefaultTransport = &http.Transport{DialContext: pipes.dial}
	tb.Cleanup(func() {
		http.DefaultTransport = usual
		check.OK(server.Close())
	})
}

func (r Reply) write(w http.ResponseWriter, id json.RawMessage) {
	if r == (Reply{}) {
		panic(http.ErrAbortHandler)
	}
	if r.RetryAfter != "" {
		w.Header().Set("Retry-After", r.RetryAfter)
	}
	w.WriteHeader(max(r.Status, http.StatusOK))
	if r.Error != "" {
		fmt.Fprintf(w, `{"jsonrpc":"2.0","id":%s,"error":%s}`, id, r.Error)
	} else if r.Result != "" {
		fmt.Fprintf(w, `{"jsonrpc":"2.0","id":%s,"result":%s}`, id, r.Result)
	}
}

// listener hands out pipes.
type listener struct {
	conns   chan net.Conn
	closed  chan struct{}
	closing sync.Once
}

func (l *listener) dial(context.Context, string, string) (net.Conn, error) {
	ours, theirs := net.Pipe()
	select {
	case l.conns <- ours:
		return theirs, nil
	case <-l.closed:
		return nil, errors.New("the test is over")
	}
}

func (l *listener) Accept() (net.Conn, error) {
	select {
	case conn := <-l.conns:
		return conn, nil
	case <-l.closed:
		return nil, net.ErrClosed
	}
}

func (l *listener) Close() error {
	l.closing.Do(func() { close(l.closed) })
	return nil
}

func (*listener) Addr() net.Addr { return &net.TCPAddr{} }
