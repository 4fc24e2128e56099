package dealstore_test

import (
	"testing"

	"github.com/ipfs/boxo/ipld/merkledag"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/prover/internal/blocklist"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
)

func raw(data []byte) cid.Cid { return merkledag.NewRawNode(data).Cid() }

func isPublic(t *testing.T, l *blocklist.List, c cid.Cid) bool {
	_, err := l.Public(blocklist.Absent).Get(t.Context(), c)
	return err == nil
}

// expectClosed checks the deal's pieces and its columns, all of which its owner may have in any case.
func expectClosed(t *testing.T, l *blocklist.List, p *dealstore.Packer, closed bool) {
	t.Helper()
	for _, column := range p.Columns() {
		check.Equal(t, "whether a column is public", isPublic(t, l, raw(column)), !closed)
		check.Equal(t, "whether the owner may have it", check.Must(l.Allows(t.Context(), p.Deal(), raw(column))), true)
	}
	check.Equal(t, "whether the deal is closed", check.Must(l.Closed(t.Context(), p.Deal().Hash)), closed)
}

func TestABlockedFileClosesEachVersionThatHasIt(t *testing.T) {
	t.Parallel()
	p, files := dealstore.NewPacker(t), dealstore.Files(1, 9000, 300, 5000, 700)
	l := check.Must(blocklist.Open(t.TempDir(), p.Store()))
	check.Must(l.Block(t.Context(), blocklist.Target{CID: raw(files[2])}))
	for _, count := range []int{2, 3, 4, 2, 4} {
		check.OK(p.Sync(dealstore.TreeOf(2, files[:count]...)))
		expectClosed(t, l, p, count > 2)
		check.Equal(t, "whether the blocked file is public", isPublic(t, l, raw(files[2])), false)
		check.Equal(t, "whether another file is public", isPublic(t, l, raw(files[0])), true)
	}
	check.Equal(t, "whether the owner may have the file", check.Must(l.Allows(t.Context(), p.Deal(), raw(files[2]))), true)

	// A closed deal's columns hide nothing that another deal has as its own data.
	other := p.Neighbour()
	check.OK(other.StoreFile(p.Columns()[2]))
	check.Equal(t, "whether the other deal's file is public", isPublic(t, l, raw(p.Columns()[2])), true)
	check.Equal(t, "whether its owner may have our column", check.Must(l.Allows(t.Context(), other.Deal(), raw(p.Columns()[1]))), false)

	check.OK(l.Unblock(blocklist.Target{CID: raw(files[2])}))
	expectClosed(t, l, p, false)
	check.Equal(t, "whether the file is public again", isPublic(t, l, raw(files[2])), true)
}

func TestBlockingAPackedDealOrItsRootWithholdsItsFiles(t *testing.T) {
	t.Parallel()
	p, files := dealstore.NewPacker(t), dealstore.Files(1, 9000, 300, 5000)
	l := check.Must(blocklist.Open(t.TempDir(), p.Store()))
	first, second := dealstore.TreeOf(2, files[:2]...), dealstore.TreeOf(2, files...)
	for _, target := range []blocklist.Target{{Deal: 1}, {CID: first.Root}} {
		check.OK(p.Sync(first))
		check.Must(l.Block(t.Context(), target))
		expectClosed(t, l, p, true)
		check.OK(p.Sync(second))
		expectClosed(t, l, p, true)
		check.Equal(t, "whether an old file is public", isPublic(t, l, raw(files[0])), false)
		check.Equal(t, "whether the new file is public", isPublic(t, l, raw(files[2])), target.CID.Defined())
		check.OK(l.Unblock(target))
	}
}
