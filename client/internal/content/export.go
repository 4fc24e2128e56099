package content

import (
	"cmp"
	"context"
	"errors"
	"os"
	"path"
	"path/filepath"

	"github.com/vespo-oracle/oracle/client/internal/hint"
	"github.com/vespo-oracle/oracle/client/internal/hostio"
	"github.com/vespo-oracle/oracle/client/internal/ui"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/internal/packed"
	"github.com/vespo-oracle/oracle/storage/dag"
)

// Export writes content, or a path in it, for someone who is not its owner. It leaves all of the output
// or none of it, and trusts nothing that the content says of itself. It returns the path that it wrote.
func Export(ctx context.Context, from volume.Source, within string, out hostio.Output, tell ui.UI) (string, error) {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	h, head := Host{UI: tell}, from.Head()
	within = path.Clean("/" + within)[1:]
	out.Name = path.Base(cmp.Or(within, head.CID.String()))
	all := func(file *os.File) (bool, error) {
		_, err := h.download(ctx, from, "Downloading", head.All(), file)
		return true, err
	}
	switch {
	case !head.Folder && within != "":
		return "", hint.New("the read key is for a file, which has no paths within it", "leave out %s", hint.DecryptPath)
	case !head.Folder:
		return out.Fill(afresh(all))
	}
	scratch, err := out.ScratchFile()
	if err != nil {
		return "", err
	}
	defer scratch.Close()
	lazy := spaceIn(ctx, from, scratch)
	if within != "" {
		progress := tell.Start("Downloading", 0)
		defer progress.Done()
		lazy.progress = progress
	}
	root, err := lazy.root()
	if err == nil {
		root, err = dag.Resolve(ctx, lazy, root, within)
	}
	if err != nil {
		return "", err
	}
	spool, err := dag.Spool(lazy, root, filepath.Dir(scratch.Name())) // which asks for several blocks at once
	if err != nil {
		return "", err
	}
	defer spool.Close()
	if _, err := dag.ExtractFile(ctx, spool, root, nil, false); errors.Is(err, dag.ErrNotFile) && out.Writer != nil {
		return "", hint.New("only a file can go to a stream", "give a path as the output, or pick a file with %s", hint.DecryptPath)
	}
	fetched, err := extract(ctx, spool, root, Request{Output: out}, func(target string) ([]dag.Gap, error) {
		if within != "" {
			return nil, dag.Extract(ctx, spool, root, "", target)
		}
		if _, err := all(scratch); err != nil {
			return nil, err
		}
		whole, err := packed.Open(scratch, head.Size)
		if err != nil {
			return nil, err
		}
		return nil, dag.Extract(ctx, whole, root, "", target)
	})
	return fetched.Path, err
}
