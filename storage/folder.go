package storage

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"

	"golang.org/x/sys/unix"

	"github.com/vespo-oracle/oracle/internal/directio"
)

const temporaryPrefix = ".incoming-"

// A Folder is a Bucket on a local or shared file system, with a file for each
// object. It keeps no file open between operations.
type Folder struct{ dir string }

// OpenFolder returns the Bucket in dir, creating dir if need be.
func OpenFolder(dir string) (*Folder, error) {
	dir, err := filepath.Abs(dir)
	if err != nil {
		return nil, err
	}
	if err := makeDir(dir); err != nil {
		return nil, fmt.Errorf("opening the block folder: %w", markFull(err))
	}
	return &Folder{dir}, nil
}

// makeDir creates dir and its parents durably.
func makeDir(dir string) error {
	if info, err := os.Stat(dir); err == nil && info.IsDir() {
		return nil
	} else if err == nil {
		return fmt.Errorf("%s is not a folder", dir)
	}
	parent := filepath.Dir(dir)
	if parent != dir {
		if err := makeDir(parent); err != nil {
			return err
		}
	}
	if err := os.Mkdir(dir, 0o755); err != nil && !errors.Is(err, fs.ErrExist) {
		return err
	}
	return syncDir(parent)
}

func syncDir(dir string) error {
	d, err := os.Open(dir)
	if err != nil {
		return err
	}
	defer d.Close()
	return syncFile(d)
}

// synced hears of each file and folder that has become durable, so that a test can simulate a power cut.
var synced = func(*os.File) {}

func syncFile(file *os.File) error {
	err := file.Sync()
	if err == nil {
		synced(file)
	}
	return err
}

func (f *Folder) path(ctx context.Context, name string) (string, error) {
	if name == "" || name[0] == '.' || strings.Contains(name, "/") {
		return "", fmt.Errorf("%q is not an object name", name)
	}
	return filepath.Join(f.dir, name), ctx.Err()
}

// Put implements Bucket.
func (f *Folder) Put(ctx context.Context, name string, data []byte) error {
	path, err := f.path(ctx, name)
	if err != nil {
		return err
	}
	file, err := os.CreateTemp(f.dir, temporaryPrefix)
	if err != nil {
		return markFull(err)
	}
	// Workers may read as another user; the folder's own mode decides who can.
	_ = file.Chmod(0o644) // Some shared file systems have no modes.
	if err = directio.WriteAt(file, data, 0); err == nil {
		err = syncFile(file)
	}
	closeErr := file.Close()
	if err == nil {
		err = closeErr
	}
	if err == nil {
		err = os.Rename(file.Name(), path)
	}
	if err != nil {
		os.Remove(file.Name())
		return markFull(err)
	}
	return markFull(syncDir(f.dir))
}

// Open implements Bucket. Of cached data, each Read is one pread into the caller's buffer.
func (f *Folder) Open(ctx context.Context, name string, offset, length int64) (io.ReadCloser, error) {
	path, err := f.path(ctx, name)
	if err != nil {
		return nil, err
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, markLoss(err)
	}
	return openRange(file, offset, length), nil
}

func openPlainRange(file *os.File, offset, length int64) io.ReadCloser {
	adviseSequential(file, offset, length)
	return &fileReader{file: file, section: io.NewSectionReader(file, offset, length)}
}

type fileReader struct {
	file       *os.File
	section    *io.SectionReader
	unmappable bool
}

func (r *fileReader) Read(p []byte) (int, error) {
	n, err := r.section.Read(p)
	return n, markLoss(err)
}

func (r *fileReader) Seek(offset int64, whence int) (int64, error) {
	return r.section.Seek(offset, whence)
}

func (r *fileReader) Close() error { return r.file.Close() }

// markLoss sorts a file system's read errors as Bucket.Open promises.
func markLoss(err error) error {
	switch {
	case err == nil:
		return nil
	case errors.Is(err, fs.ErrNotExist):
		return fmt.Errorf("%w: %w", ErrNotFound, err)
	case errors.Is(err, syscall.EIO), errors.Is(err, syscall.EBADMSG), errors.Is(err, syscall.EISDIR):
		return fmt.Errorf("%w: %w", ErrDamaged, err)
	}
	return err
}

// Delete implements Bucket.
func (f *Folder) Delete(ctx context.Context, name string) error {
	path, err := f.path(ctx, name)
	if err != nil {
		return err
	}
	return unlessMissing(os.Remove(path))
}

func unlessMissing(err error) error {
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	return err
}

// List implements Bucket.
func (f *Folder) List(ctx context.Context, visit func(name string, size int64) error) error {
	return f.eachFile(func(entry fs.DirEntry) error {
		if err := ctx.Err(); err != nil || entry.Name()[0] == '.' {
			return err
		}
		info, err := os.Stat(filepath.Join(f.dir, entry.Name()))
		if err != nil {
			return unlessMissing(err)
		}
		return visit(entry.Name(), info.Size())
	})
}

func (f *Folder) eachFile(visit func(fs.DirEntry) error) error {
	dir, err := os.Open(f.dir)
	if err != nil {
		return err
	}
	defer dir.Close()
	for {
		entries, err := dir.ReadDir(1024)
		if err == io.EOF {
			return nil
		} else if err != nil {
			return err
		}
		for _, entry := range entries {
			if entry.IsDir() {
				continue
			}
			if err := visit(entry); err != nil {
				return err
			}
		}
	}
}

// Free returns how many more bytes the folder's file system will take.
func (f *Folder) Free() (uint64, error) {
	var stat unix.Statfs_t
	if err := unix.Statfs(f.dir, &stat); err != nil {
		return 0, fmt.Errorf("free space of %s: %w", f.dir, err)
	}
	return stat.Bavail * uint64(stat.Bsize), nil
}

func (f *Folder) removeTemporaries() error {
	return f.eachFile(func(entry fs.DirEntry) error {
		if !strings.HasPrefix(entry.Name(), temporaryPrefix) {
			return nil
		}
		return unlessMissing(os.Remove(filepath.Join(f.dir, entry.Name())))
	})
}

func (f *Folder) sync() error { return syncDir(f.dir) }

func (f *Folder) punchHole(name string, offset, length int64) error {
	file, err := os.OpenFile(filepath.Join(f.dir, name), os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	defer file.Close()
	return punchHole(file, offset, length)
}
