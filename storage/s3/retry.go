package s3

import (
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"math/rand/v2"
	"net/http"
	"time"

	"github.com/minio/minio-go/v7"

	"github.com/vespo-oracle/oracle/storage"
)

var errStalled = errors.New("the server has stalled")

// A watch is the context of one request, which ends if the request stalls.
type watch struct {
	context.Context
	cancel context.CancelCauseFunc
	timer  *time.Timer
	stall  time.Duration
}

// progress gives the request the whole stall timeout again.
func (w *watch) progress() { w.timer.Reset(w.stall) }

// pause stops the clock until the next progress.
func (w *watch) pause() { w.timer.Stop() }

func (w *watch) end() {
	w.pause()
	w.cancel(nil)
}

type patience struct{ stall, retryFor time.Duration }

func (p patience) watch(ctx context.Context) *watch {
	w := &watch{stall: p.stall}
	w.Context, w.cancel = context.WithCancelCause(ctx)
	w.timer = time.AfterFunc(p.stall, func() { w.cancel(errStalled) })
	return w
}

// retry repeats a request that is over when it returns.
func (p patience) retry(ctx context.Context, request func(*watch) error) error {
	return p.persist(ctx, func() error {
		w := p.watch(ctx)
		defer w.end()
		return request(w)
	})
}

// persist repeats an attempt until it works, cannot work, or has failed for too long.
func (p patience) persist(ctx context.Context, attempt func() error) error {
	var deadline time.Time
	for pause := 2 * time.Millisecond; ; pause = min(3*pause, 2*time.Second) {
		err := attempt()
		if err == nil {
			return nil
		} else if ctx.Err() != nil {
			return ctx.Err()
		} else if final := finalError(err); final != nil {
			return final
		}
		if deadline.IsZero() {
			deadline = time.Now().Add(p.retryFor)
		} else if time.Now().After(deadline) {
			return fmt.Errorf("still failing after %v: %w", p.retryFor, err)
		}
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(pause/2 + rand.N(pause/2)):
		}
	}
}

// finalError explains an error that another try would not mend, and gives nil for others.
func finalError(err error) error {
	if untrusted := new(tls.CertificateVerificationError); errors.As(err, &untrusted) {
		return fmt.Errorf("%w: name the server's CA file", untrusted)
	}
	var response minio.ErrorResponse
	if !errors.As(err, &response) {
		return nil
	}
	switch response.Code {
	case minio.NoSuchKey:
		return storage.ErrNotFound
	case minio.NoSuchBucket:
		return errors.New("the bucket does not exist: create it, or correct its name")
	case "QuotaExceeded", "XMinioStorageFull", "XMinioAdminBucketQuotaExceeded":
		return fmt.Errorf("%w: %w", storage.ErrFull, err)
	case "RequestTimeout", "IncompleteBody", "BadDigest", "XAmzContentSHA256Mismatch", "OperationAborted":
		return nil
	}
	switch status := response.StatusCode; {
	case status == http.StatusInsufficientStorage:
		return fmt.Errorf("%w: %w", storage.ErrFull, err)
	case status == http.StatusUnauthorized, status == http.StatusForbidden:
		return fmt.Errorf("refused with %s: check the credentials and their rights", response.Code)
	case status >= http.StatusInternalServerError, status == http.StatusRequestTimeout, status == http.StatusTooManyRequests:
		return nil
	}
	return err
}
