//go:build !linux && !darwin

package hostfs

import (
	"errors"
	"io/fs"
	"os"
	"time"
)

func inodeOf(info fs.FileInfo) (place Place, touched time.Time, ok bool) {
	return Place{}, info.ModTime(), false
}

// SetLinkTime is not supported on this system.
func SetLinkTime(*os.Root, string, time.Time) error { return errors.ErrUnsupported }
