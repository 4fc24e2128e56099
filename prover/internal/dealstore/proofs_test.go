package dealstore

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/dpor/public"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/storage"
)

func TestEveryVersionThatIsTakenCanBeProved(t *testing.T) {
	o, a, b := newOwner(t), noise(1, 5), noise(2, 4)
	for _, step := range []struct {
		name   string
		data   []dpor.Column
		newKey bool
	}{
		{"the first upload", a, true},
		{"a write", []dpor.Column{a[0], b[0], a[2], a[3], a[4]}, false},
		{"an append and zeros", []dpor.Column{make(dpor.Column, block), b[0], a[2], a[3], a[4], b[1], b[2]}, false},
		{"a new key", []dpor.Column{make(dpor.Column, block), b[0], a[2], a[3], a[4], b[1], b[2]}, true},
		{"a cut with a write", []dpor.Column{a[0], b[0], b[3]}, false},
	} {
		check.Says(t, step.name, o.upload(step.data, step.newKey, nil), "")
		check.Says(t, "the proof after "+step.name, o.proves(), "")
	}
	check.OK(o.store.Close())
	o.open()
	check.Says(t, "the proof after a restart", o.proves(), "")
	check.Equal(t, "the record's format", o.deal().Record().Format, provenFormat)
}

func TestNothingOfTheOwnersIsTrusted(t *testing.T) {
	stranger, data := public.DeriveSecret([32]byte{2}), noise(1, 3)
	// The sum stays right, so only the check of each tag can refuse this.
	swapTags := func(d *draft) { d.tags = slices.Concat(d.tags[64:128], d.tags[:64], d.tags[128:]) }
	always := map[string]func(*draft){
		"tags in the wrong places": swapTags,
		"a tag that is no point":   func(d *draft) { d.tags[5] ^= 1 },
		"a tag too few":            func(d *draft) { d.tags = d.tags[64:] },
		"a tag too many":           func(d *draft) { d.tags = append(d.tags, make([]byte, 64)...) },
		"another commitment":       func(d *draft) { d.commitment = new(public.Commitment(d.tags[:64])) },
		"no commitment":            func(d *draft) { d.commitment = nil },
	}
	withKey := map[string]func(*draft){
		"another key's powers": func(d *draft) { d.powers = stranger.Powers(block) },
		"one wrong power":      func(d *draft) { copy(d.powers[len(d.powers)-64:], d.powers[:64]) },
		"too few powers":       func(d *draft) { d.powers = d.powers[:len(d.powers)-64] },
	}
	first := map[string]func(*draft){
		"no key":      func(d *draft) { d.key = nil },
		"another key": func(d *draft) { d.key = new(stranger.Key()) },
	}
	o := newOwner(t)
	refuses := func(stage string, data []dpor.Column, newKey bool, groups ...map[string]func(*draft)) {
		for _, group := range groups {
			for name, tamper := range group {
				if err := o.upload(data, newKey, tamper); !errors.Is(err, ErrInvalid) && !errors.Is(err, wire.ErrMalformed) {
					t.Errorf("%s with %s: %v", stage, name, err)
				}
			}
		}
		check.Says(t, stage+", honestly", o.upload(data, newKey, nil), "")
		check.Says(t, "the proof after "+stage, o.proves(), "")
	}
	refuses("the first upload", data, true, always, withKey, first)
	refuses("a new key", data, true, always, withKey)
	refuses("a write", noise(2, 3), false, always)
}

func TestAKeyOutsideItsGroupIsRefused(t *testing.T) {
	o := newOwner(t)
	o.state.Terms.Addendum.KeyHash = deal.KeyHash(public.Key{})
	check.Is(t, "the identity as a key", o.upload(noise(1, 1), true, func(d *draft) { d.key = &public.Key{} }), ErrInvalid)
}

func TestParityHealsWithoutAuditsAndAfterWrites(t *testing.T) {
	o, a, b := newOwner(t), noise(1, 6), noise(2, 3)
	check.OK(o.upload(a, true, nil))
	check.OK(o.upload([]dpor.Column{a[0], b[0], a[2], a[3]}, false, nil))
	check.OK(o.upload([]dpor.Column{a[0], b[0], a[2], a[3], b[1]}, false, nil))
	o.flip(b[0])
	o.flip(a[3])
	check.Is(t, "the proof of damaged data", o.proves(), public.ErrProof)
	check.Equal(t, "two losses", o.scrub(), "2 healed, 0 lost, keys damaged: false")
	check.Says(t, "the proof of healed data", o.proves(), "")

	o.flip(check.Must(o.deal().readParity(t.Context()))[0].Vector)
	check.Equal(t, "a damaged vector", o.scrub(), "0 healed, 0 lost, keys damaged: false")
	check.Equal(t, "vectors after the scrub", len(check.Must(o.deal().readParity(t.Context()))), 2)

	for _, column := range []dpor.Column{a[0], a[2], b[1]} {
		o.flip(column)
	}
	check.Equal(t, "more losses than vectors", o.scrub(), "0 healed, 3 lost, keys damaged: false")
}

func TestALostBlockCanBeWrittenOver(t *testing.T) {
	o, a, b := newOwner(t), noise(1, 3), noise(2, 1)
	check.OK(o.upload(a, true, nil))
	reports := 0
	o.store.ParityLost = func(common.Hash) { reports++ }
	check.OK(o.upload([]dpor.Column{a[0], a[1], a[0]}, false, nil))
	o.flip(a[1])
	check.Says(t, "the write", o.upload([]dpor.Column{a[0], b[0], a[0]}, false, nil), "")
	check.Equal(t, "writes that asked for a scrub", reports, 1)
	check.Equal(t, "the scrub that renews the parity", o.scrub(), "0 healed, 0 lost, keys damaged: false")
	o.flip(b[0])
	check.Equal(t, "a later loss", o.scrub(), "1 healed, 0 lost, keys damaged: false")
}

func TestANewKeyMendsTagsAndPowers(t *testing.T) {
	o, data := newOwner(t), noise(1, 4)
	check.OK(o.upload(data, true, nil))
	tag, _, err := o.deal().table.Get(storage.Slot{Kind: kindTag})
	check.OK(err)
	for name, damage := range map[string]struct {
		table storage.TableName
		slot  storage.Slot
	}{
		"a tag":      {storage.TableName(o.state.Hash.Hex()), storage.Slot{Kind: kindTag, Index: 2}},
		"the powers": {powersName(o.deal().Record()), powersSlot},
	} {
		batch := o.store.Blocks.Begin(damage.table)
		check.OK(batch.Put(damage.slot, tag))
		check.OK(batch.Commit(t.Context()))
		check.Equal(t, name+" damaged", o.scrub(), "0 healed, 0 lost, keys damaged: true")
		check.Says(t, "a new key", o.upload(data, true, nil), "")
		check.Equal(t, name+" mended", o.scrub(), "0 healed, 0 lost, keys damaged: false")
		check.Says(t, "the proof", o.proves(), "")
	}
}

func TestPowersStayUntilTheLastDealOfTheirKeyGoes(t *testing.T) {
	first := newOwner(t)
	second := *first
	second.state.ID, second.state.Hash = 2, common.Hash{2}
	check.OK(first.upload(noise(1, 1), true, nil))
	check.OK(second.upload(noise(2, 1), true, nil))
	check.Equal(t, "tables", len(check.Must(first.store.Blocks.Tables())), 3)
	check.OK(first.store.Drop(t.Context(), first.state.Hash))
	check.Says(t, "the other deal's proof", second.proves(), "")
	check.OK(first.store.Drop(t.Context(), second.state.Hash))
	check.Equal(t, "tables at the end", len(check.Must(first.store.Blocks.Tables())), 0)
}

func TestTheBucketAloneProvesAndHeals(t *testing.T) {
	o, a, b := newOwner(t), noise(1, 40), noise(2, 2)
	check.OK(o.upload(a, true, nil))
	check.OK(o.upload(slices.Concat(a[:17], b, a[19:35]), false, nil))
	check.OK(o.store.Close())
	index := filepath.Join(o.dir, "index")
	check.OK(os.Remove(index))
	check.Must(storage.Reindex(t.Context(), index, o.store.Bucket))
	o.open()
	check.Equal(t, "the version", o.deal().Record().Version.Version, o.version)
	check.Says(t, "the proof", o.proves(), "")
	o.flip(b[0])
	check.Equal(t, "a loss", o.scrub(), "1 healed, 0 lost, keys damaged: false")
	check.Says(t, "a write, which needs the keys and the tree", o.upload(a, false, nil), "")
	check.Says(t, "the proof after it", o.proves(), "")
}

func TestAStoreOutOfReachIsNoLoss(t *testing.T) {
	o := newOwner(t)
	check.OK(o.upload(noise(1, 3), true, nil))
	folder := filepath.Join(o.dir, "blocks")
	check.OK(errors.Join(os.Rename(folder, folder+".away"), os.Mkdir(folder, 0o700)))
	_, err := o.deal().Scrub(t.Context(), nil, 0)
	check.Is(t, "a scrub", err, storage.ErrUnavailable)
	_, err = o.deal().Run(t.Context(), o.version.Sequence, merkle.Span{End: 1})
	check.Is(t, "a demanded piece", err, storage.ErrUnavailable)
	check.Equal(t, "a scrub was recorded", check.Must(o.deal().LastScrub()).Time.IsZero(), true)
}
