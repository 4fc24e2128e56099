package vespo

import (
	"context"
	"fmt"
	"io"
	"slices"
)

// MemoryKeys keeps a server's keys in memory. The zero value has no keys yet.
// Any number of goroutines may read it while none applies a patch.
type MemoryKeys struct {
	header   KeyHeader
	sections [SectionS + 1][]byte
}

// Header returns the header of the keys.
func (m *MemoryKeys) Header() KeyHeader { return m.header }

// ReadKeys implements [KeyReader].
func (m *MemoryKeys) ReadKeys(_ context.Context, s Section, p []byte, off int64) error {
	if s > SectionS || off < 0 || off > int64(len(m.sections[s])-len(p)) {
		return fmt.Errorf("section %v has no %d bytes at offset %d", s, len(p), off)
	}
	copy(p, m.sections[s][off:])
	return nil
}

// Apply applies a patch that leads to n coefficients, as [ApplyPatch] does. After
// an error the keys are as they were.
func (m *MemoryKeys) Apply(ctx context.Context, n uint64, patch io.Reader) error {
	_, err := m.apply(ctx, n, patch)
	return err
}

// apply returns the writes that it made.
func (m *MemoryKeys) apply(ctx context.Context, n uint64, patch io.Reader) ([]write, error) {
	staged := &stagedKeys{KeyReader: m}
	header, err := ApplyPatch(ctx, m.header, n, patch, staged)
	if err != nil {
		return nil, err
	}
	m.header = header
	for _, s := range Sections() {
		size := int(header.SectionSize(s))
		m.sections[s] = slices.Grow(m.sections[s], max(0, size-len(m.sections[s])))[:size]
	}
	for _, w := range staged.writes {
		copy(m.sections[w.section][w.offset:], w.data)
	}
	return staged.writes, nil
}

// stagedKeys holds writes back until the whole patch has proved good.
type stagedKeys struct {
	KeyReader
	writes []write
}

type write struct {
	section Section
	offset  int64
	data    []byte
}

func (k *stagedKeys) WriteKeys(_ context.Context, s Section, p []byte, off int64) error {
	k.writes = append(k.writes, write{s, off, slices.Clone(p)})
	return nil
}
