// Package console is what the three programs' command lines have in common:
// flags in any position, one-line errors, exit statuses, prompts and progress.
package console

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"regexp"
	"runtime/debug"
	"slices"
	"strings"
	"syscall"

	"github.com/urfave/cli/v2"

	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/units"
)

// The exit statuses.
const (
	exitFailedCheck = 1
	exitTrouble     = 2
	exitIncomplete  = 3
)

// ErrReported makes a program exit with status 1 and no further word: the
// result that it has printed is a failed check.
var ErrReported = errors.New("a check failed")

// ErrIncomplete makes a program exit with status 3 and no further word: it has done
// its work, and has told of the files that it had to leave out.
var ErrIncomplete = errors.New("some files were left out")

// version is set by the release build.
var version string

func buildVersion() string {
	if info, ok := debug.ReadBuildInfo(); version == "" && ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return version
}

// Main runs a program and exits. The app's own flags work with every command.
// Errors that match one of failedChecks give status 1, and all others status 2.
func Main(app *cli.App, failedChecks ...error) {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // a second signal ends the program at once
	prepare(app)
	args, err := reorder(app, os.Args)
	if err == nil {
		err = app.RunContext(ctx, args)
	}
	switch {
	case err == nil:
		return
	case errors.Is(err, ErrReported):
		os.Exit(exitFailedCheck)
	case errors.Is(err, ErrIncomplete):
		os.Exit(exitIncomplete)
	}
	text := withoutKeys(oneLine(err), append([]string{os.Getenv(config.Variable("rpc"))}, os.Args...))
	fmt.Fprintf(os.Stderr, "%s: %s\n", app.Name, units.Printable(text))
	if slices.ContainsFunc(failedChecks, func(check error) bool { return errors.Is(err, check) }) {
		os.Exit(exitFailedCheck)
	}
	os.Exit(exitTrouble)
}

func oneLine(err error) string {
	text := strings.Join(slices.Compact(strings.Split(err.Error(), "\n")), "; ")
	if errors.Is(err, context.Canceled) {
		text = strings.ReplaceAll(text, context.Canceled.Error(), "interrupted")
	}
	return text
}

var (
	typedURL = regexp.MustCompile(`(?i)(https?|wss?)://.*`)
	// A gateway's URL names content in its path, which is no secret.
	contentPath = regexp.MustCompile(`/ip[fn]s/[^?]*`)
)

// withoutKeys takes out of an error what may be the key of a typed URL. One that
// is typed in the wrong place would otherwise be quoted whole.
func withoutKeys(text string, typed []string) string {
	for _, word := range typed {
		var urls units.URLs
		if urls.UnmarshalText([]byte(contentPath.ReplaceAllString(typedURL.FindString(word), ""))) == nil {
			text = urls.Redact(text)
		}
	}
	return text
}

func prepare(app *cli.App) {
	app.Version = buildVersion()
	app.Commands = append(app.Commands, completionCommand(app))
	app.ExitErrHandler = func(*cli.Context, error) {} // Main decides
	app.DisableSliceFlagSeparator = true
	for _, command := range app.Commands {
		command.Flags, command.HideHelpCommand = append(command.Flags, app.Flags...), true
		command.OnUsageError = func(_ *cli.Context, err error, _ bool) error {
			return fmt.Errorf("%w; see %s help %s", err, app.Name, command.Name)
		}
		command.Before = checkArguments
	}
}

// checkArguments holds a command to its ArgsUsage, in which brackets mark what is optional.
func checkArguments(c *cli.Context) error {
	words := strings.Fields(c.Command.ArgsUsage)
	if required := len(words) - strings.Count(c.Command.ArgsUsage, "["); c.NArg() < required || c.NArg() > len(words) {
		return fmt.Errorf("wrong number of arguments; use %s", strings.TrimSpace(c.Command.HelpName+" "+c.Command.ArgsUsage))
	}
	return nil
}
