package dag

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"time"

	"github.com/cespare/xxhash/v2"

	"github.com/vespo-oracle/oracle/internal/hostfs"
)

// Movement is what happened to a name in a folder during its import. It reads as a phrase.
type Movement string

// Every file in the DAG is one state that the file had, and never a mixture of two.
const (
	Reread   Movement = "changed while it was read, and was read again"
	Outdated Movement = "has changed since it was read, and is stored as it was"
	Vanished Movement = "vanished before it was read, and is left out"
	Restless Movement = "changed every time that it was read, and is left out"
	Kept     Movement = "changed every time that it was read, and stays as it was stored before"
)

// readings bounds how often one file is imported.
const readings = 4

var errRestless = errors.New("the file keeps changing")

// seen is a file or a folder as it was when it was read.
type seen struct {
	name  string
	stamp hostfs.Stamp
}

func (im *importer) moved(name string, how Movement) {
	im.Moved(im.path(name), how)
}

// readFile imports one state of a file.
func (im *importer) readFile(ctx context.Context, name string) (link, error) {
	for reading := range readings {
		l, steady, err := im.readSteadily(ctx, name)
		if err != nil {
			return link{}, err
		}
		if steady {
			if reading > 0 && im.Moved != nil {
				im.moved(name, Reread)
			}
			return l, nil
		}
	}
	return link{}, unreadable{&fs.PathError{Op: "read", Path: im.path(name), Err: errRestless}}
}

// readSteadily imports as many bytes as the file had when it was opened. So a log that only grows is steady.
func (im *importer) readSteadily(ctx context.Context, name string) (l link, steady bool, err error) {
	began := time.Now()
	file, err := im.fsys.Open(name)
	if err != nil {
		return link{}, false, unreadable{err}
	}
	defer file.Close()
	info, err := file.Stat()
	if err != nil {
		return link{}, false, unreadable{err}
	}
	before, digest := hostfs.StampOf(info), xxhash.New()
	whole, nodes, err := im.build.file(ctx, io.TeeReader(upTo(file, before.Size), digest), im.build.attributesOf(info))
	if err != nil {
		return link{}, false, err
	}
	after, err := stampOf(file)
	if err != nil {
		return link{}, false, unreadable{err}
	}
	steady = before.Still(after, began)
	if grown := before.Size > 0 && after.Size > before.Size; !steady && (grown || !before.Written(after)) {
		if steady, err = im.hasSum(name, before.Size, digest.Sum64()); err != nil {
			return link{}, false, unreadable{err}
		}
	}
	if !steady {
		return link{}, false, nil
	}
	im.seen = append(im.seen, seen{name, before})
	im.checkMode(name, info)
	if mark, ok := hostfs.MarkOf(info); ok && hostfs.Settled(info, began) && whole.length == uint64(before.Size) {
		im.cache.add(record{[]byte(name), mark, whole.link, nodes})
	}
	return whole.link, true, nil
}

func (im *importer) hasSum(name string, size int64, sum uint64) (bool, error) {
	file, err := im.fsys.Open(name)
	if err != nil {
		return false, err
	}
	defer file.Close()
	digest := xxhash.New()
	im.build.in.Reset(upTo(file, size))
	_, err = im.build.in.WriteTo(digest)
	return digest.Sum64() == sum, err
}

// upTo does not believe a size of 0, which the files under /proc claim.
func upTo(file io.Reader, size int64) io.Reader {
	if size == 0 {
		return struct{ io.Reader }{file}
	}
	return io.LimitReader(file, size)
}

func stampOf(file fs.File) (hostfs.Stamp, error) {
	info, err := file.Stat()
	if err != nil {
		return hostfs.Stamp{}, err
	}
	return hostfs.StampOf(info), nil
}

// reportOutdated looks once more at all that was read. A folder shows here if it has gained or lost names.
func (im *importer) reportOutdated() {
	if im.Moved == nil {
		return
	}
	for _, s := range im.seen {
		if info, err := fs.Stat(im.fsys, s.name); err != nil || s.stamp.Written(hostfs.StampOf(info)) {
			im.moved(s.name, Outdated)
		}
	}
}
