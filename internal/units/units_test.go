package units

import (
	"encoding"
	"encoding/json"
	"fmt"
	"strings"
	"testing"
)

type text interface {
	encoding.TextMarshaler
	encoding.TextUnmarshaler
}

// reads checks what each typed form is written back as, or, after "!", what its error says.
func reads[T any, P interface {
	*T
	text
}](t *testing.T, cases map[string]string) {
	t.Helper()
	for typed, want := range cases {
		value := P(new(T))
		err := value.UnmarshalText([]byte(typed))
		if cause, refused := strings.CutPrefix(want, "!"); refused {
			if err == nil || !strings.Contains(err.Error(), cause) {
				t.Errorf("%q: got the error %v, want one with %q", typed, err, cause)
			}
			continue
		}
		if got, _ := value.MarshalText(); err != nil || string(got) != want {
			t.Errorf("%q: got %s and %v, want %s", typed, got, err, want)
		}
	}
}

func TestSizes(t *testing.T) {
	reads[Size](t, map[string]string{
		"0": "0", "4096": "4KiB", "1GiB": "1GiB", " 1 gb ": "1000000000", "1.5G": "1536MiB", "256k": "256KiB", "1_000": "1000",
		"1\u00a0MiB": "1MiB", "010": "10", "31 bytes": "31",
		"1,5 GB": "!comma", "-1": "!negative", "1.5": "!whole number", "": "!not a number", "1 gig": `!"gig"`, "9000PiB": "!too large", "1e9": "!not a number",
	})
}

func TestDurations(t *testing.T) {
	reads[Duration](t, map[string]string{
		"30d": "30d", "30 Days": "30d", "1h30m": "1h30m", "1h 30m": "1h30m", "2 weeks": "14d", "1.5h": "1h30m", "100ms": "100ms", "1y": "365d", "0": "0s", "3mo": "90d",
		"30": "!no unit", "1M": "!minutes (m) or months (mo)", "": "!empty", "-1d": "!negative", "1h30": "!no unit", "soon": "!not a number", "999y": "!too long",
	})
}

func TestAmounts(t *testing.T) {
	reads[Amount](t, map[string]string{
		"0": "0 ETH", "1eth": "1 ETH", "0.1 Ether": "0.1 ETH", "20 GWEI": "20 gwei", "7wei": "7 wei", "1.000000000000000001 ETH": "1.000000000000000001 ETH", "1.000000001 gwei": "1.000000001 gwei",
		"5": "!no unit", "0.5 wei": "!whole number", "0,1 ETH": "!comma", "1 btc": `!"btc"`,
	})
	for _, bad := range []string{`5`, `"-1"`, `"0x10"`, `""`, `"` + strings.Repeat("9", 78) + `"`} {
		if json.Unmarshal([]byte(bad), new(Amount)) == nil {
			t.Errorf("%s was taken as an amount", bad)
		}
	}
}

func TestURLs(t *testing.T) {
	reads[URL](t, map[string]string{
		"127.0.0.1:8545": "http://127.0.0.1:8545", "localhost": "http://localhost", "node.example:8545/": "http://node.example:8545",
		"node.example/v3/key/": "https://node.example/v3/key", " HTTP://[::1]:1// ": "http://[::1]:1", "wss://node.example": "wss://node.example",
		"http://": "!not a URL", "a b": "!not a URL",
	})
	if got := fmt.Sprint(URL("https://user:password@node.example/key?key")); got != "https://node.example" {
		t.Errorf("a URL prints as %s", got)
	}
}

func TestAddresses(t *testing.T) {
	const checked = "0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed" // an example from EIP-55
	for _, typed := range []string{checked, strings.ToLower(checked), strings.ToUpper(checked), " " + checked[2:] + "\n"} {
		if got, err := ParseAddress(typed); err != nil || got.Hex() != checked {
			t.Errorf("%q: got %s and %v", typed, got, err)
		}
	}
	privateKey := strings.Repeat("ab", 32)
	for _, typed := range []string{strings.Replace(checked, "5a", "5A", 1), checked[:41], privateKey} {
		if _, err := ParseAddress(typed); err == nil || strings.Contains(err.Error(), privateKey) {
			t.Errorf("%q: got %v", typed, err)
		}
	}
}

func TestDisplay(t *testing.T) {
	t.Setenv("HOME", "/home/x")
	for _, c := range [][2]string{
		{Size(1536).String(), "1.5 KiB"}, {Size(1023).String(), "1023 B"}, {(10 * GiB).String(), "10 GiB"},
		{(Day + 2*Hour + 3*Minute).String(), "1d2h"}, {(Day + 3*Minute).String(), "1d"}, {Gwei(123456789).String(), "0.1234568 ETH"},
		{Printable("naïve\x1b[2J\u202e\n"), `naïve\x1b[2J\u202e\n`},
		{Path("~/a b").In("/h"), "/home/x/a b"}, {Path("a").In("/h"), "/h/a"}, {Path("/a").In("/h"), "/a"}, {Path("").In("/h"), ""},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}
