package e2e

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/vespo-oracle/oracle/internal/dev/testenv"
)

func (f *fleet) stand(name string, conditions ...string) {
	f.tb.Helper()
	equal(f.tb, "the copies", fmt.Sprint(result[mended](f.owner("copies", name, "--json")).conditions()), fmt.Sprint(conditions))
}

func TestCopiesFollowWritesAndNeverGoBack(t *testing.T) {
	f, data := newFleet(t, 3), random(1, 20*block)
	f.owner("store", tempFile(t, data), "--copies", 4).refuses("4 copies need as many provers")
	f.piped(data, "store", "-", "--name", "notes", "--copies", 2, "--block-size", block).exits(0, "The 2 copies cost")
	first, second := f.provers[0], f.provers[1]
	equal(t, "the cheapest", fmt.Sprint(f.kept("notes")[0].URL, f.kept("notes")[1].URL), fmt.Sprint(first.url, second.url))
	write := func(seed int) *process {
		copy(data[seed*block:], random(seed+100, 10))
		return f.piped(random(seed+100, 10), "write", "notes", "--offset", seed*block, "-")
	}

	first.daemon.kill()
	older := slices.Clone(data)
	write(1).exits(0, "BEHIND: 1")
	sameBytes(t, "from the second", f.read("notes"), data)
	second.daemon.kill()
	first.up()
	f.stand("notes", "behind", "unreachable")
	sameBytes(t, "the older copy", []byte(f.owner("read", "notes").exits(0, "only an older copy").stdout.String()), older)
	f.piped([]byte("x"), "append", "notes", "-").exits(2, "no copy that answers has the last change")

	second.up()
	write(2).exits(0, "has caught up with 2 blocks")
	f.stand("notes", "current", "current")
	for _, c := range f.kept("notes") {
		sameBytes(t, "each copy", f.fetch(c.Deal), data)
	}
	for _, command := range []string{"audit", "prove", "extend"} {
		all := result[struct{ Copies []audited }](f.owner(command, "notes", "--json").exits(0))
		equal(t, "copies in "+command, len(all.Copies), 2)
	}

	f.owner("copies", "notes", 3).exits(0, "3 current of 3")
	sameBytes(t, "the new copy", f.fetch(3), data)
	f.owner("copies", "notes", 1).exits(0, "1 current of 1")
	equal(t, "the copy that stays", f.kept("notes")[0].URL, first.url)
	f.owner("close", "notes").exits(0)
	equal(t, "notice", f.state(1).NoticeGiven, true)
}

func TestRepairNeedsNoOriginal(t *testing.T) {
	f, data := newFleet(t, 3), random(1, 30*block)
	f.store(data, "--name", "notes", "--copies", 2, "--no-proofs")
	for i := range 20 {
		equal(t, "found", f.provers[i%2].spoil(column(data, i)), true)
	}
	sameBytes(t, "from both together", f.read("notes"), data)
	for _, c := range result[mended](f.owner("repair", "notes", "--json").exits(0)).Copies {
		equal(t, "blocks sent", c.Blocks, 10)
		f.passes(c.Deal)
	}

	f.provers[0].wipe()
	f.provers[0].up()
	f.owner("repair", "notes").exits(1, "lost", "--replace")
	f.owner("repair", "notes", "--replace").exits(0, "2 current of 2")
	equal(t, "the new prover", f.kept("notes")[1].URL, f.provers[2].url)
	sameBytes(t, "the new copy", f.fetch(3), data)
	equal(t, "notice on the lost one", f.state(1).NoticeGiven, true)

	// A block that every copy has lost is reported, and costs no copy its place.
	for _, m := range f.provers[1:] {
		m.spoil(column(data, 25))
		m.spoil(column(data, 26))
		m.spoil(column(data, 27))
	}
	f.owner("repair", "notes").exits(1, "no other copy serves")
	f.owner("copies", "notes", 1).exits(2, "none is given up")
	nonce := f.ownerNonce()
	f.owner("copies", "notes", 3).exits(1, "can get no new copy")
	equal(t, "transactions for a copy that cannot be made", f.ownerNonce(), nonce)
	equal(t, "notice", f.state(2).NoticeGiven || f.state(3).NoticeGiven, false)
}

func TestAWalletAloneGetsEverythingBackFromOneProverOfThree(t *testing.T) {
	f, folder, data := newFleet(t, 4), sampleFolder(t), random(1, 9*block)
	f.change("store", folder, "--name", "private", "--hidden", "--encrypt", "--copies", 3)
	f.change("store", folder, "--name", "public", "--hidden", "--copies", 3)
	f.store(data[:5*block], "--name", "notes", "--copies", 3)
	check(os.WriteFile(filepath.Join(folder, "later.txt"), random(2, 70_000), 0o600))
	f.change("sync", "private", folder)
	f.change("sync", "public", folder)
	f.piped(data[5*block:], "append", "notes", "-").exits(0)

	f.provers[0].wipe()
	f.provers[1].wipe()
	f.loseHome().exits(2, "private", "public", "notes")
	sameBytes(t, "the file", f.read("notes"), data)
	for _, name := range []string{"private", "public"} {
		out := filepath.Join(t.TempDir(), name)
		f.owner("fetch", name, "-o", out).exits(0)
		equal(t, "whether it is the folder", maps.Equal(contents(out), contents(folder)), true)
	}

	f.owner("copies", "private", 2).exits(1)
	f.owner("repair", "private", "--replace").exits(0, "2 current of 2")
	f.provers[2].daemon.kill()
	out := filepath.Join(t.TempDir(), "moved")
	f.owner("fetch", "private", "-o", out).exits(0)
	equal(t, "whether it is the folder", maps.Equal(contents(out), contents(folder)), true)
}

func TestARestoredHomeDoesNotWriteAnOlderCopyOverANewer(t *testing.T) {
	testenv.Thorough(t)
	f, data := newFleet(t, 2), random(1, 4*block)
	f.store(data, "--name", "notes", "--no-proofs")
	f.owner("copies", "notes", 2).exits(0)
	f.provers[0].daemon.kill()
	f.piped([]byte("newer"), "append", "notes", "-").exits(0)
	f.provers[0].up()
	f.provers[1].daemon.kill()
	f.loseHome().exits(2)
	f.piped([]byte("other"), "append", "notes", "-").exits(0, "nobody knows whether it has a later change")

	f.provers[1].up()
	f.owner("repair", "notes").exits(1, "diverged")
	f.owner("watch", "--once").exits(1, "has a change that the other copies never got")
	sameBytes(t, "the second copy", f.fetch(2), slices.Concat(data, []byte("newer")))
	sameBytes(t, "the name", f.read("notes"), slices.Concat(data, []byte("other")))
	equal(t, "notice", f.state(2).NoticeGiven, false)
}

func TestAChangeByNumberFindsTheCopiesThatARestoreDidNotKnow(t *testing.T) {
	testenv.Thorough(t)
	f, data := newFleet(t, 2), random(1, block)
	f.store(data, "--copies", 2, "--no-proofs")
	for _, m := range f.provers {
		m.daemon.kill()
	}
	f.loseHome().exits(2)
	for _, m := range f.provers {
		m.up()
	}
	f.piped([]byte("more"), "append", 1, "-").exits(0)
	sameBytes(t, "the other copy", f.fetch(2), slices.Concat(data, []byte("more")))
}

func TestCommandsThatWaitForEachOtherMakeOneNewCopy(t *testing.T) {
	testenv.Thorough(t)
	f, data := newFleet(t, 4), random(1, block)
	f.store(data, "--name", "notes", "--copies", 2, "--no-proofs")
	f.provers[0].daemon.kill()
	for _, p := range []*process{f.owner("repair", "notes", "--replace"), f.owner("repair", "notes", "--replace"), f.piped([]byte("more"), "append", "notes", "-")} {
		p.exits(0)
	}
	f.stand("notes", "dropped", "current", "current")
	sameBytes(t, "the new copy", f.fetch(3), slices.Concat(data, []byte("more")))
}

func TestTheLastChangeCanBeGivenUpWhenOnlyABackupIsLeft(t *testing.T) {
	testenv.Thorough(t)
	f, data := newFleet(t, 2), random(1, block)
	f.store(data, "--name", "notes", "--copies", 2)
	backup := f.provers[0].backup()
	f.provers[0].up()
	f.piped([]byte("lost"), "append", "notes", "-").exits(0)
	f.provers[1].wipe()
	f.provers[0].rollBack(backup)
	f.provers[0].up()
	f.piped([]byte("more"), "append", "notes", "-").exits(2, "--from-older")
	f.owner("repair", "notes", "--from-older").exits(1, "1 current of 2")
	f.piped([]byte("more"), "append", "notes", "-").exits(0)
	sameBytes(t, "the data", f.read("notes"), slices.Concat(data, []byte("more")))
	f.passes(1)
}
