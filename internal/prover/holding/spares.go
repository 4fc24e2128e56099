package holding

import (
	"context"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/boxo/blockstore"
	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"
)

// spares keeps in memory each deal's latest answer, if it could not be stored.
// So a full disk costs no audit.
type spares struct {
	mu     sync.Mutex
	byDeal map[common.Hash]spare
}

type spare struct {
	answer Answer
	vector blocks.Block
}

func (s *spares) keep(deal common.Hash, answer Answer, vector blocks.Block) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.byDeal == nil {
		s.byDeal = map[common.Hash]spare{}
	}
	s.byDeal[deal] = spare{answer, vector}
}

func (s *spares) forget(deal common.Hash) {
	s.mu.Lock()
	defer s.mu.Unlock()
	delete(s.byDeal, deal)
}

func (s *spares) answer(deal common.Hash) (Answer, bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	kept, ok := s.byDeal[deal]
	return kept.answer, ok
}

// vector returns nil if there is none with that CID.
func (s *spares) vector(id cid.Cid) blocks.Block {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, kept := range s.byDeal {
		if kept.vector.Cid() == id {
			return kept.vector
		}
	}
	return nil
}

// Blockstore returns every block that the prover serves.
func (s *Shelf) Blockstore() blockstore.Blockstore {
	return withSpares{s.Store.Blockstore(), &s.spares}
}

type withSpares struct {
	blockstore.Blockstore
	spares *spares
}

func (b withSpares) Get(ctx context.Context, id cid.Cid) (blocks.Block, error) {
	if vector := b.spares.vector(id); vector != nil {
		return vector, nil
	}
	return b.Blockstore.Get(ctx, id)
}

func (b withSpares) GetSize(ctx context.Context, id cid.Cid) (int, error) {
	if vector := b.spares.vector(id); vector != nil {
		return len(vector.RawData()), nil
	}
	return b.Blockstore.GetSize(ctx, id)
}

func (b withSpares) Has(ctx context.Context, id cid.Cid) (bool, error) {
	if b.spares.vector(id) != nil {
		return true, nil
	}
	return b.Blockstore.Has(ctx, id)
}
