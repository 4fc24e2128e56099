// Package serve is the server's side of the trustless gateway specification:
// https://specs.ipfs.tech/http-gateways/trustless-gateway/. It is apart from the
// client because boxo's gateway slows the start of every program that links it.
package serve

import (
	"bufio"
	"context"
	"errors"
	"io"
	"net/http"
	"strings"
	"sync"
	"time"

	"github.com/ipfs/boxo/blockservice"
	"github.com/ipfs/boxo/blockstore"
	"github.com/ipfs/boxo/exchange/offline"
	boxo "github.com/ipfs/boxo/gateway"
	"github.com/ipfs/boxo/path"
	ipld "github.com/ipfs/go-ipld-format"
	"github.com/prometheus/client_golang/prometheus"
)

// ErrBlocked is what a blockstore returns for a block that it withholds. [Handler]
// answers it with 410 Gone.
var ErrBlocked error = boxo.NewErrorStatusCode(errors.New("the content is blocked and cannot be provided"), http.StatusGone)

// Handler serves the paths under /ipfs/ from a blockstore, as raw blocks and CAR
// files only. It never looks elsewhere for a block, and nothing that it sends
// can run as a page. It registers no global metrics.
func Handler(bs blockstore.Blockstore) http.Handler {
	backend, err := boxo.NewBlocksBackend(blockservice.New(bs, offline.Exchange(bs)))
	if err != nil {
		panic(err) // Only an option can be refused, and none is given.
	}
	// boxo's own limit on requests would end before a buffered reply is sent.
	gateway := boxo.NewHeaders(nil).ApplyCors().Wrap(limited(maxRequests, "requests", buffered(boxo.NewHandler(boxo.Config{
		NoDNSLink:          true,
		DisableHTMLErrors:  true,
		MaxRequestDuration: 30 * 24 * time.Hour, // boxo's default would cut a large CAR off after an hour
		MetricsRegistry:    prometheus.NewRegistry(),
	}, checkedBackend{backend}))))
	cars := limited(maxCARs, "CAR files", gateway)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", "default-src 'none'; sandbox")
		w.Header().Set("X-Content-Type-Options", "nosniff")
		switch {
		case !strings.HasPrefix(r.URL.Path, "/ipfs/"):
			http.NotFound(w, r)
		case r.URL.Query().Get("format") == "car" || strings.Contains(strings.Join(r.Header.Values("Accept"), ","), "application/vnd.ipld.car"):
			cars.ServeHTTP(w, r)
		default:
			gateway.ServeHTTP(w, r)
		}
	})
}

// limited refuses a request while next is serving the most that it may.
func limited(most int, what string, next http.Handler) http.Handler {
	places := make(chan struct{}, most)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		select {
		case places <- struct{}{}:
			defer func() { <-places }()
			next.ServeHTTP(w, r)
		default:
			w.Header().Set("Cache-Control", "no-store")
			w.Header().Set("Retry-After", "60")
			http.Error(w, "too many "+what+" are being served", http.StatusTooManyRequests)
		}
	})
}

// buffered sends a block of the usual size in one write. boxo alone takes eight,
// and each of them wakes the client.
func buffered(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		buffer := buffers.Get().(*bufio.Writer)
		buffer.Reset(w)
		defer func() {
			_ = buffer.Flush() // the client has gone
			buffer.Reset(nil)
			buffers.Put(buffer)
		}()
		next.ServeHTTP(bufferedReply{w, buffer}, r)
	})
}

var buffers = sync.Pool{New: func() any { return bufio.NewWriterSize(nil, 256<<10) }}

type bufferedReply struct {
	http.ResponseWriter
	buffer *bufio.Writer
}

func (r bufferedReply) Write(p []byte) (int, error) { return r.buffer.Write(p) }

// Requests beyond these get status 429.
const (
	// maxRequests bounds the blocks in memory.
	maxRequests = 128
	// maxCARs keeps long downloads from taking every place, and bounds the memory
	// for their lists of blocks sent.
	maxCARs = 8
)

// checkedBackend makes a CAR request for a block that is not here a 404, or a 410. Left to
// itself, boxo finds that out only after it has sent status 200.
type checkedBackend struct{ *boxo.BlocksBackend }

func (b checkedBackend) GetCAR(ctx context.Context, p path.ImmutablePath, params boxo.CarParams) (boxo.ContentPathMetadata, io.ReadCloser, error) {
	_, first, err := b.GetBlock(ctx, p)
	if err == nil {
		first.Close()
	} else if ipld.IsNotFound(err) || errors.Is(err, ErrBlocked) {
		return boxo.ContentPathMetadata{}, nil, err
	}
	// For a name that its folder lacks, the answer is the blocks that prove it.
	return b.BlocksBackend.GetCAR(ctx, p, params)
}
