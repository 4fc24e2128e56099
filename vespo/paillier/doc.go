// Package paillier is Paillier's additively homomorphic cryptosystem
// ("Public-Key Cryptosystems Based on Composite Degree Residuosity Classes",
// EUROCRYPT 1999), with the generator 1 + N:
//
//	E(m) = (1 + m·N) · ρ^N  mod N²,  for ρ uniform among the units modulo N.
//
// In the notation of the VESPo paper:
//
//	pk, sk        [PublicKey], [PrivateKey], from [GenerateKey]
//	E, D          [PrivateKey.Encrypt], [PrivateKey.Decrypt]
//	E(a)·E(b)     [PublicKey.Add]
//	Wᵀ ⊡ x        [PublicKey.Dot]
//
// # Randomness
//
// In VESPo only the owner of the key encrypts, so encryption takes the private
// key and works modulo p² and q². Modulo p², the mask ρ^N is uniform in the
// cyclic subgroup of order p − 1, and independent of its value modulo q². A few
// encryptions draw it as t^p, for t uniform in [1, p). Many encryptions draw it
// as (g^p)^x from a table, for x uniform in [0, p − 1) and a primitive root g
// modulo p. To know such a root, [GenerateKey] picks primes p = 2·k·p′ + 1 with
// a prime p′ and a k of about 32 bits, so that it can factor p − 1.
//
// Either way a ciphertext has exactly the distribution of Paillier's Scheme 1.
// There are no short exponents and no small subgroup, and so no assumption
// beyond decisional composite residuosity for such moduli. Every random number
// comes from crypto/rand.
//
// # Limits
//
// Ciphertexts are malleable by design, and whoever can learn anything about the
// decryptions of ciphertexts that they chose can learn other plaintexts. The
// arithmetic does not run in constant time.
package paillier
