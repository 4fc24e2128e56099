package s3

import (
	"cmp"
	"context"
	"sync"
	"time"

	"github.com/aws/aws-sdk-go-v2/aws"
	"github.com/aws/aws-sdk-go-v2/credentials/processcreds"
	"github.com/minio/minio-go/v7/pkg/credentials"
)

const (
	fetchTimeout = time.Minute
	// renewPause is the least time between two fetches.
	renewPause = 2 * time.Second
	// rereadEvery is for keys in a file, which name no end though another program may replace them.
	rereadEvery = time.Minute
	never       = 100 * 365 * 24 * time.Hour
)

// A renewer is a [credentials.Provider] that fetches new credentials once half the
// life of the old ones is over. Requests go on with the old ones meanwhile, so a
// source that is slow or down for a while holds up nothing.
type renewer struct {
	fetch func(context.Context) (aws.Credentials, error)

	mu       sync.Mutex
	held     aws.Credentials
	failure  error         // of the last fetch
	renewAt  time.Time     // by the wall clock, which also runs while the machine sleeps
	fetching chan struct{} // closed when the fetch is over; nil without one
	askAgain time.Time     // for the S3 library, which keeps a copy until then
}

// current waits for a fetch only if there are no valid credentials.
func (r *renewer) current(ctx context.Context) (aws.Credentials, error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.fetching == nil && !time.Now().Before(r.renewAt) {
		r.fetching = make(chan struct{})
		go r.renew(context.WithoutCancel(ctx))
	}
	if done := r.fetching; done != nil && !r.valid() {
		r.mu.Unlock()
		select {
		case <-done:
		case <-ctx.Done():
		}
		r.mu.Lock()
	}
	if r.valid() {
		r.askAgain = r.renewAt
		if r.held.CanExpire && r.held.Expires.Before(r.askAgain) {
			r.askAgain = r.held.Expires
		}
		return r.held, nil
	}
	// Credentials that were out of date when they came are left for the server to judge.
	return r.held, cmp.Or(r.failure, context.Cause(ctx))
}

func (r *renewer) valid() bool {
	return r.held.HasKeys() && (!r.held.CanExpire || time.Now().Before(r.held.Expires))
}

func (r *renewer) renew(ctx context.Context) {
	ctx, cancel := context.WithTimeout(ctx, fetchTimeout)
	defer cancel()
	fresh, err := r.fetch(ctx)

	r.mu.Lock()
	defer r.mu.Unlock()
	wait := rereadEvery
	switch {
	case err != nil:
		fresh, wait = r.held, renewPause
	case fresh.CanExpire:
		wait = max(renewPause, time.Until(fresh.Expires)/2)
	case fresh.Source == processcreds.ProviderName:
		wait = never
	}
	close(r.fetching)
	r.held, r.failure, r.renewAt, r.fetching = fresh, err, time.Now().Add(wait).Round(0), nil
}

func (r *renewer) RetrieveWithCredContext(cc *credentials.CredContext) (credentials.Value, error) {
	ctx := context.Background()
	if cc != nil && cc.Context != nil {
		ctx = cc.Context
	}
	keys, err := r.current(ctx)
	return credentials.Value{AccessKeyID: keys.AccessKeyID, SecretAccessKey: keys.SecretAccessKey, SessionToken: keys.SessionToken, SignerType: credentials.SignatureV4}, err
}

func (r *renewer) Retrieve() (credentials.Value, error) { return r.RetrieveWithCredContext(nil) }

func (r *renewer) IsExpired() bool {
	r.mu.Lock()
	defer r.mu.Unlock()
	return !time.Now().Before(r.askAgain)
}
