package challenger

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/google/renameio/v2"

	"github.com/vespo-oracle/oracle/internal/durable"
)

// writeOutput lets fill write a file, which reaches path only if fill succeeds.
func (c *Client) writeOutput(path string, fill func(*os.File) error) error {
	info, err := os.Stat(path)
	switch {
	case path == "-":
		return c.copyOutput(os.Stdout, fill)
	case err == nil && info.IsDir():
		return fmt.Errorf("%s is a folder; give -o the name of a file", path)
	case err == nil && !info.Mode().IsRegular(): // a device or a pipe must not be replaced
		device, err := os.OpenFile(path, os.O_WRONLY, 0)
		if err != nil {
			return err
		}
		return errors.Join(c.copyOutput(device, fill), device.Close())
	case err == nil:
		if path, err = filepath.EvalSymlinks(path); err != nil {
			return err
		}
	}
	dir := filepath.Dir(path)
	pending, err := renameio.NewPendingFile(path, renameio.WithTempDir(dir), renameio.WithPermissions(0o666), renameio.WithExistingPermissions())
	if err != nil {
		return fmt.Errorf("cannot write in %s: %w; give -o another path", dir, errors.Unwrap(err))
	}
	defer pending.Cleanup() //nolint:errcheck // it fails only if the temporary file is gone already
	if err := fill(pending.File); err != nil {
		return err
	}
	if err := pending.CloseAtomicallyReplace(); err != nil {
		return err
	}
	return durable.SyncDir(dir)
}

func (c *Client) copyOutput(out io.Writer, fill func(*os.File) error) error {
	scratch, err := c.scratchFile()
	if err != nil {
		return err
	}
	defer scratch.Close()
	if err := fill(scratch); err != nil {
		return err
	}
	if _, err := scratch.Seek(0, io.SeekStart); err != nil {
		return err
	}
	_, err = io.Copy(out, scratch)
	return err
}
