package console

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"os"
	"strings"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"github.com/vespo-oracle/oracle/internal/units"
)

// barDelay keeps quick work from flashing a progress bar.
const barDelay = 200 * time.Millisecond

// Terminal talks to a person on standard error. Without a terminal there it
// draws nothing and asks nothing.
type Terminal struct {
	// Yes agrees to all spending.
	Yes bool
}

func interactive() bool { return term.IsTerminal(int(os.Stderr.Fd())) }

// Note writes some lines.
func (Terminal) Note(text string) {
	if interactive() {
		fmt.Fprint(os.Stderr, "\r\x1b[K") // over any bar
	}
	for line := range strings.SplitSeq(text, "\n") {
		fmt.Fprintln(os.Stderr, units.Printable(line))
	}
}

// Confirm says what is about to be spent, and on a terminal asks first.
func (t Terminal) Confirm(ctx context.Context, spending string) error {
	t.Note(spending)
	if t.Yes || !interactive() {
		return nil
	}
	keyboard := os.Stdin
	if !term.IsTerminal(int(keyboard.Fd())) { // standard input may be the data
		var err error
		if keyboard, err = os.Open("/dev/tty"); err != nil {
			return nil //nolint:nilerr // nobody is there to ask
		}
		defer keyboard.Close()
	}
	fmt.Fprint(os.Stderr, "Go ahead? [y/N] ")
	typed := make(chan string, 1)
	go func() {
		line, _ := bufio.NewReader(keyboard).ReadString('\n') // no line is a no
		typed <- strings.ToLower(strings.TrimSpace(line))
	}()
	select {
	case <-ctx.Done():
		return ctx.Err()
	case answer := <-typed:
		if answer != "y" && answer != "yes" {
			return errors.New("stopped, and nothing more was spent; --yes skips the question")
		}
		return nil
	}
}

// Bar is a progress bar, which appears once its work has taken a moment.
type Bar struct {
	label string
	total int64 // -1 if unknown
	start time.Time

	mu   sync.Mutex
	done int64
	bar  *progressbar.ProgressBar
}

// Bar starts a bar for so many bytes, or for an unknown number if total is 0.
func (Terminal) Bar(label string, total uint64) *Bar {
	b := &Bar{label: label, total: int64(total)}
	if total == 0 {
		b.total = -1
	}
	if interactive() {
		b.start = time.Now()
	}
	return b
}

// Add moves the bar on.
func (b *Bar) Add(bytes int) {
	if b.start.IsZero() {
		return
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	if b.done += int64(bytes); b.total > 0 {
		b.done = min(b.done, b.total-1) // the work goes on after the last byte
	}
	if b.bar == nil && time.Since(b.start) > barDelay {
		b.bar = progressbar.NewOptions64(b.total,
			progressbar.OptionSetDescription(b.label), progressbar.OptionSetWriter(os.Stderr), progressbar.OptionFullWidth(),
			progressbar.OptionShowBytes(true), progressbar.OptionUseIECUnits(true), progressbar.OptionShowCount(),
			progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionSetSpinnerChangeInterval(0))
	}
	if b.bar != nil {
		_ = b.bar.Set64(b.done) // a bar that cannot be drawn is no reason to stop
	}
}

// Done removes the bar.
func (b *Bar) Done() {
	b.mu.Lock()
	defer b.mu.Unlock()
	if b.bar != nil {
		_ = b.bar.Clear() // as above
		b.bar = nil
	}
}
