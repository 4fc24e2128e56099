package lattice

import (
	"context"
	"errors"
	"fmt"

	"github.com/tuneinsight/lattigo/v6/core/rlwe"
	"github.com/tuneinsight/lattigo/v6/ring"

	"github.com/vespo-oracle/oracle/internal/arith/codec"
)

// A Patch is the client's message in Setup and in an update, for [Server.Apply].
// It names the state that it leads to, so it cannot be applied twice.
type Patch []byte

// ErrPatch means that a patch is malformed, or is for another state.
var ErrPatch = errors.New("the patch cannot be applied")

var errNoServer = errors.New("the server has no polynomial yet; apply the patch from Setup")

// A Server keeps a [Client]'s polynomial in memory, without learning it. The zero value is ready
// for the patch from [Setup]. Any number of goroutines may evaluate while none applies a patch.
//
// With d the degree, its ciphertexts are of these messages:
//
//	W = Σ p_i·X^(d−i)    H̄ = Σ H̄_i·X^(d−i), for i ≥ 1    S = Σ s^j·X^(j+1), for j < d
type Server struct {
	state state
	w     *rlwe.Ciphertext // nil before the first patch
	h     [Repetitions][2]*rlwe.Ciphertext
	s     [Repetitions]*rlwe.Ciphertext
}

// changing returns the places of the ciphertexts that an update adds to, in the order of the encodings.
func (s *Server) changing() []**rlwe.Ciphertext {
	places := []**rlwe.Ciphertext{&s.w}
	for k := range s.h {
		places = append(places, &s.h[k][0], &s.h[k][1])
	}
	return places
}

// readServer reads a whole server, or from the patch of an update all but S.
func readServer(data []byte, isPatch bool) (*Server, error) {
	r := codec.Open(data)
	s := &Server{state: readState(r)}
	for _, place := range s.changing() {
		*place = readCiphertext(r, freshParts)
	}
	if !isPatch || s.state.updates == 0 {
		for k := range s.s {
			s.s[k] = readCiphertext(r, freshParts)
		}
	}
	return s, r.Close()
}

// Apply is the server's side of Setup and of an update. After an error the server is as it was.
func (s *Server) Apply(ctx context.Context, patch Patch) error {
	next, err := readServer(patch, true)
	switch {
	case err != nil:
		return fmt.Errorf("%w: %w", ErrPatch, err)
	case s.w == nil && next.state.updates != 0, s.w != nil && next.state != s.state.next():
		return fmt.Errorf("%w: it is for another state: it was applied already, or an earlier one was not", ErrPatch)
	case s.w != nil:
		next.s = s.s
		old := s.changing()
		for i, sum := range next.changing() {
			err = errors.Join(err, standard().evaluator.Add(*sum, *old[i], *sum))
		}
	}
	if err := errors.Join(err, ctx.Err()); err != nil {
		return err
	}
	*s = *next
	return nil
}

// Eval returns the certificate for P(r), on one core.
//
// With R = Σ r^k·X^k, the coefficient of X^d in W·R is P(r). In S·R, that of X^i is the paper's
// inner sum t_i = Σ s^(i−1−k)·r^k. So in (S·R)·H̄, that of X^d is ξ = Σ t_i·H̄_i.
func (s *Server) Eval(ctx context.Context, r Scalar) (Certificate, error) {
	switch {
	case s.w == nil:
		return nil, errNoServer
	case r >= Modulus:
		return nil, errScalar
	}
	powers, err := message(r.powers(s.state.degree + 1)).encode()
	if err != nil {
		return nil, err
	}
	multiply := func(x *rlwe.Ciphertext, y rlwe.ElementInterface[ring.Poly]) (product *rlwe.Ciphertext) {
		if err = errors.Join(err, ctx.Err()); err == nil {
			product, err = standard().evaluator.MulNew(x, y)
		}
		return product
	}
	a := answer{zeta: multiply(s.w, powers)}
	for k := range a.xi {
		sums := multiply(s.s[k], powers)
		a.xi[k] = [2]*rlwe.Ciphertext{multiply(sums, s.h[k][0]), multiply(sums, s.h[k][1])}
	}
	if err != nil {
		return nil, err
	}
	return a.encode(), nil
}

// MarshalBinary encodes the server, which holds nothing secret.
func (s *Server) MarshalBinary() ([]byte, error) {
	if s.w == nil {
		return nil, errNoServer
	}
	data := s.state.encode()
	for _, place := range s.changing() {
		data = appendCiphertexts(data, *place)
	}
	return appendCiphertexts(data, s.s[:]...), nil
}

// UnmarshalBinary decodes and validates a server. Damage that leaves the numbers reduced gives wrong certificates.
func (s *Server) UnmarshalBinary(data []byte) error {
	read, err := readServer(data, false)
	if err != nil {
		return fmt.Errorf("malformed server: %w", err)
	}
	*s = *read
	return nil
}
