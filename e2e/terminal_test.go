package e2e

import (
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/creack/pty"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/vespo-oracle/oracle/internal/chain/oracle"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/testenv"
)

// onTerminal starts a command on a pseudo-terminal, whose screen counts as its standard error.
func onTerminal(tb testing.TB, cmd *exec.Cmd) (p *process, keyboard io.Writer) {
	screen, device, err := pty.Open()
	check(err)
	check(pty.Setsize(screen, &pty.Winsize{Rows: 40, Cols: 120}))
	tb.Cleanup(func() { _, _ = screen.Close(), device.Close() })
	cmd.Stdin, cmd.Stderr = device, device
	p = start(tb, cmd)
	go func() { _, _ = io.Copy(&p.stderr, screen) }()
	return p, screen
}

func (p *process) shows(text string) {
	p.tb.Helper()
	eventually(p.tb, "the screen shows "+text, func() bool { return strings.Contains(p.stderr.String(), text) })
}

func TestOnATerminalSpendingAsksAndLongWorkShowsABar(t *testing.T) {
	w := onGeth(t).serving()
	link := w.proverProxy()
	file := tempFile(t, random(1, 4<<20))
	store, keyboard := onTerminal(t, w.ownerCommand("store", file))
	store.shows("Go ahead?")
	must(io.WriteString(keyboard, "\n"))
	store.exits(2)
	equal(t, "the deal after a no", w.state(1).Status, deal.Unknown)

	store, keyboard = onTerminal(t, w.ownerCommand("store", file))
	store.shows("Go ahead?")
	must(io.WriteString(keyboard, "y\n"))
	store.exits(0, "deal 1")
	extend, _ := onTerminal(t, w.ownerCommand("extend", 1, "--yes"))
	extend.exits(0)

	link.set(func(out http.ResponseWriter, req *http.Request, pass http.Handler) {
		time.Sleep(300 * time.Millisecond)
		pass.ServeHTTP(out, req)
	})
	fetch, _ := onTerminal(t, w.ownerCommand("fetch", 1, "-o", filepath.Join(t.TempDir(), "out")))
	fetch.exits(0).shows("Fetching")
	equal(t, "progress without a terminal", w.owner("fetch", 1, "-o", os.DevNull).exits(0).stderr.String(), "")
}

func TestOthersTextStaysTextInTheTerminal(t *testing.T) {
	w := onGeth(t).serving()
	const escape = "\x1b]0;owned\a"
	file := filepath.Join(t.TempDir(), "name"+escape)
	check(os.WriteFile(file, nil, 0o600))
	w.change("store", file)
	link := w.proverProxy()
	link.set(func(out http.ResponseWriter, _ *http.Request, _ http.Handler) {
		out.WriteHeader(http.StatusTeapot)
		_, _ = io.WriteString(out, `{"format":1,"error":"no\u001b]0;owned\u0007\nway"}`)
	})
	for _, command := range []*process{w.owner("list"), w.owner("store", file)} {
		command.wait()
		if said := command.stdout.String() + command.stderr.String(); strings.Contains(said, "\x1b") || !strings.Contains(said, `\x1b]0;owned\a`) {
			t.Errorf("%s wrote %q", command, said)
		}
	}
}

func TestFlagsBeatVariablesWhichBeatTheFile(t *testing.T) {
	w := onGeth(t)
	list := func(env []string, args ...string) *process {
		cmd := program("challenger", args...)
		cmd.Env = append(os.Environ(), env...)
		return start(t, cmd)
	}
	nowhere, home := unusedAddress(), "VESPO_HOME="+w.ChallengerHome()
	list([]string{home}, "list").exits(0)
	list([]string{home, "VESPO_RPC=" + nowhere}, "list").refuses(nowhere)
	list([]string{"VESPO_HOME=/nowhere", "VESPO_RPC=" + nowhere}, "--rpc", strings.TrimPrefix(string(w.RPC), "http://")+"/", "list", "--home="+w.ChallengerHome()).exits(0)
	list([]string{"HOME=" + filepath.Dir(w.ChallengerHome())}, "--home", "~/challenger", "list", "--contract", strings.ToLower(w.Contract.Hex())).exits(0)
	list([]string{home}, "list", "--set", "timeuot=1s").refuses(`did you mean "timeout"`)

	path := filepath.Join(w.ChallengerHome(), "config.toml")
	check(os.WriteFile(path, []byte("format = 2\nnew_setting = 1\n"), 0o600))
	list([]string{home}, "list").refuses("format 2", "upgrade")
}

func TestWallets(t *testing.T) {
	w := onGeth(t)
	key := must(crypto.GenerateKey())
	address := crypto.PubkeyToAddress(key.PublicKey).Hex()
	run := func(home string, args ...string) *exec.Cmd {
		return program("prover", append(args, "--home", home, "--rpc", string(w.RPC), "--contract", w.Contract.Hex())...)
	}
	first, second, passphrase := t.TempDir(), t.TempDir(), tempFile(t, []byte("\ufeffcorrect hörse\r\n"))
	start(t, run(first, "init", "--import", tempFile(t, []byte(hexutil.Encode(crypto.FromECDSA(key))+"\r\n")), "--passphrase-file", passphrase)).exits(0, address)
	start(t, run(first, "withdraw", "--passphrase-file", tempFile(t, []byte("wrong")))).refuses("does not open")
	start(t, run(first, "withdraw", "--set", "passphrase_file=")).refuses("no terminal")
	typed, keyboard := onTerminal(t, run(first, "withdraw", "--set", "passphrase_file="))
	typed.shows("Passphrase for")
	must(io.WriteString(keyboard, "correct hörse\n"))
	typed.exits(0, "nothing")
	start(t, run(second, "init", "--import", filepath.Join(first, "wallet.json"), "--passphrase-file", passphrase)).exits(0, address)

	// The wallet pays for a deployment, on a chain where nothing is unlocked.
	deployed := result[deal.Domain](start(t, program("testnet", "deploy", "--json", "--rpc", string(w.RPC),
		"--keystore", filepath.Join(w.ProverHome(), "wallet.json"), "--passphrase-file", filepath.Join(w.ProverHome(), "passphrase"))).exits(0))
	check(oracle.CheckContract(w.ctx, w.asOwner.Node, deployed))
	start(t, program("prover", "init", "--home", t.TempDir())).exits(0, "Then set rpc")
}

func TestHelpAndCompletion(t *testing.T) {
	t.Parallel()
	manual := string(must(os.ReadFile(filepath.Join(testenv.Root(t), "docs", "cli.md"))))
	for name, command := range map[string]string{"prover": "scrub", "challenger": "store", "testnet": "up"} {
		start(t, program(name, "--version")).exits(0, name+" version")
		start(t, program(name, "--help")).exits(0, command)
		start(t, program(name, command, "--help")).exits(0, "OPTIONS")
		start(t, program(name)).refuses("name a command")
		start(t, program(name, "completion", "fish")).exits(0, command)

		script := start(t, program(name, "completion", "bash")).exits(0).stdout.String()
		complete := func(words string) []string {
			line := script + "COMP_WORDS=(" + name + " " + words + "); COMP_CWORD=$((${#COMP_WORDS[@]}-1)); _vespo_" + name + `; echo "${COMPREPLY[@]}"`
			return strings.Fields(start(t, exec.Command(testenv.Program(t, "bash"), "-c", line)).exits(0).stdout.String())
		}
		equal(t, "the completion of "+command, strings.Join(complete(command[:len(command)-1]), " "), command)
		// The manual names every command and flag that there is.
		for _, command := range complete("''") {
			for _, word := range append(complete(command+" --"), command) {
				equal(t, "whether the manual has "+name+" "+word, strings.Contains(manual, word), true)
			}
		}
	}
}
