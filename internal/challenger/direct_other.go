//go:build !linux

package challenger

import (
	"io"
	"os"
)

func bulkWriter(file *os.File, _ uint64) (out io.WriterAt, done func()) { return file, func() {} }
