package command

import (
	"cmp"
	"errors"
	"os"

	"github.com/urfave/cli/v2"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/cli/console"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/prover/internal/daemon"
)

type benchResult struct {
	daemon.Bench
	Rate     uint64     `json:"bytes_per_second"`
	Admitted wire.Speed `json:"admitted_speed"` // after read_rate
	Window   uint64     `json:"window_seconds"`
	Largest  uint64     `json:"largest_deal"`
}

func benchCommand() *cli.Command {
	return &cli.Command{
		Name: "bench", Usage: "measure how fast this machine answers; the daemon admits deals by the result",
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "size", Usage: "the `SIZE` of the data to audit", Value: "1GiB"},
			&cli.StringFlag{Name: "window", Usage: "the `DURATION` for which to work out the largest deal", DefaultText: "the offer's challenge window"},
		},
		Action: bench,
	}
}

func bench(c *cli.Context) error {
	settings, flags := daemon.DefaultConfig(), console.Flags{Context: c}
	size, window := flags.Size("size"), flags.Duration("window")
	home, err := loadIfThere(c, &settings)
	if err = errors.Join(flags.Err, err); err != nil {
		return err
	}
	console.Terminal{}.Note("Writing " + size.String() + " of random bytes, making keys for them, and answering over them.")
	measured, err := daemon.Measure(c.Context, cmp.Or(home, os.TempDir()), size)
	if err == nil && home != "" {
		err = measured.Save(home)
	}
	if err != nil {
		return err
	}
	window = cmp.Or(window, settings.Offer.ChallengeWindow)
	result := benchResult{Bench: measured, Rate: uint64(float64(measured.Size) / measured.Seconds), Admitted: measured.Admitted(settings.Offer), Window: window.Seconds()}
	result.Largest = uint64(result.Admitted.Largest(window, dpor.DefaultBlockSize))
	return console.Print(c, result, func(t *console.Text) {
		t.Line("One answer over %s takes %.3f s on %s: %s a second.", units.Size(measured.Size), measured.Seconds, units.Count(measured.Cores, "core"), units.Size(result.Rate))
		if result.Admitted != measured.Speed {
			t.Line("The offer counts on reading only %s a second, which is its read_rate.", settings.Offer.ReadRate)
		}
		t.Line("The largest deal for a window of %s is %s, allowing %d times the expected time.", window, units.Size(result.Largest), wire.Headroom)
	})
}
