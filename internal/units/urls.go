package units

import (
	"encoding/base64"
	"errors"
	"fmt"
	"net/url"
	"regexp"
	"slices"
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

// leastKey is the length from which a part of a URL may be a key.
const leastKey = 6

// Redact takes out of a text whatever may be a key of the URL: its user, password, path and query.
func (u URL) Redact(text string) string {
	parsed, err := url.Parse(string(u))
	if err != nil || parsed.Host == "" {
		return text
	}
	text = strings.ReplaceAll(text, string(u), u.String())
	password, _ := parsed.User.Password()
	keys := []string{parsed.User.Username(), password}
	if parsed.User != nil {
		keys = append(keys, base64.StdEncoding.EncodeToString([]byte(keys[0]+":"+password)))
	}
	for _, rest := range []string{parsed.User.String(), parsed.Path, parsed.EscapedPath(), parsed.RawQuery, parsed.Fragment} {
		keys = append(keys, strings.FieldsFunc(rest, func(r rune) bool { return strings.ContainsRune("/&=:", r) })...)
	}
	for _, values := range parsed.Query() {
		keys = append(keys, values...)
	}
	slices.SortFunc(keys, func(a, b string) int { return len(b) - len(a) })
	for _, key := range keys {
		if len(key) >= leastKey {
			text = strings.ReplaceAll(text, key, "***")
		}
	}
	return text
}

// Redact is [URL.Redact] for each of the URLs.
func (u URLs) Redact(text string) string {
	for _, one := range u.List() {
		text = one.Redact(text)
	}
	return text
}
