package e2e

import (
	"bytes"
	"crypto/sha3"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/accounts/keystore"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/testenv"
)

const auditGasLimit = 160_000

func TestDemo(t *testing.T) {
	t.Parallel()
	whole := []string{"pass", "fail", "pass"}
	for _, c := range []struct {
		name     string
		args     []string
		size     int
		verdicts []string
	}{
		{"generated", nil, 64 << 20, whole},
		{"one byte", []string{tempFile(t, []byte{7})}, 1, whole},
		{"equal blocks", []string{tempFile(t, make([]byte, 2<<20))}, 2 << 20, whole},
		{"empty", []string{tempFile(t, nil)}, 0, whole[:1]},
	} {
		t.Run(c.name, func(t *testing.T) {
			cmd, scratch := program("testnet", append([]string{"demo", "--json"}, c.args...)...), t.TempDir()
			cmd.Env = append(os.Environ(), "TMPDIR="+scratch)
			story := result[struct {
				Size     int
				Verdicts []string
			}](start(t, cmd).exits(0, "PASS", "CID baf"))
			if story.Size != c.size || !slices.Equal(story.Verdicts, c.verdicts) {
				t.Errorf("got %+v, want %d bytes and %v", story, c.size, c.verdicts)
			}
			equal(t, "files left behind", len(must(os.ReadDir(scratch))), 0)
		})
	}
	start(t, program("testnet", "demo", "no such file")).refuses("no such file")
}

// TestTheThreeProgramsTogether uses nothing but the programs, from testnet up on.
func TestTheThreeProgramsTogether(t *testing.T) {
	t.Parallel()
	for _, name := range []string{"geth", "anvil"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			dir := filepath.Join(t.TempDir(), "a test net")
			args := []string{"up", "--dir", dir, "--json"}
			if name == "anvil" {
				args = append(args, "--rpc", string(startAnvil(t)))
			}
			up := func() *process {
				p := start(t, program("testnet", args...))
				eventually(t, "the chain is up", func() bool { return p.stdout.String() != "" || !p.running() })
				return p
			}
			run := func(home string, args ...string) *process {
				return start(t, program(home, append(args, "--home", filepath.Join(dir, home))...))
			}
			chain := up()
			info := string(must(os.ReadFile(filepath.Join(dir, "testnet.json"))))
			for _, field := range []string{`"rpc": "http://127.0.0.1:`, `"contract": "0x`, `"chain_id": `, `"prover_url": "http://127.0.0.1:`} {
				if !strings.Contains(info, field) {
					t.Fatalf("testnet.json lacks %s:\n%s", field, info)
				}
			}
			start(t, program("testnet", args...)).refuses("in use")
			daemon := run("prover", "run")
			daemon.logs("the prover is running")

			data := random(1, 700_000)
			run("challenger", "store", tempFile(t, data)).exits(0, "deal 1", "readable by anyone who has its CID", "30s to answer")
			audit := result[audited](run("challenger", "--json", "audit", "1").exits(0))
			if audit.Deal != 1 || audit.Challenge != 1 || audit.Verdict != "pass" || audit.Gas < 3*21_000 || audit.Gas > auditGasLimit {
				t.Errorf("the audit gave %+v", audit)
			}
			run("prover", "status").exits(0, "running at", "passing")

			// Both come back from a crash with the deal whole.
			daemon.kill()
			chain.kill()
			check(os.Remove(filepath.Join(dir, "testnet.json"))) // as a script does that waits for it
			up()
			equal(t, "testnet.json", string(must(os.ReadFile(filepath.Join(dir, "testnet.json")))), info)
			run("prover", "status").exits(0, "not running", "passing")
			run("prover", "run").logs("the prover is running")
			run("challenger", "audit", "1").exits(0, "PASS", "challenge 2")
			sameBytes(t, "fetched", []byte(run("challenger", "fetch", "1", "-o", "-").exits(0).stdout.String()), data)
			run("challenger", "list").exits(0, "data.bin", "passing", "2/0/0")
			run("challenger", "history", "1").exits(0, "opened with", "accepted", "challenge 2 verdict: pass")
		})
	}
}

func TestEverySizeStoresPassesAndComesBack(t *testing.T) {
	w := onGeth(t).serving()
	const full = 256 << 10
	inputs := [][]byte{make([]byte, 3*full+5), bytes.Repeat([]byte{0xff}, 3*full+5)}
	for _, size := range []int{0, 1, 31, full - 1, full, full + 1} {
		inputs = append(inputs, random(size, size))
	}
	for i, data := range inputs {
		command := w.owner
		source := tempFile(t, data)
		if i%2 == 0 {
			command, source = func(args ...any) *process { return w.piped(data, args...) }, "-"
		}
		s := result[stored](command("store", source, "--json").exits(0))
		equal(t, "size", s.Size, len(data))
		if gas := w.passes(s.Deal).Gas; gas > auditGasLimit {
			t.Errorf("auditing %d bytes took %d gas", len(data), gas)
		}
		sameBytes(t, "fetched", w.fetch(s.Deal), data)
	}
	largest := w.change("store", tempFile(t, inputs[1]), "--block-size", "1MiB")
	w.passes(largest.Deal)
}

func TestCIDsAreKubos(t *testing.T) {
	lines := strings.Split(strings.TrimSpace(string(must(os.ReadFile(testenv.Vector(t, "kubo-cids.tsv"))))), "\n")
	w := onGeth(t).serving()
	for _, line := range lines[1:] {
		var (
			size, blockSize int
			want            string
		)
		must(fmt.Sscan(line, &size, &blockSize, &want))
		s := w.change("store", tempFile(t, sha3.SumSHAKE128([]byte("vespo"), size)), "--block-size", blockSize)
		equal(t, line, s.CID, want)
	}
}

func TestSecretsAreSmallPrivateAndStoredBeforeAcceptance(t *testing.T) {
	w := onGeth(t).serving()
	store := w.owner("store", tempFile(t, random(1, 100*block)))
	eventually(t, "the deal is accepted", func() bool { return w.state(1).Status == deal.Active })
	secrets := must(filepath.Glob(filepath.Join(w.ChallengerHome(), "deals", "*", "*.secret")))
	equal(t, "files of secrets", len(secrets), 1)
	store.exits(0)
	if info := must(os.Stat(secrets[0])); info.Size() >= 1000 || info.Mode() != 0o600 {
		t.Errorf("the secrets have %d bytes and mode %v", info.Size(), info.Mode())
	}
	// The last bytes are secret scalars, which the prover may have only sealed.
	secret := must(os.ReadFile(secrets[0]))
	if tail := secret[len(secret)-96:][:32]; w.holds(tail) || bytes.Contains(must(os.ReadFile(filepath.Join(w.ProverHome(), "index.db"))), tail) {
		t.Error("the prover has a secret in the clear")
	}
	passphrase := strings.TrimSpace(string(must(os.ReadFile(filepath.Join(w.ChallengerHome(), "passphrase")))))
	key := must(keystore.DecryptKey(must(os.ReadFile(filepath.Join(w.ChallengerHome(), "wallet.json"))), passphrase))
	equal(t, "the keystore's account", key.Address, w.Challenger)
}

func TestDamageFailsTheAudit(t *testing.T) {
	w := onGeth(t).serving("--set", "parity_answers=0")
	const size = 5*block + 100
	// The first byte, a cell's last, a block's last, and the file's last.
	for i, offset := range []int{0, 30, 2*block - 1, size - 1} {
		data := random(i, size)
		id := w.store(data).Deal
		w.flip(data, offset)
		w.fails(id, "wrong-data")
		w.daemon.logs("could not be healed", fmt.Sprintf("deal=%d block=%d", id, offset/block))
	}

	data := random(10, size)
	id := w.store(data).Deal
	w.overwrite(data[block:3*block], slices.Concat(column(data, 2), column(data, 1)))
	w.fails(id, "wrong-data")

	data = random(11, size)
	id = w.store(data).Deal
	pack, offset := w.find(column(data, 5))
	check(os.Truncate(pack, offset))
	w.fails(id, "wrong-data")
	w.daemon.logs("a block is lost; answering without it", fmt.Sprintf("deal=%d block=5 cid=bafk", id))
	w.fails(id, "wrong-data") // ordinary damage retires no key
}

func TestOwnTroubleIsOneLineAndStrandsNothing(t *testing.T) {
	w := onGeth(t).serving()
	file := tempFile(t, random(1, 3*block))
	id := w.store(random(2, block)).Deal
	balance := must(w.asOwner.Balance(w.ctx, w.Challenger))

	w.owner("audit", id, "--rpc", unusedAddress()+"/key-123").refuses("cannot reach the chain", "check rpc")
	if p := w.owner("list", "--rpc", unusedAddress()+"/key-123").exits(2); strings.Contains(p.stderr.String(), "key-123") {
		t.Error("the error shows the URL's path, which may be an API key")
	}
	w.owner("audit", id, "--rpc", string(w.ProverURL)).refuses("cannot reach the chain")
	w.owner("audit", id, "--chain-id", 5).refuses("serves chain 1337", "chain_id is 5")
	w.owner("store", file, "--contract", w.Prover).refuses("no Oracle contract")
	w.prover("run", "--contract", w.Prover.Hex()).refuses("in use")
	w.owner("store", file, "--prover", unusedAddress()).refuses("cannot reach the prover")
	w.owner("store", file, "--prover", string(w.RPC)).refuses("check the URL")
	w.owner("store", file+".missing").refuses("no such file")
	w.owner("store", file, "--block-size", "256KB").refuses("power of two")
	w.owner("store", file, "--duration", "30").refuses("no unit")
	w.owner("store", file, "--duration", "50y").refuses("shorter --duration")
	w.owner("store", file, "--capacity", "100PiB").refuses("room for")
	w.owner("store", file, "--spend-limit", "1wei").refuses("spend_limit")
	for _, command := range []string{"audit", "history", "dispute", "close", "rekey"} {
		w.owner(command, 99).refuses("no deal 99")
	}
	w.owner("audit", "one").refuses("not a deal's number")
	w.owner("audit").refuses("audit DEAL")
	w.owner("audti", 1).refuses("did you mean audit")
	w.owner("store", file, "--blocksize", 1).refuses("did you mean --block-size")
	w.owner("fetch", id, "-o", filepath.Join(file, "under a file")).refuses("cannot write")

	poor := filepath.Join(t.TempDir(), "poor")
	start(t, program("challenger", "--home", poor, "list")).refuses("init")
	start(t, program("challenger", "--home", poor, "init", "--rpc", string(w.RPC), "--contract", w.Contract.Hex(), "--prover", string(w.ProverURL))).exits(0)
	start(t, program("challenger", "--home", poor, "store", file)).refuses("not enough funds", "send it more")
	start(t, program("challenger", "--home", poor, "audit", "1")).refuses("not to this wallet")
	start(t, program("challenger", "--home", poor, "init")).refuses("a home already")

	equal(t, "balance", must(w.asOwner.Balance(w.ctx, w.Challenger)).Int().String(), balance.Int().String())
	equal(t, "a second deal", w.state(2).Status, deal.Unknown)
	equal(t, "challenges", w.state(id).Challenge.Number, 0)

	w.daemon.stop()
	w.prover("run", "--rpc", unusedAddress()).refuses("cannot reach the chain")
	w.prover("run", "--chain-id", "5").refuses("chain_id is 5")
	w.prover("run", "--contract", must(w.Chain.Deploy(w.ctx)).ContractAddress.Hex()).refuses("has deals with the contract")
}

func TestARefusedUploadGetsTheRentBack(t *testing.T) {
	w := onGeth(t).serving()
	w.proverProxy().set(func(out http.ResponseWriter, req *http.Request, pass http.Handler) {
		if req.Method == http.MethodPut {
			http.Error(out, `{"format":1,"error":"it has changed its mind"}`, http.StatusUnprocessableEntity)
		} else {
			pass.ServeHTTP(out, req)
		}
	})
	w.owner("store", tempFile(t, random(1, 100*block))).exits(2, "changed its mind", "cancelled")
	equal(t, "end", w.state(1).EndReason, deal.Cancelled)
	equal(t, "wei left in the contract", must(w.eth.BalanceAt(w.ctx, w.Contract, nil)).String(), "0")
}
