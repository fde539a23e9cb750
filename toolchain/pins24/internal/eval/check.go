package eval

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/ast"
)

// System lists the system functions as a program declares them.
func System() []*ast.Node {
	declare := func(name string, parameters ...string) *ast.Node {
		list := ast.New(ast.Params, "")
		for _, parameter := range parameters {
			list.Kids = append(list.Kids, ast.New(ast.Param, parameter))
		}
		return ast.New(ast.Fun, name, list)
	}
	return []*ast.Node{
		declare("putint", "n"), declare("putstr", "addr"), declare("getint"), declare("getstr", "addr"),
		declare("new", "bytes"), declare("del", "addr"), declare("exit", "code"),
	}
}

var system = &ast.Scope{Defs: System()}

// IsSystem reports whether a name is that of a system function.
func IsSystem(name string) bool { return system.Find(name) != nil }

// Check returns the first static rule that a program breaks, or the first
// static point left open that it touches. It does not ask for a main.
func Check(root *ast.Node) error {
	for n, scope := range root.Scoped() {
		if err := checkNode(n, scope); err != nil {
			return fmt.Errorf("%s: %w", n.Text, err)
		}
	}
	return nil
}

func checkNode(n *ast.Node, scope *ast.Scope) error {
	switch n.Kind {
	case ast.Defs, ast.Stmts:
		return require(len(n.Kids) > 0, "an empty list")
	case ast.Fun, ast.Var, ast.Param:
		return checkDefinition(n, scope)
	case ast.Name:
		def := scope.Find(n.Text)
		return require(def != nil && def.Kind != ast.Fun, "no such variable")
	case ast.Call:
		def := scope.Find(n.Text)
		return require(def != nil && def.Kind == ast.Fun && len(def.Parameters()) == len(n.Kids), "no such function")
	case ast.Assign:
		return require(isLValue(n.Kids[0]), "no l-value")
	case ast.Prefix:
		return require(n.Text != "^" || isLValue(n.Kids[0]), "no l-value")
	case ast.Int, ast.Repeat:
		_, err := strconv.ParseInt(n.Text, 10, 32)
		return require(err == nil && (n.Text[0] != '0' || n.Text == "0"), "no plain constant")
	}
	return nil
}

func checkDefinition(n *ast.Node, scope *ast.Scope) error {
	declared := system.Find(n.Text)
	switch {
	case scope.Find(n.Text) != n:
		return errors.New("defined twice")
	case declared != nil:
		return require(n.Kind == ast.Fun && n.Body() == nil && scope.Outer == nil &&
			len(n.Parameters()) == len(declared.Parameters()), "a system function's name")
	case n.Kind == ast.Var && Size(n) == 0:
		return errors.New("a variable without a word")
	case n.Kind == ast.Var:
		zero := slices.IndexFunc(n.Kids, func(init *ast.Node) bool { return init.Kind == ast.Repeat && init.Text == "0" })
		return require(zero < 0 || zero == len(n.Kids)-1, "the course's printer of trees fails after a repeat count of 0")
	}
	return require(n.Body() == nil || hasResult(n.Body()), "no result")
}

func require(holds bool, otherwise string) error {
	if holds {
		return nil
	}
	return errors.New(otherwise)
}

func isLValue(n *ast.Node) bool {
	return n.Kind == ast.Name || n.Kind == ast.Deref || n.Kind == ast.Paren && isLValue(n.Kids[0])
}

func hasResult(statements *ast.Node) bool {
	if len(statements.Kids) == 0 {
		return false
	}
	last := statements.Kids[len(statements.Kids)-1]
	return last.IsExpression() || last.Kind == ast.Let && hasResult(last.Kids[1])
}

// Size is the number of words of a variable, a parameter or an initializer.
func Size(n *ast.Node) (size int) {
	switch {
	case n.Kind == ast.String:
		return len(n.Characters())
	case n.Kind == ast.Repeat:
		return int(parse(n.Text, 10)) * Size(n.Kids[0])
	case len(n.Kids) == 0:
		return 1
	}
	for _, initializer := range n.Kids {
		size += Size(initializer)
	}
	return size
}

// words returns what a variable starts with, or what an initializer stands for.
func words(n *ast.Node) (all []int32) {
	switch n.Kind {
	case ast.Int:
		return []int32{parse(n.Text, 10)}
	case ast.Repeat:
		return slices.Repeat(words(n.Kids[0]), int(parse(n.Text, 10)))
	case ast.Char, ast.String:
		for _, written := range n.Characters() {
			all = append(all, code(written))
		}
		return all
	}
	if len(n.Kids) == 0 {
		return []int32{0}
	}
	for _, initializer := range n.Kids {
		all = append(all, words(initializer)...)
	}
	return all
}

func code(written string) int32 {
	switch {
	case written == `\n`:
		return '\n'
	case len(written) == len(`\00`):
		return parse(written[1:], 16)
	}
	return int32(written[len(written)-1])
}

func parse(digits string, base int) int32 {
	n, _ := strconv.ParseInt(digits, base, 32) // Check has its own look at constants
	return int32(n)
}
