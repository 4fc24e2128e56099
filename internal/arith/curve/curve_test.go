package curve

import (
	"bytes"
	"fmt"
	"math/big"
	"math/rand"
	"testing"

	"github.com/consensys/gnark-crypto/ecc/bn254"
	"github.com/consensys/gnark-crypto/ecc/bn254/fp"
	"github.com/consensys/gnark-crypto/ecc/bn254/fr"

	"github.com/vespo-oracle/oracle/internal/arith/simd"
)

// paths returns a fresh copy of g for each path that this machine can run.
func paths[E comparable, F field[E], A ~struct{ X, Y E }](g *Group[E, F, A]) (all []*Group[E, F, A]) {
	for _, kernel := range simd.Kernels() {
		all = append(all, &Group[E, F, A]{mulBase: g.mulBase, horner: g.horner, rules: g.rules, kernel: kernel})
	}
	return all
}

// kinds of scalars. The few values of the later ones make every exceptional sum.
var kinds = map[string]func(*rand.Rand) fr.Element{
	"random": func(r *rand.Rand) (x fr.Element) { return *x.SetBigInt(new(big.Int).Rand(r, fr.Modulus())) },
	"tiny":   func(r *rand.Rand) (x fr.Element) { return *x.SetInt64(r.Int63n(5) - 2) },
	"equal":  func(*rand.Rand) (x fr.Element) { return *x.SetInt64(-1) },
	"bits":   func(r *rand.Rand) (x fr.Element) { return *x.Exp(fr.NewElement(2), big.NewInt(r.Int63n(254))) },
}

func draw(kind string, seed, count int) fr.Vector {
	random := rand.New(rand.NewSource(int64(seed)))
	scalars := make(fr.Vector, count)
	for i := range scalars {
		scalars[i] = kinds[kind](random)
	}
	return scalars
}

func TestGroups(t *testing.T) {
	t.Run("G1", func(t *testing.T) { testGroup(t, G1, 3000) })
	t.Run("G2", func(t *testing.T) { testGroup(t, G2, 300) })
}

// testGroup works on points whose logarithms it knows, so that gnark-crypto's
// single multiplication gives every expected value.
func testGroup[E comparable, F field[E], A ~struct{ X, Y E }](t *testing.T, group *Group[E, F, A], most int) {
	isMultiple := func(p A, k fr.Element) bool {
		return point[E](p) == point[E](*group.mulBase(new(A), k.BigInt(new(big.Int))))
	}
	for _, g := range paths(group) {
		for pointKind := range kinds {
			logs := draw(pointKind, 1, most)
			points := g.MulBase(logs)
			for i := range 100 {
				if !isMultiple(points[i], logs[i]) {
					t.Fatalf("%s: multiple %d of the %s kind is wrong", g.kernel, i, pointKind)
				}
			}
			for scalarKind := range kinds {
				for _, count := range []int{0, 1, 2, 3, 17, 100, most} {
					scalars := draw(scalarKind, count, count)
					if !isMultiple(g.MultiExp(points[:count], scalars), scalars.InnerProduct(logs[:count])) {
						t.Errorf("%s: %d %s points by %s scalars is wrong", g.kernel, count, pointKind, scalarKind)
					}
				}
			}
		}
	}
}

// unit is 1/R, for Montgomery's R.
var unit = new(big.Int).ModInverse(new(big.Int).Lsh(big.NewInt(1), 256), fp.Modulus())

// operands draws numbers below a bound, most of them at the edge of a limb or of the field.
func operands(bound *big.Int) func() *big.Int {
	random, edges := rand.New(rand.NewSource(1)), []*big.Int{new(big.Int), new(big.Int).Rsh(bound, 1)}
	for _, bits := range []uint{0, 24, 29, 52, 58, 64, 104, 128, 156, 192, 208, 232, 253} {
		power := new(big.Int).Lsh(big.NewInt(1), bits)
		edges = append(edges, power, new(big.Int).Sub(power, big.NewInt(1)), new(big.Int).Sub(bound, power), new(big.Int).Sub(fp.Modulus(), power))
	}
	return func() *big.Int {
		if random.Intn(3) == 0 {
			return new(big.Int).Rand(random, bound)
		}
		return edges[random.Intn(len(edges))]
	}
}

func TestQuadKernels(t *testing.T) {
	if !simd.AVX2 {
		t.Skip("needs AVX2")
	}
	q := fp.Modulus()
	operand := operands(new(big.Int).Lsh(q, 1))
	var at places
	for lane := range at {
		at[lane] = uint64(batchLanes-1-lane) * 2 * fp.Bytes
	}
	for range 2000 {
		var a, b quadBatch
		var want, got [batchLanes][2]fp.Element
		var reduced [2]quadBatch
		for lane := range batchLanes {
			x, y := operand(), operand()
			a.set(lane, x)
			b.set(lane, y)
			for i, z := range []*big.Int{new(big.Int).Mul(new(big.Int).Mul(x, y), unit), new(big.Int).Sub(x, y)} {
				reduced[i].set(lane, z.Mod(z, q))
				want[batchLanes-1-lane][i].SetBigInt(z.Mul(z, unit))
			}
		}
		product, difference := a, b // results overwrite an operand
		product.Mul(&product, &b).store(difference.Sub(&a, &difference), &got[0][0][0], &at)
		if got != want {
			t.Fatalf("for %x and %x\ngot %x\nwant %x", a, b, got, want)
		}
		a.load(&b, &got[0][0][0], &at)
		if a != reduced[0] || b != reduced[1] {
			t.Fatalf("%x loads as %x and %x", got, a, b)
		}
	}
}

func TestFieldKernels(t *testing.T) {
	if !simd.IFMA {
		t.Skip("needs AVX-512 IFMA")
	}
	q, operand := fp.Modulus(), operands(fp.Modulus())
	set := func(z *batch, lane int, x *big.Int) {
		for i := range z[0] {
			z[lane/simd.Lanes][i][lane%simd.Lanes] = new(big.Int).Rsh(x, uint(i*simd.LimbBits)).Uint64() & simd.LimbMask
		}
	}
	for range 2000 {
		var in [4]batch
		var want, got [3]batch
		for lane := range batchLanes {
			var x [4]*big.Int
			for i := range x {
				x[i] = operand()
				set(&in[i], lane, x[i])
			}
			ab, cd := new(big.Int).Mul(x[0], x[1]), new(big.Int).Mul(x[2], x[3])
			cd.Add(cd, ab)
			for i, z := range []*big.Int{ab.Mul(ab, unit), cd.Mul(cd, unit), new(big.Int).Sub(x[0], x[1])} {
				set(&want[i], lane, z.Mod(z, q))
			}
		}
		got[0], got[1], got[2] = in[0], in[3], in[1] // results overwrite an operand
		product(&got[0], &got[0], &in[1])
		productSum(&got[1], &in[0], &in[1], &in[2], &got[1])
		difference(&got[2], &in[0], &got[2])
		if got != want {
			t.Fatalf("for %x\ngot %x\nwant %x", in, got, want)
		}
	}
}

func TestPointEncodings(t *testing.T) {
	_, _, g1, g2 := bn254.Generators()
	for _, p := range []bn254.G1Affine{{}, g1} {
		if got, err := DecodeG1(AppendG1(nil, &p)); err != nil || got != p {
			t.Errorf("G1: got %v, %v", got, err)
		}
	}
	for _, p := range []bn254.G2Affine{{}, g2} {
		if got, err := DecodeTwist(AppendG2(nil, &p)); err != nil || got != p {
			t.Errorf("G2: got %v, %v", got, err)
		}
	}
	if raw := g2.RawBytes(); !bytes.Equal(AppendG2(nil, &g2), raw[:]) {
		t.Error("the order of coordinates is not that of EIP-197")
	}
	unreduced := new(big.Int).Add(fp.Modulus(), big.NewInt(1)).FillBytes(make([]byte, fp.Bytes))
	for name, data := range map[string][]byte{
		"short":         AppendG1(nil, &g1)[1:],
		"off the curve": AppendG1(nil, &bn254.G1Affine{X: g1.Y, Y: g1.Y}),
		"unreduced":     append(unreduced, AppendG1(nil, &g1)[fp.Bytes:]...),
	} {
		if p, err := DecodeG1(data); err == nil || !p.IsInfinity() {
			t.Errorf("%s: got %v, %v", name, p, err)
		}
	}
}

func TestTargetEncoding(t *testing.T) {
	_, _, g1, g2 := bn254.Generators()
	member, _ := bn254.Pair([]bn254.G1Affine{g1}, []bn254.G2Affine{g2})
	var identity, unitary, cyclotomic bn254.GT
	for _, z := range []bn254.GT{*identity.SetOne(), member} {
		if got, err := DecodeGT(AppendGT(nil, &z)); err != nil || got != z {
			t.Errorf("got %v, %v", got, err)
		}
	}
	x := member
	x.C0.B0.A0.SetUint64(7)
	unitary.Inverse(&x).Mul(&unitary, x.Conjugate(&x))
	cyclotomic.FrobeniusSquare(&unitary).Mul(&cyclotomic, &unitary)
	for name, z := range map[string]bn254.GT{"unitary": unitary, "cyclotomic": cyclotomic} {
		if _, err := DecodeGT(AppendGT(nil, &z)); err == nil {
			t.Errorf("an element that is only %s was accepted", name)
		}
	}
}

func FuzzDecodeGT(f *testing.F) {
	_, _, g1, g2 := bn254.Generators()
	member, _ := bn254.Pair([]bn254.G1Affine{g1}, []bn254.G2Affine{g2})
	f.Add(AppendGT(nil, &member))
	f.Add(make([]byte, GTSize))
	f.Add(bytes.Repeat([]byte{1}, GTSize))
	f.Fuzz(func(t *testing.T, data []byte) {
		z, err := DecodeGT(data)
		if err == nil && (!bytes.Equal(AppendGT(nil, &z), data) || !z.Exp(z, fr.Modulus()).IsOne()) {
			t.Fatal("accepted a second encoding, or an element of another order")
		}
	})
}

func BenchmarkGroups(b *testing.B) {
	b.Run("G1", func(b *testing.B) { benchmarkGroup(b, G1) })
	b.Run("G2", func(b *testing.B) { benchmarkGroup(b, G2) })
}

func benchmarkGroup[E comparable, F field[E], A ~struct{ X, Y E }](b *testing.B, group *Group[E, F, A]) {
	const count = 2048
	scalars := draw("random", 1, count)
	for _, g := range paths(group) {
		b.Run(fmt.Sprintf("MulBase/%s", g.kernel), func(b *testing.B) {
			for b.Loop() {
				g.MulBase(scalars)
			}
		})
		for _, kind := range []string{"random", "equal"} {
			points := g.MulBase(draw(kind, 2, count))
			b.Run(fmt.Sprintf("MultiExp/%s/%s", kind, g.kernel), func(b *testing.B) {
				for b.Loop() {
					g.MultiExp(points, scalars)
				}
			})
		}
	}
}
