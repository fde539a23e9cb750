package generator

import (
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/random"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/ast"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/eval"
)

// A mistake proposes an edit for a node, or nil if it is not about such nodes.
// Whether the edit breaks a rule there is for the reference to say.
type mistake func(lx lexemes, n *ast.Node, names []string) *ast.Edit

// addMistake makes p a near miss, and reports whether it could. The mistake is
// chosen first and then the role of its node, so that one with few places is as
// common as any.
func (g Generator) addMistake(lx lexemes, p ast.Program) bool {
	const tries, lineOfNodes = 12, 60
	var names []string
	for n := range p.Root.All() {
		if n.IsDefinition() {
			names = append(names, n.Text)
		}
	}
	chosen, tried := random.Pick(lx, mistakes[g.Phase]...), 0
	for _, n := range lx.shuffledByRole(p.Root) {
		if n.Size() > lineOfNodes {
			continue
		}
		if n.Edit = chosen(lx, n, names); n.Edit == nil {
			continue
		}
		if _, fair := g.rejects(p.Edited()); fair {
			return true
		}
		if n.Edit, tried = nil, tried+1; tried == tries {
			break
		}
	}
	return false
}

// shuffledByRole lists the nodes with those of one role together. A node's role
// is its kind and, for a list, the place that it fills.
func (lx lexemes) shuffledByRole(root *ast.Node) []*ast.Node {
	type role struct {
		kind, parent ast.Kind
		place        int
	}
	groups, index := [][]*ast.Node{{root}}, map[role]int{}
	for parent := range root.All() {
		for place, n := range parent.Kids {
			r := role{kind: n.Kind}
			if n.Kind == ast.Stmts {
				r.parent, r.place = parent.Kind, place
			}
			if index[r] == 0 {
				index[r], groups = len(groups), append(groups, nil)
			}
			groups[index[r]] = append(groups[index[r]], n)
		}
	}
	for _, group := range groups {
		random.Shuffle(lx, group)
	}
	random.Shuffle(lx, groups)
	return slices.Concat(groups...)
}

var mistakes = map[toolchain.Phase][]mistake{
	toolchain.Lex: {badPiece},
	toolchain.Parse: {
		dropToken, dropToken, dropToken, wrongToken, extraToken, lastComma,
		emptyList, emptyList,
		at(ast.Whole, kinds(ast.Int, ast.Name), "", "( )", "( 1 , 2 )", "( a = 1 )", "let var a = 1 in a end", "if 1 then 1 end"),
		at(ast.Whole, kinds(ast.Param, ast.Int, ast.Char, ast.Repeat), "a", "1", "( 1 )", "1 + 1", "2 * 2 * 1", "'a' * 2", "2 * a"),
		at(ast.End, kinds(ast.Stmts, ast.Param, ast.Var, ast.Fun), ","),
		at(ast.End, (*ast.Node).IsExpression, ",", "( )", "+", "!", "1"),
		at(ast.End, kinds(ast.Assign), "= 1"),
		at(ast.End, kinds(ast.Stmts), "else 1", "var a = 1"),
		at(ast.End, isComparison, "== 1", "!= 1", "< 1", "> 1", "<= 1", ">= 1"),
	},
	toolchain.Names: {
		otherName, outOfSight, otherCall, otherCall, duplicate, duplicate, noResult, noResult,
		at(ast.End, kinds(ast.Name), "( )", "( 1 )"),
		at(ast.Start, kinds(ast.Assign), "^", "-", "+", "!", "1 +"),
		at(ast.End, (*ast.Node).IsExpression, "= 1"),
	},
	toolchain.Code: {tooLarge},
	toolchain.Run:  {tooLarge},
}

var emptyList = at(ast.Whole, kinds(ast.Stmts, ast.Defs), "")

func kinds(these ...ast.Kind) func(*ast.Node) bool {
	return func(n *ast.Node) bool { return slices.Contains(these, n.Kind) }
}

func isComparison(n *ast.Node) bool {
	return n.Kind == ast.Binary && slices.Contains(comparisons, n.Text)
}

// at is the mistake of writing one of some phrases at a place of a node.
func at(place int, fits func(*ast.Node) bool, phrases ...string) mistake {
	return func(lx lexemes, n *ast.Node, _ []string) *ast.Edit {
		if !fits(n) {
			return nil
		}
		return write(place, random.Pick(lx, phrases...))
	}
}

func write(place int, phrase string) *ast.Edit {
	return &ast.Edit{At: place, Tokens: strings.Fields(phrase)}
}

func badPiece(lx lexemes, n *ast.Node, _ []string) *ast.Edit {
	if n.Kind != ast.Piece {
		return nil
	}
	bad, good := lx.badToken()
	n.Text = good
	return &ast.Edit{At: ast.Whole, Tokens: []string{bad}}
}

func dropToken(lx lexemes, n *ast.Node, _ []string) *ast.Edit {
	tokens := n.OwnTokens()
	if tokens == 0 {
		return nil
	}
	return &ast.Edit{At: lx.IntN(tokens), Drop: true}
}

// lastComma puts one before the parenthesis that closes a node.
func lastComma(_ lexemes, n *ast.Node, _ []string) *ast.Edit {
	if !kinds(ast.Call, ast.Params, ast.Paren)(n) {
		return nil
	}
	return write(n.OwnTokens()-1, ",")
}

func wrongToken(lx lexemes, n *ast.Node, names []string) *ast.Edit {
	edit := dropToken(lx, n, names)
	if edit != nil {
		edit.Tokens = []string{random.Pick(lx, random.Pick(lx, keywords...), random.Pick(lx, symbols...), random.Pick(lx, "a", "1", "'a'", ",", "="))}
	}
	return edit
}

func extraToken(lx lexemes, n *ast.Node, names []string) *ast.Edit {
	edit := wrongToken(lx, n, names)
	if edit != nil {
		edit.Drop = false
	}
	return edit
}

// otherName uses a name that may be out of sight, or of the wrong sort.
func otherName(lx lexemes, n *ast.Node, names []string) *ast.Edit {
	if !n.IsUse() {
		return nil
	}
	return &ast.Edit{Tokens: []string{random.Pick(lx, random.Pick(lx, names...), random.Pick(lx, names...), strings.ToUpper(n.Text))}, Drop: true}
}

// outOfSight uses a name just after its scope has ended.
func outOfSight(lx lexemes, n *ast.Node, _ []string) *ast.Edit {
	if n.Kind != ast.Let && n.Kind != ast.Fun || len(n.Kids[0].Kids) == 0 {
		return nil
	}
	def := random.Pick(lx, n.Kids[0].Kids...)
	use := def.Text
	if def.Kind == ast.Fun {
		use += " ( " + strings.Join(slices.Repeat([]string{"1"}, len(def.Parameters())), " , ") + " )"
	}
	if n.Kind == ast.Fun {
		return write(ast.End, "fun next ( ) = "+use)
	}
	return write(ast.End, ", "+use)
}

// otherCall calls any name with any number of arguments.
func otherCall(lx lexemes, n *ast.Node, names []string) *ast.Edit {
	if n.Kind != ast.Int && n.Kind != ast.Call {
		return nil
	}
	name := random.Pick(lx, random.Pick(lx, names...), random.Pick(lx, names...), random.Pick(lx, eval.System()...).Text)
	if n.Kind == ast.Call {
		name = n.Text
	}
	return write(ast.Whole, name+random.Pick(lx, " ( )", " ( 1 )", " ( 1 , 2 )", " ( 1 , 2 , 3 )"))
}

func duplicate(lx lexemes, n *ast.Node, _ []string) *ast.Edit {
	if n.Kind != ast.Defs && n.Kind != ast.Params || len(n.Kids) == 0 {
		return nil
	}
	name := random.Pick(lx, n.Kids...).Text
	if n.Kind == ast.Params {
		return &ast.Edit{At: len(n.Kids), Tokens: []string{",", name}}
	}
	return write(ast.End, random.Pick(lx, "var "+name+" = 0", "fun "+name+" ( ) = 0", "fun "+name+" ( )", "fun next ( "+name+" , "+name+" ) = 0"))
}

func noResult(lx lexemes, n *ast.Node, _ []string) *ast.Edit {
	if n.Kind != ast.Stmts {
		return nil
	}
	last := random.Pick(lx, "if 1 then 1 end", "if 1 then 1 else 0 end", "while 0 do 1 end", "1 ^ = 1")
	for range lx.IntN(3) {
		last = "let var a = 0 in " + last + " end"
	}
	edit := write(ast.End, ", "+last)
	edit.Wide = true
	return edit
}

func tooLarge(lx lexemes, n *ast.Node, _ []string) *ast.Edit {
	if n.Kind != ast.Int {
		return nil
	}
	return write(ast.Whole, random.Pick(lx, "2147483648", "4294967295", "4294967297", "9999999999", "18446744073709551617"))
}

// negatesEdit reports whether a constant that is too large has a sign: the
// lower end of the range is not scored.
func negatesEdit(n *ast.Node) bool { return n.Kind == ast.Prefix && n.Kids[0].Edit != nil }
