package e2e

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/dev/devnet"
	"github.com/vespo-oracle/oracle/internal/dev/testenv"
	"github.com/vespo-oracle/oracle/internal/units"
)

type proversFound struct {
	Provers []struct {
		URL     units.URL      `json:"url"`
		Address common.Address `json:"address"`
		Refusal string         `json:"refusal"`
		Quote   *struct {
			Price      units.Amount `json:"price"`
			Fee        units.Amount `json:"fee"`
			Collateral units.Amount `json:"collateral"`
		} `json:"quote"`
	} `json:"provers"`
	LeftOut map[string]int `json:"left_out"`
}

type listingStatus struct {
	URL   *units.URL `json:"listed_url"`
	Books struct {
		Transactions int `json:"transactions"`
	} `json:"books"`
}

func TestOwnersFindTheProversThatListThemselves(t *testing.T) {
	w := onGeth(t)
	url := string(w.ProverURL)
	w.owner("provers").exits(0, "No listed prover answers")
	w.prover("list", url).refuses("does not answer as this prover", "--no-check")
	w.prover("list", "http://me:secret@"+url[len("http://"):]).refuses("no user, password or query")
	w.serving()
	w.prover("list", url).exits(0, "is listed at "+url, "That took")
	w.prover("list", url+"/").exits(0, "nothing was sent")
	status := result[listingStatus](w.prover("status", "--json").exits(0))
	equal(t, "the listed URL", *status.URL, w.ProverURL)
	equal(t, "transactions in the ledger", status.Books.Transactions, 1)

	// The second prover is dearer and small, the third is not running, and the fourth claims the first one's URL.
	check(w.AddProvers(w.ctx, 4))
	other := func(i int, args ...string) *process {
		return start(t, program("prover", append(args, "--home", w.ProverHomes()[i])...))
	}
	fixSpeed(w.ProverHomes()[1])
	other(1, "run", "--set", "offer.price_per_deal=1 ETH", "--set", "offer.capacity=4MiB").logs("the prover is running")
	other(3, "list", url).refuses("the prover there is " + w.Prover.Hex())
	other(3, "list", url, "--no-check").exits(0)

	ask := []any{"provers", "--size", "1MiB", "--duration", "20d", "--block-size", block}
	found := result[proversFound](w.owner(append(ask, "--json")...).exits(0))
	equal(t, "left out", fmt.Sprint(found.LeftOut), "map[bad_url:0 private:0 silent:1 unasked:0 unproven:1]")
	equal(t, "provers", len(found.Provers), 2)
	first, second := found.Provers[0], found.Provers[1]
	equal(t, "the cheapest", first.Address, w.Prover)
	equal(t, "the dearer", second.URL, w.ProverURLs[1])
	if price := second.Quote.Price; price.Less(units.Gwei(666e6)) || units.Gwei(690e6).Less(price) {
		t.Errorf("20 days at 1 ETH for 30 cost %s", price)
	}
	terms := w.state(w.store(random(1, 1<<20), "--duration", "20d").Deal).Terms
	equal(t, "collateral", first.Quote.Collateral.Int().String(), terms.Collateral.Int().String())
	w.owner("provers", "--size", "8MiB").exits(0, string(w.ProverURLs[1])+" cannot take it: the prover has room for 4 MiB",
		"can buy a good record", "1 listing where no prover answered")

	w.daemon.stop()
	withdrawn := result[struct{ Gas uint64 }](w.prover("unlist", "--json").exits(0))
	equal(t, "whether it took gas", withdrawn.Gas > 0, true)
	check(w.AddProvers(w.ctx, 4))
	equal(t, "the URL once withdrawn", *result[listingStatus](w.prover("status", "--json").exits(0)).URL, "")
}

func TestTheTestnetGainsProversWhenItIsResumed(t *testing.T) {
	testenv.Thorough(t)
	t.Parallel()
	in := &installation{tb: t, dir: t.TempDir(), prover: binDir, challenger: binDir}
	up := func(provers string) (info devnet.Info) {
		in.chain = start(t, program("testnet", "up", "--dir", in.dir, "--provers", provers))
		eventually(t, "the chain is up", func() bool { return in.chain.stdout.String() != "" || !in.chain.running() })
		check(json.Unmarshal(must(os.ReadFile(filepath.Join(in.dir, "testnet.json"))), &info))
		return info
	}
	before := up("2")
	in.chain.stop()
	after := up("3")
	equal(t, "the first URLs", fmt.Sprint(after.ProverURLs[:2]), fmt.Sprint(before.ProverURLs))
	in.owner("provers").exits(0, "3 listings where no prover answered")
	in.chain.stop()
	in.chain.exits(0, `prover" run`, `prover2" run`, `prover3" run`)
}

func TestTheReleasedContractHasNoListOfProvers(t *testing.T) {
	testenv.Thorough(t)
	eachRelease(t, func(t *testing.T, released string) {
		in := &installation{tb: t, dir: t.TempDir(), testnet: released, prover: binDir, challenger: binDir}
		in.up()
		in.chain.stop()
		in.testnet = binDir
		in.up()
		in.owner("provers").refuses("has no list of provers")
		in.operate("unlist").refuses("has no list of provers")
		in.operate("status").exits(0, "has no list of provers")
	})
}
