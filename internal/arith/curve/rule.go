package curve

// field is the arithmetic of coordinates, one at a time or in batches.
type field[E any] interface {
	*E
	Sub(a, b *E) *E
	Mul(a, b *E) *E
	Square(a *E) *E
	Neg(a *E) *E
	Inverse(a *E) *E
}

// point has the layout of gnark-crypto's affine points. (0, 0) is the identity.
type point[E any] struct{ X, Y E }

// A summer makes from 1 to batchSize sums of finite points. For chords the two
// points must differ in x, and for tangents they must be equal.
type summer[E any] interface {
	apply(points []point[E], sums []sum, tangent bool)
}

// A rule is the chord and tangent rule, with Montgomery's simultaneous inversion.
// Its fields are scratch space, in slices so that batches align with cache lines.
type rule[E any, F field[E]] struct{ runs, inverses, spare []E }

func newRule[E any, F field[E]]() summer[E] { return new(rule[E, F]) }

func (r *rule[E, F]) apply(points []point[E], sums []sum, tangent bool) {
	r.runs, r.inverses, r.spare = resize(r.runs, len(sums)), resize(r.inverses, len(sums)), resize(r.spare, 4)
	inverse, slope, x, y := &r.spare[0], &r.spare[1], &r.spare[2], &r.spare[3]
	for i, s := range sums {
		p := &points[s.x]
		if tangent {
			F(&r.runs[i]).Sub(&p.Y, F(y).Neg(&p.Y))
		} else {
			F(&r.runs[i]).Sub(&points[s.y].X, &p.X)
		}
		if i == 0 {
			r.inverses[0] = r.runs[0]
		} else {
			F(&r.inverses[i]).Mul(&r.inverses[i-1], &r.runs[i])
		}
	}
	F(inverse).Inverse(&r.inverses[len(sums)-1])
	for i := len(sums) - 1; i > 0; i-- {
		F(&r.inverses[i]).Mul(inverse, &r.inverses[i-1])
		F(inverse).Mul(inverse, &r.runs[i])
	}
	r.inverses[0] = *inverse

	for i, s := range sums {
		p, q, z := &points[s.x], &points[s.y], &points[s.z]
		if tangent {
			F(x).Neg(F(y).Square(&p.X))
			F(y).Sub(F(y).Sub(y, x), x) // 3x²
		} else {
			F(y).Sub(&q.Y, &p.Y)
		}
		F(slope).Mul(y, &r.inverses[i])
		F(x).Sub(F(x).Square(slope), &q.X)
		F(y).Sub(&p.X, F(x).Sub(x, &p.X))
		F(&z.Y).Sub(F(y).Mul(y, slope), &p.Y)
		z.X = *x
	}
}
