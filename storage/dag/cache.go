package dag

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"io/fs"

	"github.com/cespare/xxhash/v2"
	"github.com/ipfs/go-cid"
	"google.golang.org/protobuf/encoding/protowire"

	"github.com/vespo-oracle/oracle/internal/hostfs"
)

// A stored cache is the magic, a version byte, the shape, the root's CID, a record for each file in the order
// of the import, and the XXH64 of all that. Numbers are varints, and one gives the length of each other field.
const (
	cacheMagic   = "VFIL"
	cacheVersion = 1
	checksumSize = 8
	maxCacheSize = 1 << 30
	// maxCacheHead is enough for all but the records.
	maxCacheHead = 1 << 10
)

var errCache = errors.New("the cache of a folder's files is damaged: import the folder without it")

// A Cache remembers what an import made of each file, and how the file looked then. The zero value is
// empty. It serves one import at a time, and only under the same Profile, ChunkSize, Preserve and RawLeaves.
type Cache struct {
	shape   string
	root    cid.Cid
	records []byte
}

// Root returns the root of the DAG that the cache describes, or [cid.Undef].
func (c *Cache) Root() cid.Cid { return c.root }

// WriteTo implements [io.WriterTo].
func (c *Cache) WriteTo(w io.Writer) (written int64, err error) {
	head := protowire.AppendString(append([]byte(cacheMagic), cacheVersion), c.shape)
	head = protowire.AppendString(head, c.root.KeyString())
	sum := xxhash.New()
	_, _ = sum.Write(head)
	_, _ = sum.Write(c.records)
	return io.Copy(w, io.MultiReader(bytes.NewReader(head), bytes.NewReader(c.records), bytes.NewReader(sum.Sum(nil))))
}

// ReadFrom implements [io.ReaderFrom]. It replaces the cache, which is empty after an error.
func (c *Cache) ReadFrom(r io.Reader) (int64, error) {
	var stored bytes.Buffer
	if file, ok := r.(fs.File); ok {
		if info, err := file.Stat(); err == nil && info.Size() > 0 {
			stored.Grow(int(min(info.Size(), maxCacheSize)) + bytes.MinRead)
		}
	}
	*c = Cache{}
	n, err := stored.ReadFrom(io.LimitReader(r, maxCacheSize)) // a longer one fails its checksum
	if err == nil {
		*c, err = parseCache(stored.Bytes())
	}
	return n, err
}

func parseCache(stored []byte) (Cache, error) {
	end := len(stored) - checksumSize
	if end <= len(cacheMagic) || !bytes.HasPrefix(stored, []byte(cacheMagic)) {
		return Cache{}, errCache
	}
	if version := stored[len(cacheMagic)]; version != cacheVersion {
		return Cache{}, fmt.Errorf("the cache of a folder's files has version %d, and this program reads version %d: upgrade the program", version, cacheVersion)
	}
	if xxhash.Sum64(stored[:end]) != binary.BigEndian.Uint64(stored[end:]) {
		return Cache{}, errCache
	}
	f := fields{rest: stored[len(cacheMagic)+1 : end]}
	c := Cache{shape: string(f.bytes()), root: f.cid(), records: f.rest}
	for len(f.rest) > 0 {
		f.record()
	}
	if f.bad {
		return Cache{}, errCache
	}
	return c, nil
}

// A record is what a cache has of one file.
type record struct {
	path  []byte
	mark  hostfs.Mark
	link  link
	nodes nodeList
}

// A nodeList is dag-pb blocks, each after its length.
type nodeList []byte

// fields reads a cache. After a fault nothing is left.
type fields struct {
	rest []byte
	bad  bool
}

func (f *fields) require(ok bool) {
	if !ok {
		*f = fields{bad: true}
	}
}

func (f *fields) skip(n int) {
	f.require(n >= 0)
	if n >= 0 {
		f.rest = f.rest[n:]
	}
}

func (f *fields) bytes() []byte {
	field, n := protowire.ConsumeBytes(f.rest)
	f.skip(n)
	return field
}

func (f *fields) number() uint64 {
	field, n := protowire.ConsumeVarint(f.rest)
	f.skip(n)
	return field
}

func (f *fields) cid() cid.Cid {
	field := f.bytes()
	c, err := cid.Cast(field)
	f.require(err == nil || len(field) == 0)
	return c
}

func (f *fields) record() record {
	path, mark := f.bytes(), f.bytes()
	r := record{path: path, link: link{cid: f.cid(), size: f.number()}, nodes: f.bytes()}
	nodes := fields{rest: r.nodes}
	for len(nodes.rest) > 0 {
		nodes.require(len(nodes.bytes()) <= MaxBlockSize)
	}
	f.require(!nodes.bad && len(mark) == len(r.mark) && r.link.cid.Defined())
	copy(r.mark[:], mark)
	return r
}

// A renewal reads a cache in step with an import, and writes the one that will replace it.
// Without a cache it finds and keeps nothing.
type renewal struct {
	cache *Cache
	old   fields
	ahead record // of the old ones, the first that the import has not passed
	next  Cache
}

func (c *Cache) renew(form shape) *renewal {
	r := &renewal{cache: c}
	r.next.shape = fmt.Sprintf("%s %d %t %t", string(form.profile), form.chunk, form.preserve, form.rawLeaves)
	if c != nil && c.shape == r.next.shape {
		r.old.rest, r.next.records = c.records, make([]byte, 0, len(c.records)+len(c.records)/16)
	}
	return r
}

// find must be asked for paths in the order of the walk.
func (r *renewal) find(path string) (record, bool) {
	for len(r.old.rest) > 0 && walkOrder(r.ahead.path, path) < 0 {
		r.ahead = r.old.record()
	}
	return r.ahead, string(r.ahead.path) == path
}

// walkOrder compares two paths name by name.
func walkOrder(a []byte, b string) int {
	for i := range min(len(a), len(b)) {
		switch {
		case a[i] == b[i]:
		case a[i] == '/':
			return -1
		case b[i] == '/':
			return 1
		default:
			return cmp.Compare(a[i], b[i])
		}
	}
	return cmp.Compare(len(a), len(b))
}

// add passes over a file for which the cache has no room.
func (r *renewal) add(file record) {
	if r.cache == nil {
		return
	}
	records := protowire.AppendBytes(protowire.AppendBytes(r.next.records, file.path), file.mark[:])
	records = protowire.AppendVarint(protowire.AppendString(records, file.link.cid.KeyString()), file.link.size)
	if records = protowire.AppendBytes(records, file.nodes); len(records) <= maxCacheSize-maxCacheHead {
		r.next.records = records
	}
}

func (r *renewal) commit(root cid.Cid) {
	r.next.root = root
	if r.cache != nil {
		*r.cache = r.next
	}
}
