package shard

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

func TestASearchTakesOnlyWhatIsTheDeals(t *testing.T) {
	data, shape := []byte("aaaabbbbcc"), Shape{10, 4}
	place := func(column uint64, content string) wire.Place {
		return wire.Place{Column: column, CID: unixfs.Leaf{Digest: sha256.Sum256([]byte(content))}.CID()}
	}
	search := func(lost ...wire.Place) *Search {
		kept := check.Must(home.Home{Dir: t.TempDir()}.ScratchFile())
		t.Cleanup(func() { check.OK(kept.Close()) })
		return &Search{Lost: lost, Wanted: map[cid.Cid]int{}, found: map[cid.Cid]*io.SectionReader{}, kept: kept}
	}
	s := search(place(1, "bbbb"), place(2, "cc"))
	check.OK(s.inPlace(shape, Spare{Data: bytes.NewReader(data[:9])}))
	check.Equal(t, "found in a file that is cut short", fmt.Sprint(len(s.found), s.Done()), "1 false")
	s.Want(s.Lost[1].CID, 2)
	check.OK(s.Scan(t.Context(), strings.NewReader("new"+string(data)+"more"), 4, 3))
	check.Equal(t, "whether the rest is found where it has moved", s.Done(), true)

	s = search(place(0, "secr"))
	check.OK(s.inPlace(shape, Spare{Data: strings.NewReader("aaaasecret")}))
	check.OK(s.Scan(t.Context(), strings.NewReader("aaaasecret"), 4, 0))
	check.Equal(t, "found of what the prover only claims", len(s.found), 0)
	check.Is(t, "that claim against a true copy", s.inPlace(shape, Spare{Data: bytes.NewReader(data), Exact: true}), ErrNotInDeal)
}
