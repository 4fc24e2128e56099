package daemon

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"github.com/vespo-oracle/oracle/internal/cli/textfile"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
	"github.com/vespo-oracle/oracle/storage"
	"github.com/vespo-oracle/oracle/storage/s3"
)

const (
	lockFile  = "lock"
	indexFile = "index.db"
	// lockWait lets a status command that has the home open finish.
	lockWait = 2 * time.Second
)

// StoreConfig says where the blocks and audit keys are. Their index is always in the home.
type StoreConfig struct {
	Folder units.Path `toml:"folder" comment:"A local or shared folder. It is used unless an S3 bucket is set."`
	S3     S3Config   `toml:"s3"`
}

// S3Config names a bucket in an S3-compatible store.
type S3Config struct {
	Endpoint      units.URL  `toml:"endpoint"`
	Bucket        string     `toml:"bucket" comment:"It must exist. To take over the folder's blocks, run the move command."`
	Prefix        string     `toml:"prefix"`
	Region        string     `toml:"region"`
	AccessKey     string     `toml:"access_key" comment:"If empty, the credentials come from the AWS_ variables, a web identity or a profile."`
	SecretKeyFile units.Path `toml:"secret_key_file"`
	Profile       string     `toml:"profile" comment:"A profile in AWS's shared config and credentials files."`
	InstanceRole  bool       `toml:"instance_role" comment:"Whether to ask the machine's or the container's metadata service for its role."`
	CAFile        units.Path `toml:"ca_file" comment:"PEM certificates to trust, in place of the system's."`
}

func (c StoreConfig) open(ctx context.Context, home string) (storage.Bucket, error) {
	if c.S3.Bucket == "" {
		return storage.OpenFolder(c.Folder.In(home))
	}
	access := s3.Config{
		Endpoint: string(c.S3.Endpoint), Bucket: c.S3.Bucket, Prefix: c.S3.Prefix, Region: c.S3.Region,
		AccessKey: c.S3.AccessKey, Profile: c.S3.Profile, InstanceRole: c.S3.InstanceRole, CAFile: c.S3.CAFile.In(home),
	}
	if c.S3.SecretKeyFile != "" {
		var err error
		if access.SecretKey, err = textfile.Secret(c.S3.SecretKeyFile.In(home)); err != nil {
			return nil, fmt.Errorf("cannot read the S3 secret key: %w; check secret_key_file under [store.s3]", err)
		}
	}
	bucket, err := s3.Open(ctx, access)
	if err != nil {
		return nil, fmt.Errorf("%w; check the settings under [store.s3]", err)
	}
	return bucket, nil
}

func lockHome(ctx context.Context, home string) (unlock func(), err error) {
	waiting, cancel := context.WithTimeout(ctx, lockWait)
	defer cancel()
	unlock, err = durable.Lock(waiting, filepath.Join(home, lockFile))
	if errors.Is(err, context.DeadlineExceeded) {
		return nil, fmt.Errorf("%s is %w; stop the prover that is running there, or use another home", home, durable.ErrLocked)
	}
	return unlock, err
}

// A storeOpener opens the store of a home that is locked.
type storeOpener func(ctx context.Context, home string, config StoreConfig) (*dealstore.Store, error)

// folderIsMissing reports whether the store is in a folder that does not exist.
func (c StoreConfig) folderIsMissing(home string) bool {
	_, err := os.Stat(c.Folder.In(home))
	return c.S3.Bucket == "" && errors.Is(err, fs.ErrNotExist)
}

// openExisting is open for a store that has been used. It makes no folder on a bare mount point.
func (c StoreConfig) openExisting(ctx context.Context, home string) (storage.Bucket, error) {
	if c.folderIsMissing(home) {
		return nil, fmt.Errorf("the folder %s is missing; mount the disk, or correct folder under [store]; if it is lost for good, create it with an empty store.json", c.Folder.In(home))
	}
	return c.open(ctx, home)
}

func hasIndex(home string) bool {
	_, err := os.Stat(filepath.Join(home, indexFile))
	return !errors.Is(err, fs.ErrNotExist)
}

// forWork creates the store if it is new, and migrates and tidies it if it is not.
func forWork(ctx context.Context, home string, config StoreConfig) (*dealstore.Store, error) {
	reach := config.open
	if hasIndex(home) {
		reach = config.openExisting
	}
	bucket, err := reach(ctx, home)
	if err != nil {
		return nil, err
	}
	store, err := dealstore.Open(ctx, filepath.Join(home, indexFile), bucket)
	return store, config.explain(err)
}

// forLooking changes nothing.
func forLooking(ctx context.Context, home string, config StoreConfig) (store *dealstore.Store, err error) {
	var bucket storage.Bucket
	if hasIndex(home) || !config.folderIsMissing(home) {
		if bucket, err = config.openExisting(ctx, home); err != nil {
			return nil, err
		}
	}
	store, err = dealstore.OpenReadOnly(ctx, filepath.Join(home, indexFile), bucket)
	return store, config.explain(err)
}

func (c StoreConfig) explain(err error) error {
	if err != nil && c.S3.Bucket != "" && !errors.Is(err, storage.ErrIndex) {
		return fmt.Errorf("%w; if the blocks are still in the folder, run move", err)
	}
	return withRemedy(err)
}

func withRemedy(err error) error {
	if errors.Is(err, storage.ErrIndex) {
		return fmt.Errorf("%w; with the daemon stopped, run `prover reindex`", err)
	}
	return err
}

// openStore locks the home and opens its store.
func openStore(ctx context.Context, home string, config StoreConfig, how storeOpener) (store *dealstore.Store, closeStore func() error, err error) {
	unlock, err := lockHome(ctx, home)
	if err != nil {
		return nil, nil, err
	}
	store, err = how(ctx, home, config)
	if err != nil {
		unlock()
		return nil, nil, err
	}
	return store, func() error {
		defer unlock()
		return store.Close()
	}, nil
}

// OpenReadOnly locks the home and opens its store, in which it changes nothing.
func OpenReadOnly(ctx context.Context, home string, config StoreConfig) (store *dealstore.Store, closeStore func() error, err error) {
	return openStore(ctx, home, config, forLooking)
}

// Reindexed is the outcome of [Reindex].
type Reindexed struct {
	Deals int    `json:"deals"`
	Size  uint64 `json:"size"` // of their data
	// Unused names the packs that no deal needs. They are kept.
	Unused []string `json:"unused_packs"`
}

// Reindex builds a home's index anew from its bucket. It needs neither the chain nor the wallet.
func Reindex(ctx context.Context, home string, config StoreConfig) (Reindexed, error) {
	result := Reindexed{Unused: []string{}}
	store, closeStore, err := openStore(ctx, home, config, func(ctx context.Context, home string, config StoreConfig) (*dealstore.Store, error) {
		bucket, err := config.openExisting(ctx, home)
		if err != nil {
			return nil, err
		}
		unused, err := storage.Reindex(ctx, filepath.Join(home, indexFile), bucket)
		if err != nil {
			return nil, err
		}
		for _, pack := range unused {
			result.Unused = append(result.Unused, pack.Name())
		}
		return dealstore.OpenReadOnly(ctx, filepath.Join(home, indexFile), bucket)
	})
	if err != nil {
		return Reindexed{}, err
	}
	for _, d := range store.Deals() {
		result.Deals, result.Size = result.Deals+1, result.Size+d.Record().Version.Size
	}
	return result, closeStore()
}

// Move copies the store from its folder to its S3 bucket, and checks the copy.
// It leaves the folder as it is, and can be resumed.
func Move(ctx context.Context, home string, config StoreConfig, progress func(done, total int64)) error {
	if config.S3.Bucket == "" {
		return errors.New("no bucket is set; fill in [store.s3] in config.toml first")
	}
	unlock, err := lockHome(ctx, home)
	if err != nil {
		return err
	}
	defer unlock()
	from, err := storage.OpenFolder(config.Folder.In(home))
	if err != nil {
		return err
	}
	to, err := config.open(ctx, home)
	if err != nil {
		return err
	}
	return storage.CopyBucket(ctx, from, to, progress)
}
