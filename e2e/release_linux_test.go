package e2e

import (
	"os"
	"path/filepath"
	"syscall"
	"testing"
	"time"
)

// reads reports whether any process reads a file during some work.
func reads(path string, work func()) bool {
	events := must(syscall.InotifyInit1(syscall.IN_NONBLOCK | syscall.IN_CLOEXEC))
	defer syscall.Close(events)
	must(syscall.InotifyAddWatch(events, path, syscall.IN_ACCESS))
	work()
	n, _ := syscall.Read(events, make([]byte, 4096)) // it fails if there is no event
	return n > 0
}

// A sync gives the same result without the caches, so only what it reads shows that it understands them.
func TestASyncUsesAReleasesCaches(t *testing.T) {
	eachLaterRelease(t, func(t *testing.T, released string) {
		in := &installation{tb: t, dir: t.TempDir(), testnet: released, prover: released, challenger: released}
		folder := sampleFolder(t) // which is old enough to be cached once the prover is up
		in.up()
		in.serve()
		in.storeFolders(folder)
		manifests, long := must(filepath.Glob(filepath.Join(in.dir, "challenger", "deals", "*", "manifest.cache"))), time.Unix(1_600_000_000, 0)
		equal(t, "cached manifests", len(manifests), len(folderNames))
		for _, path := range manifests {
			check(os.Chtimes(path, long, long))
		}

		in.challenger = binDir
		for _, name := range folderNames {
			in.owner("ls", name).exits(0, "big.bin")
		}
		for _, path := range manifests {
			equal(t, "whether a manifest was cached anew", must(os.Stat(path)).ModTime().After(long), false)
		}
		for _, name := range folderNames {
			readsBigFile := func(flags ...string) bool {
				return reads(filepath.Join(folder, "big.bin"), func() { equal(t, "blocks sent to "+name, in.sync(name, folder, flags...), 0) })
			}
			equal(t, "whether a sync of "+name+" reads an unchanged file", readsBigFile(), false)
			equal(t, "whether it does with --rescan", readsBigFile("--rescan"), true)
		}
	})
}
