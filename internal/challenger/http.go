package challenger

import (
	"context"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"io"
	"net/http"
	"sync"
	"time"

	"github.com/vespo-oracle/oracle/internal/textfile"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
)

func newHTTPClient(caFile string) (*http.Client, error) {
	transport := http.DefaultTransport.(*http.Transport).Clone()
	transport.MaxIdleConnsPerHost, transport.MaxResponseHeaderBytes = fetchers, 64<<10
	transport.DisableCompression, transport.WriteBufferSize = true, 64<<10
	transport.IdleConnTimeout = 20 * time.Second // before the prover hangs up, so that no upload starts on a dying connection
	transport.ExpectContinueTimeout = 10 * time.Second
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
	cancel context.CancelCauseFunc

	mu        sync.Mutex // the two bodies can be in use at once
	timer     *time.Timer
	patience  wire.Patience
	waitingAt time.Time
}

func watch(ctx context.Context, most time.Duration) (context.Context, *watchdog) {
	ctx, cancel := context.WithCancelCause(ctx)
	timer := time.AfterFunc(most, func() { cancel(fmt.Errorf("it was silent, or nearly so, for %s", units.Duration(most))) })
	return ctx, &watchdog{cancel: cancel, timer: timer, patience: wire.NewPatience(most), waitingAt: time.Now()}
}

// wait starts a wait for the other side.
func (w *watchdog) wait() {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.waitingAt = time.Now()
	w.timer.Reset(w.patience.Left())
}

// moved ends a wait, in which so many bytes moved.
func (w *watchdog) moved(bytes int) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.timer.Stop() {
		w.patience.Spend(time.Since(w.waitingAt), bytes)
	}
}

func (w *watchdog) stop() {
	w.moved(0)
	w.cancel(nil)
}

// sentBody is a request's body: the wait is between its reads.
type sentBody struct {
	io.ReadCloser
	dog  *watchdog
	last int
}

func (b *sentBody) Read(p []byte) (n int, err error) {
	b.dog.moved(b.last)
	defer b.dog.wait()
	b.last, err = b.ReadCloser.Read(p)
	return b.last, err
}

// receivedBody is a reply's body: the wait is within its reads.
type receivedBody struct {
	io.ReadCloser
	dog     *watchdog
	explain func(error) error
}

func (b receivedBody) Read(p []byte) (int, error) {
	b.dog.wait()
	n, err := b.ReadCloser.Read(p)
	if b.dog.moved(n); err != nil && !errors.Is(err, io.EOF) {
		err = b.explain(err)
	}
	return n, err
}

func (b receivedBody) Close() error {
	defer b.dog.stop()
	return b.ReadCloser.Close()
}
