package content

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/ipfs/boxo/ipld/merkledag"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/hostio"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/storage/dag"
)

var sample = random(1, 9*block+5)

func TestReadingARange(t *testing.T) {
	plainAndEncrypted(t, files{".": sample}, func(b *bench) {
		s := b.stored()
		for _, r := range [][2]int{{0, 0}, {0, 1}, {block - 30, block + 1}, {7, len(sample)}, {len(sample), len(sample)}} {
			var out bytes.Buffer
			check.OK(s.Read(t.Context(), uint64(r[0]), new(uint64(r[1]-r[0])), &out))
			check.Equal(t, fmt.Sprint("the range ", r), out.String(), string(sample[r[0]:r[1]]))
		}
		check.Says(t, "past the end", s.Read(t.Context(), 1, new(uint64(len(sample))), io.Discard), "passes the end")

		change := writerFunc(func([]byte) {
			check.OK(b.edit(func(e Editor) error { return e.Append(t.Context(), b.input([]byte("x"))) }))
		})
		check.Says(t, "with a write meanwhile", s.Read(t.Context(), 0, nil, change), "the output is incomplete")
		check.Is(t, "past the end that it had then", s.Read(t.Context(), uint64(len(sample)+1), nil, io.Discard), fault.ErrChanged)
	})
}

type writerFunc func([]byte)

func (f writerFunc) Write(p []byte) (int, error) {
	f(p)
	return len(p), nil
}

func TestASyncSendsOnlyWhatDiffers(t *testing.T) {
	plainAndEncrypted(t, files{".": sample}, func(b *bench) {
		sent := func(data []byte) uint64 {
			w := check.Must(b.Set().Write(t.Context()))
			check.OK(b.host.Edit(w).Sync(t.Context(), b.input(data)))
			return w.Sent
		}
		before, changed := b.Deals[0].Held.Version, bytes.Clone(sample)
		check.Equal(t, "for the same bytes", sent(sample), 0)
		check.Equal(t, "the version after that", b.Deals[0].Held.Version, before)
		changed[0]++
		changed[5*block]++
		check.Equal(t, "for two bytes", sent(changed), 2)
	})
}

func TestAStreamWithoutBytesEmptiesNothingUnasked(t *testing.T) {
	plainAndEncrypted(t, files{".": sample}, func(b *bench) {
		sync := func(emptying bool) error {
			in := check.Must(hostio.OpenInput(t.Context(), io.MultiReader(), b.host.Scratch, b.UI))
			defer in.Close()
			return b.edit(func(e Editor) error {
				e.Emptying = emptying
				return e.Sync(t.Context(), in)
			})
		}
		check.Says(t, "by default", sync(false), "would empty deal 1")
		check.OK(sync(true))
		b.fetches(Request{}, files{".": nil})
	})
}

// restless changes its first byte when its last is read.
type restless struct {
	*bytes.Reader
	data []byte
}

func (r restless) ReadAt(p []byte, offset int64) (int, error) {
	if int(offset)+len(p) == len(r.data) {
		r.data[0]++
	}
	return r.Reader.ReadAt(p, offset)
}

func TestAnInputThatChangesIsNeverStored(t *testing.T) {
	plainAndEncrypted(t, files{".": sample}, func(b *bench) {
		for name, change := range map[string]func(Editor, context.Context, *hostio.Input) error{"append": Editor.Append, "sync": Editor.Sync} {
			data := random(2, 3*block)
			in := check.Must(hostio.OpenInput(t.Context(), restless{bytes.NewReader(data), data}, b.host.Scratch, b.UI))
			check.Is(t, name, b.edit(func(e Editor) error { return change(e, t.Context(), in) }), hostio.ErrUnsteady)
		}
		b.fetches(Request{}, files{".": sample})
	})
}

func TestTheSameBytesCanBeAppendedTwiceOnPurpose(t *testing.T) {
	plainAndEncrypted(t, files{".": nil}, func(b *bench) {
		for range 2 {
			check.OK(b.edit(func(e Editor) error { return e.Append(t.Context(), b.input([]byte("ab"))) }))
		}
		b.fetches(Request{}, files{".": []byte("abab")})
	})
}

func TestALostColumnOfAFile(t *testing.T) {
	plainAndEncrypted(t, files{".": sample}, func(b *bench) {
		d, lost := b.Deals[0], b.head().Part(4)
		d.Lost[4] = true
		_, err := b.fetch(Request{})
		check.Is(t, "a fetch", err, fault.ErrProver)

		// What the failed fetch has left is used again, but not what cannot be verified.
		partial := check.Must(os.OpenFile(filepath.Join(b.work, "data"), os.O_WRONLY, 0))
		check.Must(partial.WriteAt([]byte("stale"), int64(lost.Start)))
		check.OK(partial.Close())
		var salvaged Fetched
		check.Equal(t, "columns downloaded again", b.served(func() {
			salvaged = b.fetches(Request{Salvage: true}, files{".": slices.Concat(sample[:lost.Start], make([]byte, lost.Len()), sample[lost.End:])})
		}), 0)
		check.Equal(t, "the gaps", fmt.Sprint(salvaged.Missing), fmt.Sprint([]dag.Gap{{Path: ".", Offset: lost.Start, Length: lost.Len()}}))

		d.Withholds = true
		check.Equal(t, "columns from audits", b.fetches(Request{}, files{".": sample}).Recovered, 1)

		d.Withholds = false
		check.Equal(t, "sent from other data", check.Must(b.stored().Repair(t.Context(), b.input(random(2, len(sample))), nil)).Sent, 0)
		check.Equal(t, "sent from a folder with the file", check.Must(b.stored().Repair(t.Context(), nil, files{"short": sample[:9], "it": sample}.fs())).Sent, 1)
		b.fetches(Request{}, files{".": sample})
	})
}

func TestASalvageOfNothingWritesNothing(t *testing.T) {
	plainAndEncrypted(t, files{".": []byte("all")}, func(b *bench) {
		s := b.stored()
		b.Deals[0].Lost[0] = true
		_, err := b.fetchFrom(s, Request{Salvage: true})
		check.Says(t, "when all is lost", err, "nothing of deal 1 could be salvaged")
		_, err = b.fetchFrom(s, Request{CAR: true})
		check.Says(t, "a CAR file", err, "FetchOptions.Salvage delivers the rest")
		b.Deals[0].Down = true
		_, err = b.fetchFrom(s, Request{Salvage: true})
		check.Is(t, "when the prover is down", err, fault.ErrUnreachable)
		b.told("may not be lost")
	})
}

func TestLeavesAreThoseOfUnixFS(t *testing.T) {
	b := newBench(t, files{".": nil}, 1, false)
	leaves := check.Must(Leaves(t.Context(), b.input(sample), uint64(block), 99))
	check.Equal(t, "their number", len(leaves), 10)
	check.Equal(t, "the last", leaves[9].CID(), merkledag.NewRawNode(sample[9*block:]).Cid())
}
