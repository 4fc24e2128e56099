package directio

import (
	"os"
	"runtime"
	"sync"
	"time"
)

// Go takes a blocked system call's processor back only after a while. With no other one, a single core idles for a
// third of a cold audit. But spare ones wake each other for nothing, which adds a fifth to all other work.
var spares = overlap{linger: time.Second / 4, use: runtime.GOMAXPROCS}

// OverlapReads lets a program that has a single core compute while it waits for its disk, by raising
// GOMAXPROCS for as long as it is [Reading]. It leaves a GOMAXPROCS in the environment alone.
func OverlapReads() {
	spares.mu.Lock()
	defer spares.mu.Unlock()
	spares.wanted = runtime.NumCPU() == 1 && os.Getenv("GOMAXPROCS") == ""
}

// Reading tells of direct reads that go on beside other work, until the first call of done.
func Reading() (done func()) { return spares.begin() }

type overlap struct {
	linger time.Duration // since each change stops the world, and the next pack is about to be read
	use    func(processors int) int

	mu      sync.Mutex
	wanted  bool
	readers int
}

func (o *overlap) begin() (done func()) {
	const processors = 4
	o.mu.Lock()
	defer o.mu.Unlock()
	if !o.wanted {
		return func() {}
	}
	if o.readers++; o.readers == 1 {
		o.use(processors)
	}
	return sync.OnceFunc(func() { time.AfterFunc(o.linger, o.end) })
}

func (o *overlap) end() {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.readers--; o.readers == 0 {
		o.use(1)
	}
}
