package content

import (
	"bytes"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/vespo-oracle/oracle/client/internal/fault"
	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/storage/dag"
)

var tree = files{"sub/big": random(1, 30*block), "sub/other": random(2, 5*block), "small": []byte("small")}

func TestListingAndFetchingAPathDownloadLittle(t *testing.T) {
	plainAndEncrypted(t, tree, func(b *bench) {
		var names []string
		served := b.served(func() {
			check.OK(b.stored().List(t.Context(), "", func(e dag.Entry) error {
				names = append(names, e.Name)
				return nil
			}))
			b.fetches(Request{Path: "small"}, files{".": tree["small"]})
		})
		check.Equal(t, "the names", fmt.Sprint(names), "[small sub]")
		check.Equal(t, fmt.Sprint("whether ", served, " columns are few"), served < 10, true)
		b.fetches(Request{Path: "/sub/"}, files{"big": tree["sub/big"], "other": tree["sub/other"]})
		_, err := b.fetch(Request{Path: "none"})
		check.Is(t, "a wrong path", err, fs.ErrNotExist)
	})
}

func TestALostColumnOfAFolder(t *testing.T) {
	plainAndEncrypted(t, tree, func(b *bench) {
		d, rest := b.Deals[0], files{"sub/big": tree["sub/big"], "small": tree["small"]}
		d.Lost[b.columnOf(tree["sub/other"])] = true
		_, err := b.fetch(Request{})
		check.Is(t, "a fetch", err, fault.ErrProver)
		var salvaged Fetched
		served := b.served(func() { salvaged = b.fetches(Request{Salvage: true}, rest) })
		check.Equal(t, fmt.Sprint("whether ", served, " columns are few, since the failed fetch has left the rest"), served < 12, true)
		check.Equal(t, "the gaps", fmt.Sprint(salvaged.Missing), "[{sub/other 0 0}]")
		b.fetches(Request{Path: "sub/big"}, files{".": tree["sub/big"]})

		d.Withholds = true
		check.Equal(t, "columns from audits", b.fetches(Request{Path: "sub/other"}, files{".": tree["sub/other"]}).Recovered, 1)

		d.Withholds = false
		check.Equal(t, "sent from a folder without it", check.Must(b.stored().Repair(t.Context(), nil, rest.fs())).Sent, 0)
		check.Equal(t, "sent from one that has it under another name", check.Must(b.stored().Repair(t.Context(), nil, files{"moved": tree["sub/other"]}.fs())).Sent, 1)
		b.fetches(Request{}, tree)
	})
}

func TestAFolderWithoutItsFirstColumn(t *testing.T) {
	b := newBench(t, tree, 1, false)
	b.Deals[0].Lost[0] = true
	_, err := b.fetch(Request{Salvage: true})
	check.Says(t, "a salvage", err, "nothing of deal 1 could be salvaged")
	check.Equal(t, "sent from another folder", check.Must(b.stored().Repair(t.Context(), nil, files{"a": nil}.fs())).Sent, 0)
	check.Equal(t, "sent from the folder that was stored", check.Must(b.stored().Repair(t.Context(), nil, tree.fs())).Sent, 1)

	b.Deals[0].Lost[0] = true
	next := files{"new": []byte("new")}
	_, err = b.sync(next, Reading{})
	check.Is(t, "a sync", err, dag.ErrMissing)
	check.Must(b.sync(next, Reading{Resend: true}))
	b.fetches(Request{}, next)
}

func TestACARFileGoesOutAndInAgain(t *testing.T) {
	from, to := newBench(t, tree, 1, false), newBench(t, files{"a": nil}, 2, true)
	car := check.Must(os.ReadFile(check.Must(from.fetch(Request{CAR: true})).Path))
	sync := func(car []byte) error {
		return to.edit(func(e Editor) error {
			return e.SyncDAG(t.Context(), func() (*DAG, error) { return e.ReadCAR(t.Context(), bytes.NewReader(car)) })
		})
	}
	check.Says(t, "what is no CAR file", sync([]byte("text")), "cannot read")
	check.OK(sync(car))
	check.Equal(t, "the root", to.head().Root, from.head().Root)
	to.fetches(Request{}, tree)

	from.Deals[0].Lost[3] = true
	check.Equal(t, "sent from it in a repair", check.Must(from.stored().Repair(t.Context(), from.input(car), nil)).Sent, 1)
}

func TestASyncNeedsNoDownloadOfWhatTheHomeRemembers(t *testing.T) {
	b, next := newBench(t, tree, 2, false), maps.Clone(tree)
	sync := func(name string) int {
		next[name] = []byte(name)
		return b.served(func() { check.Must(b.sync(next, Reading{})) })
	}
	b.Deals[1].Down = true
	check.Equal(t, "whether the first downloads the block map", sync("first") > 0, true)
	b.Deals[1].Down = false
	sync("second")
	b.Deals[1].Down = true
	check.Equal(t, "columns that a later one downloads", sync("third"), 0)

	for _, cache := range b.head().Caches {
		check.OK(os.WriteFile(cache.Path(blockMapCache), []byte("junk"), 0o600))
		check.OK(os.WriteFile(cache.Path(filesCache), []byte("junk"), 0o600))
	}
	sync("fourth")
	b.fetches(Request{}, next)
}

func TestHowAFolderIsReadIsKeptWithIt(t *testing.T) {
	b := newBench(t, tree, 1, false)
	root, how := b.head().Root, Reading{Import: volume.Import{Exclude: []string{"*.tmp"}}}
	next := maps.Clone(tree)
	next["a.tmp"], next[".secret"] = nil, nil
	check.Must(b.sync(next, how))
	check.Equal(t, "the root and the patterns", fmt.Sprint(b.head().Root, b.head().Import.Exclude), fmt.Sprint(root, how.Exclude))
	b.told("Left out 1 hidden name in all; StoreOptions.Hidden takes them in.")
	b.told("Left out 1 name that the patterns match.")
	version := b.Deals[0].Held.Version
	check.Must(b.sync(next, how))
	check.Equal(t, "the version after a sync of nothing", b.Deals[0].Held.Version, version)

	_, err := b.sync(files{"only.tmp": nil}, how)
	check.Says(t, "a folder without files", err, "would empty deal 1")
	_, err = b.sync(next, Reading{Import: volume.Import{Exclude: []string{strings.Repeat("x", 2000)}}})
	check.Says(t, "patterns that fit no label", err, ".vespoignore")
}

func TestWhatCannotBeStoredIsNamed(t *testing.T) {
	host, folder := Host{Scratch: home.Home{Dir: t.TempDir()}}, tree.fs()
	folder["pipe"] = &fstest.MapFile{Mode: fs.ModeNamedPipe}
	_, err := host.ImportFolder(t.Context(), folder, Reading{})
	check.Says(t, "by default", err, "StoreOptions.KeepGoing goes on without it")
	d := check.Must(host.ImportFolder(t.Context(), folder, Reading{KeepGoing: true}))
	defer d.Close()
	check.Equal(t, "what is skipped", d.Skipped[0].Path, "pipe")
}
