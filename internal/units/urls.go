package units

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
)

const urlSeparator = ", "

// URLs is one URL or several, in order of preference, with commas between them.
type URLs string

// nextURL finds a comma that starts another URL. A URL may have commas of its own.
var nextURL = regexp.MustCompile(`(?i),(\s|$|[a-z]+://|(?:[\w.-]+|\[[\da-f:]+]):\d+(?:[/,]|$))`)

// UnmarshalText reads each URL as [URL.UnmarshalText] does.
func (u *URLs) UnmarshalText(data []byte) error {
	var all []string
	for rest := string(data); strings.TrimSpace(rest) != ""; {
		text := rest
		rest = ""
		if at := nextURL.FindStringIndex(text); at != nil {
			text, rest = text[:at[0]], text[at[0]+1:]
		}
		var one URL
		err := one.UnmarshalText([]byte(text))
		if err == nil && (strings.Contains(one.String(), ",") || strings.Contains(strings.TrimSpace(text), " http")) {
			err = errors.New("it is not one URL; put a comma and a space between two")
		}
		switch {
		case err != nil && (rest != "" || len(all) > 0):
			return fmt.Errorf("URL number %d: %w", len(all)+1, err)
		case err != nil:
			return err
		case one != "":
			all = append(all, string(one))
		}
	}
	*u = URLs(strings.Join(all, urlSeparator))
	return nil
}

// List returns the URLs in order.
func (u URLs) List() (all []URL) {
	for one := range strings.SplitSeq(string(u), urlSeparator) {
		if one != "" {
			all = append(all, URL(one))
		}
	}
	return all
}

// String gives the schemes and hosts alone, as [URL.String] does.
func (u URLs) String() string {
	var hosts []string
	for _, one := range u.List() {
		hosts = append(hosts, one.String())
	}
	return strings.Join(hosts, urlSeparator)
}

// MarshalText writes the whole URLs.
func (u URLs) MarshalText() ([]byte, error) { return []byte(u), nil }
