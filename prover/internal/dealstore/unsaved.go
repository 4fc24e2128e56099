package dealstore

import (
	"context"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/boxo/blockstore"
	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"
)

// unsavedAnswers keeps in memory each deal's latest answer, if it could not be stored.
// So a full disk costs no audit.
type unsavedAnswers struct {
	mu     sync.Mutex
	byDeal map[common.Hash]unsavedAnswer
}

type unsavedAnswer struct {
	answer Answer
	vector blocks.Block
}

func (s *unsavedAnswers) keep(deal common.Hash, answer Answer, vector blocks.Block) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.byDeal == nil {
		s.byDeal = map[common.Hash]unsavedAnswer{}
	}
	s.byDeal[deal] = unsavedAnswer{answer, vector}
}

func (s *unsavedAnswers) forget(deal common.Hash) {
	s.mu.Lock()
	defer s.mu.Unlock()
	delete(s.byDeal, deal)
}

func (s *unsavedAnswers) answer(deal common.Hash) (Answer, bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	kept, ok := s.byDeal[deal]
	return kept.answer, ok
}

// vector returns nil if there is none with that CID.
func (s *unsavedAnswers) vector(id cid.Cid) blocks.Block {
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
func (s *Store) Blockstore() blockstore.Blockstore {
	return withUnsaved{withPacked{s.Blocks.Blockstore(), s}, &s.unsaved}
}

type withUnsaved struct {
	blockstore.Blockstore
	unsaved *unsavedAnswers
}

func (b withUnsaved) Get(ctx context.Context, id cid.Cid) (blocks.Block, error) {
	if vector := b.unsaved.vector(id); vector != nil {
		return vector, nil
	}
	return b.Blockstore.Get(ctx, id)
}

func (b withUnsaved) GetSize(ctx context.Context, id cid.Cid) (int, error) {
	if vector := b.unsaved.vector(id); vector != nil {
		return len(vector.RawData()), nil
	}
	return b.Blockstore.GetSize(ctx, id)
}

func (b withUnsaved) Has(ctx context.Context, id cid.Cid) (bool, error) {
	if b.unsaved.vector(id) != nil {
		return true, nil
	}
	return b.Blockstore.Has(ctx, id)
}
