package deal

import (
	"cmp"
	"errors"
	"net/url"
	"regexp"
	"strconv"
	"strings"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/units"
)

// maxListedURL is the longest URL that the contract takes.
const maxListedURL = 256

// Listing is one account's entry in the contract's list of provers.
type Listing struct {
	Prover common.Address
	// Text is what the account gave as its URL, unchecked. It is empty once withdrawn.
	Text   string
	Record TrackRecord
}

// TrackRecord is how a prover's proven deals went, as the contract counted.
type TrackRecord struct {
	Completed     uint64 `json:"completed"`      // with a proof as of the end
	Failed        uint64 `json:"failed"`         // with the loss of the collateral
	PeriodsMissed uint64 `json:"periods_missed"` // in gaps that a later proof closed
}

// Compare puts the better record first: fewer failures, then fewer missed periods, then more completed deals.
func (r TrackRecord) Compare(other TrackRecord) int {
	return cmp.Or(cmp.Compare(r.Failed, other.Failed), cmp.Compare(r.PeriodsMissed, other.PeriodsMissed), cmp.Compare(other.Completed, r.Completed))
}

var listedURL = regexp.MustCompile(`^([A-Za-z]+://(?:[A-Za-z0-9][\w.-]*|\[[[:xdigit:]:.]+])(?::(\d{1,5}))?)((?:/[\w~-][\w.~-]*)*)/?$`)

// ParseListedURL reads the URL of a listing. It takes only the plainest form, which
// is safe to print and to append a route to.
func ParseListedURL(text string) (units.URL, error) {
	if len(text) > maxListedURL {
		return "", errors.New("a listed URL has at most 256 characters")
	}
	parts := listedURL.FindStringSubmatch(text)
	parsed, err := url.Parse(text)
	if parts == nil || err != nil || parsed.Scheme != "http" && parsed.Scheme != "https" {
		return "", errors.New("a listed URL is http:// or https://, a host, and perhaps a port and a plain path, all in ASCII and with no user, password or query")
	}
	if _, err := strconv.ParseUint(cmp.Or(parts[2], "80"), 10, 16); err != nil {
		return "", errors.New("a port is at most 65535")
	}
	return units.URL(strings.ToLower(parts[1]) + parts[3]), nil
}
