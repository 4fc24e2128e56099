package ignore_test

import (
	"strings"
	"testing"

	"github.com/vespo-oracle/oracle/storage/internal/ignore"
)

func FuzzFile(f *testing.F) {
	for _, seed := range []string{"*.o\r\n!/a/**/b/", `[\]-a][[:digit:]]\ `, `[a-\]`, "[", strings.Repeat("*a", 50) + "b"} {
		f.Add(seed, "a/"+strings.Repeat("a", 200))
	}
	f.Fuzz(func(t *testing.T, text, name string) {
		names := strings.Split(name, "/")
		if rules, err := ignore.File(text); err == nil {
			_, asFile := rules.Match(names, false)
			if _, asFolder := rules.Match(names, true); asFile && !asFolder {
				t.Error("a pattern matches only a file")
			}
		}
		quoted := []byte("/")
		for _, b := range []byte(name) {
			quoted = append(quoted, '\\', b)
		}
		rules, err := ignore.Patterns([]string{string(quoted)})
		if excluded, _ := rules.Match(names, false); !strings.HasSuffix(name, "/") && (err != nil || !excluded) {
			t.Errorf("a quoted path does not match itself: %v", err)
		}
	})
}

func TestSpacesAtTheEndOfAPatternCountOnlyIfQuoted(t *testing.T) {
	rules, err := ignore.Patterns([]string{"*.key  ", "build/ ", `odd\ `, " "})
	if err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]bool{"a.key": true, "build": true, "odd ": true, "odd": false, " ": false} {
		if excluded, _ := rules.Match([]string{name}, true); excluded != want {
			t.Errorf("%q: excluded is %t", name, excluded)
		}
	}
}
