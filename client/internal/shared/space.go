package shared

import (
	"context"
	"io"
	"os"
	"sync"
)

// space is a folder's content. It downloads each column when that is first read, and
// keeps it in a file. It is safe for concurrent use.
type space struct {
	columns  *columns
	ctx      context.Context
	file     *os.File
	progress func(bytes int)

	mu    sync.Mutex
	loads map[uint64]func() error
}

func (s *space) ReadAt(p []byte, offset int64) (int, error) {
	start, payload := uint64(offset), s.columns.opener.Payload()
	if start > s.columns.size || uint64(len(p)) > s.columns.size-start {
		return 0, io.EOF
	}
	if err := each(s.ctx, start/payload, (start+uint64(len(p))+payload-1)/payload, s.load); err != nil {
		return 0, err
	}
	return s.file.ReadAt(p, offset)
}

// load works under the space's own context, since other reads may wait for the same column.
func (s *space) load(_ context.Context, index uint64) error {
	s.mu.Lock()
	load := s.loads[index]
	if load == nil {
		load = sync.OnceValue(func() error {
			n, err := s.columns.copyTo(s.ctx, s.file, index)
			s.progress(n)
			return err
		})
		s.loads[index] = load
	}
	s.mu.Unlock()
	return load()
}
