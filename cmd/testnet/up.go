package main

import (
	"context"
	"errors"
	"io"
	"log/slog"
	"os"

	"github.com/urfave/cli/v2"

	"github.com/vespo-oracle/oracle/internal/cli/console"
	"github.com/vespo-oracle/oracle/internal/dev/devnet"
	"github.com/vespo-oracle/oracle/prover"
)

const (
	maxWorkers = 64
	maxProvers = 64
)

func upCommand() *cli.Command {
	return &cli.Command{
		Name: "up", Usage: "run a chain with the contract and funded homes, until interrupted",
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "dir", Usage: "the `FOLDER` for the chain and the homes; an existing one is resumed", TakesFile: true},
			&cli.StringFlag{Name: "rpc", Usage: "use the anvil or geth --dev at `URL`", DefaultText: "a geth in this process"},
			&cli.UintFlag{Name: "provers", Value: 1, Usage: "make homes for `N` provers, and list them on the chain"},
			&cli.UintFlag{Name: "workers", Usage: "also run the first prover, with `N` worker processes"},
		},
		Action: up,
	}
}

func up(c *cli.Context) (err error) {
	flags := console.Flags{Context: c}
	dir, rpc, workers, provers := console.Path(c.String("dir")), flags.URL("rpc"), c.Uint("workers"), c.Uint("provers")
	switch {
	case flags.Err != nil:
		return flags.Err
	case dir == "":
		return errors.New("name a folder for the chain and the homes with --dir")
	case workers > maxWorkers:
		return errors.New("that is too many workers for one machine; use at most 64")
	case provers == 0 || provers > maxProvers:
		return errors.New("--provers must be from 1 to 64")
	}
	network, err := devnet.Start(c.Context, dir, rpc)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, network.Close()) }()
	if err := network.AddProvers(c.Context, int(provers)); err != nil {
		return err
	}
	if workers > 0 {
		stop, startErr := network.RunCluster(c.Context, slog.New(slog.NewTextHandler(os.Stderr, nil)), workers, "worker")
		if startErr != nil {
			return startErr
		}
		defer func() { err = errors.Join(err, stop()) }()
	}
	if err := network.Publish(); err != nil {
		return err
	}
	err = console.Print(c, network.Info, func(t *console.Text) {
		t.Line("Chain %d is up at %s, with the contract %s. Ctrl-C stops it.", network.ChainID, network.RPC, network.Contract)
		idle := network.ProverHomes()
		if workers > 0 {
			t.Line("The prover is running at %s, with its workers.", network.ProverURL)
			idle = idle[1:]
		}
		t.Line("In other terminals:")
		for _, home := range idle {
			t.Line("  prover --home %q run", home)
		}
		t.Line("  challenger --home %q store FILE", network.ChallengerHome())
	})
	if err == nil {
		<-c.Done()
	}
	return err
}

// workerCommand is how up runs its workers without the prover being installed.
func workerCommand() *cli.Command {
	return &cli.Command{
		Name: "worker", Hidden: true, ArgsUsage: "HOME",
		Action: func(c *cli.Context) error {
			ctx, stop := context.WithCancel(c.Context)
			go func() {
				defer stop()
				_, _ = io.Copy(io.Discard, os.Stdin) // however it ends, the parent has gone
			}()
			return prover.Work(ctx, c.Args().First(), slog.New(slog.NewTextHandler(os.Stderr, nil)).With("worker", os.Getpid()))
		},
	}
}
