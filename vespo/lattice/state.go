package lattice

import (
	"encoding/binary"
	"errors"

	"github.com/vespo-oracle/oracle/internal/arith/codec"
)

// A state names a polynomial, and how far its updates have got. Client, server and patch each start with one.
type state struct {
	id              [16]byte
	degree, updates uint32
}

func (s state) encode() []byte {
	data := append([]byte{codec.Version}, s.id[:]...)
	return binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint32(data, s.degree), s.updates)
}

func readState(r *codec.Reader) (s state) {
	copy(s.id[:], r.Bytes(len(s.id)))
	s.degree, s.updates = uint32(r.Uint(4)), uint32(r.Uint(4))
	if s.degree > MaxDegree || s.updates > MaxUpdates {
		r.Fail(errors.New("its degree, or its number of updates, is too high"))
	}
	return s
}

func (s state) next() state { return state{s.id, s.degree, s.updates + 1} }
