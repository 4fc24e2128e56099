package hostfs

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
)

// Rename is [os.Rename], also for a read-only folder, which cannot get another parent as it is.
func Rename(from, to string) error {
	info, err := os.Lstat(from)
	if err != nil || !info.IsDir() || info.Mode()&0o200 != 0 {
		return os.Rename(from, to)
	}
	if err := os.Chmod(from, info.Mode()|0o200); err != nil {
		return err
	}
	if err := os.Rename(from, to); err != nil {
		return errors.Join(err, os.Chmod(from, info.Mode()))
	}
	return os.Chmod(to, info.Mode())
}

// RemoveAll is [os.RemoveAll], also for a tree with read-only folders. No one else may write in the tree.
func RemoveAll(path string) error {
	if err := os.RemoveAll(path); !errors.Is(err, fs.ErrPermission) {
		return err
	}
	if parent, err := os.OpenRoot(filepath.Dir(path)); err == nil {
		unlock(parent, filepath.Base(path))
		_ = parent.Close()
	}
	return os.RemoveAll(path)
}

// unlock opens a tree's folders to their owner, as far as it can. It follows no link.
func unlock(parent *os.Root, name string) {
	if info, err := parent.Lstat(name); err != nil || !info.IsDir() || parent.Chmod(name, 0o700) != nil {
		return
	}
	dir, err := parent.OpenRoot(name)
	if err != nil {
		return
	}
	defer dir.Close()
	entries, _ := fs.ReadDir(dir.FS(), ".")
	for _, entry := range entries {
		unlock(dir, entry.Name())
	}
}
