package storage

// A lender is a reader that can show its next bytes where they lie, which saves their copy.
type lender interface {
	// lend calls use with a multiple of unit bytes, no more than most, and counts them as read. The bytes are
	// good only until use returns, and on its goroutine. If it lends none, Read must go on, and will find any fault.
	lend(unit, most int, use func([]byte)) (int, error)
}

// Lend lends whole slots to the pass of an audit or a proof, if they lie in a row on a disk.
// An error may have cut use short.
func (r *extentReader) Lend(unit int, use func([]byte)) (n int, err error) {
	if _, onDisk := r.bucket.(diskBucket); !onDisk || r.err != nil || r.ctx.Err() != nil || len(r.extents) == 0 || r.done > 0 {
		return 0, nil
	}
	e := r.extents[0]
	offset, left := e.offsetOf(r.slot), int(e.Count-r.slot)*r.stride
	if int(e.Step) != r.stride || e.Step != e.Length || left < unit || r.seek(offset, offset+int64(left)) != nil {
		return 0, nil
	}
	if from, ok := r.span.ReadCloser.(lender); ok {
		n, r.err = from.lend(unit, left, use)
		r.span.at += int64(n)
		r.advance(n)
	}
	return n, r.err
}
