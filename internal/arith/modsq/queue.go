package modsq

import "slices"

// A unit makes a product in each of its lanes at once.
type unit interface {
	lanes() int
	// use puts a modulus in a lane.
	use(lane int, m *Modulus)
	// multiply sets z to x·y in each lane. Squares says that x and y are the same in all.
	multiply(z, x, y *numbers, squares bool)
}

// numbers has the first limb of a residue for each lane.
type numbers = [lanes]*uint64

// A queue collects products until it has one for each lane of its unit.
type queue struct {
	unit           unit
	width, waiting int
	moduli         [lanes]*Modulus
	z, x, y        numbers
	discarded      residue // takes the products of idle lanes
}

func newQueue(u unit, size int) *queue {
	return &queue{unit: u, width: u.lanes(), discarded: make(residue, 2*size)}
}

// push queues z = x·y, after making the waiting products if it depends on them.
func (q *queue) push(m *Modulus, z, x, y residue) {
	last := len(q.discarded) - 1
	_, _, _ = z[last], x[last], y[last] // the kernels check no bounds
	if pending := q.z[:q.waiting]; slices.Contains(pending, &x[0]) || slices.Contains(pending, &y[0]) {
		q.flush()
	}
	lane := q.waiting
	if q.moduli[lane] != m {
		q.moduli[lane] = m
		q.unit.use(lane, m)
	}
	q.z[lane], q.x[lane], q.y[lane] = &z[0], &x[0], &y[0]
	if q.waiting++; q.waiting == q.width {
		q.flush()
	}
}

func (q *queue) flush() {
	if q.waiting == 0 {
		return
	}
	for lane := q.waiting; lane < q.width; lane++ {
		q.z[lane], q.x[lane], q.y[lane] = &q.discarded[0], q.x[0], q.y[0]
	}
	q.waiting = 0
	q.unit.multiply(&q.z, &q.x, &q.y, q.x == q.y)
}
