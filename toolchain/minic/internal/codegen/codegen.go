// Package codegen writes a checked miniC program in the hypothetical assembler,
// by the course's templates and with nothing optimised.
//
// Numbers and variables are operands as they stand. Every other value lies in
// a working register; these are taken and released like a stack.
package codegen

import (
	"slices"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm/hypothetical"
)

const (
	wordSize         = 4
	workingRegisters = 13

	result, frame, stack operand = "%13", "%14", "%15"
)

// Code is a program's listing.
type Code struct {
	Text  string
	lines []int32
}

// SourceLine is the line of the program that a line of the listing comes from.
func (c *Code) SourceLine(listingLine int) int { return int(c.lines[listingLine-1]) }

type operand string

type generator struct {
	faults *source.Diagnostics
	saves  bool // working registers are kept across calls

	text       strings.Builder
	lines      []int32
	line       int32 // of the source
	labelled   int   // statements that have labels, so far
	live       int   // working registers in use
	exit       operand
	increments []*syntax.Variable // that wait for the end of their expression
}

// Generate returns the code, or a *source.Diagnostics if registers run out.
func Generate(file *source.File, program *syntax.Program, dialect toolchain.Dialect) (*Code, error) {
	g := &generator{faults: &source.Diagnostics{File: file}, saves: dialect != toolchain.Course, lines: []int32{0}}
	for _, v := range program.Globals {
		g.line = v.Span.Start.Line
		g.label(place(v))
		g.emit("WORD", "1")
	}
	for _, f := range program.Functions {
		g.function(f)
	}
	if err := g.faults.Err(); err != nil {
		return nil, err
	}
	return &Code{g.text.String(), g.lines}, nil
}

// write starts a line. As in the course's listings, the line feed comes first.
func (g *generator) write(parts ...string) {
	g.lines = append(g.lines, g.line)
	g.text.WriteByte('\n')
	for _, part := range parts {
		g.text.WriteString(part)
	}
}

func (g *generator) label(name operand) { g.write(string(name), ":") }

// emit writes an instruction. The blanks around some mnemonics are the course's.
func (g *generator) emit(mnemonic string, operands ...operand) {
	g.write("\t\t", mnemonic)
	separator := byte('\t')
	for _, o := range operands {
		g.text.WriteByte(separator)
		g.text.WriteString(string(o))
		separator = ','
	}
}

func labelOf(name string) operand {
	if hypothetical.Reserved(name) {
		return operand("_" + name) // no name in miniC has an underscore
	}
	return operand(name)
}

func (g *generator) function(f *syntax.Function) {
	g.line, g.exit = f.Span.Start.Line, operand("@"+f.Name+"_exit")
	g.label(labelOf(f.Name))
	g.emit("PUSH", frame)
	g.emit("MOV ", stack, frame)
	if f.Words > 0 {
		g.emit("SUBS", stack, operand("$"+strconv.Itoa(wordSize*f.Words)), stack)
	}
	g.label(operand("@" + f.Name + "_body"))
	g.statements(f.Body...)
	g.line = f.Span.End.Line
	g.label(g.exit)
	g.emit("MOV ", frame, stack)
	g.emit("POP ", frame)
	g.emit("RET")
}

func (g *generator) statements(list ...syntax.Stmt) {
	for _, s := range list {
		if s != nil {
			g.line = s.Base().Span.Start.Line
		}
		switch s := s.(type) {
		case *syntax.Block:
			g.statements(s.Body...)
		case *syntax.Assign:
			g.emit("MOV ", g.release(g.whole(s.Value)), place(s.Target.Variable))
		case *syntax.Return:
			if s.Value != nil {
				g.emit("MOV ", g.release(g.whole(s.Value)), result)
			}
			g.emit("JMP ", g.exit)
		case *syntax.If:
			g.ifStatement(s)
		case *syntax.Increment:
			g.step(scanner.Add, s.Target.Variable, one)
		case *syntax.While:
			g.while(s)
		case *syntax.For:
			g.forStatement(s)
		case *syntax.Range:
			g.rangeStatement(s)
		case *syntax.Switch:
			g.switchStatement(s)
		}
	}
}

// opposites are the jumps that are taken if a relation does not hold.
var opposites = map[syntax.Type]map[scanner.Kind]string{
	syntax.Int:      {scanner.Lth: "JGES", scanner.Gth: "JLES", scanner.Leq: "JGTS", scanner.Geq: "JLTS", scanner.Equ: "JNE ", scanner.Neq: "JEQ "},
	syntax.Unsigned: {scanner.Lth: "JGEU", scanner.Gth: "JLEU", scanner.Leq: "JGTU", scanner.Geq: "JLTU", scanner.Equ: "JNE ", scanner.Neq: "JEQ "},
}

func suffix(t syntax.Type) string {
	if t == syntax.Unsigned {
		return "U"
	}
	return "S"
}

// number tells a statement's labels from the others'.
func (g *generator) number() operand {
	g.labelled++
	return operand(strconv.Itoa(g.labelled - 1))
}

// unless jumps to a label if a comparison does not hold.
func (g *generator) unless(test syntax.Comparison, target operand) {
	left, right := g.whole(test.Left), g.whole(test.Right)
	g.emit("CMP"+suffix(test.Operands)+" ", g.release(left), g.release(right))
	g.emit(opposites[test.Operands][test.Relation.Kind], target)
}

func (g *generator) ifStatement(s *syntax.If) {
	n := g.number()
	g.label("@if" + n)
	g.unless(s.Test, "@false"+n)
	g.label("@true" + n)
	g.statements(s.Then)
	g.emit("JMP ", "@exit"+n)
	g.label("@false" + n)
	g.statements(s.Else)
	g.label("@exit" + n)
}

// expression emits the code of e, and returns where its value is.
func (g *generator) expression(e syntax.Expr) (value operand) {
	switch e := e.(type) {
	case *syntax.Const:
		value = operand("$" + e.Digits())
	case *syntax.Name:
		value = place(e.Variable)
	case *syntax.Increment:
		value = g.postIncrement(e)
	case *syntax.Call:
		value = g.call(e)
	case *syntax.Sum:
		value = g.expression(e.First)
		for _, term := range e.Rest {
			right := g.release(g.expression(term.Operand))
			left := g.release(value)
			value = g.take(term.Operator.Span)
			g.emit(string(term.Operator.Kind)+suffix(e.Type), left, right, value)
		}
	}
	return value
}

func place(v *syntax.Variable) operand {
	offset := -v.Number
	switch v.Storage {
	case syntax.Global:
		return labelOf(v.Name)
	case syntax.Parameter:
		offset = v.Number + 1 // above the old frame pointer and the return address
	}
	return operand(strconv.Itoa(wordSize*offset) + "(%14)")
}

func (g *generator) call(call *syntax.Call) operand {
	saved := 0
	if g.saves {
		saved = min(g.live, workingRegisters)
	}
	for r := range saved {
		g.emit("PUSH", register(r))
	}
	for _, argument := range slices.Backward(call.Arguments) {
		g.emit("\tPUSH", g.release(g.whole(argument)))
	}
	g.line = call.Token.Span.Start.Line
	g.emit("\tCALL", labelOf(call.Callee.Name))
	if n := len(call.Arguments); n > 0 {
		g.emit("\tADDS", stack, operand("$"+strconv.Itoa(wordSize*n)), stack)
	}
	for r := saved - 1; r >= 0; r-- {
		g.emit("POP ", register(r))
	}
	value := g.take(call.Token.Span)
	g.emit("MOV ", result, value)
	return value
}

func register(n int) operand { return operand("%" + strconv.Itoa(n)) }

func (g *generator) take(at source.Span) operand {
	if g.live == workingRegisters {
		g.faults.Addf(at, "the expression needs more than the machine's %d working registers; keep a part of it in a variable", workingRegisters)
	}
	g.live++
	return register(g.live - 1)
}

// release frees the register that holds a value, if one does.
func (g *generator) release(value operand) operand {
	if value[0] == '%' {
		g.live--
	}
	return value
}
