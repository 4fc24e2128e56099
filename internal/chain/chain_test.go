package chain

import (
	"errors"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/bindings"
	"github.com/vespo-oracle/oracle/internal/config"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wallet"
	"github.com/vespo-oracle/oracle/testnet"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func TestOurDigestsAndErrorsAreTheContracts(t *testing.T) {
	ctx := t.Context()
	dev := must(testnet.Start(ctx, testnet.Config{}))
	defer dev.Close()
	settings, w := config.Defaults(), must(wallet.Generate())
	settings.RPC, settings.ChainID, settings.Contract = units.URL(dev.URL()), dev.ID(), must(dev.Deploy(ctx)).ContractAddress
	o := must(Connect(ctx, settings, w, t.TempDir()))
	defer o.Close()

	// No two fields are equal, so that any two in the wrong order show.
	terms := deal.Terms{
		Capacity: 1, BlockSize: 2, RentPerSecond: units.Gwei(3), End: time.Unix(4, 0), NoticePeriod: 5 * units.Second, Collateral: units.Gwei(6),
		ChallengeWindow: 7 * units.Second, DemandWindow: 8 * units.Second, MinInterval: 9 * units.Second, Fee: units.Gwei(10),
	}
	version := deal.Version{
		Deal: common.Hash{1}, Sequence: 1 << 63, Size: 3, Columns: 4, Layout: deal.DAG, Root: common.Hash{6}, KeyNumber: 7, StateDigest: common.Hash{8},
		CID: cid.MustParse("bafkreihdwdcefgh4dqkjv67uzcmw7ojee6xedzdetojuzjevtenxquvyku"),
	}
	extension := deal.Extension{Deal: common.Hash{1}, Nonce: 2, End: time.Unix(3, 0), Capacity: 4, RentPerSecond: units.Gwei(5), Expiry: time.Unix(6, 0)}
	owner, prover, salt := common.Address{1}, common.Address{2}, common.Hash{3}
	for ours, input := range map[common.Hash][]byte{
		o.Domain.DealHash(owner, prover, terms, salt): oracleABI.PackHashDeal(owner, prover, termsOut(terms), salt),
		o.Domain.VersionDigest(version):               oracleABI.PackHashVersion(versionOut(version)),
		o.Domain.ExtensionDigest(extension):           oracleABI.PackHashExtension(extensionOut(extension)),
	} {
		if theirs := common.Hash(must(latest(ctx, o, input, oracleABI.UnpackHashDeal))); ours != theirs {
			t.Errorf("call %x: we get %s, and the contract %s", input[:selectorSize], ours, theirs)
		}
	}

	if _, err := o.Cancel(ctx, 1); !errors.Is(err, ErrFunds) {
		t.Errorf("with an empty wallet: %v", err)
	}
	if err := dev.Fund(ctx, w.Address(), units.Gwei(1e9).Int()); err != nil {
		t.Fatal(err)
	}
	if _, err := o.Cancel(ctx, 1); !errors.Is(err, ErrReverted) || !strings.Contains(err.Error(), "WrongStatus") {
		t.Errorf("cancelling no deal: %v", err)
	}
	parsed := must(bindings.OracleMetaData.ParseABI())
	for name := range advice {
		if _, ok := parsed.Errors[name]; !ok {
			t.Errorf("there is advice for %s, which the contract does not have", name)
		}
	}
}

func TestEveryNewBidIsOneThatNodesTakeAndStaysUnderTheCap(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	wei := func() units.Amount { return units.Gwei(1).Over(1e9).Times(rng.Uint64N(1 << rng.IntN(40))) }
	replaced := 0
	for range 20_000 {
		limit := wei()
		old, err := market{wei(), wei()}.first(limit)
		if err != nil {
			continue
		}
		later := market{wei(), wei()}
		next, err := later.next(old, limit)
		if err != nil {
			continue
		}
		replaced++
		rises := func(from, to units.Amount) bool { return from.Less(to) && !to.Times(10).Less(from.Times(11)) }
		if !rises(old.most, next.most) || !rises(old.tip, next.tip) || limit.Less(next.most) || next.most.Less(next.tip) || next.most.Less(later.base) {
			t.Fatalf("%v replaces %v at %v under a cap of %s", next, old, later, limit)
		}
	}
	if replaced < 1000 {
		t.Errorf("only %d bids were replaced", replaced)
	}
}

func TestRepliesThatAreEmptyOrEndlessAreErrors(t *testing.T) {
	for name, result := range map[string]string{"null": "null", "empty": "{}", "of the wrong type": `"x"`, "endless": `"` + strings.Repeat("x", maxReply) + `"`} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
				_, _ = w.Write([]byte(`{"jsonrpc":"2.0","id":1,"result":` + result + "}"))
			}))
			defer server.Close()
			node := must(Dial(t.Context(), units.URL(server.URL), time.Second))
			defer node.Close()
			if _, err := node.Head(t.Context()); !errors.Is(err, ErrUnreachable) {
				t.Errorf("as a block: %v", err)
			}
			if _, err := node.Balance(t.Context(), common.Address{}); !errors.Is(err, ErrUnreachable) {
				t.Errorf("as a balance: %v", err)
			}
		})
	}
}
