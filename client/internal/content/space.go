package content

import (
	"context"
	"fmt"
	"io"
	"os"
	"sync"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/packed"
	"github.com/vespo-oracle/oracle/storage/dag"
)

// space is the bytes of a packed folder, and the blocks in them. It downloads and verifies each
// column when that is first read, and keeps it in a file. It is safe for concurrent use.
type space struct {
	volume.Head
	ctx      context.Context
	from     volume.Source
	file     *os.File
	progress io.Writer
	reader   func() (*packed.Reader, error) // which needs no whole block map

	mu      sync.Mutex // for all below
	arrived sync.Cond
	columns map[uint64]presence
	run     packed.Range // the blocks that were last read one after another
}

// presence is how far a column of a space has come.
type presence uint8

const (
	unasked presence = iota
	coming
	present
	withheld
)

func spaceIn(ctx context.Context, from volume.Source, file *os.File) *space {
	s := &space{Head: from.Head(), ctx: ctx, from: from, file: file, progress: io.Discard, columns: map[uint64]presence{}}
	s.arrived.L, s.reader = &s.mu, sync.OnceValues(func() (*packed.Reader, error) { return packed.Open(s, s.Size) })
	return s
}

// scratchSpace returns a space whose file the caller must close.
func (s Stored) scratchSpace(ctx context.Context) (*space, error) {
	file, err := s.Scratch.ScratchFile()
	return spaceIn(ctx, s.Volume, file), err
}

const (
	// leastAhead is the shortest read that can be part of a long file, and mostAhead how far past one to read.
	leastAhead = 64 << 10
	mostAhead  = 4 << 20
)

// ReadAt gives [dag.ErrMissing] for what is withheld.
func (s *space) ReadAt(p []byte, offset int64) (int, error) {
	wanted := packed.Range{Start: uint64(offset), End: uint64(offset) + uint64(len(p))}
	if wanted.Start > s.Size || wanted.End > s.Size {
		return 0, io.EOF
	}
	if err := s.load(wanted); err != nil {
		return 0, err
	}
	return s.file.ReadAt(p, offset)
}

// load waits until the columns of a range are in the file.
func (s *space) load(wanted packed.Range) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	needed, ahead := s.Covering(wanted), wanted
	if wanted.Len() >= leastAhead {
		if s.run.End != wanted.Start {
			s.run.Start = wanted.Start
		}
		s.run.End, ahead.End = wanted.End, min(s.Size, wanted.End+min((wanted.Start-s.run.Start)/4, mostAhead))
	}
	for len(s.those(needed, coming)) > 0 {
		s.arrived.Wait()
	}
	if len(s.those(needed, unasked)) > 0 {
		if err := s.ask(s.those(s.Covering(ahead), unasked)); err != nil {
			return err
		}
	}
	if lost := s.those(needed, withheld); len(lost) > 0 {
		return fault.Prover(fmt.Errorf("it does not serve block %d, so that is %w; see repair and dispute", lost[0].First, dag.ErrMissing))
	}
	return nil
}

// ask downloads some columns, and lets go of the lock meanwhile.
func (s *space) ask(wanted volume.Spans) error {
	s.mark(wanted, coming)
	s.mu.Unlock()
	missing, err := s.from.Read(s.ctx, wanted, s.keeping(s.progress))
	s.mu.Lock()
	defer s.arrived.Broadcast()
	if err != nil {
		s.mark(wanted, unasked)
		return err
	}
	s.mark(wanted, present)
	s.mark(missing, withheld)
	return nil
}

// keeping writes columns to their places in the file, and copies them to progress.
func (s *space) keeping(progress io.Writer) volume.Sink {
	return func(index uint64, content []byte) error {
		_, err := io.MultiWriter(io.NewOffsetWriter(s.file, int64(s.Part(index).Start)), progress).Write(content)
		return err
	}
}

func (s *space) mark(columns volume.Spans, as presence) {
	for index := range columns.All() {
		s.columns[index] = as
	}
}

func (s *space) those(among volume.Spans, are presence) (found volume.Spans) {
	for index := range among.All() {
		if s.columns[index] == are {
			found = found.Add(merkle.Span{First: index, End: index + 1})
		}
	}
	return found
}

func (s *space) ReadBlock(ctx context.Context, c cid.Cid) (blocks.Block, error) {
	reader, err := s.reader()
	if err != nil {
		return nil, err
	}
	return reader.ReadBlock(ctx, c)
}

// root returns the folder's root, from its header if the volume does not know it.
func (s *space) root() (cid.Cid, error) {
	if s.Root.Defined() {
		return s.Root, nil
	}
	reader, err := s.reader()
	if err != nil {
		return cid.Undef, err
	}
	return reader.Root(), nil
}

// blockMap returns a cached copy of the block map, or else downloads it.
func (s *space) blockMap() (*packed.BlockMap, error) {
	if m := cachedBlockMap(s.Head); m != nil {
		return m, nil
	}
	m, err := packed.ReadBlockMap(s, s.Size)
	if err == nil {
		cacheBlockMap(s.Head, m)
	}
	return m, err
}

// sparingly returns what reads single blocks with the least download.
func (s Stored) sparingly(within *space) dag.Getter {
	if within.Addressed {
		return Either{s.Volume, within}
	}
	return within
}
