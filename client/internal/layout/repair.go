package layout

import (
	"cmp"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/local"
	"github.com/vespo-oracle/oracle/client/internal/transfer"
	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/storage/dag"
	"github.com/vespo-oracle/oracle/storage/gateway"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// Search tries each block's own place in a file first, and then the rest of the file, or of a folder's files.
func (f file) Search(ctx context.Context, own Copy, lost []wire.Place) (transfer.Found, error) {
	return f.searching(func(s *search) error {
		if own.File != nil {
			if err := f.searchInPlace(s, own.File, lost); err != nil || len(s.found) == len(lost) {
				return err
			}
		}
		claimed := map[cid.Cid]bool{}
		for _, place := range lost {
			claimed[place.CID] = !s.Has(place.CID)
		}
		err := f.unixFS().Walk(ctx, f.s.Prover.Gateway, func(leaf unixfs.Leaf) error {
			if claimed[leaf.CID()] {
				s.wanted[leaf.CID()] = columnLength(f.block, f.version.Size, leaf.Index)
			}
			return nil
		})
		if err != nil && !errors.Is(err, gateway.ErrNotServed) {
			return f.s.Prover.GatewayError(ctx, err)
		}
		scan := func(data io.ReaderAt, size int64) error {
			return s.scan(ctx, data, int64(f.block), size-int64(f.version.Size))
		}
		if own.File != nil {
			return scan(own.File, int64(own.File.Size))
		}
		return s.eachFile(own.Folder, scan)
	})
}

func (f file) searchInPlace(s *search, in *local.Input, lost []wire.Place) error {
	for _, place := range lost {
		if place.Column >= f.version.Columns {
			return errNotInDeal
		}
		column := make(dpor.Column, columnLength(f.block, f.version.Size, place.Column))
		if _, _, err := (overlay{in: in}).fill(column, place.Column*uint64(f.block)); err != nil {
			return err
		}
		if (unixfs.Leaf{Digest: sha256.Sum256(column)}).CID() == place.CID {
			if err := s.keep(place.CID, column); err != nil {
				return err
			}
		}
	}
	return nil
}

// dagSearch is a search that must first learn which blocks are the DAG's.
type dagSearch struct {
	fixedDAG
	*search
	lost  []wire.Place
	known bool           // the manifest has been read
	chunk dpor.BlockSize // the size of the files' leaves, as far as the manifest shows it
}

// Search looks for leaves in every file, whatever its name is now. It imports a folder
// only for what that does not find, such as the blocks of folders.
func (d fixedDAG) Search(ctx context.Context, own Copy, lost []wire.Place) (transfer.Found, error) {
	return d.searching(func(found *search) error {
		s := &dagSearch{fixedDAG: d, search: found, lost: lost, chunk: dpor.DefaultBlockSize}
		m, err := d.manifest(ctx, d.version.Columns)
		if err == nil {
			err = s.learn(m)
		}
		if err != nil && !errors.Is(err, errWithheld) {
			return err
		}
		if own.File != nil {
			return s.inFile(ctx, own.File)
		}
		return s.inFolder(ctx, own.Folder)
	})
}

func (s *dagSearch) learn(m *dag.Manifest) error {
	places, own := placesOf(m, s.block), map[cid.Cid][]byte{}
	for block := range m.OwnBlocks(uint32(s.block)) {
		own[block.Cid()] = block.RawData()
	}
	s.known, s.chunk = true, dpor.MinBlockSize
	for c, place := range places {
		for c.Type() == cid.Raw && own[c] == nil && uint32(s.chunk) < place.length {
			s.chunk *= 2
		}
	}
	for _, lost := range s.lost {
		place, inDeal := places[lost.CID]
		if !inDeal {
			return errNotInDeal
		}
		s.wanted[lost.CID] = int(place.length)
		if data := own[lost.CID]; data != nil {
			if err := s.keep(lost.CID, data); err != nil {
				return err
			}
		}
	}
	return nil
}

func (s *dagSearch) done() bool { return s.known && len(s.wanted) == 0 }

// inFile takes a CAR file, or else one of the stored folder's files.
func (s *dagSearch) inFile(ctx context.Context, in *local.Input) error {
	if source, err := dag.ReadCAR(ctx, in, int64(in.Size)); err == nil {
		if err := s.inSource(ctx, source); err != nil {
			return err
		}
	}
	return s.scan(ctx, in, int64(s.chunk), 0)
}

func (s *dagSearch) inFolder(ctx context.Context, folder fs.FS) error {
	scratch, err := s.s.Home.ScratchDir()
	if err != nil {
		return err
	}
	scan := func(data io.ReaderAt, _ int64) error { return s.scan(ctx, data, int64(s.chunk), 0) }
	if err := s.eachFile(folder, scan); err != nil {
		return err
	}
	scanned := s.known
	for _, way := range s.waysToImport() {
		for _, way.Hidden = range []bool{false, true} {
			if s.done() {
				return nil
			}
			source, err := dag.ImportFS(ctx, usable{folder}, scratch, way)
			if err != nil {
				s.s.UI.Note(fmt.Sprintf("Some blocks may not be found, since the folder cannot be imported: %v", err))
			} else if err := s.inSource(ctx, source); err != nil {
				return err
			}
		}
	}
	if scanned {
		return ctx.Err()
	}
	return cmp.Or(s.eachFile(folder, scan), ctx.Err())
}

// waysToImport lists each way that store has, since the home does not know which it took.
func (s *dagSearch) waysToImport() []dag.FolderOptions {
	ways := []dag.FolderOptions{{ChunkSize: uint32(s.chunk)}}
	if !s.known && s.block != s.chunk {
		ways = append(ways, dag.FolderOptions{ChunkSize: uint32(s.block)})
	}
	return append(ways, dag.FolderOptions{Profile: unixfs.Profile2025})
}

// inSource takes what a source has, and closes it. A lost manifest is made again from that and the prover's blocks.
func (s *dagSearch) inSource(ctx context.Context, source *dag.Source) error {
	defer source.Close()
	if !s.known {
		m, err := dag.BuildManifest(ctx, either{source, s.s.Prover.Gateway}, s.version.CID, nil)
		if errors.Is(err, gateway.ErrNotServed) {
			return nil
		} else if err != nil {
			return s.s.Prover.GatewayError(ctx, err)
		}
		if err := s.learn(m); err != nil {
			return err
		}
	}
	for c := range s.wanted {
		if block, err := source.ReadBlock(ctx, c); err == nil {
			if err := s.keep(c, block.RawData()); err != nil {
				return err
			}
		}
	}
	return nil
}

// either reads from the second what the first does not have.
type either struct{ first, second dag.Getter }

func (e either) ReadBlock(ctx context.Context, c cid.Cid) (blocks.Block, error) {
	if block, err := e.first.ReadBlock(ctx, c); err == nil {
		return block, nil
	}
	return e.second.ReadBlock(ctx, c)
}
