package storage

import (
	"encoding/binary"
	"fmt"

	"github.com/ipfs/go-cid"
)

// formatVersion covers the index, the packs and the log alike.
const formatVersion = 2

// The top-level bbolt buckets of the index, and the keys of the first.
var (
	metaBucket     = []byte("meta")
	blocksBucket   = []byte("blocks")  // multihash → blockRecord
	packsBucket    = []byte("packs")   // PackID → packRecord
	slotSetsBucket = []byte("areas")   // slotSetID → a nested bucket of slotKey → Entry
	tablesBucket   = []byte("tables")  // tableKey → slotSetID
	looseBucket    = []byte("loose")   // the slotSetIDs that no table names
	unusedBucket   = []byte("unused")  // multihashes that lost their last reference while pinned
	garbageBucket  = []byte("garbage") // transaction, PackID, offset → length, 0 for the whole pack
	logBucket      = []byte("log")     // the name of an object of the log → its size
	droppedBucket  = []byte("dropped") // the tableKeys whose dropping is not yet in the log

	versionKey = []byte("version")
	storeIDKey = []byte("store")
	lastIDKey  = []byte("last")
	sumKey     = []byte("sum")   // of the records' checksums
	headKey    = []byte("head")  // the newest record of the log
	baseKey    = []byte("base")  // the space that the log's base takes
	tailKey    = []byte("tail")  // the space that a new base would save
	floorKey   = []byte("floor") // unknown packs up to this one are never deleted
)

var errBadRecord = fmt.Errorf("%w: a record is malformed", ErrIndex)

type (
	hashKey   string // a block's multihash
	slotKey   string // a key within a slot set
	tableKey  string // a key of the tables bucket
	slotSetID uint64 // names a set of entries: a table's, or those that a batch has staged
)

func hashOf(c cid.Cid) hashKey { return hashKey(c.Hash()) }

func number[T ~uint64](n T) []byte { return binary.BigEndian.AppendUint64(nil, uint64(n)) }

// parseNumber undoes number, and gives 0 for anything else.
func parseNumber(b []byte) uint64 {
	if len(b) != 8 {
		return 0
	}
	return binary.BigEndian.Uint64(b)
}

func (s Slot) key() slotKey {
	return slotKey(binary.BigEndian.AppendUint64([]byte{byte(s.Kind)}, s.Index))
}

func appendVarints(b []byte, values ...uint64) []byte {
	for _, v := range values {
		b = binary.AppendUvarint(b, v)
	}
	return b
}

func readVarints(b []byte, values ...*uint64) (rest []byte, err error) {
	for _, v := range values {
		var n int
		if *v, n = binary.Uvarint(b); n <= 0 {
			return nil, errBadRecord
		}
		b = b[n:]
	}
	return b, nil
}

// A place is where a block's bytes lie. That of an empty block is zero.
type place struct {
	pack           PackID
	offset, length uint64
}

type blockRecord struct {
	place
	refs uint64
}

func (r blockRecord) encode() []byte {
	return appendVarints(nil, uint64(r.pack), r.offset, r.length, r.refs)
}

func decodeBlockRecord(b []byte) (r blockRecord, err error) {
	_, err = readVarints(b, (*uint64)(&r.pack), &r.offset, &r.length, &r.refs)
	if r.length > MaxBlockSize {
		err = errBadRecord
	}
	return r, err
}

// A packRecord has a pack's size, and the bytes and number of its live blocks.
type packRecord struct{ size, live, blocks uint64 }

func (r packRecord) encode() []byte { return appendVarints(nil, r.size, r.live, r.blocks) }

func decodePackRecord(b []byte) (r packRecord, err error) {
	_, err = readVarints(b, &r.size, &r.live, &r.blocks)
	return r, err
}

func (e Entry) encode() []byte {
	id := e.Block.KeyString()
	b := appendVarints(make([]byte, 0, len(id)+len(e.Value)+8), uint64(len(id)))
	if id != "" {
		b = appendVarints(append(b, id...), uint64(e.Offset), uint64(e.Length))
	}
	return append(b, e.Value...)
}

// decodeEntry copies what it keeps of b.
func decodeEntry(b []byte) (e Entry, err error) {
	var size, offset, length uint64
	if b, err = readVarints(b, &size); err != nil || size > uint64(len(b)) {
		return Entry{}, errBadRecord
	}
	if size > 0 {
		if e.Block, err = cid.Cast(b[:size]); err != nil {
			return Entry{}, errBadRecord
		}
		if b, err = readVarints(b[size:], &offset, &length); err != nil {
			return Entry{}, err
		}
	}
	e.Offset, e.Length, e.Value = uint32(offset), uint32(length), append([]byte(nil), b...)
	return e, nil
}
