package curve

import (
	"math/big"

	"github.com/consensys/gnark-crypto/ecc/bn254/fp"

	"github.com/vespo-oracle/oracle/internal/arith/simd"
)

const shortBits = 29

// A quadBatch is sixteen elements of F_q for AVX2: four quarters, each as nine limbs. They are
// reduced only to below 2q, which a product of such numbers is too, until they are stored.
type quadBatch [4][9]simd.Quad

func (z *quadBatch) set(lane int, x *big.Int) {
	for i := range z[0] {
		z[lane/4][i][lane%4] = new(big.Int).Rsh(x, uint(i*shortBits)).Uint64() & (1<<shortBits - 1)
	}
}

// multipleOfQ returns k·q in every lane.
func multipleOfQ(k int64) *quadBatch {
	z := new(quadBatch)
	for lane := range batchLanes {
		z.set(lane, new(big.Int).Mul(fp.Modulus(), big.NewInt(k)))
	}
	return z
}

var zeroQuads, onceQ, twiceQ = multipleOfQ(0), multipleOfQ(1), multipleOfQ(2)

func (z *quadBatch) Sub(a, b *quadBatch) *quadBatch  { differenceQuads(z, a, b, twiceQ); return z }
func (z *quadBatch) Mul(a, b *quadBatch) *quadBatch  { productQuads(z, a, b); return z }
func (z *quadBatch) Square(a *quadBatch) *quadBatch  { return z.Mul(a, a) }
func (z *quadBatch) Neg(a *quadBatch) *quadBatch     { return z.Sub(zeroQuads, a) }
func (z *quadBatch) Inverse(a *quadBatch) *quadBatch { return invertLanes(z, a) }

func (z *quadBatch) load(second *quadBatch, base *uint64, at *places) {
	loadPairQuads(z, second, base, at)
}

func (z *quadBatch) store(second *quadBatch, base *uint64, at *places) {
	differenceQuads(z, z, onceQ, onceQ)
	differenceQuads(second, second, onceQ, onceQ)
	storePairQuads(z, second, base, at)
}
