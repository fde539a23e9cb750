package stack_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/vm/stack"
)

// dice make random programs, listings and faults.
type dice struct{ *rand.Rand }

func newDice(seed uint64) dice { return dice{rand.New(rand.NewPCG(seed, 6))} }

func pick[T any](d dice, from ...T) T { return from[d.IntN(len(from))] }

func (d dice) number() int32 {
	if d.IntN(5) == 0 {
		return pick[int32](d, math.MinInt32, math.MinInt32+1, math.MaxInt32, math.MaxInt32-1, 1<<30, 65536, 1000, -1000)
	}
	return pick[int32](d, 0, 0, 1, 1, -1, 2, 3, 4, 4, -4, 7, 8, -8, 12, -12, 16)
}

func (d dice) several(most int, separator string, one func() string) string {
	parts := make([]string, 1+d.IntN(most))
	for i := range parts {
		parts[i] = one()
	}
	return strings.Join(parts, separator)
}

// program is PINS'24 in which variables of every kind are reached by name and
// through pointers. Most such programs run to their end.
func (d dice) program() string {
	body := func(callee string) string {
		return d.statements(callee, 2) + ", " + d.expression(callee, 3)
	}
	const locals = "var x = 5 var y = var i = var p = var row = 3 * 7, 1 var more = 20 * 0, 9 * \"ab\" "
	return `fun putint(n) fun putstr(s) fun new(n) fun getint()
		var g = 3 var table = 4 * 9 var a = var b = 2
		fun leaf(a, b) = let ` + locals + `in p = ^g, ` + body("") + ` end
		fun outer(a, b) = let ` + locals + `fun inner(a, b) = let var i = in ` + body("leaf") + ` end
			in p = ^y, ` + body("inner") + ` end
		fun main() = let ` + locals + `var round = in p = new(16),
			while round < 5 do ` + d.statements("outer", 2) + `, round = round + 1 end, x end`
}

func (d dice) statements(callee string, depth int) string {
	return d.several(4, ",\n", func() string {
		e := d.expression(callee, d.IntN(4))
		switch kind := d.IntN(10); {
		case kind == 0:
			return pick(d, "putint("+e+")", `putstr("ab\00")`, `putstr("a longer string than a step pays for\00")`, "let var z = 4 in x = z + "+e+" end", "x = getint()")
		case kind == 1 && depth > 0:
			return "if " + e + " then " + d.statements(callee, depth-1) + " else " + d.statements(callee, depth-1) + " end"
		case kind == 2 && depth > 0:
			return "if " + e + " then " + d.statements(callee, depth-1) + " end"
		case kind == 3 && depth > 0:
			test := pick(d, "i < 3", "3 >= i", "i != 4 && i < 9", "i < b % 5", "!(i > 2 || i < 0)", "i <= 2 && ("+e+")", "i <= a % 4", "(p + 4 * i)^ < x && i < 3")
			return "i = 0, while " + test + " do " + d.statements(callee, 0) + ", i = i + 1 end"
		}
		return d.place() + " = " + e
	})
}

func (d dice) place() string {
	if d.IntN(3) > 0 {
		return pick(d, "x", "y", "a", "b", "g")
	}
	index := pick(d, "0", "1", "i % 4", "(i + 1) % 4", "(x < y)", "(i % 2) * 2 + (a > 0)")
	return pick(d, "p^", "(p + 4 * (b > 0))^", "(^x)^", "(^a + 4 * (i % 2))^", "(^row + 4 * ("+index+"))^", "(("+index+") * 4 + ^table)^")
}

func (d dice) expression(callee string, depth int) string {
	if depth == 0 {
		return pick(d, d.place(), d.place(), "i", fmt.Sprintf("(%d)", d.number()))
	}
	left, right := d.expression(callee, depth-1), d.expression(callee, d.IntN(depth))
	switch kind := d.IntN(12); {
	case kind == 0:
		return pick(d, "(- ", "(!") + left + ")"
	case kind == 1 && callee != "":
		return callee + "(" + left + ", " + right + ")"
	case kind == 2:
		return "(" + left + pick(d, " / ", " % ") + pick(d, "2", "7", "8", "1", "(-1)", "1000003", "2147483647", "("+right+" * 2 + 1)") + ")"
	case kind < 7:
		left, right = right, left
	}
	return "(" + left + " " + pick(d, "+", "+", "+", "-", "-", "*", "*", "<", ">", "<=", ">=", "==", "!=", "&&", "||") + " " + right + ")"
}

// listing is code that no compiler would write: it reads and writes its
// operands through SP and FP, and jumps and calls with operands pending. It
// keeps count of the stack, so as to run for a while.
func (d dice) listing() string {
	const start = "PUSH 1, PUSH 2, PUSH 3, LABEL again, PUSH 5, PUSH 6, PUSH 0, NAME f, CALL, @putint, @drop, NAME again, UJMP, "
	const data = ", @data, LABEL word, DATA 1, DATA 1, DATA 1, DATA 42, LABEL g, DATA 3, SIZE 40, LABEL words, DATA 2, DATA 4, DATA 1, DATA 8, DATA 1, DATA 1, DATA 9"
	return stack.ExpandShortForms(start + d.function("f", "h") + ", " + d.function("h", "") + data)
}

func (d dice) function(name, callee string) string {
	lines, words := []string{"LABEL " + name}, 0
	for i := range 5 + d.IntN(40) {
		code, pops, pushes := d.snippet(fmt.Sprint(name, i), callee, words)
		if pops <= words {
			lines, words = append(lines, code), words-pops+pushes
		}
	}
	return strings.Join(append(lines, pick(d, "OPER.ADD", "OPER.NEG", "PUSH 1"), "PUSH 8, RETN"), ", ")
}

func (d dice) snippet(label, callee string, words int) (code string, pops, pushes int) {
	near := func(live int) string {
		fromSP, fromFP := 4*d.IntN(max(live, 1)), pick(d, 0, 4, 8, -8-4*max(1, d.IntN(live+1)))
		if d.IntN(40) == 0 {
			fromSP, fromFP = d.IntN(24)-12, d.IntN(48)-32
		}
		addr := pick(d, fmt.Sprintf("REGN.SP, PUSH %d, OPER.ADD", fromSP), fmt.Sprintf("REGN.FP, PUSH %d, OPER.ADD", fromFP),
			fmt.Sprintf("NAME %s, PUSH %d, OPER.ADD", pick(d, "g", "g", "word"), 4*d.IntN(4)))
		return addr + pick(d, "", "", "", ", PUSH 1, OPER.MUL", ", NAME g, PUSH 32, OPER.ADD, LOAD, OPER.ADD")
	}
	switch d.IntN(16) {
	case 0, 1:
		return fmt.Sprint("PUSH ", d.number()), 0, 1
	case 2, 3, 4, 5:
		return near(words) + ", LOAD", 0, 1
	case 6, 7:
		return near(words) + ", SAVE", 1, 0
	case 8, 9, 10:
		return "OPER." + pick(d, "ADD", "ADD", "SUB", "MUL", "MUL", "AND", "OR", "EQU", "NEQ", "LTH", "GTH", "LEQ", "GEQ"), 2, 1
	case 11:
		return pick(d, "OPER.NOT", "OPER.NEG", "REGN.PC, OPER.ADD", "REGN.FP, OPER.SUB", "REGN.SP, OPER.ADD", "PUSH 4, OPER.MUL", fmt.Sprint("PUSH ", d.number()|1, ", OPER.")+pick(d, "DIV", "MOD")), 1, 1
	case 12:
		n := pick(d, 1, 2, -1, -2, -3, -17, -70)
		return fmt.Sprintf("PUSH %d, POPN", 4*n), max(n, 0), max(-n, 0)
	case 13:
		targets := pick(d, "NAME %[1]s.a, NAME %[1]s.b", "NAME %[1]s.b, NAME %[1]s.a", "NAME %[1]s.a, NAME %[1]s.a")
		return fmt.Sprintf(targets+", CJMP, LABEL %[1]s.a, OPER.NEG, LABEL %[1]s.b", label), 2, 1
	case 14:
		return near(words) + ", NAME " + pick(d, "word", "word", "words") + ", INIT", 3, 3
	}
	if callee == "" {
		return pick(d, "@putint", "@putint, "+near(words)+", @putstr, OPER.ADD"), 1, 1
	}
	return "NAME " + callee + ", CALL", 3, 1
}

// mutate makes one slip in a listing, such as a student's compiler might.
func (d dice) mutate(l *stack.Listing) {
	i, j := d.IntN(len(l.Code)), d.IntN(len(l.Code))
	in := &l.Code[i]
	switch kind := d.IntN(6); {
	case in.Op == stack.Label:
	case kind == 0 && len(l.Code) > 1:
		l.Code = slices.Delete(l.Code, i, i+1)
	case kind == 1 && l.Code[j].Op != stack.Label:
		l.Code = slices.Insert(l.Code, i, l.Code[j])
	case kind == 2 && i > 0:
		*in, l.Code[i-1] = l.Code[i-1], *in
	case in.Op == stack.Push:
		in.Arg = pick(d, in.Arg+4, in.Arg-4, -in.Arg, in.Arg+1, d.number())
	case in.Op == stack.Name && l.Code[j].Op == stack.Name:
		in.Arg = l.Code[j].Arg
	default:
		*in = stack.Instr{Op: stack.RegnPC + stack.Op(d.IntN(int(stack.Init-stack.Name))), Line: in.Line}
	}
}
