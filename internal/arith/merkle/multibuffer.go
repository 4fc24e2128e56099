package merkle

import (
	"crypto/sha256"
	"encoding/binary"
)

// A MultiBuffer holds several messages so that their plain SHA-256 digests, those of
// their CIDs, can be taken side by side. That is about twice as fast as in turn.
type MultiBuffer struct {
	size     int
	memory   []byte
	messages [][]byte
}

// skew keeps the lanes from all falling into the same set of the cache.
const skew = 4 * sha256.BlockSize

// NewMultiBuffer returns a buffer for messages of up to size bytes, a multiple of 64: as
// many as are hashed at once, or most if that is fewer.
func NewMultiBuffer(size int, most uint64) *MultiBuffer {
	count := int(min(most, lanes))
	return &MultiBuffer{size: size, memory: make([]byte, count*(size+skew)), messages: make([][]byte, 0, count)}
}

// Full reports whether there is no room for another message.
func (m *MultiBuffer) Full() bool { return len(m.messages) == cap(m.messages) }

// Add returns the place for the next message, for the caller to fill.
func (m *MultiBuffer) Add(length int) []byte {
	message := m.memory[len(m.messages)*(m.size+skew):][:length:m.size]
	m.messages = append(m.messages, message)
	return message
}

// Messages returns what has been added.
func (m *MultiBuffer) Messages() [][]byte { return m.messages }

// Reset empties the buffer.
func (m *MultiBuffer) Reset() { m.messages = m.messages[:0] }

// Digests returns the SHA-256 of each message.
func (m *MultiBuffer) Digests() []Hash {
	digests := make([]Hash, len(m.messages))
	together := hasKernel && len(m.messages) == lanes
	if together {
		padding := [sha256.BlockSize]byte{0x80}
		binary.BigEndian.PutUint64(padding[sha256.BlockSize-8:], 8*uint64(m.size))
		state := initialState
		state.absorb(&m.memory[0], m.size+skew, m.size/sha256.BlockSize)
		state.absorb(&padding[0], 0, 1)
		state.store(digests)
	}
	for i, message := range m.messages {
		if !together || len(message) != m.size {
			digests[i] = sha256.Sum256(message)
		}
	}
	return digests
}
