package generator

import (
	"slices"

	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/eval"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/sketch"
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
func (b builder) value(stars, depth int) *sketch.Node {
	if stars == 0 || !b.runs && b.oneIn(2) {
		return b.number(depth)
	}
	deeper := min(max(depth, 0), 1)
	return b.choose(
		choice{4, func() *sketch.Node { return addressOf(b.lvalue(stars-1, depth-1)) }},
		choice{4, func() *sketch.Node { return b.lvalue(stars, depth-1) }},
		choice{4 * deeper, func() *sketch.Node { return b.result(stars, depth) }},
		choice{4 * (maxStars - stars), b.element},
	)
}

func (b builder) number(depth int) *sketch.Node {
	deeper := min(max(depth, 0), 1)
	return b.choose(
		choice{6 - 4*deeper, func() *sketch.Node { return sketch.Number(b.dice.number()) }},
		choice{1, b.char},
		choice{10 - 4*deeper, func() *sketch.Node { return b.lvalue(0, depth) }},
		choice{2 + 2*deeper, func() *sketch.Node { return b.result(0, depth) }},
		choice{12 * deeper, func() *sketch.Node { return b.operation(depth) }},
		choice{3 * deeper, func() *sketch.Node {
			return sketch.New(sketch.Prefix, pick(b.dice, "-", "-", "!", "!", "+"), b.number(depth-b.IntN(2)))
		}},
		choice{deeper, func() *sketch.Node { return paren(b.number(depth)) }},
		choice{deeper, b.oddity},
	)
}

func (b builder) operation(depth int) *sketch.Node {
	family := pick(b.dice, arithmetic, arithmetic, arithmetic, comparisons, comparisons, logic)
	operator := pick(b.dice, family...)
	left, right := b.number(depth-1), b.number(depth-1-b.IntN(2))
	switch {
	case !b.oneIn(4):
	case slices.Contains(comparisons, operator):
		right = left.Clone() // which tells < from <=
	case b.oneIn(2): // precedence is most often wrong between operators that are alike
		left = binary(pick(b.dice, family...), b.number(0), b.number(0))
	default:
		right = binary(pick(b.dice, family...), b.number(0), b.number(0))
	}
	return binary(operator, left, right)
}

// oddity is a number of a sort that would come about too seldom by itself.
func (b builder) oddity() *sketch.Node {
	switch b.IntN(4) {
	case 0: // a long chain, grouped either way
		n, leftward := b.number(0), b.oneIn(2)
		for range 2 + b.count(3, 24) {
			operands := []*sketch.Node{b.number(0), n}
			if leftward {
				slices.Reverse(operands)
			}
			n = binary(pick(b.dice, arithmetic...), operands[0], operands[1])
		}
		return n
	case 1:
		v := b.visible(isArray)
		if v == nil {
			return nil
		}
		return binary(pick(b.dice, "-", pick(b.dice, comparisons...)), b.wordOf(v), b.wordOf(v))
	}
	if !b.runs {
		return b.string(b.count(3, 20))
	}
	return call("getint")
}

// lvalue names a word whose value has that many stars, or is nil.
func (b builder) lvalue(stars, depth int) *sketch.Node {
	indirect := 0
	if stars < maxStars && depth >= 0 {
		indirect = 3
	}
	n := b.choose(
		choice{7, func() *sketch.Node {
			return name(b.visible(func(def *sketch.Node) bool { return def.Kind != sketch.Fun && def.Stars == stars }))
		}},
		choice{indirect, func() *sketch.Node { return deref(b.value(stars+1, depth-1)) }},
	)
	if n != nil && b.oneIn(20) {
		return paren(n)
	}
	return n
}

func isArray(def *sketch.Node) bool {
	return def.Kind == sketch.Var && def.Stars == 0 && eval.Size(def) > 1
}

// element is the address of a word of an array or a string.
func (b builder) element() *sketch.Node {
	if v := b.visible(isArray); v != nil && !b.oneIn(5) {
		return b.wordOf(v)
	}
	length := 1 + b.count(4, 20)
	return b.offset(b.string(length), b.IntN(length))
}

func (b builder) wordOf(v *sketch.Node) *sketch.Node {
	return b.offset(addressOf(name(v)), b.IntN(eval.Size(v)))
}

// offset adds a number of words to an address.
func (d dice) offset(address *sketch.Node, words int) *sketch.Node {
	bytes := sketch.Number(int32(4 * words))
	switch lot := d.IntN(8); {
	case words == 0 && lot > 0:
		return address
	case lot == 0:
		return binary("-", binary("+", address, sketch.Number(int32(4*words+4))), sketch.Number(4))
	case lot == 1:
		return binary("+", bytes, address)
	case lot == 2:
		bytes = binary("*", sketch.Number(4), sketch.Number(int32(words)))
	}
	return binary("+", address, bytes)
}

// result calls a function whose result has that many stars, or is nil.
func (b builder) result(stars, depth int) *sketch.Node {
	f := b.visible(func(def *sketch.Node) bool {
		return def.Kind == sketch.Fun && def.Stars == stars && (!b.runs || def.Body() != nil && !b.isInside(def))
	})
	if f == nil || depth < 0 {
		return nil
	}
	return b.call(f, depth-1)
}

// isInside reports whether the scope lies in the function, whose call would then be recursion.
func (b builder) isInside(f *sketch.Node) bool {
	for s := b.scope; s != nil; s = s.Outer {
		if s.Of == f {
			return true
		}
	}
	return false
}

func (b builder) call(f *sketch.Node, depth int) *sketch.Node {
	n := call(f.Text)
	for _, parameter := range f.Parameters() {
		n.Kids = append(n.Kids, b.value(parameter.Stars, depth))
	}
	return unlessLacking(n)
}

// visible picks a definition in sight that fits, or nil.
func (b builder) visible(fits func(*sketch.Node) bool) (chosen *sketch.Node) {
	found := 0
	for s := b.scope; s != nil; s = s.Outer {
		for _, def := range s.Defs {
			if def.Text == fuel || !fits(def) || b.scope.Find(def.Text) != def {
				continue
			}
			if found++; b.oneIn(found) {
				chosen = def
			}
		}
	}
	return chosen
}
