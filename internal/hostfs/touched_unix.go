//go:build linux || darwin

package hostfs

import (
	"errors"
	"io/fs"
	"os"
	"syscall"
	"time"

	"golang.org/x/sys/unix"
)

// inodeOf returns a file's place and when it was last touched, if it is a file of this machine.
func inodeOf(info fs.FileInfo) (place Place, touched time.Time, ok bool) {
	if stat, ok := info.Sys().(*syscall.Stat_t); ok {
		return Place{uint64(stat.Dev), stat.Ino}, changeTime(stat), true //nolint:unconvert // Dev is narrower on macOS
	}
	return Place{}, info.ModTime(), false
}

// SetLinkTime sets the time of a symbolic link that lies directly in dir, and not that of its target.
func SetLinkTime(dir *os.Root, name string, modified time.Time) error {
	at, err := unix.TimeToTimespec(modified)
	if err != nil {
		return err
	}
	folder, err := dir.Open(".")
	if err != nil {
		return err
	}
	err = unix.UtimesNanoAt(int(folder.Fd()), name, []unix.Timespec{at, at}, unix.AT_SYMLINK_NOFOLLOW)
	return errors.Join(err, folder.Close())
}
