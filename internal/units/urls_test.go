package units

import (
	"slices"
	"testing"
)

func TestURLsAreSplitOnlyBetweenURLs(t *testing.T) {
	for text, want := range map[string][]URL{
		"":                                      nil,
		"https://u:p,q@a.org/k,1?x=b.org,c.org": {"https://u:p,q@a.org/k,1?x=b.org,c.org"},
		"https://a.org/k,wss://b.org":           {"https://a.org/k", "wss://b.org"},
		"a.org, b.org/k,":                       {"https://a.org", "https://b.org/k"},
		"127.0.0.1:1,[::1]:2,localhost:3":       {"http://127.0.0.1:1", "http://[::1]:2", "http://localhost:3"},
	} {
		var urls URLs
		if err := urls.UnmarshalText([]byte(text)); err != nil || !slices.Equal(urls.List(), want) {
			t.Errorf("%q gives %q, %v", text, string(urls), err)
		}
	}
	for _, text := range []string{"a.org,b.org", "https://a.org/k https://b.org", "a.org, http://"} {
		if new(URLs).UnmarshalText([]byte(text)) == nil {
			t.Errorf("%q is taken", text)
		}
	}
}

func TestRedactLeavesNoKey(t *testing.T) {
	const url = "wss://someone:pass%20word@a.org/v2/path-key?apikey=query%2Bkey"
	got := URL(url).Redact(url + " someone, pass word, /v2/path-key, query+key, query%2Bkey, c29tZW9uZTpwYXNzIHdvcmQ=")
	if want := "wss://a.org ***, ***, /v2/***, ***, ***, ***"; got != want {
		t.Errorf("got %q", got)
	}
}

func FuzzURLs(f *testing.F) {
	f.Add("https://u:p@a.org/k,1?x=y, 127.0.0.1:8545,ws://b")
	f.Fuzz(func(t *testing.T, text string) {
		var urls URLs
		if urls.UnmarshalText([]byte(text)) != nil {
			return
		}
		if slices.Contains(urls.List(), "") || (urls == "") != (len(urls.List()) == 0) {
			t.Errorf("%q gives %q", text, string(urls))
		}
		urls.Redact(text)
	})
}
