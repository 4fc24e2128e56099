package challenger

import (
	"context"
	"crypto/tls"
	"crypto/x509"
	"fmt"
	"io"
	"net/http"
	"time"

	"github.com/vespo-oracle/oracle/internal/textfile"
	"github.com/vespo-oracle/oracle/internal/units"
)

func newHTTPClient(caFile string) (*http.Client, error) {
	transport := http.DefaultTransport.(*http.Transport).Clone()
	transport.MaxIdleConnsPerHost, transport.MaxResponseHeaderBytes = fetchers, 64<<10
	transport.DisableCompression, transport.WriteBufferSize = true, 64<<10
	transport.IdleConnTimeout = 20 * time.Second // before the prover hangs up, so that no upload starts on a dying connection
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

// watchdog ends a request when the other side keeps us waiting. It does not
// count the time that we take ourselves, so transfers of any length work.
type watchdog struct {
	timer    *time.Timer
	patience time.Duration
	cancel   context.CancelCauseFunc
}

func watch(ctx context.Context, patience time.Duration) (context.Context, *watchdog) {
	ctx, cancel := context.WithCancelCause(ctx)
	timer := time.AfterFunc(patience, func() { cancel(fmt.Errorf("it was silent for %s", units.Duration(patience))) })
	return ctx, &watchdog{timer, patience, cancel}
}

func (w *watchdog) stop() {
	w.timer.Stop()
	w.cancel(nil)
}

// sending wraps a request's body, which may be nil: the wait is between its reads.
func (w *watchdog) sending(body io.Reader) io.Reader {
	if body == nil {
		return nil
	}
	return sentBody{body, w}
}

type sentBody struct {
	body io.Reader
	dog  *watchdog
}

func (b sentBody) Read(p []byte) (int, error) {
	b.dog.timer.Stop()
	defer b.dog.timer.Reset(b.dog.patience)
	return b.body.Read(p)
}

// Close unblocks a read from a pipe once the transport gives up.
func (b sentBody) Close() error {
	if closer, ok := b.body.(io.Closer); ok {
		return closer.Close()
	}
	return nil
}

// receiving wraps a reply's body: the wait is within its reads.
func (w *watchdog) receiving(body io.ReadCloser, explain func(error) error) io.ReadCloser {
	w.timer.Stop()
	return receivedBody{body, w, explain}
}

type receivedBody struct {
	body    io.ReadCloser
	dog     *watchdog
	explain func(error) error
}

func (b receivedBody) Read(p []byte) (int, error) {
	b.dog.timer.Reset(b.dog.patience)
	defer b.dog.timer.Stop()
	n, err := b.body.Read(p)
	if err != nil && err != io.EOF {
		err = b.explain(err)
	}
	return n, err
}

func (b receivedBody) Close() error {
	defer b.dog.stop()
	return b.body.Close()
}
