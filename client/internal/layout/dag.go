package layout

import (
	"context"
	"fmt"
	"io"

	"github.com/vespo-oracle/oracle/client/internal/hostio"
	"github.com/vespo-oracle/oracle/client/internal/transfer"
	"github.com/vespo-oracle/oracle/storage/dag"
)

// fixedDAG is a DAG that keeps its CID. Its columns are a manifest, and then each block padded.
type fixedDAG struct{ stored }

func (d fixedDAG) Read(context.Context, uint64, *uint64, io.Writer) error {
	return fmt.Errorf("deal %d holds a DAG, which has no byte offsets; use fetch, with FetchOptions.Path for one file", d.s.State.ID)
}

func (d fixedDAG) Write(ctx context.Context, _ *uint64, in *hostio.Input, grow Grower) (*transfer.Draft, error) {
	return d.Sync(ctx, in, grow)
}

func (d fixedDAG) Sync(context.Context, *hostio.Input, Grower) (*transfer.Draft, error) {
	return nil, d.errFixed()
}

func (d fixedDAG) SyncTree(context.Context, func(Earlier) (*DAG, error), bool, Grower) (*transfer.Draft, error) {
	return nil, d.errFixed()
}

func (d fixedDAG) errFixed() error {
	return fmt.Errorf("deal %d holds a DAG under a fixed CID, and cannot change; store the folder again, which makes a deal that can at an up-to-date prover, and then close %[1]d", d.s.State.ID)
}

func (d fixedDAG) List(ctx context.Context, path string, visit func(dag.Entry) error) error {
	return dag.List(ctx, &dagBlocks{fixedDAG: d}, d.version.CID, path, visit)
}
