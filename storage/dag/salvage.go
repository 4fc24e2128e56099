package dag

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"os"
	"path"
	"path/filepath"
	"slices"

	"github.com/ipfs/go-cid"
)

const (
	// gapSuffix keeps a file with gaps from being taken for the real one.
	gapSuffix = ".incomplete"
	// orphanage gets what has lost its name.
	orphanage = "lost+found"
)

// A Gap is something that [Salvage] could not write.
type Gap struct {
	// Path is that of the file or folder, with slashes, from the target. It is "." for the target itself.
	Path string
	// Offset and Length are those of a file's missing bytes. Length is 0 if a whole
	// file or folder is missing, or some of a folder's names.
	Offset, Length uint64
}

// Salvage is [Extract] for a DAG of which get reports some blocks as [ErrMissing]. It
// writes all the rest, and returns what it lacks. A file with gaps has zeros in them, and
// within a folder it gets the suffix ".incomplete". Unless m is nil, those of its blocks
// to which no link is left go into the folder "lost+found", named by their CIDs.
// After an error, target may be partly written.
func Salvage(ctx context.Context, get Getter, root cid.Cid, m *Manifest, target string) ([]Gap, error) {
	return SalvageAmong(ctx, get, root, m.CIDs(), target)
}

// SalvageAmong is [Salvage] with the DAG's blocks listed by all, in any order. All may be nil.
func SalvageAmong(ctx context.Context, get Getter, root cid.Cid, all iter.Seq[cid.Cid], target string) ([]Gap, error) {
	target = filepath.Clean(target)
	dir, err := os.OpenRoot(filepath.Dir(target))
	if err != nil {
		return nil, err
	}
	defer dir.Close()
	x := extractor{ctx: ctx, get: get, at: ".", salvage: &salvage{seen: map[fingerprint]bool{}}}
	if err := x.entry(dir, filepath.Base(target), root, 0); err != nil {
		return nil, err
	}
	if all != nil && len(x.gaps) > 0 {
		err = x.adopt(all, target)
	}
	if err == nil {
		err = x.top.restore(dir, filepath.Base(target))
	}
	return x.gaps, err
}

// salvage is what an extractor notes if it is to go on without missing blocks.
type salvage struct {
	gaps []Gap
	seen map[fingerprint]bool
	top  attributes // of the top folder, which gets them once it has the orphans
}

// reach loads a block. If it is missing in a salvage, reach notes the gap and returns false.
func (x extractor) reach(c cid.Cid, depth int, gap Gap) (n node, ok bool, err error) {
	n, err = load(x.ctx, x.get, c, depth)
	if x.salvage == nil {
		return n, err == nil, err
	}
	x.seen[fingerprintOf(c.Bytes())] = true
	if !errors.Is(err, ErrMissing) {
		return n, err == nil, err
	}
	gap.Path = x.at
	if last := len(x.gaps) - 1; last >= 0 && x.gaps[last].Path == gap.Path && x.gaps[last].Offset+x.gaps[last].Length == gap.Offset {
		x.gaps[last].Length += gap.Length
	} else {
		x.gaps = append(x.gaps, gap)
	}
	return n, false, nil
}

// markIncomplete renames a file that has just been written, if it has gaps.
func (x extractor) markIncomplete(dir *os.Root, name string) error {
	if x.salvage == nil || len(x.gaps) == 0 || x.gaps[len(x.gaps)-1].Path != x.at {
		return nil
	}
	return dir.Rename(name, x.freeName(dir, name[:min(len(name), 200)]+gapSuffix))
}

// freeName returns a name like the given one that dir does not have, and that its folder in the DAG will not need.
func (x extractor) freeName(dir *os.Root, name string) string {
	for n, free := 2, name; ; n, free = n+1, fmt.Sprint(name, "-", n) {
		if _, err := dir.Lstat(free); err == nil {
			continue
		}
		if x.parent == nil {
			return free
		}
		if _, err := x.parent.child(x.ctx, loaderOf(x.get), free); err != nil {
			return free
		}
	}
}

// orphans returns the blocks that the walk did not reach, and to which no other of them links.
func (x extractor) orphans(all iter.Seq[cid.Cid]) (unreached []cid.Cid, err error) {
	linked := map[cid.Cid]bool{}
	for c := range all {
		key := fingerprintOf(c.Bytes())
		if x.seen[key] {
			continue
		}
		x.seen[key], unreached = true, append(unreached, c)
		if c.Type() == cid.Raw {
			continue
		}
		n, err := load(x.ctx, x.get, c, 0)
		if err != nil && !errors.Is(err, ErrMissing) {
			return nil, err
		}
		for _, l := range n.links {
			linked[l.cid] = true
		}
	}
	return slices.DeleteFunc(unreached, func(c cid.Cid) bool { return linked[c] }), nil
}

// adopt writes the orphans. Their folder is private, since the modes that guarded them may be lost.
func (x extractor) adopt(all iter.Seq[cid.Cid], target string) error {
	if info, err := os.Lstat(target); err == nil && !info.IsDir() {
		return nil // a single file has no place for them
	}
	orphans, err := x.orphans(all)
	if len(orphans) == 0 {
		return err
	}
	if err := os.MkdirAll(target, 0o777); err != nil {
		return err
	}
	top, err := os.OpenRoot(target)
	if err != nil {
		return err
	}
	defer top.Close()
	name := x.freeName(top, orphanage)
	if err := top.Mkdir(name, 0o700); err != nil {
		return err
	}
	dir, err := top.OpenRoot(name)
	if err != nil {
		return err
	}
	defer dir.Close()
	for _, c := range orphans {
		x.at = path.Join(name, c.String())
		if err := x.entry(dir, c.String(), c, 1); err != nil {
			return err
		}
	}
	return nil
}

// ExtractFile writes the UnixFS file c to out, which must be empty. With salvage it goes
// on as [Salvage] does. If c is a folder or a link it writes nothing, and the error is [ErrNotFile].
// With a nil out it only finds that out. A regular file gets the mode and time that c has.
func ExtractFile(ctx context.Context, get Getter, c cid.Cid, out *os.File, salvaging bool) ([]Gap, error) {
	n, err := load(ctx, get, c, 0)
	switch {
	case err != nil:
		return nil, err
	case !n.isFile():
		return nil, ErrNotFile
	case out == nil:
		return nil, nil
	}
	x, noted := extractor{ctx: ctx, get: get, at: "."}, &salvage{seen: map[fingerprint]bool{}}
	if salvaging {
		x.salvage = noted
	}
	err = attributesIn(n.Data).restoreOpen(out, func() error { return x.content(&sparseFile{File: out}, n, 0) })
	return noted.gaps, err
}

// ErrNotFile reports a folder or a symbolic link where a file is needed.
var ErrNotFile = errors.New("not a file")

// sparseFile is a file that is written from its start, and can skip bytes.
type sparseFile struct {
	*os.File
	end uint64
}

func (f *sparseFile) append(data []byte) error {
	n, err := f.WriteAt(data, int64(f.end))
	f.end += uint64(n)
	return err
}

func (f *sparseFile) skip(length uint64) error {
	f.end += length
	return f.Truncate(int64(f.end))
}
