package blocklist

import (
	"maps"
	"os"
	"path/filepath"
	"testing"

	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/prover/internal/dealstore"
)

const sample = "QmfM2r8seH2GiRaC4esTjeraXEachRt8ZsSeGaWTPLyMoG"

func TestWhatCannotBeBlockedIsNamed(t *testing.T) {
	for text, want := range map[string]string{"0": "neither", "": "neither", sample + "/a.txt": "the file's own CID", "bafkqaaa": "holds its content in itself"} {
		_, err := ParseTarget(text)
		check.Says(t, text, err, want)
	}
}

func TestAListThatCannotBeReadIsNotTakenForEmpty(t *testing.T) {
	for _, text := range []string{`{"format": 2}`, `{"format": 1, "entries": [{"under": "AAAA"}]}`, ``} {
		home := t.TempDir()
		check.OK(os.WriteFile(filepath.Join(home, fileName), []byte(text), 0o600))
		_, err := Open(home, new(dealstore.Store))
		check.Says(t, text, err, "cannot tell what is blocked")
	}
}

func TestAChangeThatIsNotWrittenIsNotMade(t *testing.T) {
	home, target := t.TempDir(), check.Must(ParseTarget(sample))
	l := check.Must(Open(home, new(dealstore.Store)))
	check.Must(l.Block(t.Context(), target))
	check.OK(os.RemoveAll(home))
	check.OK(os.WriteFile(home, nil, 0o600))
	check.Says(t, "unblocking", l.Unblock(target), "the list is unchanged")
	check.Equal(t, "whether it is withheld", check.Must(l.Withholds(t.Context(), target.CID)), true)
}

func FuzzParseTarget(f *testing.F) {
	for _, text := range []string{"#7", sample, "/ipfs/" + sample + "/"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if target, err := ParseTarget(text); err == nil {
			check.Equal(t, "after a round trip", check.Must(ParseTarget(target.Word())), target)
		}
	})
}

func FuzzMarks(f *testing.F) {
	f.Add(check.Must(marks{{1}: true, {2}: true}.MarshalText()))
	f.Fuzz(func(t *testing.T, text []byte) {
		var first, second marks
		if first.UnmarshalText(text) == nil {
			check.OK(second.UnmarshalText(check.Must(first.MarshalText())))
			check.Equal(t, "whether a round trip keeps them", maps.Equal(first, second), true)
		}
	})
}
