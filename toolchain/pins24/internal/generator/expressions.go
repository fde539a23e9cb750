package generator

import (
	"slices"

	"github.com/pinsgrade/pinsgrade/toolchain/internal/random"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/ast"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/eval"
)

var (
	arithmetic  = []string{"+", "-", "*", "/", "%", "+", "-"}
	comparisons = []string{"==", "!=", "<", ">", "<=", ">="}
	logic       = []string{"&&", "||"}
)

// maxStars bounds pointers to pointers.
const maxStars = 2

// value is an expression that leads to a number when it is followed stars
// times, and nests about depth deep. It is nil if the scope offers none.
func (b builder) value(stars, depth int) *ast.Node {
	if stars == 0 || !b.runs && b.OneIn(2) {
		return b.number(depth)
	}
	deeper := min(max(depth, 0), 1)
	return random.Choose(b,
		random.Weighted(4, func() *ast.Node { return addressOf(b.lvalue(stars-1, depth-1)) }),
		random.Weighted(4, func() *ast.Node { return b.lvalue(stars, depth-1) }),
		random.Weighted(4*deeper, func() *ast.Node { return b.result(stars, depth) }),
		random.Weighted(4*(maxStars-stars), b.element),
	)
}

func (b builder) number(depth int) *ast.Node {
	deeper := min(max(depth, 0), 1)
	return random.Choose(b,
		random.Weighted(6-4*deeper, func() *ast.Node { return ast.Number(b.lexemes.number()) }),
		random.Weighted(1, b.char),
		random.Weighted(10-4*deeper, func() *ast.Node { return b.lvalue(0, depth) }),
		random.Weighted(2+2*deeper, func() *ast.Node { return b.result(0, depth) }),
		random.Weighted(12*deeper, func() *ast.Node { return b.operation(depth) }),
		random.Weighted(3*deeper, func() *ast.Node {
			return ast.New(ast.Prefix, random.Pick(b, "-", "-", "!", "!", "+"), b.number(depth-b.IntN(2)))
		}),
		random.Weighted(deeper, func() *ast.Node { return paren(b.number(depth)) }),
		random.Weighted(deeper, b.oddity),
	)
}

func (b builder) operation(depth int) *ast.Node {
	family := random.Pick(b, arithmetic, arithmetic, arithmetic, comparisons, comparisons, logic)
	operator := random.Pick(b, family...)
	left, right := b.number(depth-1), b.number(depth-1-b.IntN(2))
	switch {
	case !b.OneIn(4):
	case slices.Contains(comparisons, operator):
		right = left.Clone() // which tells < from <=
	case b.OneIn(2): // precedence is most often wrong between operators that are alike
		left = binary(random.Pick(b, family...), b.number(0), b.number(0))
	default:
		right = binary(random.Pick(b, family...), b.number(0), b.number(0))
	}
	return binary(operator, left, right)
}

// oddity is a number of a sort that would come about too seldom by itself.
func (b builder) oddity() *ast.Node {
	switch b.IntN(4) {
	case 0: // a long chain, grouped either way
		n, leftward := b.number(0), b.OneIn(2)
		for range 2 + b.Count(3, 24) {
			operands := []*ast.Node{b.number(0), n}
			if leftward {
				slices.Reverse(operands)
			}
			n = binary(random.Pick(b, arithmetic...), operands[0], operands[1])
		}
		return n
	case 1:
		v := b.visible(isArray)
		if v == nil {
			return nil
		}
		return binary(random.Pick(b, "-", random.Pick(b, comparisons...)), b.wordOf(v), b.wordOf(v))
	}
	if !b.runs {
		return b.string(b.Count(3, 20))
	}
	return call("getint")
}

// lvalue names a word whose value has that many stars, or is nil.
func (b builder) lvalue(stars, depth int) *ast.Node {
	indirect := 0
	if stars < maxStars && depth >= 0 {
		indirect = 3
	}
	n := random.Choose(b,
		random.Weighted(7, func() *ast.Node {
			return name(b.visible(func(def *ast.Node) bool { return def.Kind != ast.Fun && def.Stars == stars }))
		}),
		random.Weighted(indirect, func() *ast.Node { return deref(b.value(stars+1, depth-1)) }),
	)
	if n != nil && b.OneIn(20) {
		return paren(n)
	}
	return n
}

func isArray(def *ast.Node) bool {
	return def.Kind == ast.Var && def.Stars == 0 && eval.Size(def) > 1
}

// element is the address of a word of an array or a string.
func (b builder) element() *ast.Node {
	if v := b.visible(isArray); v != nil && !b.OneIn(5) {
		return b.wordOf(v)
	}
	length := 1 + b.Count(4, 20)
	return b.offset(b.string(length), b.IntN(length))
}

func (b builder) wordOf(v *ast.Node) *ast.Node {
	return b.offset(addressOf(name(v)), b.IntN(eval.Size(v)))
}

// offset adds a number of words to an address.
func (lx lexemes) offset(address *ast.Node, words int) *ast.Node {
	bytes := ast.Number(int32(4 * words))
	switch lot := lx.IntN(8); {
	case words == 0 && lot > 0:
		return address
	case lot == 0:
		return binary("-", binary("+", address, ast.Number(int32(4*words+4))), ast.Number(4))
	case lot == 1:
		return binary("+", bytes, address)
	case lot == 2:
		bytes = binary("*", ast.Number(4), ast.Number(int32(words)))
	}
	return binary("+", address, bytes)
}

// result calls a function whose result has that many stars, or is nil.
func (b builder) result(stars, depth int) *ast.Node {
	f := b.visible(func(def *ast.Node) bool {
		return def.Kind == ast.Fun && def.Stars == stars && (!b.runs || def.Body() != nil && !b.isInside(def))
	})
	if f == nil || depth < 0 {
		return nil
	}
	return b.call(f, depth-1)
}

// isInside reports whether the scope lies in the function, whose call would then be recursion.
func (b builder) isInside(f *ast.Node) bool {
	for s := b.scope; s != nil; s = s.Outer {
		if s.Of == f {
			return true
		}
	}
	return false
}

func (b builder) call(f *ast.Node, depth int) *ast.Node {
	n := call(f.Text)
	for _, parameter := range f.Parameters() {
		n.Kids = append(n.Kids, b.value(parameter.Stars, depth))
	}
	return unlessLacking(n)
}

// visible picks a definition in sight that fits, or nil.
func (b builder) visible(fits func(*ast.Node) bool) (chosen *ast.Node) {
	found := 0
	for s := b.scope; s != nil; s = s.Outer {
		for _, def := range s.Defs {
			if def.Text == fuel || !fits(def) || b.scope.Find(def.Text) != def {
				continue
			}
			if found++; b.OneIn(found) {
				chosen = def
			}
		}
	}
	return chosen
}
