package vespo

import (
	"bytes"
	"context"
	"errors"
	"math/big"
	"math/rand"
	"slices"
	"sync"
	"testing"

	"github.com/consensys/gnark-crypto/ecc/bn254/fr"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func wantError(t testing.TB, got error, want ...error) {
	t.Helper()
	if !slices.ContainsFunc(want, func(err error) bool { return errors.Is(got, err) }) {
		t.Fatalf("got error %v, want %v", got, want)
	}
}

func seeded(seed int) *rand.Rand { return rand.New(rand.NewSource(int64(seed))) }

func randomScalar(random *rand.Rand) (x Scalar) {
	return *x.SetBigInt(new(big.Int).Rand(random, fr.Modulus()))
}

func randomScalars(random *rand.Rand, count int) []Scalar {
	scalars := make([]Scalar, count)
	for i := range scalars {
		scalars[i] = randomScalar(random)
	}
	return scalars
}

func scalar(k int64) (x Scalar) { return *x.SetInt64(k) }

func evaluate(p []Scalar, r Scalar) (z Scalar) {
	for _, coefficient := range slices.Backward(p) {
		z.Mul(&z, &r).Add(&z, &coefficient)
	}
	return z
}

var sharedSecrets = sync.OnceValue(func() *Secrets { return must(NewSecrets(context.Background(), DefaultModulusBits)) })

// copySecrets returns a copy that retires on its own.
func copySecrets(c *Secrets) *Secrets {
	return &Secrets{&secretKey{paillier: c.key.paillier, trapdoor: c.key.trapdoor}, c.n, c.atS}
}

// A polynomial is both sides of the δ-variant, and the coefficients in the clear.
type polynomial struct {
	secrets *Secrets
	keys    MemoryKeys
	p       []Scalar
}

func newPolynomial(t testing.TB, p []Scalar) *polynomial {
	x := &polynomial{secrets: copySecrets(sharedSecrets())}
	x.change(t, p)
	return x
}

// patchTo returns the next state and its patch, and applies neither.
func (x *polynomial) patchTo(t testing.TB, p []Scalar) (*Secrets, []byte) {
	var deltas []Delta
	for i := range max(len(p), len(x.p)) {
		d := Delta{Index: uint64(i)}
		if i < len(p) {
			d.Value = p[i]
		}
		if i < len(x.p) {
			d.Value.Sub(&d.Value, &x.p[i])
		}
		if !d.Value.IsZero() || i >= min(len(p), len(x.p)) {
			deltas = append(deltas, d)
		}
	}
	var patch bytes.Buffer
	next := must(x.secrets.Patch(t.Context(), deltas, uint64(len(p)), &patch))
	return next, patch.Bytes()
}

func (x *polynomial) change(t testing.TB, p []Scalar) {
	t.Helper()
	next, patch := x.patchTo(t, p)
	wantError(t, x.keys.Apply(t.Context(), next.Len(), bytes.NewReader(patch)), nil)
	x.secrets, x.p = next, slices.Clone(p)
}

func (x *polynomial) evaluator() Evaluator { return Evaluator{x.keys.Header(), &x.keys} }

// check evaluates and verifies at r, and returns the certificate.
func (x *polynomial) check(t testing.TB, r Scalar) Certificate {
	t.Helper()
	certificate := must(x.evaluator().Eval(t.Context(), r))
	z, err := x.secrets.Verify(r, certificate)
	if err != nil || z != evaluate(x.p, r) {
		t.Fatalf("n = %d, r = %v: got %v, %v", len(x.p), &r, &z, err)
	}
	return certificate
}
