// Package demo plays the whole story in one process, on the code of the separate programs.
package demo

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/client"
	"github.com/vespo-oracle/oracle/internal/dev/devnet"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/prover"
	"github.com/vespo-oracle/oracle/prover/provertest"
)

const (
	generatedSize = 64 * units.MiB
	term          = 30 * 24 * time.Hour
)

// Step is one finished step of the story.
type Step struct {
	Name    string  `json:"step"`
	Seconds float64 `json:"seconds"`
	Size    uint64  `json:"size,omitempty"`
	Gas     uint64  `json:"gas,omitempty"`
	Result  string  `json:"result"`
}

// Story is a finished demo.
type Story struct {
	Deal  client.DealID `json:"deal"`
	CID   string        `json:"cid"`
	Size  uint64        `json:"size"`
	Steps []Step        `json:"steps"`
	// Verdicts is read back from the chain's events.
	Verdicts []string `json:"verdicts"`
}

type demo struct {
	Story
	dir, file string
	progress  func(client.Progress)
	net       *devnet.Net
	daemon    *prover.Daemon
	stored    *provertest.Deal
	owner     *client.Client
	cleanups  []func() error
}

// Run plays the story with a file, or with random bytes if file is empty, and
// leaves nothing behind. It calls tell after each step.
func Run(ctx context.Context, file string, progress func(client.Progress), tell func(Step)) (_ Story, err error) {
	if file != "" && file != "-" {
		if _, err := os.Stat(file); err != nil {
			return Story{}, fmt.Errorf("cannot read the input: %w; check the path", err)
		}
	}
	d := &demo{file: file, progress: progress}
	if d.dir, err = os.MkdirTemp("", "vespo-demo-"); err != nil {
		return Story{}, err
	}
	defer func() {
		for _, cleanup := range slices.Backward(d.cleanups) {
			err = errors.Join(err, cleanup())
		}
		err = errors.Join(err, os.RemoveAll(d.dir))
	}()
	// An empty file has no bit to lose, and a file of zeros cannot be lost.
	empty, zeros := func() bool { return d.Size == 0 }, sync.OnceValue(func() bool { return d.stored.OnlyZeros() })
	for _, step := range []struct {
		name string
		skip func() bool
		do   func(context.Context) (Step, error)
	}{
		{"Start geth, deploy", nil, d.startChain},
		{"Start the prover", nil, d.startProver},
		{"Store", nil, d.store},
		{"Audit", nil, d.audit(client.Pass)},
		{"Flip one stored bit", empty, d.flipBit},
		{"Audit", empty, d.audit(client.Fail)},
		{"The prover heals", empty, d.awaitHealing},
		{"Audit", empty, d.audit(client.Pass)},
		{"A week passes", nil, d.awaitProof},
		{"Wipe the prover's disk", zeros, d.wipe},
		{"The owner does nothing", zeros, d.awaitForfeit},
		{"Withdraw", zeros, d.withdraw},
		{"Read the chain", nil, d.readVerdicts},
	} {
		if step.skip != nil && step.skip() {
			continue
		}
		start := time.Now()
		done, err := step.do(ctx)
		if err != nil {
			return Story{}, fmt.Errorf("%s: %w", step.name, err)
		}
		done.Name, done.Seconds = step.name, time.Since(start).Seconds()
		d.Steps = append(d.Steps, done)
		tell(done)
	}
	return d.Story, nil
}

func (d *demo) startChain(ctx context.Context) (_ Step, err error) {
	if d.net, err = devnet.Start(ctx, d.dir, ""); err != nil {
		return Step{}, err
	}
	d.cleanups = append(d.cleanups, d.net.Close)
	return Step{Gas: d.net.DeployGas, Result: "contract " + d.net.Contract.Hex()}, nil
}

func (d *demo) startProver(ctx context.Context) (Step, error) {
	daemon, stop, err := d.net.RunProver(ctx, slog.New(slog.DiscardHandler))
	if err != nil {
		return Step{}, err
	}
	d.daemon, d.cleanups = daemon, append(d.cleanups, stop)
	if d.owner, err = client.Open(ctx, d.net.ChallengerHome(), client.Options{Progress: d.progress}); err != nil {
		return Step{}, err
	}
	d.cleanups = append(d.cleanups, func() error { d.owner.Close(); return nil })
	return Step{Result: string(d.net.ProverURL)}, nil
}

func (d *demo) store(ctx context.Context) (Step, error) {
	if d.file == "" {
		d.file = filepath.Join(d.dir, "random.bin")
		out, err := os.Create(d.file)
		if err != nil {
			return Step{}, err
		}
		_, err = io.CopyN(out, rand.Reader, int64(generatedSize))
		if err = errors.Join(err, out.Close()); err != nil {
			return Step{}, err
		}
	}
	file := os.Stdin
	if d.file != "-" {
		var err error
		if file, err = os.Open(d.file); err != nil {
			return Step{}, err
		}
		defer file.Close()
	}
	stored, err := d.owner.Store(ctx, file, client.StoreOptions{Duration: term})
	d.Deal, d.CID, d.Size = stored.Deal, stored.CID, stored.Size
	if err == nil {
		d.stored, err = provertest.Find(d.daemon, uint64(d.Deal))
	}
	return Step{Size: stored.Size, Gas: stored.Gas, Result: fmt.Sprintf("deal %d, CID %s", stored.Deal, stored.CID)}, err
}

func (d *demo) audit(want client.Verdict) func(context.Context) (Step, error) {
	return func(ctx context.Context) (Step, error) {
		result, err := d.owner.Deal(d.Deal).Audit(ctx)
		if err == nil && result.Verdict != want {
			err = fmt.Errorf("the verdict should be %s, and is %s: %s", want, result.Verdict, result.Detail)
		}
		return Step{Size: d.Size, Gas: result.Gas, Result: strings.ToUpper(string(result.Verdict)) + ": " + result.Detail}, err
	}
}

func (d *demo) withdraw(ctx context.Context) (Step, error) {
	sent, err := d.owner.Withdraw(ctx, common.Address{})
	return Step{Gas: sent.Gas, Result: fmt.Sprintf("the owner collects %s, unused rent included", sent.Amount)}, err
}

func (d *demo) readVerdicts(ctx context.Context) (Step, error) {
	history, err := d.owner.Deal(d.Deal).History(ctx)
	for _, event := range history.Events {
		if event.Verdict != "" {
			d.Verdicts = append(d.Verdicts, string(event.Verdict))
		}
	}
	return Step{Result: fmt.Sprintf("verdicts %s; %s", strings.ToUpper(strings.Join(d.Verdicts, ", ")), history.Standing)}, err
}
