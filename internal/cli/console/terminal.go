package console

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"os"
	"strings"
	"sync"

	"golang.org/x/term"

	"github.com/vespo-oracle/oracle/internal/units"
)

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

// asking keeps two questions from sharing one answer.
var asking sync.Mutex

// Confirm says what is about to be spent, and on a terminal asks first.
func (t Terminal) Confirm(ctx context.Context, spending string) error {
	asking.Lock()
	defer asking.Unlock()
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

// AskPassphrase asks for a secret without showing it.
func AskPassphrase(question string) (string, error) {
	if !term.IsTerminal(int(os.Stdin.Fd())) {
		return "", errors.New("the wallet needs a passphrase and there is no terminal to ask on; put it in a file, and name that with --passphrase-file")
	}
	fmt.Fprint(os.Stderr, question+": ")
	defer fmt.Fprintln(os.Stderr)
	typed, err := term.ReadPassword(int(os.Stdin.Fd()))
	return string(typed), err
}
