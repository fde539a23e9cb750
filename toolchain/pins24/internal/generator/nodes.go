package generator

import (
	"slices"

	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/ast"
)

// unlessLacking is nil if any kid is: what could not be built leaves its whole unbuilt.
func unlessLacking(n *ast.Node) *ast.Node {
	if slices.Contains(n.Kids, nil) {
		return nil
	}
	return n
}

func name(def *ast.Node) *ast.Node {
	if def == nil {
		return nil
	}
	return ast.New(ast.Name, def.Text)
}

func deref(address *ast.Node) *ast.Node {
	return unlessLacking(ast.New(ast.Deref, "", address))
}

func addressOf(lvalue *ast.Node) *ast.Node {
	return unlessLacking(ast.New(ast.Prefix, "^", lvalue))
}

func assign(target, value *ast.Node) *ast.Node {
	return unlessLacking(ast.New(ast.Assign, "", target, value))
}

func paren(n *ast.Node) *ast.Node { return ast.New(ast.Paren, "", n) }

func binary(operator string, left, right *ast.Node) *ast.Node {
	return ast.New(ast.Binary, operator, left, right)
}

func call(name string, arguments ...*ast.Node) *ast.Node {
	return ast.New(ast.Call, name, arguments...)
}

func statements(list ...*ast.Node) *ast.Node { return ast.New(ast.Stmts, "", list...) }

func while(condition *ast.Node, body ...*ast.Node) *ast.Node {
	return ast.New(ast.While, "", condition, statements(body...))
}

func let(defs []*ast.Node, body ...*ast.Node) *ast.Node {
	return ast.New(ast.Let, "", ast.New(ast.Defs, "", defs...), statements(body...))
}

func variable(name string, initializers ...*ast.Node) *ast.Node {
	return ast.New(ast.Var, name, initializers...)
}

func function(name string, parameters []*ast.Node, body ...*ast.Node) *ast.Node {
	return ast.New(ast.Fun, name, ast.New(ast.Params, "", parameters...), statements(body...))
}
