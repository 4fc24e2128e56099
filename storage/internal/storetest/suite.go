package storetest

import (
	"bytes"
	"encoding/json"
	"errors"
	"maps"
	"slices"
	"testing"

	"github.com/vespo-oracle/oracle/storage"
)

// Run runs the suite, with so many random operations. Each call of newBucket must give an empty bucket.
func Run(t *testing.T, steps int, newBucket func(testing.TB) storage.Bucket) {
	t.Run("Objects", func(t *testing.T) { objects(t, newBucket(t)) })
	t.Run("RandomOperations", func(t *testing.T) { RandomOperations(t, newBucket(t), 1, steps) })
	t.Run("Copy", func(t *testing.T) { copies(t, newBucket(t)) })
	for name, test := range map[string]func(*testing.T, *Fixture){
		"SeveralPacks": severalPacks, "Damage": damage, "LostPacks": lostPacks, "Hold": hold, "Compact": compact,
	} {
		t.Run(name, func(t *testing.T) { test(t, New(t, newBucket(t))) })
	}
}

func objects(t *testing.T, b storage.Bucket) {
	ctx, data := t.Context(), Bytes(1, 1000)
	Check(t, b.Put(ctx, "a", []byte("replaced")))
	Check(t, b.Put(ctx, "a", data))
	Check(t, b.Put(ctx, "empty", nil))
	Check(t, b.Put(ctx, "gone", data))
	Check(t, b.Delete(ctx, "gone"))
	Check(t, b.Delete(ctx, "gone"))
	for _, r := range [][2]int64{{0, 1000}, {0, 1}, {999, 1}, {10, 20}, {5, 0}, {990, 50}, {1000, 5}, {2000, 5}} {
		if got := read(t, b, "a", r[0], r[1]); !bytes.Equal(got, data[min(r[0], 1000):min(r[0]+r[1], 1000)]) {
			t.Errorf("reading %d bytes at %d gave %d other bytes", r[1], r[0], len(got))
		}
	}
	if got := read(t, b, "empty", 0, 10); len(got) != 0 {
		t.Errorf("the empty object has %d bytes", len(got))
	}
	if _, err := b.Open(ctx, "gone", 0, 1); !errors.Is(err, storage.ErrNotFound) {
		t.Errorf("opening a deleted object: %v", err)
	}
	for _, name := range []string{"", "..", "../a", "a/b", ".hidden"} {
		if b.Put(ctx, name, data) == nil {
			t.Errorf("the name %q was taken", name)
		}
	}
	sizes := map[string]int64{}
	Check(t, b.List(ctx, func(name string, size int64) error { sizes[name] = size; return nil }))
	if !maps.Equal(sizes, map[string]int64{"a": 1000, "empty": 0}) {
		t.Errorf("the list is %v", sizes)
	}
	stop := errors.New("stop")
	if err := b.List(ctx, func(string, int64) error { return stop }); !errors.Is(err, stop) {
		t.Errorf("a stopped list gave %v", err)
	}
}

func severalPacks(t *testing.T, f *Fixture) {
	all := append(Blocks(1, 35, 1<<20), Raw([]byte("tail")))
	f.Write("deal", 0, all...)
	f.Write("twin", 0, all[10:20]...)
	f.Reopen()
	f.Expect("deal", all)
	f.ExpectBlocks(len(all))
	extents := f.Extents("deal", len(all))
	if len(f.Packs()) != 3 || len(extents) != 4 {
		t.Errorf("%d packs and %d extents, want 3 and 4", len(f.Packs()), len(extents))
	}
	var decoded []storage.Extent
	encoded, err := json.Marshal(extents)
	Check(t, errors.Join(err, json.Unmarshal(encoded, &decoded)))
	if !slices.Equal(decoded, extents) {
		t.Errorf("the extents changed in %s", encoded)
	}
	Check(t, f.Drop(t.Context(), "deal"))
	f.Expect("twin", all[10:20])
	f.ExpectBlocks(10)
}

func damage(t *testing.T, f *Fixture) {
	ctx, all := t.Context(), Blocks(1, 4, 5000)
	f.Write("deal", 0, all...)
	f.Flip("deal", 1)
	f.Flip("deal", 2)
	if _, err := f.ReadBlock(ctx, all[1].Cid()); !errors.Is(err, storage.ErrDamaged) {
		t.Fatalf("reading a damaged block: %v", err)
	}
	forged := Claim(all[0].Cid(), all[3].RawData())
	if f.Repair(ctx, forged) == nil || f.TryWrite("other", 0, forged) == nil {
		t.Fatal("wrong bytes were taken for a stored block")
	}
	if err := f.Repair(ctx, Raw([]byte("stranger"))); !errors.Is(err, storage.ErrNotFound) {
		t.Fatalf("repairing an unknown block: %v", err)
	}
	Check(t, f.Repair(ctx, all[0]))
	Check(t, f.Repair(ctx, all[1]))
	f.Write("other", 0, all[2]) // An upload heals the copy that it would share.
	f.Expect("deal", all)
	f.ExpectBlocks(len(all))
}

func lostPacks(t *testing.T, f *Fixture) {
	const size = 3000
	ctx, all := t.Context(), Blocks(1, 9, size)
	for i := 0; i < len(all); i += 3 {
		f.Write("deal", uint64(i), all[i:i+3]...)
	}
	extents := f.Extents("deal", len(all))
	f.Rewrite(extents[0].Pack.Name(), func(data []byte) []byte { return data[:size+7] })
	Check(t, f.Bucket.Delete(ctx, extents[1].Pack.Name()))
	for _, stride := range []int{size, size + 100} {
		want := Padded(all, stride)
		clear(want[stride+7 : 6*stride])
		if got, lost := f.Stream(extents, stride); !bytes.Equal(got, want) || !slices.Equal(lost, []uint64{1, 2, 3, 4, 5}) {
			t.Fatalf("stride %d: wrong bytes, or wrong lost slots %v", stride, lost)
		}
	}
	f.Reopen()
	for _, b := range all[1:6] {
		if _, err := f.ReadBlock(ctx, b.Cid()); !errors.Is(err, storage.ErrDamaged) || errors.Is(err, storage.ErrNotFound) {
			t.Fatalf("reading a lost block: %v", err)
		}
		Check(t, f.Repair(ctx, b))
	}
	f.Expect("deal", all)
	f.ExpectBlocks(len(all))
}

func hold(t *testing.T, f *Fixture) {
	ctx, all := t.Context(), Blocks(1, 8, 8192)
	f.Write("deal", 0, all...)
	release := f.Hold()
	extents := f.Extents("deal", len(all))
	f.Write("deal", 0, Blocks(2, 6, 8192)...)
	Check(t, f.Compact(ctx))
	Check(t, f.Drop(ctx, "deal"))
	if got, _ := f.Stream(extents, 8192); !bytes.Equal(got, Padded(all, 8192)) {
		t.Fatal("held extents went bad")
	}
	defer f.Hold()() // A later hold must not keep what it never saw.
	release()
	release()
	f.ExpectBlocks(0)
}

func compact(t *testing.T, f *Fixture) {
	ctx, all := t.Context(), Blocks(1, 40, 4096)
	f.Write("deal", 0, all...)
	for i, b := range Blocks(2, 25, 4096) {
		all[i] = b
		f.Write("deal", uint64(i), b)
	}
	f.Flip("deal", 3)
	Check(t, f.Compact(ctx))
	if sizes := slices.Sorted(maps.Values(f.Packs())); !slices.Equal(sizes, []int64{4096, 39 * 4096}) {
		t.Fatalf("the packs have sizes %v, want the damaged block's and one other", sizes)
	}
	Check(t, f.Repair(ctx, all[3]))
	before := f.Packs()
	Check(t, f.Compact(ctx))
	if !maps.Equal(f.Packs(), before) {
		t.Error("a compact store was rewritten")
	}
	f.Expect("deal", all)
	f.ExpectBlocks(len(all))
}
