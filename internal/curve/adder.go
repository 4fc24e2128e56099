package curve

// batchSize is the number of additions that share an inversion.
const batchSize = 512

// A handle is a point's place in an adder. The zero handle is the identity.
type handle uint32

// A sum asks for points[z] = points[x] + points[y].
type sum struct{ z, x, y handle }

// An adder holds points and adds them in batches, for one goroutine. A sum must
// not be used, or added to, before the next flush.
type adder[E any, F coordinate[E], A ~struct{ X, Y E }] struct {
	group   *Group[E, F, A]
	points  []point[E]
	waiting []sum

	vector         *vectorUnit
	runs, products [batchSize]E
	inverse, slope E
	x, y           E

	sorter
}

// adder returns an adder that holds only the identity.
func (g *Group[E, F, A]) adder() *adder[E, F, A] {
	a, ok := g.adders.Get().(*adder[E, F, A])
	if !ok {
		a = &adder[E, F, A]{group: g}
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

func (a *adder[E, F, A]) flush() {
	// The chord rule needs two finite points with different abscissas. Neither
	// curve has a point with x = 0. Other pairs are rare, and go one by one.
	chords := a.waiting[:0]
	for _, s := range a.waiting {
		p, q := &a.points[s.x], &a.points[s.y]
		if !F(&p.X).IsZero() && !F(&q.X).IsZero() && !F(&p.X).Equal(&q.X) {
			chords = append(chords, s)
			continue
		}
		x, y := A(*p), A(*q)
		a.points[s.z] = point[E](*a.group.add(new(A), &x, &y))
	}
	a.waiting = a.waiting[:0]
	switch {
	case len(chords) == 0:
	case a.group.addVector != nil:
		if a.vector == nil {
			a.vector = new(vectorUnit)
		}
		a.group.addVector(a.vector, a.points, chords)
	default:
		a.addPortable(chords)
	}
}

// addPortable applies the chord rule, with Montgomery's simultaneous inversion.
func (a *adder[E, F, A]) addPortable(sums []sum) {
	for i, s := range sums {
		F(&a.runs[i]).Sub(&a.points[s.y].X, &a.points[s.x].X)
		if i == 0 {
			a.products[0] = a.runs[0]
		} else {
			F(&a.products[i]).Mul(&a.products[i-1], &a.runs[i])
		}
	}
	inverse, slope, x, y := &a.inverse, &a.slope, &a.x, &a.y
	F(inverse).Inverse(&a.products[len(sums)-1])
	for i := len(sums) - 1; i > 0; i-- {
		F(&a.products[i]).Mul(inverse, &a.products[i-1])
		F(inverse).Mul(inverse, &a.runs[i])
	}
	a.products[0] = *inverse
	for i, s := range sums {
		p, q := &a.points[s.x], &a.points[s.y]
		F(slope).Mul(F(y).Sub(&q.Y, &p.Y), &a.products[i])
		F(x).Sub(F(x).Sub(F(x).Square(slope), &p.X), &q.X)
		F(y).Sub(F(y).Mul(F(y).Sub(&p.X, x), slope), &p.Y)
		a.points[s.z] = point[E]{*x, *y}
	}
}
