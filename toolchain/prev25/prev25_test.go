package prev25_test

import (
	"fmt"
	"io/fs"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"

	"github.com/pinsgrade/pinsgrade/internal/testenv"
	"github.com/pinsgrade/pinsgrade/suites"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/langtest"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25"
	"github.com/pinsgrade/pinsgrade/vm"
)

var subject = langtest.Subject{Language: prev25.Language{}}

func TestErrors(t *testing.T) {
	subject.CheckErrors(t, toolchain.Lex, toolchain.Parse, toolchain.Names, toolchain.Types, toolchain.Frames)
}

func expectExit(t *testing.T, program string, code int) {
	t.Helper()
	if got := subject.Run(t, program, toolchain.Spec); got != fmt.Sprintf("EXIT CODE: %d\n", code) {
		t.Errorf("%.100s: got %q, want the exit code %d", program, got, code)
	}
}

func expectFault(t *testing.T, program string, phase toolchain.Phase, words string) {
	t.Helper()
	_, err := subject.Dump(program, phase, toolchain.Spec)
	if faults := langtest.Faults(t, err); !strings.Contains(faults[0].Message, words) {
		t.Errorf("%.100s: got %v, want %q", program, faults, words)
	}
}

func TestTheManualsProgram(t *testing.T) {
	if got := subject.Run(t, testenv.Manual(t, "prev25.md").Block(t, "prev25"), toolchain.Spec); got != "42EXIT CODE: 0\n" {
		t.Errorf("got %q", got)
	}
}

func TestATrapNamesTheLinesOfItsCalls(t *testing.T) {
	program, err := subject.Language.Build(langtest.File(`fun main():int =
		let fun follow(p:^int):int =
			return 1 +
				p^
		in return follow(null) end`), toolchain.Spec)
	if err != nil {
		t.Fatal(err)
	}
	result, err := program.Run(vm.Config{})
	if err != nil || result.Trap == nil || fmt.Sprint(result.Trap.Calls) != fmt.Sprint([]vm.Call{{Function: "follow", Line: 4}, {Function: "main", Line: 5}}) {
		t.Errorf("got %+v, %v", result.Trap, err)
	}
}

func TestNestingHasALimit(t *testing.T) {
	const limit = 10_000
	for _, level := range []struct{ before, open, inner, close string }{
		{"", "(", "0", ")"}, {"", "- ", "0", ""}, {"", "f(", "0", ")"}, {"", "{", "0", ":int}"}, {"", "v[", "0", "]"},
		{"", "if true then ", "0", " end"}, {"", "let fun g():void = ", "x", " in 0 end"},
		{"sizeof ", "^", "int", ""}, {"sizeof ", "<a:", "int", " >"}, {"sizeof ", "():", "int", ""},
	} {
		nest := func(n int) string {
			return "var v:[1]int fun f(x:int):int = return x fun h(x:int):void = " +
				level.before + strings.Repeat(level.open, n) + level.inner + strings.Repeat(level.close, n) + " fun main():int = h(0), return 7"
		}
		expectExit(t, nest(limit-1), 7)
		expectFault(t, nest(limit+1), toolchain.Code, "more than 10000 levels")
	}
}

func TestChainsAreNotNesting(t *testing.T) {
	for _, program := range []string{
		"fun main():int = return 7" + strings.Repeat("+1-1", 20_000),
		"var b:bool fun main():int = b = true, if b" + strings.Repeat("&b", 20_000) + " then return 7 end",
		"typ P = ^P var p:P fun main():int = p = {^p:P}, p" + strings.Repeat("^", 20_000) + ", return 7",
	} {
		expectExit(t, program, 7)
		expectFault(t, program, toolchain.Parse, "too deep to print")
	}
}

// numbered repeats a format with each number below n, and that plus 1.
func numbered(n int, format string) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprintf(&b, format, i, i+1)
	}
	return b.String()
}

// Each of these takes for ever if types are unfolded.
func TestTypesAreNeverUnfolded(t *testing.T) {
	const doubling = "typ T%[1]d = <a:^T%[2]d, b:^T%[2]d> "
	assigning := func(outer, inner string) string {
		return outer + " var x:^T0 fun main():int = let " + inner + " var y:^T0 in x = y, return 7 end"
	}
	ring := func(n int) string { return numbered(n, doubling) + fmt.Sprintf("typ T%d = <a:^T0, b:^T0>", n) }
	expectExit(t, assigning(ring(3000), ring(3001)), 7)
	expectFault(t, assigning(ring(200), numbered(200, doubling)+"typ T200 = <a:^T0, b:^int>"), toolchain.Types, "the same name means different types")

	const main = " fun main():int = return 7"
	expectFault(t, numbered(200, "typ T%[1]d = <a:T%[2]d, b:T%[2]d> ")+"typ T200 = int"+main, toolchain.Frames, "does not fit in an int")
	expectFault(t, numbered(200, "typ T%[1]d = {a:T%[2]d, b:T%[2]d} ")+"typ T200 = T0"+main, toolchain.Types, "contains itself")
	expectFault(t, numbered(50_001, "typ T%d = [1]T%d ")+"typ T50001 = int"+main, toolchain.Code, "more than 100000 levels")
}

func FuzzCompile(f *testing.F) {
	files, _ := fs.Glob(suites.FS, "prev25/*/*.yaml")
	for _, name := range files {
		var suite struct{ Cases []struct{ Source string } }
		data, _ := suites.FS.ReadFile(name)
		if err := yaml.Unmarshal(data, &suite); err != nil {
			f.Fatal(err)
		}
		for i, c := range suite.Cases {
			f.Add(c.Source, i%2 == 0)
		}
	}
	f.Fuzz(func(t *testing.T, program string, course bool) {
		subject.CheckAnyText(t, program, map[bool]toolchain.Dialect{false: toolchain.Spec, true: toolchain.Course}[course])
	})
}
