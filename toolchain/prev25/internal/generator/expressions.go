package generator

import (
	"fmt"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain/internal/random"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/types"
)

// A level is how tightly an expression's outermost operator binds.
type level int

const (
	disjunction level = iota
	conjunction
	comparison
	additive
	multiplicative
	prefixed
	postfixed
)

var levels = map[string]level{"|": disjunction, "&": conjunction, "+": additive, "-": additive, "*": multiplicative, "/": multiplicative, "%": multiplicative}

type expression struct {
	text  string
	typ   *types.Type
	level level
}

func atom(text string, t *types.Type) *expression { return &expression{text, t, postfixed} }

// at writes the expression where it must bind at least as tightly as a level.
func (e *expression) at(least level) string {
	if e.level < least {
		return "(" + e.text + ")"
	}
	return e.text
}

func cast(e *expression, to *types.Type) *expression { return atom("{"+e.text+":"+to.String()+"}", to) }

// coerced casts an expression unless it is accepted as it stands.
func (w *writer) coerced(e *expression, to *types.Type) *expression {
	if w.Coerces(e.typ, to) {
		return e
	}
	return cast(e, to)
}

// value writes what a scalar type accepts.
func (w *writer) value(t *types.Type, depth int) string {
	return w.coerced(w.expression(t, depth), t).text
}

// expression returns one of a type that is equivalent to t.
func (w *writer) expression(t *types.Type, depth int) *expression {
	t, depth = t.Under(), max(depth, 0)
	like := func(other *types.Type) bool { return w.Equivalent(other, t) }
	return random.Choose(w,
		random.Weighted(2, func() *expression { return w.constant(t) }),
		random.Weighted(6, func() *expression { return w.place(counter, like) }),
		random.Weighted(3*depth, func() *expression { return w.callFor(like, depth-1) }),
		random.Weighted(5*depth, func() *expression { return w.operation(t, depth-1) }),
		random.Weighted(min(depth, 1), func() *expression {
			e := w.expression(t, depth-1)
			return atom("("+e.text+")", e.typ)
		}),
		random.Weighted(5, func() *expression {
			if t.Kind != types.Pointer {
				return nil
			}
			if p := w.place(variable, func(other *types.Type) bool { return w.Equivalent(other, t.Elem) }); p != nil {
				return &expression{"^" + p.text, types.PointerTo(p.typ), prefixed}
			}
			return nil
		}))
}

func (w *writer) constant(t *types.Type) *expression {
	switch t.Kind {
	case types.Int:
		if w.OneIn(10) {
			return &expression{"-" + w.number(), t, prefixed}
		}
		return atom(w.number(), t)
	case types.Char:
		return atom(w.char(), t)
	case types.Bool:
		return atom(random.Pick(w, "true", "false"), t)
	case types.Function:
		for _, f := range w.visible(function, unfinished) {
			if w.Equivalent(f.typ, t) {
				return atom(f.name, f.typ)
			}
		}
		return cast(atom("0", types.IntType), t)
	}
	if t.Elem == types.CharType && !w.OneIn(4) {
		return atom(w.string(w.IntN(4)), types.StringType)
	}
	return atom("null", types.NullType)
}

func (w *writer) operation(t *types.Type, depth int) *expression {
	switch lot := w.IntN(16); {
	case t.Kind == types.Int && lot < 10:
		return w.binary(random.Pick(w, "+", "+", "-", "-", "*", "*", "/", "%"), t, depth)
	case t.Kind == types.Int && lot == 10:
		return w.prefix(random.Pick(w, "-", "-", "+"), t, depth)
	case t.Kind == types.Int && lot == 11:
		return &expression{"sizeof " + w.typ(2).String(), t, prefixed}
	case t.Kind == types.Int && lot == 12 && w.runs:
		return atom(w.routine("getint():int", ""), t)
	case t.Kind == types.Bool && lot < 8:
		return w.binary(random.Pick(w, comparisons...), w.scalar(1), depth)
	case t.Kind == types.Bool && lot < 12:
		return w.binary(random.Pick(w, "&", "|"), t, depth)
	case t.Kind == types.Bool && lot < 14:
		return w.prefix("!", t, depth)
	case t.Is(types.Int, types.Char, types.Bool):
		return cast(w.expression(w.scalar(0), depth), t)
	case !w.runs:
		return cast(w.expression(w.scalar(1), depth), t)
	case t.Kind == types.Pointer && lot < 4:
		address := cast(w.expression(t, depth), types.IntType)
		return cast(atom(address.text+random.Pick(w, " + ", " - ")+"sizeof "+t.Elem.String(), types.IntType), t)
	}
	return nil
}

func (w *writer) prefix(op string, t *types.Type, depth int) *expression {
	operand := w.expression(t, depth)
	return &expression{op + operand.at(prefixed), operand.typ, prefixed}
}

func (w *writer) binary(op string, operands *types.Type, depth int) *expression {
	left, right := w.expression(operands, depth), w.expression(operands, depth)
	if (op == "/" || op == "%") && !w.OneIn(4) {
		right = atom(fmt.Sprint(1+w.IntN(9)), types.IntType)
	}
	e, leftLevel := &expression{typ: left.typ, level: levels[op]}, levels[op]
	if w.Coerces(left.typ, right.typ) && !w.Coerces(right.typ, left.typ) {
		e.typ = right.typ
	} else {
		right = w.coerced(right, left.typ)
	}
	if slices.Contains(comparisons, op) {
		e.typ, e.level, leftLevel = types.BoolType, comparison, additive
		if w.runs && !operands.Is(types.Int, types.Char, types.Bool) {
			op = random.Pick(w, "==", "!=")
		}
	}
	e.text = left.at(leftLevel) + " " + op + " " + right.at(e.level+1)
	return e
}

// callFor calls a function, by its name or through a value, whose result fits.
func (w *writer) callFor(fits func(*types.Type) bool, depth int) *expression {
	returns := func(t *types.Type) bool { return t.Kind == types.Function && fits(t.Elem) }
	callees := slices.DeleteFunc(w.visible(function), func(f *entity) bool { return !returns(f.typ) })
	if value := w.place(variable, returns); value != nil && (len(callees) == 0 || w.OneIn(2)) {
		return w.call(value.text, value.typ, 0)
	}
	if len(callees) == 0 {
		return nil
	}
	f := random.Pick(w, callees...)
	return w.call(f.name, f.typ, depth)
}

func (w *writer) call(callee string, t *types.Type, depth int) *expression {
	var arguments []string
	for _, parameter := range t.Parts {
		arguments = append(arguments, w.value(parameter.Type, depth))
	}
	return atom(callee+"("+strings.Join(arguments, ", ")+")", t.Elem)
}

// place returns a variable, or a part of one, whose type fits. With the role counter
// it may be a loop's counter too, which is only to be read.
func (w *writer) place(also role, fits func(*types.Type) bool) *expression {
	var found []*expression
	for _, v := range w.visible(variable, also) {
		parts := slices.DeleteFunc(w.parts(atom(v.name, v.typ), 2), func(p *expression) bool { return !fits(p.typ) })
		if len(parts) > 0 {
			found = append(found, random.Pick(w, parts...))
		}
	}
	if found == nil {
		return nil
	}
	p := random.Pick(w, found...)
	if before, after, indexed := strings.Cut(p.text, "[1]"); indexed && w.OneIn(2) {
		p.text = before + "[" + w.expression(types.IntType, 1).at(multiplicative) + " % 2]" + after
	}
	return p
}

// parts lists a place and all that it holds, through some pointers.
func (w *writer) parts(place *expression, pointers int) []*expression {
	list, t := []*expression{place}, place.typ.Under()
	switch t.Kind {
	case types.Array:
		for i := range min(t.Length, 3) {
			list = append(list, w.parts(atom(fmt.Sprintf("%s[%d]", place.text, i), t.Elem), pointers)...)
		}
	case types.Struct, types.Union:
		for _, part := range t.Parts {
			list = append(list, w.parts(atom(place.text+"."+part.Name, part.Type), pointers)...)
		}
	case types.Pointer:
		if pointers > 0 {
			list = append(list, w.parts(atom(place.text+"^", t.Elem), pointers-1)...)
		}
	}
	return list
}
