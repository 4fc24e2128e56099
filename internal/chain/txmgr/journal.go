package txmgr

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
	"syscall"
	"time"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/vespo-oracle/oracle/internal/chain/rpc"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/units"
)

const (
	journalFormat durable.Format = 1
	// keptMined is how many mined transactions stay in the journal, to be sent
	// again if a reorg drops them.
	keptMined = 256
)

// journal is a folder with one file for each nonce, written before the
// transaction is sent. Changes need the manager's lock.
type journal struct {
	dir string
	// unwritten, unless nil, holds the entries for which the disk had no room.
	unwritten *sync.Map
}

// entry is every signed transaction of one nonce: the same call at rising bids.
type entry struct {
	Format durable.Format  `json:"format"`
	SentAt time.Time       `json:"sent_at"`
	Raw    []hexutil.Bytes `json:"transactions"`
	// Untold means that [Config.Mined] is still to hear of the entry.
	Untold bool `json:"untold,omitempty"`

	txs []*types.Transaction
}

func (e *entry) newest() *types.Transaction { return e.txs[len(e.txs)-1] }

func (e *entry) bid() bid {
	return bid{units.Wei(e.newest().GasFeeCap()), units.Wei(e.newest().GasTipCap())}
}

func (e *entry) call() rpc.Call {
	tx := e.newest()
	return rpc.Call{To: tx.To(), Data: tx.Data(), Value: units.Wei(tx.Value())}
}

func (e *entry) add(tx *types.Transaction) error {
	raw, err := tx.MarshalBinary()
	e.Format, e.SentAt, e.Raw, e.txs = journalFormat, time.Now(), append(e.Raw, raw), append(e.txs, tx)
	return err
}

func (j journal) path(nonce uint64) string {
	return filepath.Join(j.dir, fmt.Sprintf("%d.json", nonce))
}

// nonces lists the journal's nonces, rising.
func (j journal) nonces() ([]uint64, error) {
	files, err := os.ReadDir(j.dir)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	var nonces []uint64
	if j.unwritten != nil {
		for nonce := range j.unwritten.Range {
			nonces = append(nonces, nonce.(uint64))
		}
	}
	for _, file := range files {
		if nonce, err := strconv.ParseUint(strings.TrimSuffix(file.Name(), ".json"), 10, 64); err == nil {
			nonces = append(nonces, nonce)
		}
	}
	slices.Sort(nonces)
	return slices.Compact(nonces), err
}

// read returns nil if there is no entry.
func (j journal) read(nonce uint64) (*entry, error) {
	if j.unwritten != nil {
		if kept, ok := j.unwritten.Load(nonce); ok {
			return new(kept.(entry)), nil
		}
	}
	e, err := durable.ReadJSON[entry](j.path(nonce), journalFormat)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	if err != nil {
		return nil, err
	}
	for _, raw := range e.Raw {
		tx := new(types.Transaction)
		if err := tx.UnmarshalBinary(raw); err != nil {
			return nil, fmt.Errorf("%s is damaged: %w; delete it", j.path(nonce), err)
		}
		e.txs = append(e.txs, tx)
	}
	if len(e.txs) == 0 {
		return nil, fmt.Errorf("%s holds no transaction; delete it", j.path(nonce))
	}
	return &e, nil
}

// waiting returns the entries from the account's next nonce on, and prunes old ones.
func (j journal) waiting(next uint64) ([]*entry, error) {
	nonces, err := j.nonces()
	if err != nil {
		return nil, err
	}
	var entries []*entry
	for _, nonce := range nonces {
		if nonce+keptMined < next {
			if err := j.remove(nonce); err != nil {
				return nil, err
			}
		}
		if nonce < next {
			continue
		}
		e, err := j.read(nonce)
		if err != nil {
			return nil, err
		}
		if e != nil {
			entries = append(entries, e)
		}
	}
	return entries, nil
}

func (j journal) write(e *entry) error {
	nonce := e.newest().Nonce()
	err := durable.WriteJSON(j.path(nonce), e)
	if j.unwritten == nil {
		return err
	}
	if errors.Is(err, syscall.ENOSPC) || errors.Is(err, syscall.EDQUOT) {
		j.unwritten.Store(nonce, *e)
		return nil
	}
	j.unwritten.Delete(nonce)
	return err
}

func (j journal) remove(nonce uint64) error {
	if j.unwritten != nil {
		j.unwritten.Delete(nonce)
	}
	if err := os.Remove(j.path(nonce)); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return nil
}
