package lattice

import (
	"crypto/sha3"
	"encoding/binary"

	"github.com/tuneinsight/lattigo/v6/core/rlwe"
)

// A seed stands for all of a client's secrets.
type seed [32]byte

// secrets has a key for the coefficients, and one for each check. Under one key, a server could
// add a multiple of s − r to ζ, and make up for it in ξ with the α that an update brings.
type secrets struct {
	coefficients key
	checks       [Repetitions]repetition
}

// A repetition is the secrets of one check.
type repetition struct {
	key
	s           Scalar
	alpha, beta pair
	phi         matrix
}

// masks returns Σ x^i·Φ^i·β over a polynomial's coefficients.
func (c *repetition) masks(x Scalar, degree uint32) pair { return c.phi.series(x, c.beta, degree+1) }

const seedDomain = "VESPo Oracle lattice secrets 1"

func (s seed) expand() *secrets {
	source := source{sha3.NewSHAKE256()}
	_, _ = source.Write(append([]byte(seedDomain), s[:]...)) // it never fails
	all := &secrets{coefficients: source.key()}
	for i := range all.checks {
		all.checks[i] = repetition{source.key(), source.scalar(), source.pair(), source.pair(), matrix{source.pair(), source.pair()}}
	}
	return all
}

// A source draws secrets by its own rules, so that they do not depend on Lattigo's version.
type source struct{ *sha3.SHAKE }

// scalar draws one above 1.
func (s source) scalar() Scalar {
	for {
		var word [wordSize]byte
		_, _ = s.Read(word[:])
		if x := Scalar(binary.BigEndian.Uint64(word[:]) >> 4); x > 1 && x < Modulus {
			return x
		}
	}
}

func (s source) pair() pair { return pair{s.scalar(), s.scalar()} }

// key draws each coefficient from −1, 0 and 1.
func (s source) key() key {
	secret, ring := rlwe.NewSecretKey(standard().Parameters), standard().RingQ()
	element := secret.Value.Q
	for j := range ringDegree {
		draw := [1]byte{0xFF}
		for draw[0] == 0xFF { // which leaves a multiple of 3 of them
			_, _ = s.Read(draw[:])
		}
		for i, q := range moduli {
			element.Coeffs[i][j] = (q - 1 + uint64(draw[0]%3)) % q
		}
	}
	ring.NTT(element, element)
	ring.MForm(element, element)
	return key{secret}
}
