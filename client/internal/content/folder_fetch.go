package content

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path"
	"path/filepath"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/internal/packed"
	"github.com/vespo-oracle/oracle/storage/dag"
)

// fetchFolder downloads all the columns in one stream, or for a path only what that needs.
func (s Stored) fetchFolder(ctx context.Context, request Request) (Fetched, error) {
	kept, err := os.OpenFile(filepath.Join(request.Output.Work, "space"), os.O_RDWR|os.O_CREATE, 0o600)
	if err != nil {
		return Fetched{}, err
	}
	defer kept.Close()
	info, err := kept.Stat()
	if err != nil {
		return Fetched{}, err
	}
	within := spaceIn(ctx, s.Volume, kept)
	if path.Clean("/"+request.Path) != "/" {
		if fetched, err := s.fetchPath(ctx, within, request); !errors.Is(err, dag.ErrMissing) {
			return fetched, err
		}
	}
	if info.Size() > 0 {
		if err := within.takeUp(); err != nil {
			return Fetched{}, err
		}
	}
	return s.fetchAll(ctx, within, request)
}

func (s Stored) fetchPath(ctx context.Context, within *space, request Request) (Fetched, error) {
	root, err := within.root()
	if err != nil {
		return Fetched{}, err
	}
	if within.Private {
		return s.Extract(ctx, within, root, request)
	}
	return s.spooled(ctx, s.sparingly(within), root, request)
}

// takeUp keeps the columns whose blocks an earlier fetch has left in their places.
func (s *space) takeUp() error {
	m, err := s.blockMap()
	if err != nil {
		return s.ctx.Err() // the download meets the same trouble, and knows what to do
	}
	if err := s.file.Truncate(int64(s.Size)); err != nil {
		return err
	}
	renderer, buffer := m.Renderer(m.Getter(s.file)), make([]byte, s.Unit)
	for index := range s.All().Minus(s.those(s.All(), present)).All() {
		part := s.Part(index)
		if content := buffer[:part.Len()]; renderer.Render(s.ctx, content, part.Start) == nil {
			if _, err := s.file.WriteAt(content, int64(part.Start)); err != nil {
				return err
			}
			s.columns[index] = present
		}
	}
	return s.ctx.Err()
}

func (s Stored) fetchAll(ctx context.Context, within *space, request Request) (Fetched, error) {
	wanted := within.All().Minus(within.those(within.All(), present))
	progress := s.UI.Start("Downloading", wanted.Count()*within.Unit)
	missing, err := s.Volume.Read(ctx, wanted, within.keeping(progress))
	progress.Done()
	recovered, missing, err := s.complete(ctx, missing, err, within.file, request)
	if err != nil {
		return Fetched{}, err
	}
	if len(missing) > 0 {
		within.mark(wanted, present)
		within.mark(missing, withheld) // so that nothing is asked for again
		return s.salvageFolder(ctx, within, request)
	}
	m, err := packed.ReadBlockMap(within.file, within.Size)
	if err != nil {
		return Fetched{}, err
	}
	if !within.Private && m.Root() != within.CID {
		return Fetched{}, fmt.Errorf("%s holds %s, and its version names %s", within.Name, m.Root(), within.CID)
	}
	cacheBlockMap(within.Head, m)
	fetched, err := s.Extract(ctx, m.Getter(within.file), m.Root(), request)
	fetched.Recovered = recovered
	return fetched, err
}

func (s Stored) salvageFolder(ctx context.Context, left *space, request Request) (Fetched, error) {
	root, err := left.root()
	if err != nil {
		return Fetched{}, s.nothingLeft(ctx, "its first block")
	}
	m, err := left.blockMap()
	if err != nil { // a prover may know the places without the block map's columns
		return s.Salvage(ctx, s.sparingly(left), root, nil, request)
	}
	return s.Salvage(ctx, m.Getter(left), root, func(yield func(cid.Cid) bool) {
		for e := range m.Entries() {
			if !yield(e.CID) {
				return
			}
		}
	}, request)
}
