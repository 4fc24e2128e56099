// Package vespo lets a client keep a secret polynomial on a server that it does
// not trust, read and change its coefficients, and have it evaluated with a
// proof. The client's state and its work for an evaluation do not grow with the
// degree.
//
// It is Algorithms 1 to 8 of Dumas, Maignan, Pernet and Roche, "VESPo: Verified
// Evaluation of Secret Polynomials" (PETS 2023, arXiv 2110.02022), over BN254 with
// Paillier encryption. docs/protocol.md sets out where it departs from the paper,
// and docs/library-formats.md gives the encodings.
//
// # Two ways to use it
//
// [Client] and [Server] are the whole protocol, in memory. They exchange three
// kinds of message, which are plain bytes: [Patch], [Opening] and [Certificate].
//
//	Setup     [Setup], then [Server.Apply]
//	Read      [Server.Read], then [Client.Read]
//	Update    [Server.Read], [Client.Update], then [Server.Apply]
//	δUpdate   [Server.Read], [Client.DeltaUpdate], then [Server.Apply]
//	Eval      [Server.Eval]
//	Verify    [Client.Verify]
//
// They are built on the paper's δ-variant, which has no Merkle tree and no Read.
// Use it directly to stream keys that do not fit in memory, to change many
// coefficients or the degree at once, or to spread an evaluation over machines.
//
//	δSetup    [NewSecrets], [Secrets.Patch], then [ApplyPatch]
//	δUpdate   [Secrets.Patch], then [ApplyPatch]
//	Eval      [Evaluator.Eval], or [Evaluator.EvalRange] and a [Combiner]
//	Verify    [Secrets.Verify]
//
// # A rejected certificate ends the key
//
// Whether a doctored certificate is accepted can depend on the coefficients, so a
// server that may try again and again learns them. After [ErrCertificate] the
// client therefore answers everything with [ErrRetired]. If you store the client,
// store it again before the server can learn of the rejection, and never go back
// to an older copy.
//
// The server learns the degree, the points, which coefficients change, and
// whether two changes are by the same amount. BN254 gives about 100 bits of
// security. The arithmetic does not run in constant time.
//
// # The paper's symbols
//
//	Z_p, p_i, r         [Scalar]; a coefficient; a point
//	d                   Len() − 1
//	st_C                [Client], or [Secrets] without r_W
//	sk, s, α, β, Φ      inside [Secrets]
//	K̄ = g_T^P̄(s)        inside [Secrets], as the two scalars P̄(s)
//	st_S                [Server], or a [KeyHeader] and a [KeyReader]
//	W                   [SectionW], three coefficients to a ciphertext
//	H̄                   [SectionF], as sums over a binary tree, in G1
//	S                   [SectionS], in G2
//	w_i, L_i            [Opening]
//	e_δ, Δ              [Patch]
//	ζ, ξ                [Certificate]
package vespo
