package layout

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"os"
	"path"
	"path/filepath"
	"strings"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/transfer"
	"github.com/vespo-oracle/oracle/internal/packed"
	"github.com/vespo-oracle/oracle/storage/dag"
)

// Fetch downloads all the columns in one stream, or for a path only what that needs.
func (p packedFolder) Fetch(ctx context.Context, request Request) (Fetched, error) {
	if request.CAR && p.kind != "" {
		if request.Path != "" {
			return Fetched{}, fmt.Errorf("deal %d is encrypted, so its CAR file is all of the ciphertext; leave out FetchOptions.Path or FetchOptions.CAR", p.s.State.ID)
		}
		return file(p).Fetch(ctx, request)
	}
	kept, err := os.OpenFile(filepath.Join(request.Output.Work, "space"), os.O_RDWR|os.O_CREATE, 0o600)
	if err != nil {
		return Fetched{}, err
	}
	defer kept.Close()
	info, err := kept.Stat()
	if err != nil {
		return Fetched{}, err
	}
	content := p.spaceIn(ctx, kept)
	if strings.Trim(path.Clean("/"+request.Path), "/") != "" {
		if fetched, err := p.fetchPath(ctx, content, request); !errors.Is(err, dag.ErrMissing) {
			return fetched, err
		}
	}
	if info.Size() > 0 {
		if err := content.takeUp(); err != nil {
			return Fetched{}, err
		}
	}
	return p.fetchAll(ctx, content, request)
}

func (p packedFolder) fetchPath(ctx context.Context, content *space, request Request) (Fetched, error) {
	within := content.blocks()
	root, err := p.root(within)
	if err != nil {
		return Fetched{}, err
	}
	request.Salvage = false // which needs all that is left
	if p.kind != "" {
		return p.writeDAG(ctx, within, root, request)
	}
	spool, err := p.resumeSpool(ctx, p.sparingly(within), request)
	if err != nil {
		return Fetched{}, err
	}
	defer spool.Close()
	return p.writeDAG(ctx, spool, root, request)
}

// takeUp keeps the columns whose blocks an earlier fetch has left in their places.
func (s *space) takeUp() error {
	m, err := s.manifest()
	if err != nil {
		return s.ctx.Err() // the download meets the same trouble, and knows what to do
	}
	if err := s.file.Truncate(int64(s.size)); err != nil {
		return err
	}
	renderer, buffer := m.Renderer(m.Getter(s.file)), make([]byte, s.block)
	for index := range s.lacking(s.all()[0]).All() {
		part := s.part(index)
		if content := buffer[:part.Len()]; renderer.Render(s.ctx, content, part.Start) == nil {
			if _, err := s.file.WriteAt(content, int64(part.Start)); err != nil {
				return err
			}
			s.have[index] = true
		}
	}
	return s.ctx.Err()
}

func (p packedFolder) fetchAll(ctx context.Context, content *space, request Request) (Fetched, error) {
	progress := p.s.UI.Start("Downloading", content.lacking(p.all()[0]).Count()*p.payload())
	err := content.load(p.all()[0], progress)
	progress.Done()
	left, recovered := content.lacking(p.all()[0]), uint64(0)
	switch {
	case request.Salvage && ctx.Err() == nil && errors.Is(err, fault.ErrUnreachable):
		p.s.UI.Note(fmt.Sprintf("What is missing may not be lost: %v", err))
	case err != nil:
		return Fetched{}, err
	case !request.Salvage:
		if recovered, left, err = p.complete(ctx, left, p.columnsIn(content.file), request); err != nil {
			return Fetched{}, err
		}
	}
	if len(left) > 0 {
		return p.salvageSpace(ctx, content, left, request)
	}
	m, err := packed.ReadManifest(content.file, p.size)
	if err != nil {
		return Fetched{}, err
	}
	if p.kind == "" && m.Root() != p.version.CID {
		return Fetched{}, fmt.Errorf("deal %d holds %s, and its version names %s", p.s.State.ID, m.Root(), p.version.CID)
	}
	cacheManifest(p.s, p.version, m)
	fetched, err := p.writeDAG(ctx, m.Getter(content.file), m.Root(), request)
	fetched.Recovered = recovered
	return fetched, err
}

func (p packedFolder) salvageSpace(ctx context.Context, content *space, left transfer.Spans, request Request) (Fetched, error) {
	for index := range left.All() {
		content.withheld[index] = true // so that nothing is asked for again
	}
	within := content.blocks()
	root, err := p.root(within)
	if err != nil {
		return Fetched{}, p.nothingLeft(ctx, "its first block")
	}
	var all iter.Seq[cid.Cid]
	var get dag.Getter = within
	if m, err := content.manifest(); err == nil {
		get, all = m.Getter(content), func(yield func(cid.Cid) bool) {
			for e := range m.Entries() {
				if !yield(e.CID) {
					return
				}
			}
		}
	} else if p.kind == "" { // the prover knows the places without the manifest's columns
		get = p.sparingly(within)
	}
	return p.salvage(ctx, get, root, all, request)
}
