//go:build !linux

package directio

import (
	"errors"
	"os"
)

// AdviseHugePages does nothing on this system.
func AdviseHugePages([]byte) {}

func setDirect(*os.File, bool) error { return errors.ErrUnsupported }
