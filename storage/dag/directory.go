package dag

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"

	"github.com/ipfs/boxo/ipld/unixfs/hamt"
	pb "github.com/ipfs/boxo/ipld/unixfs/pb"
	"github.com/spaolacci/murmur3"

	"github.com/vespo-oracle/oracle/storage/unixfs"
)

// Under every profile, a directory is sharded once its size passes the threshold.
const (
	shardingThreshold = 256 << 10
	shardWidth        = 256
)

// directory shards a large directory. The default profile counts only its names and
// CIDs, and that of 2025 the whole block, which is always more.
func (b *builder) directory(links []link, attrs attributes) (link, error) {
	plain, size := &pb.Data{Type: pb.Data_Directory.Enum()}, 0
	for _, l := range links {
		size += len(l.name) + l.cid.ByteLen()
	}
	if size <= shardingThreshold && b.profile == unixfs.Profile2025 {
		if err := b.encode(plain, attrs, links); err != nil {
			return link{}, err
		}
		size = len(b.block)
	}
	if size <= shardingThreshold {
		return b.node(plain, attrs, links)
	}
	hashed := make([]hashedLink, len(links))
	for i := range links {
		hashed[i] = hashedLink{nameHash(links[i].name), &links[i]}
	}
	slices.SortFunc(hashed, func(a, b hashedLink) int { return cmp.Compare(a.hash, b.hash) })
	return b.shard(hashed, 64-8, attrs)
}

type hashedLink struct {
	hash uint64
	*link
}

// nameHash gives a name its slot in each level of shards, from the highest bits down.
func nameHash(name string) uint64 { return murmur3.Sum64([]byte(name)) }

// shard builds the shard of some links, which are in the order of their hashes and agree
// in all the bytes above the one at shift. It keeps no tree in memory, as boxo's builder does.
func (b *builder) shard(sorted []hashedLink, shift int, attrs attributes) (link, error) {
	if shift < 0 {
		return link{}, fmt.Errorf("the names %q and %q have the same hash, so a large folder cannot hold both: rename one", sorted[0].name, sorted[1].name)
	}
	const digits = "0123456789ABCDEF"
	var (
		links []link
		taken [shardWidth / 8]byte // a big-endian number with a bit for each slot
	)
	for len(sorted) > 0 {
		slot, n := byte(sorted[0].hash>>shift), 1
		for n < len(sorted) && byte(sorted[n].hash>>shift) == slot {
			n++
		}
		l := *sorted[0].link
		if n > 1 {
			var err error
			if l, err = b.shard(sorted[:n], shift-8, attributes{}); err != nil {
				return link{}, err
			}
		}
		l.name = string([]byte{digits[slot/16], digits[slot%16]}) + l.name
		taken[len(taken)-1-int(slot/8)] |= 1 << (slot % 8)
		links, sorted = append(links, l), sorted[n:]
	}
	return b.node(&pb.Data{
		Type: pb.Data_HAMTShard.Enum(), Data: bytes.TrimLeft(taken[:], "\x00"), HashType: new(hamt.HashMurmur3), Fanout: new(uint64(shardWidth)),
	}, attrs, links)
}
