package generator

import (
	"slices"

	"github.com/pinsgrade/pinsgrade/toolchain/internal/random"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/ast"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/eval"
)

// A grower holds a program that is valid between any two steps.
type grower struct {
	lexemes
	ast.Program
	runs  bool     // the program is to be run, and not just compiled
	names []string // few, so that they shadow each other
	depth int      // how strongly steps lean toward deep places, from 0 to 3
	nests int      // the weight of a new function among statements

	reached map[*ast.Node]bool // the Stmts that have run, if the program is to be run
}

// fuel is the global that bounds recursion.
const fuel = "fuel"

func grow(lx lexemes, steps int, runs bool) ast.Program {
	g := &grower{lexemes: lx, runs: runs, depth: lx.IntN(4), nests: random.Pick(lx, 3, 8, 24)}
	for range 3 + lx.IntN(8) {
		g.names = append(g.names, lx.name())
	}
	if lx.OneIn(4) { // as a label for a nested function might be made
		g.names = append(g.names, random.Pick(lx, "main", "main_", g.names[0]+"_")+g.names[1], g.names[1]+random.Pick(lx, "1", "_1", "0"))
	}
	main := function("main", nil, ast.Number(lx.number()))
	g.Root = ast.New(ast.Defs, "", append(eval.System(), variable(fuel, ast.Number(2+lx.Int32N(5))), main)...)
	if runs {
		g.Input = lx.input()
	}

	g.try(g.Root, g.Root.Kids)
	for range lx.IntN(4) {
		g.addDefinition()
	}
	for tries := 4 * steps; tries > 0 && steps > 0; tries-- {
		if g.step() {
			steps--
		}
	}
	if runs {
		g.showVariables()
	}
	if lx.OneIn(8) { // last, since nothing after it runs
		list, scope := g.place()
		g.insert(list, lx.IntN(len(list.Kids)), call("exit", builder{g, scope}.number(1)))
	}
	g.dropUnused()
	return g.Program
}

func (g *grower) step() bool {
	switch g.IntN(12) {
	case 0:
		return g.addDefinition()
	case 1:
		return g.changeResult()
	}
	list, scope := g.place()
	at := g.IntN(len(list.Kids))
	if g.OneIn(3) {
		at = len(list.Kids) - g.IntN(2)
	}
	return g.insert(list, at, builder{g, scope}.statement())
}

// addDefinition adds to the program or a let, and calls what it adds if that is a function.
func (g *grower) addDefinition() bool {
	list, scope := g.place()
	home := &ast.Scope{Defs: g.Root.Kids}
	defs := g.Root
	for s := scope; s.Of != nil; s = s.Outer {
		if s.Of.Kind == ast.Let && g.OneIn(2) {
			defs, home = s.Of.Kids[0], s
			break
		}
	}
	before, def := defs.Kids, builder{g, home}.definition()
	if !g.insert(defs, g.IntN(len(before)+1), def) {
		return false
	}
	if def.Body() != nil && !g.insert(list, g.IntN(len(list.Kids)), builder{g, scope}.use(def)) {
		defs.Kids = before
		return false
	}
	return true
}

// changeResult replaces the expression that ends a list, which may be a function's result.
func (g *grower) changeResult() bool {
	list, scope := g.place()
	last := len(list.Kids) - 1
	if !list.Kids[last].IsExpression() || list.Kids[last].Kind == ast.Call {
		return false
	}
	result := builder{g, scope}.number(2)
	return g.try(list, append(slices.Clone(list.Kids[:last]), result))
}

// place picks a list of statements that runs, leaning toward those in many scopes.
func (g *grower) place() (list *ast.Node, scope *ast.Scope) {
	total, anywhere := 0, !g.runs || g.OneIn(20)
	for n, around := range g.Root.Scoped() {
		if n.Kind != ast.Stmts || !anywhere && !g.reached[n] {
			continue
		}
		weight, scopes := 1, 1
		for s := around; s.Outer != nil; s = s.Outer {
			scopes++
		}
		for range g.depth {
			weight *= scopes
		}
		if total += weight; g.IntN(total) < weight {
			list, scope = n, around
		}
	}
	return list, scope
}

func (g *grower) insert(list *ast.Node, at int, n *ast.Node) bool {
	return n != nil && g.try(list, slices.Insert(slices.Clone(list.Kids), at, n))
}

// try gives a list other kids, and takes that back if the program is spoilt.
func (g *grower) try(list *ast.Node, kids []*ast.Node) bool {
	before := list.Kids
	if list.Kids = kids; g.sound() {
		return true
	}
	list.Kids = before
	return false
}

func (g *grower) sound() bool {
	if !g.runs {
		return eval.Check(g.Root) == nil
	}
	reached := map[*ast.Node]bool{}
	_, err := eval.Run(g.Program, func(n *ast.Node, _ eval.Value) {
		if n.Kind == ast.Stmts {
			reached[n] = true
		}
	})
	if err == nil {
		g.reached = reached
	}
	return err == nil
}

// showVariables prints what is left in each variable that has been assigned to
// or pointed at, and in some others, where its scope ends.
func (g *grower) showVariables() {
	changed := map[*ast.Node]bool{}
	for n, scope := range g.Root.Scoped() {
		if (n.Kind == ast.Assign || n.Kind == ast.Prefix && n.Text == "^") && n.Kids[0].Kind == ast.Name {
			changed[scope.Find(n.Kids[0].Text)] = true
		}
	}
	for _, n := range slices.Collect(g.Root.All()) {
		if n.Kind != ast.Let && n.Body() == nil || !g.reached[n.Kids[1]] {
			continue
		}
		defs := n.Kids[0].Kids
		if n.Text == "main" && slices.Contains(g.Root.Kids, n) {
			defs = g.Root.Kids
		}
		for _, def := range defs {
			if def.Kind != ast.Fun && def.Stars == 0 && def.Text != fuel && (changed[def] || g.OneIn(3)) {
				g.showLast(n.Kids[1], def)
			}
		}
	}
}

func (g *grower) showLast(list, def *ast.Node) {
	word := name(def)
	if words := eval.Size(def); words > 1 {
		word = deref(g.offset(addressOf(word), random.Pick(g, words-1, g.IntN(words))))
	}
	if show := call("putint", word); !g.insert(list, len(list.Kids), show) {
		g.insert(list, len(list.Kids)-1, show)
	}
}

// dropUnused removes what every program starts with, where it came to nothing.
func (g *grower) dropUnused() {
	uses := func(name string) bool {
		return g.Root.Has(func(n *ast.Node) bool { return n.IsUse() && n.Text == name })
	}
	g.Root.Kids = slices.DeleteFunc(slices.Clone(g.Root.Kids), func(def *ast.Node) bool {
		return (eval.IsSystem(def.Text) || def.Text == fuel) && !uses(def.Text)
	})
	if !uses("getint") && !uses("getstr") {
		g.Input = ""
	}
}
