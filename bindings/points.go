package bindings

import "math/big"

// NewG1Point converts the encoding of EIP-196, which is what the RawBytes method
// of gnark-crypto's bn254.G1Affine returns.
func NewG1Point(raw [64]byte) G1Point {
	return G1Point{X: coordinate(raw[:], 0), Y: coordinate(raw[:], 1)}
}

// NewG2Point converts the encoding of EIP-197, which is what the RawBytes method
// of gnark-crypto's bn254.G2Affine returns.
func NewG2Point(raw [128]byte) G2Point {
	return G2Point{
		XImaginary: coordinate(raw[:], 0), XReal: coordinate(raw[:], 1),
		YImaginary: coordinate(raw[:], 2), YReal: coordinate(raw[:], 3),
	}
}

func coordinate(raw []byte, i int) *big.Int { return new(big.Int).SetBytes(raw[32*i:][:32]) }
