package storage

import (
	"context"
	"errors"
	"maps"
	"slices"
)

// Flush closes the current pack, so that later blocks lie apart from earlier
// ones, and waits until it is written. It commits nothing.
func (b *Batch) Flush(ctx context.Context) error {
	if err := b.rotate(ctx); err != nil {
		return err
	}
	return b.wait(ctx)
}

// rotate sends the filling stage on its way, and starts another.
func (b *Batch) rotate(ctx context.Context) error {
	if err := b.wait(ctx); err != nil || b.filling.isEmpty() {
		return err
	}
	s := b.table.store
	if b.staged == 0 {
		b.staged, b.held = slotSetID(s.newID()), slotSetID(s.newID())
		s.mu.Lock()
		s.staging[b.staged], s.staging[b.held] = true, true
		s.mu.Unlock()
	}
	st, left := b.filling, make(chan error, 1)
	b.leaving, b.left, b.filling, b.spare = st, left, newStage(b.spare), packer{}
	go func() {
		err := s.writePack(b.ctx, &st.packer, func(c *change, placeOf func(hashKey) place) error {
			return b.spill(c, st, placeOf)
		})
		s.unpin(st)
		left <- err
	}()
	return nil
}

// wait waits for the leaving stage, and returns the batch's error.
func (b *Batch) wait(ctx context.Context) error {
	if b.leaving == nil {
		return b.err
	}
	select {
	case b.err = <-b.left:
		b.spare, b.leaving = b.leaving.packer, nil
		return b.err
	case <-ctx.Done():
		return ctx.Err()
	}
}

// spill moves a stage into the batch's slot sets.
func (b *Batch) spill(c *change, st *stage, placeOf func(hashKey) place) error {
	staged, err := c.slotSet(b.staged)
	if err != nil {
		return err
	}
	unkept := map[hashKey]Entry{}
	for hash, known := range st.blocks {
		unkept[hash] = Entry{Block: known.cid}
	}
	if err := st.apply(staged, placeOf, func(entry []byte) error {
		e, err := decodeEntry(entry)
		if e.Block.Defined() {
			unkept[hashOf(e.Block)] = Entry{Block: e.Block}
		}
		return err
	}); err != nil {
		return err
	}
	held, err := c.slotSet(b.held)
	if err != nil {
		return err
	}
	for _, entry := range st.slots {
		e, _, err := optionalEntry(entry)
		if err == nil && e.Block.Defined() {
			delete(unkept, hashOf(e.Block))
			err = held.set(slotKey(hashOf(e.Block)), nil)
		}
		if err != nil {
			return err
		}
	}
	for _, hash := range slices.Sorted(maps.Keys(unkept)) {
		if err := held.set(slotKey(hash), unkept[hash].encode()); err != nil {
			return err
		}
	}
	return nil
}

// Commit makes the batch's changes atomically and durably, and frees the blocks
// that lose their last reference. If it fails, the batch is aborted.
func (b *Batch) Commit(ctx context.Context) error {
	defer b.Abort(ctx)
	if err := errors.Join(b.wait(ctx), ctx.Err()); err != nil {
		return err
	}
	return b.table.store.writePack(ctx, &b.filling.packer, func(c *change, placeOf func(hashKey) place) error {
		if err := b.logStaged(c); err != nil {
			return err
		}
		merged, err := b.merge(c)
		if err != nil {
			return err
		}
		if err := b.filling.apply(merged, placeOf, nil); err != nil {
			return err
		}
		c.logCuts(b.filling.cuts)
		for _, key := range slices.Sorted(maps.Keys(b.filling.slots)) {
			if err := c.logEntry([]byte(key), b.filling.slots[key]); err != nil {
				return err
			}
		}
		if b.held != 0 {
			held, err := c.slotSet(b.held)
			if err != nil {
				return err
			}
			if err := held.drain(tidyStep); err != nil {
				return err
			}
		}
		return c.name(b.table.key, merged.id)
	})
}

// logStaged logs what merge does to the table.
func (b *Batch) logStaged(c *change) error {
	c.log().add(op{code: opTable, key: []byte(b.table.key)})
	c.logCuts(b.cuts)
	for key := range b.deleted {
		c.log().add(op{code: opDelete, key: []byte(key)})
	}
	if staged := slotSetEntries(c.tx, b.staged); staged != nil {
		return staged.ForEach(c.logEntry)
	}
	return nil
}

// merge joins the table's slot set and the staged one. The smaller moves into the
// larger, so neither a huge first upload nor a small change to it costs much.
func (b *Batch) merge(c *change) (slotSet, error) {
	old, err := c.tableSlots(b.table.key)
	if err != nil {
		return old, err
	}
	gone := slices.Collect(maps.Keys(b.deleted))
	for kind, n := range b.cuts {
		gone = append(gone, old.keysFrom(Slot{kind, n})...)
	}
	for _, key := range gone {
		if err := old.set(key, nil); err != nil {
			return old, err
		}
	}
	if b.staged == 0 {
		return old, nil
	}
	staged, err := c.slotSet(b.staged)
	if err != nil {
		return old, err
	}
	if staged.len() > old.len() {
		return staged, staged.absorb(old, false)
	}
	return old, old.absorb(staged, true)
}

// Abort ends the batch and frees what it stored. After Commit it does nothing,
// so it can be deferred. What cannot be freed before ctx ends, or for any other
// reason, is freed in the background.
func (b *Batch) Abort(ctx context.Context) {
	if errors.Is(b.err, errBatchEnded) {
		return
	}
	s := b.table.store
	b.cancel()
	if b.leaving != nil {
		b.err = <-b.left
		b.spare = b.leaving.packer
	}
	s.unpin(b.filling)
	b.filling.release()
	b.spare.release()
	b.err, b.filling, b.leaving, b.scratch = errBatchEnded, newStage(packer{}), nil, nil
	s.mu.Lock()
	delete(s.staging, b.staged)
	delete(s.staging, b.held)
	s.mu.Unlock()
	if !s.readOnly && s.janitor.tidySlotSets(ctx, []slotSetID{b.staged, b.held}, false) != nil {
		s.janitor.call()
	}
}
