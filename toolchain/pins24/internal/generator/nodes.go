package generator

import (
	"slices"

	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/sketch"
)

// unlessLacking is nil if any kid is: what could not be built leaves its whole unbuilt.
func unlessLacking(n *sketch.Node) *sketch.Node {
	if slices.Contains(n.Kids, nil) {
		return nil
	}
	return n
}

func name(def *sketch.Node) *sketch.Node {
	if def == nil {
		return nil
	}
	return sketch.New(sketch.Name, def.Text)
}

func deref(address *sketch.Node) *sketch.Node {
	return unlessLacking(sketch.New(sketch.Deref, "", address))
}

func addressOf(lvalue *sketch.Node) *sketch.Node {
	return unlessLacking(sketch.New(sketch.Prefix, "^", lvalue))
}

func assign(target, value *sketch.Node) *sketch.Node {
	return unlessLacking(sketch.New(sketch.Assign, "", target, value))
}

func paren(n *sketch.Node) *sketch.Node { return sketch.New(sketch.Paren, "", n) }

func binary(operator string, left, right *sketch.Node) *sketch.Node {
	return sketch.New(sketch.Binary, operator, left, right)
}

func call(name string, arguments ...*sketch.Node) *sketch.Node {
	return sketch.New(sketch.Call, name, arguments...)
}

func statements(list ...*sketch.Node) *sketch.Node { return sketch.New(sketch.Stmts, "", list...) }

func while(condition *sketch.Node, body ...*sketch.Node) *sketch.Node {
	return sketch.New(sketch.While, "", condition, statements(body...))
}

func let(defs []*sketch.Node, body ...*sketch.Node) *sketch.Node {
	return sketch.New(sketch.Let, "", sketch.New(sketch.Defs, "", defs...), statements(body...))
}

func variable(name string, initializers ...*sketch.Node) *sketch.Node {
	return sketch.New(sketch.Var, name, initializers...)
}

func function(name string, parameters []*sketch.Node, body ...*sketch.Node) *sketch.Node {
	return sketch.New(sketch.Fun, name, sketch.New(sketch.Params, "", parameters...), statements(body...))
}
