package hostfs

import (
	"io/fs"
	"time"
)

// settling is how long a file can go on changing under the same times: the clock of a file
// system is coarse, one write may be long, and a mapped page is stamped once in each write-back.
const settling = time.Minute

// Stamp is what a file's metadata shows of its changes.
type Stamp struct {
	Size     int64
	modified int64
	touched  int64 // by a write or anything else; unlike modified, it cannot be set back
}

// StampOf returns a file's stamp.
func StampOf(info fs.FileInfo) Stamp {
	_, touched, _ := inodeOf(info)
	return Stamp{info.Size(), info.ModTime().UnixNano(), touched.UnixNano()}
}

// Written reports whether the file has certainly been written to between two stamps.
func (s Stamp) Written(later Stamp) bool { return s.Size != later.Size || s.modified != later.modified }

// Still reports whether a reading that began at a time, and lay between two stamps, saw no
// change. If neither this nor Written holds, only a second reading can tell.
func (s Stamp) Still(later Stamp, began time.Time) bool {
	return s == later && began.Sub(time.Unix(0, s.touched)) > settling
}
