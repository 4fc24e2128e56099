package hostfs

import (
	"encoding/binary"
	"io/fs"
	"time"
)

// Two changes within one tick of a file system's clock get the same time. These are the longest
// ticks, with a margin, where times have fractions of a second and where they have none.
const (
	fineTick   = 25 * time.Millisecond
	coarseTick = 2*time.Second + fineTick
)

// Mark is a file's size, two times, inode and mode, in a form that can be stored.
type Mark [40]byte

// MarkOf returns a file's mark. Only the files of this machine that have real times have one.
func MarkOf(info fs.FileInfo) (mark Mark, ok bool) {
	place, touched, ok := inodeOf(info)
	for i, field := range [...]int64{info.Size(), info.ModTime().UnixNano(), touched.UnixNano(), int64(place.Inode), int64(info.Mode())} {
		binary.BigEndian.PutUint64(mark[8*i:], uint64(field))
	}
	return mark, ok && touched.Unix() > 1
}

// Settled reports whether any change to a file after a moment must give it another mark.
func Settled(info fs.FileInfo, moment time.Time) bool {
	_, touched, _ := inodeOf(info)
	return moment.Sub(touched) > tick(touched) && moment.Sub(info.ModTime()).Abs() > tick(info.ModTime())
}

func tick(t time.Time) time.Duration {
	if t.Nanosecond() == 0 {
		return coarseTick
	}
	return fineTick
}
