package dealstore

import (
	"bytes"
	"context"
	"crypto/sha256"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"sync"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/dpor"
	"github.com/vespo-oracle/oracle/dpor/public"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/units"
	"github.com/vespo-oracle/oracle/internal/wallet"
	"github.com/vespo-oracle/oracle/internal/wire"
	"github.com/vespo-oracle/oracle/storage"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

const block = dpor.MinBlockSize

// owner makes uploads to one proven deal, honestly unless a test tampers with them.
type owner struct {
	t      *testing.T
	store  *Store
	dir    string
	wallet *wallet.Wallet
	secret *public.Secret
	state  deal.State

	root   cid.Cid // of a DAG; undefined for a file
	fixed  bool    // the DAG is not packed
	resend bool    // the next uploads have every column

	data       []dpor.Column
	audit      *dpor.Owner
	version    deal.Version
	commitment public.Commitment
}

// draft is the parts of an upload that only a proven deal has.
type draft struct {
	key        *public.Key
	powers     public.Powers
	tags       []byte
	commitment *public.Commitment
}

var auditKey = sync.OnceValue(func() *dpor.Owner { return check.Must(dpor.NewOwner(context.Background(), block)) })

func newOwner(t *testing.T) *owner {
	o := &owner{t: t, dir: t.TempDir(), wallet: check.Must(wallet.Generate()), secret: public.DeriveSecret([32]byte{1})}
	o.open()
	o.state = deal.State{ID: 1, Hash: common.Hash{1}, Owner: o.wallet.Address(), Terms: deal.Terms{
		Capacity: 64 * units.Size(block), BlockSize: block,
		Addendum: deal.Addendum{Agreed: true, ProofPeriod: units.Day, KeyHash: deal.KeyHash(o.secret.Key())},
	}}
	return o
}

func (o *owner) open() {
	store := check.Must(Open(o.t.Context(), filepath.Join(o.dir, "index"), check.Must(storage.OpenFolder(filepath.Join(o.dir, "blocks")))))
	o.t.Cleanup(func() { _ = store.Close() })
	o.store, store.Parity = store, 2
}

func (o *owner) deal() *Deal { return o.store.Deal(o.state.Hash) }

func noise(seed byte, count int) (columns []dpor.Column) {
	source := rand.NewChaCha8([32]byte{seed})
	for range count {
		column := make(dpor.Column, block)
		check.Must(source.Read(column))
		columns = append(columns, column)
	}
	return columns
}

func at(columns []dpor.Column, k int) dpor.Column {
	if k < len(columns) {
		return columns[k]
	}
	return nil
}

// difference returns the frame with the bytes of a column from the first that differs to the last.
func difference(index int, old, column dpor.Column) wire.Column {
	from, to := 0, len(column)
	for from < min(to, len(old)) && old[from] == column[from] {
		from++
	}
	for from < to && to <= len(old) && old[to-1] == column[to-1] {
		to--
	}
	return wire.Column{Index: uint64(index), Length: uint32(len(column)), Offset: uint32(from), Data: column[from:to]}
}

// upload sends the columns that differ, and with newKey all the keys and tags afresh.
func (o *owner) upload(data []dpor.Column, newKey bool, tamper func(*draft)) error {
	ctx, v := o.t.Context(), o.version
	base, basis, audit, commitment := v.Sequence, o.data, o.audit, o.commitment
	if newKey {
		basis, audit, commitment = nil, auditKey(), public.Commitment{}
		v.KeyNumber++
	}
	keys, tags := audit.Edit(), o.secret.Edit(block, public.LabelsOf(o.state.Hash), commitment)
	for k := range max(len(basis), len(data)) {
		if k >= len(basis) || !bytes.Equal(at(basis, k), at(data, k)) {
			keys.Replace(uint64(k), at(basis, k), at(data, k))
			tags.Replace(uint64(k), at(basis, k), at(data, k))
		}
	}
	var patch, tagged bytes.Buffer
	audit, commitment = check.Must(keys.Finish(ctx, uint64(len(data)), &patch)), check.Must(tags.Finish(ctx, &tagged))
	d := draft{tags: tagged.Bytes(), commitment: new(commitment)}
	if base == 0 {
		d.key = new(o.secret.Key())
	}
	if newKey {
		d.powers = o.secret.Powers(block)
	}
	if tamper != nil {
		tamper(&d)
	}

	var body bytes.Buffer
	frames := wire.NewWriter(&body)
	begin := wire.Begin{ProofKey: d.key}
	if o.fixed {
		begin.Layout, begin.Root = deal.DAG, o.root
	} else if o.root.Defined() {
		begin.Layout = deal.Packed
	}
	check.OK(frames.Begin(begin))
	v.Layout, v.Size = begin.Layout, 0
	var (
		leaves []unixfs.Leaf
		roots  []dpor.Hash
	)
	for k, column := range data {
		v.Size += uint64(len(column))
		leaves, roots = append(leaves, unixfs.Leaf{Index: uint64(k), Digest: sha256.Sum256(column)}), append(roots, block.ColumnRoot(column))
		if o.resend {
			check.OK(frames.Column(difference(k, nil, column)))
		} else if !bytes.Equal(column, at(o.data, k)) {
			check.OK(frames.Column(difference(k, at(o.data, k), column)))
		}
	}
	sealed := wallet.Sealed("sealed")
	v.Deal, v.Sequence, v.Columns = o.state.Hash, base+1, uint64(len(data))
	v.Root, v.StateDigest = common.Hash(dpor.Root(roots)), deal.StateDigest(sealed, d.commitment)
	if v.CID = o.root; !v.CID.Defined() {
		v.CID = check.Must(unixfs.Update(ctx, nil, unixfs.File{BlockSize: uint32(block)}, v.Size, leaves, func(int, uint64, blocks.Block) error { return nil }))
	}
	check.OK(frames.Shape(wire.Shape{Size: v.Size, Columns: v.Columns, NewKey: newKey}))
	check.Must(frames.Keys().Write(patch.Bytes()))
	check.OK(frames.Powers(d.powers))
	check.Must(frames.Tags().Write(d.tags))
	signed := deal.SignedVersion{Version: v, Owner: check.Must(o.wallet.Sign(deal.Domain{}.VersionDigest(v)))}
	check.OK(frames.Commit(wire.Commit{Format: wire.Format, Version: signed, Sealed: sealed, Commitment: d.commitment}))
	check.OK(frames.Flush())

	_, err := o.store.Receive(ctx, deal.Domain{}, o.state, base, check.Must(wire.NewReader(&body)))
	if err == nil {
		o.data, o.audit, o.version, o.commitment = data, audit, v, commitment
	}
	return err
}

// proves returns the verdict on a proof from the store, against the owner's commitment.
func (o *owner) proves() error {
	ctx, point := o.t.Context(), public.RandomPoint()
	p, release, err := o.deal().BeginProof(ctx, point)
	if err != nil {
		return err
	}
	defer release()
	prover := check.Must(p.Snapshot.PublicProver(public.LabelsOf(o.state.Hash), o.store.Bucket, nil))
	check.OK(p.Combiner.Add(check.Must(prover.ProveRange(ctx, point, dpor.Range{End: prover.Columns}))))
	powers, err := o.deal().Powers()
	if err != nil {
		return err
	}
	return public.Verify(o.secret.Key(), point, check.Must(public.Prove(ctx, powers, p.Combiner)), o.commitment)
}

// flip flips one bit of the stored copy of some bytes.
func (o *owner) flip(stored []byte) {
	o.t.Helper()
	for _, path := range check.Must(filepath.Glob(filepath.Join(o.dir, "blocks", "*.pack"))) {
		if pack := check.Must(os.ReadFile(path)); bytes.Contains(pack, stored) {
			pack[bytes.Index(pack, stored)+100] ^= 1
			check.OK(os.WriteFile(path, pack, 0o600))
			return
		}
	}
	o.t.Fatal("the store does not have those bytes")
}

func (o *owner) scrub() string {
	report := check.Must(o.deal().Scrub(o.t.Context(), nil, 0))
	return fmt.Sprintf("%d healed, %d lost, keys damaged: %v", report.HealedCount, report.LostCount, report.KeysDamaged)
}
