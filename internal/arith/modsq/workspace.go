package modsq

// A workspace is the memory of a [unit], whose registers have the type V.
type workspace[V quad | vector] struct {
	size int

	n, inverse    []V
	left, right   []V // a, then b
	first, second []V // the sums that reduce to a and to b
	discarded     []V
}

func newWorkspace[V quad | vector](size int) workspace[V] {
	memory := make([]V, 11*size)
	take := func(count int) (part []V) {
		part, memory = memory[:count], memory[count:]
		return part
	}
	return workspace[V]{
		size: size, n: take(size), inverse: take(1), left: take(2 * size), right: take(2 * size),
		first: take(2 * size), second: take(2 * size), discarded: take(size),
	}
}

func (w *workspace[V]) lanes() int { return len(w.inverse[0]) }

func (w *workspace[V]) use(lane int, m *Modulus) {
	w.inverse[0][lane] = m.inverse
	for i, limb := range m.limbs {
		w.n[i][lane] = limb
	}
}
