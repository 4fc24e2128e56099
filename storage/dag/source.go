package dag

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"sync"

	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"
	"golang.org/x/sync/singleflight"

	"github.com/vespo-oracle/oracle/internal/hostfs"
	"github.com/vespo-oracle/oracle/storage/internal/block"
)

// ErrMissing reports a block that a Source does not have.
var ErrMissing = errors.New("missing")

// lookAhead is how many blocks are fetched from a remote source before they are asked for.
const lookAhead = 8

// A Source is a DAG's root, and a Getter of its blocks from one local file. It
// is safe for concurrent use. Only a walk shows that it has the whole DAG.
type Source struct {
	Root cid.Cid

	origin  string // for errors
	data    io.ReaderAt
	file    *os.File // data, if it is the Source's to close and to add to
	lasting bool     // the file has a label before each block

	mu     sync.Mutex
	places map[fingerprint]place
	end    int64

	remote   Getter
	fetches  singleflight.Group
	life     context.Context
	stop     context.CancelFunc
	ahead    map[cid.Cid]bool // being fetched before they were asked for
	fetching sync.WaitGroup
}

type place struct {
	offset int64
	length uint32
}

func newSource(origin string, data io.ReaderAt) *Source {
	s := &Source{origin: origin, data: data, places: map[fingerprint]place{}, ahead: map[cid.Cid]bool{}}
	s.life, s.stop = context.WithCancel(context.Background())
	return s
}

// newSpool returns a Source on a file in scratch. The file has no name, so even
// a killed process leaves nothing behind.
func newSpool(origin, scratch string) (*Source, error) {
	if err := os.MkdirAll(scratch, 0o700); err != nil {
		return nil, err
	}
	file, err := hostfs.ScratchFile(scratch)
	if err != nil {
		return nil, err
	}
	s := newSource(origin, file)
	s.file = file
	return s, nil
}

// Spool returns a Source that fetches each block from remote once, and keeps it
// in the folder scratch. Remote must be safe for concurrent use: a gateway's or
// a Bitswap peer's client is. Walks fetch several blocks at a time.
func Spool(remote Getter, root cid.Cid, scratch string) (*Source, error) {
	s, err := newSpool("the spool", scratch)
	if err != nil {
		return nil, err
	}
	s.Root, s.remote = root, remote
	return s, nil
}

// Close frees the Source's file.
func (s *Source) Close() error {
	s.stop()
	s.fetching.Wait()
	if s.file == nil {
		return nil
	}
	return s.file.Close()
}

func (s *Source) locate(c cid.Cid) (place, bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	at, ok := s.places[fingerprintOf(c.Hash())]
	return at, ok
}

// note records where a block lies, unless it is known already.
func (s *Source) note(c cid.Cid, offset int64, size uint64) (isNew bool, err error) {
	key := fingerprintOf(c.Hash())
	if _, ok := s.places[key]; ok {
		return false, nil
	}
	if len(s.places) == MaxBlocks {
		return false, errTooMany
	}
	if err := checkSize(c, size); err != nil {
		return false, err
	}
	s.places[key] = place{offset, uint32(size)}
	return true, nil
}

// add appends a block to a spool.
func (s *Source) add(c cid.Cid, data []byte) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	var head []byte
	if s.lasting {
		head = label(c, len(data))
	}
	start := s.end + int64(len(head))
	if isNew, err := s.note(c, start, uint64(len(data))); !isNew {
		return err
	}
	_, err := s.file.WriteAt(head, s.end)
	if err == nil {
		_, err = s.file.WriteAt(data, start)
	}
	if err != nil {
		delete(s.places, fingerprintOf(c.Hash()))
		return scratchError(err)
	}
	s.end = start + int64(len(data))
	return nil
}

func scratchError(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("the scratch folder must have room for the whole DAG: %w", err)
}

// ReadBlock implements Getter.
func (s *Source) ReadBlock(ctx context.Context, c cid.Cid) (blocks.Block, error) {
	if err := block.CheckCID(c); err != nil {
		return nil, err
	}
	if b, ok := block.Inline(c); ok {
		return b, nil
	}
	if err := s.fetch(ctx, c); err != nil {
		return nil, err
	}
	at, ok := s.locate(c)
	if !ok {
		return nil, fmt.Errorf("block %s is %w from %s", c, ErrMissing, s.origin)
	}
	data := make([]byte, at.length)
	if n, err := s.data.ReadAt(data, at.offset); n < len(data) {
		return nil, fmt.Errorf("reading block %s from %s: %w", c, s.origin, err)
	}
	b, err := block.Verify(c, data)
	if err != nil {
		return nil, fmt.Errorf("%s is corrupt: %w", s.origin, err)
	}
	return b, nil
}

// fetch brings a block into the spool, if there is a remote to ask.
func (s *Source) fetch(ctx context.Context, c cid.Cid) error {
	if s.remote == nil {
		return nil
	}
	_, err, _ := s.fetches.Do(c.KeyString(), func() (any, error) {
		if _, ok := s.locate(c); ok {
			return nil, nil
		}
		b, err := s.remote.ReadBlock(ctx, c)
		if err != nil {
			return nil, err
		}
		return nil, s.add(c, b.RawData())
	})
	return err
}

// prefetch starts to fetch a block that will soon be read, if get is a spool
// with time for it. A failure shows when the block is read.
func prefetch(ctx context.Context, get Getter, c cid.Cid) {
	s, ok := get.(*Source)
	if !ok || s.remote == nil {
		return
	}
	if _, ok := s.locate(c); ok {
		return
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.ahead[c] || len(s.ahead) == lookAhead {
		return
	}
	s.ahead[c] = true
	s.fetching.Go(func() {
		ctx, cancel := context.WithCancel(ctx)
		defer cancel()
		defer context.AfterFunc(s.life, cancel)()
		_ = s.fetch(ctx, c)
		s.mu.Lock()
		defer s.mu.Unlock()
		delete(s.ahead, c)
	})
}
