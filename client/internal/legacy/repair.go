package legacy

import (
	"cmp"
	"context"
	"errors"
	"io"
	"io/fs"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/content"
	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/hostio"
	"github.com/vespo-oracle/oracle/client/internal/shard"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/storage/dag"
	"github.com/vespo-oracle/oracle/storage/gateway"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// dagSearch is a search that must first learn which blocks are the DAG's.
type dagSearch struct {
	Fixed
	*shard.Search
	head  volume.Head
	known bool           // the manifest has been read
	chunk dpor.BlockSize // the size of the files' leaves, as far as the manifest shows it
}

// Repair is [content.Stored.Repair]. It looks for leaves in every file, whatever its name is now,
// and imports a folder only for what that does not find, such as the blocks of folders.
func (d Fixed) Repair(ctx context.Context, view *dealview.View, v deal.Version, file *hostio.Input, folder fs.FS) (shard.Repaired, error) {
	return shard.Repair(ctx, view, v, func(found *shard.Search) error {
		s := &dagSearch{Fixed: d, Search: found, head: d.Volume.Head(), chunk: dpor.DefaultBlockSize}
		m, err := readManifest(ctx, d.Volume, v.Columns)
		if err == nil {
			err = s.learn(m)
		}
		if err != nil && !errors.Is(err, errWithheld) {
			return err
		}
		if file != nil {
			return s.inFile(ctx, file)
		}
		return s.inFolder(ctx, folder)
	})
}

func (s *dagSearch) learn(m *dag.Manifest) error {
	places, own := placesOf(m, s.head.Unit), map[cid.Cid][]byte{}
	for block := range m.OwnBlocks(uint32(s.head.Unit)) {
		own[block.Cid()] = block.RawData()
	}
	s.known, s.chunk = true, dpor.MinBlockSize
	for c, place := range places {
		for c.Type() == cid.Raw && own[c] == nil && uint32(s.chunk) < place.length {
			s.chunk *= 2
		}
	}
	for _, lost := range s.Lost {
		place, inDeal := places[lost.CID]
		if !inDeal {
			return shard.ErrNotInDeal
		}
		s.Want(lost.CID, int(place.length))
		if data := own[lost.CID]; data != nil {
			if err := s.Keep(lost.CID, data); err != nil {
				return err
			}
		}
	}
	return nil
}

// inFile takes a CAR file, or else one of the stored folder's files.
func (s *dagSearch) inFile(ctx context.Context, in *hostio.Input) error {
	if source, err := dag.ReadCAR(ctx, in, int64(in.Size)); err == nil {
		if err := s.inSource(ctx, source); err != nil {
			return err
		}
	}
	return s.Scan(ctx, in, int64(s.chunk), 0)
}

func (s *dagSearch) inFolder(ctx context.Context, folder fs.FS) error {
	scratch, err := s.Scratch.ScratchDir()
	if err != nil {
		return err
	}
	scan := func(data io.ReaderAt, _ int64) error {
		if len(s.Wanted) == 0 {
			return fs.SkipAll
		}
		return s.Scan(ctx, data, int64(s.chunk), 0)
	}
	if err := hostio.EachFile(folder, scan); err != nil {
		return err
	}
	scanned := s.known
	for _, way := range s.waysToImport() {
		for _, way.Hidden = range []bool{false, true} {
			if s.Done() {
				return nil
			}
			source, err := dag.ImportFS(ctx, hostio.Usable(folder), scratch, way)
			if err != nil {
				s.UI.Warn("Some blocks may not be found, since the folder cannot be imported", err)
			} else if err := s.inSource(ctx, source); err != nil {
				return err
			}
		}
	}
	if scanned {
		return ctx.Err()
	}
	return cmp.Or(hostio.EachFile(folder, scan), ctx.Err())
}

// waysToImport lists each way that store has, since the home does not know which it took.
func (s *dagSearch) waysToImport() []dag.FolderOptions {
	ways := []dag.FolderOptions{{ChunkSize: uint32(s.chunk)}}
	if !s.known && s.head.Unit != uint64(s.chunk) {
		ways = append(ways, dag.FolderOptions{ChunkSize: uint32(s.head.Unit)})
	}
	return append(ways, dag.FolderOptions{Profile: unixfs.Profile2025}, content.Reading{Import: s.head.Import}.Options())
}

// inSource takes what a source has, and closes it. A lost manifest is made again from that and the prover's blocks.
func (s *dagSearch) inSource(ctx context.Context, source *dag.Source) error {
	defer source.Close()
	if !s.known {
		m, err := dag.BuildManifest(ctx, content.Either{First: source, Second: s.Volume}, s.head.CID, nil)
		if errors.Is(err, gateway.ErrNotServed) {
			return nil
		} else if err != nil {
			return err
		}
		if err := s.learn(m); err != nil {
			return err
		}
	}
	for c := range s.Wanted {
		if block, err := source.ReadBlock(ctx, c); err == nil {
			if err := s.Keep(c, block.RawData()); err != nil {
				return err
			}
		}
	}
	return nil
}
