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

	"github.com/vespo-oracle/oracle/client/internal/layout"
	"github.com/vespo-oracle/oracle/client/internal/local"
	"github.com/vespo-oracle/oracle/client/internal/rental"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/ipfsnode"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/storage/dag"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// CIDProfile is a set of the choices that decide a CID: "" for the default, or "unixfs-v1-2025".
type CIDProfile = unixfs.Profile

// StoreOptions is what an owner chooses about a new deal. Every field may be zero.
type StoreOptions struct {
	// Name labels the deal in the home. By default it is taken from the input.
	Name string
	// Duration is the deal's term, by default 30 days.
	Duration time.Duration
	// BlockSize is the unit in which the data is audited and changed, by default [dpor.DefaultBlockSize].
	BlockSize dpor.BlockSize
	// Capacity reserves that many bytes, so that a file can grow without gas.
	Capacity uint64
	// ProofEvery is how often the contract checks a proof of every byte. If that cannot
	// be had, nothing is stored. Left at zero, it is 7 days or the prover's least
	// period, and the deal has no proofs where the contract or the prover allows none.
	ProofEvery time.Duration
	// NoProofs asks for a deal that only the owner's audits check.
	NoProofs bool

	// CIDProfile says which CID a file or a folder gets. By default it is that of `ipfs add
	// --cid-version=1`. [unixfs.Profile2025] fixes a file's BlockSize, and a folder's ChunkSize, at 1 MiB.
	CIDProfile CIDProfile
	// ChunkSize is the size of the leaves of a folder's files, which decides the
	// folder's CID. By default it is Kubo's 256 KiB.
	ChunkSize dpor.BlockSize
	// Hidden takes in a folder's names that start with a dot.
	Hidden bool
}

func (o StoreOptions) rental(name string) (rental.Options, error) {
	options := rental.Options{
		Name: cmp.Or(o.Name, name), BlockSize: cmp.Or(o.BlockSize, dpor.DefaultBlockSize),
		Duration: cmp.Or(units.Duration(o.Duration), 30*units.Day), Capacity: units.Size(o.Capacity),
		ProofEvery: units.Duration(o.ProofEvery), NoProofs: o.NoProofs,
	}
	return options, options.Validate()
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

// Stored is the version that a deal has after a store or a change.
type Stored struct {
	Deal     DealID `json:"deal"`
	CID      string `json:"cid"`
	Size     uint64 `json:"size"`
	Sequence uint64 `json:"sequence"` // a later version has a higher one
	Blocks   uint64 `json:"blocks_sent"`
	Gas      uint64 `json:"gas"` // the owner's
	// ProofPeriod is in seconds, and 0 in a deal without proofs.
	ProofPeriod uint64 `json:"proof_period_seconds"`
	Anchored    bool   `json:"anchored"` // the chain has this version
	// Moved is nil unless a folder changed while it was read. It is a pointer so that a Stored can be compared.
	Moved *Movements `json:"moved,omitempty"`
}

// Movements lists what changed in a folder while it was read.
type Movements []Movement

// Movement is one name that changed.
type Movement struct {
	Path    string `json:"path"`
	Detail  string `json:"detail"`   // in words for people
	LeftOut bool   `json:"left_out"` // the deal does not have it
}

func stored(state deal.State, v deal.Version, blocks, gas uint64) Stored {
	return Stored{
		DealID(state.ID), v.CID.String(), v.Size, uint64(v.Sequence), blocks, gas,
		state.Terms.Addendum.ProofPeriod.Seconds(), v.Sequence <= state.Version.Sequence, nil,
	}
}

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
	chosen, err := options.rental(local.NameOf(file))
	if err != nil {
		return Stored{}, err
	}
	in, err := local.OpenInput(ctx, file, c.owner.Home, c.owner.UI)
	if err != nil {
		return Stored{}, err
	}
	defer in.Close()
	return c.store(ctx, layout.NewFile(in, chosen.BlockSize, options.CIDProfile), chosen)
}

// StoreFolder opens a deal for the top of a file system, under the CID that Kubo
// gives that folder. The deal cannot be changed. Symbolic links need an [fs.ReadLinkFS].
func (c *Client) StoreFolder(ctx context.Context, folder fs.FS, options StoreOptions) (Stored, error) {
	chunk, err := options.leafSize(options.ChunkSize)
	if err != nil {
		return Stored{}, err
	}
	return c.storeDAG(ctx, layout.FolderName(folder), options, func(im layout.Importer) (*layout.DAG, error) {
		return im.Folder(ctx, folder, dag.FolderOptions{Profile: options.CIDProfile, ChunkSize: uint32(chunk), Hidden: options.Hidden})
	})
}

// StoreCAR opens a deal for the DAG in a CAR file of version 1 or 2. The deal keeps
// the DAG's CID, and cannot be changed.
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
	chosen, err := options.rental(name)
	if err != nil {
		return Stored{}, err
	}
	data, err := open(layout.Importer{Home: c.owner.Home, UI: c.owner.UI})
	if err != nil {
		return Stored{}, err
	}
	defer data.Close()
	content, err := data.Content(chosen.BlockSize)
	if err != nil {
		return Stored{}, err
	}
	result, err := c.store(ctx, content, chosen)
	if err == nil && len(data.Moved) > 0 {
		result.Moved = new(Movements)
		for _, m := range data.Moved {
			*result.Moved = append(*result.Moved, Movement{m.Path, string(m.How), m.How == dag.Vanished || m.How == dag.Restless})
		}
	}
	return result, err
}

func (c *Client) store(ctx context.Context, content layout.Content, options rental.Options) (Stored, error) {
	opened, err := c.renter.Store(ctx, content, options)
	if err != nil {
		return Stored{}, err
	}
	return stored(opened.State, opened.Version, content.Changed, opened.Gas), nil
}
