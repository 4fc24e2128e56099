package main

import (
	"cmp"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"net/url"
	"os"
	"time"

	"github.com/urfave/cli/v2"

	"github.com/vespo-oracle/oracle/client"
	"github.com/vespo-oracle/oracle/internal/cli/console"
	"github.com/vespo-oracle/oracle/internal/units"
)

func watchCommand() *cli.Command {
	return &cli.Command{
		Name: "watch", Usage: "audit every deal at unpredictable times, and keep its data alive, until interrupted",
		Flags: []cli.Flag{
			&cli.BoolFlag{Name: "once", Usage: "look after every deal now, say how things stand, and stop"},
			&cli.StringFlag{Name: "listen", Usage: "serve a read-only page and metrics at this `ADDRESS`, such as 127.0.0.1:7470"},
			console.Setting("interval", "watch.interval", "the mean `DURATION` between two audits of a deal"),
			console.Setting("warn-before", "watch.warn_before", "warn this `DURATION` before a term runs out"),
			console.Setting("webhook", "watch.webhook", "the `URL` to POST to on a fail, a miss or an overdue proof"),
			console.Setting("command", "watch.command", "the shell `COMMAND` to run on the same events"),
		},
		Action: withHome(func(c *command) error {
			var handler slog.Handler = slog.NewTextHandler(os.Stderr, nil)
			if c.Bool("json") {
				handler = slog.NewJSONHandler(os.Stderr, nil)
			}
			options := client.WatchOptions{Log: slog.New(handler), CommandOutput: os.Stderr}
			switch {
			case c.Bool("once") && c.IsSet("listen"):
				return errors.New("--once stops before anyone could see the page; leave out one of --once and --listen")
			case c.Bool("once"):
				w, err := c.client.WatchOnce(c.ctx(), options)
				return report(c, w, err, len(w.Attention) == 0, func(t *console.Text) { describeWatched(t, w) })
			case c.IsSet("listen"):
				stop, err := servePage(c.String("listen"), c.client.Page(), options.Log)
				if err != nil {
					return err
				}
				defer stop()
			}
			c.client.Watch(c.ctx(), options)
			return nil
		}),
	}
}

func describeWatched(t *console.Text, w client.Watched) {
	list := func(title string, remarks []client.Remark) {
		if len(remarks) > 0 {
			t.Line("%s", title)
		}
		for _, r := range remarks {
			about := r.Name
			if r.Deal != 0 {
				about = fmt.Sprintf("%s, deal %d", r.Name, r.Deal)
			}
			if !r.Time.IsZero() {
				about = units.Date(r.Time) + "  " + about
			}
			t.Line("  %s: %s", cmp.Or(about, "This home"), r.Text)
		}
	}
	list("Found and done:", w.Did)
	list("Next:", w.Next)
	list("Needs attention:", w.Attention)
	if len(w.Attention) == 0 {
		t.Line("Nothing needs attention.")
	}
	if w.Budget != nil {
		t.Line("In the last 30 days watch has paid %s, of a budget of %s.", w.Spent, w.Budget)
	}
}

// servePage listens on loopback unless the address names a host.
func servePage(address string, page http.Handler, log *slog.Logger) (stop func(), err error) {
	host, port, err := net.SplitHostPort(address)
	if err != nil {
		return nil, fmt.Errorf("%q is not an address to listen at; write it like 127.0.0.1:7470", address)
	}
	listener, err := net.Listen("tcp", net.JoinHostPort(cmp.Or(host, "127.0.0.1"), port))
	if err != nil {
		return nil, fmt.Errorf("cannot serve the page: %w; choose another address with --listen", err)
	}
	if at, ok := listener.Addr().(*net.TCPAddr); ok && at.IP.IsLoopback() {
		page = forThisMachine(page)
	}
	server := &http.Server{Handler: page, ReadTimeout: 10 * time.Second, WriteTimeout: time.Minute, IdleTimeout: time.Minute, MaxHeaderBytes: 16 << 10}
	go func() {
		if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
			log.Error("the page is no longer served", "cause", err)
		}
	}()
	log.Info("serving the page", "url", "http://"+listener.Addr().String())
	return func() { _ = server.Close() }, nil // nothing is lost with a connection
}

// forThisMachine keeps a website from reading the page, as it could by pointing its own name at loopback.
func forThisMachine(page http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, req *http.Request) {
		if host := (&url.URL{Host: req.Host}).Hostname(); host != "localhost" && !net.ParseIP(host).IsLoopback() {
			http.Error(w, "This page answers only to localhost or a loopback address. A proxy must send such a Host.", http.StatusMisdirectedRequest)
			return
		}
		page.ServeHTTP(w, req)
	})
}
