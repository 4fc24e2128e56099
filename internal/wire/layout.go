package wire

import (
	"errors"

	"github.com/vespo-oracle/oracle/internal/deal"
)

// CheckLayout refuses a layout that is newer than the one that a prover's offer names.
// A prover that names none knows files and DAGs.
func CheckLayout(layout, newest deal.Layout) error {
	switch {
	case layout <= max(newest, deal.DAG):
		return nil
	case layout == deal.Packed:
		return errors.New("the prover's program is too old for a folder that can change; use another prover")
	}
	return errors.New("the prover's program is too old for a file under this CID profile; leave out the profile, or use another prover")
}
