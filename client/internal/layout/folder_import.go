package layout

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/ui"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/storage/dag"
)

// IgnoreFile is the name of the files whose gitignore patterns leave parts of a folder out.
const IgnoreFile = ".vespoignore"

// named is how many names of one kind are told before they are only counted.
const named = 10

// Earlier is the folder that a sync will replace.
type Earlier struct {
	Root      cid.Cid
	Import    home.Import
	Encrypted bool

	s      *dealview.View
	blocks dag.Getter
}

// Reading says how to import a folder.
type Reading struct {
	home.Import
	Encrypted bool
	KeepGoing bool // past what cannot be stored
	// Earlier is nil for a store. Unless Rescan is set, its files are not read again if they look unchanged.
	Earlier *Earlier
	Rescan  bool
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

func folderOptions(how home.Import, encrypted bool) dag.FolderOptions {
	return dag.FolderOptions{
		Profile: how.Profile, ChunkSize: how.ChunkSize, Hidden: how.Hidden, Preserve: how.Preserve || encrypted,
		RawLeaves: encrypted, Exclude: how.Exclude, IgnoreFile: IgnoreFile,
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

func (t *tally) sum(format, noun string) {
	if t.count > 0 {
		t.ui.Note(fmt.Sprintf(format, units.Count(t.count, noun)))
	}
}

// Folder builds the DAG that Kubo builds of a folder, and tells of all that it leaves out.
func (im Importer) Folder(ctx context.Context, folder fs.FS, how Reading) (*DAG, error) {
	var found Findings
	hidden, excluded, lossy := tally{ui: im.UI}, tally{}, tally{ui: im.UI}
	options := folderOptions(how.Import, how.Encrypted)
	options.Cache = new(dag.Cache)
	options.LeftOut = func(path string) {
		if filepath.Base(path) != IgnoreFile {
			hidden.note("Left out, since it is hidden", path)
		}
	}
	options.Excluded = func(string) { excluded.count++ }
	options.Moved = func(path string, what dag.Movement) {
		found.Moved = append(found.Moved, Moved{path, what})
		im.UI.Note(fmt.Sprintf("%s %s.", units.Printable(path), what))
	}
	options.ModeLost = func(path string, mode fs.FileMode) {
		lossy.note(fmt.Sprintf("Will come back without its mode %04o", mode.Perm()), path)
	}
	if how.KeepGoing {
		options.Unusable = func(path string, why error, kept bool) {
			found.Skipped = append(found.Skipped, Skipped{path, why, kept})
			im.UI.Note(units.Printable(fmt.Sprintf("%s: %v", map[bool]string{false: "Left out", true: "Kept as the deal had it"}[kept], why)))
		}
	}
	if e := how.Earlier; e != nil {
		options.Earlier, options.EarlierRoot = e.blocks, e.Root
		if !how.Rescan {
			options.Cache = e.cache()
		}
	}
	progress := im.UI.Start("Importing", 0)
	options.Progress = progress.Add
	d, err := im.open(FolderName(folder), func(scratch string) (*dag.Source, error) { return dag.ImportFS(ctx, folder, scratch, options) })
	progress.Done()
	if errors.Is(err, dag.ErrUnusable) {
		return nil, fmt.Errorf("%w; StoreOptions.KeepGoing goes on without it, and StoreOptions.Exclude leaves it out", err)
	} else if err != nil {
		return nil, err
	}
	excluded.ui = im.UI
	hidden.sum("Left out %s in all; StoreOptions.Hidden takes them in.", "hidden name")
	excluded.sum("Left out %s that the patterns match.", "name")
	lossy.sum("Not kept: %s, so what is private will come back readable by others, and nothing executable. StoreOptions.Preserve keeps modes and times.", "mode")
	d.Findings, d.how, d.cache = found, &how.Import, options.Cache
	return d, nil
}

const filesCache = "files"

// cache returns what the home remembers of the folder's files, if their blocks are sure to be in the deal.
func (e *Earlier) cache() *dag.Cache {
	cache := new(dag.Cache)
	file, err := os.Open(e.s.Folder.CachePath(filesCache))
	if err != nil {
		return cache
	}
	defer file.Close()
	if _, err := cache.ReadFrom(file); err != nil || cache.Root() != e.Root {
		return new(dag.Cache)
	}
	return cache
}

// keepCache is for a deal that now has the DAG. A cache that is not whole is only ignored.
func (d *DAG) keepCache(s *dealview.View) {
	if d.cache == nil {
		return
	}
	if file, err := os.OpenFile(s.Folder.CachePath(filesCache), os.O_WRONLY|os.O_CREATE|os.O_TRUNC, 0o600); err == nil {
		_, _ = d.cache.WriteTo(file)
		_ = file.Close()
	}
}

// Empty reports whether the DAG is a folder with nothing but folders in it, at any depth.
func (d *DAG) Empty(ctx context.Context) bool {
	var visit func(dag.Entry) error
	visit = func(e dag.Entry) error {
		if e.Type != dag.EntryFolder {
			return fs.SkipAll
		}
		return dag.List(ctx, d.source, e.CID, "", visit)
	}
	return d.how != nil && dag.List(ctx, d.source, d.source.Root, "", visit) == nil
}

// Is reports whether the DAG has a root.
func (d *DAG) Is(root cid.Cid) bool { return d.source.Root == root }
