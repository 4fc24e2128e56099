package storage

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"

	bolt "go.etcd.io/bbolt"
)

// markerName is the object that says which store a bucket belongs to.
const markerName = "store.json"

type storeID string

type marker struct {
	Version uint64  `json:"version"`
	Store   storeID `json:"store"`
}

func (m marker) encode() []byte {
	data, _ := json.Marshal(m) // A number and a string always encode.
	return data
}

func checkVersion(what string, version uint64) error {
	if version > formatVersion {
		return fmt.Errorf("%s has format version %d, and this program reads version %d: upgrade the program", what, version, formatVersion)
	}
	return nil
}

// readIdentity returns "" for an index that has not been laid out.
func readIdentity(tx *bolt.Tx) (storeID, error) {
	meta := tx.Bucket(metaBucket)
	if meta == nil && isEmpty(tx.Cursor()) {
		return "", nil
	}
	if meta == nil || fact(tx, versionKey) == 0 || len(meta.Get(storeIDKey)) == 0 {
		return "", fmt.Errorf("%w: the file is some other database", ErrIndex)
	}
	return storeID(meta.Get(storeIDKey)), checkVersion("it", fact(tx, versionKey))
}

// layOut brings a new index, or one without a log, to the present format.
func layOut(tx *bolt.Tx, id storeID, floor uint64) error {
	for _, name := range [][]byte{metaBucket, blocksBucket, packsBucket, slotSetsBucket, tablesBucket, looseBucket, unusedBucket, garbageBucket, logBucket, droppedBucket} {
		if _, err := tx.CreateBucketIfNotExists(name); err != nil {
			return err
		}
	}
	sum, err := addUp(tx)
	return errors.Join(err, tx.Bucket(metaBucket).Put(storeIDKey, []byte(id)),
		setFact(tx, versionKey, uint64(formatVersion)), setFact(tx, sumKey, sum), setFact(tx, floorKey, floor))
}

// loadIndex checks the whole index, and reads its own facts. The version of a new one is 0.
func (o *opening) loadIndex() (version uint64, err error) {
	err = o.store.db.View(func(tx *bolt.Tx) (err error) {
		o.store.garbage.noteCommit(uint64(tx.ID()))
		if o.store.own.store, err = readIdentity(tx); err != nil || o.store.own.store == "" {
			return err
		}
		version = fact(tx, versionKey)
		o.store.lastID.Store(fact(tx, lastIDKey))
		return verify(tx)
	})
	return version, err
}

func isEmpty(c *bolt.Cursor) bool {
	k, _ := c.First()
	return k == nil
}

// readMarker gives ErrNotFound for a bucket that has none, and the zero marker
// for an empty object.
func readMarker(ctx context.Context, b Bucket) (m marker, err error) {
	buf := make([]byte, 4096)
	n, err := readAt(ctx, b, markerName, 0, buf)
	if err != nil && !errors.Is(err, errShort) {
		return m, fmt.Errorf("reading the bucket's %s: %w", markerName, err)
	}
	if n == 0 {
		return m, nil
	}
	if json.Unmarshal(buf[:n], &m) != nil || m.Version == 0 {
		return m, fmt.Errorf("the bucket's %s is malformed: if the bucket does belong to this index, delete that object", markerName)
	}
	return m, checkVersion("the bucket", m.Version)
}

// checkUnused refuses to start a new index for a bucket that has had one.
func checkUnused(ctx context.Context, b Bucket) error {
	m, err := readMarker(ctx, b)
	if err != nil && !errors.Is(err, ErrNotFound) {
		return err
	}
	found, err := listBucket(ctx, b)
	if err == nil && (m.Store != "" || found.last != 0) {
		return fmt.Errorf("%w: it is missing or empty, and the bucket was filled through another index", ErrIndex)
	}
	return err
}

// checkPair makes sure that the bucket is this index's, and reports whether it is marked so.
func (o *opening) checkPair(ctx context.Context) (marked bool, err error) {
	m, err := readMarker(ctx, o.store.bucket)
	unmarked := errors.Is(err, ErrNotFound)
	switch {
	case err != nil && !unmarked:
		return false, err
	case m.Store == o.store.own.store:
		return m.Version == formatVersion, nil
	case m.Store != "":
		return false, errors.New("the bucket belongs to another index: correct its location, put that index back, or reindex")
	}
	present, missing, err := o.comparePacks()
	switch {
	case err != nil:
		return false, err
	case present == 0 && len(o.found.packs) > 0:
		return false, errors.New("the bucket has the packs of another index: put that index back, or use an empty bucket")
	case missing > 0 && unmarked:
		return false, fmt.Errorf("the bucket lacks %s and %d of this index's %d packs: mount the disk, correct the location or finish the move; if they are lost for good, create an empty %[1]s there",
			markerName, missing, present+missing)
	case unmarked && len(o.found.log) == 0:
		if known, err := o.hasLog(); err != nil || !known {
			return false, err
		}
		return false, fmt.Errorf("the bucket lacks %s and the log: mount the disk or correct the location; to start afresh there, create an empty %[1]s", markerName)
	}
	return false, nil
}

func (o *opening) hasLog() (ok bool, err error) {
	err = o.store.db.View(func(tx *bolt.Tx) error { ok = fact(tx, headKey) != 0; return nil })
	return ok, err
}
