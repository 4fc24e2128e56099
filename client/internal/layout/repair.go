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

	"github.com/vespo-oracle/oracle/client/internal/hostio"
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
		inPlace := func(data io.ReaderAt, _ int64) error { return f.searchInPlace(ctx, s, readerPatch{data}, lost) }
		if own.File != nil {
			if err := inPlace(own.File, 0); err != nil || len(s.found) == len(lost) || f.kind != "" {
				return err
			}
		}
		if f.kind != "" { // an encrypted block is the same only in its own place
			for _, place := range lost {
				s.wanted[place.CID] = f.columnLength(place.Column)
			}
			return s.eachFile(own.Folder, inPlace)
		}
		claimed := map[cid.Cid]bool{}
		for _, place := range lost {
			claimed[place.CID] = !s.Has(place.CID)
		}
		err := f.unixFS().Walk(ctx, f.s.Prover.Gateway, func(leaf unixfs.Leaf) error {
			if claimed[leaf.CID()] {
				s.wanted[leaf.CID()] = f.columnLength(leaf.Index)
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

// readerPatch is all of some data, and zeros past its end.
type readerPatch struct{ io.ReaderAt }

func (r readerPatch) apply(_ context.Context, content []byte, start uint64) (from, to int, err error) {
	n, err := r.ReadAt(content, int64(start))
	clear(content[n:])
	if errors.Is(err, io.EOF) {
		err = nil
	}
	return 0, len(content), err
}

// searchInPlace keeps the lost columns that a patch with all the content gives. It passes over one that lacks a block.
func (d stored) searchInPlace(ctx context.Context, s *search, own patch, lost []wire.Place) error {
	r, buffer := &rewrite{body: d.body, patch: own}, make(dpor.Column, d.block)
	for _, place := range lost {
		if place.Column >= d.version.Columns {
			return errNotInDeal
		}
		column, err := r.column(ctx, place.Column, buffer)
		if err != nil && !errors.Is(err, dag.ErrMissing) {
			return err
		}
		if err == nil && !s.Has(place.CID) && (unixfs.Leaf{Digest: sha256.Sum256(column)}).CID() == place.CID {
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
func (s *dagSearch) inFile(ctx context.Context, in *hostio.Input) error {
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
	return append(ways, dag.FolderOptions{Profile: unixfs.Profile2025}, folderOptions(s.s.Record.LabelOf(s.version).Import, false))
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
	block, first := e.first.ReadBlock(ctx, c)
	if first == nil {
		return block, nil
	}
	block, second := e.second.ReadBlock(ctx, c)
	if second != nil && !errors.Is(first, dag.ErrMissing) && !errors.Is(first, gateway.ErrNotServed) {
		return nil, fmt.Errorf("%w; %w", first, second)
	}
	return block, second
}
