package modsq

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand"
	"slices"
	"testing"

	"github.com/vespo-oracle/oracle/internal/arith/simd"
)

func bit(n int) *big.Int { return new(big.Int).Lsh(big.NewInt(1), uint(n)) }

func plus(x *big.Int, k int64) *big.Int { return new(big.Int).Add(x, big.NewInt(k)) }

func randomOdd(random *rand.Rand, bits int) *big.Int {
	n := new(big.Int).Rand(random, bit(bits))
	return n.SetBit(n, 0, 1).SetBit(n, bits-1, 1)
}

// eachModulus tries the least, the greatest and a random modulus of each size.
func eachModulus(t *testing.T, sizes []int, test func(*testing.T, *Modulus, *rand.Rand)) {
	for _, k := range simd.Kernels() {
		for _, bits := range sizes {
			t.Run(fmt.Sprintf("%s/bits=%d", k, bits), func(t *testing.T) {
				random := rand.New(rand.NewSource(int64(bits)))
				for _, n := range []*big.Int{plus(bit(bits-1), 1), plus(bit(bits), -1), randomOdd(random, bits)} {
					test(t, newModulus(n, k), random)
				}
			})
		}
	}
}

func operands(m *Modulus, random *rand.Rand) []*big.Int {
	values := []*big.Int{
		new(big.Int), big.NewInt(1), plus(m.n, -1), m.n, plus(m.n, 1), plus(m.square, -1), m.square,
		plus(bit(2*m.n.BitLen()), -1), plus(bit(4*m.n.BitLen()), -1),
	}
	for range 4 {
		values = append(values, new(big.Int).Rand(random, m.square))
	}
	return values
}

func wantEqual(t *testing.T, got, want *big.Int) {
	t.Helper()
	if got.Cmp(want) != 0 {
		t.Fatalf("got %x, want %x", got, want)
	}
}

// Raw pairs go up to 2n − 1 in both halves, which conversion never produces.
func TestProductOfExtremePairs(t *testing.T) {
	eachModulus(t, []int{2, 56, 57, 992, 1024, 1036, 1037, 2048, 2304, 2305, 3072, 4096, 4097, MaxBits}, func(t *testing.T, m *Modulus, random *rand.Rand) {
		size, twice := len(m.limbs), new(big.Int).Lsh(m.n, 1)
		halves := []*big.Int{new(big.Int), plus(twice, -1), new(big.Int).Rand(random, twice)}
		pairs := m.alloc(len(halves) * len(halves))
		for i, x := range pairs {
			m.split(x[:size], halves[i/len(halves)])
			m.split(x[size:], halves[i%len(halves)])
		}
		e := newEngine(m)
		check := func(z, x, y residue) {
			got, want := m.pair(z), m.pair(x)
			got.Lsh(got, m.radix*uint(size)).Mod(got, m.square)
			wantEqual(t, got, want.Mul(want, m.pair(y)).Mod(want, m.square))
			if m.join(z[:size]).Cmp(twice) >= 0 || m.join(z[size:]).Cmp(twice) >= 0 {
				t.Fatal("a half of the product is not below 2n")
			}
		}
		for _, x := range pairs {
			products := m.alloc(len(pairs))
			for j, y := range pairs {
				e.mul(m, products[j], x, y)
			}
			e.flush()
			for j, y := range pairs {
				check(products[j], x, y)
			}
			z := slices.Clone(x)
			e.mul(m, z, z, z)
			e.flush()
			check(z, x, x)
		}
	})
}

func TestPowers(t *testing.T) {
	eachModulus(t, []int{61, 1024}, func(t *testing.T, m *Modulus, random *rand.Rand) {
		exponents := []*big.Int{new(big.Int), big.NewInt(1), plus(bit(m.n.BitLen()), -1), new(big.Int).Rand(random, m.n)}
		other := newModulus(randomOdd(random, m.n.BitLen()), m.kernel)
		var powers []Power
		for i, base := range operands(m, random) {
			powers = append(powers, Power{[]*Modulus{m, m, other}[i%3], base, exponents[i%len(exponents)]})
		}
		for i, got := range Exp(powers...) {
			wantEqual(t, got, new(big.Int).Exp(powers[i].Base, powers[i].Exponent, powers[i].Modulus.square))
		}
		base := new(big.Int).Rand(random, m.square)
		for i, got := range m.NewTable(base).Exp(exponents) {
			wantEqual(t, got, new(big.Int).Exp(base, exponents[i], m.square))
		}
	})
}

func TestMultiExp(t *testing.T) {
	eachModulus(t, []int{200}, func(t *testing.T, m *Modulus, random *rand.Rand) {
		for _, count := range []int{0, 1, 2, 9, 100, 700} {
			for _, exponent := range []func() *big.Int{
				func() *big.Int { return new(big.Int).Rand(random, bit(254)) },
				func() *big.Int { return big.NewInt(random.Int63n(2)) },
				func() *big.Int { return plus(bit(254), -1) },
			} {
				bases, exponents, want := make([]*big.Int, count), make([]*big.Int, count), big.NewInt(1)
				for i := range bases {
					bases[i], exponents[i] = new(big.Int).Rand(random, m.square), exponent()
					want.Mul(want, new(big.Int).Exp(bases[i], exponents[i], m.square)).Mod(want, m.square)
				}
				got, err := m.MultiExp(t.Context(), func(i int) *big.Int { return bases[i] }, exponents)
				if err != nil {
					t.Fatal(err)
				}
				wantEqual(t, got, want)
			}
		}
	})
}

func TestMultiExpStops(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := New(big.NewInt(15)).MultiExp(ctx, func(int) *big.Int { return bit(1) }, []*big.Int{bit(9)})
	if !errors.Is(err, context.Canceled) {
		t.Fatalf("got %v", err)
	}
}

func TestFermat(t *testing.T) {
	var candidates, want []*big.Int
	for n := int64(513); n < 1024; n += 2 {
		candidates = append(candidates, big.NewInt(n))
		if pseudoprime := n == 561 || n == 645; pseudoprime || big.NewInt(n).ProbablyPrime(0) {
			want = append(want, candidates[len(candidates)-1])
		}
	}
	if got := slices.Collect(Fermat(candidates)); !slices.Equal(got, want) {
		t.Fatalf("got %v, want %v", got, want)
	}
}

func BenchmarkProduct(b *testing.B) {
	for _, k := range simd.Kernels() {
		for _, bits := range []int{1024, 2048} {
			b.Run(fmt.Sprintf("%s/bits=%d", k, bits), func(b *testing.B) {
				m := newModulus(randomOdd(rand.New(rand.NewSource(1)), bits), k)
				e, z := newEngine(m), m.alloc(lanes)
				for _, x := range z {
					copy(x, m.enter)
				}
				for i := 0; b.Loop(); i++ {
					e.mul(m, z[i%lanes], z[i%lanes], m.enter)
				}
			})
		}
	}
}
