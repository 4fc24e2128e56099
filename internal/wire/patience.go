package wire

import "time"

// leastRate is the slowest transfer, in bytes a second, that a party waits for.
const leastRate = 4 << 10

// Patience is how long one party will still wait for the other. Waiting uses it
// up and bytes earn it back, so neither silence nor a trickle lasts for ever,
// while a transfer of any length does.
type Patience struct{ most, left time.Duration }

// NewPatience returns a Patience that allows a silence of most.
func NewPatience(most time.Duration) Patience { return Patience{most, most} }

// Left returns how long the next wait may take.
func (p *Patience) Left() time.Duration { return p.left }

// Spend records a wait that moved so many bytes.
func (p *Patience) Spend(waited time.Duration, bytes int) {
	p.left = min(p.most, p.left-waited+time.Duration(bytes)*time.Second/leastRate)
}
