package hostfs

import (
	"errors"
	"os"
)

// ScratchFile returns a file without a name on the disk of a folder. Its space is freed however the process ends.
func ScratchFile(dir string) (*os.File, error) {
	file, err := os.CreateTemp(dir, ".vespo-scratch-")
	if err != nil {
		return nil, err
	}
	if err := os.Remove(file.Name()); err != nil {
		return nil, errors.Join(err, file.Close())
	}
	return file, nil
}
