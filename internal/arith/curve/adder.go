package curve

import "unsafe"

// batchSize is the number of additions that share an inversion.
const batchSize = 512

// A handle is a point's place in an adder. The zero handle is the identity.
type handle uint32

// A sum asks for points[z] = points[x] + points[y].
type sum struct{ z, x, y handle }

// An adder holds points and adds them in batches, for one goroutine. A sum must
// not be used, or added to, before the next flush.
type adder[E comparable, F field[E], A ~struct{ X, Y E }] struct {
	group             *Group[E, F, A]
	points            []point[E]
	waiting, tangents []sum
	rule              summer[E]
	sorter
}

// adder returns an adder that holds only the identity.
func (g *Group[E, F, A]) adder() *adder[E, F, A] {
	a, ok := g.adders.Get().(*adder[E, F, A])
	if !ok {
		a = &adder[E, F, A]{group: g, rule: g.rules[g.kernel]()}
	}
	a.points = append(a.points[:0], point[E]{})
	return a
}

func (a *adder[E, F, A]) release() { a.group.adders.Put(a) }

// put adds a point to those that a holds.
func (a *adder[E, F, A]) put(p point[E]) handle {
	a.points = append(a.points, p)
	return handle(len(a.points) - 1)
}

// add returns the handle of x + y, and changes neither.
func (a *adder[E, F, A]) add(x, y handle) handle {
	if x == 0 || y == 0 {
		return x | y
	}
	z := len(a.points)
	if z < cap(a.points) {
		a.points = a.points[:z+1]
	} else {
		a.put(point[E]{})
	}
	a.addInto(handle(z), x, y)
	return handle(z)
}

// addInto sets z, which may be x, to x + y.
func (a *adder[E, F, A]) addInto(z, x, y handle) {
	if a.waiting = append(a.waiting, sum{z, x, y}); len(a.waiting) == batchSize {
		a.flush()
	}
}

// flush sorts the waiting sums by the rule that they need, and makes them. No
// kind is much slower than another, since keys may come from an adversary.
func (a *adder[E, F, A]) flush() {
	var zero E // neither curve has a point with x = 0
	chords, tangents := a.waiting[:0], a.tangents[:0]
	for _, s := range a.waiting {
		p, q := &a.points[s.x], &a.points[s.y]
		u, v := firstWord(p), firstWord(q)
		switch {
		case u != v && u != 0 && v != 0: // nearly always
			chords = append(chords, s)
		case p.X == zero:
			a.points[s.z] = *q
		case q.X == zero:
			a.points[s.z] = *p
		case p.X != q.X:
			chords = append(chords, s)
		case p.Y == q.Y:
			tangents = append(tangents, s)
		default:
			a.points[s.z] = point[E]{}
		}
	}
	if len(chords) > 0 {
		a.rule.apply(a.points, chords, false)
	}
	if len(tangents) > 0 {
		a.rule.apply(a.points, tangents, true)
	}
	a.waiting, a.tangents = chords[:0], tangents
}

// firstWord returns 64 bits of a point's x.
func firstWord[E any](p *point[E]) uint64 { return *(*uint64)(unsafe.Pointer(p)) }
