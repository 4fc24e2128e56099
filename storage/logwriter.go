package storage

import (
	"context"
	"errors"

	bolt "go.etcd.io/bbolt"
)

// objectCost is the least space that an object takes.
const objectCost = 4096

// A logWriter puts a record or a base in the bucket. After an error it does nothing.
type logWriter struct {
	ctx    context.Context
	bucket ownBucket
	name   logName
	object logObject
	coder  opCoder
	table  []byte // the subject, which each part names again
	sizes  map[logName]uint64
	err    error
}

func (w *logWriter) add(o op) {
	if len(w.object.ops) >= logPartSize {
		w.object.parts++
		w.put(w.object.parts)
		if w.table != nil {
			w.add(op{code: opTable, key: w.table})
		}
	}
	if o.code == opTable {
		w.table = o.key
	}
	w.object.ops = w.coder.append(w.object.ops, o)
}

// addEntry logs a slot's encoded entry, and the place of its block.
func (w *logWriter) addEntry(key, entry []byte, locate func(hashKey) (blockRecord, error)) error {
	e, err := decodeEntry(entry)
	if err != nil {
		return err
	}
	o := op{code: opPut, key: key, entry: entry}
	if e.Block.Defined() {
		r, err := locate(hashOf(e.Block))
		if err != nil {
			return badIndex("the block of a slot is %v", err)
		}
		o.code, o.at = opPlace, r.place
	}
	w.add(o)
	return w.err
}

func (w *logWriter) put(part uint64) {
	if w.err == nil {
		name := logName{w.name.id, w.name.base, part}
		data := w.object.encode(name)
		w.sizes[name] = uint64(len(data)) // even a write that fails may arrive
		w.err = w.bucket.put(w.ctx, name.String(), data)
	}
	w.object.ops, w.coder = w.object.ops[:0], opCoder{}
}

func (w *logWriter) finish() error {
	w.put(0)
	return w.err
}

// register lists objects of the log in the index, and returns the space that they take.
func register(tx *bolt.Tx, sizes map[logName]uint64) (cost uint64, err error) {
	for name, size := range sizes {
		cost += max(size, objectCost)
		err = errors.Join(err, tx.Bucket(logBucket).Put([]byte(name.String()), number(size)))
	}
	return cost, err
}

// advance makes a record the newest that the index has.
func advance(tx *bolt.Tx, id logID, sizes map[logName]uint64) error {
	cost, err := register(tx, sizes)
	dropped := tx.Bucket(droppedBucket)
	for k, _ := dropped.Cursor().First(); k != nil && err == nil; k, _ = dropped.Cursor().First() {
		err = dropped.Delete(k)
	}
	return errors.Join(err, setFact(tx, headKey, id), setFact(tx, tailKey, fact(tx, tailKey)+cost))
}

// log returns the change's record, which is in the bucket before the change is in the index.
func (c *change) log() *logWriter {
	if c.record == nil {
		c.record = c.store.log.newWriter(c.store.life, logName{id: logID(c.store.newID())}, logID(fact(c.tx, headKey)))
		dropped := c.tx.Bucket(droppedBucket).Cursor()
		for k, _ := dropped.First(); k != nil; k, _ = dropped.Next() {
			c.record.add(op{code: opDrop, key: k})
		}
	}
	return c.record
}

// logEntry logs a slot's encoded entry, which is nil if the slot is emptied.
func (c *change) logEntry(key, entry []byte) error {
	if entry == nil {
		c.log().add(op{code: opDelete, key: key})
		return nil
	}
	return c.log().addEntry(key, entry, func(hash hashKey) (blockRecord, error) {
		if r := c.blocks[hash]; r != nil {
			return *r, nil
		}
		return lookUp(c.tx.Bucket(blocksBucket).Cursor(), hash)
	})
}

func (c *change) logCuts(cuts map[Kind]uint64) {
	for kind, n := range cuts {
		c.log().add(op{code: opCut, key: []byte(Slot{kind, n}.key())})
	}
}

func (c *change) finishLog() error {
	if c.record == nil {
		return nil
	}
	if err := c.record.finish(); err != nil {
		return err
	}
	return advance(c.tx, c.record.name.id, c.record.sizes)
}
