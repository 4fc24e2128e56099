package home

import (
	"cmp"
	"maps"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/encryption"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wallet"
)

// Record is what the owner keeps of a deal, apart from the secrets.
type Record struct {
	Format    durable.Format `json:"format"`
	Domain    deal.Domain    `json:"domain"`
	Hash      common.Hash    `json:"deal_hash"`
	ID        deal.ID        `json:"deal"` // 0 until it is known
	Name      string         `json:"name"`
	ProverURL units.URL      `json:"prover_url"`
	// Opening is set until the deal is accepted, or its money is back.
	Opening bool `json:"opening"`
	// Unfinished is set until a store has told its caller of the deal, or has cancelled it.
	Unfinished *Unfinished `json:"unfinished,omitempty"`
	// Versions rise: perhaps one under audit, the newest co-signed one, and those
	// signed since, any of which the prover may hold.
	Versions []deal.SignedVersion `json:"versions"`
	// RetiredKey is the highest key that has rejected a certificate.
	RetiredKey deal.KeyNumber `json:"retired_key"`
	Audit      *OpenAudit     `json:"audit,omitempty"`
	// OffChain is an answer from off the chain that the secrets may have been used on.
	OffChain *OpenAudit  `json:"off_chain_audit,omitempty"`
	Audits   deal.Audits `json:"audits,omitzero"`
	// Addendum says that the deal's terms have one.
	Addendum bool `json:"addendum,omitempty"`
	// NamedAt is zero if the Name is this home's alone.
	NamedAt   time.Time               `json:"named_at,omitzero"`
	Labels    map[deal.Sequence]Label `json:"labels,omitempty"` // of the Versions
	Encrypted encryption.Kind         `json:"encrypted,omitempty"`
	Packed    bool                    `json:"packed,omitempty"`
	Membership
	Missed *Missed `json:"missed,omitempty"`
	// Dropped says that the set has given this copy up, as opposed to being closed as a whole.
	Dropped bool `json:"dropped,omitempty"`
	// Listed says that the URL is a stranger's, from the chain's list of provers.
	Listed bool `json:"listed,omitempty"`
	// FirstLeaf is only a hint, which saves reading another file of the same size.
	FirstLeaf FirstLeaf `json:"first_leaf,omitzero"`
}

// FirstLeaf names the first block of the file that has the CID Root.
type FirstLeaf struct {
	Root cid.Cid `json:"root"`
	Leaf cid.Cid `json:"leaf"`
}

const (
	plainFormat  durable.Format = 1
	provenFormat durable.Format = 2
	labelFormat  durable.Format = 3
)

// leastFormat keeps a record open to older programs, unless they would do harm:
// write plain bytes into an encrypted deal, change one copy alone,
// misread the deal's terms, or use a key that may have rejected a certificate.
func (r *Record) leastFormat() durable.Format {
	if r.Encrypted != "" || r.Packed || r.InSet() || r.Listed {
		return labelFormat
	}
	if r.Addendum || r.OffChain != nil {
		return provenFormat
	}
	return plainFormat
}

// Unfinished lets a store that is run again find its deal.
type Unfinished struct {
	Request common.Hash `json:"request"`
	// FoundAt is when a later command first saw that the store was interrupted.
	FoundAt time.Time `json:"found_at,omitzero"`
}

// ResumeWithin is how long an interrupted store waits to be run again, from the first command that finds it.
const ResumeWithin = time.Hour

// Waiting reports whether there is a store that may still be run again.
func (u *Unfinished) Waiting() bool {
	return u != nil && (u.FoundAt.IsZero() || time.Since(u.FoundAt) < ResumeWithin)
}

// OpenAudit is a challenge that has no outcome yet.
type OpenAudit struct {
	Point    common.Hash   `json:"point"`
	Sequence deal.Sequence `json:"sequence"`
	Gas      uint64        `json:"gas"`
	// Checking is a certificate that the secrets may have been used on. While it
	// is set, no other may be, until package audit has run it again.
	Checking dpor.Certificate `json:"checking,omitempty"`
	// Rejected says that the answer retired the key, so that its verdict needs no secrets.
	Rejected bool `json:"rejected,omitempty"`
}

func (a *OpenAudit) pins(sequence deal.Sequence) bool { return a != nil && a.Sequence == sequence }

// Version returns the listed version with a sequence number.
func (r *Record) Version(sequence deal.Sequence) (v deal.SignedVersion, ok bool) {
	at := slices.IndexFunc(r.Versions, func(v deal.SignedVersion) bool { return v.Sequence == sequence })
	if at < 0 {
		return v, false
	}
	return r.Versions[at], true
}

// Newest returns the last version signed, or a zero one.
func (r *Record) Newest() (v deal.SignedVersion) {
	if len(r.Versions) > 0 {
		v = r.Versions[len(r.Versions)-1]
	}
	return v
}

// Binding returns the newest version that the prover is bound to: one that it
// has co-signed, or has put on the chain.
func (r *Record) Binding(onChain deal.VersionRef) (v deal.SignedVersion, ok bool) {
	for _, v := range slices.Backward(r.Versions) {
		if v.Sequence == onChain.Sequence || v.Prover != (wallet.Signature{}) && v.Sequence > onChain.Sequence {
			return v, true
		}
	}
	return v, false
}

// Add keeps a version, or more signatures of one, and forgets what a co-signed
// version has made useless.
func (r *Record) Add(v deal.SignedVersion) {
	r.Versions = append(slices.DeleteFunc(r.Versions, func(old deal.SignedVersion) bool { return old.Sequence == v.Sequence }), v)
	slices.SortFunc(r.Versions, func(a, b deal.SignedVersion) int { return cmp.Compare(a.Sequence, b.Sequence) })
	r.Prune()
}

// Prune forgets the versions before the newest co-signed one, unless one is under audit.
func (r *Record) Prune() {
	coSigned, _ := r.Binding(deal.VersionRef{})
	r.Versions = slices.DeleteFunc(r.Versions, func(v deal.SignedVersion) bool {
		return v.Sequence < coSigned.Sequence && !r.Audit.pins(v.Sequence) && !r.OffChain.pins(v.Sequence)
	})
	maps.DeleteFunc(r.Labels, func(sequence deal.Sequence, _ Label) bool {
		_, listed := r.Version(sequence)
		return !listed
	})
}

// Retired reports whether a key has rejected a certificate, here or by the chain's count.
func (r *Record) Retired(key deal.KeyNumber, onChain deal.Tally) bool {
	return key <= max(r.RetiredKey, onChain.RejectedKey)
}
