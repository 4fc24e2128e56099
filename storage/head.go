package storage

import (
	"context"
	"encoding/json"
	"fmt"

	bolt "go.etcd.io/bbolt"
)

// headName is the object that names a record which the log has reached. Each record
// names the one before, so only the loss of the newest would otherwise go unseen.
const headName = "head.json"

type headNote struct {
	Version uint64 `json:"version"`
	Record  logID  `json:"record"`
}

// noteHead writes the note if the log has grown since the last, or if always is set.
func (l *bucketLog) noteHead(ctx context.Context, always bool) error {
	note := headNote{Version: formatVersion}
	if err := l.store.db.View(func(tx *bolt.Tx) error { note.Record = logID(fact(tx, headKey)); return nil }); err != nil {
		return err
	}
	if !always && uint64(note.Record) == l.noted.Load() {
		return nil
	}
	data, _ := json.Marshal(note) // Two numbers always encode.
	if err := l.store.own.put(ctx, headName, data); err != nil {
		return err
	}
	l.noted.Store(uint64(note.Record))
	return nil
}

// checkHead gives ErrDamaged if the log is known to have gone beyond head.
func checkHead(ctx context.Context, b Bucket, head logID) error {
	buf := make([]byte, 256)
	n, err := readAt(ctx, b, headName, 0, buf)
	if err != nil && !isLoss(err) {
		return fmt.Errorf("reading the bucket's %s: %w", headName, err)
	}
	var note headNote
	if json.Unmarshal(buf[:n], &note) != nil {
		return nil // The log does not need the note.
	}
	if note.Record > head {
		return fmt.Errorf("the log is %w: it lacks its newest object, %s: put that or a current index back from a backup; or delete %s to give up the newest changes",
			ErrDamaged, logName{id: note.Record}, headName)
	}
	return checkVersion("the bucket's "+headName, note.Version)
}
