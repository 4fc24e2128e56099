package e2e

import (
	"fmt"
	"testing"
)

// The unit tests of content and volumes have shards in memory. These show that a real deal does what those do.

func TestARealDealIsReadAndResizedAtEveryEdge(t *testing.T) {
	w := onGeth(t).serving()
	for unit, flag := range map[int]string{block: "--encrypt=false", block - sealOverhead: "--encrypt"} {
		data := random(1, 4*block)
		id := w.store(data, flag).Deal
		for _, size := range []int{3*unit + 2500, 2 * unit, 2*unit + 1, 2500, 0, unit} {
			w.change("sync", id, tempFile(t, data[:size]))
			sameBytes(t, fmt.Sprint("all of ", size), []byte(w.owner("read", id).exits(0).stdout.String()), data[:size])
			sameBytes(t, fmt.Sprint("the end of ", size), []byte(w.owner("read", id, "--offset", size/2).exits(0).stdout.String()), data[size/2:size])
		}
		w.piped(nil, "sync", id, "-").refuses("would empty", "--allow-empty")
		w.passes(id)
	}
}

func TestANewCopyLearnsOfThoseMadeAfterIt(t *testing.T) {
	f := newFleet(t, 3)
	f.store(nil, "--name", "notes")
	f.owner("copies", "notes", 3).exits(0)
	f.provers[0].daemon.kill()
	f.provers[2].daemon.kill()
	f.loseHome().exits(2)
	f.stand("notes", "unreachable", "current", "unreachable")
}
