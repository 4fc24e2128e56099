package lattice

import (
	"encoding/binary"
	"errors"
	"slices"

	"github.com/tuneinsight/lattigo/v6/core/rlwe"
	"github.com/tuneinsight/lattigo/v6/schemes/bgv"

	"github.com/vespo-oracle/oracle/internal/arith/codec"
)

// A message is the coefficients of an element of Z_t[X]/(X^N + 1), from the constant one up.
// Lattigo's slots are not used: the ring's own product is the convolution that Eval needs.
type message []Scalar

func (m message) encode() (*rlwe.Plaintext, error) {
	words := make([]uint64, len(m))
	for i, x := range m {
		words[i] = uint64(x)
	}
	plain := bgv.NewPlaintext(standard().Parameters, standard().MaxLevel())
	plain.IsBatched = false
	return plain, standard().encoder.Encode(words, plain)
}

// A key encrypts and decrypts.
type key struct{ secret *rlwe.SecretKey }

// appendEncrypted appends the encodings of the messages' ciphertexts.
func (k key) appendEncrypted(data []byte, messages ...message) ([]byte, error) {
	encryptor := bgv.NewEncryptor(standard().Parameters, k.secret)
	for _, m := range messages {
		plain, err := m.encode()
		if err != nil {
			return nil, err
		}
		c, err := encryptor.EncryptNew(plain)
		if err != nil {
			return nil, err
		}
		data = appendCiphertexts(data, c)
	}
	return data, nil
}

// open returns one coefficient of a ciphertext's message.
func (k key) open(c *rlwe.Ciphertext, index uint32) (Scalar, error) {
	words := make([]uint64, ringDegree)
	err := standard().encoder.Decode(bgv.NewDecryptor(standard().Parameters, k.secret).DecryptNew(c), words)
	return Scalar(words[index] % Modulus), err
}

// The number of ring elements in a ciphertext, and in the product of two.
const (
	freshParts   = 2
	productParts = 3
)

const wordSize = 8

// appendCiphertexts writes numbers alone. Lattigo's own encoding has sizes and scales too, which a sender must not choose.
func appendCiphertexts(data []byte, all ...*rlwe.Ciphertext) []byte {
	for _, c := range all {
		data = slices.Grow(data, len(c.Value)*len(moduli)*ringDegree*wordSize)
		for _, part := range c.Value {
			for _, residues := range part.Coeffs {
				for _, word := range residues {
					data = binary.BigEndian.AppendUint64(data, word)
				}
			}
		}
	}
	return data
}

// readCiphertext returns nil after an error.
func readCiphertext(r *codec.Reader, parts int) *rlwe.Ciphertext {
	data := r.Bytes(parts * len(moduli) * ringDegree * wordSize)
	if r.Err() != nil {
		return nil
	}
	c := bgv.NewCiphertext(standard().Parameters, parts-1, standard().MaxLevel())
	c.IsBatched = false
	for _, part := range c.Value {
		for i, residues := range part.Coeffs {
			for j := range residues {
				residues[j], data = binary.BigEndian.Uint64(data), data[wordSize:]
			}
			if slices.Max(residues) >= moduli[i] {
				r.Fail(errors.New("a ciphertext has a number that is not reduced"))
				return nil
			}
		}
	}
	return c
}
