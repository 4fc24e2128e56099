package deal

import (
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// Layout says how a deal's data becomes its columns.
type Layout uint8

// A file's columns are its UnixFS leaves. A DAG's are a manifest and then its blocks.
// A WideFile is a file whose nodes above the leaves are those of [unixfs.Profile2025]. A Packed
// DAG's columns are the consecutive bytes of a space of package packed, and it can change.
const (
	File Layout = iota
	DAG
	WideFile
	Packed

	// NewestLayout is the last one that this program knows.
	NewestLayout = Packed
)

func (l Layout) String() string { return name(l, "file", "dag", "wide-file", "packed") }

// IsFile reports whether the columns are the leaves of one file, which can be changed.
func (l Layout) IsFile() bool { return l == File || l == WideFile }

// FileLayout returns the layout of a file under a profile.
func FileLayout(profile unixfs.Profile) Layout {
	if profile == unixfs.Profile2025 {
		return WideFile
	}
	return File
}

// UnixFS returns the DAG of a version that is a file.
func (v Version) UnixFS(block dpor.BlockSize) unixfs.File {
	file := unixfs.File{Root: v.CID, Size: v.Size, BlockSize: uint32(block)}
	if v.Layout == WideFile {
		file.Profile = unixfs.Profile2025
	}
	return file
}
