package challenger

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wallet"
)

const (
	recordFormat durable.Format = 1
	recordFile                  = "deal.json"
	secretSuffix                = ".secret"
)

// record is what the owner keeps of a deal, apart from the secrets.
type record struct {
	Format    durable.Format `json:"format"`
	Domain    deal.Domain    `json:"domain"`
	Hash      common.Hash    `json:"deal_hash"`
	ID        deal.ID        `json:"deal"` // 0 until it is known
	Name      string         `json:"name"`
	ProverURL units.URL      `json:"prover_url"`
	// Opening is set until the deal is accepted, or its money is back.
	Opening bool `json:"opening"`
	// Versions rise: perhaps one under audit, the newest co-signed one, and those
	// signed since, any of which the prover may hold.
	Versions []deal.SignedVersion `json:"versions"`
	// RetiredKey is the highest key that has rejected a certificate.
	RetiredKey deal.KeyNumber `json:"retired_key"`
	Audit      *openAudit     `json:"audit,omitempty"`
}

// openAudit is a challenge that has no outcome yet.
type openAudit struct {
	Point    common.Hash   `json:"point"`
	Sequence deal.Sequence `json:"sequence"`
	Gas      uint64        `json:"gas"`
	// Checking is a certificate that the secrets may have been used on. While it
	// is set, no other may be: see [session.verify].
	Checking dpor.Certificate `json:"checking,omitempty"`
	// Rejected says that the answer retired the key, so that its verdict needs no secrets.
	Rejected bool `json:"rejected,omitempty"`
}

func (r *record) version(sequence deal.Sequence) (v deal.SignedVersion, ok bool) {
	at := slices.IndexFunc(r.Versions, func(v deal.SignedVersion) bool { return v.Sequence == sequence })
	if at < 0 {
		return v, false
	}
	return r.Versions[at], true
}

// newest returns the last version signed, or a zero one.
func (r *record) newest() (v deal.SignedVersion) {
	if len(r.Versions) > 0 {
		v = r.Versions[len(r.Versions)-1]
	}
	return v
}

// current returns the newest version that the prover is bound to: one that it
// has co-signed, or has put on the chain.
func (r *record) current(onChain deal.VersionRef) (v deal.SignedVersion, ok bool) {
	for _, v := range slices.Backward(r.Versions) {
		if v.Sequence == onChain.Sequence || v.Prover != (wallet.Signature{}) && v.Sequence > onChain.Sequence {
			return v, true
		}
	}
	return v, false
}

// add keeps a version, or more signatures of one, and forgets what a co-signed
// version has made useless.
func (r *record) add(v deal.SignedVersion) {
	r.Versions = append(slices.DeleteFunc(r.Versions, func(old deal.SignedVersion) bool { return old.Sequence == v.Sequence }), v)
	slices.SortFunc(r.Versions, func(a, b deal.SignedVersion) int { return cmp.Compare(a.Sequence, b.Sequence) })
	r.prune()
}

func (r *record) prune() {
	agreed, _ := r.current(deal.VersionRef{})
	r.Versions = slices.DeleteFunc(r.Versions, func(v deal.SignedVersion) bool {
		return v.Sequence < agreed.Sequence && (r.Audit == nil || r.Audit.Sequence != v.Sequence)
	})
}

// folder is the place of one deal in the home.
type folder string

func (c *Client) folder(hash common.Hash) folder {
	return folder(filepath.Join(c.home, "deals", hash.Hex()))
}

func (f folder) path(name string) string { return filepath.Join(string(f), name) }

func (f folder) read() (record, error) {
	return durable.ReadJSON[record](f.path(recordFile), recordFormat)
}

// The locks of a deal. A write and an audit may run side by side.
const (
	lockRecord = "record.lock" // held for moments, inside the others
	lockWrite  = "write.lock"
	lockAudit  = "audit.lock"
	lockDemand = "demand.lock"
)

// update changes the record, starting from blank if there is none, and then
// deletes the secrets of versions that it no longer lists.
func (f folder) update(ctx context.Context, blank *record, change func(*record) error) (record, error) {
	unlock, err := durable.Lock(context.WithoutCancel(ctx), f.path(lockRecord))
	if err != nil {
		return record{}, err
	}
	defer unlock()
	r, err := f.read()
	if blank != nil && errors.Is(err, fs.ErrNotExist) {
		r, err = *blank, nil
	}
	if err != nil {
		return r, err
	}
	if err := change(&r); err != nil {
		return r, err
	}
	if err := durable.WriteJSON(f.path(recordFile), r); err != nil {
		return r, err
	}
	files, err := os.ReadDir(string(f))
	for _, file := range files {
		name := file.Name()
		listed := slices.ContainsFunc(r.Versions, func(v deal.SignedVersion) bool { return name == secretName(v.Sequence) })
		if strings.HasSuffix(name, secretSuffix) && !listed || strings.HasPrefix(name, ".") { // the latter from a write that was killed
			err = errors.Join(err, os.Remove(f.path(name)))
		}
	}
	return r, err
}

func secretName(sequence deal.Sequence) string { return fmt.Sprintf("%d%s", sequence, secretSuffix) }

// secret is an encoded [dpor.Owner].
type secret []byte

// writeSecret must be called within update, by a change that lists the version.
func (f folder) writeSecret(sequence deal.Sequence, s secret) error {
	return durable.WriteFile(f.path(secretName(sequence)), s)
}

func (f folder) readSecret(sequence deal.Sequence) (*dpor.Owner, error) {
	path := f.path(secretName(sequence))
	encoded, err := os.ReadFile(path)
	owner := new(dpor.Owner)
	if err == nil {
		err = owner.UnmarshalBinary(encoded)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot read the deal's secrets in %s: %w; restore gets them back from the prover", string(f), err)
	}
	return owner, nil
}

// records returns the home's deals with this contract, by rising number.
func (c *Client) records() ([]record, error) {
	entries, err := os.ReadDir(filepath.Join(c.home, "deals"))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	var records []record
	for _, entry := range entries {
		var hash common.Hash
		if hash.UnmarshalText([]byte(entry.Name())) != nil {
			continue
		}
		switch r, err := c.folder(hash).read(); {
		case errors.Is(err, fs.ErrNotExist):
		case err != nil:
			return nil, err
		case r.Domain == c.Oracle.Domain:
			records = append(records, r)
		}
	}
	slices.SortFunc(records, func(a, b record) int { return cmp.Compare(a.ID, b.ID) })
	return records, nil
}
