package e2e

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"sync/atomic"
	"syscall"
	"testing"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/vespo-oracle/oracle/client"
	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/units"
)

// These benchmarks run the built programs once each, and report their own
// figures. What they compare takes turns, since a shared machine's speed drifts.
// They need two cores; docs/performance.md has the commands.

func bySize(b *testing.B, run func(*world, figures, units.Size), sizes ...units.Size) {
	for _, size := range sizes {
		b.Run(string(must(size.MarshalText())), func(b *testing.B) {
			w, f := onGeth(b), figures{}
			// The chain and both parties share two cores here, so they poll less than on a test network.
			w.configureProver(config.Overrides{"poll_interval": "500ms"})
			w.configureOwner(config.Overrides{"poll_interval": "1s"})
			run(w, f, size)
			f.report(b)
		})
	}
}

// storeBig stores random bytes at the default block size.
func (w *world) storeBig(f figures, size units.Size, flags ...any) deal.ID {
	file := bigFile(w.tb, size)
	defer os.Remove(file) // so that the prover's copy fits the page cache
	return result[stored](w.measured(f, "store", append([]any{"store", file, "--json"}, flags...)...)).Deal
}

func BenchmarkAudit(b *testing.B) {
	bySize(b, func(w *world, f figures, size units.Size) {
		w.servingOn("0")
		id := w.storeBig(f, size, "--no-proofs")
		f.add("gas", float64(w.passes(id).Gas))
		f.add("disk-overhead-%", 100*(float64(diskUse(w.ProverHome()))/float64(size)-1))
		out := filepath.Join(w.tb.TempDir(), "out")
		// Runs of a second or two vary a good deal, and longer ones take long.
		runs := map[bool]int{true: repeats, false: 1}[size <= units.GiB]
		for range runs {
			w.measured(f, "audit", "audit", id)
			w.measured(f, "fetch", "fetch", id, "-o", out)
			check(os.Remove(out))
		}
		f.add("daemon-MiB", w.daemon.memory("VmHWM"))

		for range repeats {
			readAll(io.Discard, w.packs()...)
			w.servingOn("0,1")
			_, answer := w.warmAudit(id)
			f.add("answer-2cores-s", answer)
			w.servingOn("0")
			cpu, answer := w.warmAudit(id)
			f.add("daemon-cpu-s", cpu)
			f.add("answer-1core-s", answer)
			read, _ := readAll(io.Discard, w.packs()...)
			f.add("read-s", read)
			f.add("sha256-s", hashing(size))
		}
		for range repeats {
			evict(w.packs())
			_, read := readAll(io.Discard, w.packs()...)
			evict(w.packs())
			_, answer := w.timedAudit(id)
			f.add("cold-read-s", read)
			f.add("cold-answer-s", answer)
		}
		for range runs - 1 {
			w.storeBig(f, size, "--no-proofs")
		}
	}, 64*units.MiB, 256*units.MiB, units.GiB, 10*units.GiB)
}

func BenchmarkOneByteWrite(b *testing.B) {
	w, f := onGeth(b).serving(), figures{}
	var moved atomic.Int64
	link := newProxy(b, string(w.ProverURL))
	link.set(counting(&moved))
	deals := map[units.Size]deal.ID{}
	for _, size := range []units.Size{10 * units.MiB, 10 * units.GiB} {
		deals[size] = w.storeBig(figures{}, size)
		w.owner("relocate", deals[size], link.URL).exits(0)
	}
	for i := range 21 {
		for size, id := range deals {
			name, patch := string(must(size.MarshalText())), tempFile(b, []byte{byte(i)})
			moved.Store(0)
			start := time.Now()
			w.owner("write", id, "--offset", uint64(size)/22*uint64(i+1), patch).exits(0)
			f.add(name+"-ms", time.Since(start).Seconds()*1000)
			f.add(name+"-bytes", float64(moved.Load()))
		}
	}
	for _, id := range deals {
		f.add("next-audit-gas", float64(w.passes(id).Gas))
	}
	f.add("disk-overhead-%", 100*(float64(diskUse(w.ProverHome()))/float64(10*units.GiB+10*units.MiB)-1))
	readAll(io.Discard, w.packs()...)
	for range repeats {
		start := time.Now()
		f.add("10GiB-prove-gas", float64(w.change("prove", deals[10*units.GiB]).Gas))
		f.add("10GiB-prove-s", time.Since(start).Seconds())
	}
	f.report(b)
}

func BenchmarkWorkers(b *testing.B) {
	bySize(b, func(w *world, f figures, size units.Size) {
		address := unusedAddress()
		w.serving("--set", "nats.listen="+address)
		id := w.storeBig(figures{}, size)
		readAll(io.Discard, w.packs()...)
		for range repeats {
			var workers []*process
			for count := range 3 {
				if count > 0 {
					workers = append(workers, start(w.tb, onCores(w.tb, fmt.Sprint(count-1), program("prover", "worker", "--home", w.tb.TempDir(), "--nats", address,
						"--store", filepath.Join(w.ProverHome(), "blocks"), "--token-file", filepath.Join(w.ProverHome(), "nats-token")))))
					workers[count-1].logs("waiting for ranges")
				}
				w.awaitWorkers(count)
				cpu, answer := w.warmAudit(id)
				f.add(fmt.Sprintf("%d-workers-answer-s", count), answer)
				f.add(fmt.Sprintf("%d-workers-daemon-cpu-s", count), cpu)
			}
			for _, worker := range workers {
				worker.stop()
			}
		}
	}, units.GiB, 10*units.GiB)
}

func BenchmarkAThousandDeals(b *testing.B) {
	w, f := onGeth(b), figures{}
	w.configureProver(config.Overrides{"poll_interval": "500ms"})
	ids := w.serving().storeMany(1000)
	eachDeal := func(limit int, do func(deal.ID)) {
		var group errgroup.Group
		group.SetLimit(limit)
		for _, id := range ids {
			group.Go(func() error { do(id); return nil })
		}
		check(group.Wait())
	}
	for round := 1; round <= 6; round++ {
		// The daemon is held still, so that it finds all of the challenges at once.
		w.daemon.signal(syscall.SIGSTOP)
		eachDeal(64, w.challenge)
		w.daemon.signal(syscall.SIGCONT)
		start := time.Now()
		eventually(b, "all are answered", func() bool {
			time.Sleep(time.Second)
			states := must(w.asOwner.Deals(w.ctx, must(w.asOwner.Head(w.ctx)).Number, ids))
			return !slices.ContainsFunc(states, func(s deal.State) bool { return s.Challenge.Status != deal.Answered })
		})
		f.add("round-s", time.Since(start).Seconds())
		f.add(fmt.Sprintf("round-%d-MiB", round), w.daemon.memory("RssAnon"))
	}
	owner := w.client()
	var passes atomic.Int64
	eachDeal(32, func(id deal.ID) {
		if must(owner.Deal(client.DealID(id)).Audit(w.ctx)).Verdict == client.Pass { // it takes up the last round's answer
			passes.Add(1)
		}
	})
	f.add("passes", float64(passes.Load()))
	f.add("misses", float64(w.daemon.count("not answered in time")))
	f.add("peak-MiB", w.daemon.memory("VmHWM"))
	f.report(b)
}
