// Package lattice is an experimental, post-quantum variant of package vespo. The
// paper has no soundness proof for it, and neither have we: do not rely on it. The
// programs do not use it.
//
// It follows the last appendix of Dumas, Maignan, Pernet and Roche, "VESPo: Verified
// Evaluation of Secret Polynomials" (PETS 2023, arXiv 2110.02022), which puts the BGV
// cryptosystem in place of both Paillier's and the pairings. docs/lattice.md has the
// method, the parameters, the bounds and the encodings.
//
//	Setup     [Setup], then [Server.Apply]
//	δUpdate   [Client.DeltaUpdate], then [Server.Apply]
//	Eval      [Server.Eval]
//	Verify    [Client.Verify]
//
// # A rejected certificate ends the key
//
// The verdict on a doctored ciphertext depends on the secret key, so a server that may
// try again and again learns that key. After [ErrCertificate] the client therefore
// answers everything with [ErrRetired]. If you store the client, store it again before
// the server can learn of the rejection, and never go back to an older copy.
//
// The server learns the degree, the points and the number of updates. The arithmetic
// does not run in constant time.
package lattice
