// Package public lets a client keep a polynomial on a server that it does not
// trust and change its coefficients, while anyone can check the server's
// coefficients and values. The polynomial is not secret.
//
// It is Table 4 of Dumas, Maignan, Pernet and Roche, "VESPo: Verified Evaluation
// of Secret Polynomials" (PETS 2023, arXiv 2110.02022), over BN254.
// docs/library-formats.md gives the encodings.
//
//	Setup     [Setup]; send the [Server], and publish [Client.Verifier]
//	Read      [Server.Read], then [Verifier.Read]
//	Update    [Server.Read], [Client.Update], [Server.Apply]; publish the verifier again
//	Eval      [Server.Eval]
//	Verify    [Verifier.Verify]
//
// A [Verifier] describes one state of the polynomial, and accepts that state's
// values for ever. It must come from the client by a channel that is authentic
// and current. The contract PolynomialVerifier (package bindings) is such a
// channel, and lets other contracts verify too. The client knows s and could
// prove any value: verifiers trust the client, and never the server.
//
// Verifying uses no secret, so a rejection leaks nothing and retires nothing, and
// any point will do. BN254 gives about 100 bits of security. The client's
// arithmetic does not run in constant time.
//
// # The paper's symbols
//
// The paper's pairing is symmetric. Here S, ξ and the commitment lie in G1, and
// K₂ in G2, which makes an evaluation a KZG opening: gnark-crypto's kzg.Verify
// accepts the parts from [Certificate.Decode].
//
//	Z_p, p_i, r         [Scalar]; a coefficient; a point
//	d                   Len() − 1
//	st_C, s             [Client]
//	st_V, r_P           [Verifier]
//	K₁ = e(g^P(s), g)   kept as g₁^P(s), [Verifier.Commitment]
//	K₂ = g^s            [Verifier.Key]
//	st_S, P, T_P, S     [Server]
//	p_i, L_i            [Opening]
//	i, p′_i             [Patch]
//	ζ, ξ                [Certificate]
package public
