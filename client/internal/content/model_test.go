package content

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"maps"
	"math/rand/v2"
	"path"
	"slices"
	"testing"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/client/internal/volume/volumetest"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/packed"
	"github.com/vespo-oracle/oracle/storage/dag"
)

// model changes a volume at random, and keeps beside it what that should hold.
type model struct {
	*bench
	random *rand.Rand
}

// step is one command, and whether some content is what it should lead to.
type step struct {
	name string
	run  func(Editor) error
	want files
}

func (m model) bytes(most int) []byte { return random(m.random.Int(), m.random.IntN(most+1)) }

// near returns a size or an offset up to some limit, which is often at the edge of a column.
func (m model) near(limit int) int {
	unit := int(m.head().Unit)
	return min(limit, max(0, []int{m.random.IntN(limit + 1), m.random.IntN(limit/unit+1)*unit + m.random.IntN(3) - 1, limit}[m.random.IntN(3)]))
}

func (m model) fileStep(now files) step {
	old, ctx := now["."], m.t.Context()
	more := m.bytes(3 * block)
	switch m.random.IntN(3) {
	case 0:
		at := m.near(len(old))
		next := slices.Concat(old[:at], more, old[min(len(old), at+len(more)):])
		return step{fmt.Sprint("write ", len(more), " at ", at), func(e Editor) error { return e.Write(ctx, uint64(at), m.input(more)) }, files{".": next}}
	case 1:
		return step{fmt.Sprint("append ", len(more)), func(e Editor) error { return e.Append(ctx, m.input(more)) }, files{".": slices.Concat(old, more)}}
	default:
		next := slices.Concat(old, more)[:m.near(len(old)+len(more))]
		if len(next) > 0 && m.random.IntN(2) == 0 {
			next[m.random.IntN(len(next))]++
		}
		return step{fmt.Sprint("sync ", len(next)), func(e Editor) error { return e.Sync(ctx, m.input(next)) }, files{".": next}}
	}
}

func (m model) folderStep(now files) step {
	next := maps.Clone(now)
	for range 1 + m.random.IntN(4) {
		name := fmt.Sprintf("d%d/f%d", m.random.IntN(2), m.random.IntN(3))
		if _, exists := next[name]; exists && m.random.IntN(2) == 0 {
			delete(next, name)
		} else {
			next[name] = m.bytes(4 * block)
		}
	}
	resend := m.random.IntN(8) == 0
	return step{fmt.Sprint("sync ", slices.Sorted(maps.Keys(next))), func(e Editor) error {
		_, err := e.SyncFolder(m.t.Context(), next.fs(), func(last volume.Import) Reading { return Reading{Import: last, Rescan: true, Resend: resend} })
		return err
	}, next}
}

// held returns what a source has.
func (m model) held(from volume.Reader) files {
	ctx := m.t.Context()
	var data bytes.Buffer
	check.OK(from.Stream(ctx, packed.Range{End: from.Head().Size}, func(_ uint64, part []byte) error {
		_, err := data.Write(part)
		return err
	}))
	if !from.Head().Folder {
		return files{".": data.Bytes()}
	}
	space := bytes.NewReader(data.Bytes())
	blockMap := check.Must(packed.Check(ctx, space, uint64(data.Len()), nil, nil))
	check.Equal(m.t, "the root", from.Head().Root, blockMap.Root())
	all, get := files{}, blockMap.Getter(space)
	var visit func(dir string, c cid.Cid)
	visit = func(dir string, c cid.Cid) {
		check.OK(dag.List(ctx, get, c, "", func(e dag.Entry) error {
			if e.Type == dag.EntryFolder {
				visit(path.Join(dir, e.Name), e.CID)
			} else {
				file := check.Must(m.host.Scratch.ScratchFile())
				defer file.Close()
				check.Must(dag.ExtractFile(ctx, get, e.CID, file, false))
				all[path.Join(dir, e.Name)] = check.Must(io.ReadAll(io.NewSectionReader(file, 0, int64(e.Size))))
			}
			return nil
		}))
	}
	visit("", blockMap.Root())
	return all
}

// play runs a step, with a crash at its first moment, then at its second, and so on until it gets through.
// After each crash every copy has the old content or the new, whole, and the command is run again.
func (m model) play(s step, old files) {
	for fuse := 1; ; fuse++ {
		m.Fuse = fuse
		err := m.edit(s.run)
		crashed := m.Crashed
		m.Fuse, m.Crashed = 0, false
		if err != nil && !errors.Is(err, volumetest.ErrCrash) {
			m.t.Fatalf("%s: %v", s.name, err)
		}
		for _, c := range m.Set().Copies {
			if c.Condition == volume.Diverged {
				m.t.Fatalf("%s, crash %d: deal %d has diverged", s.name, fuse, c.ID())
			}
			if c.Condition != volume.Current {
				continue
			}
			if held := m.held(volume.Mirror{Shard: c.Shard}); !held.equal(s.want) && (!crashed || !held.equal(old)) {
				m.t.Fatalf("%s, crash %d (%t): deal %d has neither the old content nor the new", s.name, fuse, crashed, c.ID())
			}
		}
		if !crashed {
			return
		}
	}
}

func TestEveryChangeOutlivesACrashAtEveryStep(t *testing.T) {
	for seed := range 16 {
		folder, encrypt, copies := seed&1 == 1, seed&2 == 2, 1+seed&4/2
		t.Run(fmt.Sprintf("seed %d, folder %t, encrypted %t, %d copies", seed, folder, encrypt, copies), func(t *testing.T) {
			now, next, steps := files{".": random(seed, 2*block)}, model.fileStep, 30
			if folder {
				now, next, steps = files{"kept": []byte("kept")}, model.folderStep, 6
			}
			m := model{newBench(t, now, copies, encrypt), rand.New(rand.NewPCG(uint64(seed), 0))}
			for range steps {
				// A copy is away only while the others are current, so that a change can always be made.
				away := m.Deals[m.random.IntN(copies)]
				away.Down = copies > 1 && m.random.IntN(3) == 0 && !slices.ContainsFunc(m.Set().Copies, func(c *volume.Copy) bool { return c.Condition != volume.Current })
				s := next(m, now)
				m.play(s, now)
				now, away.Down = s.want, false
			}
			check.Must(m.Set().Mend(t.Context(), func(*volume.Copy) bool { return true }))
			for _, c := range m.Set().Copies {
				check.Equal(t, fmt.Sprint("whether deal ", c.ID(), " has it all in the end"), m.held(volume.Mirror{Shard: c.Shard}).equal(now), true)
			}
			m.fetches(Request{}, now)
		})
	}
}
