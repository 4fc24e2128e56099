package hostfs

import "io/fs"

// Place tells a file from any other that exists at the same time. It is zero for a file that is not this machine's.
type Place struct{ Device, Inode uint64 }

// PlaceOf returns where a file is.
func PlaceOf(info fs.FileInfo) Place {
	place, _, _ := inodeOf(info)
	return place
}
