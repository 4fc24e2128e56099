package dealstore

import (
	"context"
	"encoding/json"
	"errors"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/dpor/public"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/wallet"
	"github.com/vespo-oracle/oracle/storage"
)

const (
	format durable.Format = 1
	// provenFormat is that of a proven deal's record. A program that knew nothing of
	// proofs would forfeit the deal's collateral, so it must refuse the store.
	provenFormat durable.Format = 2
	// packedFormat is that of a packed deal's record, with or without proofs. An older program
	// would serve none of the deal's DAG, and would not withhold what is blocked in it.
	packedFormat durable.Format = 3
)

// The kinds of slot in a deal's table. Their values are part of the stored format.
const (
	kindRecord  storage.Kind = 1  // one slot: the Record
	kindColumn  storage.Kind = 2  // by column: its part of a block, and its Merkle root
	kindAnswer  storage.Kind = 3  // by challenge number: an Answer and its vector's block
	kindScrub   storage.Kind = 4  // one slot: the last scrub
	kindTag     storage.Kind = 5  // by column: its tag
	kindParity  storage.Kind = 6  // from 0: a parity vector's block, and its point
	kindPacked  storage.Kind = 7  // a copy of a packed deal's block map: its header, and then by page
	kindKeys    storage.Kind = 8  // plus the section's place in dpor.Sections; by page
	kindUnixFS  storage.Kind = 16 // plus the level, from 1; by node
	kindMerkle  storage.Kind = 64 // plus the height above the columns, from 1; by node
	unixFSDepth              = 8  // more levels than 2⁶⁴ bytes need
)

// ErrSuperseded means that the deal no longer holds the version that was asked for.
var ErrSuperseded = errors.New("the prover holds another version of the deal")

// Record is a deal's current version, and what never changes of its terms.
type Record struct {
	Format    durable.Format     `json:"format"`
	Domain    deal.Domain        `json:"domain"`
	ID        deal.ID            `json:"deal"` // as last seen on the chain
	Owner     common.Address     `json:"owner"`
	BlockSize dpor.BlockSize     `json:"block_size"`
	Since     time.Time          `json:"since"`
	End       time.Time          `json:"end"`     // as of this version
	Version   deal.SignedVersion `json:"version"` // with the owner's signature alone
	Sealed    wallet.Sealed      `json:"sealed_state"`
	Keys      KeyHeader          `json:"key_header"`
	// ProofKey and Commitment are nil in a deal without proofs.
	ProofKey   *public.Key        `json:"proof_key,omitempty"`
	Commitment *public.Commitment `json:"commitment,omitempty"`
}

// Proven reports whether the deal has proofs.
func (r Record) Proven() bool { return r.ProofKey != nil }

// KeyHeader is an encoded [dpor.KeyHeader].
type KeyHeader []byte

func (h KeyHeader) decode() (header dpor.KeyHeader, err error) {
	err = header.UnmarshalBinary(h)
	return header, err
}

// Deal is all that is stored of one deal. It is safe for concurrent use.
type Deal struct {
	Hash common.Hash

	store  *Store
	table  storage.Table
	record atomic.Pointer[Record]
	holder atomic.Uint32 // its number in the store's finder, or 0

	mu      sync.RWMutex // held to commit, and to read several slots of one version
	dropped bool
	commits uint64

	answering sync.Mutex // one change to the answers at a time
	scrubbing sync.Mutex
	lost      atomic.Pointer[blockSet] // as of the latest scrub
}

// Record returns the current record.
func (d *Deal) Record() Record { return *d.record.Load() }

func (d *Deal) load() error {
	entry, _, err := d.table.Get(storage.Slot{Kind: kindRecord})
	if err != nil {
		return err
	}
	record, err := durable.DecodeJSON[Record]("its record", entry.Value, packedFormat)
	d.record.Store(&record)
	return err
}

func (d *Deal) begin() *storage.Batch { return d.store.Blocks.Begin(storage.TableName(d.Hash.Hex())) }

// commit applies a batch, with a new record if change is not nil.
func (d *Deal) commit(ctx context.Context, batch *storage.Batch, change func(*Record) error) error {
	// Writing the last pack takes the longest, and needs no lock.
	if err := batch.Flush(ctx); err != nil {
		return err
	}
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.dropped {
		return errors.New("the deal has ended")
	}
	d.commits++
	if change == nil {
		return batch.Commit(ctx)
	}
	record := d.Record()
	if err := change(&record); err != nil {
		return err
	}
	value, err := json.Marshal(record)
	if err != nil {
		return err
	}
	if err := batch.Put(storage.Slot{Kind: kindRecord}, storage.Entry{Value: value}); err != nil {
		return err
	}
	if err := batch.Commit(ctx); err != nil {
		return err
	}
	d.record.Store(&record)
	return nil
}

// Renumber records the number that a reorg has given the deal.
func (d *Deal) Renumber(ctx context.Context, id deal.ID) error {
	batch := d.begin()
	defer batch.Abort(ctx)
	return d.commit(ctx, batch, func(r *Record) error {
		r.ID = id
		return nil
	})
}

// at runs read while the deal holds the given version.
func (d *Deal) at(sequence deal.Sequence, read func(Record) error) error {
	d.mu.RLock()
	defer d.mu.RUnlock()
	if record := d.Record(); !d.dropped && record.Version.Sequence == sequence {
		return read(record)
	}
	return ErrSuperseded
}
