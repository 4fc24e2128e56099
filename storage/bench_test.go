package storage_test

import (
	"encoding/binary"
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"
	"testing"
	"time"

	"github.com/vespo-oracle/oracle/storage"
	st "github.com/vespo-oracle/oracle/storage/internal/storetest"
)

var benchColumns = flag.Int("columns", 4096, "the number of 256 KiB blocks in the benchmarks' table")

const benchBlock = 256 << 10

// upload stores a deal as a prover does: a block and two Merkle nodes a column.
// The store trusts CIDs, so the blocks are not hashed.
func upload(tb testing.TB, f *st.Fixture, columns, blockSize int) {
	ctx, batch, data := tb.Context(), f.Begin("deal"), st.Bytes(1, blockSize)
	for i := range uint64(columns) {
		c, node := st.Raw(binary.BigEndian.AppendUint64(nil, i)).Cid(), storage.Entry{Value: make([]byte, 32)}
		st.Check(tb, errors.Join(batch.AddBlock(ctx, st.Claim(c, data)), batch.Put(storage.Slot{Index: i}, storage.Entry{Block: c}),
			batch.Put(storage.Slot{Kind: 1, Index: 2 * i}, node), batch.Put(storage.Slot{Kind: 1, Index: 2*i + 1}, node)))
	}
	st.Check(tb, batch.Commit(ctx))
}

func diskUsage(tb testing.TB, dir string) (bytes int64) {
	st.Check(tb, filepath.Walk(dir, func(_ string, info fs.FileInfo, err error) error {
		if err == nil {
			bytes += 512 * info.Sys().(*syscall.Stat_t).Blocks
		}
		return err
	}))
	return bytes
}

func benchStore(b *testing.B) (f *st.Fixture, dir string) {
	dir = b.TempDir()
	folder, err := storage.OpenFolder(dir)
	st.Check(b, err)
	return st.Open(b, filepath.Join(dir, "index.db"), folder), dir
}

func timed(work func()) float64 {
	start := time.Now()
	work()
	return time.Since(start).Seconds()
}

// BenchmarkIngest compares a first upload with writing and syncing a plain file.
func BenchmarkIngest(b *testing.B) {
	size := int64(*benchColumns) * benchBlock
	var ours, plain, overhead float64
	for b.Loop() {
		f, dir := benchStore(b)
		ours += timed(func() { upload(b, f, *benchColumns, benchBlock) })
		overhead = float64(diskUsage(b, dir)-size) / float64(*benchColumns)
		plain += timed(func() {
			file, err := os.Create(filepath.Join(dir, "plain"))
			for data, i := st.Bytes(1, benchBlock), 0; err == nil && i < *benchColumns; i++ {
				_, err = file.Write(data)
			}
			st.Check(b, errors.Join(err, file.Sync(), file.Close()))
		})
		st.Check(b, errors.Join(f.Close(), os.RemoveAll(dir)))
	}
	b.ReportMetric(float64(size)*float64(b.N)/ours/1e6, "MB/s")
	b.ReportMetric(ours/plain, "x-plain")
	b.ReportMetric(overhead, "disk-B/column")
	st.ReportPeakMemory(b)
}

// BenchmarkSmallCommit changes one block in a small table and in a huge one.
func BenchmarkSmallCommit(b *testing.B) {
	for _, columns := range []int{40, 400_000} {
		b.Run(fmt.Sprint(columns), func(b *testing.B) {
			f, _ := benchStore(b)
			upload(b, f, columns, 16)
			for i := uint64(0); b.Loop(); i++ {
				f.Write("deal", i*7919%uint64(columns), st.Raw(st.Bytes(i, benchBlock)))
			}
		})
	}
}

func drain(b *testing.B, r io.ReadCloser, buf []byte) {
	var err error
	for err == nil {
		_, err = r.Read(buf)
	}
	r.Close()
	if err != io.EOF {
		b.Fatal(err)
	}
}

// compareReads compares Extents and OpenExtents with reading a plain file of the
// same size. Prepare is given every file before each read.
func compareReads(b *testing.B, prepare func(path string)) {
	f, dir := benchStore(b)
	upload(b, f, *benchColumns, benchBlock)
	open := func() io.ReadCloser {
		return storage.OpenExtents(b.Context(), f.Bucket, f.Extents("deal", *benchColumns), benchBlock, nil)
	}
	file, err := os.Create(filepath.Join(dir, "plain"))
	st.Check(b, err)
	buf, r := make([]byte, benchBlock), open()
	_, err = io.CopyBuffer(struct{ io.Writer }{file}, r, buf)
	st.Check(b, errors.Join(err, r.Close(), file.Sync(), file.Close()))
	var ours, plain float64
	for b.Loop() {
		for name := range f.Packs() {
			prepare(filepath.Join(dir, name))
		}
		ours += timed(func() { drain(b, open(), buf) })
		prepare(file.Name())
		again, err := os.Open(file.Name())
		st.Check(b, err)
		plain += timed(func() { drain(b, again, buf) })
	}
	b.ReportMetric(float64(*benchColumns)*benchBlock*float64(b.N)/ours/1e6, "MB/s")
	b.ReportMetric(ours/plain, "x-plain")
}

func BenchmarkWarmRead(b *testing.B) {
	compareReads(b, func(path string) {
		file, err := os.Open(path)
		st.Check(b, err)
		drain(b, file, make([]byte, benchBlock))
	})
}
