package wire

import (
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strconv"
	"time"

	"github.com/vespo-oracle/oracle/internal/durable"
)

const (
	// PartSize is the length of each part of a stream but the last, which is shorter and
	// may be empty. It is below a megabyte, however a proxy counts one.
	PartSize = 960 << 10
	// PartWindow is how many parts may be under way at once. That fills a gigabit link with a round trip of 100 ms.
	PartWindow = 16
	// Hold is how long a prover keeps a request waiting before it says how far it has got.
	// Proxies give up on a silent one after 30 or 60 seconds.
	Hold = 20 * time.Second
)

// A client that sends this header asks again when it gets status 202.
const (
	PreferHeader = "Prefer"
	PreferAsync  = "respond-async"
)

// InParts returns the routes that carry the body of RouteUpload or RouteRepair in
// parts: put takes a part, and held says how many the prover has.
func (r Route) InParts() (put, held Route) {
	put = r + "/parts"
	return put, http.MethodGet + put[len(http.MethodPut):]
}

// StreamID tells one try at an upload or a repair from the others. It is random, and never 0.
type StreamID uint64

// Checksum is the XXH64 of a stream's first bytes. It lets both parties notice early that
// they have different streams. What binds them is the signed Merkle root.
type Checksum uint64

// Part names a part of a stream.
type Part struct {
	Stream StreamID
	Index  uint64
	Sum    Checksum // of the stream up to this part's end
}

// Query returns the part as a URL's query, with its question mark.
func (p Part) Query() string {
	return fmt.Sprintf("?stream=%d&index=%d&sum=%d", p.Stream, p.Index, p.Sum)
}

// ParsePart reads a query without its question mark, or returns a [Refusal].
func ParsePart(query string) (Part, error) {
	values, err := url.ParseQuery(query)
	number := func(name string) uint64 {
		n, bad := strconv.ParseUint(values.Get(name), 10, 64)
		err = errors.Join(err, bad)
		return n
	}
	p := Part{StreamID(number("stream")), number("index"), Checksum(number("sum"))}
	if err != nil || p.Stream == 0 {
		return Part{}, Refuse(http.StatusBadRequest, errors.New("a part needs the whole numbers stream, index and sum, and stream must not be 0"))
	}
	return p, nil
}

// Progress is how much of a stream the prover has.
type Progress struct {
	Format durable.Format `json:"format"`
	// Stream is 0 if the prover has no stream, or none that the part continues.
	Stream StreamID `json:"stream,string"`
	Parts  uint64   `json:"parts"`      // of full length
	Sum    Checksum `json:"sum,string"` // of those
	Ended  bool     `json:"ended"`      // it has the last part too
	Outcome
}

// Outcome is the reply to a whole stream. It is zero until the prover has finished.
type Outcome struct {
	Commit *Commit `json:"commit,omitempty"` // of an upload
	Scrub  *Scrub  `json:"scrub,omitempty"`  // of a repair
}
