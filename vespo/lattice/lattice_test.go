package lattice

import (
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/tuneinsight/lattigo/v6/core/rlwe"
	"github.com/tuneinsight/lattigo/v6/ring"

	"github.com/vespo-oracle/oracle/internal/arith/codec"
	"github.com/vespo-oracle/oracle/internal/dev/check"
)

var bigModulus = new(big.Int).SetUint64(Modulus)

func horner(coefficients []Scalar, r Scalar) Scalar {
	z := new(big.Int)
	for _, c := range slices.Backward(coefficients) {
		z.Mul(z, big.NewInt(int64(r))).Add(z, big.NewInt(int64(c))).Mod(z, bigModulus)
	}
	return Scalar(z.Uint64())
}

// hosted is a polynomial with both its parties.
type hosted struct {
	coefficients []Scalar
	client       *Client
	server       Server
}

func host(rng *rand.Rand, degree int) *hosted {
	h := &hosted{coefficients: make([]Scalar, degree+1)}
	for i := range h.coefficients {
		h.coefficients[i] = Scalar(rng.Uint64N(Modulus))
	}
	client, patch, err := Setup(context.Background(), h.coefficients)
	check.OK(errors.Join(err, h.server.Apply(context.Background(), patch)))
	h.client = client
	return h
}

func seeded() *rand.Rand { return rand.New(rand.NewPCG(1, 2)) }

func (h *hosted) eval(r Scalar) Certificate {
	return check.Must(h.server.Eval(context.Background(), r))
}

func (h *hosted) agrees(t *testing.T, r Scalar) {
	t.Helper()
	z, err := h.client.Verify(r, h.eval(r))
	check.Is(t, fmt.Sprint("degree ", len(h.coefficients)-1, " at ", r), err, nil)
	check.Equal(t, "the value", z, horner(h.coefficients, r))
}

// twin returns the client as a later process would have it.
func (h *hosted) twin() *Client {
	c := new(Client)
	check.OK(c.UnmarshalBinary(check.Must(h.client.MarshalBinary())))
	return c
}

func TestValuesAgreeWithHornersRule(t *testing.T) {
	rng := seeded()
	degrees := []int{0, MaxDegree, rng.IntN(MaxDegree)}
	if !testing.Short() {
		degrees = append(degrees, 1, 2, 4096, MaxDegree-1, rng.IntN(100), rng.IntN(MaxDegree), rng.IntN(MaxDegree))
	}
	for _, degree := range degrees {
		h := host(rng, degree)
		for _, r := range []Scalar{0, Modulus - 1, h.client.hidden().checks[0].s} {
			h.agrees(t, r)
		}
		for _, i := range []int{0, degree, rng.IntN(degree + 1)} {
			delta := Scalar(rng.Uint64N(Modulus))
			h.coefficients[i] = (h.coefficients[i] + delta) % Modulus
			check.OK(h.server.Apply(t.Context(), check.Must(h.client.DeltaUpdate(t.Context(), uint64(i), delta))))
			h.agrees(t, Scalar(rng.Uint64N(Modulus)))
		}
		h.client = h.twin()
		check.OK(h.server.UnmarshalBinary(check.Must(h.server.MarshalBinary())))
		h.agrees(t, Challenge())
	}
}

func TestEveryChangeOfMeaningIsRejected(t *testing.T) {
	const degree, r = 300, 12345
	rng := seeded()
	h := host(rng, degree)
	honest := h.eval(r)
	rejects := func(what string, c Certificate) {
		t.Helper()
		client := h.twin()
		_, err := client.Verify(r, c)
		check.Is(t, what, err, ErrCertificate)
	}
	parts := func(a answer) []*rlwe.Ciphertext {
		return slices.Concat([]*rlwe.Ciphertext{a.zeta}, a.xi[0][:], a.xi[1][:])
	}
	add := func(c *rlwe.Ciphertext, index int) {
		check.OK(standard().evaluator.Add(c, check.Must(append(make(message, index), 1).encode()), c))
	}
	for i := range 1 + 2*Repetitions {
		a := check.Must(honest.decode())
		add(parts(a)[i], degree+1)
		check.Equal(t, "the value when only an unused coefficient differs", check.Must(h.client.Verify(r, a.encode())), horner(h.coefficients, r))
		add(parts(a)[i], degree)
		rejects(fmt.Sprint("1 added to ciphertext ", i), a.encode())
	}
	const residues = ringDegree * wordSize // of one part, modulo one prime
	for start := 1; start < len(honest); start += residues * map[bool]int{true: 11, false: 1}[testing.Short()] {
		doctored := slices.Clone(honest)
		doctored[start+wordSize*rng.IntN(ringDegree)+2+rng.IntN(6)] ^= 1 << rng.IntN(8)
		rejects(fmt.Sprint("a bit flipped after byte ", start), doctored)
	}

	swapped := check.Must(honest.decode())
	swapped.xi[0], swapped.xi[1] = swapped.xi[1], swapped.xi[0]
	rejects("swapped repetitions", swapped.encode())
	rejects("another point", h.eval(r+1))
	rejects("another polynomial", host(rng, degree).eval(r))
	rejects("zeros", append(Certificate{honest[0]}, make([]byte, len(honest)-1)...))
	check.Must(h.client.DeltaUpdate(t.Context(), 0, 1))
	rejects("an update that was not applied", honest)
}

func TestTheValueAndEachCheckHaveKeysOfTheirOwn(t *testing.T) {
	all := seed{1}.expand()
	keys := []key{all.coefficients, all.checks[0].key, all.checks[1].key}
	for i, k := range keys {
		c := readCiphertext(codec.Open(check.Must(k.appendEncrypted([]byte{codec.Version}, message{5}))), freshParts)
		for j, other := range keys {
			check.Equal(t, fmt.Sprint("whether key ", j, " opens what is under key ", i), check.Must(other.open(c, 0)) == 5, i == j)
		}
	}
}

func TestARejectionRetiresTheKeyAndBadInputDoesNot(t *testing.T) {
	h := host(seeded(), 5)
	honest, unreduced := h.eval(1), h.eval(1)
	binary.BigEndian.PutUint64(unreduced[1:], moduli[0])
	for _, c := range []Certificate{nil, honest[:len(honest)-1], append(slices.Clone(honest), 0), append(Certificate{2}, honest[1:]...), unreduced} {
		_, err := h.client.Verify(1, c)
		check.Is(t, "a malformed one", err, ErrMalformedCertificate)
	}
	_, errPoint := h.client.Verify(Modulus, honest)
	_, errIndex := h.client.DeltaUpdate(t.Context(), 6, 1)
	_, errDelta := h.client.DeltaUpdate(t.Context(), 5, Modulus)
	_, _, errLong := Setup(t.Context(), make([]Scalar, MaxDegree+2))
	_, _, errEmpty := Setup(t.Context(), nil)
	_, errNone := new(Client).Verify(1, honest)
	check.Equal(t, "whether all are refused", slices.Contains([]error{errPoint, errIndex, errDelta, errLong, errEmpty, errNone}, nil), false)
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := h.client.DeltaUpdate(cancelled, 1, 1)
	check.Is(t, "a cancelled update", err, context.Canceled)
	h.agrees(t, 1)

	_, err = h.client.Verify(2, honest)
	check.Is(t, "a wrong one", err, ErrCertificate)
	_, err = h.twin().Verify(1, honest)
	check.Is(t, "a right one afterwards", err, ErrRetired)
	_, err = h.client.DeltaUpdate(t.Context(), 0, 1)
	check.Is(t, "an update afterwards", err, ErrRetired)
	check.Equal(t, "whether it prints a secret", strings.Contains(fmt.Sprintf("%+v %#v", h.client, h.client), fmt.Sprint(h.client.hidden().atS[0][0])), false)
}

func TestAPatchAppliesOnceAndInItsTurn(t *testing.T) {
	h := host(seeded(), 3)
	first, second := check.Must(h.client.DeltaUpdate(t.Context(), 1, 1)), check.Must(h.client.DeltaUpdate(t.Context(), 1, Modulus-1))
	other := check.Must(host(seeded(), 3).client.DeltaUpdate(t.Context(), 1, 1))
	check.Is(t, "to an empty server", new(Server).Apply(t.Context(), first), ErrPatch)
	for _, patch := range []Patch{second, other, first[:len(first)-1], check.Must(h.server.MarshalBinary())} {
		check.Is(t, "out of turn", h.server.Apply(t.Context(), patch), ErrPatch)
	}
	check.OK(h.server.Apply(t.Context(), first))
	check.Is(t, "again", h.server.Apply(t.Context(), first), ErrPatch)
	check.OK(h.server.Apply(t.Context(), second))
	h.agrees(t, 9)
}

func product(factors ...uint64) *big.Int {
	z := big.NewInt(1)
	for _, factor := range factors {
		z.Mul(z, new(big.Int).SetUint64(factor))
	}
	return z
}

// These are the bounds of docs/lattice.md.
func TestTheParameters(t *testing.T) {
	params, q := standard(), product(moduli[:]...)
	check.Equal(t, "whether Q is within the standard", q.BitLen() <= 411 && params.PCount() == 0, true)
	check.Equal(t, "the errors", params.Xe().(ring.DiscreteGaussian), ring.DiscreteGaussian{Sigma: 3.2, Bound: 19.2})
	for candidate := uint64(Modulus); candidate < 1<<rlwe.MaxModuliSize; candidate += 2 * ringDegree {
		check.Equal(t, fmt.Sprint("whether ", candidate, " is prime"), product(candidate).ProbablyPrime(0), candidate == Modulus || candidate == moduli[0])
	}
	const fresh = 21 // times t: a message, and t times an error
	noise := product(ringDegree, fresh, Modulus, fresh, Modulus, MaxUpdates+1, MaxDegree+1, Modulus)
	check.Equal(t, "whether the most noise is below Q/4", noise.Lsh(noise, 2).Cmp(q), -1)
	lucky, all := product(slices.Repeat([]uint64{2*MaxDegree + 3}, Repetitions)...), product(slices.Repeat([]uint64{Modulus - 2}, Repetitions)...)
	check.Equal(t, "whether a forgery's chance is below 2^-91", lucky.Lsh(lucky, 91).Cmp(all), -1)
}

// One update that is repeated adds far more noise than as many different ones.
func TestTheLastAllowedUpdateStillDecrypts(t *testing.T) {
	const i, delta, repeats = 77, Modulus - 1, MaxUpdates - 1
	h := host(seeded(), MaxDegree)
	p := h.client.hidden()
	before := p.atS
	update := check.Must(readServer(check.Must(h.client.DeltaUpdate(t.Context(), i, delta)), true))
	for k, place := range h.server.changing() {
		check.OK(standard().evaluator.Add(*place, check.Must(standard().evaluator.MulNew(*update.changing()[k], uint64(repeats))), *place))
	}
	for k := range p.atS {
		p.atS[k] = before[k].plus(p.atS[k].plus(before[k].times(Modulus - 1)).times(repeats))
	}
	h.client.state.updates, h.server.state.updates = repeats, repeats
	check.OK(h.server.Apply(t.Context(), check.Must(h.client.DeltaUpdate(t.Context(), i, delta))))
	h.coefficients[i] = h.coefficients[i].minus(MaxUpdates)
	_, err := h.twin().DeltaUpdate(t.Context(), i, delta)
	check.Is(t, "one more", err, ErrExhausted)
	h.agrees(t, Challenge())
}

// A stored client must stand for the same secrets in every later release.
func TestASeedKeepsItsMeaning(t *testing.T) {
	last := seed{1}.expand().checks[Repetitions-1]
	check.Equal(t, "the last secret", last.phi[1][1], 651107670047525569)
}

// The encodings are too long to be fuzzed whole, so the fuzzer edits valid ones.
func FuzzEncodings(f *testing.F) {
	h := host(seeded(), 2)
	client, server, certificate := check.Must(h.client.MarshalBinary()), check.Must(h.server.MarshalBinary()), h.eval(1)
	f.Add(uint32(20), []byte{1}, uint8(0))
	f.Add(uint32(25), []byte{0xFF}, uint8(0))
	f.Add(uint32(0), []byte{}, uint8(1))
	f.Fuzz(func(t *testing.T, at uint32, with []byte, cut uint8) {
		edit := func(valid []byte) []byte {
			data := slices.Clone(valid)
			copy(data[int(at)%len(data):], with)
			return data[:max(0, len(data)-int(cut))]
		}
		if c, data := new(Client), edit(client); c.UnmarshalBinary(data) == nil {
			check.Equal(t, "the client", slices.Equal(check.Must(c.MarshalBinary()), data), true)
		}
		if s, data := new(Server), edit(server); s.UnmarshalBinary(data) == nil || s.Apply(t.Context(), data) == nil {
			check.Equal(t, "the server", slices.Equal(check.Must(s.MarshalBinary()), data), true)
			check.Must(s.Eval(t.Context(), 1))
		}
		if z, err := h.twin().Verify(1, edit(certificate)); err == nil {
			check.Equal(t, "the value", z, horner(h.coefficients, 1))
		}
	})
}

func BenchmarkPostQuantum(b *testing.B) {
	for _, degree := range []int{32, 256, 4096, MaxDegree} {
		h, r := host(seeded(), degree), Challenge()
		certificate := h.eval(r)
		for _, step := range []struct {
			name string
			run  func()
		}{
			{"Setup", func() { host(seeded(), degree) }},
			{"Eval", func() { h.eval(r) }},
			{"Verify", func() { check.Must(h.client.Verify(r, certificate)) }},
			{"DeltaUpdate", func() { check.OK(h.server.Apply(b.Context(), check.Must(h.client.DeltaUpdate(b.Context(), 1, 1)))) }},
		} {
			b.Run(fmt.Sprint(degree, "/", step.name), func(b *testing.B) {
				for b.Loop() {
					step.run()
				}
			})
		}
	}
}
