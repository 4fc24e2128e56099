package e2e

import (
	"fmt"
	"io/fs"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/vespo-oracle/oracle/client"
	"github.com/vespo-oracle/oracle/internal/dev/testenv"
	"github.com/vespo-oracle/oracle/storage/dag"
)

// workspace is a folder in which a seeded user works.
type workspace struct {
	dir  string
	rng  *rand.Rand
	made int
}

func (s *workspace) pick(folders bool) string {
	var paths []string
	check(filepath.WalkDir(s.dir, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() == folders && entry.Type() != fs.ModeSymlink {
			paths = append(paths, path)
		}
		return err
	}))
	if len(paths) == 0 {
		return ""
	}
	return paths[s.rng.IntN(len(paths))]
}

func (s *workspace) newPath() string {
	s.made++
	return filepath.Join(s.pick(true), fmt.Sprint("name ", s.made))
}

func (s *workspace) bytes() []byte {
	return random(s.rng.IntN(1<<16), s.rng.IntN(1<<(1+s.rng.IntN(17))))
}

// work makes one change.
func (s *workspace) work() {
	file, folder := s.pick(false), s.pick(true)
	switch step := s.rng.IntN(12); {
	case step < 3 || file == "":
		check(os.WriteFile(s.newPath(), s.bytes(), []fs.FileMode{0o644, 0o600, 0o755}[s.rng.IntN(3)]))
	case step == 3:
		check(os.Mkdir(s.newPath(), 0o750))
	case step == 4:
		check(os.Symlink("../elsewhere", s.newPath()))
	case step == 5:
		check(os.Rename(file, s.newPath()))
	case step == 6:
		check(os.Remove(file))
	case step == 7:
		check(os.WriteFile(s.newPath(), must(os.ReadFile(file)), 0o644))
	case step == 8 && folder != s.dir && s.rng.IntN(2) == 0:
		check(os.RemoveAll(folder))
	case step == 8 && folder != s.dir:
		check(os.Rename(folder, folder+"+"))
	case step == 9:
		check(os.WriteFile(file, append(must(os.ReadFile(file)), s.bytes()...), 0))
	default: // of the same size, and at once
		data := must(os.ReadFile(file))
		copy(data[len(data)/2:], s.bytes())
		check(os.WriteFile(file, data, 0))
	}
}

// attributes describes the modes and times below a folder.
func attributes(dir string) map[string]string {
	found := map[string]string{}
	check(filepath.Walk(dir, func(path string, info fs.FileInfo, err error) error {
		if err == nil && info.Mode().Type() != fs.ModeSymlink {
			found[strings.TrimPrefix(path, dir)] = fmt.Sprint(info.Mode(), info.ModTime().UnixNano())
		}
		return err
	}))
	return found
}

// interrupt runs a command with a kill of one party at one of its steps on the network, if it has so many.
func (w *world) interrupt(link *proxy, step int, killProver bool, args ...any) {
	var running atomic.Pointer[process]
	daemon := w.daemon
	trap := &tripwire{fire: func() {
		eventually(w.tb, "the command is known", func() bool { return running.Load() != nil })
		if killProver {
			daemon.kill()
		}
		running.Load().kill()
	}}
	trap.left.Store(int64(step))
	link.set(trap.rule)
	running.Store(w.owner(args...))
	running.Load().wait()
	link.set(nil)
	if !daemon.running() {
		w.serving()
	}
}

func TestRandomChangesToAFolder(t *testing.T) { changeAFolder(t, 2, 5) }

func TestManyRandomChangesToAFolder(t *testing.T) {
	t.Parallel()
	testenv.Thorough(t)
	changeAFolder(t, 1, 25)
}

func changeAFolder(t *testing.T, stream uint64, rounds int) {
	for seed, flag := range []string{"--encrypt=false", "--encrypt"} {
		t.Run(flag, func(t *testing.T) {
			w := onGeth(t).serving()
			link := w.proverProxy()
			s := &workspace{dir: t.TempDir(), rng: rand.New(rand.NewPCG(uint64(seed), stream))}
			check(os.WriteFile(filepath.Join(s.dir, "first"), nil, 0o644))
			for range 30 {
				s.work()
			}
			id := w.change("store", s.dir, flag, "--block-size", block, "--chunk-size", "16KiB", "--name", "work").Deal
			owner := w.client().Deal(client.DealID(id))
			fetched := func() string {
				out := filepath.Join(t.TempDir(), "out")
				must(owner.FetchTo(w.ctx, out, client.FetchOptions{}))
				return out
			}
			for round := range rounds {
				before := contents(s.dir)
				for range 1 + s.rng.IntN(6) {
					s.work()
				}
				if round%2 == 1 {
					w.interrupt(link, 1+s.rng.IntN(24), round%4 == 3, "sync", "work", s.dir, "--allow-empty")
					must(owner.AuditOffChain(w.ctx))
					held := contents(fetched())
					equal(t, "whether a killed sync is all or nothing", maps.Equal(held, before) || maps.Equal(held, contents(s.dir)), true)
				}
				synced := w.change("sync", "work", s.dir, "--allow-empty")
				out := fetched()
				equal(t, "whether the folder comes back", maps.Equal(contents(out), contents(s.dir)), true)
				if flag == "--encrypt" {
					equal(t, "whether modes and times do", maps.Equal(attributes(out), attributes(s.dir)), true)
				} else {
					fresh := must(dag.ImportFolder(w.ctx, s.dir, t.TempDir(), dag.FolderOptions{ChunkSize: 16 << 10}))
					equal(t, "the CID", synced.CID, fresh.Root.String())
					check(fresh.Close())
				}
				equal(t, "the audit", must(owner.AuditOffChain(w.ctx)).Verdict, client.Pass)
				equal(t, "the proof", must(owner.Prove(w.ctx)).Outcome, client.CallProved)
			}
			w.passes(id)
		})
	}
}
