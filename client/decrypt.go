package client

import (
	"context"
	"fmt"
	"io"
	"os"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/content"
	"github.com/vespo-oracle/oracle/client/internal/encryption"
	"github.com/vespo-oracle/oracle/client/internal/hint"
	"github.com/vespo-oracle/oracle/client/internal/hostio"
	"github.com/vespo-oracle/oracle/client/internal/shard"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/internal/ipfsnode"
	"github.com/vespo-oracle/oracle/storage/dag"
)

// DecryptOptions steers [Decrypt].
type DecryptOptions struct {
	// CID is that of one version of the deal. With CAR it may be left out, and is then that file's root.
	CID cid.Cid
	// From is a gateway's URL or a peer's multiaddr. CAR is the path of a CAR file. Give one of them.
	From, CAR string
	// Path picks one file or folder within a folder. Only the blocks that it needs are downloaded.
	Path string
	// Output is a path of this machine, as for [Deal.FetchTo]. Writer takes one file in its place.
	Output string
	Writer io.Writer
	// Progress may be nil.
	Progress func(Progress)
}

// Decrypted is the outcome of [Decrypt].
type Decrypted struct {
	CID    string `json:"cid"`
	Output string `json:"output"` // the path that was written
}

// Decrypt gets an encrypted deal's content with the text of its read key. It needs no home, wallet
// or chain. Every block is verified against the CID, and nothing is written unless all is. What
// goes to a Writer first waits in the folder for temporary files.
func Decrypt(ctx context.Context, readKey string, options DecryptOptions) (Decrypted, error) {
	key, err := encryption.ParseReadKey(readKey)
	switch {
	case err != nil:
		return Decrypted{}, err
	case (options.From == "") == (options.CAR == ""):
		return Decrypted{}, hint.New("name one source of the blocks", "give %s or %s", hint.DecryptFrom, hint.DecryptCAR)
	case options.CAR == "" && !options.CID.Defined():
		return Decrypted{}, hint.New("name the deal's CID", "give %s", hint.DecryptCID)
	case (options.Output == "") == (options.Writer == nil):
		return Decrypted{}, hint.New("name one output", "give %s or %s", hint.DecryptOutput, hint.DecryptWriter)
	}
	work, err := os.MkdirTemp("", "vespo-decrypt-")
	if err != nil {
		return Decrypted{}, fmt.Errorf("%w; name a folder for temporary files in TMPDIR", err)
	}
	defer os.RemoveAll(work)
	var source dag.Getter
	root := options.CID
	if options.CAR != "" {
		car, err := dag.OpenCAR(ctx, options.CAR, work)
		if err != nil {
			return Decrypted{}, fmt.Errorf("cannot read the CAR file: %w", err)
		}
		defer car.Close()
		source = car
		if !root.Defined() {
			root = car.Root
		}
	} else {
		node, err := ipfsnode.Dial(ctx, options.From)
		if err != nil {
			return Decrypted{}, err
		}
		defer node.Close()
		source = node
	}
	nodes, err := dag.Spool(source, root, work)
	if err != nil {
		return Decrypted{}, err
	}
	defer nodes.Close()
	plain, err := shard.Decrypt(ctx, source, nodes, root, key)
	if err != nil {
		return Decrypted{CID: root.String()}, err
	}
	out := hostio.Output{Writer: options.Writer, Path: options.Output, Work: work}
	written, err := content.Export(ctx, volume.ReadOnly(plain), options.Path, out, Options{Progress: options.Progress}.ui())
	return Decrypted{CID: root.String(), Output: written}, err
}
