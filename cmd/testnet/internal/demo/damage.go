package demo

import (
	"context"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/vespo-oracle/oracle/internal/units"
)

func (d *demo) flipBit(context.Context) (Step, error) {
	column, block, err := d.stored.FlipBit()
	return Step{Result: fmt.Sprintf("in block %d, %s", column, block)}, err
}

func (d *demo) awaitHealing(ctx context.Context) (Step, error) {
	healed, err := d.stored.AwaitHealing(ctx)
	return Step{Size: d.Size, Result: units.Count(healed, "block") + " rebuilt from parity"}, err
}

// wipe deletes every pack: the data, and the parity and the answers that could heal it.
func (d *demo) wipe(context.Context) (Step, error) {
	var size uint64
	err := filepath.WalkDir(d.net.ProverHome(), func(path string, entry fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(path) != ".pack" {
			return err
		}
		info, err := entry.Info()
		if err == nil {
			size += uint64(info.Size())
			err = os.Remove(path)
		}
		if os.IsNotExist(err) { // the daemon has just deleted it
			return nil
		}
		return err
	})
	return Step{Size: size, Result: "a loss beyond healing"}, err
}
