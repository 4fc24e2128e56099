package volume_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client/internal/catalog"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/client/internal/volume/volumetest"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/packed"
	"github.com/vespo-oracle/oracle/internal/units"
)

const block = int(volumetest.Block)

func random(seed, size int) []byte {
	data := make([]byte, size)
	_, _ = rand.NewChaCha8([32]byte{byte(seed)}).Read(data)
	return data
}

// scene is some copies of a file, and what they should hold.
type scene struct {
	*volumetest.World
	t    *testing.T
	data []byte
}

// plainAndEncrypted runs a test on so many copies of ten blocks.
func plainAndEncrypted(t *testing.T, copies int, test func(*scene)) {
	for name, encrypt := range map[string]bool{"plain": false, "encrypted": true} {
		t.Run(name, func(t *testing.T) {
			s := &scene{volumetest.New(t), t, random(1, 10*block-300)}
			s.Store(volume.Change{Size: uint64(len(s.data)), Data: bytes.NewReader(bytes.Clone(s.data)), Anew: true}, deal.File, copies, encrypt)
			test(s)
		})
	}
}

// change gives the file a size, and new bytes in a range.
func (s *scene) change(size, start, end int) (*volume.Writer, error) {
	next := append(bytes.Clone(s.data), make([]byte, size)...)[:size]
	copy(next[start:end], random(start+end, end-start))
	w, err := s.Set().Write(s.t.Context())
	if err == nil {
		err = w.Commit(s.t.Context(), volume.Change{Size: uint64(size), Dirty: packed.Ranges{{Start: uint64(start), End: uint64(end)}}.Merged(), Data: bytes.NewReader(next)})
	}
	if err == nil {
		s.data = next
	}
	return w, err
}

// write changes a few bytes of a column.
func (s *scene) write(column int) (*volume.Writer, error) {
	return s.change(len(s.data), column*block+100, column*block+110)
}

func all(ctx context.Context, from volume.Reader) ([]byte, error) {
	var data []byte
	err := from.Stream(ctx, packed.Range{End: from.Head().Size}, func(_ uint64, part []byte) error {
		data = append(data, part...)
		return nil
	})
	return data, err
}

func (s *scene) holds(id deal.ID, want []byte) {
	s.t.Helper()
	own := check.Must(s.Deals[id-1].Ask(s.t.Context()))
	check.Equal(s.t, fmt.Sprint("whether deal ", id, " has the data"), bytes.Equal(check.Must(all(s.t.Context(), volume.Mirror{Shard: own})), want), true)
}

func (s *scene) stand(want string) {
	s.t.Helper()
	var got []string
	for _, c := range s.Set().Copies {
		got = append(got, map[bool]string{true: string(c.Condition), false: "dropped"}[c.Kept])
	}
	check.Equal(s.t, "the copies", strings.Join(got, " "), want)
}

func (s *scene) told(text string) {
	s.t.Helper()
	check.Says(s.t, "the notes", errors.New(strings.Join(s.Notes, "\n")), text)
}

func every(*volume.Copy) bool { return true }

func (s *scene) mend() []*volume.Outcome { return check.Must(s.Set().Mend(s.t.Context(), every)) }

// replace makes the number of copies right, with new ones in place of those that are not sound.
func (s *scene) replace(wanted int, market volume.Market) error {
	set := s.Set()
	_, err := set.Replace(s.t.Context(), check.Must(set.Mend(s.t.Context(), every)), wanted, func(o *volume.Outcome) bool { return !o.Sound() }, market)
	return err
}

// loseHome leaves of each record what a restore gets from the provers that answer, and from each other's labels.
func (s *scene) loseHome() {
	for _, d := range s.Deals {
		d.Record = home.Record{Hash: d.Record.Hash, Name: d.Record.Name, Encrypted: d.Record.Encrypted, Membership: home.Membership{Set: d.Record.Set, Copies: d.Record.Copies}}
	}
}

func TestADealThatStandsAloneGetsNoRevisions(t *testing.T) {
	plainAndEncrypted(t, 1, func(s *scene) {
		check.Equal(t, "columns sent", check.Must(s.write(2)).Sent, 1)
		check.OK(s.Set().Rename(t.Context(), "other"))
		s.holds(1, s.data)
		d := s.Deals[0]
		check.Equal(t, "what older programs must not meet", fmt.Sprint(d.Record.InSet(), d.Record.Missed, d.Held.Label.Revision), "false <nil> 0")
		check.Equal(t, "the name at the prover", d.Held.Label.Name, "other")

		backup := d.Held
		check.Must(s.write(3))
		d.Held = backup
		_, err := s.write(4)
		check.Is(t, "a write over an older version", err, fault.ErrRolledBack)
		check.Is(t, "a new name for it", s.Set().Rename(t.Context(), "third"), fault.ErrRolledBack)
		d.Down = true
		_, err = s.write(4)
		check.Equal(t, "the prover's own error", err, fault.ErrUnreachable)
	})
}

func TestResizingSendsOnlyWhatItMust(t *testing.T) {
	plainAndEncrypted(t, 1, func(s *scene) {
		head := check.Must(s.Set().Write(t.Context())).Head()
		unit, edge := int(head.Unit), map[bool]int{true: 1}[head.Private] // an encrypted column says whether it is the last
		for _, c := range []struct{ size, sent int }{
			{5*unit + 7, 1}, {5 * unit, edge}, {7 * unit, 2 + edge}, {7*unit + 1, 1 + edge}, {7*unit + 9, 1}, {3, 1}, {0, 1}, {2 * unit, 2},
		} {
			check.Equal(t, fmt.Sprint("columns sent for ", c.size), check.Must(s.change(c.size, min(len(s.data), c.size), c.size)).Sent, uint64(c.sent))
			s.holds(1, s.data)
		}
	})
}

func TestACopyThatMissedChangesIsSentOnlyThose(t *testing.T) {
	plainAndEncrypted(t, 3, func(s *scene) {
		s.Deals[0].Down = true
		check.Must(s.write(1))
		w := check.Must(s.write(4))
		check.Equal(t, "which lack it", fmt.Sprint(w.Lacks(s.Set().Copies[0]), w.Lacks(s.Set().Copies[1])), "true false")
		s.Deals[0].Down = false
		s.stand("behind current current")
		check.Must(s.write(6))
		s.told("Deal 1 was behind, and has caught up with 3 blocks") // with the last
		s.stand("current current current")
		s.holds(1, s.data)

		s.Deals[1].Down = true
		check.Must(s.change(3*block, 0, 0))
		check.Must(s.change(12*block, 3*block, 12*block))
		s.Deals[1].Down = false
		s.mend()
		s.holds(2, s.data)
	})
}

func TestAChangeNeedsOneCopyThatHasTheLast(t *testing.T) {
	plainAndEncrypted(t, 2, func(s *scene) {
		older := s.data
		s.Deals[0].Refusal = fault.ErrLimit
		check.Must(s.write(1))
		s.told("One copy did not take the change: deal 1")
		s.Deals[1].Refusal = fault.ErrRetired
		_, err := s.write(2)
		check.Is(t, "when none takes it", err, fault.ErrRetired)

		s.Deals[0].Refusal, s.Deals[1].Down = nil, true
		_, err = s.write(2)
		check.Says(t, "without the newest", err, "no copy that answers has the last change")
		mirror, isOlder, _ := s.Set().Read()
		check.Equal(t, "whether a read is of the older data, and says so", isOlder && bytes.Equal(check.Must(all(t.Context(), mirror)), older), true)

		s.UI.OnConfirm = func(context.Context, string) error { return io.EOF }
		check.Is(t, "going back without consent", s.Set().GoBack(t.Context()), io.EOF)
		s.UI.OnConfirm, s.data = nil, older
		check.OK(s.Set().GoBack(t.Context()))
		s.Deals[1].Down, s.Deals[1].Refusal = false, nil
		s.stand("current behind")
		s.mend()
		s.holds(2, older)

		s.Deals[0].Down, s.Deals[1].Down = true, true
		_, _, err = s.Set().Read()
		check.Says(t, "without any", err, "no copy of data answers")
	})
}

func TestTheOwnersOwnErrorStopsAChangeAtOnce(t *testing.T) {
	plainAndEncrypted(t, 2, func(s *scene) {
		w := check.Must(s.Set().Write(t.Context()))
		check.Is(t, "an input that is too short", w.Commit(t.Context(), volume.Change{Size: 9, Anew: true, Data: strings.NewReader("")}), io.EOF)
		s.stand("current current")
		s.holds(2, s.data)
	})
}

func TestARestoredHomeLeavesADivergedCopyAlone(t *testing.T) {
	plainAndEncrypted(t, 2, func(s *scene) {
		first := s.data
		s.Deals[0].Down = true
		check.Must(s.write(1))
		second := s.data
		s.Deals[0].Down, s.Deals[1].Down, s.data = false, true, first
		s.loseHome()
		time.Sleep(2 * time.Millisecond) // revisions go by the clock
		check.Must(s.write(2))
		s.told("nobody knows whether it has a later change")
		s.Deals[1].Down = false
		s.mend()
		check.Must(s.write(3))
		s.stand("current diverged")
		s.holds(2, second)
	})
}

func TestMendingTakesEachBlockFromACopyThatHasIt(t *testing.T) {
	plainAndEncrypted(t, 3, func(s *scene) {
		s.Deals[0].Lost, s.Deals[1].Lost, s.Deals[2].Lost = map[uint64]bool{1: true, 2: true}, map[uint64]bool{2: true, 3: true}, map[uint64]bool{1: true, 9: true}
		mirror, _, _ := s.Set().Read()
		check.Equal(t, "whether they have all between them", bytes.Equal(check.Must(all(t.Context(), mirror)), s.data), true)
		for i, o := range s.mend() {
			check.Equal(t, "the outcome", fmt.Sprint(o.Blocks, o.Audited, o.Sound()), "2 true true")
			s.holds(deal.ID(i+1), s.data)
		}

		for _, d := range s.Deals {
			d.Lost[5] = true
		}
		check.Says(t, "a block that all have lost", s.mend()[0].Damage, "1 block that no other copy serves")
		check.Says(t, "fewer copies", s.replace(1, s), "none is given up")
		check.Says(t, "more copies", s.replace(4, s), "can get no new copy")
		check.Equal(t, "deals", len(s.Deals), 3)
	})
}

func TestMendingWhatAScrubDoesNotShow(t *testing.T) {
	plainAndEncrypted(t, 2, func(s *scene) {
		backup := s.Deals[0].Held
		check.Must(s.write(1))
		s.Deals[0].Held = backup
		s.stand("behind current")
		check.Equal(t, "blocks sent to a prover that went back", s.mend()[0].Blocks, 10)
		s.holds(1, s.data)

		s.Deals[0].Record.RetiredKey = 1
		before := s.Deals[0].Held.Version.Sequence
		check.Equal(t, "blocks sent for a new key", s.mend()[0].Blocks, 0)
		check.Equal(t, "versions made", s.Deals[0].Held.Version.Sequence-before, 1)

		s.Deals[1].Unaudited = true
		check.Equal(t, "sound by its prover's word", s.mend()[1].Sound(), true)
		s.told("only its prover's word")
		s.Deals[1].Record.Audits.FailedAt = time.Now()
		check.Says(t, "after a failed audit", s.mend()[1].Damage, "failed its last audit")

		s.Deals[0].Lost[1], s.Deals[1].Down = true, true
		check.Says(t, "without another copy", s.mend()[0].Damage, "no other current copy answers")
	})
}

func TestReadingGoesOnWithoutACopyThatGoesDown(t *testing.T) {
	plainAndEncrypted(t, 2, func(s *scene) {
		mirror, _, _ := s.Set().Read()
		s.Deals[0].Down = true
		check.Equal(t, "whether the other has it", bytes.Equal(check.Must(all(t.Context(), mirror)), s.data), true)
		own := bytes.Clone(s.data)
		own[0]++
		check.Equal(t, "what differs", fmt.Sprint(check.Must(mirror.Differ(t.Context(), io.NewSectionReader(bytes.NewReader(own), 0, int64(len(own)))))), "[{0 1}]")

		s.Deals[1].Lost[4] = true
		missing, err := mirror.Read(t.Context(), mirror.Head().All(), func(uint64, []byte) error { return nil })
		check.Equal(t, "what is missing", fmt.Sprint(missing), "[{4 5}]")
		check.Is(t, "it may not be lost", err, fault.ErrUnreachable)
		_, err = all(t.Context(), mirror)
		check.Says(t, "a stream", err, "no copy that answers serves block 4")
		_, err = mirror.Read(t.Context(), mirror.Head().All(), func(uint64, []byte) error { return io.ErrShortWrite })
		check.Is(t, "the reader's own error", err, io.ErrShortWrite)
	})
}

// refusing is a market whose provers all turn an order down.
type refusing struct{ error }

func (r refusing) Landlords(context.Context, volume.Order, catalog.Catalog, []common.Address) ([]volume.Landlord, error) {
	return []volume.Landlord{r}, nil
}

func (r refusing) Lease(context.Context, volume.Order) ([]volume.Member, func() error, error) {
	return nil, nil, r.error
}

func (refusing) String() string { return "a refuser" }

func TestACopyGoesOnlyForANewOne(t *testing.T) {
	plainAndEncrypted(t, 1, func(s *scene) {
		check.OK(s.replace(3, s))
		s.stand("current current current")
		check.Equal(t, "the members that the first prover keeps", len(s.Deals[0].Held.Label.Members), 3)
		check.Must(s.write(1))
		s.holds(3, s.data)

		s.Deals[1].Held = volumetest.Held{}
		s.stand("current lost current")
		check.Says(t, "without a prover", s.replace(3, refusing{fault.ErrUnsuitable}), "name one with MendOptions.Provers")
		check.Is(t, "without consent", s.replace(3, refusing{io.EOF}), io.EOF)
		s.stand("current lost current")
		check.OK(s.replace(3, s))
		s.stand("current dropped current current")
		s.holds(4, s.data)

		s.Deals[0].State.Terms.RentPerSecond = units.Gwei(2)
		check.OK(s.replace(2, s))
		s.stand("dropped dropped current current") // the dearest

		s.Deals[2].State.NoticeGiven, s.Deals[3].State.NoticeGiven = true, true
		check.Says(t, "while all are being closed", s.replace(3, s), "is being closed")
	})
}

func TestAnAppendThatWasReportedIsForgottenOnEveryCopy(t *testing.T) {
	plainAndEncrypted(t, 2, func(s *scene) {
		unreported := func() bool { return check.Must(s.Set().Write(t.Context())).Head().Unreported != nil }
		s.Deals[1].Mute = true
		check.Must(s.change(len(s.data)+5, len(s.data), len(s.data)+5))
		s.stand("current current")
		check.Equal(t, "after a copy's reply was lost", unreported(), false)

		s.Deals[1].Down = true
		check.Must(s.change(len(s.data)+5, len(s.data), len(s.data)+5))
		s.Deals[1].Down = false
		check.Must(s.Set().Write(t.Context()))
		s.stand("current current")
		check.Equal(t, "after that of its catching up was", unreported(), false)
	})
}
