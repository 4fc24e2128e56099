package dealstore

import (
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/vespo-oracle/oracle/dpor/public"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/storage"
)

// powersTable starts the name of each table that holds powers.
const powersTable = "powers/"

// powersSlot holds the powers, and then their SHA-256.
var powersSlot = storage.Slot{Kind: 1}

// powersShelf keeps powers in the index, once for all the deals that have the same
// key and block size. Only powers that have passed their check are put on it.
type powersShelf struct {
	blocks *storage.Store

	mu sync.RWMutex // a sweep waits for the deals whose powers are stored, and which are not yet
}

func powersName(r Record) storage.TableName {
	return storage.TableName(fmt.Sprintf("%s%s/%d", powersTable, deal.KeyHash(*r.ProofKey), r.BlockSize))
}

// get returns [ErrKeysDamaged] if a proven deal's powers are missing or have changed.
func (s *powersShelf) get(r Record) (public.Powers, error) {
	entry, _, err := s.blocks.Table(powersName(r)).Get(powersSlot)
	if err != nil {
		return nil, err
	}
	size := public.PowersSize(r.BlockSize)
	if len(entry.Value) != size+sha256.Size || sha256.Sum256(entry.Value[:size]) != [sha256.Size]byte(entry.Value[size:]) {
		return nil, ErrKeysDamaged
	}
	return entry.Value[:size], nil
}

// has reports whether these very powers are on the shelf.
func (s *powersShelf) has(r Record, powers public.Powers) bool {
	stored, err := s.get(r)
	return err == nil && bytes.Equal(stored, powers)
}

// keep stores powers, unless they are nil, and then runs commit, which stores their deal.
func (s *powersShelf) keep(ctx context.Context, r Record, powers public.Powers, commit func() error) error {
	s.mu.RLock()
	defer s.mu.RUnlock()
	if powers == nil || s.has(r, powers) {
		return commit()
	}
	batch, sum := s.blocks.Begin(powersName(r)), sha256.Sum256(powers)
	defer batch.Abort(ctx)
	if err := batch.Put(powersSlot, storage.Entry{Value: slices.Concat(powers, sum[:])}); err != nil {
		return err
	}
	if err := batch.Commit(ctx); err != nil {
		return err
	}
	return commit()
}

// sweep drops the powers that no deal needs.
func (s *powersShelf) sweep(ctx context.Context, deals func() []*Deal) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	needed := map[storage.TableName]bool{}
	for _, d := range deals() {
		if record := d.Record(); record.Proven() {
			needed[powersName(record)] = true
		}
	}
	names, err := s.blocks.Tables()
	for _, name := range names {
		if strings.HasPrefix(string(name), powersTable) && !needed[name] {
			err = errors.Join(err, s.blocks.Drop(ctx, name))
		}
	}
	return err
}
