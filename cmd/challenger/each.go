package main

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"sync"

	"github.com/urfave/cli/v2"

	"github.com/vespo-oracle/oracle/client"
	"github.com/vespo-oracle/oracle/internal/cli/console"
)

// outcome is what a command has come to on one copy.
type outcome struct {
	deal      client.DealID
	result    json.RawMessage
	forPeople func(*console.Text)
	ok        bool
	err       error
}

// scope says which copies a command runs on, and how.
type scope struct{ dropped, inTurn bool }

// onEachCopy is withHome for an action that a name sends to each of its copies.
func onEachCopy(how scope, action func(*command) error) cli.ActionFunc {
	return withHome(func(c *command) error {
		deals, err := c.deal.Copies().Deals(c.ctx(), how.dropped)
		if err != nil {
			return err
		}
		if len(deals) == 1 {
			c.deal = deals[0]
			return action(c)
		}
		outcomes := make([]outcome, len(deals))
		var running sync.WaitGroup
		for i, d := range deals {
			one := *c
			one.deal, one.held, outcomes[i].deal = d, &outcomes[i], d.ID()
			running.Go(func() { outcomes[i].err = action(&one) })
			if how.inTurn {
				running.Wait()
			}
		}
		running.Wait()
		return reportAll(c, outcomes)
	})
}

// onOneCopy is withHome for an action that must not be aimed at a copy by chance.
func onOneCopy(action func(*command) error) cli.ActionFunc {
	return withHome(func(c *command) error {
		deals, err := c.deal.Copies().Deals(c.ctx(), true)
		if err != nil {
			return err
		}
		if len(deals) > 1 {
			return fmt.Errorf("%s has %d copies, and %s is for one; give its number, which list shows", c.Args().First(), len(deals), c.Command.Name)
		}
		return action(c)
	})
}

// reportAll prints one result: that of the first copy to fail its check, or else of the first, with all of them under "copies".
func reportAll(c *command, outcomes []outcome) error {
	var all []json.RawMessage
	var failures []error
	shown := -1
	for i, o := range outcomes {
		if o.err != nil {
			failures = append(failures, fmt.Errorf("deal %d: %w", o.deal, o.err))
			o.result, _ = json.Marshal(struct { // numbers and text always encode
				Deal  client.DealID `json:"deal"`
				Error string        `json:"error"`
			}{o.deal, inFlags.Explain(o.err)})
		} else if shown < 0 || outcomes[shown].ok && !o.ok {
			shown = i
		}
		all = append(all, o.result)
	}
	if shown < 0 {
		return errors.Join(failures...)
	}
	fields := map[string]json.RawMessage{}
	err := json.Unmarshal(outcomes[shown].result, &fields)
	if err == nil {
		fields["copies"], err = json.Marshal(all)
	}
	err = report(c, fields, err, outcomes[shown].ok, func(t *console.Text) {
		for _, o := range outcomes {
			if o.err == nil {
				o.forPeople(t)
			}
		}
	})
	if len(failures) > 0 && errors.Is(err, console.ErrReported) {
		return fmt.Errorf("%w; also, %w", client.ErrProver, errors.Join(failures...))
	}
	return cmp.Or(errors.Join(failures...), err)
}
