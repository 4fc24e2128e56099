package blocklist

import (
	"context"
	"crypto/sha256"
	"encoding/base64"
	"errors"
	"slices"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/storage"
	"github.com/vespo-oracle/oracle/storage/dag"
)

const markSize = 20

// A mark stands for a block under any CID version and codec, as the store finds it: by its multihash.
type mark [markSize]byte

func markOf(c cid.Cid) mark {
	sum := sha256.Sum256(c.Hash())
	return mark(sum[:])
}

// marks is a set of blocks. Its text is the marks end to end, in base64.
type marks map[mark]bool

func (m marks) add(c cid.Cid) { m[markOf(c)] = true }

func (m marks) MarshalText() ([]byte, error) {
	joined := make([]byte, 0, len(m)*markSize)
	for one := range m {
		joined = append(joined, one[:]...)
	}
	return base64.StdEncoding.AppendEncode(nil, joined), nil
}

func (m *marks) UnmarshalText(text []byte) error {
	joined, err := base64.StdEncoding.AppendDecode(nil, text)
	if err != nil || len(joined)%markSize != 0 {
		return errors.New("a list of blocks is damaged")
	}
	*m = marks{}
	for one := range slices.Chunk(joined, markSize) {
		(*m)[mark(one)] = true
	}
	return nil
}

// under returns a root and the blocks below it, as far as the store has the links.
// Whole says that it has them all.
func under(ctx context.Context, store dag.Getter, root cid.Cid) (found marks, whole bool, err error) {
	found, whole = marks{}, true
	followed := map[cid.Cid]bool{} // a block has other links under another codec
	for pending := []cid.Cid{root}; len(pending) > 0; {
		c := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if !inline(c) {
			found.add(c)
		}
		if c.Type() == cid.Raw || followed[c] {
			continue
		}
		followed[c] = true
		block, err := store.ReadBlock(ctx, c)
		if errors.Is(err, storage.ErrNotFound) || errors.Is(err, storage.ErrDamaged) {
			whole = false
			continue
		} else if err != nil {
			return nil, false, err
		}
		links, _ := dag.Links(block) // no deal has anything below a block whose links cannot be read
		pending = append(pending, links...)
	}
	return found, whole, nil
}
