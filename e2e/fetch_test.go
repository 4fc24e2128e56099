package e2e

import (
	"fmt"
	"maps"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"syscall"
	"testing"

	"github.com/vespo-oracle/oracle/client"
	"github.com/vespo-oracle/oracle/internal/deal"
)

type salvaged struct{ Missing []client.Gap }

func writeFolder(tb testing.TB, files map[string][]byte) string {
	dir := filepath.Join(tb.TempDir(), "folder")
	for name, data := range files {
		check(os.MkdirAll(filepath.Dir(filepath.Join(dir, name)), 0o700))
		check(os.WriteFile(filepath.Join(dir, name), data, 0o600))
	}
	return dir
}

func TestSalvageRepairAndFetchAfterTheEnd(t *testing.T) {
	w := onGeth(t).serving("--set", "offer.keep=7d")
	data, big, small := random(1, 9*block+5), random(2, 3*block), random(3, 900)
	dir := writeFolder(t, map[string][]byte{"sub/big": big, "small": small, "whole": []byte("whole"), "other": []byte("other")})
	file, folder := w.store(data, "--no-proofs").Deal, w.change("store", dir, "--fixed", "--block-size", block, "--chunk-size", block, "--no-proofs").Deal
	w.flip(data, 4*block)
	w.flip(big, block)
	w.flip(small, 0)

	out := filepath.Join(t.TempDir(), "out")
	w.owner("fetch", file, "-o", out, "--budget", 0).exits(1, "--salvage")
	precious := tempFile(t, data)
	w.owner("fetch", file, "-o", precious, "--salvage").refuses("must not replace")
	sameBytes(t, "the existing file", must(os.ReadFile(precious)), data)
	gaps := result[salvaged](w.owner("fetch", file, "-o", out, "--salvage", "--json").exits(1)).Missing
	equal(t, "the file's gaps", fmt.Sprint(gaps), "[{. 16384 4096}]")
	sameBytes(t, "the salvaged file", must(os.ReadFile(out)), slices.Concat(data[:4*block], make([]byte, block), data[5*block:]))

	into := t.TempDir()
	w.owner("fetch", folder, "-o", into, "--budget", 0).exits(1, "withholds 2 blocks", "--salvage")
	w.owner("fetch", folder, "-o", into, "--salvage").exits(1, "Missing: small", "Missing: 4096 bytes from offset 4096 of sub/big")
	want := contents(dir)
	delete(want, "/small")
	delete(want, "/sub/big")
	want["/sub/big.incomplete"] = "file of " + string(slices.Concat(big[:block], make([]byte, block), big[2*block:]))
	equal(t, "whether the salvaged folder has the rest", maps.Equal(contents(filepath.Join(into, "folder")), want), true)

	// The copies have changed since: bytes have moved, and files are renamed, grown, gone or new.
	equal(t, "blocks sent from a shifted file", w.change("repair", file, tempFile(t, slices.Concat([]byte("new start"), data))).Blocks, 1)
	changed := writeFolder(t, map[string][]byte{".moved": big, "other": []byte("changed")})
	check(syscall.Mkfifo(filepath.Join(changed, "pipe"), 0o600))
	w.owner("repair", folder, changed).exits(1, "Sent 1 block", "1 lost")
	check(os.WriteFile(filepath.Join(changed, "small"), slices.Concat(small, []byte("more")), 0o600))
	w.owner("repair", folder, changed).exits(0, "Sent 1 block", "0 lost")
	w.overwrite([]byte("VDAG"), []byte("junk"))
	check(os.WriteFile(filepath.Join(dir, "other"), []byte("changed"), 0o600))
	w.owner("repair", folder, dir).exits(0, "0 lost")
	w.passes(folder)

	w.piped(nil, "sync", file, "-").refuses("would empty", "--allow-empty")
	data = append(data, "unseen by the chain"...)
	w.piped(data, "sync", file, "-").exits(0)
	w.owner("close", file).exits(0, "delete the data after 7d", "has ended")
	check(os.RemoveAll(filepath.Join(w.ChallengerHome(), "deals")))
	w.owner("restore").exits(0)
	for _, command := range [][]any{{"fetch", file, "-o", "/dev/stdout"}, {"fetch", file, "-o", "-", "--salvage"}, {"read", file}} {
		sameBytes(t, fmt.Sprint(command), []byte(w.owner(command...).exits(0).stdout.String()), data)
	}
	equal(t, "the size after --allow-empty", result[stored](w.piped(nil, "sync", w.store(small).Deal, "-", "--allow-empty", "--json").exits(0)).Size, 0)
}

func TestAFetchGoesOnAfterACutAndResumesAfterAKill(t *testing.T) {
	w := onGeth(t).serving()
	link := w.proverProxy()
	data := random(1, 300*block)
	dir := writeFolder(t, map[string][]byte{"data": data})
	file, folder := w.store(data, "--no-proofs").Deal, w.change("store", dir, "--fixed", "--block-size", block, "--chunk-size", block, "--no-proofs").Deal
	for id, written := range map[deal.ID]string{file: "out", folder: "out/data"} {
		into, reached := t.TempDir(), make(chan struct{}, 1)
		link.set(func(out http.ResponseWriter, req *http.Request, pass http.Handler) {
			if strings.HasSuffix(req.URL.Path, rawCID(column(data, 270))) {
				reached <- struct{}{}
				<-req.Context().Done()
			}
			pass.ServeHTTP(out, req)
		})
		killed := w.owner("fetch", id, "-o", filepath.Join(into, "out"))
		<-reached
		killed.kill()
		equal(t, "files beside the target", len(must(os.ReadDir(into))), 0)

		var moved, requests atomic.Int64
		link.set(func(out http.ResponseWriter, req *http.Request, pass http.Handler) {
			if requests.Add(1)%10 == 0 {
				out = &cutReply{out, 100}
			}
			counting(&moved)(out, req, pass)
		})
		w.owner("fetch", id, "-o", filepath.Join(into, "out")).exits(0)
		sameBytes(t, "resumed", must(os.ReadFile(filepath.Join(into, written))), data)
		equal(t, fmt.Sprint("whether the ", moved.Load(), " bytes fetched again are under a third"), moved.Load() < int64(len(data)/3), true)
	}
	equal(t, "what the home still keeps", len(must(filepath.Glob(filepath.Join(w.ChallengerHome(), "deals", "*", "fetch-*", "*")))), 0)

	link.set(func(out http.ResponseWriter, req *http.Request, pass http.Handler) {
		pass.ServeHTTP(&cutReply{out, 40 * block}, req)
	})
	sameBytes(t, "read through cuts", []byte(w.owner("read", file, "--offset", 7).exits(0).stdout.String()), data[7:])
	w.owner("dispute", folder).exits(0, "Nothing is wrong")
}

// cutReply drops the connection after so many bytes.
type cutReply struct {
	http.ResponseWriter
	left int
}

func (c *cutReply) Write(p []byte) (int, error) {
	n, err := c.ResponseWriter.Write(p[:min(len(p), c.left)])
	c.left -= n
	if n < len(p) {
		_ = http.NewResponseController(c.ResponseWriter).Flush()
		hangUp()
	}
	return n, err
}

func TestAStreamThatIsCutLeavesWhatASalvageAndAFetchCanUse(t *testing.T) {
	w := onGeth(t).serving()
	const size, served = 17 << 20, 15 << 20
	link, data, out := w.proverProxy(), random(1, size), filepath.Join(t.TempDir(), "out")
	id := w.change("store", tempFile(t, data), "--no-proofs").Deal
	var streams atomic.Int64
	link.set(func(out http.ResponseWriter, req *http.Request, pass http.Handler) {
		switch {
		case streams.Load() > 1 || strings.HasSuffix(req.URL.Path, "/pieces") && streams.Add(1) > 1:
			hangUp()
		case strings.HasSuffix(req.URL.Path, "/pieces"):
			out = &cutReply{out, served}
		}
		pass.ServeHTTP(out, req)
	})
	w.owner("fetch", id, "-o", out, "--set", "timeout=2s").refuses("cannot reach")
	w.owner("fetch", id, "-o", out, "--set", "timeout=2s", "--salvage").exits(1, "Missing")
	sameBytes(t, "the salvaged start", must(os.ReadFile(out))[:served-1<<20], data[:served-1<<20])
	link.set(nil)
	sameBytes(t, "the file", w.fetch(id), data)
}
