package matrix

import (
	"math/bits"

	"github.com/consensys/gnark-crypto/ecc/bn254/fr"

	"github.com/vespo-oracle/oracle/internal/arith/simd"
)

const (
	// groupSize is the number of bytes in the cells that fill a vector.
	groupSize = simd.Lanes * CellSize

	// A product adds at most nine terms below 2^52 to a limb of 64 bits. So a
	// sum whose limbs have been carried takes 455 products, or carryEvery and then its reduction.
	carryEvery = 448

	// The top limb gains at most 2^34 from each product and sheds nothing, so
	// after this many products a sum is reduced and starts again.
	reduceEvery = 1 << 29
)

type (
	limbs        = simd.Limbs
	groupWeights [len(limbs{})]simd.Vector
	groupSum     [2 * len(limbs{})]simd.Vector
)

// carry brings all limbs but the top one below 2^52.
func (s *groupSum) carry() {
	for i := range len(s) - 1 {
		for lane, limb := range &s[i] {
			s[i+1][lane] += limb >> simd.LimbBits
			s[i][lane] = limb & simd.LimbMask
		}
	}
}

// addLane adds one lane of a sum, which has been carried, to w.
func (w *wide) addLane(s *groupSum, lane int) {
	var words wide
	for i := range s {
		word, shift := i*simd.LimbBits/64, i*simd.LimbBits%64
		words[word] |= s[i][lane] << shift
		words[word+1] |= s[i][lane] >> (64 - shift)
	}
	var carry uint64
	for i := range w {
		w[i], carry = bits.Add64(w[i], words[i], carry)
	}
}

// reductionShift is what the reduction of a sum divides by, so each weight is multiplied by it first.
var reductionShift = shifts(6 * simd.LimbBits)[0]

type vectorAccumulator struct {
	size      int
	sums      []groupSum
	weights   []limbs
	uncarried int       // columns since the last carry
	unreduced int       // columns since the sums were last moved to reduced
	limit     int       // of unreduced
	reduced   fr.Vector // nil until needed
}

func newVectorAccumulator(size, limit int) *vectorAccumulator {
	return &vectorAccumulator{size: size, sums: make([]groupSum, (size+groupSize-1)/groupSize), limit: limit}
}

func (a *vectorAccumulator) Add(columns [][]byte, weights []fr.Element) {
	for len(weights) > 0 {
		count := min(len(weights), carryEvery-a.uncarried, a.limit-a.unreduced)
		a.add(columns[:count], weights[:count])
		columns, weights = columns[count:], weights[count:]
		a.uncarried += count
		a.unreduced += count
		if a.uncarried == carryEvery {
			a.carry()
		}
		if a.unreduced == a.limit {
			reduced := a.Sum()
			clear(a.sums)
			a.reduced, a.unreduced = reduced, 0
		}
	}
}

func (a *vectorAccumulator) add(columns [][]byte, weights []fr.Element) {
	a.weights = a.weights[:0]
	for k, weight := range weights {
		_ = columns[k][a.size-1] // the kernel checks no bounds
		a.weights = append(a.weights, simd.Split(*weight.Mul(&weight, &reductionShift)))
	}
	whole := a.size / groupSize
	if whole > 0 {
		accumulate(&a.sums[0], &columns[0], &a.weights[0], len(weights), whole)
	}
	if whole < len(a.sums) {
		var padded [groupSize]byte
		tail := padded[:]
		for k, column := range columns {
			copy(tail, column[whole*groupSize:a.size])
			accumulate(&a.sums[whole], &tail, &a.weights[k], 1, 1)
		}
	}
}

func (a *vectorAccumulator) carry() {
	for g := range a.sums {
		a.sums[g].carry()
	}
	a.uncarried = 0
}

func (a *vectorAccumulator) Sum() fr.Vector {
	y := make(fr.Vector, Rows(a.size), simd.Lanes*len(a.sums))
	reduceGroups(&y[0][0], &a.sums[0], len(a.sums))
	if a.reduced != nil {
		y.Add(y, a.reduced)
	}
	return y
}

func (a *vectorAccumulator) Reset() {
	clear(a.sums)
	a.uncarried, a.unreduced, a.reduced = 0, 0, nil
}

type vectorForm []groupWeights

func newVectorForm(u fr.Vector) vectorForm {
	form := make(vectorForm, (len(u)+simd.Lanes-1)/simd.Lanes)
	for i := range u {
		for j, limb := range simd.Split(u[i]) {
			form[i/simd.Lanes][j][i%simd.Lanes] = limb
		}
	}
	return form
}

func (u vectorForm) Apply(column []byte) fr.Element {
	var sum groupSum
	for len(column) > 0 {
		groups := min(len(column)/groupSize, carryEvery)
		if groups == 0 {
			var padded [groupSize]byte
			copy(padded[:], column)
			column, groups = padded[:], 1
		}
		dot(&sum, &column[0], groups, &u[:groups:len(u)][0])
		sum.carry()
		column, u = column[groups*groupSize:], u[groups:]
	}
	var w wide
	for lane := range simd.Lanes {
		w.addLane(&sum, lane)
	}
	return w.reduce()
}
