package dag_test

import (
	"bytes"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/dev/testenv"
	"github.com/vespo-oracle/oracle/internal/hostfs"
	"github.com/vespo-oracle/oracle/storage/dag"
)

func TestPatternsMatchAsInGit(t *testing.T) {
	git, dir, repo := testenv.Program(t, "git"), t.TempDir(), t.TempDir()
	run := func(args ...string) string {
		cmd := exec.CommandContext(t.Context(), git, args...)
		cmd.Dir, cmd.Env = dir, []string{"GIT_DIR=" + repo, "GIT_WORK_TREE=" + dir, "GIT_CONFIG_NOSYSTEM=1"}
		return string(check.Must(cmd.Output()))
	}
	run("init", "-q")
	random := rand.New(rand.NewPCG(1, 2))
	pick := func(from ...string) string { return from[random.IntN(len(from))] }
	pattern := func() string {
		parts := make([]string, 1+random.IntN(5)/2)
		for i := range parts {
			parts[i] = pick("a", "b", "ab", "*", "**", "**", "***", "a*", "*b", "*.o", "?", "??", "*a**b", "[ab]", "[!a]", "[^a-b]*", "[]-]", "[a-]", `[\]-b]`, "[b-a]",
				"[[:digit:][:upper:]]", "[[:punct:]]*", "[[:a]", "[a/]", `\*`, `\#a`, "#a", `\!`, `a\ `, "a ", "é", "[é]?", `\a`, `\\`)
		}
		return pick("", "", "!") + pick("", "", "/") + strings.Join(parts, "/") + pick("", "", "", "/", " ")
	}
	const trees = 60
	for tree := range trees {
		for _, folder := range []string{"", "a", "a/b", "a/b/a", "b", "b/ab"} {
			folder = filepath.Join(dir, fmt.Sprint(tree), folder)
			text := pick("", "\ufeff")
			for range random.IntN(5) {
				text += pattern() + pick("\n", "\r\n")
			}
			writeFile(t, filepath.Join(folder, ".gitignore"), []byte(text))
			for range 5 {
				writeFile(t, filepath.Join(folder, pick("aab", "bb", "x.o", "*", "#a", "!", "a ", "é", "]", "-", "7", "Q", `\`, "[")), nil)
			}
		}
	}
	for round := range 8 {
		opts, args := dag.FolderOptions{Hidden: true, IgnoreFile: ".gitignore"}, []string{"ls-files", "-z", "--others", "--exclude-per-directory=.gitignore"}
		for i := range round {
			opts.Exclude = append(opts.Exclude, pattern())
			// git drops the spaces at a pattern's end only in a file.
			args = append(args, "--exclude="+regexp.MustCompile(`^((?:\\.|[^\\])*?) *$`).FindStringSubmatch(opts.Exclude[i])[1])
		}
		excluded := map[string]bool{}
		opts.Excluded = func(name string) { excluded[name[len(dir)+1:]] = true }
		importFolder(t, dir, opts)
		kept := strings.Split(run(args...), "\x00")
		check.OK(fs.WalkDir(hostfs.Dir(dir), ".", func(name string, entry fs.DirEntry, err error) error {
			if excluded[name] = excluded[name] || excluded[path.Dir(name)]; !entry.IsDir() && excluded[name] == slices.Contains(kept, name) {
				t.Fatalf("with %q, %q is excluded: %t, and git disagrees", opts.Exclude, name, excluded[name])
			}
			return err
		}))
		if round == 0 && (len(kept) < 10*trees || len(kept) > 28*trees) {
			t.Errorf("git keeps %d files, which shows little", len(kept))
		}
	}
}

func TestExcludedNamesAreLeftOutQuietly(t *testing.T) {
	var told []string
	got := closeLater(t)(dag.ImportFS(t.Context(), fstest.MapFS{
		"f": {}, ".env": {}, "pipe": {Mode: fs.ModeNamedPipe}, "sub/x": {}, ".rules": {Data: []byte("pipe\nsub/")}, ".ignore": {Mode: fs.ModeSymlink, Data: []byte(".rules")},
	}, t.TempDir(), dag.FolderOptions{
		Exclude: []string{".*"}, IgnoreFile: ".ignore", Excluded: func(name string) { told = append(told, name) }, LeftOut: func(name string) { t.Errorf("%s is called hidden", name) },
	}))
	check.Equal(t, "the excluded names", strings.Join(told, " "), ".env .ignore .rules pipe sub")
	check.Equal(t, "the root", got.Root, closeLater(t)(dag.ImportFS(t.Context(), fstest.MapFS{"f": {}}, t.TempDir(), dag.FolderOptions{})).Root)
}

func TestABadIgnoreFileEndsTheImport(t *testing.T) {
	for want, file := range map[string]fstest.MapFile{
		"line 2: the pattern `[a` has a [ that is not closed": {Data: []byte("ok\n[a")},
		"ends with a backslash":                               {Data: []byte(`a\`)},
		"unknown class `[:nope:]`":                            {Data: []byte("[[:nope:]]")},
		"save the file as UTF-8":                              {Data: []byte("\xff\xfea\x00")},
		"shorten it":                                          {Data: bytes.Repeat([]byte("#\n"), 1<<19+1)},
		"not a file":                                          {Mode: fs.ModeNamedPipe},
		"does not exist":                                      {Mode: fs.ModeSymlink, Data: []byte("nowhere")},
	} {
		_, err := dag.ImportFS(t.Context(), fstest.MapFS{"sub/.ignore": &file}, t.TempDir(), dag.FolderOptions{IgnoreFile: ".ignore", Moved: func(string, dag.Movement) {}})
		if err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), "sub/.ignore") {
			t.Errorf("%v lacks %q or the file's name", err, want)
		}
	}
}
