// Package vespo lets a client keep a secret polynomial on a server, change its
// coefficients, and have it evaluated, with a proof, for constant work of its own.
package vespo
