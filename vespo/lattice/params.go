package lattice

import (
	"sync"

	"github.com/tuneinsight/lattigo/v6/schemes/bgv"
)

const (
	// Modulus is the prime t over which polynomials are taken. Lattigo takes primes of up to 60 bits that
	// are 1 modulo 2N, and t must lie below the first of the ciphertext's: so it is the second largest.
	Modulus = 0xffffffffffd8001

	// MaxDegree is half the ring's degree N, which keeps products from wrapping around onto the result.
	MaxDegree = ringDegree / 2

	// MaxUpdates is the most updates of one polynomial. After so many, an honest certificate
	// still decrypts, whatever the noise.
	MaxUpdates = 1<<22 - 1

	// Repetitions is how many independent checks a certificate must pass.
	Repetitions = 2

	logRingDegree = 14
	ringDegree    = 1 << logRingDegree
)

// moduli multiply to Q, of 240 bits. For this N, a ternary key and Lattigo's default errors, the Homomorphic
// Encryption Security Standard allows 411 bits at 128 bits of security against quantum computers.
var moduli = [...]uint64{0xffffffffffe8001, 0xffffffffffc0001, 0xffffffffff28001, 0xfffffffffe38001}

// A scheme is BGV under these parameters. It is safe for concurrent use.
type scheme struct {
	bgv.Parameters
	encoder   *bgv.Encoder
	evaluator *bgv.Evaluator
}

var standard = sync.OnceValue(func() scheme {
	params, err := bgv.NewParametersFromLiteral(bgv.ParametersLiteral{LogN: logRingDegree, Q: moduli[:], PlaintextModulus: Modulus})
	if err != nil {
		panic("lattice: " + err.Error()) // they are constants
	}
	return scheme{params, bgv.NewEncoder(params), bgv.NewEvaluator(params, nil)}
})
