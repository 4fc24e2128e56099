package main

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/urfave/cli/v2"

	"github.com/vespo-oracle/oracle/internal/dev/check"
)

func TestEveryControlOfAHintIsAFlag(t *testing.T) {
	var flags []string
	app := newApp()
	for _, command := range append(app.Commands, &cli.Command{Flags: app.Flags}) {
		for _, flag := range command.Flags {
			flags = append(flags, "--"+flag.Names()[0])
		}
	}
	controls := regexp.MustCompile(`Control = "(.*)"`).FindAllStringSubmatch(string(check.Must(os.ReadFile("../../client/internal/hint/hint.go"))), -1)
	check.Equal(t, "whether any is found", len(controls) > 0, true)
	for _, control := range controls {
		flag, _, _ := strings.Cut(inFlags(control[1]), " ")
		check.Equal(t, "whether "+flag+" is a flag", slices.Contains(flags, flag), true)
	}
}

func TestTheClientNamesAnOptionOnlyInAHint(t *testing.T) {
	inText := regexp.MustCompile(`"[^"\n]* \w+Options\.\w+[^"\n]*"`)
	check.OK(filepath.WalkDir("../../client", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && !strings.HasSuffix(path, "_test.go") {
			check.Equal(t, path, string(inText.Find(check.Must(os.ReadFile(path)))), "")
		}
		return err
	}))
}
