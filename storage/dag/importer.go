package dag

import (
	"context"
	"errors"
	"io/fs"
	"slices"
	"strings"

	"github.com/vespo-oracle/oracle/internal/hostfs"
)

// An importer walks a folder, depth first and by name, and decides what goes into its DAG.
type importer struct {
	FolderOptions
	fsys    fs.FS
	filter  *filter
	build   *builder
	cache   *renewal
	earlier remembering
	seen    []seen
	above   []entered // the folders that the walk is in, from the top
}

func (im *importer) path(name string) string { return hostfs.Path(im.fsys, name) }

func (im *importer) tell(listener func(path string), name string) {
	if listener != nil {
		listener(im.path(name))
	}
}

// within is path.Join for names that are known to be clean.
func within(dir, name string) string {
	if dir == "." {
		return name
	}
	return dir + "/" + name
}

func (im *importer) folder(ctx context.Context, dir string) (link, error) {
	info, err := fs.Stat(im.fsys, dir)
	if err != nil {
		return link{}, unreadable{err}
	}
	entries, err := fs.ReadDir(im.fsys, dir)
	if err != nil {
		return link{}, unreadable{err}
	}
	slices.SortFunc(entries, func(a, b fs.DirEntry) int { return strings.Compare(a.Name(), b.Name()) })
	rules, err := im.ignoreRules(dir, entries)
	if err != nil {
		return link{}, err
	}
	im.filter.enter(rules)
	defer im.filter.leave()
	im.above = append(im.above, entered{dir, hostfs.PlaceOf(info)})
	defer func() { im.above = im.above[:len(im.above)-1] }()
	im.seen = append(im.seen, seen{dir, hostfs.StampOf(info)})
	im.checkMode(dir, info)
	links := make([]link, 0, len(entries))
	for i, entry := range entries {
		entries[i] = nil
		l, err := im.admit(ctx, within(dir, entry.Name()), entry)
		if err != nil {
			return link{}, err
		}
		if l.cid.Defined() {
			l.name = entry.Name()
			links = append(links, l)
		}
	}
	return im.build.directory(links, im.build.attributesOf(info))
}

// admit returns the link for a name, which has no CID if the name is left out.
func (im *importer) admit(ctx context.Context, name string, entry fs.DirEntry) (l link, err error) {
	switch kind := entry.Type(); {
	case ctx.Err() != nil:
		return link{}, ctx.Err()
	case im.filter.excludes(entry.Name(), kind.IsDir()):
		im.tell(im.Excluded, name)
	case !im.Hidden && strings.HasPrefix(entry.Name(), "."):
		im.tell(im.LeftOut, name)
	case kind.IsDir():
		l, err = im.folder(ctx, name)
	case kind.IsRegular():
		l, err = im.file(ctx, name, entry)
	case kind&fs.ModeSymlink != 0:
		l, err = im.symlink(name, entry)
	default:
		err = unreadable{errors.New("it is a device, pipe or socket")}
	}
	if failed, ok := errors.AsType[unreadable](err); ok {
		return im.doWithout(ctx, name, failed.error)
	}
	return l, err
}

func (im *importer) symlink(name string, entry fs.DirEntry) (link, error) {
	target, err := fs.ReadLink(im.fsys, name)
	if err != nil {
		return link{}, unreadable{err}
	}
	var attrs attributes
	if im.Preserve {
		info, err := entry.Info()
		if err != nil {
			return link{}, unreadable{err}
		}
		attrs.modified = info.ModTime()
	}
	return im.build.symlink(target, attrs)
}

// file takes a file from the cache if it can.
func (im *importer) file(ctx context.Context, name string, entry fs.DirEntry) (link, error) {
	known, ok := im.cache.find(name)
	if !ok {
		return im.readFile(ctx, name)
	}
	info, err := entry.Info()
	if err != nil {
		return link{}, unreadable{err}
	}
	if mark, ok := hostfs.MarkOf(info); !ok || mark != known.mark {
		return im.readFile(ctx, name)
	}
	im.checkMode(name, info)
	im.cache.add(known)
	return known.link, im.build.restore(known.nodes)
}

// checkMode tells of a mode that matters and is not kept.
func (im *importer) checkMode(name string, info fs.FileInfo) {
	mode := info.Mode()
	matters := mode&0o004 == 0 || mode.IsRegular() && mode&0o111 != 0
	if im.ModeLost != nil && matters && hasMode(info) && !im.build.attributesOf(info).hasMode {
		im.ModeLost(im.path(name), mode)
	}
}
