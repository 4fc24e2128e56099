package dpor

import (
	"context"
	"io"

	"github.com/vespo-oracle/oracle/vespo"
)

// The prover's keys are those of the polynomial whose coefficient k is uᵀ times
// column k. They are three arrays of bytes, which the caller stores, and a header.
type (
	// A Section is one of the three arrays.
	Section = vespo.Section
	// A KeyHeader is the Paillier public key and the number of columns. The zero
	// value means that there are no keys yet.
	KeyHeader = vespo.KeyHeader
	// A KeyReader gives access to the arrays.
	KeyReader = vespo.KeyReader
	// A KeyStore holds arrays that [ApplyPatch] can change.
	KeyStore = vespo.KeyStore
	// MemoryKeys keeps the header and the arrays in memory.
	MemoryKeys = vespo.MemoryKeys
)

// Sections lists the sections in the order in which a patch changes them.
func Sections() []Section { return vespo.Sections() }

// ErrPatch marks the faults of a patch's sender.
var ErrPatch = vespo.ErrPatch

// ApplyPatch applies a patch from [Init] or [Edit.Finish], which may be hostile,
// and returns the new header. old is zero for a new owner's first patch. See
// [vespo.ApplyPatch] for what it checks, and for what the caller must do.
func ApplyPatch(ctx context.Context, old KeyHeader, columns uint64, patch io.Reader, keys KeyStore) (KeyHeader, error) {
	return vespo.ApplyPatch(ctx, old, columns, patch, keys)
}
