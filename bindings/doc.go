// Package bindings holds the ABI and bytecode of the contracts, so that Go
// alone can deploy and call them. [Oracle] is the storage contract, and
// [PolynomialVerifier] verifies the certificates of package vespo/public.
//
// The files named *.gen.go are abigen (v2) output: scripts/generate-bindings
// writes them. The calls are documented in contracts/src and docs/contract.md.
package bindings
