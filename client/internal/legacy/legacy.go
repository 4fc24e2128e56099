// Package legacy has all that only fixed deals need. Such a deal holds a DAG that keeps its CID: its columns are
// a manifest, and then each block padded. Released programs made no other deal of a folder, and their provers take none.
package legacy

import (
	"context"
	"fmt"
	"iter"

	blocks "github.com/ipfs/go-block-format"

	"github.com/vespo-oracle/oracle/client/internal/content"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/shard"
	"github.com/vespo-oracle/oracle/client/internal/ui"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/storage/dag"
)

// Fixed is the content of a fixed deal.
type Fixed struct{ content.Stored }

// ErrChange is the refusal of a change to a fixed deal.
func ErrChange(id deal.ID) error {
	return fmt.Errorf("deal %d holds a DAG under a fixed CID, and cannot change; store the folder again, which makes a deal that can at an up-to-date prover, and then close %[1]d", id)
}

// List is [content.Stored.List].
func (d Fixed) List(ctx context.Context, path string, visit func(dag.Entry) error) error {
	return dag.List(ctx, &dagBlocks{volume: d.Volume}, d.Volume.Head().CID, path, visit)
}

// New returns the change that fills a new fixed deal with a DAG. It walks the
// DAG once, so that a missing or corrupt block is found before anything is spent.
func New(ctx context.Context, d *content.DAG, block dpor.BlockSize, tell ui.UI) (shard.Change, error) {
	progress := tell.Start("Checking", 0)
	defer progress.Done()
	manifest, err := dag.BuildManifest(ctx, d.Source, d.Root, func(block blocks.Block) error {
		progress.Add(len(block.RawData()))
		return nil
	})
	if err != nil {
		return shard.Change{}, d.Unusable(err)
	}
	if manifest.Root().ByteLen() > deal.MaxCID {
		return shard.Change{}, fmt.Errorf("the root's CID has over %d bytes, which the contract does not take; use a root that is not inlined", deal.MaxCID)
	}
	c := volume.Change{Size: manifest.Size(), Anew: true, Root: manifest.Root(), Import: d.Import}.For(deal.DAG, home.Label{})
	c.Padded = &shard.Padded{
		Columns: manifest.Columns(uint32(block)),
		All:     func(ctx context.Context) iter.Seq2[[]byte, error] { return manifest.Data(ctx, d.Source, uint32(block)) },
	}
	return c, nil
}
