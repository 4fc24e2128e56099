// Package prover is the side that stores data for owners, answers their challenges
// and proves to the contract that it has every byte.
//
// [Main] is the whole prover command. The other functions let a program run a
// prover inside itself, as the test network does. They work on a home that
// `prover init` has made, and take its settings from its config.toml alone: a VESPO_
// variable that is meant for another prover does not steer them. They never ask for a
// passphrase, so the home must have it in a file.
package prover

import (
	"context"
	"log/slog"

	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/prover/internal/command"
	"github.com/vespo-oracle/oracle/prover/internal/daemon"
)

// Main runs the prover command on the process's arguments. It ends the process if the
// command fails.
func Main() { command.Main() }

// Configure changes settings in a home's config.toml, by their keys there, such as
// "offer.capacity". It writes out the defaults of those that the file lacks.
func Configure(home string, changes map[string]string) error {
	return config.Rewrite(home, changes, new(daemon.DefaultConfig()))
}

// Daemon is a running prover.
type Daemon daemon.Daemon

// Workers returns how many of the daemon's workers are alive.
func (d *Daemon) Workers() int { return (*daemon.Daemon)(d).Workers() }

// Run serves until ctx ends. It calls ready, unless that is nil, once it does.
func Run(ctx context.Context, home string, log *slog.Logger, ready func(*Daemon)) error {
	settings, err := daemon.ReadConfig(home)
	if err != nil {
		return err
	}
	return daemon.Run(ctx, home, settings, nil, log, func(d *daemon.Daemon) {
		if ready != nil {
			ready((*Daemon)(d))
		}
	})
}

// Work runs a worker until ctx ends. Its home needs no wallet, and only the settings
// under [store] and [nats] count.
func Work(ctx context.Context, home string, log *slog.Logger) error {
	settings := daemon.WorkerConfig{Config: daemon.DefaultConfig()}
	if err := config.Read(home, &settings); err != nil {
		return err
	}
	if err := settings.Validate(); err != nil {
		return err
	}
	return daemon.Work(ctx, home, settings, log)
}

// List puts url in the contract's list of provers, at the cost of the home's wallet.
// It does not check that the URL answers, so it can come before [Run].
func List(ctx context.Context, home, url string) error {
	listed, err := deal.ParseListedURL(url)
	if err != nil {
		return err
	}
	settings, err := daemon.ReadConfig(home)
	if err == nil {
		_, err = daemon.SetListing(ctx, home, settings, nil, agreeing{}, daemon.Listing{URL: listed, Unchecked: true})
	}
	return err
}

// agreeing is the operator when a program has decided already.
type agreeing struct{}

func (agreeing) Note(string)                           {}
func (agreeing) Confirm(context.Context, string) error { return nil }
