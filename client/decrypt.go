package client

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/encryption"
	"github.com/vespo-oracle/oracle/client/internal/hostio"
	"github.com/vespo-oracle/oracle/client/internal/shared"
	"github.com/vespo-oracle/oracle/client/internal/ui"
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
		return Decrypted{}, errors.New("name one source of the blocks, with DecryptOptions.From or DecryptOptions.CAR")
	case options.CAR == "" && !options.CID.Defined():
		return Decrypted{}, errors.New("name the deal's CID with DecryptOptions.CID")
	case (options.Output == "") == (options.Writer == nil):
		return Decrypted{}, errors.New("name one output, with DecryptOptions.Output or DecryptOptions.Writer")
	}
	work, err := os.MkdirTemp("", "vespo-decrypt-")
	if err != nil {
		return Decrypted{}, fmt.Errorf("%w; name a folder for temporary files in TMPDIR", err)
	}
	defer os.RemoveAll(work)
	request := shared.Request{Root: options.CID, Key: key, Path: options.Path, Output: hostio.Output{Writer: options.Writer, Path: options.Output, Work: work}}
	if options.Progress != nil {
		request.UI.OnProgress = func(p ui.Progress) { options.Progress(Progress(p)) }
	}
	if options.CAR != "" {
		car, err := dag.OpenCAR(ctx, options.CAR, work)
		if err != nil {
			return Decrypted{}, fmt.Errorf("cannot read the CAR file: %w", err)
		}
		defer car.Close()
		request.Source = car
		if !request.Root.Defined() {
			request.Root = car.Root
		}
	} else {
		node, err := ipfsnode.Dial(ctx, options.From)
		if err != nil {
			return Decrypted{}, err
		}
		defer node.Close()
		request.Source = node
	}
	written, err := shared.Decrypt(ctx, request)
	return Decrypted{CID: request.Root.String(), Output: written}, err
}
