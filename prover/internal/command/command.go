// Package command is the prover's command line: its flags and its printing.
package command

import (
	"os"
	"os/signal"
	"runtime"
	"syscall"

	"github.com/urfave/cli/v2"

	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/cli/console"
	"github.com/vespo-oracle/oracle/internal/directio"
	"github.com/vespo-oracle/oracle/prover/internal/daemon"
)

// Main runs the command that the process's arguments name.
func Main() {
	settings := daemon.DefaultConfig()
	// loaded runs an action once the settings have been read.
	loaded := func(action func(c *cli.Context, home string, settings daemon.Config) error) cli.ActionFunc {
		return func(c *cli.Context) error {
			home, err := console.Load(c, &settings)
			if err != nil {
				return err
			}
			return action(c, home, settings)
		}
	}
	listen := console.Setting("listen", "listen", "the `HOST:PORT` at which to serve")
	console.Main(&cli.App{
		Name: "prover", Usage: "store data for owners, and answer their challenges",
		Flags: console.HomeFlags("prover"),
		Commands: []*cli.Command{
			console.InitCommand(&settings, &settings.Common, createHome, listen),
			{Name: "run", Usage: "run the daemon until it is interrupted; SIGHUP reloads the offer", Flags: []cli.Flag{listen}, Action: loaded(run)},
			{Name: "status", Usage: "show the deals, the offer, the money and what needs attention", Action: status},
			{
				Name: "list", Usage: "put this prover's URL in the contract's list, where owners look for provers", ArgsUsage: "URL", Action: loaded(list),
				Flags: []cli.Flag{&cli.BoolFlag{Name: "no-check", Usage: "do not check first that the URL answers as this prover"}},
			},
			{Name: "unlist", Usage: "withdraw this prover's URL from the contract's list", Action: loaded(unlist)},
			{Name: "scrub", Usage: "check every block against its CID, and heal what can be healed", ArgsUsage: "[DEAL]", Action: loaded(scrub)},
			{Name: "close", Usage: "give notice to leave a deal; the data is kept and proved until it runs out", ArgsUsage: "DEAL", Action: loaded(closeDeal)},
			{Name: "block", Usage: "stop serving a CID or a deal to the public; its owner can still fetch and audit it", ArgsUsage: "CID|DEAL", Action: loaded(changeList(daemon.Block))},
			{Name: "unblock", Usage: "serve a blocked CID or deal to the public again", ArgsUsage: "CID|DEAL", Action: loaded(changeList(daemon.Unblock))},
			{Name: "blocked", Usage: "list the blocked CIDs and deals", Action: loaded(showList)},
			console.WithdrawCommand(withdraw),
			{Name: "move", Usage: "copy the blocks from the folder to the bucket under [store.s3]; it can be resumed", Action: loaded(move)},
			{Name: "reindex", Usage: "rebuild a lost, damaged or old index from the blocks' folder or bucket", Action: loaded(reindex)},
			benchCommand(),
			{
				Name: "worker", Usage: "work out ranges of a daemon's answers; it needs no wallet", Action: work,
				Flags: []cli.Flag{
					console.Setting("nats", "nats.url", "the NATS server's `URL`"),
					console.PathSetting("token-file", "nats.token_file", "the `FILE` with its token"),
					console.PathSetting("store", "store.folder", "the shared `FOLDER` of blocks"),
				},
			},
		},
	})
}

func run(c *cli.Context, home string, settings daemon.Config) error {
	directio.OverlapReads()
	hangups := make(chan os.Signal, 1) // one that comes during the start waits here
	signal.Notify(hangups, syscall.SIGHUP)
	load := func() (daemon.Config, error) {
		fresh := daemon.DefaultConfig()
		_, err := console.Load(c, &fresh)
		return fresh, err
	}
	return daemon.Run(c.Context, home, settings, console.AskPassphrase, settings.Logger(os.Stderr), func(d *daemon.Daemon) {
		go func() {
			for range hangups {
				d.Reload(load)
			}
		}()
	})
}

// loadIfThere is [console.Load] for a command that also works without a home.
func loadIfThere(c *cli.Context, settings config.Settings) (home string, err error) {
	if config.Exists(console.Home(c)) {
		return console.Load(c, settings)
	}
	return "", console.Override(c, settings)
}

// heapFloor is allocated and never touched, so it takes no memory itself. It
// makes the collector wait for as much more garbage: a worker's live heap is so
// small that it would otherwise run several times in one range.
const heapFloor = 32 << 20

func work(c *cli.Context) error {
	defer runtime.KeepAlive(make([]byte, heapFloor))
	settings := daemon.WorkerConfig{Config: daemon.DefaultConfig()}
	home, err := loadIfThere(c, &settings)
	if err != nil {
		return err
	}
	return daemon.Work(c.Context, home, settings, settings.Logger(os.Stderr))
}
