package dag

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"syscall"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/internal/hostfs"
)

// ErrUnusable reports a socket, a device or a pipe in a folder, or something there that cannot be read.
var ErrUnusable = errors.New("cannot be stored")

// unreadable marks an error as the imported folder's own. No other is ever passed over.
type unreadable struct{ error }

func (u unreadable) Unwrap() error { return u.error }

// doWithout decides about a name that could not be read. Its own errors are not marked, so they end the import.
func (im *importer) doWithout(ctx context.Context, name string, cause error) (link, error) {
	restless := errors.Is(cause, errRestless)
	vanished := errors.Is(cause, fs.ErrNotExist) || errors.Is(cause, syscall.ENOTDIR) || errors.Is(cause, syscall.EISDIR)
	switch {
	case ctx.Err() != nil:
		return link{}, ctx.Err()
	case (restless || vanished) && im.Moved == nil:
		return link{}, cause
	case vanished:
		if err := im.stillMounted(); err != nil {
			return link{}, err
		}
		im.moved(name, Vanished)
		return link{}, nil
	}
	if failed, ok := errors.AsType[*fs.PathError](cause); ok {
		cause = failed.Err
	}
	why := fmt.Errorf("%q %w: %w", im.path(name), ErrUnusable, cause)
	if !restless && im.Unusable == nil {
		return link{}, why
	}
	l, err := im.earlierLink(ctx, name)
	switch kept := l.cid.Defined(); {
	case err != nil:
		return link{}, fmt.Errorf("looking for the stored copy of %q, which cannot be read now: %w", im.path(name), err)
	case !restless:
		im.Unusable(im.path(name), why, kept)
	case kept:
		im.moved(name, Kept)
	default:
		im.moved(name, Restless)
	}
	return l, nil
}

// entered is a folder as the walk found it.
type entered struct {
	name  string
	place hostfs.Place
}

// stillMounted tells a deletion from the loss of the top folder, or of a disk below it, with which every name seems deleted.
func (im *importer) stillMounted() error {
	for i, dir := range im.above {
		if i > 0 && dir.place.Device == im.above[i-1].place.Device {
			continue
		}
		if info, err := fs.Stat(im.fsys, dir.name); err != nil || hostfs.PlaceOf(info) != dir.place {
			return fmt.Errorf("%q was moved or unmounted while it was read; try again once it is back", im.path(dir.name))
		}
	}
	return nil
}

// earlierLink has no CID if the earlier DAG lacks the name.
func (im *importer) earlierLink(ctx context.Context, name string) (link, error) {
	if im.Earlier == nil || !im.EarlierRoot.Defined() {
		return link{}, nil
	}
	l, err := follow(ctx, im.earlier.load, im.EarlierRoot, name)
	if _, ok := errors.AsType[noSuchName](err); ok || errors.Is(err, ErrNotUnixFS) {
		return link{}, nil
	}
	return l, err
}

// remembering loads each block once.
type remembering struct {
	get   Getter
	nodes map[cid.Cid]node
}

func (r remembering) load(ctx context.Context, c cid.Cid) (n node, err error) {
	n, ok := r.nodes[c]
	if !ok {
		if n, err = load(ctx, r.get, c, 0); err == nil {
			r.nodes[c] = n
		}
	}
	return n, err
}
