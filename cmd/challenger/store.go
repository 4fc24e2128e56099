package main

import (
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/ipfs/go-cid"
	"github.com/urfave/cli/v2"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/challenger"
	"github.com/vespo-oracle/oracle/internal/console"
	"github.com/vespo-oracle/oracle/internal/units"
)

func storeCommand() *cli.Command {
	return &cli.Command{
		Name: "store", Usage: "open a deal for a file, standard input (-), a folder, a CAR file or a CID", ArgsUsage: "[PATH]",
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "block-size", Usage: "a `SIZE` that is a power of two from 4KiB to 1MiB", Value: "256KiB"},
			&cli.StringFlag{Name: "duration", Usage: "the `DURATION` of the deal", Value: "30d"},
			&cli.StringFlag{Name: "capacity", Usage: "reserve this `SIZE`, so that the file can grow without gas"},
			&cli.BoolFlag{Name: "hidden", Usage: "take in a folder's names that start with a dot"},
			&cli.StringFlag{Name: "chunk-size", Usage: "the `SIZE` of the leaves of a folder's files, which decides its CID", Value: "256KiB"},
			&cli.StringFlag{Name: "car", Usage: "store the DAG in this CAR `FILE`", TakesFile: true},
			&cli.StringFlag{Name: "cid", Usage: "store the DAG with this `CID`"},
			&cli.StringFlag{Name: "from", Usage: "the gateway URL or peer multiaddr, the `ADDRESS`, that has the CID"},
			proverFlag(),
		},
		Action: withHome(func(c *command) error {
			stored, err := store(c)
			return report(c, stored, err, true, func(t *console.Text) {
				t.Line("Stored %s as deal %d.", units.Size(stored.Size), stored.Deal)
				t.Line("CID %s", stored.CID)
			})
		}),
	}
}

func (c *command) blockSize(flag string) dpor.BlockSize {
	size := c.flags.Size(flag)
	block := dpor.BlockSize(min(size, units.GiB+1))
	if c.flags.Err == nil && block.Validate() != nil {
		c.flags.Err = fmt.Errorf("--%s: %d bytes is not a power of two from 4KiB to 1MiB; write it like 256KiB", flag, uint64(size))
	}
	return block
}

func store(c *command) (stored challenger.Stored, err error) {
	options := challenger.StoreOptions{BlockSize: c.blockSize("block-size"), Duration: c.flags.Duration("duration"), Capacity: c.flags.Size("capacity")}
	chunk, sources := c.blockSize("chunk-size"), c.NArg()
	for _, flag := range []string{"car", "cid"} {
		if c.IsSet(flag) {
			sources++
		}
	}
	info, statErr := os.Stat(c.path())
	var data *challenger.DAG
	switch {
	case c.flags.Err != nil:
		err = c.flags.Err
	case sources != 1:
		err = errors.New("name one thing to store: a PATH, - for standard input, --car FILE, or --cid CID --from ADDRESS")
	case c.IsSet("cid") != c.IsSet("from"):
		err = errors.New("--cid and --from go together: the CID, and the gateway URL or multiaddr that has it")
	case c.IsSet("car"):
		data, err = c.client.OpenCAR(c.ctx(), console.Path(c.String("car")))
	case c.IsSet("cid"):
		data, err = download(c)
	case c.path() != "-" && statErr == nil && info.IsDir():
		data, err = c.client.ImportFolder(c.ctx(), c.path(), chunk, c.Bool("hidden"))
	default:
		return withInput(c, func(in *challenger.Input) (challenger.Stored, error) { return c.client.StoreFile(c.ctx(), in, options) })
	}
	if err != nil {
		return stored, err
	}
	defer data.Close()
	return c.client.StoreDAG(c.ctx(), data, options)
}

func download(c *command) (*challenger.DAG, error) {
	text := strings.Trim(strings.TrimSpace(c.String("cid")), "/")
	root, err := cid.Decode(strings.TrimPrefix(strings.TrimPrefix(text, "ipfs://"), "ipfs/"))
	if err != nil {
		return nil, fmt.Errorf("--cid: %q is not a CID (%w); give one alone, with no path after it", text, err)
	}
	return c.client.Download(c.ctx(), root, c.String("from"))
}

// withInput opens the last argument for use.
func withInput(c *command, use func(*challenger.Input) (challenger.Stored, error)) (challenger.Stored, error) {
	in, err := c.client.OpenInput(c.ctx(), c.path())
	if err != nil {
		return challenger.Stored{}, err
	}
	defer in.Close()
	return use(in)
}
