package matrix

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"math"
	"math/big"
	"math/rand"
	"slices"
	"testing"

	"github.com/consensys/gnark-crypto/ecc/bn254/fr"

	"github.com/vespo-oracle/oracle/internal/arith/simd"
)

func accumulators(size int) map[string]Accumulator {
	all := map[string]Accumulator{"portable": newPortableAccumulator(size)}
	if simd.AVX2 {
		all["AVX2"] = newQuadAccumulator(size)
	}
	if simd.IFMA {
		all["vector"] = newVectorAccumulator(size, reduceEvery)
		all["vector, reduced often"] = newVectorAccumulator(size, 2*carryEvery+5)
	}
	return all
}

func forms(u fr.Vector) map[string]Form {
	all := map[string]Form{"portable": portableForm(u)}
	if simd.AVX2 {
		all["AVX2"] = newQuadForm(u)
	}
	if simd.IFMA {
		all["vector"] = newVectorForm(u)
	}
	return all
}

func cut(data []byte, size int) [][]byte { return slices.Collect(slices.Chunk(data, size)) }

// addProduct adds weight times cell i of column to sum, with math/big.
func addProduct(sum *fr.Element, column []byte, i int, weight fr.Element) {
	cell := slices.Clone(column[i*CellSize : min(len(column), (i+1)*CellSize)])
	slices.Reverse(cell)
	x := new(big.Int).SetBytes(cell)
	sum.SetBigInt(x.Mul(x, weight.BigInt(new(big.Int))).Add(x, sum.BigInt(new(big.Int))))
}

// heaviest has the most one bits that a reduced Montgomery form can have.
var heaviest = fr.Element{1<<64 - 1, 1<<64 - 1, 1<<64 - 1, 3<<60 - 1}

// An input returns some bytes and some weights.
type input func(size, count int) ([]byte, fr.Vector)

var inputs = map[string]input{
	"random": func(size, count int) ([]byte, fr.Vector) {
		random := rand.New(rand.NewSource(int64(size)))
		data, weights := make([]byte, size), make(fr.Vector, count)
		random.Read(data)
		for i := range weights {
			weights[i].SetBigInt(new(big.Int).Rand(random, fr.Modulus()))
		}
		return data, weights
	},
	"all 0xFF": func(size, count int) ([]byte, fr.Vector) {
		return bytes.Repeat([]byte{0xFF}, size), slices.Repeat(fr.Vector{heaviest}, count)
	},
	// With a cell of all ones, a limb 2^52 − 1 gives large high halves and small low
	// ones. Limbs of 1 do the opposite.
	"large low halves": func(size, count int) ([]byte, fr.Vector) {
		return bytes.Repeat([]byte{0xFF}, size), slices.Repeat(fr.Vector{{1 | 1<<52, 1 << 40, 1 << 28, 1 << 16}}, count)
	},
}

func TestAccumulator(t *testing.T) {
	for name, input := range inputs {
		for _, shape := range [][3]int{{1, 1}, {30, 3}, {31, 3}, {quadSize, 5}, {groupSize, 2}, {4096, 9}, {groupSize + 32, 5*carryEvery + 11}, {groupSize, 3*carryEvery - 1, 1}} {
			size, count := shape[0], shape[1]
			data, weights := input(size*count, count)
			if shape[2] == 1 { // so that the AVX-512 kernel gets the input's own limbs
				weights.ScalarMul(weights, new(fr.Element).Inverse(&reductionShift))
			}
			columns, want := cut(data, size), make(fr.Vector, Rows(size))
			for k, weight := range weights {
				for i := range want {
					addProduct(&want[i], data[k*size:][:size], i, weight)
				}
			}
			for _, step := range []int{1, 100, count} {
				for path, a := range accumulators(size) {
					a.Add(columns, weights)
					a.Reset()
					for k := 0; k < count; k += step {
						end := min(count, k+step)
						a.Add(columns[k:end], weights[k:end])
					}
					if !a.Sum().Equal(want) {
						t.Errorf("%s, %s: %d columns of %d bytes, %d at a time, give the wrong sum", path, name, count, size, step)
					}
				}
			}
		}
	}
}

// The sums start as 2^29 − 1 of the largest products would leave them, and go past
// the point where the top limb has to be emptied.
func TestAccumulatorPastTheTopLimb(t *testing.T) {
	if !simd.IFMA {
		t.Skip("needs AVX-512 IFMA")
	}
	a := newVectorAccumulator(groupSize, reduceEvery)
	a.unreduced = reduceEvery - 1
	for lane := range simd.Lanes {
		a.sums[0][len(groupSum{})-1][lane] = (reduceEvery - 1) << 34
	}
	want := a.Sum()
	data, weights := inputs["all 0xFF"](3*groupSize, 3)
	for i := range len(weights) * simd.Lanes {
		addProduct(&want[i%simd.Lanes], data, i, heaviest)
	}
	a.Add(cut(data, groupSize), weights)
	if !a.Sum().Equal(want) || a.unreduced != 2 {
		t.Fatalf("the sum is wrong, or holds %d columns unreduced", a.unreduced)
	}
}

func TestReduceGroups(t *testing.T) {
	if !simd.IFMA {
		t.Skip("needs AVX-512 IFMA")
	}
	random, p := rand.New(rand.NewSource(1)), fr.Modulus()
	inverse := new(big.Int).ModInverse(new(big.Int).Lsh(big.NewInt(1), 312), p)
	sums := make([]groupSum, 300)
	for g := range sums {
		for lane := range simd.Lanes {
			// Beside a multiple of the order, the result needs the last subtraction or just does not.
			x := new(big.Int).Mul(p, new(big.Int).Rand(random, new(big.Int).Lsh(big.NewInt(1), uint(g%277))))
			x.Add(x, new(big.Int).Lsh(big.NewInt(int64(lane)), 312))
			for i := range sums[g] {
				most := uint64(9*carryEvery+1) << simd.LimbBits
				if i == len(groupSum{})-1 {
					most = reduceEvery << 34
				}
				limb := new(big.Int).Rsh(x, uint(i*simd.LimbBits)).Uint64() & simd.LimbMask
				sums[g][i][lane] = [...]uint64{limb, random.Uint64() % most, most - uint64(lane)}[g%3]
			}
		}
	}
	got := make(fr.Vector, simd.Lanes*len(sums))
	reduceGroups(&got[0][0], &sums[0], len(sums))
	for row := range got {
		want := new(big.Int)
		for _, limb := range slices.Backward(sums[row/simd.Lanes][:]) {
			want.Lsh(want, simd.LimbBits).Add(want, new(big.Int).SetUint64(limb[row%simd.Lanes]))
		}
		want.Mul(want, inverse).Mod(want, p)
		for i, word := range got[row] {
			if word != new(big.Int).Rsh(want, uint(64*i)).Uint64() {
				t.Fatalf("row %d is %x, and not %x", row, got[row], want)
			}
		}
	}
}

// Rounding errors are largest when all products are as large as can be, and have one sign.
// Only the kernel itself can be given the largest limbs for every word.
func TestQuadKernelRoundsTheLargestSumsExactly(t *testing.T) {
	if !simd.AVX2 {
		t.Skip("needs AVX2")
	}
	random := rand.New(rand.NewSource(1))
	for trial := range 2000 {
		var weights [columnsAtOnce]cellWeights
		var data [columnsAtOnce][quadSize + 1]byte
		var want [wideLimbs]big.Int
		for k := range weights {
			for i := range weights[k] {
				word := random.Uint32()>>12 ^ -uint32(trial%2)
				binary.LittleEndian.PutUint32(data[k][4*i:], word)
				if i == len(weights[k])-1 {
					word &= 1<<24 - 1
				}
				for j := range want {
					limb := 1<<wideBits - 1 - random.Int63n(1<<20)
					fill(&weights[k][i].limbs[j], float64(limb))
					fill(&weights[k][i].low[j], uint32(limb))
					want[j].Add(&want[j], new(big.Int).Mul(big.NewInt(limb), big.NewInt(int64(word)-1<<31)))
				}
			}
		}
		var sum quadSum
		columns := [columnsAtOnce][]byte{data[0][:], data[1][:], data[2][:], data[3][:]}
		accumulateQuads(&sum, &columns[0], &weights[0], columnsAtOnce, 1)
		for j, s := range sum {
			got := big.NewInt(int64(s.high[0] - math.Float64bits(0x3p83)))
			got.Lsh(got, 32).Add(got, big.NewInt(int64(s.low[0])))
			if got.Cmp(&want[j]) != 0 {
				t.Fatalf("trial %d, limb %d: got %v, want %v", trial, j, got, &want[j])
			}
		}
	}
}

func TestAccumulatorWithMoreColumnsThanALaneHolds(t *testing.T) {
	const count = 3*columnsAtOnce*passesAtOnce + 5
	for _, fill := range []byte{0, 0xFF} {
		data, weights := bytes.Repeat([]byte{fill}, count*CellSize), slices.Repeat(fr.Vector{heaviest}, count)
		var want fr.Element
		addProduct(&want, data, 0, weights.Sum())
		for path, a := range accumulators(CellSize) {
			a.Add(cut(data, CellSize), weights)
			if a.Sum()[0] != want {
				t.Errorf("%s: the sum of bytes %#x is wrong", path, fill)
			}
			a.Reset()
			if !a.Sum()[0].IsZero() {
				t.Errorf("%s: Reset leaves some of the sum", path)
			}
		}
	}
}

func TestReduceShort(t *testing.T) {
	random, bound := rand.New(rand.NewSource(1)), new(big.Int).Lsh(big.NewInt(1), 313)
	for trial := range 20000 {
		x := new(big.Int).Rand(random, bound)
		x.Rsh(x, uint(trial%3*random.Intn(40)))
		if trial%2 == 0 { // beside a multiple of the order, where the quotient is least sure
			x.Sub(x, new(big.Int).Mod(x, fr.Modulus())).Add(x, big.NewInt(random.Int63n(3)-1)).Abs(x)
		}
		var w wide
		for i := range w {
			w[i] = new(big.Int).Rsh(x, uint(64*i)).Uint64()
		}
		if got, want := reduceShort(w[0], w[1], w[2], w[3], w[4]), w.reduce(); got != want {
			t.Fatalf("%x gives %x, and not %x", x, got, want)
		}
	}
}

func TestForm(t *testing.T) {
	const block = 1 << 20
	for name, input := range inputs {
		data, u := input(block, Rows(block))
		all := forms(u)
		for _, size := range []int{0, 1, 31, 32, 62, cellsAtOnce * CellSize, cellsAtOnce*CellSize + 1, groupSize - 1, groupSize, groupSize + 1, carryEvery * groupSize, block} {
			var want fr.Element
			for i := range Rows(size) {
				addProduct(&want, data[:size], i, u[i])
			}
			for path, form := range all {
				if form.Apply(data[:size]) != want {
					t.Errorf("%s, %s: a column of %d bytes gives the wrong value", path, name, size)
				}
			}
		}
	}
}

func BenchmarkKernels(b *testing.B) {
	const block = 256 << 10
	data, u := inputs["random"](columnsAtOnce*block, Rows(block))
	columns := cut(data, block)
	run := func(name, path string, work func()) {
		b.Run(fmt.Sprintf("%s/%s", name, path), func(b *testing.B) {
			b.SetBytes(int64(len(data)))
			for b.Loop() {
				work()
			}
		})
	}
	for path, form := range forms(u) {
		a := accumulators(block)[path]
		run("Accumulator", path, func() { a.Add(columns, u[:columnsAtOnce]) })
		run("Form", path, func() {
			for column := range slices.Chunk(data, block) {
				form.Apply(column)
			}
		})
	}
}
