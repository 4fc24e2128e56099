package daemon

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"log/slog"
	"os"
	"path/filepath"
	"regexp"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/dpor/public"
	"github.com/vespo-oracle/oracle/internal/cli/textfile"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/prover/internal/cluster"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
	"github.com/vespo-oracle/oracle/prover/internal/problems"
)

// NATSConfig sets how the daemon and its workers find each other.
type NATSConfig struct {
	Listen          string     `toml:"listen" comment:"If set, the daemon runs a NATS server of its own here, with TLS if it has a certificate."`
	URL             string     `toml:"url" comment:"Otherwise, and for a worker, the NATS server: nats://host:port or tls://host:port."`
	Name            string     `toml:"name" comment:"Names the queue. Provers that share a NATS server need different names."`
	TokenFile       units.Path `toml:"token_file" comment:"A file with the token. The daemon's own server always needs one, by default nats-token, which it creates."`
	CredentialsFile units.Path `toml:"credentials_file" comment:"A NATS credentials file, in place of a token."`
	CAFile          units.Path `toml:"ca_file" comment:"PEM certificates to trust, in place of the system's."`
}

var queueName = regexp.MustCompile(`^[A-Za-z0-9_-]{1,64}$`)

func (c NATSConfig) validate() error {
	if !queueName.MatchString(c.Name) {
		return errors.New("name under [nats] must be letters, digits, - and _")
	}
	return nil
}

func (c NATSConfig) access(home string) (access cluster.Access, err error) {
	access = cluster.Access{URL: c.URL, Name: c.Name, Credentials: c.CredentialsFile.In(home), CA: c.CAFile.In(home)}
	if c.Listen != "" {
		if c.TokenFile == "" {
			c.TokenFile = "nats-token"
		}
		if access.URL == "" { // a worker beside the daemon, with the same settings
			access.URL = c.Listen
		}
	}
	if c.TokenFile == "" {
		return access, nil
	}
	path := c.TokenFile.In(home)
	if _, err := os.Stat(path); c.Listen != "" && errors.Is(err, fs.ErrNotExist) {
		if err := durable.WriteFile(path, []byte(rand.Text()+"\n")); err != nil {
			return access, err
		}
	}
	if access.Token, err = textfile.Secret(path); err == nil && access.Token == "" {
		err = fmt.Errorf("%s is empty", path)
	}
	if err != nil {
		return access, fmt.Errorf("cannot read the NATS token: %w; check token_file under [nats]", err)
	}
	return access, nil
}

func (d *Daemon) startCluster() (stop func(), err error) {
	c := d.config.NATS
	stopServer := func() {}
	if c.Listen == "" && c.URL == "" {
		return stopServer, nil
	}
	access, err := c.access(d.home)
	if err != nil {
		return nil, err
	}
	if c.Listen != "" {
		secure, err := d.tlsConfig()
		if err != nil {
			return nil, err
		}
		var url string
		if access, url, stopServer, err = access.Embed(c.Listen, filepath.Join(d.home, "nats"), secure); err != nil {
			return nil, fmt.Errorf("cannot run the NATS server: %w; check listen under [nats]", err)
		}
		d.log.Info("serving NATS for workers", "url", url)
	}
	d.cluster, err = cluster.Coordinate(access, func(err error) {
		if err != nil {
			err = fmt.Errorf("cannot use NATS, so the daemon works alone: %w; check the server, and the settings under [nats]", err)
		}
		d.problems.Update(problems.NATS, 0, err)
	})
	if err != nil {
		stopServer()
		return nil, err
	}
	return func() { d.cluster.Close(); stopServer() }, nil
}

// Workers returns how many workers are alive.
func (d *Daemon) Workers() int {
	if d.cluster == nil {
		return 0
	}
	return d.cluster.Workers()
}

// answer works out an answer, through the workers if there are any.
func (d *Daemon) answer(ctx context.Context, job cluster.Job, r dpor.Point) (dpor.Answer, error) {
	job.Bucket = d.store.Bucket
	return d.cluster.Answer(ctx, job, r)
}

// prove makes the pass over a deal's data for a proof.
func (d *Daemon) prove(ctx context.Context, job cluster.Job, at public.Point, p dealstore.Proving, alone bool) error {
	job.Bucket = d.store.Bucket
	workers := d.cluster
	if alone {
		workers = nil
	}
	return workers.Prove(ctx, job, at, p)
}

// WorkerConfig is the settings of a worker. They have the form of a prover's, so
// that a worker can use a copy of those, but only [store] and [nats] count.
type WorkerConfig struct{ Config }

// Validate implements [config.Settings].
func (c *WorkerConfig) Validate() error {
	if c.NATS.URL == "" && c.NATS.Listen == "" {
		return errors.New("a worker needs the NATS server's URL; give it with --nats, or as url under [nats]")
	}
	return c.NATS.validate()
}

// Work runs a worker until ctx ends.
func Work(ctx context.Context, home string, config WorkerConfig, log *slog.Logger) error {
	access, err := config.NATS.access(home)
	if err != nil {
		return err
	}
	folder := config.Store.Folder.In(home)
	if config.Store.S3.Bucket == "" {
		if _, err := os.Stat(folder); err != nil {
			return fmt.Errorf("cannot find the store: %w; name the daemon's folder with --store, or its bucket under [store.s3]", err)
		}
	}
	bucket, err := config.Store.open(ctx, home)
	if err != nil {
		return err
	}
	return cluster.Work(ctx, access, bucket, log)
}
