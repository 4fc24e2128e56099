package merkle

import (
	"crypto/sha256"
	"encoding/binary"

	"github.com/vespo-oracle/oracle/internal/simd"
)

// A Slab holds several messages so that their plain SHA-256 digests, those of
// their CIDs, can be taken side by side. That is over twice as fast as in turn.
type Slab struct {
	size     int
	room     []byte
	messages [][]byte
}

// skew keeps the lanes from all falling into the same set of the cache.
const skew = 4 * sha256.BlockSize

// NewSlab returns room for messages of up to size bytes, a multiple of 64: as
// many as are hashed at once, or most if that is fewer.
func NewSlab(size int, most uint64) *Slab {
	count := int(min(most, lanes))
	return &Slab{size: size, room: make([]byte, count*(size+skew)), messages: make([][]byte, 0, count)}
}

// Full reports whether there is no room for another message.
func (s *Slab) Full() bool { return len(s.messages) == cap(s.messages) }

// Add returns the place for the next message, for the caller to fill.
func (s *Slab) Add(length int) []byte {
	message := s.room[len(s.messages)*(s.size+skew):][:length:s.size]
	s.messages = append(s.messages, message)
	return message
}

// Messages returns what has been added.
func (s *Slab) Messages() [][]byte { return s.messages }

// Reset empties the slab.
func (s *Slab) Reset() { s.messages = s.messages[:0] }

// Digests returns the SHA-256 of each message.
func (s *Slab) Digests() []Hash {
	digests := make([]Hash, len(s.messages))
	together := simd.AVX512 && len(s.messages) == lanes
	if together {
		padding := [sha256.BlockSize]byte{0x80}
		binary.BigEndian.PutUint64(padding[sha256.BlockSize-8:], 8*uint64(s.size))
		state := initialState
		compress(&state, &s.room[0], s.size+skew, s.size/sha256.BlockSize)
		compress(&state, &padding[0], 0, 1)
		state.store(digests)
	}
	for i, message := range s.messages {
		if !together || len(message) != s.size {
			digests[i] = sha256.Sum256(message)
		}
	}
	return digests
}
