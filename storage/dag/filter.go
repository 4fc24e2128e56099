package dag

import (
	"fmt"
	"io"
	"io/fs"
	"slices"

	"github.com/vespo-oracle/oracle/storage/internal/ignore"
)

const maxIgnoreFile = 1 << 20

// A filter follows a walk, and has the patterns that apply where it is.
type filter struct {
	given ignore.Rules
	rules []ignore.Rules // of each folder from the top down
	names []string       // the name in hand in each of them
}

func newFilter(patterns []string) (*filter, error) {
	given, err := ignore.Patterns(patterns)
	return &filter{given: given}, err
}

func (f *filter) enter(rules ignore.Rules) {
	f.rules, f.names = append(f.rules, rules), append(f.names, "")
}

func (f *filter) leave() { f.rules, f.names = f.rules[:len(f.rules)-1], f.names[:len(f.names)-1] }

// excludes must be asked of each folder before it is entered.
func (f *filter) excludes(name string, folder bool) bool {
	f.names[len(f.names)-1] = name
	excluded, decided := f.given.Match(f.names, folder)
	for depth := len(f.rules) - 1; depth >= 0 && !decided; depth-- {
		excluded, decided = f.rules[depth].Match(f.names[depth:], folder)
	}
	return excluded
}

// ignoreRules reads a folder's ignore file. If that fails the whole folder counts as
// unreadable, since it may hold what was never meant to be stored.
func (im *importer) ignoreRules(dir string, entries []fs.DirEntry) (ignore.Rules, error) {
	if !slices.ContainsFunc(entries, func(e fs.DirEntry) bool { return e.Name() == im.IgnoreFile && !e.IsDir() }) {
		return nil, nil
	}
	name := within(dir, im.IgnoreFile)
	text, err := readStart(im.fsys, name, maxIgnoreFile+1)
	if err != nil {
		// Only the text goes on, or a link to nowhere would pass for a folder that has vanished.
		return nil, unreadable{fmt.Errorf("the ignore file %q cannot be read: %s", im.path(name), err.Error())}
	}
	if len(text) > maxIgnoreFile {
		return nil, fmt.Errorf("the ignore file %q has more than %d bytes: shorten it", im.path(name), maxIgnoreFile)
	}
	rules, err := ignore.File(string(text))
	if err != nil {
		return nil, fmt.Errorf("in %q, %w", im.path(name), err)
	}
	return rules, nil
}

func readStart(fsys fs.FS, name string, limit int64) ([]byte, error) {
	if info, err := fs.Stat(fsys, name); err == nil && !info.Mode().IsRegular() {
		return nil, ErrNotFile // and to open a pipe would wait for ever
	}
	file, err := fsys.Open(name)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return io.ReadAll(io.LimitReader(file, limit))
}
