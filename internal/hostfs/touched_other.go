//go:build !linux && !darwin

package hostfs

import (
	"errors"
	"io/fs"
	"os"
	"time"
)

func inodeOf(info fs.FileInfo) (number uint64, touched time.Time, ok bool) {
	return 0, info.ModTime(), false
}

// PlaceOf is zero on this system.
func PlaceOf(fs.FileInfo) Place { return Place{} }

// SetLinkTime is not supported on this system.
func SetLinkTime(*os.Root, string, time.Time) error { return errors.ErrUnsupported }
