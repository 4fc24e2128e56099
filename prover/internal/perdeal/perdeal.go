// Package perdeal is the memory that a part of the daemon has of each deal.
package perdeal

import (
	"sync"

	"github.com/ethereum/go-ethereum/common"
)

// Map has a value for each deal, which starts as zero. The zero Map is ready, and
// is safe for concurrent use.
type Map[T any] struct {
	mu     sync.Mutex
	values map[common.Hash]T
}

// Get returns a copy of a deal's value.
func (m *Map[T]) Get(deal common.Hash) T {
	m.mu.Lock()
	defer m.mu.Unlock()
	return m.values[deal]
}

// Update changes a deal's value, under the lock.
func (m *Map[T]) Update(deal common.Hash, change func(*T)) {
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.values == nil {
		m.values = map[common.Hash]T{}
	}
	value := m.values[deal]
	change(&value)
	m.values[deal] = value
}

// Delete forgets a deal.
func (m *Map[T]) Delete(deal common.Hash) {
	m.mu.Lock()
	defer m.mu.Unlock()
	delete(m.values, deal)
}
