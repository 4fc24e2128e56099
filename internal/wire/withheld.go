package wire

import (
	"strings"

	"github.com/ipfs/go-cid"
)

// RouteBlock gives an owner one of its deal's blocks, which the gateway refuses with
// 410 if the prover's operator has blocked it.
const RouteBlock Route = "GET /v1/deals/{deal}/blocks/{cid}"

// Of fills in the route's CID.
func (r Route) Of(c cid.Cid) Route { return Route(strings.Replace(string(r), "{cid}", c.String(), 1)) }
