package generator

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain/internal/generate"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/random"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/syntax"
)

// names has no word that an exercise may take for a keyword.
var names = strings.Fields("a b c d f g h i k m n p x y A B F x1 x2 a0b if1 ifx intx int2 elsex returnx Int IF unsigned1 main2 exit0 aVeryLongName12345678")

type variable struct {
	name string
	typ  syntax.Type
}

type function struct {
	variable
	parameter syntax.Type // or ""
}

// A writer makes one program, a function at a time.
type writer struct {
	random.Source
	anyCalls  bool       // also where the course's compiler loses a value, or its callee
	functions []function // that are complete

	current function
	set     []variable // that have a value on every path
	left    int        // statements to write
	mayCall bool       // in what remains of the expression
}

// Program returns functions that call those before them, and themselves, and then main.
func (a Author) Program(r random.Source, size int) (program, stdin string) {
	w := &writer{Source: r, anyCalls: a.mended()}
	size = 1 + size/2
	count := r.IntN(min(1+size/2, 5))
	for _, name := range w.distinctNames(count) {
		f := function{variable{name, w.typ()}, random.Pick(r, "", w.typ(), w.typ())}
		program += w.function(f, size/(count+1))
		w.functions = append(w.functions, f)
	}
	return program + w.function(function{variable: variable{"main", syntax.Int}}, size/(count+1)), ""
}

func (w *writer) typ() syntax.Type { return random.Pick(w, syntax.Int, syntax.Int, syntax.Unsigned) }

func (w *writer) distinctNames(count int) []string {
	shuffled := slices.Clone(names)
	random.Shuffle(w, shuffled)
	return shuffled[:count]
}

func (w *writer) function(f function, size int) string {
	w.current, w.set, w.left = f, nil, size
	names, parameter := w.distinctNames(2+w.Count(2, 10)), ""
	if f.parameter != "" {
		w.set, parameter = []variable{{names[0], f.parameter}}, string(f.parameter)+" "+names[0]
	}
	var declarations, body []string
	locals := []variable{{names[1], f.typ}} // it gathers the result
	for _, name := range names[2:] {
		locals = append(locals, variable{name, w.typ()})
	}
	for _, v := range locals {
		declarations = append(declarations, string(v.typ)+" "+v.name+";")
		body, w.set = append(body, w.assignment(v)), append(w.set, v)
	}
	random.Shuffle(w, declarations)
	if f.parameter != "" && w.OneIn(3) {
		body = append(body, w.recursion(w.set[0], locals[0]))
	}
	if w.OneIn(16) {
		body = append(body, w.repetition(locals[0])...)
	}
	for w.left > 0 {
		body = append(body, w.statement(0))
	}
	body = append(body, w.result(locals[0])...)
	return fmt.Sprintf("%s %s(%s) {\n%s\n}\n", f.typ, f.name, parameter, generate.Lines("", append(declarations, body...)...))
}

// recursion counts a small argument down.
func (w *writer) recursion(parameter, result variable) string {
	n, one := parameter.name, spelt(1, parameter.typ)
	call := fmt.Sprintf("%s(%s - %s)", w.current.name, n, one)
	return fmt.Sprintf("if (%s >= %s)\n  if (%s < %s) %s = %s;", n, one, n, spelt(7, parameter.typ),
		result.name, random.Pick(w, result.name+" + "+call, call+" - "+result.name))
}

// repetition uses a register more often than there are registers, in case one is never released.
func (w *writer) repetition(v variable) []string {
	const times = 14
	sum := v.name + " + " + spelt(1, v.typ)
	statement := random.Pick(w, v.name+" = "+sum+";", fmt.Sprintf("if (%s == %s) return %[1]s;", sum, v.name))
	return slices.Repeat([]string{statement}, times)
}

// result makes what a function returns depend on its variables, and on the latest function.
func (w *writer) result(sum variable) (lines []string) {
	var terms []variable
	if last := len(w.functions) - 1; last >= 0 {
		w.mayCall = false
		terms = append(terms, variable{w.call(w.functions[last], 1), w.functions[last].typ})
	}
	result := sum.name
	for _, v := range append(terms, w.set...) {
		switch {
		case v == sum:
		case v.typ != sum.typ:
			lines = append(lines, fmt.Sprintf("if (%s %s %s) %s = %[4]s + %s;", v.name, w.relation(), w.number(v.typ), sum.name, spelt(1+w.Int64N(99), sum.typ)))
		default:
			result += random.Pick(w, " + ", " - ") + v.name
		}
	}
	return append(lines, "return "+result+";")
}

func (w *writer) statement(depth int) string {
	w.left--
	switch lot := w.IntN(10); {
	case lot < 4 && depth < 4:
		return w.ifStatement(depth)
	case lot == 4 && depth > 0:
		w.mayCall = true
		return "return " + w.expression(w.current.typ, 2) + ";"
	case lot == 5:
		return w.block(depth)
	}
	return w.assignment(random.Pick(w, w.set...))
}

func (w *writer) assignment(v variable) string {
	w.mayCall = true
	return v.name + " = " + w.expression(v.typ, w.Count(2, 4)) + ";"
}

func (w *writer) block(depth int) string {
	var body []string
	for n := w.IntN(4); n > 0 && w.left >= 0; n-- {
		body = append(body, w.statement(depth+1))
	}
	if body == nil {
		return "{}"
	}
	return "{\n" + generate.Lines("", body...) + "\n}"
}

func (w *writer) relation() string { return random.Pick(w, "<", ">", "<=", ">=", "==", "!=") }

func (w *writer) ifStatement(depth int) string {
	w.mayCall = true
	typ := random.Pick(w, w.set...).typ
	left := w.expression(typ, w.IntN(2))
	right := left // since few faults of a comparison show unless its sides are equal
	if strings.Contains(left, "(") || !w.OneIn(4) {
		right = w.expression(typ, w.IntN(2))
	}
	branch := func() string {
		if w.OneIn(3) {
			return " " + w.block(depth)
		}
		return "\n" + generate.Lines("", w.statement(depth+1))
	}
	text := fmt.Sprintf("if (%s %s %s)", left, w.relation(), right) + branch()
	if w.OneIn(2) {
		text += "\nelse" + branch()
	}
	return text
}

func (w *writer) expression(typ syntax.Type, depth int) string {
	text := w.operand(typ, depth)
	for range w.IntN(min(depth, 2) + 1) {
		text += random.Pick(w, " + ", " - ") + w.operand(typ, depth)
		w.mayCall = w.anyCalls // the sum so far lies in a register
	}
	return text
}

func (w *writer) operand(typ syntax.Type, depth int) string {
	return random.Choose(w,
		random.Weighted(4, func() string { return w.number(typ) }),
		random.Weighted(6, func() string {
			if fitting := slices.DeleteFunc(slices.Clone(w.set), func(v variable) bool { return v.typ != typ }); len(fitting) > 0 {
				return random.Pick(w, fitting...).name
			}
			return ""
		}),
		random.Weighted(4, func() string {
			if fitting := slices.DeleteFunc(slices.Clone(w.functions), func(f function) bool { return f.typ != typ }); len(fitting) > 0 && w.mayCall {
				w.mayCall = w.anyCalls
				return w.call(random.Pick(w, fitting...), max(depth-1, 0))
			}
			return ""
		}),
		random.Weighted(depth, func() string { return "(" + w.expression(typ, depth-1) + ")" }))
}

func (w *writer) call(f function, depth int) string {
	if f.parameter == "" {
		return f.name + "()"
	}
	return f.name + "(" + w.expression(f.parameter, depth) + ")"
}

func (w *writer) number(typ syntax.Type) string {
	n := w.Int64N(7)
	switch lot := w.IntN(12); {
	case lot == 0:
		n = random.Pick[int64](w, math.MaxInt32, math.MinInt32, math.MinInt32+1, -1, 255, 256, 65536, 1_000_000_000)
	case lot == 1:
		n = -n
	case lot == 2:
		n = w.Int64N(1000)
	case lot == 3 && typ == syntax.Int:
		return random.Pick(w, "+", "0", "-0", "00") + strconv.FormatInt(n+4, 10)
	case lot == 3:
		return random.Pick(w, "", "0") + strconv.FormatInt(n+4, 10) + "U"
	}
	return spelt(n, typ)
}

func spelt(n int64, typ syntax.Type) string {
	if typ == syntax.Unsigned {
		return fmt.Sprint(uint32(n), "u")
	}
	return fmt.Sprint(n)
}
