package pins24_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24"
	"github.com/pinsgrade/pinsgrade/toolchain/pins25"
	"github.com/pinsgrade/pinsgrade/toolchain/pins26"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
)

type change func(*toolchain.Edition)

func edit(how change) (toolchain.Derived, error) {
	e := pins24.Language{}.Edition()
	how(&e)
	return pins24.Language{}.Edit(e)
}

func edited(t testing.TB, how change) toolchain.Derived {
	t.Helper()
	lang, err := edit(how)
	if err != nil {
		t.Fatal(err)
	}
	return lang
}

func inWords(e *toolchain.Edition) {
	e.Spelling = map[string]string{"*": "times", "-": "minus", "=": ":=", "==": "=", "end": "done"}
	e.Comment, e.BlockComment, e.NestedComments = "--", []string{"(*", "*)"}, true
}

func sumsFirst(e *toolchain.Edition) {
	e.Precedence = []string{"||", "== != < > <= >=", "&&", "* / %", "+ -"}
}

// outcome is a program's run dump, or its first error.
func outcome(lang toolchain.Language, program string, dialect toolchain.Dialect) string {
	built, err := lang.Build(&source.File{Name: "a", Text: program}, dialect)
	if err != nil {
		first, _, _ := strings.Cut(err.Error(), "\n")
		return first
	}
	run, _, _ := toolchain.Execute(built, vm.Config{})
	return strings.TrimSpace(dump.Text(run))
}

func TestEditionsFollowTheirOwnRules(t *testing.T) {
	const order = "fun putint(n) fun t(n) = putint(n), n fun main() = t(9) - t(2) - t(3)"
	operands := func(first, top toolchain.Choice) toolchain.Language {
		return edited(t, func(e *toolchain.Edition) { e.FirstOperand, e.TopOfStack = first, top })
	}
	for _, c := range []struct {
		lang          toolchain.Language
		program, want string
	}{
		{pins25.Language(), order + " // left first", "923EXIT CODE: 4"},
		{pins25.Language(), `fun main() = '\2a'`, "EXIT CODE: 42"},
		{pins25.Language(), `fun main() = '\2A'`, `a:1:15: error: found the escape \2, expected \n, \\, \' or \XX with two digits from 0-9 and a-f`},
		{pins25.Language(), "fun main() =\n\t007", "a:2:5: error: found a number with a leading zero, expected one without"},
		{pins26.Language(), "fun main() = if 1 then 2; else 3; end; 7-2;", "EXIT CODE: 5"},
		{pins26.Language(), "fun main() = 1, 2;", `a:1:15: error: found ",", expected ";"`},
		{pins26.Language(), "fun main() = while 0 do 1; ) end; 2;", `a:1:28: error: found ")", expected a statement or "end"`},
		{pins26.Language(), "", `a:1:1: error: found no global function "main", expected fun main() = ...`},
		{edited(t, inWords), "var x := minus 2 fun main() := (* a (* b *) c *) x times 3 = minus 6 -- true", "EXIT CODE: 1"},
		{edited(t, inWords), "fun main() := if 1 then 2 3", `a:1:27: error: found the constant 3, expected ",", "else" or "done"`},
		{edited(t, inWords), "fun main() := 1 (* (* *)", "a:1:17: error: found the end of the file, expected *) to close this comment"},
		{edited(t, sumsFirst), "fun main() = 2 * 3 + 4", "EXIT CODE: 14"},
		{edited(t, func(e *toolchain.Edition) { e.DefaultResult = new(-1) }), "fun main() = let var x = 1 in x = 2 end", "EXIT CODE: -1"},
		{operands(toolchain.Left, toolchain.Left), order, "923EXIT CODE: 4"},
		{operands(toolchain.Right, toolchain.Right), order, "329EXIT CODE: 4"},
	} {
		for _, dialect := range c.lang.Info().Dialects {
			if got := outcome(c.lang, c.program, dialect); got != c.want {
				t.Errorf("%s in %s:\ngot  %s\nwant %s", c.program, dialect, got, c.want)
			}
		}
	}
}

func TestAmbiguousEditionsAreRefused(t *testing.T) {
	levels := func(levels ...string) change { return func(e *toolchain.Edition) { e.Precedence = levels } }
	for want, how := range map[string]change{
		`"if" would stand for both`:        func(e *toolchain.Edition) { e.Spelling = map[string]string{"while": "if"} },
		`"+" would stand for both`:         func(e *toolchain.Edition) { e.StatementMark = "+" },
		`"<" could start a comment`:        func(e *toolchain.Edition) { e.Comment = "<" },
		`would start both kinds`:           func(e *toolchain.Edition) { e.BlockComment = []string{"#", "$"} },
		`could close it or open another`:   func(e *toolchain.Edition) { e.BlockComment, e.NestedComments = []string{"$", "$"}, true },
		`found the spelling "a+"`:          func(e *toolchain.Edition) { e.RepeatMark = "a+" },
		`two tokens would be called ADD`:   func(e *toolchain.Edition) { e.TokenNames = map[string]string{"*": "ADD"} },
		`"%" has no place`:                 levels("||", "&&", "== != < > <= >=", "+ -", "* /"),
		`"+" has two places`:               levels("|| +", "&&", "== != < > <= >=", "+ -", "* / %"),
		`"&&" and "==" share a level, but`: levels("||", "&& == != < > <= >=", "+ -", "* / %"),
	} {
		if _, err := edit(how); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestRespelling(t *testing.T) {
	for _, c := range []struct {
		lang          toolchain.Derived
		phase         toolchain.Phase
		program, want string
	}{
		{pins25.Language(), toolchain.Lex, `a// /# b #` + "\n" + `"#\4A\\4A"`, `a/ / / // b #` + "\n" + `"#\4a\\4A"`},
		{pins26.Language(), toolchain.Run, "fun f(a, b) = let var x = 1, 2 fun g() = a in f(1, 2), x end # c\nvar y =\nfun main() = 0", "fun f(a, b) = let var x = 1, 2 fun g() = a; in f(1, 2); x; end; // c\nvar y = 0\nfun main() = 0;"},
		{pins26.Language(), toolchain.Parse, "fun f() = while 1 do 2,\nend", "the edition finds another error first"},
		{pins26.Language(), toolchain.Lex, "a; b", "the edition accepts it"},
		{edited(t, inWords), toolchain.Names, "fun f(times, times_) = times*-2==(times_)", "fun f(times__, times_) := times__ times minus 2=(times_)"},
		{edited(t, sumsFirst), toolchain.Run, "fun main() = 1 + 2 * 3 * (4 + 5) - 6", "fun main() = 1 + (2 * 3 * (4 + 5)) - 6"},
		{edited(t, sumsFirst), toolchain.Parse, "fun f() = 1 + 2 * 3", "fun f() = 1 + 2 * 3"},
		{edited(t, sumsFirst), toolchain.Parse, "fun f() = 1 < 2 && 3 < 4", "fun f() = (1 < 2) && (3 < 4)"},
	} {
		respelt, err := c.lang.Respell(c.program, c.phase, "")
		if err == nil && respelt.Source != c.want || err != nil && !strings.HasPrefix(err.Error(), c.want) {
			t.Errorf("%s:\ngot  %s, %v\nwant %s", c.program, respelt.Source, err, c.want)
		}
	}
}

func TestRewordingLeavesEnglishAlone(t *testing.T) {
	got := edited(t, inWords).Reword("At the end, `N * c` and `0-9` are no l-value; between then and end, a == b starts with `#`.")
	if want := "At the end, `N times c` and `0-9` are no l-value; between then and done, a = b starts with `--`."; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestGeneratedProgramsKeepTheirMeaningInEditions(t *testing.T) {
	for _, lang := range []toolchain.Derived{pins25.Language(), pins26.Language(), edited(t, func(e *toolchain.Edition) {
		inWords(e)
		e.Precedence = []string{"+", "|| &&", "= != < > <= >=", "times / % minus"}
	})} {
		for _, phase := range []toolchain.Phase{toolchain.Lex, toolchain.Parse, toolchain.Names, toolchain.Code} {
			for index := range 16 {
				sample, err := lang.(toolchain.Generator).Generate(toolchain.Draw{Phase: phase, Seed: 1, Index: index})
				if err != nil {
					t.Fatal(err)
				}
				valid := sample.Source
				if sample.Miss != nil {
					valid = sample.Miss.Twin
					_, err := lang.Compile(&source.File{Text: sample.Source}, phase, toolchain.Course)
					if faults, is := errors.AsType[*source.Diagnostics](err); !is || int(faults.List[0].Span.Start.Line) != sample.Miss.Line {
						t.Errorf("%s\ngot %v, want an error on line %d", sample.Source, err, sample.Miss.Line)
					}
				}
				if !lang.(toolchain.Vetter).Fair(phase, valid, sample.Stdin) {
					t.Errorf("%s\nis no fair test of %s", valid, phase)
				}
			}
		}
	}
}

func TestAnEditionsSampleShrinksInItsOwnSpelling(t *testing.T) {
	draw := toolchain.Draw{Phase: toolchain.Run, Seed: 1, Index: 3}
	sample, err := pins26.Language().(toolchain.Generator).Shrink(draw, func(toolchain.Sample) bool { return true })
	if want := "fun main() = 0;\n"; err != nil || sample.Source != want {
		t.Errorf("got %q, %v, want %q", sample.Source, err, want)
	}
}

func TestTheFirstWrongStepIsFoundInAnEdition(t *testing.T) {
	lang, program := pins26.Language(), &source.File{Text: "var x = 0\nfun main() = x = 7 - 2; x;\n"}
	compile := func(program string) vm.Program {
		listing, err := lang.Compile(&source.File{Text: program}, toolchain.Code, "")
		if err != nil {
			t.Fatalf("%s\n%v", program, err)
		}
		code, _ := lang.Load(&source.File{Text: strings.Replace(dump.Text(listing), "dialect: course", "dialect: spec", 1)}, "")
		return code
	}
	code := compile(program.Text)
	ended, _ := code.Run(vm.Config{})
	step := lang.(toolchain.Inspector).Inspect(toolchain.Inspection{Program: program, Code: code, Ended: ended, Steps: 1000, Compile: compile})
	if step == nil || !strings.Contains(step.Cause, "operands") {
		t.Errorf("got %+v, want the order of the operands", step)
	}
}

// Whatever is accepted as an edition must scan, parse and respell any text without a panic.
func FuzzEdition(f *testing.F) {
	f.Add("fun main() = 1 * 2, 3 # c", "times", "//", ";", "/*", "*/")
	f.Add("var x = 2 * '\\4A' fun f( = /* /*", "<-", "--", "stop", "{", "}")
	f.Fuzz(func(_ *testing.T, program, times, comment, mark, opener, closer string) {
		lang, err := edit(func(e *toolchain.Edition) {
			e.Spelling, e.Comment, e.BlockComment, e.NestedComments = map[string]string{"*": times}, comment, []string{opener, closer}, true
			e.Statements, e.StatementMark, e.HexDigits = toolchain.Terminated, mark, toolchain.Lower
			e.Precedence, e.Open = []string{"== != < > <= >=", "|| && / %", times, "+ -"}, []string{"tab", "hex_digits", "empty_initializers"}
		})
		if err != nil {
			return
		}
		for _, phase := range []toolchain.Phase{toolchain.Lex, toolchain.Parse, toolchain.Code} {
			_, _ = lang.Compile(&source.File{Text: program}, phase, "")
			_, _ = lang.Respell(program, phase, "")
		}
		lang.Reword(program)
	})
}
