package shard

import (
	"cmp"
	"context"
	"crypto/sha256"
	"errors"
	"io"
	"os"
	"slices"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/storage/dag"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// Search looks for lost blocks in the owner's own data. It takes only blocks that are
// known to be the deal's, so that a prover cannot ask for bytes that it was never given.
type Search struct {
	Lost   []wire.Place    // by the prover's word
	Wanted map[cid.Cid]int // the lengths of those that are known to be the deal's, and are not found yet

	found map[cid.Cid]*io.SectionReader
	kept  *os.File
	end   int64
}

// Want notes that a lost block is the deal's.
func (s *Search) Want(c cid.Cid, length int) {
	if s.found[c] == nil {
		s.Wanted[c] = length
	}
}

// Done reports whether every lost block is found.
func (s *Search) Done() bool {
	return !slices.ContainsFunc(s.Lost, func(place wire.Place) bool { return s.found[place.CID] == nil })
}

// Keep copies a block, since the place where it was found may change.
func (s *Search) Keep(c cid.Cid, data []byte) error {
	if _, err := s.kept.WriteAt(data, s.end); err != nil {
		return err
	}
	delete(s.Wanted, c)
	s.found[c] = io.NewSectionReader(s.kept, s.end, int64(len(data)))
	s.end += int64(len(data))
	return nil
}

// inPlace finds the lost columns that a spare has in their own places. Those of an exact one are read again when they are sent.
func (s *Search) inPlace(shape Shape, spare Spare) error {
	buffer := make([]byte, shape.Unit)
	for _, place := range s.Lost {
		if s.found[place.CID] != nil {
			continue
		}
		part := shape.Part(place.Column)
		column := buffer[:part.Len()]
		err := readFull(spare.Data, column, part.Start)
		switch fits := err == nil && (unixfs.Leaf{Digest: sha256.Sum256(column)}).CID() == place.CID; {
		case fits && spare.Exact:
			s.found[place.CID] = io.NewSectionReader(spare.Data, int64(part.Start), int64(len(column)))
		case fits:
			err = s.Keep(place.CID, column)
		case err == nil && spare.Exact:
			err = ErrNotInDeal
		case spare.Moved > 0 || errors.Is(err, io.EOF) || errors.Is(err, dag.ErrMissing): // what cannot be read is not found
			err = nil
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// Scan looks for raw blocks at every stride from the start of some data, and from
// shift on too, which finds those that an insertion or a cut has moved.
func (s *Search) Scan(ctx context.Context, data io.ReaderAt, stride, shift int64) error {
	var lengths []int
	for c, length := range s.Wanted {
		if c.Type() == cid.Raw {
			lengths = append(lengths, length)
		}
	}
	if len(lengths) == 0 {
		return nil
	}
	slices.Sort(lengths)
	lengths = slices.Compact(lengths)
	buffer := make([]byte, lengths[len(lengths)-1])
	for _, offset := range slices.Compact([]int64{0, (shift%stride + stride) % stride}) {
		for more := true; more && len(s.Wanted) > 0; offset += stride {
			n, _ := data.ReadAt(buffer, offset) // what cannot be read is not found
			if err := cmp.Or(ctx.Err(), s.tryPrefixes(buffer[:n], lengths)); err != nil {
				return err
			}
			more = n == len(buffer)
		}
	}
	return nil
}

// tryPrefixes also finds the short last block of a file that has grown since.
func (s *Search) tryPrefixes(data []byte, lengths []int) error {
	hash, hashed := sha256.New(), 0
	for _, length := range lengths {
		if length > len(data) {
			break
		}
		hash.Write(data[hashed:length])
		hashed = length
		c := unixfs.Leaf{Digest: [sha256.Size]byte(hash.Sum(nil))}.CID()
		if _, wanted := s.Wanted[c]; wanted {
			if err := s.Keep(c, data[:length]); err != nil {
				return err
			}
		}
	}
	return nil
}
