// Package hostfs is a folder of this machine as an [fs.FS]. Unlike [os.DirFS] it
// takes names that are not UTF-8, which real folders have, and its errors give
// whole paths.
package hostfs

import (
	"io/fs"
	"os"
	"path/filepath"
)

// Dir is the path of a folder. It trusts the names that it is asked for.
type Dir string

// Path returns what to call a name of fsys in a message: its path on this
// machine if fsys is a Dir, and otherwise the name itself.
func Path(fsys fs.FS, name string) string {
	if dir, ok := fsys.(Dir); ok {
		return filepath.Join(string(dir), name)
	}
	return name
}

// Open implements [fs.FS].
func (d Dir) Open(name string) (fs.File, error) {
	file, err := os.Open(Path(d, name))
	if err != nil {
		return nil, err
	}
	return file, nil
}

// ReadLink implements [fs.ReadLinkFS].
func (d Dir) ReadLink(name string) (string, error) { return os.Readlink(Path(d, name)) }

// Lstat implements [fs.ReadLinkFS].
func (d Dir) Lstat(name string) (fs.FileInfo, error) { return os.Lstat(Path(d, name)) }

// Stat implements [fs.StatFS].
func (d Dir) Stat(name string) (fs.FileInfo, error) { return os.Stat(Path(d, name)) }
