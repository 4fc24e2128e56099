package lattice

import (
	"fmt"

	"github.com/tuneinsight/lattigo/v6/core/rlwe"

	"github.com/vespo-oracle/oracle/internal/arith/codec"
)

// A Certificate is the encoding of (ζ, ξ): the encrypted value of the polynomial at
// a point, and for each repetition the proof that it is right. It is validated when it is used.
type Certificate []byte

// An answer is a decoded [Certificate]. Of each ciphertext's message, one coefficient counts.
type answer struct {
	zeta *rlwe.Ciphertext
	xi   [Repetitions][2]*rlwe.Ciphertext
}

func (a answer) encode() Certificate {
	const parts = freshParts + 2*Repetitions*productParts
	data := appendCiphertexts(append(make([]byte, 0, 1+parts*len(moduli)*ringDegree*wordSize), codec.Version), a.zeta)
	for _, xi := range a.xi {
		data = appendCiphertexts(data, xi[:]...)
	}
	return data
}

func (c Certificate) decode() (a answer, err error) {
	r := codec.Open(c)
	a.zeta = readCiphertext(r, freshParts)
	for k := range a.xi {
		a.xi[k] = [2]*rlwe.Ciphertext{readCiphertext(r, productParts), readCiphertext(r, productParts)}
	}
	if err := r.Close(); err != nil {
		return a, fmt.Errorf("%w: %w", ErrMalformedCertificate, err)
	}
	return a, nil
}
