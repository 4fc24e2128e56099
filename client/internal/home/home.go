// Package home keeps the owner's records of its deals, their secrets and their
// locks, on disk. Several processes may share a home.
package home

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/hostfs"
)

// Home is an owner's folder, as far as it concerns one contract.
type Home struct {
	Dir    string
	Domain deal.Domain
}

// Folder returns the place of the deal with a hash.
func (h Home) Folder(hash common.Hash) Folder {
	return Folder(filepath.Join(h.Dir, "deals", hash.Hex()))
}

// Records returns the home's deals with this contract, by rising number.
func (h Home) Records() ([]Record, error) {
	entries, err := os.ReadDir(filepath.Join(h.Dir, "deals"))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	var records []Record
	for _, entry := range entries {
		var hash common.Hash
		if hash.UnmarshalText([]byte(entry.Name())) != nil {
			continue
		}
		switch r, err := h.Folder(hash).Read(); {
		case errors.Is(err, fs.ErrNotExist):
		case err != nil:
			return nil, err
		case r.Domain == h.Domain:
			records = append(records, r)
		}
	}
	slices.SortFunc(records, func(a, b Record) int { return cmp.Compare(a.ID, b.ID) })
	return records, nil
}

// ScratchDir returns the folder for files that vanish with their process.
func (h Home) ScratchDir() (string, error) {
	dir := filepath.Join(h.Dir, "scratch")
	return dir, durable.MkdirAll(dir)
}

// ScratchFile returns a file without a name, whose space is freed however the process ends.
func (h Home) ScratchFile() (*os.File, error) {
	dir, err := h.ScratchDir()
	if err != nil {
		return nil, err
	}
	return hostfs.ScratchFile(dir)
}
