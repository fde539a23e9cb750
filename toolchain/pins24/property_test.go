package pins24_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

// A term is a random expression, written with as few parentheses as the
// language's rules allow, with the tree and the value that they give it.
type term struct {
	text  string
	level int    // of its outermost operator; higher binds tighter
	shape string // its nodes' names in the order of a dump
	value int32
}

const comparisonLevel, operandLevel = 3, 6

var operators = []struct {
	symbol, name string
	level        int
	apply        func(a, b int32) int32
}{
	{"||", "OR", 1, func(a, b int32) int32 { return truth(a != 0 || b != 0) }},
	{"&&", "AND", 2, func(a, b int32) int32 { return truth(a != 0 && b != 0) }},
	{"==", "EQU", 3, func(a, b int32) int32 { return truth(a == b) }},
	{"!=", "NEQ", 3, func(a, b int32) int32 { return truth(a != b) }},
	{"<", "LTH", 3, func(a, b int32) int32 { return truth(a < b) }},
	{">", "GTH", 3, func(a, b int32) int32 { return truth(a > b) }},
	{"<=", "LEQ", 3, func(a, b int32) int32 { return truth(a <= b) }},
	{">=", "GEQ", 3, func(a, b int32) int32 { return truth(a >= b) }},
	{"+", "ADD", 4, func(a, b int32) int32 { return a + b }},
	{"-", "SUB", 4, func(a, b int32) int32 { return a - b }},
	{"*", "MUL", 5, func(a, b int32) int32 { return a * b }},
	{"/", "DIV", 5, func(a, b int32) int32 { return a / b }},
	{"%", "MOD", 5, func(a, b int32) int32 { return a % b }},
}

func truth(holds bool) int32 {
	if holds {
		return 1
	}
	return 0
}

func (t term) atLeast(level int) string {
	if t.level < level {
		return "(" + t.text + ")"
	}
	return t.text
}

func randomTerm(r *rand.Rand, depth int) term {
	if depth == 0 {
		n := []int32{0, 1, 2, 3, 7, 100, math.MaxInt32}[r.IntN(7)]
		return term{fmt.Sprint(n), operandLevel, fmt.Sprintf("AtomExpr INTCONST(%d);", n), n}
	}
	a, b := randomTerm(r, depth-1), randomTerm(r, r.IntN(depth))
	switch r.IntN(10) {
	case 0:
		return term{"- " + a.atLeast(operandLevel), operandLevel, "UnExpr SUB;" + a.shape, -a.value}
	case 1:
		return term{"!" + a.atLeast(operandLevel), operandLevel, "UnExpr NOT;" + a.shape, truth(a.value == 0)}
	case 2, 3, 4:
		a, b = b, a
	}
	op := operators[r.IntN(len(operators))]
	if b.value == 0 && (op.name == "DIV" || op.name == "MOD") {
		return a
	}
	left := a.atLeast(op.level + int(truth(op.level == comparisonLevel)))
	space := strings.Repeat(" ", r.IntN(2))
	text := left + op.symbol + space + b.atLeast(op.level+1)
	return term{text, op.level, "BinExpr " + op.name + ";" + a.shape + b.shape, op.apply(a.value, b.value)}
}

func TestPrintedExpressionsParseBackAndEvaluate(t *testing.T) {
	r := rand.New(rand.NewPCG(20, 24))
	for range 500 {
		want := randomTerm(r, 1+r.IntN(6))
		program := "fun main() = " + want.text
		for _, dialect := range dialects {
			tree, err := compile(program, toolchain.Parse, dialect)
			if err != nil {
				t.Fatal(err)
			}
			var shape strings.Builder
			for n := range tree.(*dump.Node).All() {
				if strings.HasSuffix(n.Kind, "Expr") {
					shape.WriteString(n.Name() + ";")
				}
			}
			if shape.String() != want.shape {
				t.Fatalf("%s (%s):\n got %s\nwant %s", program, dialect, &shape, want.shape)
			}
			if got := runDump(t, program, dialect); got != fmt.Sprintf("EXIT CODE: %d\n", want.value) {
				t.Fatalf("%s (%s): got %s, want %d", program, dialect, got, want.value)
			}
		}
	}
}

// One token too few in a valid program is one mistake, and should read as one.
func TestOneMissingTokenIsOneError(t *testing.T) {
	for _, file := range programsIn(t, "run.txtar") {
		tokens, err := compile(string(file.Data), toolchain.Lex, toolchain.Course)
		if err != nil {
			t.Fatal(err)
		}
		for _, token := range tokens.(dump.Tokens) {
			lines := strings.Split(string(file.Data), "\n")
			line := &lines[token.Span.Start.Line-1]
			*line = (*line)[:token.Span.Start.Column-1] + " " + (*line)[token.Span.End.Column:]
			if _, err := compile(strings.Join(lines, "\n"), toolchain.Parse, toolchain.Course); err != nil && len(faultsOf(t, err)) > 1 {
				t.Errorf("%s without %v:\n%v", file.Name, token, err)
			}
		}
	}
}

func FuzzCompile(f *testing.F) {
	for _, archive := range []string{"run", "errors_lex", "errors_parse", "errors_names", "errors_code"} {
		for i, file := range programsIn(f, archive+".txtar") {
			f.Add(string(file.Data), i%2 == 0)
		}
	}
	f.Fuzz(func(t *testing.T, program string, course bool) {
		subject.CheckAnyText(t, program, dialects[truth(course)])
	})
}
