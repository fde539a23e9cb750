package generator

import (
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/eval"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/sketch"
)

// A mistake proposes a slip for a node, or nil if it is not about such nodes.
// Whether the slip breaks a rule there is for the reference to say.
type mistake func(d dice, n *sketch.Node, names []string) *sketch.Slip

// slip makes p a near miss, and reports whether it could. The mistake is
// chosen first and then the role of its node, so that one with few places is as
// common as any.
func (g Generator) slip(d dice, p sketch.Program) bool {
	const tries, lineOfNodes = 12, 60
	var names []string
	for n := range p.Root.All() {
		if n.IsDefinition() {
			names = append(names, n.Text)
		}
	}
	chosen, tried := pick(d, mistakes[g.Phase]...), 0
	for _, n := range d.shuffledByRole(p.Root) {
		if n.Size() > lineOfNodes {
			continue
		}
		if n.Slip = chosen(d, n, names); n.Slip == nil {
			continue
		}
		if _, fair := g.rejects(p.Slipped()); fair {
			return true
		}
		if n.Slip, tried = nil, tried+1; tried == tries {
			break
		}
	}
	return false
}

// shuffledByRole lists the nodes with those of one role together. A node's role
// is its kind and, for a list, the place that it fills.
func (d dice) shuffledByRole(root *sketch.Node) []*sketch.Node {
	type role struct {
		kind, parent sketch.Kind
		place        int
	}
	groups, index := [][]*sketch.Node{{root}}, map[role]int{}
	for parent := range root.All() {
		for place, n := range parent.Kids {
			r := role{kind: n.Kind}
			if n.Kind == sketch.Stmts {
				r.parent, r.place = parent.Kind, place
			}
			if index[r] == 0 {
				index[r], groups = len(groups), append(groups, nil)
			}
			groups[index[r]] = append(groups[index[r]], n)
		}
	}
	for _, group := range groups {
		shuffle(d, group)
	}
	shuffle(d, groups)
	return slices.Concat(groups...)
}

var mistakes = map[toolchain.Phase][]mistake{
	toolchain.Lex: {badPiece},
	toolchain.Parse: {
		dropToken, dropToken, dropToken, wrongToken, extraToken, lastComma,
		emptyList, emptyList,
		at(sketch.Whole, kinds(sketch.Int, sketch.Name), "", "( )", "( 1 , 2 )", "( a = 1 )", "let var a = 1 in a end", "if 1 then 1 end"),
		at(sketch.Whole, kinds(sketch.Param, sketch.Int, sketch.Char, sketch.Repeat), "a", "1", "( 1 )", "1 + 1", "2 * 2 * 1", "'a' * 2", "2 * a"),
		at(sketch.End, kinds(sketch.Stmts, sketch.Param, sketch.Var, sketch.Fun), ","),
		at(sketch.End, (*sketch.Node).IsExpression, ",", "( )", "+", "!", "1"),
		at(sketch.End, kinds(sketch.Assign), "= 1"),
		at(sketch.End, kinds(sketch.Stmts), "else 1", "var a = 1"),
		at(sketch.End, isComparison, "== 1", "!= 1", "< 1", "> 1", "<= 1", ">= 1"),
	},
	toolchain.Names: {
		otherName, outOfSight, otherCall, otherCall, duplicate, duplicate, noResult, noResult,
		at(sketch.End, kinds(sketch.Name), "( )", "( 1 )"),
		at(sketch.Start, kinds(sketch.Assign), "^", "-", "+", "!", "1 +"),
		at(sketch.End, (*sketch.Node).IsExpression, "= 1"),
	},
	toolchain.Code: {tooLarge},
	toolchain.Run:  {tooLarge},
}

var emptyList = at(sketch.Whole, kinds(sketch.Stmts, sketch.Defs), "")

func kinds(these ...sketch.Kind) func(*sketch.Node) bool {
	return func(n *sketch.Node) bool { return slices.Contains(these, n.Kind) }
}

func isComparison(n *sketch.Node) bool {
	return n.Kind == sketch.Binary && slices.Contains(comparisons, n.Text)
}

// at is the mistake of writing one of some phrases at a place of a node.
func at(place int, fits func(*sketch.Node) bool, phrases ...string) mistake {
	return func(d dice, n *sketch.Node, _ []string) *sketch.Slip {
		if !fits(n) {
			return nil
		}
		return write(place, pick(d, phrases...))
	}
}

func write(place int, phrase string) *sketch.Slip {
	return &sketch.Slip{At: place, Tokens: strings.Fields(phrase)}
}

func badPiece(d dice, n *sketch.Node, _ []string) *sketch.Slip {
	if n.Kind != sketch.Piece {
		return nil
	}
	bad, good := d.badToken()
	n.Text = good
	return &sketch.Slip{At: sketch.Whole, Tokens: []string{bad}}
}

func dropToken(d dice, n *sketch.Node, _ []string) *sketch.Slip {
	tokens := n.OwnTokens()
	if tokens == 0 {
		return nil
	}
	return &sketch.Slip{At: d.IntN(tokens), Drop: true}
}

// lastComma puts one before the parenthesis that closes a node.
func lastComma(_ dice, n *sketch.Node, _ []string) *sketch.Slip {
	if !kinds(sketch.Call, sketch.Params, sketch.Paren)(n) {
		return nil
	}
	return write(n.OwnTokens()-1, ",")
}

func wrongToken(d dice, n *sketch.Node, names []string) *sketch.Slip {
	slip := dropToken(d, n, names)
	if slip != nil {
		slip.Tokens = []string{pick(d, pick(d, keywords...), pick(d, symbols...), pick(d, "a", "1", "'a'", ",", "="))}
	}
	return slip
}

func extraToken(d dice, n *sketch.Node, names []string) *sketch.Slip {
	slip := wrongToken(d, n, names)
	if slip != nil {
		slip.Drop = false
	}
	return slip
}

// otherName uses a name that may be out of sight, or of the wrong sort.
func otherName(d dice, n *sketch.Node, names []string) *sketch.Slip {
	if !n.IsUse() {
		return nil
	}
	return &sketch.Slip{Tokens: []string{pick(d, pick(d, names...), pick(d, names...), strings.ToUpper(n.Text))}, Drop: true}
}

// outOfSight uses a name just after its scope has ended.
func outOfSight(d dice, n *sketch.Node, _ []string) *sketch.Slip {
	if n.Kind != sketch.Let && n.Kind != sketch.Fun || len(n.Kids[0].Kids) == 0 {
		return nil
	}
	def := pick(d, n.Kids[0].Kids...)
	use := def.Text
	if def.Kind == sketch.Fun {
		use += " ( " + strings.Join(slices.Repeat([]string{"1"}, len(def.Parameters())), " , ") + " )"
	}
	if n.Kind == sketch.Fun {
		return write(sketch.End, "fun next ( ) = "+use)
	}
	return write(sketch.End, ", "+use)
}

// otherCall calls any name with any number of arguments.
func otherCall(d dice, n *sketch.Node, names []string) *sketch.Slip {
	if n.Kind != sketch.Int && n.Kind != sketch.Call {
		return nil
	}
	name := pick(d, pick(d, names...), pick(d, names...), pick(d, eval.System()...).Text)
	if n.Kind == sketch.Call {
		name = n.Text
	}
	return write(sketch.Whole, name+pick(d, " ( )", " ( 1 )", " ( 1 , 2 )", " ( 1 , 2 , 3 )"))
}

func duplicate(d dice, n *sketch.Node, _ []string) *sketch.Slip {
	if n.Kind != sketch.Defs && n.Kind != sketch.Params || len(n.Kids) == 0 {
		return nil
	}
	name := pick(d, n.Kids...).Text
	if n.Kind == sketch.Params {
		return &sketch.Slip{At: len(n.Kids), Tokens: []string{",", name}}
	}
	return write(sketch.End, pick(d, "var "+name+" = 0", "fun "+name+" ( ) = 0", "fun "+name+" ( )", "fun next ( "+name+" , "+name+" ) = 0"))
}

func noResult(d dice, n *sketch.Node, _ []string) *sketch.Slip {
	if n.Kind != sketch.Stmts {
		return nil
	}
	last := pick(d, "if 1 then 1 end", "if 1 then 1 else 0 end", "while 0 do 1 end", "1 ^ = 1")
	for range d.IntN(3) {
		last = "let var a = 0 in " + last + " end"
	}
	slip := write(sketch.End, ", "+last)
	slip.Wide = true
	return slip
}

func tooLarge(d dice, n *sketch.Node, _ []string) *sketch.Slip {
	if n.Kind != sketch.Int {
		return nil
	}
	return write(sketch.Whole, pick(d, "2147483648", "4294967295", "4294967297", "9999999999", "18446744073709551617"))
}

// negatesSlip reports whether a constant that is too large has a sign: the
// lower end of the range is not scored.
func negatesSlip(n *sketch.Node) bool { return n.Kind == sketch.Prefix && n.Kids[0].Slip != nil }
