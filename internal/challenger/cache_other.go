//go:build !linux

package challenger

import "os"

func writeBehind(*os.File) {}
