package s3

import (
	"cmp"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"net/http"
	"time"

	"github.com/minio/minio-go/v7"

	"github.com/vespo-oracle/oracle/internal/retry"
	"github.com/vespo-oracle/oracle/internal/stall"
	"github.com/vespo-oracle/oracle/storage"
)

var (
	errStalled = errors.New("the server has stalled")
	errDenied  = errors.New("check the credentials and their rights")
)

// timeouts bounds a request that stalls, and one that keeps failing.
type timeouts struct{ stall, retryFor time.Duration }

// watch returns the context of one request, which ends if the request stalls.
func (t timeouts) watch(ctx context.Context) (_ context.Context, _ *stall.Timer, stop func()) {
	return stall.Watch(ctx, stall.Limit{Silence: t.stall}, errStalled)
}

// retry repeats a request that is over when it returns.
func (t timeouts) retry(ctx context.Context, request func(context.Context, *stall.Timer) error) error {
	return t.persist(ctx, func() error {
		ctx, timer, stop := t.watch(ctx)
		defer stop()
		return request(ctx, timer)
	})
}

// persist repeats an attempt until it works, cannot work, or has failed for too long.
func (t timeouts) persist(ctx context.Context, attempt func() error) error {
	policy := retry.Policy{First: 2 * time.Millisecond, Longest: 2 * time.Second, For: t.retryFor}
	err := policy.Do(ctx, func(err error) bool { return finalError(err) == nil }, attempt)
	if err == nil {
		return nil
	}
	return cmp.Or(ctx.Err(), finalError(err), fmt.Errorf("still failing after %v: %w", t.retryFor, err))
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
		return fmt.Errorf("refused with %s: %w", response.Code, errDenied)
	case status >= http.StatusInternalServerError, status == http.StatusRequestTimeout, status == http.StatusTooManyRequests:
		return nil
	}
	return err
}
