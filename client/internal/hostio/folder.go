package hostio

import (
	"io"
	"io/fs"
	"path"
	"slices"
)

// EachFile visits the regular files of a folder that can be read, until visit returns an error, which may be [fs.SkipAll].
func EachFile(folder fs.FS, visit func(data io.ReaderAt, size int64) error) error {
	return fs.WalkDir(Usable(folder), ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil && name == ".":
			return err
		case err != nil || !entry.Type().IsRegular():
			return nil
		}
		file, err := folder.Open(name)
		if err != nil {
			return nil //nolint:nilerr // it has gone meanwhile, and another file may do
		}
		defer file.Close()
		info, _ := file.Stat()
		if data, ok := file.(io.ReaderAt); ok && info != nil {
			return visit(io.NewSectionReader(data, 0, info.Size()), info.Size())
		}
		return nil
	})
}

// Usable returns a folder without what could not have been stored: pipes, devices, and what cannot be opened.
func Usable(folder fs.FS) fs.FS { return usable{folder} }

type usable struct{ fs.FS }

func (u usable) ReadDir(dir string) ([]fs.DirEntry, error) {
	entries, err := fs.ReadDir(u.FS, dir)
	return slices.DeleteFunc(entries, func(entry fs.DirEntry) bool {
		if !entry.IsDir() && !entry.Type().IsRegular() {
			return entry.Type() != fs.ModeSymlink
		}
		file, err := u.Open(path.Join(dir, entry.Name()))
		return err != nil || file.Close() != nil
	}), err
}

func (u usable) ReadLink(name string) (string, error)   { return fs.ReadLink(u.FS, name) }
func (u usable) Lstat(name string) (fs.FileInfo, error) { return fs.Lstat(u.FS, name) }
