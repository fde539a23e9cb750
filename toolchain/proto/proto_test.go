package proto_test

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/langtest"
	"github.com/pinsgrade/pinsgrade/toolchain/proto"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
)

var subject = langtest.Subject{Language: proto.Language{}}

func reject(t *testing.T, program string, phase toolchain.Phase) []source.Diagnostic {
	t.Helper()
	_, err := subject.Dump(program, phase, "")
	return langtest.Faults(t, err)
}

func output(t *testing.T, program string) string {
	t.Helper()
	return strings.TrimSuffix(subject.Run(t, program, ""), "EXIT CODE: 0\n")
}

func TestErrors(t *testing.T) {
	subject.CheckErrors(t, toolchain.Lex, toolchain.Parse, toolchain.Names)
}

func TestATrapNamesLinesOfTheSource(t *testing.T) {
	program, err := subject.Language.Build(langtest.File("int f(int n) {\n return 1\n / n;\n}\nvoid main() {\n f(0);\n}"), "")
	if err != nil {
		t.Fatal(err)
	}
	result, err := program.Run(vm.Config{})
	if err != nil || result.Trap == nil || !slices.Equal(result.Trap.Calls, []vm.Call{{Function: "f", Line: 3}, {Function: "main", Line: 6}}) {
		t.Errorf("got %+v, %v", result.Trap, err)
	}
}

func TestNestingHasALimit(t *testing.T) {
	const nearly = 10_000 - 1 // the parentheses of write are a level
	for _, shape := range [][5]string{
		{"write(", "(", "1", ")", ");"}, {"write(", "f(", "1", ")", ");"}, {"write(", "1*(", "1", ")", ");"}, {"write(", "!", "0", "", ");"},
		{"", "if (1) {", "write(1);", "}"}, {"", "if (0) return; else ", "write(1);"}, {"", "while (1) {", "write(1); return;", "}"},
	} {
		nest := func(n int) string {
			return "int f(int n) { return n; } void main() {" + shape[0] + strings.Repeat(shape[1], n) + shape[2] + strings.Repeat(shape[3], n) + shape[4] + "}"
		}
		if got := output(t, nest(nearly)); got != "1" {
			t.Errorf("%q at the limit prints %q", shape[1], got)
		}
		if faults := reject(t, nest(nearly+1), toolchain.Code); len(faults) != 1 || !strings.Contains(faults[0].Message, "10000 levels") {
			t.Errorf("%q beyond the limit: %v", shape[1], faults)
		}
	}
}

func TestALongSumRunsButIsNotPrinted(t *testing.T) {
	program := "void main() { write(1" + strings.Repeat("+1", 49_999) + "); }"
	if got := output(t, program); got != "50000" {
		t.Errorf("got %s", got)
	}
	if message := reject(t, program, toolchain.Parse)[0].Message; !strings.Contains(message, "too deep") {
		t.Error(message)
	}
}

func TestMemoryGrowsLinearly(t *testing.T) {
	allocated := func(functions int) uint64 {
		var program strings.Builder
		for i := range functions {
			fmt.Fprintf(&program, "int f%d(int n) { float x; while (n > 0) { n = f0(n - 1); write(\"a\"); } return n; }\n", i)
		}
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		output(t, program.String()+"void main() {}")
		runtime.ReadMemStats(&after)
		return after.TotalAlloc - before.TotalAlloc
	}
	if few, many := allocated(500), allocated(5000); many > 15*few {
		t.Errorf("%d bytes, and %d for ten times the functions", few, many)
	}
}

// A model makes random expressions over a, b, x and y, and works out their values.
type model struct {
	*rand.Rand
	ints   [2]int32
	floats [2]float32
}

var asInt = map[bool]int32{true: 1}

func relate[T int32 | float32](m model, operand func(int) (string, T), depth int) (string, int32) {
	left, a := operand(depth)
	right, b := operand(depth)
	i := m.IntN(6)
	return "(" + left + []string{"<", "<=", "==", "!=", ">=", ">"}[i] + right + ")", asInt[[]bool{a < b, a <= b, a == b, a != b, a >= b, a > b}[i]]
}

func (m model) int(depth int) (string, int32) {
	choice := m.IntN(10)
	switch {
	case depth == 0 && choice < 6:
		return "ab"[choice%2:][:1], m.ints[choice%2]
	case depth == 0:
		n := []int32{0, 1, 9, 2147483647}[choice-6]
		return fmt.Sprint(n), n
	case choice == 0:
		return relate(m, m.int, depth-1)
	case choice == 1:
		return relate(m, m.float, depth-1)
	}
	left, a := m.int(depth - 1)
	right, b := m.int(m.IntN(depth))
	forms := []string{"(%s+%s)", "(%s*%s)", "(%s&&%s)", "(%s||!%s)", "minus(%s,x,%s)", "(%s-%s-a)", "(%s/%s)", "(%s%%%s)"}
	values := []int32{a + b, a * b, asInt[a != 0 && b != 0], asInt[a != 0 || b == 0], a - b, a - b - m.ints[0]}
	if b != 0 {
		values = append(values, a/b, a%b)
	}
	i := m.IntN(len(values))
	return fmt.Sprintf(forms[i], left, right), values[i]
}

func (m model) float(depth int) (string, float32) {
	i := m.IntN(4)
	if depth == 0 {
		return []string{"x", "y", "0.0", "0.1"}[i], []float32{m.floats[0], m.floats[1], 0, 0.1}[i]
	}
	left, a := m.float(depth - 1)
	right, b := m.float(m.IntN(depth))
	return fmt.Sprintf([]string{"(%s+%s)", "(%s-%s)", "(%s*%s)", "over(%s,a,%s)"}[i], left, right), []float32{a + b, a - b, a * b, a / b}[i]
}

func TestRandomExpressions(t *testing.T) {
	m := model{Rand: rand.New(rand.NewPCG(3, 4)), floats: [2]float32{1.5, 0.25}}
	for range 200 {
		m.ints = [2]int32{3, 5}
		program, want := "", ""
		for i := range 10 {
			e, value := m.int(4)
			program += fmt.Sprintf(`if (%s) write("T"); %c = %[1]s; write(a); write(b);`+"\n", e, "ab"[i%2])
			m.ints[i%2] = value
			want += fmt.Sprintf("%s%d%d", strings.Repeat("T", int(asInt[value != 0])), m.ints[0], m.ints[1])
		}
		program = "int minus(int p, float q, int r) { return p - r; } float over(float p, int q, float r) { return p / r; }\n" +
			"void main() { int a; float x; int b; float y; a = 3; b = 5; x = 1.5; y = 0.25;\n" + program + "}"
		if got := output(t, program); got != want {
			t.Fatalf("got %s, want %s from\n%s", got, want, program)
		}
	}
}

func FuzzCompile(f *testing.F) {
	for _, phase := range []string{"lex", "parse", "names"} {
		for _, file := range langtest.Programs(f, "errors_"+phase+".txtar") {
			f.Add(string(file.Data))
		}
	}
	f.Add(`float f(int n, float x) { if (!n) return x; else while (n % 2) { int m; n = m; } } void main() { write("a\n"); write(f(1, 0.5)); }`)
	f.Fuzz(func(t *testing.T, program string) { subject.CheckAnyText(t, program, "") })
}
