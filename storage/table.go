package storage

import (
	"context"
	"errors"
	"strings"

	"github.com/ipfs/go-cid"
	bolt "go.etcd.io/bbolt"
)

// A TableName names a table. It may hold any bytes.
type TableName string

// namedTable keeps the callers' tables apart from the store's own.
const namedTable = "t"

func (name TableName) key() tableKey { return tableKey(namedTable + name) }

// A Kind is one of a table's arrays. What it means is up to the caller.
type Kind uint8

// A Slot is a position in a table.
type Slot struct {
	Kind  Kind
	Index uint64
}

// An Entry is the content of a slot: a block, a small value, or both.
type Entry struct {
	// Block, unless it is cid.Undef, stays stored as long as the entry does.
	Block cid.Cid
	// Offset and Length are the part of Block that is meant: all of it, if both are zero.
	Offset, Length uint32
	// Value is kept in the index itself.
	Value []byte
}

// A Table is a view of the committed slots under one name. One that was never
// committed is empty.
type Table struct {
	store *Store
	key   tableKey
}

// Table returns the table of that name.
func (s *Store) Table(name TableName) Table { return Table{s, name.key()} }

// Tables lists the tables that were committed and not dropped, in order.
func (s *Store) Tables() (names []TableName, err error) {
	err = s.db.View(func(tx *bolt.Tx) error {
		return tx.Bucket(tablesBucket).ForEach(func(k, _ []byte) error {
			if name, ok := strings.CutPrefix(string(k), namedTable); ok {
				names = append(names, TableName(name))
			}
			return nil
		})
	})
	return names, err
}

// Drop removes a table at once, and then frees its blocks in steps. If that is
// interrupted, the store finishes it later. A missing table is no error. A batch
// that commits afterwards starts the table anew.
func (s *Store) Drop(ctx context.Context, name TableName) error {
	err := s.janitor.updateToFree(func(c *change, _ int) error {
		id := s.Table(name).slotSet(c.tx)
		if id == 0 {
			return nil
		}
		saving := entryCost * slotSetEntries(c.tx, id).Sequence()
		return errors.Join(c.name(name.key(), 0), c.tx.Bucket(looseBucket).Put(number(id), nil),
			c.tx.Bucket(droppedBucket).Put([]byte(name.key()), nil), setFact(c.tx, tailKey, fact(c.tx, tailKey)+saving))
	})
	if err != nil {
		return err
	}
	if err = s.janitor.tidy(ctx); err != nil {
		s.janitor.call()
	}
	return err
}

// slot set returns 0 for a table that does not exist.
func (t Table) slotSet(tx *bolt.Tx) slotSetID {
	return slotSetID(parseNumber(tx.Bucket(tablesBucket).Get([]byte(t.key))))
}

// Get returns a slot's entry, and whether it has one.
func (t Table) Get(slot Slot) (e Entry, ok bool, err error) {
	err = t.store.db.View(func(tx *bolt.Tx) error {
		e, ok, err = getEntry(tx, t.slotSet(tx), slot.key())
		return err
	})
	return e, ok, err
}

func getEntry(tx *bolt.Tx, id slotSetID, key slotKey) (Entry, bool, error) {
	entries := slotSetEntries(tx, id)
	if entries == nil {
		return Entry{}, false, nil
	}
	return optionalEntry(entries.Get([]byte(key)))
}

func optionalEntry(encoded []byte) (Entry, bool, error) {
	if encoded == nil {
		return Entry{}, false, nil
	}
	e, err := decodeEntry(encoded)
	return e, err == nil, err
}

// errEnough stops a scan early.
var errEnough = errors.New("enough")

// scan visits the entries of one kind in [first, end).
func (t Table) scan(tx *bolt.Tx, kind Kind, first, end uint64, visit func(uint64, Entry) error) error {
	entries := slotSetEntries(tx, t.slotSet(tx))
	if entries == nil {
		return nil
	}
	c, stop := entries.Cursor(), Slot{kind, end}.key()
	for k, v := c.Seek([]byte(Slot{kind, first}.key())); k != nil && slotKey(k) < stop; k, v = c.Next() {
		e, err := decodeEntry(v)
		if err != nil {
			return err
		}
		if err := visit(parseNumber(k[1:]), e); err != nil {
			return err
		}
	}
	return nil
}

// Range calls visit for each entry of one kind in [first, end), in order, until
// it returns an error. Visit may use the store. The table is read a page at a
// time, so a commit in the meantime may show in the later entries.
func (t Table) Range(kind Kind, first, end uint64, visit func(index uint64, e Entry) error) error {
	type item struct {
		index uint64
		entry Entry
	}
	var page []item
	for more := true; more; {
		page = page[:0]
		size := 0
		err := t.store.db.View(func(tx *bolt.Tx) error {
			return t.scan(tx, kind, first, end, func(index uint64, e Entry) error {
				if len(page) == 1024 || size > 1<<20 {
					first = index
					return errEnough
				}
				page, size = append(page, item{index, e}), size+len(e.Value)
				return nil
			})
		})
		if more = errors.Is(err, errEnough); err != nil && !more {
			return err
		}
		for _, it := range page {
			if err := visit(it.index, it.entry); err != nil {
				return err
			}
		}
	}
	return nil
}
