package e2e

import (
	"bytes"
	"errors"
	"fmt"
	"math/rand/v2"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"syscall"
	"testing"

	"github.com/vespo-oracle/oracle/client"
	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/deal"
)

// sealOverhead is how many bytes of an encrypted column are not content.
const sealOverhead = 28

// sourceTree is a real one: part of the Go distribution's.
func sourceTree(tb testing.TB) (dir string, size int) {
	dir = filepath.Join(tb.TempDir(), "src")
	root := strings.TrimSpace(string(must(exec.Command("go", "env", "GOROOT").Output())))
	for _, part := range []string{"net", "go", "encoding"} {
		check(os.CopyFS(filepath.Join(dir, part), os.DirFS(filepath.Join(root, "src", part))))
	}
	for _, content := range contents(dir) {
		size += len(strings.TrimPrefix(content, "file of "))
	}
	return dir, size
}

func bothWays(t *testing.T, test func(w *world, encrypt string)) {
	for _, flag := range []string{"--encrypt=false", "--encrypt"} {
		t.Run(flag, func(t *testing.T) { test(onGeth(t).serving(), flag) })
	}
}

// moves returns the bytes that a command sends to the prover and gets from it, together.
func (w *world) moves(link *proxy, args ...any) (int, *process) {
	var moved atomic.Int64
	link.set(counting(&moved))
	defer link.set(nil)
	p := w.owner(args...).exits(0)
	return int(moved.Load()), p
}

func atMost(tb testing.TB, what string, got, limit int) {
	tb.Helper()
	tb.Logf("%s: %d", what, got)
	if got > limit {
		tb.Errorf("%s: %d is over %d", what, got, limit)
	}
}

func TestASourceTreeIsCheapToKeepAndToChange(t *testing.T) {
	t.Parallel()
	bothWays(t, func(w *world, encrypt string) {
		t, link := w.tb, w.proverProxy()
		dir, size := sourceTree(t)
		id := w.change("store", dir, encrypt, "--hidden").Deal
		atMost(t, fmt.Sprintf("the capacity for %d bytes", size), int(w.state(id).Terms.Capacity), size*11/10)

		server := filepath.Join(dir, "net/http/server.go")
		check(os.WriteFile(server, append([]byte("// A new first line.\n"), must(os.ReadFile(server))...), 0))
		check(os.WriteFile(filepath.Join(dir, "go/ast/new.go"), []byte("package ast"), 0o644))
		check(os.Rename(filepath.Join(dir, "encoding/hex/hex.go"), filepath.Join(dir, "encoding/csv/hex.go")))
		check(os.Remove(filepath.Join(dir, "net/url/url.go")))
		moved, p := w.moves(link, "sync", "src", dir, "--json")
		atMost(t, "the bytes of four changes", moved, 2<<20)
		equal(t, "their gas", result[stored](p).Gas, 0)
		moved, p = w.moves(link, "sync", "src", dir, "--json")
		atMost(t, "the bytes of no change", moved, 8<<10)
		equal(t, "its blocks", result[stored](p).Blocks, 0)

		moved, p = w.moves(link, "fetch", "src", "--path", "net/http/server.go", "-o", "-")
		sameBytes(t, "one file", []byte(p.stdout.String()), must(os.ReadFile(server)))
		atMost(t, "the bytes of fetching it", moved, size/16)
		moved, p = w.moves(link, "ls", "src", "encoding/csv")
		p.exits(0, "hex.go", "reader.go")
		atMost(t, "the bytes of a listing", moved, size/16)
		w.owner("ls", "src", "net/url/url.go").refuses("does not exist")
		w.fetchesFolder(id, contents(dir))
	})
}

func TestWhatAFolderLeavesOut(t *testing.T) {
	w := onGeth(t).serving()
	dir := writeFolder(t, map[string][]byte{"keep": {1}, "run.sh": {2}, "a.log": {3}, "build/x": {4}, ".vespoignore": []byte("build/\r\n")})
	check(os.Chmod(filepath.Join(dir, "run.sh"), 0o755))
	check(syscall.Mkfifo(filepath.Join(dir, "pipe"), 0o600))
	w.owner("store", dir).exits(2, "pipe", "--keep-going")
	p := w.owner("store", dir, "--name", "d", "--exclude", "*.log", "--keep-going", "--json").exits(3, `"skipped"`, "run.sh", "--preserve")
	names := func() (all []string) {
		for _, e := range result[struct{ Entries []struct{ Name string } }](w.owner("ls", "d", "--json").exits(0)).Entries {
			all = append(all, e.Name)
		}
		return all
	}
	equal(t, "the names", fmt.Sprint(names()), "[keep run.sh]")

	equal(t, "the CID with the remembered patterns", result[stored](w.owner("sync", "d", dir, "--keep-going", "--json").exits(3)).CID, result[stored](p).CID)
	check(errors.Join(os.Remove(filepath.Join(dir, "pipe")), os.Remove(filepath.Join(dir, "keep"))))
	w.change("sync", "d", dir, "--exclude", "", "--preserve")
	equal(t, "the names without patterns", fmt.Sprint(names()), "[a.log run.sh]")
	w.owner("ls", "d", "run.sh").exits(0, "0755")
	unmounted := t.TempDir()
	w.owner("sync", "d", unmounted).exits(2, "would empty", "--allow-empty")
	check(os.MkdirAll(filepath.Join(unmounted, "disks", "photos"), 0o755))
	w.owner("sync", "d", unmounted).exits(2, "would empty", "--allow-empty")
	w.owner("append", "d", tempFile(t, nil)).refuses("holds a folder")

	fixed := w.change("store", dir, "--fixed").Deal
	w.owner("sync", fixed, dir).refuses("cannot change", "store the folder again")
	w.owner("ls", fixed).exits(0, "run.sh")
}

func TestAFolderIsSyncedFromACARFileOrACID(t *testing.T) {
	t.Parallel()
	bothWays(t, func(w *world, encrypt string) {
		t, one, other := w.tb, sampleFolder(w.tb), writeFolder(w.tb, map[string][]byte{"other": random(5, 70_000)})
		car := filepath.Join(t.TempDir(), "one.car")
		w.owner("fetch", w.change("store", one, "--hidden", "--no-proofs").Deal, "--car", "-o", car).exits(0)
		source := w.change("store", other, "--no-proofs")
		id := result[stored](w.owner("store", other, encrypt, "--no-proofs", "--json").exits(0)).Deal
		w.change("sync", id, "--car", car)
		w.fetchesFolder(id, contents(one))
		w.change("sync", id, "--cid", source.CID, "--from", string(w.ProverURL))
		w.fetchesFolder(id, contents(other))
	})
}

// spoil damages a deal's column on the prover's disk.
func (w *world) spoil(id deal.ID, index int) {
	state := w.state(id)
	_, body := w.get(fmt.Sprintf("/v1/deals/%s/versions/%d/pieces?first=%d&end=%d", state.Hash, w.held(id).Version.Sequence, index*4, index*4+4))
	data := []byte(body)[len(body)-block:]
	w.overwrite(data, random(99, block))
}

func TestADamagedFolder(t *testing.T) {
	t.Parallel()
	bothWays(t, func(w *world, encrypt string) {
		t, files := w.tb, map[string][]byte{"a": random(1, 20*block), "z": random(2, 20*block)}
		dir := writeFolder(t, files)
		id := w.change("store", dir, encrypt, "--block-size", block, "--chunk-size", block, "--no-proofs").Deal
		w.spoil(id, 10)
		out := filepath.Join(t.TempDir(), "out")
		w.owner("fetch", id, "-o", out, "--salvage").exits(1, "Missing", " of a")
		sameBytes(t, "the whole file", must(os.ReadFile(filepath.Join(out, "z"))), files["z"])
		sameBytes(t, "that file alone", w.fetch(id, "--path", "z"), files["z"])

		// With the first block goes the header, and a restored home has no copy of that.
		w.spoil(id, 0)
		loseHome(w.ChallengerHome())
		w.restore(string(w.RPC)).exits(0)
		w.owner("repair", id, dir).exits(0, "reports 0 lost")
		w.fetchesFolder(id, contents(dir))

		w.spoil(id, 10)
		check(os.WriteFile(filepath.Join(dir, "a"), random(3, 20*block), 0))
		w.owner("repair", id, dir).exits(2, "--resend")
		w.change("sync", id, dir, "--resend")
		w.change("rekey", id)
		w.fetchesFolder(id, contents(dir))
		w.passes(id)
	})
}

func TestAnEncryptedFileWorksAsAPlainOneDoes(t *testing.T) {
	const payload = block - sealOverhead
	w := onGeth(t).serving()
	w.configureOwner(config.Overrides{"encrypt": "true"})
	link, data := w.proverProxy(), random(1, 3*payload)
	id := w.store(data, "--capacity", "1MiB").Deal
	owner, rng := w.client().Deal(client.DealID(id)), rand.New(rand.NewPCG(1, 1))
	edge := func(most int) int { return min(most, max(0, rng.IntN(6)*payload+rng.IntN(3)-1)) }
	for step := range 24 {
		var changed client.Stored
		piece := random(step, edge(1<<20))
		switch step % 3 {
		case 0:
			changed, data = must(owner.Append(w.ctx, bytes.NewReader(piece))), append(data, piece...)
		case 1:
			at := edge(len(data))
			changed, data = must(owner.Write(w.ctx, uint64(at), bytes.NewReader(piece))), slices.Concat(data[:at], piece, data[min(len(data), at+len(piece)):])
		case 2:
			data = data[:edge(len(data))]
			changed = must(owner.Sync(w.ctx, bytes.NewReader(data)))
			atMost(t, "the blocks of a cut", int(changed.Blocks), 1)
		}
		equal(t, "the size", int(changed.Size), len(data))
		var whole, part bytes.Buffer
		must(owner.Fetch(w.ctx, &whole, client.FetchOptions{}))
		sameBytes(t, "the file", whole.Bytes(), data)
		from := edge(len(data))
		length := edge(len(data) - from)
		check(owner.Read(w.ctx, &part, uint64(from), int64(length)))
		sameBytes(t, "a range", part.Bytes(), data[from:from+length])
	}
	data = random(2, 9*payload+5)
	w.change("sync", id, tempFile(t, data))
	equal(t, "whether the prover has plain text", w.holds(data[:64]), false)
	w.change("rekey", id)
	w.owner("prove", id).exits(0)

	// A home that gets no sealed state must still not deliver ciphertext.
	loseHome(w.ChallengerHome())
	link.set(func(out http.ResponseWriter, req *http.Request, pass http.Handler) {
		if strings.HasSuffix(req.URL.Path, "/version") {
			http.Error(out, "no", http.StatusTeapot)
		} else {
			pass.ServeHTTP(out, req)
		}
	})
	w.restore(string(w.RPC)).exits(2)
	sameBytes(t, "the file without its label", w.fetch(id), data)
	link.set(nil)
	w.restore(string(w.RPC)).exits(0, "data.bin")
	w.passes(id)

	plain := w.store(data, "--encrypt=false", "--no-proofs", "--prover", link.URL)
	equal(t, "the CID when the setting is overruled", plain.CID, freshCID(data))
}

func TestALostBlockOfAnEncryptedFile(t *testing.T) {
	w := onGeth(t).serving()
	link, data := w.proverProxy(), random(1, 5*block)
	id := w.store(data, "--encrypt", "--no-proofs").Deal
	w.spoil(id, 3)
	out := filepath.Join(t.TempDir(), "out")
	w.owner("fetch", id, "--salvage", "-o", out).exits(1, fmt.Sprint("from offset ", 3*(block-sealOverhead)))
	sameBytes(t, "what comes after the gap", must(os.ReadFile(out))[4*block:], data[4*block:])
	w.owner("repair", id, tempFile(t, data)).exits(0, "Sent 1 block")

	link.set(func(out http.ResponseWriter, req *http.Request, pass http.Handler) { // it serves its answers alone
		if strings.Contains(req.URL.Path, "/pieces") || w.state(id).Challenge.Number == 0 && strings.HasPrefix(req.URL.Path, "/ipfs/") {
			http.NotFound(out, req)
		} else {
			pass.ServeHTTP(out, req)
		}
	})
	w.owner("fetch", id, "-o", out).exits(0, "came from audits")
	sameBytes(t, "the file", must(os.ReadFile(out)), data)
}

func TestNames(t *testing.T) {
	w := onGeth(t).serving()
	data := random(1, 3*block)
	first := w.store(data, "--no-proofs")
	w.owner("store", tempFile(t, data), "--block-size", block, "--no-proofs").exits(0, "already holds "+first.CID, "named data.bin-2")
	w.owner("store", tempFile(t, nil), "--name", "data.bin").refuses("deal 1 has the name")
	w.owner("rename", "data.bin-2", "12").refuses("add a letter")
	w.owner("rename", "data.bin-2", "tax papers").exits(0)
	w.owner("audit", "data.bin-2").refuses("not a deal's number or name")
	loseHome(w.ChallengerHome())
	w.restore(string(w.RPC)).exits(0, "data.bin", "tax papers")
	equal(t, "the deal of the name", result[audited](w.owner("audit", "tax papers", "--json").exits(0)).Deal, 2)
	w.owner("check", "tax papers").exits(1, "deal 2")
}
