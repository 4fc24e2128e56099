package remote

import (
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"io"
	"net/http"
	"time"

	"github.com/vespo-oracle/oracle/internal/cli/textfile"
	"github.com/vespo-oracle/oracle/internal/stall"
	"github.com/vespo-oracle/oracle/internal/wire"
)

// NewHTTPClient returns a client for provers, which trusts caFile if that is not empty.
func NewHTTPClient(caFile string) (*http.Client, error) {
	transport := http.DefaultTransport.(*http.Transport).Clone()
	tune(transport)
	if caFile != "" {
		pem, err := textfile.Read(caFile)
		if err != nil {
			return nil, fmt.Errorf("cannot read ca_file: %w", err)
		}
		roots := x509.NewCertPool()
		if !roots.AppendCertsFromPEM([]byte(pem)) {
			return nil, fmt.Errorf("%s holds no PEM certificate; check ca_file", caFile)
		}
		transport.TLSClientConfig = &tls.Config{RootCAs: roots, MinVersion: tls.VersionTLS12}
	}
	// A prover must not be able to point our requests at other hosts.
	return &http.Client{Transport: transport, CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }}, nil
}

func tune(transport *http.Transport) {
	transport.MaxIdleConnsPerHost, transport.MaxResponseHeaderBytes = max(Connections, wire.PartWindow), 64<<10
	transport.DisableCompression, transport.WriteBufferSize = true, 64<<10
	transport.IdleConnTimeout = 20 * time.Second // before the prover hangs up, so that no upload starts on a dying connection
	transport.ExpectContinueTimeout = 10 * time.Second
	if transport.DialContext != nil { // a program may have replaced the default transport
		transport.DialContext = withLongWrites(transport.DialContext)
	}
}

// Connections is how many requests to one prover may run at once without new connections.
const Connections = 8

// sentBody is a request's body: the wait is between its reads.
type sentBody struct {
	io.ReadCloser
	timer *stall.Timer
	last  int
}

func (b *sentBody) Read(p []byte) (n int, err error) {
	b.timer.Moved(b.last)
	defer b.timer.Wait()
	b.last, err = b.ReadCloser.Read(p)
	return b.last, err
}

// receivedBody is a reply's body: the wait is within its reads.
type receivedBody struct {
	io.ReadCloser
	timer   *stall.Timer
	stop    func()
	explain func(error) error
}

func (b receivedBody) Read(p []byte) (int, error) {
	b.timer.Wait()
	n, err := b.ReadCloser.Read(p)
	b.timer.Moved(n)
	if err != nil && !errors.Is(err, io.EOF) {
		err = b.explain(err)
	}
	return n, err
}

func (b receivedBody) Close() error {
	defer b.stop()
	return b.ReadCloser.Close()
}
