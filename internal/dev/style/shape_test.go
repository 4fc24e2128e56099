package style

import (
	"go/ast"
	"go/types"
	"path"
	"strings"
	"testing"
)

const maxMethods = 25

// manyMethods gives the reason for each type that has more.
var manyMethods = map[string]string{}

func TestNoTypeHasManyMethodsWithoutAReason(t *testing.T) {
	methods := map[string]int{}
	for name, file := range sources(t, false) {
		for _, declaration := range file.Decls {
			if method, ok := declaration.(*ast.FuncDecl); ok && method.Recv != nil {
				methods[path.Dir(name)+"."+strings.TrimPrefix(types.ExprString(method.Recv.List[0].Type), "*")]++
			}
		}
	}
	for name, count := range methods {
		if _, excused := manyMethods[name]; excused != (count > maxMethods) {
			t.Errorf("%s has %d methods; a type needs a reason if it has more than %d, and only then", name, count, maxMethods)
		}
	}
}

// A statement in the header of an if or a switch is easily overlooked, so it may
// only set what the condition tests.
func TestHeadersHideNoStatement(t *testing.T) {
	for _, file := range sources(t, true) {
		ast.Inspect(file, func(node ast.Node) bool {
			var (
				header ast.Stmt
				tested []ast.Expr
			)
			switch statement := node.(type) {
			case *ast.IfStmt:
				header, tested = statement.Init, []ast.Expr{statement.Cond}
			case *ast.SwitchStmt:
				header, tested = statement.Init, []ast.Expr{statement.Tag}
				for _, clause := range statement.Body.List {
					tested = append(tested, clause.(*ast.CaseClause).List...)
				}
			}
			if header != nil && !setsAny(header, tested) {
				t.Errorf("%s: the condition does not use the statement before it", positions.Position(header.Pos()))
			}
			return true
		})
	}
}

func setsAny(statement ast.Stmt, tested []ast.Expr) (found bool) {
	set := map[string]bool{}
	switch statement := statement.(type) {
	case *ast.AssignStmt:
		for _, target := range statement.Lhs {
			set[types.ExprString(target)] = true
		}
	case *ast.IncDecStmt:
		set[types.ExprString(statement.X)] = true
	}
	for _, condition := range tested {
		if condition != nil {
			ast.Inspect(condition, func(node ast.Node) bool {
				part, ok := node.(ast.Expr)
				found = found || ok && set[types.ExprString(part)]
				return true
			})
		}
	}
	return found
}
