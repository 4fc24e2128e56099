package daemon

import (
	"context"
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	mathrand "math/rand/v2"
	"path/filepath"
	"time"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/internal/arith/parallel"
	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/hostfs"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/prover/internal/admission"
)

const (
	benchFile                  = "bench.json"
	benchFormat durable.Format = 1
	// firstBench is the size that a daemon measures with if bench has never been run.
	firstBench = 32 * units.MiB
)

// Bench is a measurement of how fast this machine answers.
type Bench struct {
	Format  durable.Format `json:"format"`
	Size    uint64         `json:"size"`
	Cores   int            `json:"cores"`
	Seconds float64        `json:"seconds"` // of one answer over Size, at the default block size
	Speed   wire.Speed     `json:"speed"`
}

// Measure times answers over a file of random bytes in dir, which is in the
// page cache if it fits. The same keys answered over the smallest blocks show
// how much of the time is for each column, and so how much for each byte.
func Measure(ctx context.Context, dir string, size units.Size) (Bench, error) {
	columns := dpor.DefaultBlockSize.Columns(uint64(size))
	size = units.Size(columns * uint64(dpor.DefaultBlockSize))
	file, err := hostfs.ScratchFile(dir)
	if err != nil {
		return Bench{}, err
	}
	defer file.Close()
	random := mathrand.NewChaCha8([32]byte{})
	for range columns {
		if _, err := io.CopyN(file, random, int64(dpor.DefaultBlockSize)); err != nil || ctx.Err() != nil {
			return Bench{}, errors.Join(err, ctx.Err())
		}
	}
	keys, err := benchKeys(ctx, io.NewSectionReader(file, 0, int64(columns*uint64(dpor.MinBlockSize))), columns)
	if err != nil {
		return Bench{}, err
	}
	var took [2]float64
	for i, block := range []dpor.BlockSize{dpor.MinBlockSize, dpor.DefaultBlockSize} {
		if took[i], err = fastestAnswer(ctx, dpor.Prover{BlockSize: block, Header: keys.Header(), Keys: keys, Data: block.Source(file)}); err != nil {
			return Bench{}, err
		}
	}
	forBytes := max(took[1]-took[0], took[1]/10) // noise must not make the bytes look free
	return Bench{benchFormat, uint64(size), parallel.Cores(), took[1], wire.Speed{
		BytesPerSecond: uint64(float64(size) / forBytes), ColumnsPerSecond: max(1, uint64(float64(columns)/took[0])),
	}}, nil
}

func benchKeys(ctx context.Context, data io.Reader, columns uint64) (*dpor.MemoryKeys, error) {
	patch, sink := io.Pipe()
	defer patch.Close()
	go func() {
		_, _, err := dpor.Init(ctx, dpor.MinBlockSize, data, sink)
		sink.CloseWithError(err)
	}()
	keys := new(dpor.MemoryKeys)
	return keys, keys.Apply(ctx, columns, patch)
}

func fastestAnswer(ctx context.Context, p dpor.Prover) (seconds float64, err error) {
	for run := range 3 {
		var point dpor.Point
		_, _ = rand.Read(point[:]) // it never fails
		start := time.Now()
		if _, err := p.Prove(ctx, point); err != nil {
			return 0, err
		}
		if took := time.Since(start).Seconds(); run == 0 || took < seconds {
			seconds = took
		}
	}
	return seconds, nil
}

// Save makes the measurement the one that the home's daemon admits deals by,
// from its next start.
func (b Bench) Save(home string) error { return durable.WriteJSON(filepath.Join(home, benchFile), b) }

// Admitted returns the speed that an offer counts on.
func (b Bench) Admitted(offer admission.Config) wire.Speed {
	if offer.ReadRate > 0 {
		b.Speed.BytesPerSecond = min(b.Speed.BytesPerSecond, uint64(offer.ReadRate))
	}
	return b.Speed
}

func knownSpeed(ctx context.Context, home string, offer admission.Config) (wire.Speed, error) {
	bench, err := durable.ReadJSON[Bench](filepath.Join(home, benchFile), benchFormat)
	if errors.Is(err, fs.ErrNotExist) {
		if bench, err = Measure(ctx, home, firstBench); err == nil {
			err = bench.Save(home)
		}
	}
	return bench.Admitted(offer), err
}
