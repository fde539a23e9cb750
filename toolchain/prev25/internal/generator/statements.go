package generator

import (
	"fmt"
	"slices"

	"github.com/pinsgrade/pinsgrade/toolchain/internal/random"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/types"
)

const (
	putint  = "putint(n:int):void"
	putchar = "putchar(c:char):void"
)

func (w *writer) statements(count int) (list []string) {
	for len(list) == 0 || len(list) < count && w.left > 0 {
		list = append(list, w.statement())
	}
	return list
}

// branch may be empty.
func (w *writer) branch() string {
	if w.OneIn(8) {
		return ""
	}
	outer := w.conditional
	w.conditional = true
	defer func() { w.conditional = outer }()
	list := w.statements(1 + w.IntN(2))
	if !w.result.IsVoid() && len(w.scopes) > 1 && w.OneIn(5) {
		list = append(list, "return "+w.value(w.result, 1))
	}
	return block(list)
}

func (w *writer) statement() string {
	w.left--
	nesting, scopes := min(max(w.left, 0), 1), 4
	if w.runs && w.conditional { // much of what is long would never run
		scopes = w.IntN(2)
	}
	return random.Choose(w,
		random.Weighted(8, w.assignment),
		random.Weighted(3, func() string { return w.callOf(function) }),
		random.Weighted(2, w.recursion),
		random.Weighted(3, w.output),
		random.Weighted(3*nesting, w.ifStatement),
		random.Weighted(2*nesting, w.loop),
		random.Weighted(scopes*nesting, w.let))
}

func (w *writer) assignment() string {
	target := w.place(variable, (*types.Type).IsScalar)
	if target == nil {
		return ""
	}
	return target.text + " = " + w.value(target.typ, 2)
}

// callOf calls a function in a role, and drops its result.
func (w *writer) callOf(r role) string {
	if callees := w.visible(r); len(callees) > 0 {
		f := random.Pick(w, callees...)
		return w.call(f.name, f.typ, 1).text
	}
	return ""
}

// recursion calls a function that may be under way, a few times in all.
func (w *writer) recursion() string {
	call := w.callOf(unfinished)
	if call == "" || !w.runs {
		return call
	}
	w.recurses = true
	return "if " + callsLeft + " > 0 then" + block([]string{callsLeft + " = " + callsLeft + " - 1", call}) + "\nend"
}

func (w *writer) output() string {
	switch lot := w.IntN(24); {
	case !w.runs:
		return w.value(w.scalar(1), 3)
	case lot == 0 && len(w.scopes) > 2:
		return w.routine("exit(code:int):void", fmt.Sprint(2+w.IntN(99)))
	case lot < 3:
		return w.routine("puts(s:^char):void", w.string(w.Count(5, 30)))
	case lot < 6:
		return w.routine(putchar, w.value(types.CharType, 1))
	}
	return w.print(w.value(types.IntType, 3))
}

func (w *writer) print(number string) string {
	return w.routine(putint, number) + ", " + w.routine(putchar, "' '")
}

// returns ends a function. A constant stands in, should the first result be pruned.
func (w *writer) returns() []string {
	list := []string{"return " + w.value(w.result, 2)}
	if w.runs {
		list = append(list, "return "+w.coerced(w.constant(w.result.Under()), w.result).text)
	}
	return list
}

func (w *writer) ifStatement() string {
	text := "if " + w.expression(types.BoolType, 2).text + " then" + w.branch()
	if w.OneIn(2) {
		text += "\nelse" + w.branch()
	}
	return text + "\nend"
}

func (w *writer) loop() string {
	if !w.runs {
		return "while " + w.expression(types.BoolType, 2).text + " do" + w.branch() + "\nend"
	}
	w.open()
	defer w.close()
	i := w.define(types.IntType, counter).name
	condition := fmt.Sprint(i, " < ", random.Pick(w, 0, 1, 2, 2, 3, 3, 4))
	if w.OneIn(6) {
		condition += " & " + w.expression(types.BoolType, 1).at(comparison)
	}
	body := append(w.statements(1+w.IntN(3)), i+" = "+i+" + 1")
	return let([]string{"var " + i + ":int"}, []string{i + " = 0", "while " + condition + " do" + block(body) + "\nend"})
}

func (w *writer) let() string {
	w.open()
	defer w.close()
	w.left--
	definitions, setUp := w.definitions()
	return let(definitions, slices.Concat(setUp, w.statements(1+w.IntN(3)), w.windUp()))
}

// setUp gives the variables of the innermost scope their first values, which are constant.
func (w *writer) setUp() (list []string) {
	if w.runs {
		for _, v := range w.innermost(variable) {
			list = append(list, w.fill(v.name, v.typ, 2)...)
		}
	}
	return list
}

// fill sets every part of a place. A pointer gets a block of the heap, to a depth.
func (w *writer) fill(place string, t *types.Type, depth int) (list []string) {
	switch under := t.Under(); {
	case under.Kind == types.Array:
		for i := range under.Length {
			list = append(list, w.fill(fmt.Sprintf("%s[%d]", place, i), under.Elem, depth)...)
		}
	case under.Kind == types.Struct, under.Kind == types.Union:
		for _, part := range under.Parts {
			list = append(list, w.fill(place+"."+part.Name, part.Type, depth)...)
		}
	case under.Kind == types.Pointer && depth > 0:
		block := cast(atom(w.routine("new(size:int):^char", "sizeof "+under.Elem.String()), types.StringType), t)
		list = append([]string{place + " = " + block.text}, w.fill(place+"^", under.Elem, depth-1)...)
	default:
		list = []string{place + " = " + w.coerced(w.constant(under), t).text}
	}
	return list
}

// windUp calls the functions of the innermost scope, so that none is idle, and prints its variables.
func (w *writer) windUp() (list []string) {
	if !w.runs {
		return nil
	}
	for _, f := range w.innermost(function) {
		call := w.call(f.name, f.typ, 1)
		if call.typ.Is(types.Int, types.Char, types.Bool) {
			call.text = w.print(w.coerced(call, types.IntType).text)
		}
		list = append(list, call.text)
	}
	return append(list, w.prints()...)
}

// prints shows some of the numbers that the innermost scope's variables lead to.
func (w *writer) prints() (list []string) {
	const most = 5
	for _, v := range w.innermost(variable) {
		for _, p := range w.parts(atom(v.name, v.typ), 2) {
			if p.typ.Is(types.Int, types.Char, types.Bool) {
				list = append(list, w.print(w.coerced(p, types.IntType).text))
			}
		}
	}
	for len(list) > most {
		at := w.IntN(len(list))
		list = slices.Delete(list, at, at+1)
	}
	return list
}
