package devnet

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"os"
	"os/exec"
	"path/filepath"
	"sync"
	"syscall"
	"time"

	"github.com/pelletier/go-toml/v2"

	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/cli/textfile"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/prover"
)

// RunProver starts the prover's daemon in this process.
func (n *Net) RunProver(ctx context.Context, log *slog.Logger) (daemon *prover.Daemon, stop func() error, err error) {
	ctx, cancel := context.WithCancel(ctx)
	ready, done := make(chan *prover.Daemon, 1), make(chan error, 1)
	go func() {
		done <- prover.Run(ctx, n.ProverHome(), log, func(d *prover.Daemon) { ready <- d })
	}()
	select {
	case daemon = <-ready:
		return daemon, sync.OnceValue(func() error { cancel(); return <-done }), nil
	case err := <-done:
		cancel()
		return nil, nil, err
	}
}

// RunCluster starts the daemon with a NATS server of its own, and worker
// processes that share its folder of blocks. Each is this program, run with
// args and then the worker's home.
func (n *Net) RunCluster(ctx context.Context, log *slog.Logger, workers uint, args ...string) (stop func() error, err error) {
	home, err := n.createWorkers()
	if err != nil {
		return nil, err
	}
	program, err := os.Executable()
	if err != nil {
		return nil, err
	}
	daemon, stopDaemon, err := n.RunProver(ctx, log)
	if err != nil {
		return nil, err
	}
	working, stopWorkers := context.WithCancel(ctx)
	var running sync.WaitGroup
	stop = func() error {
		stopWorkers()
		running.Wait()
		return stopDaemon()
	}
	for range workers {
		command := exec.CommandContext(working, program, append(args, home)...)
		command.Stderr, command.WaitDelay = os.Stderr, 5*time.Second
		command.Cancel = func() error { return command.Process.Signal(syscall.SIGTERM) }
		// A worker ends when its input does, so that none outlives us.
		_, err := command.StdinPipe()
		if err == nil {
			err = command.Start()
		}
		if err != nil {
			return nil, errors.Join(fmt.Errorf("cannot start a worker: %w", err), stop())
		}
		running.Go(func() {
			err := command.Wait()
			if working.Err() == nil {
				log.Warn("a worker has stopped", "pid", command.Process.Pid, "cause", err)
			}
		})
	}
	for deadline := time.Now().Add(time.Minute); daemon.Workers() < int(workers); time.Sleep(poll.Std()) {
		if ctx.Err() != nil || time.Now().After(deadline) {
			return nil, errors.Join(errors.New("the workers did not come up; see their log above"), stop())
		}
	}
	return stop, nil
}

// clusterSettings is the part of a prover's config.toml that its workers need.
type clusterSettings struct {
	NATS struct {
		Listen    string     `toml:"listen"`
		TokenFile units.Path `toml:"token_file"`
	} `toml:"nats"`
	Store struct {
		Folder units.Path `toml:"folder"`
	} `toml:"store"`
}

// createWorkers has the first prover serve NATS, and makes a home for its workers.
// That has no wallet: only the way to NATS and to the blocks.
func (n *Net) createWorkers() (home string, err error) {
	proverHome, err := filepath.Abs(n.ProverHome())
	if err != nil {
		return "", err
	}
	text, err := textfile.Read(filepath.Join(proverHome, config.FileName))
	if err != nil {
		return "", err
	}
	var settings clusterSettings
	settings.Store.Folder = "blocks"
	if err := toml.Unmarshal([]byte(text), &settings); err != nil {
		return "", fmt.Errorf("cannot read the settings of %s: %w", proverHome, err)
	}
	nats := &settings.NATS
	if nats.Listen == "" {
		nats.Listen, nats.TokenFile = freeAddress(), "nats-token"
		if err := prover.Configure(proverHome, config.Overrides{"nats.listen": nats.Listen, "nats.token_file": string(nats.TokenFile)}); err != nil {
			return "", err
		}
	}
	home = filepath.Join(n.dir, "worker")
	if err := config.Save(home, new(config.Defaults())); err != nil {
		return "", err
	}
	return home, prover.Configure(home, config.Overrides{
		"nats.url": "nats://" + nats.Listen, "nats.token_file": nats.TokenFile.In(proverHome), "store.folder": settings.Store.Folder.In(proverHome),
	})
}
