//go:build !linux

package hostio

import "os"

// WriteBehind does nothing on this system.
func WriteBehind(*os.File) {}
