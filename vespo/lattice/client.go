package lattice

import (
	"context"
	"crypto/rand"
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
	"sync"

	"github.com/vespo-oracle/oracle/internal/arith/codec"
)

// Errors of a [Client].
var (
	// ErrMalformedCertificate means that a certificate is not made of ciphertexts. No secret was used to find that out.
	ErrMalformedCertificate = errors.New("malformed certificate")
	// ErrCertificate means that a certificate failed the check. The key is now
	// retired: store that before the server can learn of the rejection.
	ErrCertificate = errors.New("the certificate is wrong")
	// ErrRetired means that the client has rejected a certificate.
	ErrRetired = errors.New("the key is retired, since it rejected a certificate; set the polynomial up anew")
	// ErrExhausted means that the polynomial has had [MaxUpdates]. It can still be evaluated.
	ErrExhausted = errors.New("a further update could add too much noise; set the polynomial up anew")

	errNoClient = errors.New("the client is empty; get one from Setup or UnmarshalBinary")
)

// A Client owns a polynomial that a [Server] keeps. It comes from [Setup] or [Client.UnmarshalBinary],
// has a constant size, prints nothing secret, and is safe for concurrent use.
type Client struct {
	mu      sync.Mutex
	state   state
	retired bool
	hidden  func() *private // which no reflection can look into
}

type private struct {
	seed seed
	*secrets
	atS [Repetitions]pair // K̄, as the values P̄(s)
}

// Setup returns the client of the polynomial with the given coefficients, constant
// term first, and the patch that sets up a new [Server].
func Setup(ctx context.Context, coefficients []Scalar) (*Client, Patch, error) {
	if len(coefficients) == 0 || len(coefficients) > MaxDegree+1 {
		return nil, nil, fmt.Errorf("a polynomial has from 1 to %d coefficients, not %d", MaxDegree+1, len(coefficients))
	}
	if slices.Max(coefficients) >= Modulus {
		return nil, nil, errScalar
	}
	p, degree := new(private), uint32(len(coefficients)-1)
	c := &Client{state: state{degree: degree}, hidden: func() *private { return p }}
	_, _ = rand.Read(p.seed[:]) // it never fails
	_, _ = rand.Read(c.state.id[:])
	p.secrets = p.seed.expand()

	patch, err := c.change(ctx, c.state, coefficients, true)
	for _, check := range p.checks {
		if err == nil {
			patch, err = check.appendEncrypted(patch, append(message{0}, check.s.powers(degree)...)) // S
		}
	}
	if err != nil {
		return nil, nil, err
	}
	return c, patch, nil
}

// change adds a polynomial to the client's, and returns what the server must add to W and H̄ to reach a state.
// After an error the client is as it was.
func (c *Client) change(ctx context.Context, to state, deltas []Scalar, masked bool) (Patch, error) {
	p, w := c.hidden(), make(message, to.degree+1)
	for i, delta := range deltas {
		w[int(to.degree)-i] = delta
	}
	patch, err := p.coefficients.appendEncrypted(to.encode(), w)
	atS := p.atS
	for k, check := range p.checks {
		if err := errors.Join(err, ctx.Err()); err != nil {
			return nil, err
		}
		// H̄_i = p_i·α + Φ^i·β
		h, power, mask := [2]message{make(message, len(w)), make(message, len(w))}, Scalar(1), pair{}
		if masked {
			mask = check.beta
		}
		for i, delta := range deltas {
			term := check.alpha.times(delta).plus(mask)
			if i > 0 {
				h[0][int(to.degree)-i], h[1][int(to.degree)-i] = term[0], term[1]
			}
			atS[k], power, mask = atS[k].plus(term.times(power)), power.times(check.s), check.phi.apply(mask)
		}
		patch, err = check.appendEncrypted(patch, h[:]...)
	}
	if err != nil {
		return nil, err
	}
	c.state, p.atS = to, atS
	return patch, nil
}

// usable needs c.mu.
func (c *Client) usable() error {
	switch {
	case c.hidden == nil:
		return errNoClient
	case c.retired:
		return ErrRetired
	}
	return nil
}

// Len returns the number of coefficients.
func (c *Client) Len() uint64 {
	c.mu.Lock()
	defer c.mu.Unlock()
	return uint64(c.state.degree) + 1
}

// Retired reports whether the client has rejected a certificate.
func (c *Client) Retired() bool {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.retired
}

// DeltaUpdate adds delta to coefficient i. The patch does not show which that is. The client moves to the
// new state at once, so keep the patch until the server has applied it. After an error the client is as it was.
func (c *Client) DeltaUpdate(ctx context.Context, i uint64, delta Scalar) (Patch, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	switch err := c.usable(); {
	case err != nil:
		return nil, err
	case i > uint64(c.state.degree):
		return nil, fmt.Errorf("there is no coefficient %d among %d", i, c.state.degree+1)
	case delta >= Modulus:
		return nil, errScalar
	case c.state.updates == MaxUpdates:
		return nil, ErrExhausted
	}
	return c.change(ctx, c.state.next(), append(make([]Scalar, i), delta), false)
}

// Challenge draws a random point. Any other serves as well.
func Challenge() Scalar {
	for {
		var word [wordSize]byte
		_, _ = rand.Read(word[:]) // it never fails
		if r := Scalar(binary.BigEndian.Uint64(word[:]) >> 4); r < Modulus {
			return r
		}
	}
}

// Verify returns P(r) if the certificate from [Server.Eval] proves it. [ErrCertificate] retires the key, and no other error does.
func (c *Client) Verify(r Scalar, certificate Certificate) (Scalar, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if err := c.usable(); err != nil {
		return 0, err
	}
	if r >= Modulus {
		return 0, errScalar
	}
	a, err := certificate.decode()
	if err != nil {
		return 0, err
	}
	p, degree := c.hidden(), c.state.degree
	z, err := p.coefficients.open(a.zeta, degree)
	// ξ·(s − r) + z·α + c = P̄(s). Every check is made, so that the time taken does not tell which failed.
	var got [Repetitions]pair
	for k, check := range p.checks {
		var xi pair
		for j := range xi {
			var failure error
			xi[j], failure = check.open(a.xi[k][j], degree)
			err = errors.Join(err, failure)
		}
		got[k] = xi.times(check.s.minus(r)).plus(check.alpha.times(z)).plus(check.masks(r, degree))
	}
	if err != nil || got != p.atS {
		c.retired = true
		return 0, ErrCertificate
	}
	return z, nil
}

// MarshalBinary encodes the client, secrets included, and whether it is retired.
func (c *Client) MarshalBinary() ([]byte, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.hidden == nil {
		return nil, errNoClient
	}
	p := c.hidden()
	data := append(c.state.encode(), p.seed[:]...)
	for _, value := range p.atS {
		data = binary.BigEndian.AppendUint64(binary.BigEndian.AppendUint64(data, uint64(value[0])), uint64(value[1]))
	}
	if c.retired {
		return append(data, 1), nil
	}
	return append(data, 0), nil
}

// UnmarshalBinary decodes and validates a client.
func (c *Client) UnmarshalBinary(data []byte) error {
	r, p := codec.Open(data), new(private)
	state := readState(r)
	copy(p.seed[:], r.Bytes(len(p.seed)))
	for k := range p.atS {
		p.atS[k] = pair{Scalar(r.Uint(wordSize)), Scalar(r.Uint(wordSize))}
		if slices.Max(p.atS[k][:]) >= Modulus {
			r.Fail(errScalar)
		}
	}
	retired := r.Byte()
	if retired > 1 {
		r.Fail(errors.New("it is neither retired nor in use"))
	}
	if err := r.Close(); err != nil {
		return fmt.Errorf("malformed client: %w", err)
	}
	p.secrets = p.seed.expand()
	c.mu.Lock()
	defer c.mu.Unlock()
	c.state, c.retired, c.hidden = state, retired == 1, func() *private { return p }
	return nil
}
