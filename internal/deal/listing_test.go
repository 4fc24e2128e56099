package deal

import (
	"net/url"
	"strings"
	"testing"

	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/units"
)

var listedURLs = map[string]units.URL{
	"https://prover.example":          "https://prover.example",
	"HTTP://Prover.Example:8080/A/b/": "http://prover.example:8080/A/b",
	"http://[2001:db8::1]:80":         "http://[2001:db8::1]:80",

	"": "", "prover.example": "", "ftp://a.example": "", "file:///etc/passwd": "", "http://": "", "http://:80": "",
	"http://user:secret@a.example": "", "http://a.example?x=": "", "http://a.example/#": "", "http://a.example/../b": "",
	"http://a.example:65536": "", "http://a.example\n": "", "http://a b.example": "", "http://a.example/\x1b[2J": "",
	"http://a.example/\u202e": "", "http://\u0430.example": "", "http://[fe80::1%25eth0]": "", "http://a.example/%0d": "",
	"http://a.example/" + strings.Repeat("a", 240): "",
}

func TestAListedURLHasThePlainestForm(t *testing.T) {
	for text, want := range listedURLs {
		got, err := ParseListedURL(text)
		check.Equal(t, text, string(got), string(want))
		check.Equal(t, "refusal of "+text, err != nil, want == "")
	}
}

func FuzzParseListedURL(f *testing.F) {
	for text := range listedURLs {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		got, err := ParseListedURL(text)
		if err != nil {
			return
		}
		check.Equal(t, "read again", check.Must(ParseListedURL(string(got))), got)
		check.Equal(t, "printed", units.Printable(string(got)), string(got))
		route := check.Must(url.Parse(string(got) + "/route"))
		if route.User != nil || route.Hostname() == "" || !strings.HasSuffix(route.Path, "/route") || route.Scheme != "http" && route.Scheme != "https" {
			t.Errorf("%q leads to %#v", text, route)
		}
	})
}
