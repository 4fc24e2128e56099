package hostio

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"golang.org/x/sys/unix"

	"github.com/vespo-oracle/oracle/internal/hostfs"
)

const (
	maxLinks = 40
	maxName  = 255
)

// stage returns where to prepare what will be moved to final: under a name in the
// work folder if it can be moved from there, and otherwise in plain sight beside final.
func (o Output) stage(final, name string) string {
	dir, base := filepath.Dir(final), filepath.Base(final)
	var here, there unix.Stat_t
	oneDisk := unix.Stat(o.Work, &here) == nil && unix.Stat(dir, &there) == nil && here.Dev == there.Dev
	// Two mounts of one disk show in the error of moving a name that is not there.
	if oneDisk && !errors.Is(unix.Rename(filepath.Join(o.Work, "absent"), final), unix.EXDEV) {
		return filepath.Join(o.Work, name)
	}
	return filepath.Join(dir, base[:min(len(base), maxName-len(partialSuffix))]+partialSuffix)
}

// follow returns the path that a chain of symbolic links ends at, which need not exist.
// IsDescriptor says that it stands for a file that is open, as /dev/fd/3 does.
func follow(path string) (final string, isDescriptor bool) {
	for range maxLinks {
		dir, base := filepath.Split(path)
		dir, err := filepath.EvalSymlinks(cmp.Or(dir, "."))
		if err != nil {
			break
		}
		path = filepath.Join(dir, base)
		if dir == "/dev/fd" || strings.HasPrefix(dir, "/proc/") {
			return path, true
		}
		next, err := os.Readlink(path)
		if err != nil {
			break
		}
		path = next
		if !filepath.IsAbs(next) {
			path = dir + "/" + next
		}
	}
	return path, false
}

// withPartial fills the file at path and delivers it. After a failure the file stays, unless it is empty.
func withPartial(path string, fill Filler, deliver func(*os.File) error) error {
	partial, err := os.OpenFile(path, os.O_RDWR|os.O_CREATE|unix.O_NOFOLLOW, 0o666)
	if err != nil {
		return cannotWrite(path, err)
	}
	defer partial.Close()
	if errors.Is(unix.Flock(int(partial.Fd()), unix.LOCK_EX|unix.LOCK_NB), unix.EWOULDBLOCK) {
		return fmt.Errorf("another fetch is writing %s; wait for it, or give another path as the output", path)
	}
	if _, err = fill(partial); err == nil {
		err = deliver(partial)
	}
	if info, _ := os.Lstat(path); info != nil && (err == nil || info.Size() == 0) {
		err = errors.Join(err, os.Remove(path))
	}
	return err
}

// overwrite copies a finished download into a file that cannot be replaced.
func overwrite(path string, partial *os.File) error {
	out, err := os.OpenFile(path, os.O_WRONLY|os.O_TRUNC, 0)
	if err != nil {
		return cannotWrite(path, err)
	}
	if err := errors.Join(copyAll(out, partial), out.Sync(), out.Close()); err != nil {
		return fmt.Errorf("%s is only partly written: %w; the download is kept, so mend that and fetch again", path, err)
	}
	return nil
}

func copyAll(out io.Writer, partial *os.File) error {
	if _, err := partial.Seek(0, io.SeekStart); err != nil {
		return err
	}
	_, err := io.Copy(out, partial)
	return err
}

// ScratchFile returns a file without a name. If it can, it puts that on the output's disk, which was chosen for its room.
func (o Output) ScratchFile() (file *os.File, err error) {
	dirs := []string{o.Work}
	if o.Writer == nil {
		dirs = []string{o.Path, filepath.Dir(filepath.Clean(o.Path)), o.Work}
	}
	for _, dir := range dirs {
		if file, err = hostfs.ScratchFile(dir); err == nil {
			return file, nil
		}
	}
	return nil, fmt.Errorf("cannot make a scratch file: %w", err)
}
