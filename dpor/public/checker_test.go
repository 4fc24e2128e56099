package public_test

import (
	"context"
	"errors"
	"math/big"
	"slices"
	"sync"
	"testing"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/dpor/public"
)

func cancelled(t testing.TB) context.Context {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	return ctx
}

func TestTheProverRefusesWrongPowers(t *testing.T) {
	for _, b := range []dpor.BlockSize{small, large, dpor.DefaultBlockSize} {
		all := secret.Powers(b)
		wantError(t, all.Check(t.Context(), key, b), nil)
		wantError(t, all[:public.PowersSize(small)].Check(t.Context(), key, small), nil)
	}
	last := len(powers) - 64
	for name, spoil := range map[string]func(p public.Powers) public.Powers{
		"none":              func(public.Powers) public.Powers { return nil },
		"one too few":       func(p public.Powers) public.Powers { return p[:last] },
		"a byte too many":   func(p public.Powers) public.Powers { return append(p, 0) },
		"one too many":      func(public.Powers) public.Powers { return secret.Powers(2 * large)[:len(powers)+64] },
		"another key's":     func(public.Powers) public.Powers { return public.DeriveSecret([32]byte{9}).Powers(large) },
		"all the identity":  func(p public.Powers) public.Powers { return make(public.Powers, len(p)) },
		"all times t":       func(public.Powers) public.Powers { return secret.Powers(2 * large)[64:][:len(powers)] },
		"the first changed": func(p public.Powers) public.Powers { shift(p); return p },
		"one changed":       func(p public.Powers) public.Powers { shift(p[64*300:]); return p },
		"the last changed":  func(p public.Powers) public.Powers { shift(p[last:]); return p },
		"two swapped":       func(p public.Powers) public.Powers { return slices.Concat(p[:64], p[128:192], p[64:128], p[192:]) },
		"one off the curve": func(p public.Powers) public.Powers { p[64*300+63] ^= 1; return p },
		"the last off it":   func(p public.Powers) public.Powers { p[last+63] ^= 1; return p },
	} {
		t.Run(name, func(t *testing.T) {
			wantError(t, spoil(slices.Clone(powers)).Check(t.Context(), key, large), public.ErrPowers)
		})
	}
	wantError(t, powers.Check(cancelled(t), key, large), context.Canceled)
}

func TestTheProverRefusesWrongTags(t *testing.T) {
	good := store(t, 1, small, append(randomBytes(1, 3*int(small)), 0))
	wantError(t, good.check(t), nil)
	plus := func(tag *public.Tag, x *big.Int) { *tag = public.Tag(sum(g1Point(tag[:]), base(x)).Marshal()) }
	for name, spoil := range map[string]func(d *deal){
		"one changed":                  func(d *deal) { plus(&d.tags[1], one) },
		"that of zeros changed":        func(d *deal) { plus(&d.tags[3], one) },
		"two changed, with their sum":  func(d *deal) { plus(&d.tags[0], one); plus(&d.tags[1], neg(one)) },
		"two swapped":                  func(d *deal) { d.tags[0], d.tags[1] = d.tags[1], d.tags[0] },
		"all the identity":             func(d *deal) { clear(d.tags) },
		"one off the curve":            func(d *deal) { d.tags[2][63] ^= 1 },
		"that of zeros missing":        func(d *deal) { d.tags = d.tags[:3] },
		"the identity with no column":  func(d *deal) { d.tags = append(d.tags, public.Tag{}) },
		"other labels":                 func(d *deal) { d.labels[24] ^= 1 },
		"the first bit of the data":    func(d *deal) { d.data[0] ^= 1 },
		"the last bit of a full block": func(d *deal) { d.data[small-1] ^= 0x80 },
		"right only at a known point": func(d *deal) {
			// The errors E_k = (s − w_k)·T_k − [c_k(t)] cancel in Σ E_k/(r − w_k).
			r, _ := plainPoint(beacon)
			for k, sign := range []*big.Int{one, neg(one)} {
				w := label(d.labels, uint64(k))
				plus(&d.tags[k], mul(sign, div(sub(r, w), sub(owner.s, w))))
			}
			wantError(t, public.Verify(key, point, prove(t, point, d), must(public.Commitment{}.Update(nil, d.tags))), nil)
		},
	} {
		d := good.clone()
		spoil(d)
		if err := d.check(t); !errors.Is(err, public.ErrTags) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestTheCheckerRefusesMisuse(t *testing.T) {
	d := store(t, 1, small, randomBytes(1, 100))
	half := public.Tag(times(div(one, big.NewInt(2)), g1Point(d.tags[0][:])).Marshal())
	for name, misuse := range map[string]func(c *public.Checker) error{
		"a tag in two halves": func(c *public.Checker) error {
			wantError(t, c.AddTags(t.Context(), []uint64{0}, []public.Tag{half}), nil)
			return c.AddTags(t.Context(), []uint64{0}, []public.Tag{half})
		},
		"more columns than tags": func(c *public.Checker) error {
			wantError(t, c.AddTags(t.Context(), []uint64{0, 1}, d.tags), public.ErrTags)
			wantError(t, c.AddTags(t.Context(), []uint64{0}, d.tags), nil)
			return c.Verify(t.Context(), powers)
		},
		"a column twice": func(c *public.Checker) error {
			c.AddColumn(0, nil)
			wantError(t, c.AddTags(t.Context(), []uint64{0}, d.tags), nil)
			return c.Verify(t.Context(), powers)
		},
		"more indexes than columns": func(c *public.Checker) error {
			c.AddColumns([]uint64{1}, nil)
			wantError(t, c.AddTags(t.Context(), []uint64{0}, d.tags), nil)
			return c.Verify(t.Context(), powers)
		},
		"a long column": func(c *public.Checker) error {
			c.AddColumn(1, make([]byte, small+1))
			wantError(t, c.AddTags(t.Context(), []uint64{0, 1}, []public.Tag{d.tags[0], {}}), nil)
			return c.Verify(t.Context(), powers)
		},
	} {
		checker := must(public.NewChecker(small, key, d.labels))
		checker.AddColumn(0, d.data)
		if !errors.Is(misuse(checker), public.ErrTags) || !errors.Is(checker.Verify(t.Context(), powers), public.ErrTags) {
			t.Errorf("%s is accepted", name)
		}
	}
}

func TestTheCheckerTakesAnyOrderAndSurvivesCancelling(t *testing.T) {
	d := store(t, 1, large, randomBytes(1, 600*int(large)-5)) // several batches of columns and of tags
	checker := must(public.NewChecker(large, key, d.labels))
	wantError(t, checker.Verify(t.Context(), nil), nil)

	columns := numbers(len(d.tags))
	wantError(t, checker.AddTags(cancelled(t), columns, d.tags), context.Canceled)
	wantError(t, checker.AddTags(t.Context(), columns[7:], d.tags[7:]), nil)
	var group sync.WaitGroup
	for _, k := range slices.Backward(columns) {
		group.Go(func() { checker.AddColumn(k, d.column(k)) })
	}
	group.Wait()
	wantError(t, checker.Verify(t.Context(), powers), public.ErrTags)
	wantError(t, checker.AddTags(t.Context(), columns[:7], d.tags[:7]), nil)

	wantError(t, checker.Verify(cancelled(t), powers), context.Canceled)
	wantError(t, checker.Verify(t.Context(), secret.Powers(small)), public.ErrPowers)
	wantError(t, checker.Verify(t.Context(), powers), nil)
}

func TestTheCheckerFindsAChangeAmongManyColumns(t *testing.T) {
	d := store(t, 1, large, randomBytes(1, 3<<20-5))
	indexes, columns := numbers(len(d.tags)), slices.Collect(slices.Chunk(dpor.Column(d.data), int(large)))
	check := func() error {
		checker := must(public.NewChecker(large, key, d.labels))
		checker.AddColumns(indexes, columns)
		wantError(t, checker.AddTags(t.Context(), indexes, d.tags), nil)
		return checker.Verify(t.Context(), powers)
	}
	wantError(t, check(), nil)
	for _, at := range []int{0, int(large) - 1, len(d.data) - 1} {
		d.data[at] ^= 1
		wantError(t, check(), public.ErrTags)
		d.data[at] ^= 1
	}
}
