package dag

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/internal/hostfs"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// FolderOptions steer ImportFolder. The zero value gives Kubo's defaults.
type FolderOptions struct {
	Profile   unixfs.Profile    // decides the shape of files and of large directories
	ChunkSize uint32            // the size of the files' leaves, by default the profile's
	Hidden    bool              // take in the names that start with a dot
	LeftOut   func(path string) // is told each hidden file or folder that is left out
	Progress  func(bytes int)   // is told of each piece of a file that was read
	// Moved is told of each name that changed during the import. If it is nil, a name that
	// vanishes and a file that keeps changing are errors, and otherwise they are left out.
	Moved func(path string, how Movement)

	// Preserve keeps modes and times, as `ipfs add --preserve-mode --preserve-mtime` does.
	Preserve bool
	// RawLeaves, with Preserve, keeps the content of each file over 4 KiB in raw blocks, apart
	// from its mode and time. Kubo reads such a DAG, but cannot make it.
	RawLeaves bool
	// ModeLost is told of each executable file, and each file or folder that others may not read,
	// whose mode is not kept. With Preserve that is only a file of mode 0, and with RawLeaves none.
	ModeLost func(path string, mode fs.FileMode)

	// Exclude has gitignore patterns for the top folder. They outrank those of any IgnoreFile.
	Exclude []string
	// IgnoreFile is the name of the files that have patterns for their own folder, as .gitignore has.
	IgnoreFile string
	// Excluded is told each file or folder that a pattern leaves out.
	Excluded func(path string)

	// Unusable is told of each socket, device or pipe, and of whatever cannot be read. That is
	// left out, unless it is kept from Earlier. If Unusable is nil, the import fails with [ErrUnusable].
	Unusable func(path string, why error, kept bool)
	// Earlier has the DAG that this import will replace, under EarlierRoot. A name that cannot be
	// read, or keeps changing, keeps the link that it has there. The blocks under that link
	// are not in the Source. Earlier is read for nothing else.
	Earlier     Getter
	EarlierRoot cid.Cid

	// Cache spares the import from opening the files that have not changed since the import that filled
	// it. Their leaves are then not in the Source. After a successful import it describes the new DAG.
	Cache *Cache
}

// ImportFolder builds the DAG that `ipfs add -r --cid-version=1 --chunker=size-N`
// builds under the options' profile, in the folder scratch, which needs room for a copy
// of the data. Symbolic links within dir are stored as links.
// Devices, pipes and sockets cannot be stored.
func ImportFolder(ctx context.Context, dir, scratch string, opts FolderOptions) (*Source, error) {
	return ImportFS(ctx, hostfs.Dir(dir), scratch, opts)
}

// ImportFS is [ImportFolder] for the top of any file system. If that has symbolic
// links, it must implement [fs.ReadLinkFS].
func ImportFS(ctx context.Context, fsys fs.FS, scratch string, opts FolderOptions) (*Source, error) {
	if err := opts.Profile.Validate(); err != nil {
		return nil, err
	}
	if opts.ChunkSize = cmp.Or(opts.ChunkSize, opts.Profile.ChunkSize()); opts.ChunkSize > MaxBlockSize {
		return nil, fmt.Errorf("%w: a chunk has at most %d bytes", ErrLimit, MaxBlockSize)
	}
	filter, err := newFilter(opts.Exclude)
	if err != nil {
		return nil, err
	}
	s, err := newSpool("the imported folder", scratch)
	if err != nil {
		return nil, err
	}
	form := shape{opts.Profile, opts.ChunkSize, opts.Preserve, opts.Preserve && opts.RawLeaves}
	im := &importer{
		FolderOptions: opts, fsys: fsys, filter: filter, build: newBuilder(form, s, opts.Progress),
		cache: opts.Cache.renew(form), earlier: remembering{opts.Earlier, map[cid.Cid]node{}},
	}
	root, err := im.folder(ctx, ".")
	if err == nil {
		err = im.build.flush()
	}
	if err != nil {
		return nil, errors.Join(err, s.Close())
	}
	s.Root = root.cid
	im.cache.commit(root.cid)
	im.reportOutdated()
	return s, nil
}
