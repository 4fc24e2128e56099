// Package s3 is a storage.Bucket in an S3-compatible object store.
//
// Every request is tried again after an error, a stall or a short read, and a
// read goes on from the byte that it had reached.
package s3

import (
	"cmp"
	"context"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"net/url"
	"os"
	"strings"
	"time"

	"github.com/aws/aws-sdk-go-v2/aws"
	"github.com/minio/minio-go/v7"
	"github.com/minio/minio-go/v7/pkg/credentials"

	"github.com/vespo-oracle/oracle/internal/stall"
)

// Config says where a bucket is, and how to get in.
type Config struct {
	// Endpoint is the server's URL, such as https://s3.example.com.
	Endpoint string
	// Bucket must exist. Prefix is the folder within it, and may be empty.
	Bucket, Prefix string
	// Region is asked of the server if it is empty.
	Region string
	// Without an AccessKey, the credentials come from where AWS's own tools look:
	// keys in the AWS_ variables, a web identity, or a profile, which may name a
	// credential process or a role. They are renewed before they expire. If there
	// are none, none are sent.
	AccessKey, SecretKey, SessionToken string
	// Profile names a profile in AWS's shared files, which then comes before the variables.
	Profile string
	// InstanceRole allows asking the metadata service of the container or the machine for its role.
	InstanceRole bool
	// CAFile has PEM certificates to trust in place of the system's.
	CAFile string
	// StallTimeout is how long a request may make no progress; by default 10 seconds.
	StallTimeout time.Duration
	// RetryFor is how long failures may go on before one is returned; by default a minute.
	RetryFor time.Duration

	// web makes the requests for credentials. It is nil, for the SDK's own client, except in tests.
	web aws.HTTPClient
}

// A Bucket is a folder in an S3 bucket. It implements storage.Bucket.
type Bucket struct {
	client         *minio.Core
	bucket, prefix string
	timeouts       timeouts
}

// Open connects to a bucket, and checks that it is there.
func Open(ctx context.Context, config Config) (*Bucket, error) {
	creds, err := config.credentials(ctx)
	anonymous := errors.Is(err, errNoCredentials) && config.Profile == ""
	if anonymous {
		creds = credentials.NewStatic("", "", "", credentials.SignatureAnonymous)
	} else if err != nil {
		return nil, err
	}
	client, err := newClient(config, creds)
	if err != nil {
		return nil, err
	}
	b := &Bucket{
		client: client, bucket: config.Bucket,
		timeouts: timeouts{cmp.Or(config.StallTimeout, 10*time.Second), cmp.Or(config.RetryFor, time.Minute)},
	}
	if prefix := strings.Trim(config.Prefix, "/"); prefix != "" {
		b.prefix = prefix + "/"
	}
	// A wrong address is likelier now than a passing fault, so it is told sooner.
	brief := timeouts{b.timeouts.stall, min(b.timeouts.retryFor, 5*time.Second)}
	if err := brief.retry(ctx, func(ctx context.Context, timer *stall.Timer) error {
		_, _, err := b.listPage(ctx, timer, "", 1)
		return err
	}); err != nil {
		if anonymous && errors.Is(err, errDenied) {
			err = fmt.Errorf("%w; %w", err, errNoCredentials)
		}
		return nil, fmt.Errorf("S3 bucket %q at %s: %w", b.bucket, client.EndpointURL().Host, err)
	}
	return b, nil
}

func newClient(config Config, creds *credentials.Credentials) (*minio.Core, error) {
	endpoint, err := url.Parse(config.Endpoint)
	if err != nil || (endpoint.Scheme != "http" && endpoint.Scheme != "https") || endpoint.Host == "" ||
		endpoint.User != nil || strings.Trim(endpoint.Path, "/") != "" {
		return nil, errors.New("the S3 endpoint must be https://HOST or http://HOST, with no path or password")
	}
	secure := endpoint.Scheme == "https"
	transport, err := minio.DefaultTransport(secure)
	if err != nil {
		return nil, err
	}
	transport.ReadBufferSize, transport.WriteBufferSize = 64<<10, 64<<10
	if config.CAFile != "" {
		if !secure {
			return nil, errors.New("an S3 CA file needs an https endpoint")
		}
		pem, err := os.ReadFile(config.CAFile)
		if err != nil {
			return nil, fmt.Errorf("S3 CA file: %w", err)
		}
		transport.TLSClientConfig = &tls.Config{MinVersion: tls.VersionTLS12, RootCAs: x509.NewCertPool()}
		if !transport.TLSClientConfig.RootCAs.AppendCertsFromPEM(pem) {
			return nil, fmt.Errorf("the S3 CA file %s has no PEM certificate", config.CAFile)
		}
	}
	return minio.NewCore(endpoint.Host, &minio.Options{Creds: creds, Secure: secure, Transport: transport, Region: config.Region, MaxRetries: 1})
}
