package dag_test

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ipfs/go-cid"

	"github.com/vespo-oracle/oracle/internal/dev/testenv/peers"
	"github.com/vespo-oracle/oracle/storage/dag"
	"github.com/vespo-oracle/oracle/storage/gateway"
	st "github.com/vespo-oracle/oracle/storage/internal/storetest"
	"github.com/vespo-oracle/oracle/storage/p2p"
	"github.com/vespo-oracle/oracle/storage/unixfs"
)

func TestFoldersHaveKubosCIDs(t *testing.T) {
	kubo := peers.StartKubo(t)
	compare := func(dir string, opts dag.FolderOptions, flags ...string) {
		t.Helper()
		want := kubo.Run(append([]string{"add", "-rQ", "--only-hash", "--cid-version=1", dir}, flags...)...)
		if got := importFolder(t, dir, opts).Root.String(); got != want {
			t.Errorf("with %v: %s, and Kubo has %s", flags, got, want)
		}
	}
	dir := sampleFolder(t)
	writeFile(t, filepath.Join(dir, "a", ".hidden"), []byte("x"))
	compare(dir, dag.FolderOptions{})
	compare(dir, dag.FolderOptions{ChunkSize: 4096, Hidden: true}, "--chunker=size-4096", "--hidden")

	edge := t.TempDir()
	compare(edge, dag.FolderOptions{})
	fillFolder(t, edge, 1024) // just short of being sharded
	compare(edge, dag.FolderOptions{})
	st.Check(t, os.Rename(filepath.Join(edge, longName(0)), filepath.Join(edge, longName(0)+"x")))
	compare(edge, dag.FolderOptions{})
}

func TestTheProfileOf2025HasKubosCIDs(t *testing.T) {
	kubo := peers.StartKubo(t, "unixfs-v1-2025")
	compare := func(dir string, chunk uint32, flags ...string) (rootSize int) {
		t.Helper()
		want := kubo.Run(append([]string{"add", "-rQ", "--only-hash", dir}, flags...)...)
		ours := importFolder(t, dir, dag.FolderOptions{Profile: unixfs.Profile2025, ChunkSize: chunk})
		if ours.Root.String() != want {
			t.Errorf("with %v: %s, and Kubo has %s", flags, ours.Root, want)
		}
		root, err := ours.ReadBlock(t.Context(), ours.Root)
		st.Check(t, err)
		return len(root.RawData())
	}
	dir := sampleFolder(t)
	writeFile(t, filepath.Join(dir, "over 174 chunks"), []byte("and then zeros"))
	st.Check(t, os.Truncate(filepath.Join(dir, "over 174 chunks"), 175<<20+1))
	compare(dir, 0)

	tall := t.TempDir()
	for _, chunks := range []int{1024, 1025, 2049} {
		writeFile(t, filepath.Join(tall, fmt.Sprint(chunks)), st.Bytes(1, 64*chunks))
	}
	compare(tall, 64, "--chunker=size-64")

	// A link to an empty file takes 46 bytes beside a long name and 45 beside the last, and the rest of the block 4.
	const threshold, name = 256 << 10, 200
	edge, last := t.TempDir(), strings.Repeat("z", (threshold-4)%(46+name)-45)
	for i := range (threshold - 4) / (46 + name) {
		writeFile(t, filepath.Join(edge, fmt.Sprintf("%0*d", name, i)), nil)
	}
	writeFile(t, filepath.Join(edge, last), nil)
	if size := compare(edge, 0); size != threshold {
		t.Errorf("the largest plain directory has %d bytes", size)
	}
	st.Check(t, os.Rename(filepath.Join(edge, last), filepath.Join(edge, last+"z")))
	if size := compare(edge, 0); size >= threshold {
		t.Errorf("a directory of %d bytes is not sharded", size)
	}
}

func TestDAGsFromKuboAndBack(t *testing.T) {
	ctx, kubo, dir := t.Context(), peers.StartKubo(t), sampleFolder(t)

	ours := importFolder(t, dir, dag.FolderOptions{})
	var written bytes.Buffer
	st.Check(t, dag.WriteCAR(ctx, ours, ours.Root, &written))
	path := filepath.Join(t.TempDir(), "ours.car")
	writeFile(t, path, written.Bytes())
	if output := kubo.Run("dag", "import", path); !strings.Contains(output, ours.Root.String()+"\tsuccess") {
		t.Errorf("importing our CAR file: %s", output)
	}

	web, err := gateway.NewClient(kubo.GatewayURL, nil)
	st.Check(t, err)
	// By this name Kubo is a subdomain gateway, which redirects each request.
	subdomains, err := gateway.NewForeignClient(strings.Replace(kubo.GatewayURL, "127.0.0.1", "localhost", 1))
	st.Check(t, err)
	peer, err := p2p.Dial(ctx, kubo.Multiaddr)
	st.Check(t, err)
	defer peer.Close()
	for _, flags := range [][]string{
		{"--cid-version=1"},
		{"--cid-version=0", "--chunker=rabin-2048-8192-16384"},
		{"--cid-version=1", "--trickle", "--inline", "--hash=blake2b-256", "--chunker=size-3000"},
	} {
		root := cid.MustParse(kubo.Run(append([]string{"add", "-rQ", dir}, flags...)...))
		exported, err := kubo.Output("dag", "export", root.String())
		st.Check(t, err)
		want := manifestOf(t, closeLater(t)(openCAR(t, exported)), root)
		for _, remote := range []dag.Getter{web, subdomains, peer} {
			s := closeLater(t)(dag.Spool(remote, root, t.TempDir()))
			if !bytes.Equal(manifestOf(t, s, root).Bytes(), want.Bytes()) {
				t.Errorf("%v: %T gave another DAG", flags, remote)
			}
			target := filepath.Join(t.TempDir(), "out")
			st.Check(t, dag.Extract(ctx, roundTrip(t, s, root, 4096), root, "", target))
			if !maps.Equal(snapshot(t, target), snapshot(t, dir)) {
				t.Errorf("%v: the folder came back changed", flags)
			}
		}
	}
	absent := st.Raw([]byte("nobody has this")).Cid()
	for _, remote := range []dag.Getter{web, subdomains, peer} {
		if err := walkError(t, remote, absent); !errors.Is(err, gateway.ErrNotServed) || !strings.Contains(err.Error(), absent.String()) {
			t.Errorf("%T, asked for a block that Kubo lacks: %v", remote, err)
		}
	}
}
