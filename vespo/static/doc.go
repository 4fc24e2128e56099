// Package static lets a client keep an encrypted polynomial on a server that it
// does not trust, and have it evaluated with a proof. The polynomial cannot be
// changed.
//
// It is Table 3 of Dumas, Maignan, Pernet and Roche, "VESPo: Verified Evaluation
// of Secret Polynomials" (PETS 2023, arXiv 2110.02022), over BN254 with Paillier
// encryption. docs/library-formats.md gives the encodings.
//
//	Setup     [Setup]; send the [Server]
//	Eval      [Server.Eval]
//	Verify    [Client.Verify]
//
// # Privacy is not proven
//
// The paper proves this protocol correct and sound, but not private, and the
// server's keys do leak: the last one is g₁ raised to the leading coefficient,
// against which the server can test guesses. To keep a polynomial secret, use
// package vespo.
//
// # A rejected certificate ends the key
//
// Paillier plaintexts wrap modulo N, so each verdict on a doctored certificate can
// tell the server something about the coefficients. After [ErrCertificate] the
// client verifies nothing more. Save it then, before the server hears of the
// rejection, and discard all earlier copies.
//
// BN254 gives about 100 bits of security. The arithmetic does not run in constant
// time.
//
// # The paper's symbols
//
// The paper puts H and ξ in G2 and checks e(g₁^(s−r), ξ)·g_T^D(ζ) = K. A client
// that keeps P(s) in place of K can check the same relation in the group of ξ,
// with no pairing, and so that group is the cheaper G1 here.
//
//	Z_p, p_i, r           [Scalar]; a coefficient; a point
//	d                     Len() − 1
//	st_C, sk, s           [Client]
//	K = g_T^P(s)          inside [Client], as the scalar P(s)
//	st_S, pk              [Server]
//	W_i = E(p_i)          inside [Server]
//	H_k = g^T_k(s)        inside [Server]
//	ζ, ξ                  [Certificate]
package static
