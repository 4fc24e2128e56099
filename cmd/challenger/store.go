package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/urfave/cli/v2"

	"github.com/vespo-oracle/oracle/client"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/cli/console"
	"github.com/vespo-oracle/oracle/internal/units"
)

func storeCommand() *cli.Command {
	return &cli.Command{
		Name: "store", Usage: "open a deal for a file, standard input (-), a folder, a CAR file or a CID", ArgsUsage: "[PATH]",
		Flags: slices.Concat(sourceFlags(), []cli.Flag{
			&cli.StringFlag{Name: "name", Usage: "the `NAME` to use in place of the deal's number", DefaultText: "the path's last part"},
			&cli.BoolFlag{Name: "encrypt", Usage: "hide the content and a folder's names under a key from the wallet", DefaultText: "the setting encrypt"},
			&cli.BoolFlag{Name: "fixed", Usage: "pad each block of a folder or a DAG, in a deal that cannot change"},
			&cli.StringFlag{Name: "block-size", Usage: "a `SIZE` that is a power of two from 4KiB to 1MiB", DefaultText: "256KiB, and less for a folder"},
			&cli.StringFlag{Name: "duration", Usage: "the `DURATION` of the deal", Value: "30d"},
			&cli.StringFlag{Name: "capacity", Usage: "reserve this `SIZE`, so that the file can grow without gas"},
			&cli.StringFlag{Name: "proof-every", Usage: "have the contract check a proof of every byte once in this `DURATION`", DefaultText: "7d, where contract and prover allow it"},
			&cli.BoolFlag{Name: "no-proofs", Usage: "make a deal that only your audits check"},
			&cli.StringFlag{Name: "chunk-size", Usage: "the `SIZE` of the leaves of a folder's files, which decides its CID", Value: "256KiB"},
			&cli.StringFlag{Name: "cid-profile", Usage: "give a file or a folder its CID under the `PROFILE` unixfs-v1-2025, which has chunks of 1MiB", DefaultText: "as ipfs add --cid-version=1"},
			&cli.IntFlag{Name: "copies", Usage: "make `N` deals, each with another prover", Value: 1},
			proversFlag("a prover's `URL`, once for each copy; by default prover_url, or for several copies the cheapest listed ones"),
		}),
		Action: withHome(func(c *command) error {
			stored, err := store(c)
			return reportStored(c, stored, err, func(t *console.Text) {
				t.Line("Stored %s as deal %d, named %s.", units.Size(stored.Size), stored.Deal, stored.Name)
				describeVersion(t, stored)
				if stored.ProofPeriod == 0 {
					t.Line("It has no proofs, so only audit and watch check it.")
				} else {
					t.Line("The prover owes the contract a proof of it every %s.", units.Seconds(stored.ProofPeriod))
				}
			})
		}),
	}
}

func (c *command) blockSize(flag string) dpor.BlockSize {
	if !c.IsSet(flag) {
		return 0 // the client's default, which depends on the profile
	}
	size := c.flags.Size(flag)
	block := dpor.BlockSize(min(size, units.GiB+1))
	if c.flags.Err == nil && block.Validate() != nil {
		c.flags.Err = fmt.Errorf("--%s: %d bytes is not a power of two from 4KiB to 1MiB; write it like 256KiB", flag, uint64(size))
	}
	return block
}

func store(c *command) (stored client.Stored, err error) {
	options := client.StoreOptions{
		BlockSize: c.blockSize("block-size"), Duration: c.flags.Duration("duration").Std(), Capacity: uint64(c.flags.Size("capacity")),
		ChunkSize: c.blockSize("chunk-size"), Hidden: c.Bool("hidden"), CIDProfile: client.CIDProfile(c.String("cid-profile")),
		ProofEvery: c.flags.Duration("proof-every").Std(), NoProofs: c.Bool("no-proofs"),
		Name: c.String("name"), Preserve: c.Bool("preserve"), KeepGoing: c.Bool("keep-going"), Fixed: c.Bool("fixed"), Exclude: c.patterns(),
		Copies: c.Int("copies"), Provers: c.StringSlice("prover"),
	}
	if n := len(options.Provers); n > 1 && !c.IsSet("copies") { // as with any flag that is given twice
		options.Provers = options.Provers[n-1:]
		console.Terminal{}.Note(fmt.Sprintf("Only the last --prover counts; --copies %d would store with all of them.", n))
	}
	switch folder := c.folder(); {
	case c.flags.Err != nil:
		return stored, c.flags.Err
	case options.Copies < 1:
		return stored, errors.New("--copies must be at least 1")
	case options.Duration == 0: // which the client would take for its default
		return stored, errors.New("the deal's end has passed; use a longer --duration")
	case c.IsSet("proof-every") && options.ProofEvery == 0:
		return stored, errors.New("--proof-every must be above 0; for a deal without proofs, use --no-proofs")
	case c.checkSource(0) != nil:
		return stored, c.checkSource(0)
	case c.IsSet("car"):
		return withInput(c.ctx(), console.Path(c.String("car")), func(ctx context.Context, car io.Reader) (client.Stored, error) {
			return c.client.StoreCAR(ctx, car, options)
		})
	case c.IsSet("cid"):
		root, from, err := c.remoteCID()
		if err != nil {
			return stored, err
		}
		return c.client.StoreCID(c.ctx(), root, from, options)
	case folder != nil:
		return c.client.StoreFolder(c.ctx(), folder, options)
	}
	return withInput(c.ctx(), c.path(), func(ctx context.Context, file io.Reader) (client.Stored, error) {
		return c.client.Store(ctx, file, options)
	})
}
