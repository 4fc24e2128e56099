package layout

import (
	"bytes"
	"context"
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"slices"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/dealview"
	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/transfer"
	"github.com/vespo-oracle/oracle/internal/arith/merkle"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/packed"
	"github.com/vespo-oracle/oracle/storage/dag"
)

// space is the content of a packed folder. It downloads and verifies each column when that is
// first read, and keeps it in a file. It is safe for concurrent use.
type space struct {
	stored
	ctx  context.Context
	file *os.File

	mu       sync.Mutex // for all below, and for the view
	have     []bool
	withheld map[uint64]bool
	run      packed.Range // the blocks that were last read one after another
}

func (d stored) spaceIn(ctx context.Context, file *os.File) *space {
	return &space{stored: d, ctx: ctx, file: file, have: make([]bool, d.version.Columns), withheld: map[uint64]bool{}}
}

// scratchSpace returns a space whose file the caller must close.
func (d stored) scratchSpace(ctx context.Context) (*space, error) {
	file, err := d.s.Home.ScratchFile()
	return d.spaceIn(ctx, file), err
}

const (
	// leastAhead is the shortest read that can be part of a long file, and mostAhead how far past one to read.
	leastAhead = 64 << 10
	mostAhead  = 4 << 20
)

// ReadAt gives [dag.ErrMissing] for what the prover withholds.
func (s *space) ReadAt(p []byte, offset int64) (int, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	wanted := packed.Range{Start: uint64(offset), End: uint64(offset) + uint64(len(p))}
	if wanted.End > s.size {
		return 0, io.EOF
	}
	ahead := wanted
	if len(p) >= leastAhead {
		if s.run.End != wanted.Start {
			s.run.Start = wanted.Start
		}
		s.run.End, ahead.End = wanted.End, min(s.size, wanted.End+min((wanted.Start-s.run.Start)/4, mostAhead))
	}
	if len(s.lacking(s.covering(wanted))) > 0 {
		if err := s.load(s.covering(ahead), io.Discard); err != nil {
			return 0, err
		}
	}
	if lost := s.lacking(s.covering(wanted)); len(lost) > 0 {
		return 0, fault.Prover(fmt.Errorf("it does not serve block %d, so that is %w; see repair and dispute", lost[0].First, dag.ErrMissing))
	}
	return s.file.ReadAt(p, offset)
}

func (s *space) lacking(among merkle.Span) (lacking transfer.Spans) {
	for index := among.First; index < among.End; index++ {
		if !s.have[index] {
			lacking = lacking.Add(transfer.Single(index))
		}
	}
	return lacking
}

// load downloads those of some columns that it has not asked for yet, and copies their content to progress.
func (s *space) load(columns merkle.Span, progress io.Writer) error {
	var wanted transfer.Spans
	for index := range s.lacking(columns).All() {
		if !s.withheld[index] {
			wanted = wanted.Add(transfer.Single(index))
		}
	}
	withheld, err := s.collect(s.ctx, wanted, func(index uint64, content []byte) error {
		_, err := io.MultiWriter(io.NewOffsetWriter(s.file, int64(s.part(index).Start)), progress).Write(content)
		s.have[index] = err == nil
		return err
	})
	for index := range withheld.All() {
		s.withheld[index] = err == nil
	}
	return err
}

// A manifest's cache has a format byte, the version's Merkle root, the manifest, and the SHA-256 of all that.
const (
	manifestCache       = "manifest"
	manifestCacheFormat = 1
)

// manifest returns the home's copy of the manifest, or else downloads it.
func (s *space) manifest() (*packed.Manifest, error) {
	cached, _ := os.ReadFile(s.s.Folder.CachePath(manifestCache)) // without it there is only more to download
	if m := parseManifestCache(cached, s.version.Root, s.size); m != nil {
		return m, nil
	}
	m, err := packed.ReadManifest(s, s.size)
	if err == nil {
		cacheManifest(s.s, s.version, m)
	}
	return m, err
}

// parseManifestCache returns nil unless the cache is whole, and of the version with a root.
func parseManifestCache(cached []byte, root common.Hash, size uint64) *packed.Manifest {
	end := max(0, len(cached)-sha256.Size)
	encoded, ok := bytes.CutPrefix(cached[:end], append([]byte{manifestCacheFormat}, root[:]...))
	if !ok || sha256.Sum256(cached[:end]) != [sha256.Size]byte(cached[end:]) {
		return nil
	}
	m, _ := packed.UnmarshalManifest(encoded, size)
	return m
}

func cacheManifest(s *dealview.View, v deal.Version, m *packed.Manifest) {
	encoded, _ := m.MarshalBinary() // it never fails
	encoded = slices.Concat([]byte{manifestCacheFormat}, v.Root[:], encoded)
	sum := sha256.Sum256(encoded)
	_ = os.WriteFile(s.Folder.CachePath(manifestCache), append(encoded, sum[:]...), 0o600) // the sum shows one that is not whole
}

// lazyBlocks reads a space's blocks without its whole manifest.
type lazyBlocks struct {
	open func() (*packed.Reader, error)
}

func (s *space) blocks() lazyBlocks {
	return lazyBlocks{sync.OnceValues(func() (*packed.Reader, error) { return packed.Open(s, s.size) })}
}

func (l lazyBlocks) ReadBlock(ctx context.Context, c cid.Cid) (blocks.Block, error) {
	reader, err := l.open()
	if err != nil {
		return nil, err
	}
	return reader.ReadBlock(ctx, c)
}
