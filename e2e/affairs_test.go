package e2e

import (
	"encoding/json"
	"fmt"
	"math/big"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

func (w *world) proverStatus() proverStatus {
	return result[proverStatus](w.prover("status", "--json").exits(0))
}

// The chain's balances are the measure: once no collateral is locked, the profit is all that the prover has gained.
func TestProfitIsWhatTheProverHasGained(t *testing.T) {
	w := onGeth(t)
	w.configureProver(config.Overrides{"offer.keep": "0s", "offer.prover_notice": "1h", "offer.collateral_per_gib": "1000 ETH"})
	savings := common.Address{7}
	wealth := func() *big.Int {
		return must(w.asOwner.Balance(w.ctx, w.Prover)).Plus(must(w.asOwner.Owed(w.ctx, w.Prover))).Plus(must(w.asOwner.Balance(w.ctx, savings))).Int()
	}
	before := wealth()
	id := w.serving().store(random(1, block), "--no-proofs").Deal
	w.passes(id)
	must(w.asOwner.Demand(w.ctx, w.state(id), 0, deal.SignedVersion{Version: must(w.asOwner.Version(w.ctx, w.state(id)))}))
	w.daemon.logs("answered a demand")
	w.daemon.stop()

	w.challenge(id)
	w.skip(10 * units.Minute)
	must(w.asOwner.ExpireChallenge(w.ctx, w.state(id)))
	tenth := w.state(id).Terms.Collateral.Minus(w.state(id).CollateralLeft)
	w.prover("withdraw", "--to", savings.Hex(), "--yes").exits(0)
	w.prover("close", fmt.Sprint(id), "--yes").exits(0, "ends at", "No daemon answers")
	w.skip(units.Hour)
	w.serving().daemon.logs("freed an ended deal")
	w.daemon.stop()

	books := w.proverStatus().Books
	equal(t, "the profit", string(must(json.Marshal(books.Profit))), fmt.Sprintf(`"%d"`, before.Sub(wealth(), before)))
	equal(t, "the collateral lost", books.CollateralLost.Int().String(), tenth.Int().String())
	equal(t, "transactions", books.Transactions, must(w.eth.NonceAt(w.ctx, w.Prover, nil)))
	w.prover("status").exits(0, "Profit", books.Profit.String()+" since", "on gas for 6 transactions", "OFFER", "1000 ETH a GiB")
}

func TestAHangupReloadsTheOffer(t *testing.T) {
	w := onGeth(t)
	w.configureProver(config.Overrides{"offer.read_rate": "100MiB"})
	w.serving("--set", "offer.price_per_deal=7 gwei")
	offered := func() string {
		_, body := w.get("/v1/offer")
		var offer wire.Offer
		check(json.Unmarshal([]byte(body), &offer))
		return fmt.Sprint(offer.PricePerGiB.Int(), offer.PricePerDeal.Int())
	}
	w.configureProver(config.Overrides{"offer.price_per_gib": "5 gwei", "offer.price_per_deal": "9 gwei", "offer.read_rate": "1MiB", "limits.uploads": "9"})
	w.daemon.signal(syscall.SIGHUP)
	w.daemon.logs("reloaded the offer", "changed=[offer.price_per_gib]")
	const want = "5000000000 7000000000"
	equal(t, "the prices, of which a flag sets the second", offered(), want)
	w.prover("status").exits(0, "need a restart: limits.uploads, offer.read_rate")

	path := filepath.Join(w.ProverHome(), config.FileName)
	good := string(must(os.ReadFile(path)))
	for text, cause := range map[string]string{strings.Replace(good, "price_per_gib", "price_per_gb", 1): "did you mean", "": "chain_id or contract is missing"} {
		check(os.WriteFile(path, []byte(text), 0o600))
		w.daemon.signal(syscall.SIGHUP)
		w.daemon.logs("the old offer stays", cause)
		w.prover("status").exits(0, "the old offer stays", cause)
		equal(t, "the prices after a bad file", offered(), want)
	}
	health, _ := w.get("/healthz")
	equal(t, "health, since no deal is at risk", health, http.StatusOK)

	check(os.WriteFile(path, []byte(good), 0o600))
	w.configureProver(config.Overrides{"offer.capacity": "0", "offer.read_rate": "100MiB", "limits.uploads": "4"})
	w.daemon.signal(syscall.SIGHUP)
	w.daemon.logs("reloaded the offer", "offer.capacity")
	equal(t, "problems", len(w.proverStatus().Problems), 0)
	w.prover("status").exits(0, "no new deals now")
}

func TestAnEmptyWalletIsNotHealthy(t *testing.T) {
	w := onAnvil(t)
	w.rpc("anvil_setBalance", w.Prover, "0x0")
	w.prover("status").exits(0, "Attention", "send it more", "no new deals now")
	health, causes := w.serving().get("/healthz")
	equal(t, "health, with "+causes, health, http.StatusServiceUnavailable)
	_, page := w.get("/")
	equal(t, "whether the page says so", strings.Contains(page, ">Unhealthy<") && strings.Contains(page, "no new deals now"), true)
	w.rpc("anvil_setBalance", w.Prover, "0xde0b6b3a7640000")
	eventually(t, "the prover is healthy", func() bool { return w.proverStatus().Healthy() })
}
