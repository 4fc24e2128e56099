package e2e

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/vespo-oracle/oracle/internal/dev/testenv"
)

// browse opens the prover's status page.
func (w *world) browse(args ...string) string { return w.browseAt(string(w.ProverURL), args...) }

// browseAt opens a page in headless Chromium, which can reach loopback only.
func (w *world) browseAt(url string, args ...string) string {
	args = append(args, "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--hide-scrollbars",
		"--disable-background-networking", "--disable-component-update", "--disable-sync",
		"--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--enable-logging=stderr", "--user-data-dir="+w.tb.TempDir())
	if os.Geteuid() == 0 {
		args = append(args, "--no-sandbox") // Chromium does not start as root without it
	}
	browser := start(w.tb, exec.Command(testenv.Program(w.tb, "chromium"), append(args, url)...)).exits(0)
	equal(w.tb, "complaints in the console", browser.count(":CONSOLE"), 0)
	return browser.stdout.String()
}

// With VESPO_TEST_SCREENSHOTS set to a folder, this test also saves the page at two widths.
func TestTheStatusPage(t *testing.T) {
	testenv.Thorough(t)
	testenv.Program(t, "chromium")
	w := onGeth(t)
	// A folder's name is the one text of a stranger's choosing that can be brought onto the page.
	const markup = `<img src=x onerror=alert(1)>`
	blocks := filepath.Join(w.ProverHome(), markup)
	check(os.Mkdir(blocks, 0o700))
	check(os.Symlink(blocks, filepath.Join(w.ProverHome(), "blocks")))
	w.serving("--set", "store.folder="+blocks, "--set", "offer.challenge_window=30s")
	if page := w.browse("--dump-dom"); !strings.Contains(page, "No deals yet") || !strings.Contains(page, "Healthy") {
		t.Fatalf("the page of an idle prover:\n%s", page)
	}

	data := random(1, 40*block)
	large, damaged := w.change("store", tempFile(t, random(2, 96<<20))), w.store(data, "--no-proofs")
	small := w.change("store", sampleFolder(t))
	w.passTimes(damaged.Deal, 1)
	w.passTimes(small.Deal, 2)
	w.flip(data, 0)
	w.flip(data, block)
	w.fails(damaged.Deal, "wrong-data")
	w.passTimes(large.Deal, 3)
	w.owner("prove", large.Deal).exits(0)
	w.prover("block", small.CID).exits(0)
	var page string
	showing := func(texts ...string) {
		eventually(t, "the page is up to date", func() bool {
			_, page = w.get("/")
			return !slices.ContainsFunc(texts, func(text string) bool { return !strings.Contains(page, text) })
		})
		page = w.browse("--dump-dom")
	}
	showing("3 passed", "2 blocks lost", "<div>proved ", ">blocked<")
	for _, want := range []string{"Needs attention", large.CID, "96 MiB", "no proofs", "not yet proved", "audited ", "failing", "1 passed, 1 failed", " of 30s", "Ready to withdraw", "Gas spent", "Profit", "30s for a challenge", ">blocked<", "<progress"} {
		equal(t, "whether the page shows "+want, strings.Contains(page, want), true)
	}
	equal(t, "audits on the timelines", strings.Count(page, `title="Challenge `), 7)
	equal(t, "outside assets", len(regexp.MustCompile(`(src|href)="(https?:)?//|<script`).FindAllString(page, -1)), 0)
	if dir := os.Getenv("VESPO_TEST_SCREENSHOTS"); dir != "" {
		w.browse("--window-size=1240,1180", "--screenshot="+filepath.Join(dir, "desktop.png"))
		w.browse("--window-size=390,2300", "--screenshot="+filepath.Join(dir, "phone.png"))
	}

	// With the store gone, its name shows up in the problem of an open challenge.
	check(os.Rename(blocks, blocks+" moved"))
	check(os.WriteFile(blocks, nil, 0o600))
	w.challenge(large.Deal)
	showing("onerror")
	equal(t, "whether the name became markup", strings.Contains(page, "<img"), false)
}
