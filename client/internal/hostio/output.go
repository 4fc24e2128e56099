package hostio

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"

	"golang.org/x/sys/unix"

	"github.com/vespo-oracle/oracle/client/internal/hint"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/hostfs"
)

// partialSuffix marks an unfinished download that lies beside its target.
const partialSuffix = ".vespo-partial"

// Output is where fetched data goes: to Writer, or to Path if that is nil.
type Output struct {
	Writer io.Writer
	Path   string // whatever cp takes as a target
	Name   string // of the data, if Path is a folder to put it in
	Work   string // a folder of the fetch's own, which outlives a failure
}

// Filler completes a file, which may hold anything from an earlier fetch. Whole is
// false if it has left gaps on purpose.
type Filler func(*os.File) (whole bool, err error)

// Fill has a file filled, whose bytes reach the output only if that succeeds, and
// returns the path that it wrote. A file with gaps never takes the place of other data.
func (o Output) Fill(fill Filler) (string, error) {
	if o.Writer != nil {
		return "", o.stream(o.Writer, fill)
	}
	path, err := o.target()
	if err != nil {
		return "", err
	}
	old, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist) && strings.HasSuffix(path, "/"):
		return "", fmt.Errorf("cannot write in %s: there is no such folder; make it, or give the name of a file as the output", path)
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		return "", cannotWrite(path, err)
	case old.IsDir():
		return "", fmt.Errorf("%s is a folder; give the name of a file as the output", path)
	case !old.Mode().IsRegular(): // a device or a pipe must not be replaced
		device, err := os.OpenFile(path, os.O_WRONLY, 0)
		if err != nil {
			return "", cannotWrite(path, err)
		}
		return path, errors.Join(o.stream(device, fill), device.Close())
	}
	return path, o.fillRegular(path, old, func(partial *os.File) (bool, error) {
		whole, err := fill(partial)
		if err == nil && !whole && old != nil && old.Size() > 0 {
			err = fmt.Errorf("%s exists, and a salvaged file with gaps must not replace it; give a new name as the output", path)
		}
		return whole, err
	})
}

// target is the Path, or the Name within it if it is a folder. It follows only a link that the
// user has named: one within the folder may have come from a deal, and lead anywhere.
func (o Output) target() (string, error) {
	if info, err := os.Stat(o.Path); err != nil || !info.IsDir() {
		return o.Path, nil //nolint:nilerr // writing there reports it
	}
	path := strings.TrimSuffix(o.Path, "/") + "/" + o.Name
	if to, err := os.Readlink(path); err == nil {
		return "", fmt.Errorf("%s is a link to %q; remove it, or give it as the output to write there", path, to)
	}
	return path, nil
}

func (o Output) stream(out io.Writer, fill Filler) error {
	return withPartial(filepath.Join(o.Work, "data"), fill, func(partial *os.File) error { return copyAll(out, partial) })
}

// fillRegular replaces a file at one stroke where it can. Old is nil if there is none.
func (o Output) fillRegular(path string, old fs.FileInfo, fill Filler) error {
	final, isDescriptor := follow(path)
	dir := filepath.Dir(final)
	if err := unix.Access(dir, unix.W_OK); isDescriptor || err != nil {
		if old == nil {
			return cannotWrite("in "+dir, cmp.Or(err, fs.ErrNotExist))
		}
		if err := unix.Access(path, unix.W_OK); err != nil {
			return cannotWrite(path, err)
		}
		return withPartial(filepath.Join(o.Work, "data"), fill, func(partial *os.File) error { return overwrite(path, partial) })
	}
	return withPartial(o.stage(final, "data"), func(partial *os.File) (bool, error) {
		if old != nil { // first, since the partial file may lie where others can see it
			_ = partial.Chmod(old.Mode().Perm() | 0o600) // some file systems have no modes
		}
		return fill(partial)
	}, func(partial *os.File) error {
		if old != nil {
			inherit(partial, old)
		}
		if err := partial.Sync(); err != nil {
			return err
		}
		err := os.Rename(partial.Name(), final)
		if err != nil && old != nil { // it is a mount point, or another user's in a shared folder
			return overwrite(path, partial)
		} else if err != nil {
			return cannotWrite(path, err)
		}
		return durable.SyncDir(dir)
	})
}

// inherit gives a file, as far as we may, the owner of the one that it replaces. It gets that
// one's mode too, unless it was stored with a mode of its own.
func inherit(file *os.File, old fs.FileInfo) {
	if info, err := file.Stat(); err == nil && info.Mode().Perm() == old.Mode().Perm()|0o600 {
		_ = file.Chmod(old.Mode().Perm())
	}
	was := old.Sys().(*syscall.Stat_t)
	_ = file.Chown(int(was.Uid), int(was.Gid))
}

// ErrTaken means that something is where a folder should go.
var ErrTaken = errors.New("a folder replaces nothing")

// Build has build make a folder at a path that is free, moves that to the
// output, and returns where it is. It replaces nothing.
func (o Output) Build(build func(path string) error) (string, error) {
	if o.Writer != nil {
		return "", hint.New("a folder can go to a stream only as a CAR", "add %s, or give a path as the output", hint.FetchCAR)
	}
	path, err := o.target()
	if err != nil {
		return "", err
	}
	final, _ := follow(strings.TrimRight(path, "/"))
	vacant := func() error {
		if _, err := os.Lstat(final); err == nil {
			return fmt.Errorf("%s exists, and %w; remove it, or give another path as the output", path, ErrTaken)
		}
		return nil
	}
	dir, staging := filepath.Dir(final), o.stage(final, "folder")
	if err := vacant(); err != nil {
		return "", err
	}
	if err := unix.Access(dir, unix.W_OK); err != nil {
		return "", cannotWrite("in "+dir, err)
	}
	if err := cmp.Or(hostfs.RemoveAll(staging), os.Mkdir(staging, 0o700)); err != nil {
		return "", cannotWrite(staging, err)
	}
	defer func() { _ = hostfs.RemoveAll(staging) }() // the next fetch removes what is left
	built := filepath.Join(staging, "content")
	if err := build(built); err != nil {
		return "", err
	}
	if to, err := os.Readlink(built); err == nil { // the next fetch to this output would write through it
		return "", fmt.Errorf("that is only a symbolic link, to %q; fetch the folder that it is in, or make the link yourself", to)
	}
	if err := vacant(); err != nil {
		return "", err
	}
	if err := hostfs.Rename(built, final); err != nil {
		return "", cannotWrite(path, err)
	}
	return path, durable.SyncDir(dir)
}

func cannotWrite(what string, err error) error {
	return fmt.Errorf("cannot write %s: %w; give another path as the output", what, cmp.Or(errors.Unwrap(err), err))
}
