package rpc

import (
	"errors"
	"fmt"
	"net/http"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	gethrpc "github.com/ethereum/go-ethereum/rpc"

	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/dev/fakenode"
	"github.com/vespo-oracle/oracle/internal/units"
)

// fault returns a reply in place of the usual one, or nil.
type fault func(fakenode.Call) *fakenode.Reply

func always(r fakenode.Reply) fault { return func(fakenode.Call) *fakenode.Reply { return &r } }

func only(method string, r fakenode.Reply) fault {
	return func(call fakenode.Call) *fakenode.Reply {
		if call.Method != method {
			return nil
		}
		return &r
	}
}

func refusal(code int, message string) fakenode.Reply {
	return fakenode.Reply{Error: fmt.Sprintf(`{"code":%d,"message":%q}`, code, message)}
}

// network is the nodes of chain 1, which makes a block a second.
type network struct {
	*Node
	start time.Time

	mu     sync.Mutex
	faults map[string]fault
	calls  map[string]int
}

func onNetwork(t *testing.T, name string, urls units.URLs, test func(*testing.T, *network)) {
	t.Run(name, func(t *testing.T) {
		synctest.Test(t, func(t *testing.T) {
			n := &network{start: time.Now(), faults: map[string]fault{}, calls: map[string]int{}}
			fakenode.Serve(t, n.answer)
			n.Node = check.Must(Dial(t.Context(), urls, time.Second))
			defer n.Close()
			n.Steer(1, nil)
			test(t, n)
			time.Sleep(time.Minute) // for the replies that hang
		})
	})
}

const one, two = "http://first/secret-key", "http://first/secret-key, http://second"

func (n *network) set(host string, f fault) {
	n.mu.Lock()
	defer n.mu.Unlock()
	n.faults[host] = f
}

func (n *network) count(host string) int {
	n.mu.Lock()
	defer n.mu.Unlock()
	return n.calls[host]
}

func (n *network) height() uint64 { return 1000 + uint64(time.Since(n.start)/time.Second) }

func (n *network) answer(call fakenode.Call) fakenode.Reply {
	n.mu.Lock()
	n.calls[call.Host]++
	f := n.faults[call.Host]
	n.mu.Unlock()
	if f != nil {
		if reply := f(call); reply != nil {
			return *reply
		}
	}
	switch call.Method {
	case "eth_getBlockByNumber":
		return fakenode.Block(n.height(), time.Now())
	case getLogs:
		return fakenode.Reply{Result: "[]"}
	case "eth_getTransactionByHash":
		return fakenode.Reply{Result: "null"}
	case "eth_sendRawTransaction":
		return fakenode.Bytes(common.MaxHash[:])
	}
	return fakenode.Number(1)
}

func TestAFailingEndpointIsLeftAndReturnedTo(t *testing.T) {
	head := "eth_getBlockByNumber"
	for name, trouble := range map[string]fault{
		"down":             always(fakenode.Reply{}),
		"hanging":          func(fakenode.Call) *fakenode.Reply { time.Sleep(20 * time.Second); return &fakenode.Reply{} },
		"over its quota":   always(fakenode.Reply{Status: http.StatusTooManyRequests, RetryAfter: "100"}),
		"refusing the key": always(fakenode.Reply{Status: http.StatusUnauthorized}),
		"overloaded":       always(refusal(-32005, "nope")),
		"stuck":            only(head, fakenode.Block(1000, time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC))),
		"syncing": func(call fakenode.Call) *fakenode.Reply {
			return only(head, fakenode.Block(uint64(time.Now().Unix()%86400), time.Now().Add(-time.Hour)))(call)
		},
		"on another chain": func(call fakenode.Call) *fakenode.Reply {
			if call.Method == head {
				return new(fakenode.Block(1e9, time.Now()))
			}
			return new(fakenode.Number(5))
		},
	} {
		onNetwork(t, name, two, func(t *testing.T, n *network) {
			time.Sleep(30 * time.Second)
			n.set("first", trouble)
			follow := func(want units.URL) {
				for range 10 {
					if head := check.Must(n.Head(t.Context())); head.Number > BlockNumber(n.height()) || uint64(head.Number)+5 < n.height() {
						t.Fatalf("block %d is the head at %d", head.Number, n.height())
					}
					time.Sleep(30 * time.Second)
				}
				check.Equal(t, "the endpoint in use", n.URL(), want)
			}
			follow("http://second")
			if calls := n.count("first"); calls > 8 {
				t.Errorf("the failing endpoint got %d calls", calls)
			}
			n.set("first", nil)
			follow(one)
		})
	}
}

func TestAStandInThatIsBehindDoesNotTakeUsBackInTime(t *testing.T) {
	onNetwork(t, "stuck", two, func(t *testing.T, n *network) {
		check.Must(n.Head(t.Context()))
		n.set("first", always(fakenode.Reply{}))
		n.set("second", only("eth_getBlockByNumber", fakenode.Block(900, time.Now())))
		time.Sleep(time.Minute)
		_, err := n.Head(t.Context())
		check.Is(t, "the head", err, ErrUnreachable)
		check.Says(t, "the head", err, "it is at block 900")
	})
}

func TestWhatOneNodeLacksIsAskedOfAnother(t *testing.T) {
	for name, reply := range map[string]fakenode.Reply{"history": refusal(4444, "gone"), "the method": refusal(-32601, "no")} {
		onNetwork(t, name, two, func(t *testing.T, n *network) {
			n.set("first", only(getLogs, reply))
			check.Must(n.Logs(t.Context(), Filter{}))
			check.Equal(t, "the endpoint in use", n.URL(), one)
			n.set("second", always(fakenode.Reply{}))
			_, err := n.Logs(t.Context(), Filter{})
			check.Equal(t, "with the other one down, it is pruned", errors.Is(err, ErrPruned), name == "history")
			check.Equal(t, "or refused", Refused(err), name != "history")
		})
	}
}

func TestEndpointsMustAgreeOnAChainThatIsNotNamed(t *testing.T) {
	onNetwork(t, "init", two, func(t *testing.T, n *network) {
		n.Steer(0, nil)
		n.set("second", always(fakenode.Number(5)))
		_, err := n.ChainID(t.Context())
		check.Says(t, "the chain", err, "http://first serves chain 1, and http://second chain 5")
	})
}

func TestARefusalAfterALostReplyIsNoRejection(t *testing.T) {
	send, tx := "eth_sendRawTransaction", types.NewTx(&types.DynamicFeeTx{})
	for name, first := range map[string]fakenode.Reply{"lost": {}, "turned away": {Status: http.StatusTooManyRequests}} {
		onNetwork(t, name, two, func(t *testing.T, n *network) {
			n.set("first", only(send, first))
			n.set("second", only(send, refusal(1, "that one is used")))
			err := n.Broadcast(t.Context(), tx)
			rejection, rejected := errors.AsType[*RejectedError](err)
			check.Equal(t, "the nonce is free for another try", rejected && rejection.NonceTaken, name != "lost")
			check.Equal(t, "it may have been sent", errors.Is(err, ErrUnreachable), name == "lost")
		})
	}
}

func TestBesusWordsForAnEmptyWallet(t *testing.T) {
	onNetwork(t, "", one, func(t *testing.T, n *network) {
		n.set("first", only("eth_sendRawTransaction", refusal(-32004, "Upfront gas cost exceeds account balance")))
		rejection, rejected := errors.AsType[*RejectedError](n.Broadcast(t.Context(), types.NewTx(&types.DynamicFeeTx{})))
		check.Equal(t, "whether it lacks funds", rejected && rejection.NoFunds, true)
	})
}

func TestAPauseThatIsAskedForIsKept(t *testing.T) {
	for name, reply := range map[string]fakenode.Reply{
		"in seconds": {Status: http.StatusTooManyRequests, RetryAfter: "7"},
		"as a date":  {Status: http.StatusServiceUnavailable, RetryAfter: "Sat, 01 Jan 2000 00:00:07 GMT"},
		"in data":    {Error: `{"code":-32005,"message":"","data":{"rate":{"backoff_seconds":7}}}`},
	} {
		onNetwork(t, name, one, func(t *testing.T, n *network) {
			n.set("first", func(fakenode.Call) *fakenode.Reply { n.set("first", nil); return &reply })
			check.Must(n.Head(t.Context()))
			check.Equal(t, "the wait", time.Since(n.start), 7*time.Second)
			check.Equal(t, "calls", n.count("first"), 2)
		})
	}
}

func TestErrorsAreSortedByMoreThanTheirWording(t *testing.T) {
	status := func(code int, r fakenode.Reply) fakenode.Reply { r.Status = code; return r }
	const estimate, revert = "eth_estimateGas", "the contract refuses 0xabcd"
	for i, c := range []struct {
		method string
		reply  fakenode.Reply
		want   string
	}{
		{estimate, fakenode.Reply{Error: `{"code":3,"message":"execution reverted: timeout, try again","data":"0xabcd"}`}, revert},
		{estimate, fakenode.Reply{Error: `{"code":3,"message":"nein","data":"0xabcd"}`, Status: 400}, revert},
		{estimate, fakenode.Reply{Error: `{"code":-32015,"message":"VM execution error.","data":"Reverted 0xabcd"}`}, revert},
		{estimate, fakenode.Reply{Error: `{"code":-32603,"message":"reverted with a custom error","data":{"data":"0xabcd"}}`}, revert},
		{estimate, refusal(-32005, "slow down"), "passing"},
		{estimate, refusal(429, "compute units per second"), "passing"},
		{estimate, refusal(-32603, "no backend for /secret-key"), "passing"},
		{estimate, refusal(-32007, "50/second"), "passing"},
		{estimate, refusal(-32002, "later"), "passing"},
		{estimate, status(503, refusal(-32000, "eh")), "passing"},
		{estimate, status(403, refusal(-32600, "secret-key is not valid")), "passing"},
		{"", refusal(-32000, "an overload in new words"), "passing"},
		{estimate, refusal(-32000, "a refusal of secret-key in new words"), "refused"},
		{estimate, refusal(-32000, "gas required exceeds allowance (50000000)"), "refused"},
		{getLogs, refusal(-32005, "query returned more than 10000 results"), "refused"},
		{getLogs, status(400, refusal(-32600, "up to a 10 block range; try again")), "refused"},
		{getLogs, fakenode.Reply{Status: 413}, "refused"},
		{getLogs, refusal(-32005, "daily request count exceeded, request rate limited"), "passing"},
		{getLogs, refusal(-32602, "block range extends beyond current head block"), "passing"},
		{estimate, refusal(-32016, "canceled"), "passing"},
		{estimate, refusal(-32017, "no module is free"), "passing"},
		{getLogs, refusal(-32602, "request beyond head block: requested 9, head 8"), "passing"},
		{getLogs, refusal(-32000, "Receipt not available for To block 9."), "passing"},
		{getLogs, refusal(-32000, "Receipt not available for From block 7."), "pruned"},
		{getLogs, refusal(-32000, "seek with txNum=19 but data before txNum=26 is not available"), "pruned"},
		{getLogs, refusal(4444, "gone"), "pruned"},
		{getLogs, refusal(-32000, "that range has been pruned"), "pruned"},
	} {
		onNetwork(t, fmt.Sprint(i), one, func(t *testing.T, n *network) {
			n.set("first", only(c.method, c.reply))
			if c.method == "" {
				n.set("first", always(c.reply))
			}
			_, err := n.EstimateGas(t.Context(), common.Address{}, Call{})
			if c.method == getLogs {
				_, err = n.Logs(t.Context(), Filter{})
			}
			got := map[bool]string{Refused(err): "refused", errors.Is(err, ErrPruned): "pruned", errors.Is(err, ErrUnreachable): "passing"}[true]
			if reverted, ok := errors.AsType[*RevertError](err); ok {
				got = fmt.Sprint(reverted, " ", reverted.Data)
			}
			if got != c.want || strings.Contains(err.Error(), "secret-key") {
				t.Errorf("%v gives %q (%v), want %q", c.reply, got, err, c.want)
			}
		})
	}
}

func TestAReceiptCountsARollupsFees(t *testing.T) {
	for fields, want := range map[string]string{
		``:                 "2000000",
		`,"l1Fee":"0x100"`: "2000256",
		`,"l1Fee":"0x100","operatorFeeScalar":"0x3","operatorFeeConstant":"0x10"`:                              "2000275",
		`,"l1Fee":"0x100","operatorFeeScalar":"0x3","operatorFeeConstant":"0x10","daFootprintGasScalar":"0x1"`: "302000272",
	} {
		onNetwork(t, want, one, func(t *testing.T, n *network) {
			n.set("first", always(fakenode.Reply{Result: `{"status":"0x1","blockNumber":"0x1","gasUsed":"0xf4240","effectiveGasPrice":"0x2"` + fields + "}"}))
			check.Equal(t, "the cost", check.Must(n.Receipt(t.Context(), common.Hash{})).Cost.Int().String(), want)
		})
	}
}

func FuzzAnErrorsBody(f *testing.F) {
	f.Add(400, []byte(`{"error":{"code":3,"message":"execution reverted","data":"0x01"}}`))
	f.Add(429, []byte(`{"error":{"code":-32005,"data":{"backoff_seconds":1e300}}}`))
	f.Fuzz(func(t *testing.T, status int, body []byte) {
		got := classify(getLogs, gethrpc.HTTPError{StatusCode: status, Body: body})
		if got.pause < 0 || got.pause > maxHold || status == http.StatusTooManyRequests && got.kind != passing {
			t.Errorf("%+v", *got)
		}
	})
}
