package style

import (
	"go/ast"
	"go/parser"
	"go/token"
	"maps"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/vespo-oracle/oracle/internal/dev/check"
	"github.com/vespo-oracle/oracle/internal/dev/testenv"
)

const module = "github.com/vespo-oracle/oracle/"

// layers lists the module's folders from the top down. A package imports only
// from its own folder, and from the layers below its own.
var layers = [][]string{
	{"cmd", "e2e"},
	{"internal/dev"},
	{"client", "prover"},
	{"internal/cli/console"},
	{"internal/cli"},
	{"internal/chain", "internal/ipfsnode", "internal/statuspage"},
	{"internal/wire"},
	{"internal/deal"},
	{"internal/wallet", "internal/units", "internal/durable", "internal/packed"},
	{"testnet", "storage", "dpor"},
	{"bindings", "vespo"},
	{"internal/arith", "internal/retry", "internal/netguard", "internal/stall", "internal/hostfs", "internal/directio"},
	{"internal/merkle"},
}

// ownerLayers is the same for the packages below client/internal.
var ownerLayers = [][]string{
	{"dashboard"},
	{"upkeep"},
	{"journal", "budget", "market", "rental"},
	{"audit"},
	{"legacy"},
	{"content"},
	{"volume"},
	{"shard", "catalog"},
	{"dealview"},
	{"remote", "home", "hostio"},
	{"ui", "encryption"},
	{"fault", "hint"},
}

// sees lists all that the two upper layers of the data path may import of the owner's side, and of what deals are made of.
var sees = map[string][]string{
	"content": {"volume", "hostio", "ui", "fault", "hint"},
	"volume":  {"shard", "catalog", "home", "ui", "fault", "hint", "internal/deal", "internal/wire"},
}

// place returns the longest folder of the layout that has a package, and its layer.
func place(pkg string) (folder string, layer int) {
	for i, folders := range layers {
		for _, candidate := range folders {
			if strings.HasPrefix(pkg+"/", candidate+"/") && len(candidate) > len(folder) {
				folder, layer = candidate, i
			}
		}
	}
	return folder, layer
}

var positions = token.NewFileSet()

// sources parses the module's hand-written files, by their path from its top.
func sources(t *testing.T, withTests bool) map[string]*ast.File {
	files := map[string]*ast.File{}
	for _, name := range testenv.DependOnSources(t) {
		file := check.Must(parser.ParseFile(positions, filepath.Join(testenv.Root(t), name), nil, parser.ParseComments))
		if !ast.IsGenerated(file) && (withTests || !strings.HasSuffix(name, "_test.go")) {
			files[filepath.ToSlash(name)] = file
		}
	}
	return files
}

// imports returns what each package imports outside its tests. The module's own
// packages are named from its top.
func imports(t *testing.T) (own, foreign map[string][]string) {
	own, foreign = map[string][]string{}, map[string][]string{}
	for name, file := range sources(t, false) {
		pkg := path.Dir(name)
		own[pkg] = slices.Clip(own[pkg])
		for _, spec := range file.Imports {
			if imported, ok := strings.CutPrefix(strings.Trim(spec.Path.Value, `"`), module); ok {
				own[pkg] = append(own[pkg], imported)
			} else {
				foreign[pkg] = append(foreign[pkg], imported)
			}
		}
	}
	return own, foreign
}

func TestImportsRunDownTheLayout(t *testing.T) {
	own, _ := imports(t)
	for pkg, imported := range own {
		folder, layer := place(pkg)
		if folder == "" {
			t.Errorf("%s has no place in the layout", pkg)
		}
		if strings.HasSuffix(pkg, "test") { // a helper of tests
			continue
		}
		for _, other := range imported {
			if otherFolder, otherLayer := place(other); otherFolder != folder && otherLayer <= layer {
				t.Errorf("%s imports %s, which is not below it", pkg, other)
			}
		}
	}
}

func TestTheOwnersPackagesRunDownTheirLayers(t *testing.T) {
	const below = "client/internal/"
	layerOf := func(pkg string) int {
		return slices.IndexFunc(ownerLayers, func(layer []string) bool { return slices.Contains(layer, pkg) })
	}
	own, _ := imports(t)
	for pkg, imported := range own {
		pkg, owners := strings.CutPrefix(pkg, below)
		if !owners || strings.HasSuffix(pkg, "test") {
			continue
		}
		check.Equal(t, "whether "+pkg+" has a layer", layerOf(pkg) >= 0, true)
		for _, other := range imported {
			other, owners := strings.CutPrefix(other, below)
			ofDeals := slices.ContainsFunc([]string{"dpor", "internal/deal", "internal/wire", "internal/wallet", "internal/chain"}, func(folder string) bool { return strings.HasPrefix(other, folder) })
			if allowed, narrow := sees[pkg]; owners && layerOf(other) <= layerOf(pkg) || narrow && (owners || ofDeals) && !slices.Contains(allowed, other) {
				t.Errorf("%s imports %s, which it must not see", pkg, other)
			}
		}
	}
}

func TestInternalHasOnlyWhatBothSidesStandOn(t *testing.T) {
	own, _ := imports(t)
	owner := reached(own, "client", "cmd/challenger")
	provider := reached(own, "prover", "cmd/prover")
	for pkg := range own {
		if strings.HasPrefix(pkg, "internal/") && owner[pkg] != provider[pkg] {
			t.Errorf("only one side uses %s, so it belongs below that side", pkg)
		}
	}
}

// reached returns some packages, and all that they import of the module, directly or not.
func reached(own map[string][]string, from ...string) map[string]bool {
	used := map[string]bool{}
	for ; len(from) > 0; from = from[1:] {
		if !used[from[0]] {
			used[from[0]], from = true, append(from, own[from[0]]...)
		}
	}
	return used
}

func TestTheClientKnowsNoCommandLine(t *testing.T) {
	own, foreign := imports(t)
	used := reached(own, "client")
	check.Equal(t, "whether the client's packages were found", used["client/internal/audit"], true)
	for pkg := range maps.Keys(used) {
		for _, other := range foreign[pkg] {
			if other == "flag" || other == "golang.org/x/term" || strings.Contains(other, "urfave/cli") {
				t.Errorf("the client imports %s, through %s", other, pkg)
			}
		}
	}
	for name, file := range sources(t, false) {
		ast.Inspect(file, func(node ast.Node) bool {
			if selector, ok := node.(*ast.SelectorExpr); ok && used[path.Dir(name)] && slices.Contains([]string{"Stdin", "Stdout", "Stderr"}, selector.Sel.Name) {
				if from, ok := selector.X.(*ast.Ident); ok && from.Name == "os" {
					t.Errorf("%s uses os.%s", positions.Position(node.Pos()), selector.Sel.Name)
				}
			}
			return true
		})
	}
}

func TestTheChallengerWorksThroughTheClientAlone(t *testing.T) {
	own, _ := imports(t)
	// The others only parse what is typed, and print.
	allowed := []string{"client", "dpor", "internal/cli/config", "internal/cli/console", "internal/cli/setup", "internal/deal", "internal/hostfs", "internal/units"}
	for _, imported := range own["cmd/challenger"] {
		if !slices.Contains(allowed, imported) {
			t.Errorf("cmd/challenger imports %s", imported)
		}
	}
}
