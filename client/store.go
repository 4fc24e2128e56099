package client

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"time"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/content"
	"github.com/vespo-oracle/oracle/client/internal/hint"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/hostio"
	"github.com/vespo-oracle/oracle/client/internal/legacy"
	"github.com/vespo-oracle/oracle/client/internal/rental"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/ipfsnode"
	"github.com/vespo-oracle/oracle/internal/units"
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
	// Copies is how many deals to make, each with another prover; see [Copies]. By default it is one.
	Copies int
	// Provers has their URLs. Where it has too few, one copy goes to the setting
	// prover_url, and several go to the cheapest provers that the chain lists.
	Provers []string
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

// choose returns what is chosen about a new store, whose input has a name. The order lacks its content.
func (c *Client) choose(ctx context.Context, o StoreOptions, name string) (order volume.Order, options rental.Options, err error) {
	order.Encrypt, options = o.Encrypt || c.config.Encrypt, rental.Options{
		BlockSize: cmp.Or(o.BlockSize, dpor.DefaultBlockSize),
		Duration:  cmp.Or(units.Duration(o.Duration), deal.DefaultDuration), Capacity: units.Size(o.Capacity),
		ProofEvery: units.Duration(o.ProofEvery), NoProofs: o.NoProofs,
	}
	if err := cmp.Or(options.Validate(), checkCount(max(o.Copies, 1))); err != nil {
		return order, options, err
	}
	if o.Copies > 1 {
		order.Membership.Copies = o.Copies
	}
	known, err := c.catalog(ctx)
	order.Name = cmp.Or(o.Name, known.Unique(name))
	if err == nil && o.Name != "" {
		err = known.CheckFree(o.Name, 0)
	}
	return order, options, err
}

// folderBlockSize returns the block size for a packed folder of some size. A change to a folder touches
// a few bytes in many places, and so is cheap in small blocks, while audits are quick with few.
func folderBlockSize(size uint64) dpor.BlockSize {
	switch {
	case size <= uint64(256*units.MiB):
		return 32 << 10
	case size <= uint64(16*units.GiB):
		return 64 << 10
	}
	return dpor.DefaultBlockSize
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
	if (options.Encrypt || c.config.Encrypt) && options.CIDProfile != unixfs.DefaultProfile {
		return Stored{}, errors.New("an encrypted file's CID is that of its ciphertext; leave out the CID profile")
	}
	order, chosen, err := c.choose(ctx, options, hostio.NameOf(file))
	if err != nil {
		return Stored{}, err
	}
	in, err := hostio.OpenInput(ctx, file, c.owner.Home, c.owner.UI)
	if err != nil {
		return Stored{}, err
	}
	defer in.Close()
	all, err := content.NewFile(ctx, in)
	if err != nil {
		return Stored{}, err
	}
	order.Content = all.For(deal.FileLayout(options.CIDProfile), home.Label{})
	provers, err := c.proversFor(ctx, order, chosen, options.Provers)
	if err == nil && len(provers) > 1 {
		err = in.ReadOnce(ctx, c.owner.Home, c.owner.UI)
	}
	if err != nil {
		return Stored{}, err
	}
	return store(ctx, c, order, in, nil, chosen, provers)
}

// StoreFolder opens a deal for the top of a file system, under the CID that Kubo
// gives that folder. [Folder.Sync] changes it, unless the prover is too old for that. Symbolic links need an [fs.ReadLinkFS].
func (c *Client) StoreFolder(ctx context.Context, folder fs.FS, options StoreOptions) (Stored, error) {
	chunk, err := options.leafSize(options.ChunkSize)
	if err != nil {
		return Stored{}, err
	}
	how := home.Import{Profile: options.CIDProfile, ChunkSize: uint32(chunk), Hidden: options.Hidden, Preserve: options.Preserve, Exclude: options.Exclude}
	return storeDAG(ctx, c, content.FolderName(folder), options, func() (*content.DAG, error) {
		return c.host().ImportFolder(ctx, folder, content.Reading{Import: how, Private: options.Encrypt || c.config.Encrypt, KeepGoing: options.KeepGoing})
	})
}

// StoreCAR opens a deal for the DAG in a CAR file of version 1 or 2. The deal keeps
// the DAG's CID, unless it is encrypted.
func (c *Client) StoreCAR(ctx context.Context, car io.Reader, options StoreOptions) (Stored, error) {
	if options.CIDProfile != unixfs.DefaultProfile {
		return Stored{}, errKeepsItsCID
	}
	return storeDAG(ctx, c, hostio.NameOf(car), options, func() (*content.DAG, error) { return c.host().ReadCAR(ctx, car) })
}

// StoreCID is [Client.StoreCAR] for a DAG that another IPFS node has. From is the
// URL or the multiaddr of its gateway, or its multiaddr as a Bitswap peer.
func (c *Client) StoreCID(ctx context.Context, root cid.Cid, from string, options StoreOptions) (Stored, error) {
	if options.CIDProfile != unixfs.DefaultProfile {
		return Stored{}, errKeepsItsCID
	}
	return storeDAG(ctx, c, root.String(), options, func() (*content.DAG, error) { return c.host().Download(ctx, root, from) })
}

// ParseCID reads a CID as people pass it on: alone, after /ipfs/ or ipfs://, or in a
// gateway's URL. In the last case it also returns that gateway, for [Client.StoreCID].
func ParseCID(text string) (root cid.Cid, gateway string, err error) { return ipfsnode.ParseCID(text) }

func storeDAG(ctx context.Context, c *Client, name string, options StoreOptions, open func() (*content.DAG, error)) (Stored, error) {
	switch {
	case options.Fixed && (options.Encrypt || c.config.Encrypt):
		return Stored{}, hint.New("an encrypted folder can always change", "leave out %s", hint.Fixed)
	case options.Fixed && options.Copies > 1:
		return Stored{}, volume.ErrFixed
	}
	order, chosen, err := c.choose(ctx, options, name)
	if err != nil {
		return Stored{}, err
	}
	data, err := open()
	if err != nil {
		return Stored{}, err
	}
	defer data.Close()
	provers, fixed := []rental.Prover(nil), options.Fixed
	if !fixed {
		all, err := data.Pack(ctx)
		if err != nil {
			return Stored{}, err
		}
		packing := chosen
		order.Content, packing.BlockSize = all.For(deal.Packed, home.Label{}), cmp.Or(options.BlockSize, folderBlockSize(all.Size))
		packing.Reserve = rental.WithHeadroom(order.Content.Footprint(packing.BlockSize, order.Encrypt).Size)
		if provers, err = c.proversFor(ctx, order, packing, options.Provers); err == nil && len(provers) == 1 && !order.Encrypt {
			fixed, err = takesOnlyFixed(ctx, c, provers[0])
		}
		if err != nil {
			return Stored{}, err
		}
		if !fixed {
			chosen = packing
		}
	}
	if fixed {
		if order.Content, err = legacy.New(ctx, data, chosen.BlockSize, c.owner.UI); err == nil {
			provers, err = c.proversFor(ctx, order, chosen, options.Provers)
		}
		if err != nil {
			return Stored{}, err
		}
	}
	result, err := store(ctx, c, order, nil, data, chosen, provers)
	return result.with(data.Findings), err
}

// takesOnlyFixed reports whether a prover is too old for packed folders, and then says so.
func takesOnlyFixed(ctx context.Context, c *Client, at rental.Prover) (bool, error) {
	offer, err := c.renter.Offer(ctx, at)
	if err != nil || offer.NewestLayout >= deal.Packed {
		return false, err
	}
	c.owner.UI.Note("This prover is too old for folders that change, so the deal will be a fixed one, unless you encrypt it.")
	return true, nil
}

// store makes the deals of an order, which is for a file or else for a DAG.
func store(ctx context.Context, c *Client, order volume.Order, file *hostio.Input, data *content.DAG, options rental.Options, provers []rental.Prover) (Stored, error) {
	if err := warnOfTwin(ctx, c, order, file, options.BlockSize, provers); err != nil {
		return Stored{}, err
	}
	landlord := &rental.Landlord{Renter: c.renter, Options: options, Provers: provers}
	made, err := volume.Create(ctx, landlord, order)
	if len(made) == 0 {
		return Stored{}, err
	}
	result := stored(made[0].Entry(), made[0].Shard.Head(), made[0].Blocks)
	result.Gas = landlord.Gas
	var ids DealIDs
	for _, one := range made {
		ids = append(ids, DealID(one.ID()))
		if order.Content.Layout == deal.Packed {
			data.Remember(volume.Mirror{Shard: one.Shard}.Head())
		}
	}
	if len(provers) > 1 {
		result.Copies = &ids
	}
	if err != nil && len(made) < len(provers) {
		err = hint.With(fmt.Errorf("only %d of the %d copies of %s are stored: %w", len(made), len(provers), order.Name, err), "repair with %s makes the rest", hint.Replace)
	}
	return result, err
}
