package prev25_test

import (
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/langtest"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/check"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/eval"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/frames"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/names"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/parser"
)

var generated = langtest.Subject{Language: prev25.Language{}}

// agree holds the compiler and its machine to the evaluator, which reads the program in the other dialect.
func agree(t *testing.T, seed uint64, index int) {
	t.Helper()
	sample := generated.Generate(t, toolchain.Draw{Phase: toolchain.Run, Seed: seed, Index: index})
	file := langtest.File(sample.Source)
	tree, err := parser.Parse(file, toolchain.Course)
	if err != nil || names.Resolve(file, tree) != nil || check.Program(file, tree) != nil || frames.Lay(file, tree) != nil {
		t.Fatalf("invalid:\n%s", sample.Source)
	}
	want, err := eval.Run(tree, sample.Stdin)
	if got := sample.Dump.(*dump.Run); err != nil || *got != *want {
		t.Fatalf("got %+v, want %+v, %v\n%s", got, want, err, sample.Source)
	}
}

func TestTheCompilerAgreesWithTheEvaluator(t *testing.T) {
	t.Parallel()
	for index := range 150 {
		agree(t, 7, index)
	}
}

func FuzzTheCompilerAgreesWithTheEvaluator(f *testing.F) {
	f.Add(uint64(1), uint8(30))
	f.Fuzz(func(t *testing.T, seed uint64, index uint8) { agree(t, seed, int(index)) })
}

func TestASeedKeepsItsPrograms(t *testing.T) {
	t.Parallel()
	generated.CheckSeed(t, "lex c4d5cd32b13e", "parse 1bc2c6fb517b", "names ee6986bba558", "types adb9e5a01881", "frames 387d08a38590",
		"code 749123ec8451", "run a00cfe2895ed")
}

func TestFaultsAreFoundAndShrunk(t *testing.T) {
	t.Parallel()
	generated.CheckShrinking(t, toolchain.Run, 10, generated.Misreads(" * ", " + "))
	generated.CheckShrinking(t, toolchain.Types, 8, langtest.Overlooks("without an address"))
	generated.CheckShrinking(t, toolchain.Names, 6, langtest.Overlooks("already defined"))
	generated.CheckShrinking(t, toolchain.Parse, 5, langtest.Overlooks("do not associate"))
	generated.CheckShrinking(t, toolchain.Lex, 1, func(s toolchain.Sample) bool { return s.Miss == nil && strings.Contains(s.Source, `\\`) })
}

func TestFairRefusesWhatIsLeftOpen(t *testing.T) {
	const around = `fun new(n:int):^int  fun del(p:^int):void  fun putchar(c:char):void  fun getint():int
		var a:int  var b:int  var p:^int  var v:[2]int  var u:{n:int, c:[8]char, t:bool}  var g:(int):int
		fun id(n:int):int = return n
		fun main():int = BODY, return 0`
	run := func(unfair, fair string) [3]string {
		return [3]string{"run", strings.Replace(around, "BODY", unfair, 1), strings.Replace(around, "BODY", fair, 1)}
	}
	const main = " fun main():int = return 0"
	for _, c := range [][3]string{
		run("a = b", "b = 1, a = b"),
		run("v[2] = 1", "v[1] = 1"),
		run("a = 9223372036854775807 + 1", "a = 9223372036854775806 + 1"),
		run("a = -7 / 2", "a = -8 / 2"),
		run("a = 2-1", "a = 2 - 1, a = -1"),
		run("a = 1 % 0", "a = 0 % 1"),
		run("a = {{-1:char}:int}", "a = {{300:char}:int}"),
		run("{a:int} = 1", "(a) = 1"),
		run("return {^a:int}", "return {^v[1]:int} - {^v[0]:int}"),
		run("^a < ^b", "^v[0] < ^v[1] & ^a != ^b"),
		run(`"a" == "a"`, `"a" == null`),
		run("p = {{^a:int} + 8:^int}, p^ = 1", "p = {{^v[0]:int} + 8:^int}, p^ = 1"),
		run("let var c:int in p = ^c end, p^ = 1", "let var c:int in p = ^c, p^ = 1 end"),
		run("p = new(8), del(p), p^ = 1", "p = new(8), p^ = 1, del(p)"),
		run("u.n = 2, u.t", "u.n = 1, u.t"),
		run("u.n = 200, u.c[0]", "u.n = 100, u.c[0]"),
		run("a = sizeof <x:char, y:int>", "a = sizeof <x:[8]char, y:int>"),
		run("let fun f(n:int):int = g = f, return n in g = id, g(f(1)) end", "g = id, g(id(1))"),
		run("let var h:[1](int):int in h[0] = id, h[0](id(1)) end", "let var h:[1](int):int in h[0] = id, id(h[0](1)) end"),
		run("let var c:int fun f(n:int):int = return c in c = 1, g = f, g(1) end", "let var c:int fun f(n:int):int = return c in c = 1, g = f, f(1) end"),
		run("let fun f():int = 1 in f() end", "let fun f():void = 1 in f() end"),
		run("let fun putint(n:int):void in putint(1) end", "putchar('1')"),
		run(`putchar('\0x07')`, `putchar('\0x0A')`),
		run("getint() + getint()", "getint()"),
		run("while true do end", "while false do end"),
		{"lex", "a # č", "a # c"},
		{"lex", "a\rb", "a\r\nb"},
		{"parse", "fun f():int = -1", "fun f():int = - 1"},
		{"types", "typ F = ():int var f:F fun g():int = f()" + main, "var f:():int fun g():int = f()" + main},
		{"types", "typ F = ():^F" + main, "typ F = ^F" + main},
		{"types", "typ L = ^L fun f():void = let typ L = ^L in 1 end" + main, "typ L = int fun f():void = let typ L = int in 1 end" + main},
		{"types", `fun f():void = "\0x00"` + main, `fun f():void = "\0x20"` + main},
		{"frames", "var r:<c:char>" + main, "var r:<c:int>" + main},
		{"frames", "fun f(c:char, n:int):void = 1" + main, "fun f(n:int, c:char):void = 1" + main},
	} {
		for program, want := range map[string]bool{c[1]: false, c[2]: true} {
			if got := (prev25.Language{}).Fair(toolchain.Phase(c[0]), program, "5\n"); got != want {
				t.Errorf("%s: got %v for %s", c[0], got, program)
			}
		}
	}
}
