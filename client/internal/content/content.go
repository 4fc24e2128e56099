// Package content is the top layer of the owner's data path: what a volume's bytes mean. It imports files and
// folders, works out what has changed in them, and extracts and salvages them. It knows no deal, prover or key.
package content

import (
	"context"
	"fmt"
	"io"
	"io/fs"

	"github.com/vespo-oracle/oracle/client/internal/hint"
	"github.com/vespo-oracle/oracle/client/internal/hostio"
	"github.com/vespo-oracle/oracle/client/internal/ui"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/storage/dag"
)

// Host is the owner's machine.
type Host struct {
	Scratch hostio.Scratch
	UI      ui.UI
}

// Stored is the content of a volume.
type Stored struct {
	Host
	Volume volume.Reader
}

// Editor changes the content of a volume.
type Editor struct {
	Stored
	volume volume.Volume
	// Emptying lets a stream without bytes, or a folder without files, empty the volume.
	Emptying bool
}

// Edit returns the editor of a volume.
func (h Host) Edit(v volume.Volume) Editor { return Editor{Stored: Stored{h, v}, volume: v} }

// Request says what to fetch, and where to.
type Request struct {
	Output hostio.Output
	Path   string // within a folder
	CAR    bool   // write a CAR file
	// Salvage goes on without what is not served, and buys no audit.
	Salvage bool
}

// Fetched is what a fetch has done.
type Fetched struct {
	Path      string // that it wrote, unless the output is a writer
	Recovered uint64 // columns that came from audits
	Missing   []dag.Gap
}

// Fetch writes the verified content. It takes up what an earlier fetch has left in the output's work folder.
func (s Stored) Fetch(ctx context.Context, request Request) (Fetched, error) {
	switch head := s.Volume.Head(); {
	case !head.Folder && request.Path != "":
		return Fetched{}, hint.With(fmt.Errorf("%s is a single file", head.Name), "leave out %s", hint.FetchPath)
	case head.Private && request.CAR && request.Path != "":
		return Fetched{}, hint.With(fmt.Errorf("%s is encrypted, so its CAR file is all of the ciphertext", head.Name), "leave out %s or %s", hint.FetchPath, hint.FetchCAR)
	case request.CAR && (head.Private || !head.Folder):
		return s.fetchCAR(ctx, request)
	case head.Folder:
		return s.fetchFolder(ctx, request)
	}
	return s.fetchFile(ctx, request)
}

// Repair sends the volume's lost blocks, as far as the owner's own data has them. That is a file or a CAR file, or else a folder.
func (s Stored) Repair(ctx context.Context, file *hostio.Input, folder fs.FS) (volume.Repaired, error) {
	return s.Volume.Repair(ctx, func(_ volume.Spans, try func(volume.Spare) error) error {
		switch {
		case s.Volume.Head().Folder:
			return s.spareFolder(ctx, file, folder, try)
		case file != nil:
			return try(volume.Spare{Data: file, Moved: int64(file.Size)})
		}
		return hostio.EachFile(folder, func(data io.ReaderAt, size int64) error { return try(volume.Spare{Data: data, Moved: size}) })
	})
}
