package minic_test

import (
	"fmt"
	"log"
	"math/rand/v2"
	"runtime"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/langtest"
	"github.com/pinsgrade/pinsgrade/toolchain/minic"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
)

var subject = langtest.Subject{Language: minic.Language{}}

func ExampleLanguage_Build() {
	file := &source.File{Name: "deep.mc", Text: "int down(int n) {\n  return down(n + 1);\n}\nint main() { return down(0); }"}
	program, err := minic.Language{}.Build(file, toolchain.Spec)
	if err != nil {
		log.Fatal(err)
	}
	result, _ := program.Run(vm.Config{})
	fmt.Print(result.Trap.Describe(file.Name))
	// Output:
	// deep.mc:2: trap: the stack has filled the 1024 bytes of memory
	//   in down at deep.mc:2
	//   … the same call 83 more times
	//   in main at deep.mc:4
}

func exit(code int32) string { return fmt.Sprintf("EXIT CODE: %d\n", code) }

func TestErrors(t *testing.T) { subject.CheckErrors(t, toolchain.Parse, toolchain.Names) }

func TestStrayCharacters(t *testing.T) {
	for stray, want := range map[string]string{
		"*": "only adds and subtracts", "/*": "comments start with //", "_": "A-Z, a-z and 0-9", "č": "A-Z, a-z and 0-9",
		",": "at most one parameter", "!": "starts no token", "\u00a0": "write a plain space",
	} {
		program := "int main() { return 7 " + stray + "; }"
		_, err := subject.Dump(program, toolchain.Parse, toolchain.Spec)
		if first := langtest.Faults(t, err)[0]; first.Span.Start.Column != 23 || !strings.HasSuffix(first.Message, want) {
			t.Errorf("%q: %v", stray, err)
		}
		if got := subject.Run(t, program, toolchain.Course); got != exit(7) {
			t.Errorf("%q in the course's dialect: %s", stray, got)
		}
	}
}

func TestTemplates(t *testing.T) {
	files := langtest.Programs(t, "templates.txtar")
	got, err := subject.Dump(string(files[0].Data), toolchain.Code, toolchain.Spec)
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(strings.TrimSuffix(string(files[1].Data), "\n"), dump.Text(got)); diff != "" {
		t.Error(diff)
	}
}

func TestOnlyTheCourseDialectHasItsTwoBugs(t *testing.T) {
	const functions = "int inc(int n) { return n + 1; } int twice(int n) { return n + n; } "
	for expression, want := range map[string][2]int32{"inc(1) + inc(20)": {2 + 21, 21 + 21}, "twice(inc(4))": {10, 6}} {
		for i, dialect := range []toolchain.Dialect{toolchain.Spec, toolchain.Course} {
			if got := subject.Run(t, functions+"int main() { return "+expression+"; }", dialect); got != exit(want[i]) {
				t.Errorf("%s in %s: %s", expression, dialect, got)
			}
		}
	}
}

// randomExpression returns an expression of main, with its value.
func randomExpression(r *rand.Rand, depth int) (string, int32) {
	kind := r.IntN(min(2+2*depth, 8))
	if kind == 0 {
		return "a", 1000
	} else if n := int32(r.Uint32()); kind == 1 {
		return fmt.Sprint(n), n
	}
	left, x := randomExpression(r, depth-1)
	right, y := randomExpression(r, depth-1)
	switch kind {
	case 2:
		return "abs(" + left + ")", max(x, -x)
	case 3:
		return "triple(" + left + ")", 3 * x
	case 4, 5:
		return left + " + (" + right + ")", x + y
	}
	return left + " - (" + right + ")", x - y
}

func TestRandomExpressions(t *testing.T) {
	const functions = `int abs(int n) { if (n < 0) return 0 - n; return n; }
		int triple(int n) { return (n + 1) + ((n - 1) + (n + 0)); } `
	r := rand.New(rand.NewPCG(1, 2))
	for range 500 {
		expression, want := randomExpression(r, 6)
		if got := subject.Run(t, functions+"int main() { int a; a = 1000; return "+expression+"; }", toolchain.Spec); got != exit(want) {
			t.Fatalf("%s: got %s, want %d", expression, got, want)
		}
	}
}

func TestNestingLimit(t *testing.T) {
	const limit = 10_000
	for _, level := range []struct{ before, open, inner, close, after string }{
		{"return ", "(", "7", ")", ";"},
		{"return ", "f(", "7", ")", ";"},
		{"", "{", "return 7;", "}", ""},
		{"", "if (1 > 2) return 1; else ", "return 7;", "", ""},
	} {
		nest := func(n int) string {
			return "int f(int n) { return n; } int main() { " +
				level.before + strings.Repeat(level.open, n) + level.inner + strings.Repeat(level.close, n) + level.after + " }"
		}
		if got := subject.Run(t, nest(limit), toolchain.Spec); got != exit(7) {
			t.Errorf("%q at the limit: %s", level.open, got)
		}
		_, err := subject.Dump(nest(limit+1), toolchain.Code, toolchain.Spec)
		if faults := langtest.Faults(t, err); len(faults) != 1 || !strings.Contains(faults[0].Message, "more than 10000 levels") {
			t.Errorf("%q past the limit: %v", level.open, faults)
		}
	}
}

func TestAChainIsNotNesting(t *testing.T) {
	program := "int main() { return 1" + strings.Repeat(" + 1", 49_999) + "; }"
	if got := subject.Run(t, program, toolchain.Spec); got != exit(50_000) {
		t.Error(got)
	}
	if _, err := subject.Dump(program, toolchain.Parse, toolchain.Spec); !strings.Contains(langtest.Faults(t, err)[0].Message, "too deep to print") {
		t.Error(err)
	}
}

func TestMemoryIsLinear(t *testing.T) {
	allocated := func(functions int) float64 {
		var program strings.Builder
		for i := range functions {
			fmt.Fprintf(&program, "int f%d(int n) { int a; if (n < 1) a = 2; return (a + n) - f0(a); }\n", i)
		}
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		if _, err := subject.Language.Build(langtest.File(program.String()+"int main() { }"), ""); err != nil {
			t.Fatal(err)
		}
		runtime.ReadMemStats(&after)
		return float64(after.TotalAlloc - before.TotalAlloc)
	}
	if growth := allocated(4000) / allocated(500); growth > 16 {
		t.Errorf("8 times the lines take %.0f times the memory", growth)
	}
}

func FuzzCompile(f *testing.F) {
	for _, archive := range []string{"errors_parse.txtar", "errors_names.txtar", "templates.txtar"} {
		for _, file := range langtest.Programs(f, archive) {
			f.Add(string(file.Data))
		}
	}
	f.Fuzz(func(t *testing.T, program string) {
		subject.CheckAnyText(t, program, toolchain.Spec)
		subject.CheckAnyText(t, program, toolchain.Course)
	})
}
