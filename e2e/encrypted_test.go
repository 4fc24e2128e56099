package e2e

import (
	"bytes"
	"encoding/base64"
	"encoding/hex"
	"fmt"
	"io"
	"maps"
	"math/big"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/testenv/peers"
	"github.com/vespo-oracle/oracle/storage/dag"
)

// shows reports whether some bytes have a text: as it is, in hexadecimal, or in base64 at any alignment.
func shows(in, text string) bool {
	forms := []string{text, hex.EncodeToString([]byte(text))}
	for skip := range 3 {
		forms = append(forms, base64.StdEncoding.EncodeToString([]byte(text[skip:][:(len(text)-skip)/3*3])))
	}
	return slices.ContainsFunc(forms, func(form string) bool { return strings.Contains(in, form) })
}

// recording keeps all that passes in either direction, under another rule.
func recording(tape io.Writer, inner rule) rule {
	return func(w http.ResponseWriter, req *http.Request, pass http.Handler) {
		body, _ := io.ReadAll(req.Body)
		req.Body = io.NopCloser(bytes.NewReader(body))
		reply := httptest.NewRecorder()
		inner(reply, req, pass)
		fmt.Fprintf(tape, "%s %v %s %v %s", req.URL, req.Header, body, reply.Header(), reply.Body)
		maps.Copy(w.Header(), reply.Header())
		w.WriteHeader(reply.Code)
		_, _ = w.Write(reply.Body.Bytes())
	}
}

func asksForData(req *http.Request) bool {
	return strings.HasSuffix(req.URL.Path, "/pieces") || strings.HasPrefix(req.URL.Path, "/ipfs/")
}

// replacing serves other bytes in place of a block's.
func replacing(pairs ...[]byte) rule {
	return alter(asksForData, func(body []byte) {
		served := bytes.Clone(body)
		for pair := range slices.Chunk(pairs, 2) {
			if at := bytes.Index(served, pair[0][:block/2]); at >= 0 {
				copy(body[at:], pair[1])
			}
		}
	})
}

// leaves returns the blocks of a file deal as the prover has them.
func (w *world) leaves(id deal.ID) (leaves [][]byte) {
	car := w.fetch(id, "--car")
	source := must(dag.ReadCAR(w.ctx, bytes.NewReader(car), int64(len(car))))
	defer source.Close()
	check(dag.Walk(w.ctx, source, source.Root, func(b blocks.Block) error {
		if b.Cid().Type() == cid.Raw {
			leaves = append(leaves, b.RawData())
		}
		return nil
	}))
	return leaves
}

// chainData returns the input and the logs of every transaction.
func (w *world) chainData() string {
	var all []byte
	for number := range must(w.eth.BlockNumber(w.ctx)) + 1 {
		for _, tx := range must(w.eth.BlockByNumber(w.ctx, new(big.Int).SetUint64(number))).Transactions() {
			all = append(all, tx.Data()...)
			for _, log := range must(w.eth.TransactionReceipt(w.ctx, tx.Hash())).Logs {
				all = append(all, log.Data...)
			}
		}
	}
	return string(all)
}

func TestNothingOfAnEncryptedDealShows(t *testing.T) {
	const hidden, public = "private-marker", "a-public-marker"
	text := func(marker string, seed int) (data []byte) {
		for i := range 1000 {
			data = fmt.Appendf(data, "%s %d %d\n", marker, seed, i)
		}
		return data
	}
	w := onGeth(t).serving()
	link, tape := w.proverProxy(), new(output)
	link.set(recording(tape, replacing()))

	dir := writeFolder(t, map[string][]byte{hidden + "-dir/" + hidden + ".txt": text(hidden, 1), "other": text(hidden, 2)})
	check(os.Symlink(hidden+"-target", filepath.Join(dir, "link")))
	file := w.change("store", filepath.Join(dir, hidden+"-dir", hidden+".txt"), "--encrypt", "--block-size", block)
	folder := w.change("store", dir, "--encrypt", "--block-size", block, "--name", hidden+"-folder", "--exclude", hidden+"-pattern")
	control := w.store(text(public, 3)) // which shows that the search would find plain text in each place

	w.change("write", file.Deal, "--offset", 5000, tempFile(t, text(hidden, 4)))
	w.change("append", file.Deal, tempFile(t, []byte(hidden)))
	check(os.WriteFile(filepath.Join(dir, hidden+"-new"), text(hidden, 5), 0o600))
	w.change("sync", folder.Deal, dir)
	for _, id := range []deal.ID{file.Deal, folder.Deal} {
		w.owner("rename", id, fmt.Sprint(hidden, "-", id)).exits(0)
		w.passes(id)
		w.owner("prove", id).exits(0)
	}
	w.owner("ls", folder.Deal).exits(0, hidden+"-new")
	w.fetchesFolder(folder.Deal, contents(dir))
	for _, id := range []deal.ID{file.Deal, folder.Deal, control.Deal} {
		link.set(recording(tape, replacing(w.leaves(id)[1], make([]byte, block/2))))
		w.owner("dispute", id, "--demands", 1).wait()
		equal(t, "the demand", w.state(id).Demand.Status, deal.Answered)
		link.set(recording(tape, replacing()))
	}

	w.daemon.stop()
	home := w.daemon.stderr.String()
	check(filepath.Walk(w.ProverHome(), func(path string, info os.FileInfo, err error) error {
		home += path
		if err == nil && info.Mode().IsRegular() {
			home += string(must(os.ReadFile(path)))
		}
		return err
	}))
	for place, data := range map[string]string{"the prover's home and log": home, "the wire": tape.String(), "the chain": w.chainData()} {
		equal(t, place+" has the plain deal", shows(data, public), true)
		equal(t, place+" has an encrypted deal", shows(data, hidden), false)
	}
}

// stranger runs decrypt with a key on standard input, and with no home.
func (w *world) stranger(key string, args ...string) *process {
	cmd, empty := program("challenger", append([]string{"decrypt"}, args...)...), w.tb.TempDir()
	cmd.Env, cmd.Stdin = []string{"HOME=" + empty, "TMPDIR=" + empty}, strings.NewReader(key)
	if !slices.Contains(args, "--key-file") {
		cmd.Env = append(cmd.Env, "VESPO_READ_KEY="+key)
	}
	p := start(w.tb, cmd)
	p.wait()
	equal(w.tb, "what decrypt leaves in HOME and TMPDIR", len(must(os.ReadDir(empty))), 0)
	return p
}

func (w *world) readKey(s stored) string {
	k := result[struct {
		Deal     deal.ID
		CID, Key string
	}](w.owner("key", s.Deal, "--json").exits(0))
	equal(w.tb, "the key's deal", fmt.Sprint(k.Deal, k.CID), fmt.Sprint(s.Deal, s.CID))
	return k.Key
}

func TestAReadKeyOpensOneDealFromAnywhere(t *testing.T) {
	w, dir, data := onGeth(t).serving(), sampleFolder(t), random(1, 800_000)
	then := time.Unix(1_600_000_000, 0)
	check(os.Chmod(filepath.Join(dir, "big.bin"), 0o700))
	check(os.Chtimes(filepath.Join(dir, "big.bin"), then, then))
	file, folder := w.store(data, "--encrypt"), w.change("store", dir, "--encrypt", "--hidden")
	fileKey, folderKey, prover := w.readKey(file), w.readKey(folder), string(w.ProverURL)

	keyFile := filepath.Join(t.TempDir(), "key")
	equal(t, "whether -o shows the key", strings.Contains(w.owner("key", file.Deal, "-o", keyFile).exits(0, file.CID).stdout.String(), fileKey), false)
	w.owner("key", folder.Deal, "-o", keyFile).refuses("exists")
	equal(t, "the key's mode", must(os.Stat(keyFile)).Mode(), 0o600)
	equal(t, "the printed key", w.owner("key", file.Deal).exits(0).stdout.String(), string(must(os.ReadFile(keyFile))))
	w.owner("key", w.store(data[:9]).Deal).refuses("not encrypted")

	opensFolder := func(source ...string) {
		out := filepath.Join(t.TempDir(), "out")
		w.stranger(folderKey, append(source, "--cid", folder.CID, "--key-file", "-", "-o", out)...).exits(0, "Wrote "+out)
		equal(t, "whether the folder is the same", maps.Equal(contents(out), contents(dir)), true)
		w.stranger(folderKey, append(source, "--cid", folder.CID, "--path", "big.bin", "-o", out+".bin")...).exits(0)
		for _, path := range []string{filepath.Join(out, "big.bin"), out + ".bin"} {
			info := must(os.Stat(path))
			equal(t, "the mode and time of "+path, fmt.Sprint(info.Mode(), info.ModTime().Unix()), fmt.Sprint("-rwx------ ", then.Unix()))
		}
	}
	opensFolder("--from", prover)
	equal(t, "a path", w.stranger(folderKey, "--cid", prover+"/ipfs/"+folder.CID, "--path", "nested/copy.txt", "-o", "-").exits(0).stdout.String(), "hello")
	sameBytes(t, "the file", []byte(w.stranger("", "--cid", file.CID, "--from", prover, "--key-file", keyFile, "-o", "-").exits(0).stdout.String()), data)
	sameBytes(t, "from a CAR", []byte(w.stranger(fileKey, "--car", tempFile(t, w.fetch(file.Deal, "--car")), "-o", "-").exits(0).stdout.String()), data)

	w.stranger(folderKey, "--cid", file.CID, "--from", prover, "-o", "-").refuses("another deal")
	w.stranger("", "--cid", file.CID, "--from", prover, "-o", "-").refuses("--key-file")
	w.stranger(fileKey, "--cid", file.CID, "-o", "-").refuses("--from or --car")
	typed := w.stranger("", "--cid", file.CID, "--from", prover, "--key-file", fileKey, "-o", "-")
	typed.refuses("arguments")
	equal(t, "whether the error has the key", strings.Contains(typed.stderr.String(), fileKey), false)

	kubo := peers.StartKubo(t)
	kubo.Run("swarm", "connect", w.multiaddr())
	kubo.Run("pin", "add", folder.CID)
	w.daemon.stop()
	opensFolder("--from", kubo.GatewayURL)
	opensFolder("--from", kubo.Multiaddr)
}

func TestTamperedCiphertextIsRefused(t *testing.T) {
	w := onGeth(t).serving()
	link, data := w.proverProxy(), random(1, 5*block)
	s := w.store(data, "--encrypt")
	var before sync.Map // whole replies, with the older version's own Merkle paths
	link.set(func(w http.ResponseWriter, req *http.Request, pass http.Handler) {
		alter(asksForData, func(body []byte) { before.Store(req.URL.RawQuery, body) })(w, req, pass)
	})
	older := w.leaves(s.Deal)
	w.owner("read", s.Deal).exits(0)
	link.set(nil)
	data[block+9]++
	s = w.change("write", s.Deal, "--offset", block+9, tempFile(t, data[block+9:][:1]))
	now, key := w.leaves(s.Deal), w.readKey(s)
	replay := func(w http.ResponseWriter, req *http.Request, pass http.Handler) {
		if old, ok := before.Load(req.URL.RawQuery); ok {
			_, _ = w.Write(old.([]byte))
		} else {
			replacing(now[1], older[1])(w, req, pass)
		}
	}
	for name, tamper := range map[string]rule{
		"swapped": replacing(now[1], now[2], now[2], now[1]), "repeated": replacing(now[1], now[0]),
		"cut":   replacing(now[1], slices.Concat(now[1][:block/2], make([]byte, block/2))),
		"older": replacing(now[1], older[1]), "an older version": replay,
	} {
		link.set(tamper)
		out := t.TempDir()
		w.owner("fetch", s.Deal, "-o", out, "--budget", 0).exits(1)
		read := w.owner("read", s.Deal).exits(1, "Merkle root").stdout.String()
		equal(t, name+": read stops before the block", len(read) < block && bytes.HasPrefix(data, []byte(read)), true)
		w.stranger(key, "--cid", s.CID, "--from", link.URL, "-o", out).refuses("match")
		equal(t, name+": files in the output", len(must(os.ReadDir(out))), 0)
	}
	link.set(replacing(now[1], older[1]))
	sameBytes(t, "a fetch that gets the block from an audit", w.fetch(s.Deal), data)
}

func TestAProverCannotPassOffCiphertextToARestoredHome(t *testing.T) {
	w := onGeth(t).serving()
	link, data := w.proverProxy(), random(1, 5*block)
	id := w.store(data, "--encrypt").Deal
	withhold := func(parts ...string) {
		link.set(func(out http.ResponseWriter, req *http.Request, pass http.Handler) {
			if slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(req.URL.Path+"$", part) }) {
				out.WriteHeader(http.StatusForbidden)
				fmt.Fprint(out, `{"format":1,"error":"no"}`)
				return
			}
			pass.ServeHTTP(out, req)
		})
	}
	withhold("/version$", "/pieces", "/ipfs/", "/blocks/")
	w.loseHome().wait()
	w.owner("fetch", id, "-o", "-").exits(1, "whether the deal is encrypted", "--salvage")
	withhold("/version$", "/pieces")
	sameBytes(t, "what the gateway alone serves", w.fetch(id), data)
}
