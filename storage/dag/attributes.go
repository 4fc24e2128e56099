package dag

import (
	"errors"
	"io/fs"
	"os"
	"time"

	"github.com/ipfs/boxo/files"
	pb "github.com/ipfs/boxo/ipld/unixfs/pb"

	"github.com/vespo-oracle/oracle/internal/hostfs"
)

// attributes are the mode and the time that a UnixFS node may have.
type attributes struct {
	mode     fs.FileMode
	hasMode  bool
	modified time.Time // zero if it has none
}

// hasMode tells a real mode 0 from that of a file system which has no modes.
func hasMode(info fs.FileInfo) bool {
	_, onHost := hostfs.MarkOf(info)
	return onHost || info.Mode().Perm() != 0
}

func attributesIn(data *pb.Data) attributes {
	a := attributes{mode: files.UnixPermsToModePerms(data.GetMode() & 0o7777), hasMode: data.Mode != nil}
	if t := data.GetMtime(); t != nil && t.GetNanos() < uint32(time.Second) {
		a.modified = time.Unix(t.GetSeconds(), int64(t.GetNanos()))
	}
	return a
}

func (a attributes) addTo(data *pb.Data) {
	if a.hasMode {
		data.Mode = new(files.ModePermsToUnixPerms(a.mode))
	}
	if a.modified.IsZero() {
		return
	}
	data.Mtime = &pb.IPFSTimestamp{Seconds: new(a.modified.Unix())}
	if nanos := uint32(a.modified.Nanosecond()); nanos > 0 {
		data.Mtime.Nanos = &nanos
	}
}

// initialMode is what to create a file or a folder with. One that will get a mode is private until then.
func (a attributes) initialMode(usual fs.FileMode) fs.FileMode {
	if a.hasMode {
		return usual & 0o700
	}
	return usual
}

// safeMode is the mode without setuid and setgid.
func (a attributes) safeMode() fs.FileMode { return a.mode & (fs.ModePerm | fs.ModeSticky) }

// restore is for a file or a folder that the extractor has itself created and filled, and so is no link.
func (a attributes) restore(dir *os.Root, name string) (err error) {
	if !a.modified.IsZero() {
		err = ifSupported(dir.Chtimes(name, time.Time{}, a.modified))
	}
	if a.hasMode && err == nil {
		err = ifSupported(dir.Chmod(name, a.safeMode()))
	}
	return err
}

// restoreOpen has fill write to a file that another has opened. It leaves the mode and time of a device alone.
func (a attributes) restoreOpen(file *os.File, fill func() error) error {
	info, err := file.Stat()
	if err != nil {
		return err
	}
	chmod := func(mode fs.FileMode) error {
		if !a.hasMode || !info.Mode().IsRegular() {
			return nil
		}
		return ifSupported(file.Chmod(mode))
	}
	if err := chmod(0o600); err != nil {
		return err
	}
	if err := fill(); err != nil {
		return err
	}
	// A time can be set only by name, which the file may have lost.
	if named, err := os.Stat(file.Name()); err == nil && os.SameFile(info, named) && info.Mode().IsRegular() && !a.modified.IsZero() {
		if err := ifSupported(os.Chtimes(file.Name(), time.Time{}, a.modified)); err != nil {
			return err
		}
	}
	return chmod(a.safeMode())
}

// ifSupported drops the error of a file system that has no modes or owners, such as FAT.
func ifSupported(err error) error {
	if errors.Is(err, errors.ErrUnsupported) || errors.Is(err, fs.ErrPermission) {
		return nil
	}
	return err
}
