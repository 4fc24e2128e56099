package content

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"io"
	"io/fs"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/vespo-oracle/oracle/client/internal/home"
	"github.com/vespo-oracle/oracle/client/internal/hostio"
	"github.com/vespo-oracle/oracle/client/internal/volume"
	"github.com/vespo-oracle/oracle/client/internal/volume/volumetest"
	"github.com/vespo-oracle/oracle/internal/deal"
	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

const block = int(volumetest.Block)

func random(seed, size int) []byte {
	data := make([]byte, size)
	_, _ = rand.NewChaCha8([32]byte{byte(seed), byte(seed >> 8), byte(seed >> 16)}).Read(data)
	return data
}

// files is content by its paths. A single file has the path ".".
type files map[string][]byte

func (f files) equal(other files) bool { return maps.EqualFunc(f, other, bytes.Equal) }

func (f files) fs() fstest.MapFS {
	folder := fstest.MapFS{}
	for name, data := range f {
		folder[name] = &fstest.MapFile{Data: data, Mode: 0o644}
	}
	return folder
}

func filesAt(top string) files {
	all := files{}
	check.OK(filepath.WalkDir(top, func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			all[check.Must(filepath.Rel(top, name))], err = os.ReadFile(name)
		}
		return err
	}))
	return all
}

// bench is some stored content, and its owner's machine.
type bench struct {
	*volumetest.World
	t    *testing.T
	host Host
	work string // which fetches share
}

func newBench(t *testing.T, first files, copies int, encrypt bool) *bench {
	b := &bench{World: volumetest.New(t), t: t, work: t.TempDir()}
	b.host = Host{home.Home{Dir: t.TempDir()}, b.UI}
	if data, isFile := first["."]; isFile {
		b.Store(check.Must(NewFile(t.Context(), b.input(data))), deal.File, copies, encrypt)
		return b
	}
	d := check.Must(b.host.ImportFolder(t.Context(), first.fs(), Reading{}))
	defer d.Close()
	b.Store(check.Must(d.Pack(t.Context())), deal.Packed, copies, encrypt)
	return b
}

func plainAndEncrypted(t *testing.T, first files, test func(*bench)) {
	for name, encrypt := range map[string]bool{"plain": false, "encrypted": true} {
		t.Run(name, func(t *testing.T) { test(newBench(t, first, 1, encrypt)) })
	}
}

func (b *bench) input(data []byte) *hostio.Input {
	return check.Must(hostio.OpenInput(b.t.Context(), bytes.NewReader(data), b.host.Scratch, b.UI))
}

func (b *bench) stored() Stored {
	mirror, _, err := b.Set().Read()
	check.OK(err)
	return Stored{b.host, mirror}
}

func (b *bench) head() volume.Head { return b.stored().Volume.Head() }

func (b *bench) edit(change func(Editor) error) error {
	w, err := b.Set().Write(b.t.Context())
	if err != nil {
		return err
	}
	return change(b.host.Edit(w))
}

func (b *bench) sync(folder files, how Reading) (found Findings, err error) {
	err = b.edit(func(e Editor) (err error) {
		found, err = e.SyncFolder(b.t.Context(), folder.fs(), func(volume.Import) Reading { return how })
		return err
	})
	return found, err
}

func (b *bench) fetchFrom(s Stored, request Request) (Fetched, error) {
	request.Output = hostio.Output{Path: filepath.Join(b.t.TempDir(), "out"), Work: b.work}
	fetched, err := s.Fetch(b.t.Context(), request)
	if err == nil {
		b.work = b.t.TempDir()
	}
	return fetched, err
}

func (b *bench) fetch(request Request) (Fetched, error) { return b.fetchFrom(b.stored(), request) }

func (b *bench) fetches(request Request, want files) Fetched {
	b.t.Helper()
	fetched := check.Must(b.fetch(request))
	check.Equal(b.t, "whether the fetch gives what it should", filesAt(fetched.Path).equal(want), true)
	return fetched
}

// served returns how many columns some work downloads.
func (b *bench) served(work func()) int {
	before := b.Deals[0].Served
	work()
	return b.Deals[0].Served - before
}

// columnOf returns the column of a folder that has the middle of a file of one leaf.
func (b *bench) columnOf(data []byte) uint64 {
	within := check.Must(b.stored().scratchSpace(b.t.Context()))
	defer within.file.Close()
	place := check.Must(check.Must(within.reader()).Lookup(unixfs.Leaf{Digest: sha256.Sum256(data)}.CID())).Place
	return (place.Start + place.Len()/2) / within.Unit
}

func (b *bench) told(text string) {
	b.t.Helper()
	check.Says(b.t, "the notes", errors.New(strings.Join(b.Notes, "\n")), text)
}

func TestEachKindRefusesWhatIsForTheOther(t *testing.T) {
	file, folder, ctx := newBench(t, files{".": []byte("file")}, 1, false), newBench(t, files{"a": nil}, 1, true), t.Context()
	_, withPath := file.fetch(Request{Path: "a"})
	_, partOfCAR := folder.fetch(Request{Path: "a", CAR: true})
	_, asFolder := file.sync(files{"a": nil}, Reading{})
	for want, err := range map[string]error{
		"leave out FetchOptions.Path": withPath,
		"all of the ciphertext":       partOfCAR,
		"holds a single file":         asFolder,
		"and no folder":               file.stored().List(ctx, "", nil),
		"has no byte offsets":         folder.stored().Read(ctx, 0, nil, io.Discard),
		"sync it with a folder":       folder.edit(func(e Editor) error { return e.Sync(ctx, folder.input(nil)) }),
		"holds a folder":              folder.edit(func(e Editor) error { return e.Append(ctx, folder.input(nil)) }),
		"past the end":                file.edit(func(e Editor) error { return e.Write(ctx, 5, file.input(nil)) }),
	} {
		check.Says(t, "the error", err, want)
	}
}
