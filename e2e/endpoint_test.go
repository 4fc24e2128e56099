package e2e

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"sync/atomic"
	"syscall"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/testenv"
)

func TestABadEndpoint(t *testing.T) {
	t.Parallel()
	var calls atomic.Int64
	faults := map[string]func(w *world) rule{
		"slow": func(*world) rule {
			return func(out http.ResponseWriter, req *http.Request, pass http.Handler) {
				time.Sleep(60 * time.Millisecond)
				pass.ServeHTTP(out, req)
			}
		},
		"rate-limited": func(*world) rule {
			return func(out http.ResponseWriter, req *http.Request, pass http.Handler) {
				call := readCall(req)
				switch calls.Add(1) % 12 {
				case 0:
					out.WriteHeader(http.StatusTooManyRequests)
				case 6:
					call.refuse(out, "rate limit exceeded")
				default:
					pass.ServeHTTP(out, req)
				}
			}
		},
		"losing the replies to transactions": func(*world) rule {
			var seen sync.Map
			return func(out http.ResponseWriter, req *http.Request, pass http.Handler) {
				if call := readCall(req); call.Method == "eth_sendRawTransaction" {
					if _, again := seen.LoadOrStore(string(call.Params[0]), true); !again {
						pass.ServeHTTP(httptest.NewRecorder(), req)
						hangUp()
					}
				}
				pass.ServeHTTP(out, req)
			}
		},
		"behind, every other time": func(w *world) rule {
			var heads atomic.Int64
			return func(out http.ResponseWriter, req *http.Request, pass http.Handler) {
				if call := readCall(req); call.Method == "eth_getBlockByNumber" && string(call.Params[0]) == `"latest"` && heads.Add(1)%2 == 0 {
					if head, err := w.eth.BlockNumber(w.ctx); err == nil {
						call.Params[0] = must(json.Marshal(hexutil.Uint64(head - 2)))
						call.rewrite(req)
					}
				}
				pass.ServeHTTP(out, req)
			}
		},
		"late with its receipts": func(*world) rule {
			var first sync.Map
			return func(out http.ResponseWriter, req *http.Request, pass http.Handler) {
				if call := readCall(req); call.Method == "eth_getTransactionReceipt" {
					if asked, _ := first.LoadOrStore(string(call.Params[0]), time.Now()); time.Since(asked.(time.Time)) < time.Second {
						fmt.Fprintf(out, `{"jsonrpc":"2.0","id":%s,"result":null}`, call.ID)
						return
					}
				}
				pass.ServeHTTP(out, req)
			}
		},
		"capping log ranges": func(*world) rule {
			return func(out http.ResponseWriter, req *http.Request, pass http.Handler) {
				var span struct{ FromBlock, ToBlock hexutil.Uint64 }
				if call := readCall(req); call.Method == "eth_getLogs" && json.Unmarshal(call.Params[0], &span) == nil && span.ToBlock > span.FromBlock+1 {
					call.refuse(out, "the block range is too wide")
				} else {
					pass.ServeHTTP(out, req)
				}
			}
		},
	}
	for name, fault := range faults {
		t.Run(name, func(t *testing.T) {
			w := onGeth(t)
			node := newProxy(t, string(w.RPC))
			node.set(fault(w))
			w.configureOwner(config.Overrides{"rpc": node.URL})
			id := w.serving("--rpc", node.URL).store(random(1, 3*block)).Deal
			w.change("append", id, tempFile(t, random(2, block)))
			w.passes(id)
			w.passes(id)
			w.owner("history", id).exits(0, "opened", "accepted", "extended", "challenge 1 verdict: pass", "challenge 2 verdict: pass")
			w.sentExactly(w.Challenger, 6)
			w.sentExactly(w.Prover, 4) // the append needs more collateral
		})
	}
}

// Nothing subscribes, so a subscription cannot go silent. A WebSocket is only another way to ask.
func TestAWebSocketEndpoint(t *testing.T) {
	w := onGeth(t)
	socket := strings.Replace(string(w.RPC), "http", "ws", 1)
	w.configureOwner(config.Overrides{"rpc": socket})
	w.passes(w.serving("--rpc", socket).store(random(1, block)).Deal)
}

func TestTheEndpointGoesDownForAWhile(t *testing.T) {
	w := onGeth(t)
	node := newProxy(t, string(w.RPC))
	w.configureOwner(config.Overrides{"rpc": node.URL})
	id := w.serving("--rpc", node.URL).store(random(1, block)).Deal
	w.daemon.signal(syscall.SIGSTOP)
	audit := w.owner("audit", id)
	w.awaitChallenge(id, deal.Open)
	node.set(func(http.ResponseWriter, *http.Request, http.Handler) { hangUp() })
	w.daemon.signal(syscall.SIGCONT)
	w.awaitHealth(http.StatusServiceUnavailable, "cannot reach the chain")
	node.set(nil)
	audit.exits(0, "PASS")
	w.awaitHealth(http.StatusOK, "ok")
	equal(t, "warnings", w.daemon.count("cannot reach the chain"), 1)
}

func TestASecondEndpointStandsIn(t *testing.T) {
	w := onGeth(t)
	node := newProxy(t, string(w.RPC))
	urls := fmt.Sprintf("ws://%s,%s,%s", unusedAddress(), node.URL, string(w.RPC))
	w.configureOwner(config.Overrides{"rpc": urls})
	id := w.serving("--rpc", urls).store(random(1, block)).Deal
	// It passes each transaction on, and then loses the reply.
	node.set(func(out http.ResponseWriter, req *http.Request, pass http.Handler) {
		if readCall(req).Method == "eth_sendRawTransaction" {
			pass.ServeHTTP(httptest.NewRecorder(), req)
			hangUp()
		}
		pass.ServeHTTP(out, req)
	})
	w.passes(id)
	w.sentExactly(w.Challenger, 3)
	w.sentExactly(w.Prover, 2)
	w.daemon.logs("Using the node at " + string(w.RPC))
}

func TestAnIdleProverIsQuietAndStillQuick(t *testing.T) {
	testenv.Thorough(t)
	w := onGeth(t)
	node := newProxy(t, string(w.RPC))
	var calls atomic.Int64
	node.set(func(out http.ResponseWriter, req *http.Request, pass http.Handler) {
		calls.Add(1)
		pass.ServeHTTP(out, req)
	})
	w.configureProver(config.Overrides{"poll_interval": "2s", "offer.challenge_window": "1h", "offer.demand_window": "2d"})
	id := w.serving("--rpc", node.URL).store(random(1, block)).Deal
	time.Sleep(70 * time.Second)
	before := calls.Load()
	time.Sleep(time.Minute)
	if made := calls.Load() - before; made*24*60 >= 20_000 {
		t.Errorf("%d calls in an idle minute", made)
	}
	w.awaitHealth(http.StatusOK, "ok")
	w.passes(id)
}

func TestTestnetFundsItsOwnChainAndShowsNoKey(t *testing.T) {
	w := onGeth(t)
	to := common.Address{7}
	start(t, program("testnet", "fund", to.Hex(), "--amount", "1 gwei", "--rpc", string(w.RPC))).exits(0, "Sent")
	equal(t, "the balance", must(w.eth.BalanceAt(w.ctx, to, nil)).Uint64(), 1e9)

	echo := newProxy(t, string(w.RPC))
	echo.set(func(out http.ResponseWriter, req *http.Request, _ http.Handler) {
		readCall(req).refuse(out, "no such key: "+req.URL.String())
	})
	for _, host := range []string{"http://u:SECRET1@" + unusedAddress(), "ws://u:SECRET1@" + unusedAddress(), echo.URL} {
		url := host + "/v2/SECRET2?key=SECRET3"
		for _, args := range [][]string{{"deploy", "--rpc", url}, {"fund", to.Hex(), "--rpc", url}, {"fund", url}, {url}} {
			if said := start(t, program("testnet", args...)).exits(2).stderr.String(); strings.Contains(said, "SECRET") {
				t.Errorf("%v says: %s", args, said)
			}
		}
	}
}
