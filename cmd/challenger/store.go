package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/urfave/cli/v2"

	"github.com/vespo-oracle/oracle/client"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/cli/console"
	"github.com/vespo-oracle/oracle/internal/units"
)

func storeCommand() *cli.Command {
	return &cli.Command{
		Name: "store", Usage: "open a deal for a file, standard input (-), a folder, a CAR file or a CID", ArgsUsage: "[PATH]",
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "block-size", Usage: "a `SIZE` that is a power of two from 4KiB to 1MiB", Value: "256KiB"},
			&cli.StringFlag{Name: "duration", Usage: "the `DURATION` of the deal", Value: "30d"},
			&cli.StringFlag{Name: "capacity", Usage: "reserve this `SIZE`, so that the file can grow without gas"},
			&cli.StringFlag{Name: "proof-every", Usage: "have the contract check a proof of every byte once in this `DURATION`", DefaultText: "7d, where contract and prover allow it"},
			&cli.BoolFlag{Name: "no-proofs", Usage: "make a deal that only your audits check"},
			&cli.BoolFlag{Name: "hidden", Usage: "take in a folder's names that start with a dot"},
			&cli.StringFlag{Name: "chunk-size", Usage: "the `SIZE` of the leaves of a folder's files, which decides its CID", Value: "256KiB"},
			&cli.StringFlag{Name: "cid-profile", Usage: "give a file or a folder its CID under the `PROFILE` unixfs-v1-2025, which has chunks of 1MiB", DefaultText: "as ipfs add --cid-version=1"},
			&cli.StringFlag{Name: "car", Usage: "store the DAG in this CAR `FILE`", TakesFile: true},
			&cli.StringFlag{Name: "cid", Usage: "store the DAG with this `CID`, which may be an ipfs:// or a gateway URL"},
			&cli.StringFlag{Name: "from", Usage: "the gateway URL or peer multiaddr, the `ADDRESS`, that has the CID"},
			proverFlag(),
		},
		Action: withHome(func(c *command) error {
			stored, err := store(c)
			return report(c, stored, err, true, func(t *console.Text) {
				t.Line("Stored %s as deal %d.", units.Size(stored.Size), stored.Deal)
				t.Line("CID %s", stored.CID)
				if stored.Moved != nil {
					t.Line("The folder was in use: %s, of which the notes above tell.", units.Count(len(*stored.Moved), "change"))
				}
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
	}
	sources := c.NArg()
	for _, flag := range []string{"car", "cid"} {
		if c.IsSet(flag) {
			sources++
		}
	}
	switch folder := c.folder(); {
	case c.flags.Err != nil:
		return stored, c.flags.Err
	case options.Duration == 0: // which the client would take for its default
		return stored, errors.New("the deal's end has passed; use a longer --duration")
	case c.IsSet("proof-every") && options.ProofEvery == 0:
		return stored, errors.New("--proof-every must be above 0; for a deal without proofs, use --no-proofs")
	case sources != 1:
		return stored, errors.New("name one thing to store: a PATH, - for standard input, --car FILE, or --cid CID --from ADDRESS")
	case c.IsSet("from") && !c.IsSet("cid"):
		return stored, errCIDAndFrom
	case c.IsSet("car"):
		return withInput(c.ctx(), console.Path(c.String("car")), func(ctx context.Context, car io.Reader) (client.Stored, error) {
			return c.client.StoreCAR(ctx, car, options)
		})
	case c.IsSet("cid"):
		return storeCID(c, options)
	case folder != nil:
		return c.client.StoreFolder(c.ctx(), folder, options)
	}
	return withInput(c.ctx(), c.path(), func(ctx context.Context, file io.Reader) (client.Stored, error) {
		return c.client.Store(ctx, file, options)
	})
}

var errCIDAndFrom = errors.New("--cid and --from go together: the CID, and the gateway URL or multiaddr that has it")

func storeCID(c *command, options client.StoreOptions) (client.Stored, error) {
	root, gateway, err := client.ParseCID(c.String("cid"))
	if err != nil {
		return client.Stored{}, fmt.Errorf("--cid: %w", err)
	}
	from := cmp.Or(c.String("from"), gateway)
	if from == "" {
		return client.Stored{}, errCIDAndFrom
	}
	return c.client.StoreCID(c.ctx(), root, from, options)
}
