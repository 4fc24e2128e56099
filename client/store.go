package client

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"sync"
	"time"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/layout"
	"github.com/vespo-oracle/oracle/client/internal/local"
	"github.com/vespo-oracle/oracle/client/internal/rental"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/encryption"
	"github.com/vespo-oracle/oracle/internal/ipfsnode"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// CIDProfile is a set of the choices that decide a CID: "" for the default, or "unixfs-v1-2025".
type CIDProfile = unixfs.Profile

// StoreOptions is what an owner chooses about a new deal. Every field may be zero.
type StoreOptions struct {
	// Name is what [Client.Find] knows the deal by. No running deal may have it already.
	// By default it is taken from the input, and made unique.
	Name string
	// Duration is the deal's term, by default 30 days.
	Duration time.Duration
	// BlockSize is the unit in which the data is audited and changed, by default
	// [dpor.DefaultBlockSize], and less for a folder of up to 16 GiB that can change.
	BlockSize dpor.BlockSize
	// Capacity reserves that many bytes, so that a file can grow without gas.
	Capacity uint64
	// ProofEvery is how often the contract checks a proof of every byte. If that cannot
	// be had, nothing is stored. Left at zero, it is 7 days or the prover's least
	// period, and the deal has no proofs where the contract or the prover allows none.
	ProofEvery time.Duration
	// NoProofs asks for a deal that only the owner's audits check.
	NoProofs bool
	// Encrypt hides the content, and a folder's names and shape, under a key from the
	// wallet. The setting encrypt does so for every new deal.
	Encrypt bool

	// CIDProfile says which CID a file or a folder gets. By default it is that of `ipfs add
	// --cid-version=1`. [unixfs.Profile2025] fixes a file's BlockSize, and a folder's ChunkSize, at 1 MiB.
	CIDProfile CIDProfile
	// ChunkSize is the size of the leaves of a folder's files, which decides the
	// folder's CID. By default it is Kubo's 256 KiB.
	ChunkSize dpor.BlockSize
	// Hidden takes in a folder's names that start with a dot.
	Hidden bool
	// Preserve keeps the modes and times in a folder, as an encrypted one always does.
	Preserve bool
	// Exclude has gitignore patterns for what to leave out of a folder, beside those in its .vespoignore files.
	Exclude []string
	// KeepGoing leaves out what cannot be stored or read, in place of failing. See [Stored.Skipped].
	KeepGoing bool
	// Fixed pads each block of a folder or a DAG, in a deal that cannot change. Older provers take no other.
	Fixed bool
}

// choose returns what is chosen about a new deal, whose input has a name.
func (c *Client) choose(ctx context.Context, o StoreOptions, name string) (options rental.Options, err error) {
	options = rental.Options{
		BlockSize: cmp.Or(o.BlockSize, dpor.DefaultBlockSize),
		Duration:  cmp.Or(units.Duration(o.Duration), 30*units.Day), Capacity: units.Size(o.Capacity),
		ProofEvery: units.Duration(o.ProofEvery), NoProofs: o.NoProofs,
	}
	if err := options.Validate(); err != nil {
		return options, err
	}
	known, err := c.catalog(ctx)
	if err != nil {
		return options, err
	}
	if o.Name == "" {
		options.Name = known.Unique(name)
		return options, nil
	}
	options.Name = o.Name
	return options, known.CheckFree(o.Name, 0)
}

// leafSize returns the size of the leaves, given the one that was chosen, or 0.
func (o StoreOptions) leafSize(chosen dpor.BlockSize) (dpor.BlockSize, error) {
	if err := o.CIDProfile.Validate(); err != nil || o.CIDProfile == unixfs.DefaultProfile {
		return chosen, err
	}
	fixed := dpor.BlockSize(o.CIDProfile.ChunkSize())
	if chosen != 0 && chosen != fixed {
		return 0, fmt.Errorf("the profile %s cuts files every %s, and %s would give another CID; leave out the size, or the profile", o.CIDProfile, units.Size(fixed), units.Size(chosen))
	}
	return fixed, nil
}

var errKeepsItsCID = errors.New("a CAR file or a CID keeps the CID that it has; leave out the CID profile")

// Store opens a deal for the rest of a file, which can be changed later. It pays
// the rent for the whole term and any setup fee, and returns once the prover has accepted.
//
// A reader that has ReadAt and Seek, as a regular file has, is read where it lies.
// Any other is first copied to the home's disk, since the price depends on its length.
// A file that changes meanwhile is refused. After an interrupt or a lost connection, the
// same call with the same name and options resumes the same deal.
func (c *Client) Store(ctx context.Context, file io.Reader, options StoreOptions) (_ Stored, err error) {
	if options.BlockSize, err = options.leafSize(options.BlockSize); err != nil {
		return Stored{}, err
	}
	encrypt := options.Encrypt || c.config.Encrypt
	if encrypt && options.CIDProfile != unixfs.DefaultProfile {
		return Stored{}, errors.New("an encrypted file's CID is that of its ciphertext; leave out the CID profile")
	}
	chosen, err := c.choose(ctx, options, local.NameOf(file))
	if err != nil {
		return Stored{}, err
	}
	in, err := local.OpenInput(ctx, file, c.owner.Home, c.owner.UI)
	if err != nil {
		return Stored{}, err
	}
	defer in.Close()
	return c.store(ctx, layout.NewFile(in, chosen.BlockSize, options.CIDProfile, encrypt), chosen)
}

// StoreFolder opens a deal for the top of a file system, under the CID that Kubo
// gives that folder. [Folder.Sync] changes it, unless the prover is too old for that. Symbolic links need an [fs.ReadLinkFS].
func (c *Client) StoreFolder(ctx context.Context, folder fs.FS, options StoreOptions) (Stored, error) {
	chunk, err := options.leafSize(options.ChunkSize)
	if err != nil {
		return Stored{}, err
	}
	how := home.Import{Profile: options.CIDProfile, ChunkSize: uint32(chunk), Hidden: options.Hidden, Preserve: options.Preserve, Exclude: options.Exclude}
	if err := how.Validate(); err != nil {
		return Stored{}, err
	}
	return c.storeDAG(ctx, layout.FolderName(folder), options, func(im layout.Importer) (*layout.DAG, error) {
		return im.Folder(ctx, folder, layout.Reading{Import: how, Encrypted: options.Encrypt || c.config.Encrypt, KeepGoing: options.KeepGoing})
	})
}

// StoreCAR opens a deal for the DAG in a CAR file of version 1 or 2. The deal keeps
// the DAG's CID, unless it is encrypted.
func (c *Client) StoreCAR(ctx context.Context, car io.Reader, options StoreOptions) (Stored, error) {
	if options.CIDProfile != unixfs.DefaultProfile {
		return Stored{}, errKeepsItsCID
	}
	return c.storeDAG(ctx, local.NameOf(car), options, func(im layout.Importer) (*layout.DAG, error) { return im.CAR(ctx, car) })
}

// StoreCID is [Client.StoreCAR] for a DAG that another IPFS node has. From is the
// URL or the multiaddr of its gateway, or its multiaddr as a Bitswap peer.
func (c *Client) StoreCID(ctx context.Context, root cid.Cid, from string, options StoreOptions) (Stored, error) {
	if options.CIDProfile != unixfs.DefaultProfile {
		return Stored{}, errKeepsItsCID
	}
	return c.storeDAG(ctx, root.String(), options, func(im layout.Importer) (*layout.DAG, error) { return im.Download(ctx, root, from) })
}

// ParseCID reads a CID as people pass it on: alone, after /ipfs/ or ipfs://, or in a
// gateway's URL. In the last case it also returns that gateway, for [Client.StoreCID].
func ParseCID(text string) (root cid.Cid, gateway string, err error) { return ipfsnode.ParseCID(text) }

func (c *Client) storeDAG(ctx context.Context, name string, options StoreOptions, open func(layout.Importer) (*layout.DAG, error)) (Stored, error) {
	encrypt := options.Encrypt || c.config.Encrypt
	if encrypt && options.Fixed {
		return Stored{}, errors.New("an encrypted folder can always change; leave out StoreOptions.Fixed")
	}
	chosen, err := c.choose(ctx, options, name)
	if err != nil {
		return Stored{}, err
	}
	data, err := open(layout.Importer{Home: c.owner.Home, UI: c.owner.UI})
	if err != nil {
		return Stored{}, err
	}
	defer data.Close()
	offer, err := c.renter.Offer(ctx)
	if err != nil {
		return Stored{}, err
	}
	var content layout.Content
	switch {
	case encrypt || !options.Fixed && offer.NewestLayout >= deal.Packed:
		content, chosen.BlockSize, err = data.Packed(ctx, options.BlockSize, encrypt)
	case !options.Fixed:
		c.owner.UI.Note("This prover is too old for folders that change, so the deal will be a fixed one, unless you encrypt it.")
		fallthrough
	default:
		content, err = data.Fixed(ctx, chosen.BlockSize)
	}
	if err != nil {
		return Stored{}, err
	}
	result, err := c.store(ctx, content, chosen)
	return result.with(data.Findings), err
}

func (c *Client) store(ctx context.Context, content layout.Content, options rental.Options) (Stored, error) {
	if err := c.warnOfTwin(ctx, content, options.BlockSize); err != nil {
		return Stored{}, err
	}
	opened, err := c.renter.Store(ctx, content, options)
	if err != nil {
		return Stored{}, err
	}
	return stored(opened.State, opened.Record, opened.Version, content.Changed, opened.Gas), nil
}

// warnOfTwin tells of a running deal with the same prover and the same CID. It reads
// a file only if there is one of its size.
func (c *Client) warnOfTwin(ctx context.Context, content layout.Content, block dpor.BlockSize) error {
	known, err := c.catalog(ctx)
	if err != nil {
		return err
	}
	root := sync.OnceValues(func() (cid.Cid, error) { return content.Root(ctx) })
	prover := sync.OnceValues(func() (wire.Offer, error) { return c.renter.Offer(ctx) })
	for _, d := range known {
		v, _ := d.Record.Binding(d.Version)
		isFile := content.Layout.IsFile() && content.Encrypted != encryption.Folder
		if d.Status != deal.Active || d.Record.Unfinished.Waiting() || isFile && (v.Size != content.Size || d.Terms.BlockSize != block || content.Encrypted != "") {
			continue
		}
		if offer, err := prover(); err != nil || offer.Prover != d.Prover {
			continue // the proposal reports an error
		}
		ours, err := root()
		if err != nil {
			return err
		}
		if ours == v.CID || ours == d.Record.LabelOf(v.Version).Root {
			c.owner.UI.Note(fmt.Sprintf("This prover already holds %s for you, as deal %d (%s) until %s. Storing it again pays twice; extend keeps it longer.",
				ours, d.ID, d.Record.Name, units.Date(d.Terms.End)))
		}
	}
	return nil
}
