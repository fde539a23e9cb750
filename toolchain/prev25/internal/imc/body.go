package imc

import (
	"fmt"
	"strconv"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

// A slot is the word at that offset from FP.
type slot int64

func (s slot) String() string { return fmt.Sprintf("[%d]", int64(s)) }

// below is the slot n words further down.
func (s slot) below(n int) slot { return s - slot(n*wordSize) }

// A body translates one function. Its frame holds, from FP down: the frame that
// the student laid out, the temporaries, and a stack of values under way.
type body struct {
	lines
	program  *translator
	function *Function
	temps    map[string]slot
	labels   map[string]int
	placed   map[string]bool // the labels so far
	lowest   slot
	fault    error // the first
}

func newBody(program *translator, f *Function) *body {
	b := &body{program: program, function: f, temps: map[string]slot{}, labels: map[string]int{}, placed: map[string]bool{}}
	b.lowest = slot(-max(f.Size, 0) &^ (wordSize - 1))
	b.declare(&Node{Operands: append([]*Node{{Op: "TEMP", Arg: f.FP}, {Op: "TEMP", Arg: f.RV}}, f.Body...)})
	return b
}

// declare gives each temporary a slot, and each label a number.
func (b *body) declare(n *Node) {
	if _, known := b.temps[n.Arg]; n.Op == "TEMP" && !known {
		b.lowest = b.lowest.below(1)
		b.temps[n.Arg] = b.lowest
	}
	if _, known := b.labels[n.Arg]; n.Op == "LABEL" && !known {
		b.labels[n.Arg] = len(b.labels)
	}
	for _, operand := range n.Operands {
		b.declare(operand)
	}
}

func (b *body) fail(format string, args ...any) {
	if b.fault == nil {
		b.fault = fmt.Errorf(format, args...)
	}
}

func (b *body) translate() {
	f, free := b.function, b.lowest.below(1)
	b.printf("GET [0] %s\nFRAME %s 0", link, b.temps[f.FP])
	if entry, defined := b.target(f.Entry); defined && f.Entry != f.Exit {
		b.printf("JUMP %s", entry)
	}
	for _, n := range f.Body {
		b.statement(n, free)
	}
	b.printf("exit:\nRET %s", b.temps[f.RV])
}

func (b *body) target(label string) (own string, defined bool) {
	if label == b.function.Exit {
		return "exit", true
	}
	i, defined := b.labels[label]
	return fmt.Sprint("l", i), defined
}

// operands holds how many each instruction has, if that is one number.
var operands = map[string]int{
	"CONST": 0, "NAME": 0, "TEMP": 0, "MEM1": 1, "MEM8": 1, "UNOP": 1, "BINOP": 2, "SEXPR": 2,
	"LABEL": 0, "JUMP": 1, "ESTMT": 1, "MOVE": 2, "CJUMP": 3,
}

func (b *body) complete(n *Node) bool {
	want, fixed := operands[n.Op]
	if fixed && len(n.Operands) != want || n.Op == "CALL" && len(n.Operands) == 0 {
		b.fail("has a %s with %s", n, text.Count(len(n.Operands), "operand"))
		return false
	}
	return true
}

// statement may use the slots from free down.
func (b *body) statement(n *Node, free slot) {
	if !b.complete(n) {
		return
	}
	switch n.Op {
	case "STMTS":
		for _, part := range n.Operands {
			b.statement(part, free)
		}
	case "ESTMT":
		b.evaluate(n.Operands[0], free)
	case "MOVE":
		b.move(n.Operands[0], n.Operands[1], free)
	case "LABEL":
		b.label(n.Arg)
	case "JUMP":
		b.printf("JUMP %s", b.destination(n.Operands[0]))
	case "CJUMP":
		b.evaluate(n.Operands[0], free)
		b.printf("JNEI %s %s 0", b.destination(n.Operands[1]), free)
		// The course's interpreter goes on with the next statement, so this label may be lacking.
		if otherwise, defined := b.target(n.Operands[2].Arg); defined {
			b.printf("JUMP %s", otherwise)
		}
	default:
		b.fail("has %s where a statement must stand", n)
	}
}

func (b *body) label(label string) {
	switch own, _ := b.target(label); {
	case label == b.function.Exit:
		b.printf("JUMP %s", own)
	case !b.placed[label]:
		b.placed[label] = true
		b.printf("%s:", own)
	}
}

func (b *body) destination(n *Node) string {
	own, defined := b.target(n.Arg)
	if n.Op != "NAME" || !defined {
		b.fail("jumps to %s, which is none of its labels", n)
	}
	return own
}

var (
	loads  = map[string]string{"MEM1": "LOADB", "MEM8": "LOAD"}
	stores = map[string]string{"MEM1": "STOREB", "MEM8": "STORE"}
	unary  = map[string]string{"NEG": "NEG", "NOT": "NOT"}
	binary = map[string]string{
		"ADD": "ADD", "SUB": "SUB", "MUL": "MUL", "DIV": "DIV", "MOD": "MOD", "AND": "AND", "OR": "OR",
		"EQU": "EQ", "NEQ": "NE", "LTH": "LT", "LEQ": "LE",
	}
	// reversed comparisons take their operands the other way round.
	reversed = map[string]string{"GTH": "LT", "GEQ": "LE"}
)

func (b *body) move(to, from *Node, free slot) {
	switch {
	case !b.complete(to):
	case to.Op == "TEMP" && from.Op == "NAME" && !b.program.defines(from.Arg):
		b.printf("CONST %s 0", b.temps[to.Arg]) // the course's interpreter fails only if this is used
	case to.Op == "TEMP":
		b.evaluate(from, free)
		b.printf("MOVE %s %s", b.temps[to.Arg], free)
	case stores[to.Op] != "":
		b.evaluate(to.Operands[0], free)
		b.evaluate(from, free.below(1))
		b.printf("%s %s %s 0", stores[to.Op], free.below(1), free)
	default:
		b.fail("has a MOVE to %s, which is no place", to)
	}
}

// evaluate leaves an expression's value in the slot result, and may use those below it.
func (b *body) evaluate(n *Node, result slot) {
	b.lowest = min(b.lowest, result)
	if !b.complete(n) {
		return
	}
	switch second := result.below(1); {
	case n.Op == "CONST":
		value, err := strconv.ParseInt(n.Arg, 10, 64)
		if err != nil {
			b.fail("has %s, which is no number", n)
		}
		b.printf("CONST %s %d", result, value)
	case n.Op == "TEMP":
		b.printf("MOVE %s %s", result, b.temps[n.Arg])
	case n.Op == "NAME":
		b.address(n, result)
	case loads[n.Op] != "":
		b.evaluate(n.Operands[0], result)
		b.printf("%s %s %s 0", loads[n.Op], result, result)
	case n.Op == "UNOP" && unary[n.Arg] != "":
		b.evaluate(n.Operands[0], result)
		b.printf("%s %s %s", unary[n.Arg], result, result)
	case n.Op == "BINOP" && binary[n.Arg]+reversed[n.Arg] != "":
		b.evaluate(n.Operands[0], result)
		b.evaluate(n.Operands[1], second)
		if binary[n.Arg] != "" {
			b.printf("%s %s %s %s", binary[n.Arg], result, result, second)
		} else {
			b.printf("%s %s %s %s", reversed[n.Arg], result, second, result)
		}
	case n.Op == "SEXPR":
		b.statement(n.Operands[0], result)
		b.evaluate(n.Operands[1], result)
	case n.Op == "CALL":
		b.call(n.Operands[0], n.Operands[1:], result)
	default:
		b.fail("has %s where an expression must stand", n)
	}
}

func (b *body) address(name *Node, result slot) {
	if i, isData := b.program.data[name.Arg]; isData {
		b.printf("ADDR %s d%d", result, i)
	} else {
		b.printf("CODE %s %s", result, b.callee(name, notCalled))
	}
}

func (b *body) callee(name *Node, parameters int) string {
	own, known := b.program.callee(name.Arg, parameters)
	if !known {
		b.fail("uses %s, which is neither data nor a function", name)
	}
	return own
}

// call puts the arguments a word apart, as the course's interpreter does. The
// first is the static link.
func (b *body) call(callee *Node, arguments []*Node, result slot) {
	if callee.Op != "NAME" {
		b.evaluate(callee, result)
	}
	frame := result.below(max(len(arguments), 1))
	value := frame.below(1)
	b.lowest = min(b.lowest, frame)
	for i, argument := range arguments {
		b.evaluate(argument, value)
		b.printf("MOVE %s %s", frame.below(-i), value)
	}
	b.printf("PUT %s %s", frame, link)
	if callee.Op == "NAME" {
		b.printf("CALL %s %s", frame, b.callee(callee, max(len(arguments)-1, 0)))
	} else {
		b.printf("CALLVIA %s %s", frame, result)
	}
	b.printf("MOVE %s %s", result, frame)
}
