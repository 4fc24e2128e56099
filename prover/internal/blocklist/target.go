package blocklist

import (
	"fmt"
	"strings"

	"github.com/ipfs/go-cid"
	"github.com/multiformats/go-multihash"

	"github.com/vespo-oracle/oracle/internal/deal"
)

// Target is what an operator blocks: a CID, or else a deal.
type Target struct {
	CID  cid.Cid `json:"cid,omitzero"`
	Deal deal.ID `json:"deal,omitempty"`
}

// ParseTarget reads a deal's number, or a CID that may follow /ipfs/ or ipfs://.
func ParseTarget(text string) (Target, error) {
	if id, err := deal.ParseID(text); err == nil && id != 0 {
		return Target{Deal: id}, nil
	}
	bare := strings.TrimPrefix(strings.TrimPrefix(strings.TrimSpace(text), "ipfs://"), "/ipfs/")
	c, err := cid.Decode(strings.TrimSuffix(bare, "/"))
	switch {
	case err != nil:
		return Target{}, fmt.Errorf("%q is neither a deal's number nor a CID; for a file in a folder, give the file's own CID", text)
	case inline(c):
		return Target{}, fmt.Errorf("%s holds its content in itself, so no prover can withhold it", c)
	}
	return Target{CID: c}, nil
}

// Word returns the target as [ParseTarget] reads it.
func (t Target) Word() string {
	if t.CID.Defined() {
		return t.CID.String()
	}
	return fmt.Sprint(t.Deal)
}

// Name returns the target for a sentence.
func (t Target) Name() string {
	if t.CID.Defined() {
		return t.Word()
	}
	return "deal " + t.Word()
}

func inline(c cid.Cid) bool { return c.Prefix().MhType == multihash.IDENTITY }
