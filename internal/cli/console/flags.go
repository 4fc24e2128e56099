package console

import (
	"cmp"
	"encoding"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/urfave/cli/v2"

	"github.com/vespo-oracle/oracle/internal/cli/config"
	"github.com/vespo-oracle/oracle/internal/cli/textfile"
	"github.com/vespo-oracle/oracle/internal/units"
)

const settingsCategory = "Settings, which override config.toml:"

// setting is a flag that stands for a key of config.toml.
type setting struct {
	*cli.StringFlag
	key string
}

// Setting returns a flag that overrides a key of config.toml.
func Setting(name, key, usage string) cli.Flag {
	return setting{&cli.StringFlag{Name: name, Usage: usage, Category: settingsCategory}, key}
}

// PathSetting is Setting for a path, which on the command line starts in the working folder.
func PathSetting(name, key, usage string) cli.Flag {
	return setting{&cli.StringFlag{Name: name, Usage: usage, Category: settingsCategory, TakesFile: true}, key}
}

// JSONFlag returns the flag that [Print] obeys.
func JSONFlag() cli.Flag {
	return &cli.BoolFlag{Name: "json", Usage: "print the result as one JSON object"}
}

// HomeFlags returns the flags of a program that has a home.
func HomeFlags(program string) []cli.Flag {
	return []cli.Flag{
		&cli.StringFlag{Name: "home", Usage: "the `FOLDER` with config.toml, or VESPO_HOME", DefaultText: defaultHome(program), TakesFile: true},
		JSONFlag(),
		&cli.BoolFlag{Name: "yes", Aliases: []string{"y"}, Usage: "spend without asking"},
		Setting("rpc", "rpc", "the chain's JSON-RPC `URL`, or several with commas between them"),
		Setting("chain-id", "chain_id", "the chain's `ID`"),
		Setting("contract", "contract", "the contract's `ADDRESS`"),
		PathSetting("passphrase-file", "passphrase_file", "the `FILE` with the wallet's passphrase"),
		&cli.StringSliceFlag{Name: "set", Usage: "any setting, as `KEY=VALUE` or SECTION.KEY=VALUE", Category: settingsCategory},
	}
}

func defaultHome(program string) string { return "~/.vespo/" + program }

// Home returns the program's home.
func Home(c *cli.Context) string {
	return Path(cmp.Or(c.String("home"), os.Getenv("VESPO_HOME"), defaultHome(c.App.Name)))
}

// Path expands a ~ that the shell has left alone.
func Path(typed string) string { return units.Path(typed).In("") }

// Overrides returns the settings given on the command line and in the
// environment, after trying them on scratch.
func Overrides(c *cli.Context, scratch config.Settings) (config.Overrides, error) {
	flags := config.Overrides{}
	for _, pair := range c.StringSlice("set") {
		key, value, ok := strings.Cut(pair, "=")
		if !ok {
			return nil, fmt.Errorf("--set takes KEY=VALUE, and %q has no =", pair)
		}
		flags[strings.TrimSpace(key)] = value
	}
	for _, flag := range c.Command.Flags {
		s, ok := flag.(setting)
		if !ok || !c.IsSet(s.Name) {
			continue
		}
		value := c.String(s.Name)
		if s.TakesFile && value != "" {
			var err error
			if value, err = filepath.Abs(Path(value)); err != nil {
				return nil, err
			}
		}
		flags[s.key] = value
	}
	return config.WithEnvironment(flags, scratch)
}

// Load fills settings, which hold the defaults, and returns the home.
func Load(c *cli.Context, settings config.Settings) (home string, err error) {
	overrides, err := Overrides(c, settings)
	if err != nil {
		return "", err
	}
	return Home(c), config.Load(Home(c), overrides, settings)
}

// Override is Load without a home.
func Override(c *cli.Context, settings config.Settings) error {
	overrides, err := Overrides(c, settings)
	if err != nil {
		return err
	}
	return config.Override(overrides, settings)
}

// Flags reads typed flags, and keeps the first error for Err.
type Flags struct {
	Context *cli.Context
	Err     error
}

func (f *Flags) read(name string, into encoding.TextUnmarshaler) {
	if text := f.Context.String(name); text != "" || f.Context.IsSet(name) {
		f.fail(name, into.UnmarshalText([]byte(text)))
	}
}

func (f *Flags) fail(name string, err error) {
	if err != nil && f.Err == nil {
		f.Err = fmt.Errorf("--%s: %w", name, err)
	}
}

// Size reads a size, which is 0 if the flag is absent and has no default. So do the others.
func (f *Flags) Size(name string) (size units.Size) {
	f.read(name, &size)
	return size
}

// Duration reads a duration.
func (f *Flags) Duration(name string) (duration units.Duration) {
	f.read(name, &duration)
	return duration
}

// Amount reads an amount of money.
func (f *Flags) Amount(name string) (amount units.Amount) {
	f.read(name, &amount)
	return amount
}

// URL reads a URL.
func (f *Flags) URL(name string) (url units.URL) {
	f.read(name, &url)
	return url
}

// Address reads an account's address.
func (f *Flags) Address(name string) (address common.Address) {
	if f.Context.IsSet(name) {
		var err error
		address, err = units.ParseAddress(f.Context.String(name))
		f.fail(name, err)
	}
	return address
}

// Lines returns those of the text files that a flag names.
func (f *Flags) Lines(name string) (lines []string) {
	for _, path := range f.Context.StringSlice(name) {
		text, err := textfile.Read(Path(path))
		if err != nil {
			f.Err = fmt.Errorf("--%s: %w", name, err)
		}
		lines = append(lines, strings.Split(strings.ReplaceAll(text, "\r\n", "\n"), "\n")...)
	}
	return lines
}
