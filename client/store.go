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

	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/hostio"
	"github.com/vespo-oracle/oracle/client/internal/layout"
	"github.com/vespo-oracle/oracle/client/internal/rental"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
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

// choose returns what is chosen about a new deal, whose input has a name.
func (c *Client) choose(ctx context.Context, o StoreOptions, name string) (options rental.Options, err error) {
	options = rental.Options{
		BlockSize: cmp.Or(o.BlockSize, dpor.DefaultBlockSize),
		Duration:  cmp.Or(units.Duration(o.Duration), rental.DefaultDuration), Capacity: units.Size(o.Capacity),
		ProofEvery: units.Duration(o.ProofEvery), NoProofs: o.NoProofs,
	}
	if err := cmp.Or(options.Validate(), checkCount(max(o.Copies, 1))); err != nil {
		return options, err
	}
	if o.Copies > 1 {
		options.Membership.Copies = o.Copies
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
	chosen, err := c.choose(ctx, options, hostio.NameOf(file))
	if err != nil {
		return Stored{}, err
	}
	in, err := hostio.OpenInput(ctx, file, c.owner.Home, c.owner.UI)
	if err != nil {
		return Stored{}, err
	}
	defer in.Close()
	content := layout.NewFile(in, chosen.BlockSize, options.CIDProfile, encrypt)
	provers, err := c.proversFor(ctx, content, chosen, options.Provers)
	if err == nil && len(provers) > 1 {
		err = in.ReadOnce(ctx, c.owner.Home, c.owner.UI)
	}
	if err != nil {
		return Stored{}, err
	}
	return c.store(ctx, content, chosen, provers)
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
	return storeDAG(ctx, c, layout.FolderName(folder), options, func(im layout.Importer) (*layout.DAG, error) {
		return im.Folder(ctx, folder, layout.Reading{Import: how, Encrypted: options.Encrypt || c.config.Encrypt, KeepGoing: options.KeepGoing})
	})
}

// StoreCAR opens a deal for the DAG in a CAR file of version 1 or 2. The deal keeps
// the DAG's CID, unless it is encrypted.
func (c *Client) StoreCAR(ctx context.Context, car io.Reader, options StoreOptions) (Stored, error) {
	if options.CIDProfile != unixfs.DefaultProfile {
		return Stored{}, errKeepsItsCID
	}
	return storeDAG(ctx, c, hostio.NameOf(car), options, func(im layout.Importer) (*layout.DAG, error) { return im.CAR(ctx, car) })
}

// StoreCID is [Client.StoreCAR] for a DAG that another IPFS node has. From is the
// URL or the multiaddr of its gateway, or its multiaddr as a Bitswap peer.
func (c *Client) StoreCID(ctx context.Context, root cid.Cid, from string, options StoreOptions) (Stored, error) {
	if options.CIDProfile != unixfs.DefaultProfile {
		return Stored{}, errKeepsItsCID
	}
	return storeDAG(ctx, c, root.String(), options, func(im layout.Importer) (*layout.DAG, error) { return im.Download(ctx, root, from) })
}

// ParseCID reads a CID as people pass it on: alone, after /ipfs/ or ipfs://, or in a
// gateway's URL. In the last case it also returns that gateway, for [Client.StoreCID].
func ParseCID(text string) (root cid.Cid, gateway string, err error) { return ipfsnode.ParseCID(text) }

func storeDAG(ctx context.Context, c *Client, name string, options StoreOptions, open func(layout.Importer) (*layout.DAG, error)) (Stored, error) {
	encrypt := options.Encrypt || c.config.Encrypt
	switch {
	case options.Fixed && encrypt:
		return Stored{}, errors.New("an encrypted folder can always change; leave out StoreOptions.Fixed")
	case options.Fixed && options.Copies > 1:
		return Stored{}, layout.ErrFixed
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
	var content layout.Content
	if options.Fixed {
		content, err = data.Fixed(ctx, chosen.BlockSize)
	} else {
		content, chosen.BlockSize, err = data.Packed(ctx, options.BlockSize, encrypt)
	}
	if err != nil {
		return Stored{}, err
	}
	provers, err := c.proversFor(ctx, content, chosen, options.Provers)
	if err == nil && len(provers) == 1 && content.Layout == deal.Packed {
		var offer wire.Offer
		if offer, err = c.renter.Offer(ctx, provers[0]); err == nil && offer.NewestLayout < deal.Packed {
			c.owner.UI.Note("This prover is too old for folders that change, so the deal will be a fixed one, unless you encrypt it.")
			chosen.BlockSize = cmp.Or(options.BlockSize, dpor.DefaultBlockSize)
			content, err = data.Fixed(ctx, chosen.BlockSize)
		}
	}
	if err != nil {
		return Stored{}, err
	}
	result, err := c.store(ctx, content, chosen, provers)
	return result.with(data.Findings), err
}

func (c *Client) store(ctx context.Context, content layout.Content, options rental.Options, provers []rental.Prover) (Stored, error) {
	if err := warnOfTwin(ctx, c, content, options.BlockSize, provers); err != nil {
		return Stored{}, err
	}
	opened, err := c.renter.Store(ctx, content, options, provers)
	if len(opened) == 0 {
		return Stored{}, err
	}
	first := opened[0]
	result := stored(first.State, first.Record, first.Version, first.Blocks, 0)
	var ids DealIDs
	for _, one := range opened {
		ids, result.Gas = append(ids, DealID(one.State.ID)), result.Gas+one.Gas
	}
	if len(provers) > 1 {
		result.Copies = &ids
	}
	if err != nil && len(opened) < len(provers) {
		err = fmt.Errorf("only %d of the %d copies of %s are stored: %w; repair with MendOptions.Replace makes the rest", len(opened), len(provers), options.Name, err)
	}
	return result, err
}
