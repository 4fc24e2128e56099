package home

import (
	"cmp"
	"encoding/json"
	"fmt"
	"time"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/encryption"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// Label is what an owner knows of a version beyond what the prover does. It is kept in the
// record and in the sealed state, so that a restore brings it back.
type Label struct {
	Name    string    `json:"name,omitempty"`
	NamedAt time.Time `json:"named_at,omitzero"` // which decides between two names, and two numbers of copies
	// Encrypted is empty for plain content.
	Encrypted encryption.Kind `json:"encrypted,omitempty"`
	// Root is that of an encrypted folder, whose version names the encrypted file.
	Root   cid.Cid `json:"root,omitzero"`
	Import Import  `json:"import,omitzero"`
	Membership
	Revision Revision `json:"revision,omitempty"` // 0 in a deal that stands alone
	Listed   bool     `json:"listed,omitempty"`   // as in the record, since the prover may leave the list
}

// Import is how a folder was read, and so how a sync reads it again.
type Import struct {
	Profile   unixfs.Profile `json:"profile,omitempty"`
	ChunkSize uint32         `json:"chunk_size,omitempty"`
	Hidden    bool           `json:"hidden,omitempty"`
	Preserve  bool           `json:"preserve,omitempty"`
	Exclude   []string       `json:"exclude,omitempty"`
}

// maxExcluded keeps a label within what a prover keeps of sealed state.
const maxExcluded = 1500

// Validate refuses what would not fit into a label.
func (i Import) Validate() error {
	if encoded, _ := json.Marshal(i.Exclude); len(encoded) > maxExcluded { // strings always encode
		return fmt.Errorf("the patterns to exclude have over %d bytes; put them in the folder's .vespoignore", maxExcluded)
	}
	return nil
}

// LabelOf returns a version's label. It is zero for a deal from before there were labels.
func (r *Record) LabelOf(v deal.Version) Label { return r.Labels[v.Sequence] }

// Describe keeps a version's label, and takes its name if that is the later one.
func (r *Record) Describe(v deal.Version, l Label) {
	if r.Labels == nil {
		r.Labels = map[deal.Sequence]Label{}
	}
	r.Labels[v.Sequence], r.Packed = l, v.Layout == deal.Packed
	r.Encrypted, r.Listed = cmp.Or(l.Encrypted, r.Encrypted), l.Listed || r.Listed
	if !r.InSet() {
		r.Membership = l.Membership
	}
	if l.NamedAt.After(r.NamedAt) {
		r.Name, r.NamedAt, r.Copies = l.Name, l.NamedAt, cmp.Or(l.Copies, r.Copies)
	}
}

// Rename gives the record a name that comes after its last one, whatever the clock says.
func (r *Record) Rename(name string, now time.Time) {
	if !now.After(r.NamedAt) {
		now = r.NamedAt.Add(time.Nanosecond)
	}
	r.Name, r.NamedAt = name, now
}
