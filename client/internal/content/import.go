package content

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/hint"
	"github.com/vespo-oracle/oracle/client/internal/ui"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/storage/dag"
)

// IgnoreFile is the name of the files whose gitignore patterns leave parts of a folder out.
const IgnoreFile = ".vespoignore"

// named is how many names of one kind are told before they are only counted.
const named = 10

// Reading says how to import a folder.
type Reading struct {
	volume.Import
	Private   bool // as in [volume.Head]
	KeepGoing bool // past what cannot be stored
	// A sync does not read files again that look unchanged, unless Rescan is set. Resend also sends everything anew.
	Rescan, Resend bool

	earlier earlier
}

// earlier is the folder that a sync will replace.
type earlier struct {
	root   cid.Cid
	blocks dag.Getter
	files  *dag.Cache
}

// Findings is what an import could not take as it was.
type Findings struct {
	Moved   []Moved
	Skipped []Skipped
}

// Moved is a name in a folder, and what happened to it.
type Moved struct {
	Path string
	How  dag.Movement
}

// Skipped is a name that could not be read.
type Skipped struct {
	Path string
	Why  error
	Kept bool // the deal keeps what it had under the name
}

// Options returns the choices that decide the folder's CID.
func (how Reading) Options() dag.FolderOptions {
	return dag.FolderOptions{
		Profile: how.Profile, ChunkSize: how.ChunkSize, Hidden: how.Hidden, Preserve: how.Preserve || how.Private,
		RawLeaves: how.Private, Exclude: how.Exclude, IgnoreFile: IgnoreFile,
	}
}

// tally names the first few of a kind, and counts all.
type tally struct {
	ui    ui.UI
	count int
}

func (t *tally) note(what, path string) {
	if t.count++; t.count <= named {
		t.ui.Note(what + ": " + units.Printable(path))
	}
}

func (t *tally) sum(format, noun string, controls ...hint.Control) {
	if t.count > 0 {
		t.ui.Note(t.ui.Say(fmt.Sprintf(format, units.Count(t.count, noun)), controls...))
	}
}

// ImportFolder builds the DAG that Kubo builds of a folder, and tells of all that it leaves out.
func (h Host) ImportFolder(ctx context.Context, folder fs.FS, how Reading) (*DAG, error) {
	if err := how.Validate(); err != nil {
		return nil, err
	}
	var found Findings
	hidden, excluded, lossy := tally{ui: h.UI}, tally{}, tally{ui: h.UI}
	options := how.Options()
	options.Earlier, options.EarlierRoot, options.Cache = how.earlier.blocks, how.earlier.root, cmp.Or(how.earlier.files, new(dag.Cache))
	options.LeftOut = func(path string) {
		if filepath.Base(path) != IgnoreFile {
			hidden.note("Left out, since it is hidden", path)
		}
	}
	options.Excluded = func(string) { excluded.count++ }
	options.Moved = func(path string, what dag.Movement) {
		found.Moved = append(found.Moved, Moved{path, what})
		h.UI.Note(fmt.Sprintf("%s %s.", units.Printable(path), what))
	}
	options.ModeLost = func(path string, mode fs.FileMode) {
		lossy.note(fmt.Sprintf("Will come back without its mode %04o", mode.Perm()), path)
	}
	if how.KeepGoing {
		options.Unusable = func(path string, why error, kept bool) {
			found.Skipped = append(found.Skipped, Skipped{path, why, kept})
			h.UI.Note(units.Printable(fmt.Sprintf("%s: %v", map[bool]string{false: "Left out", true: "Kept as the deal had it"}[kept], why)))
		}
	}
	progress := h.UI.Start("Importing", 0)
	options.Progress = progress.Add
	d, err := h.open(FolderName(folder), func(scratch string) (*dag.Source, error) { return dag.ImportFS(ctx, folder, scratch, options) })
	progress.Done()
	if errors.Is(err, dag.ErrUnusable) {
		return nil, hint.With(err, "%s goes on without it, and %s leaves it out", hint.KeepGoing, hint.Exclude)
	} else if err != nil {
		return nil, err
	}
	excluded.ui = h.UI
	hidden.sum("Left out %s in all; %%s takes them in.", "hidden name", hint.Hidden)
	excluded.sum("Left out %s that the patterns match.", "name")
	lossy.sum("Not kept: %s, so what is private will come back readable by others, and nothing executable. %%s keeps modes and times.", "mode", hint.Preserve)
	d.Findings, d.Import, d.files = found, &how.Import, options.Cache
	return d, nil
}

// empty reports whether the DAG is a folder with nothing but folders in it, at any depth.
func (d *DAG) empty(ctx context.Context) bool {
	var visit func(dag.Entry) error
	visit = func(e dag.Entry) error {
		if e.Type != dag.EntryFolder {
			return fs.SkipAll
		}
		return dag.List(ctx, d.Source, e.CID, "", visit)
	}
	return dag.List(ctx, d.Source, d.Root, "", visit) == nil
}
