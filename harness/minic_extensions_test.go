package harness_test

import (
	"fmt"
	"maps"
	"math"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/harness/internal/intake/intaketest"
	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/minic"
)

// withWhile are the changes that give the example the extension while.
var withWhile = [][3]string{
	{"micko.l", `"if"  `, `"while" { return WHILE; }` + "\n" + `"if"  `},
	{"micko.y", "%token IF", "%token WHILE IF"},
	{"micko.y", "<number> if_start", "<number> test if_start"},
	{"micko.y", "  : IF '(' expression ORDER expression ')'\n      { compare($3, $5); emit(\"\\t%s%c @false%d\", $4, suffix($3.type)",
		"  : IF test { $$ = $2; } ;\ntest\n  : '(' expression ORDER expression ')'\n      { compare($2, $4); emit(\"\\t%s%c @false%d\", $3, suffix($2.type)"},
	{"micko.y", "  | IF '(' expression EQUALITY expression ')'\n      { compare($3, $5); emit(\"\\t%s @false%d\", $4",
		"  | '(' expression EQUALITY expression ')'\n      { compare($2, $4); emit(\"\\t%s @false%d\", $3"},
	{"micko.y", "  | then_part %prec", `  | WHILE { emit("@loop%d:", ifs); } test statement { emit("\tJMP @loop%d\n@false%d:", $3, $3); }` + "\n  | then_part %prec"},
}

// A student may write more extensions than are graded, and inherits a compiler that has none.
func TestEachMiniCCaseHoldsWithEveryExtensionAndNeedsItsOwn(t *testing.T) {
	set, err := suite.BuiltIn(minic.Language{})
	if err != nil {
		t.Fatal(err)
	}
	all := minic.Language{}.Switches()
	plan, err := set.Plan(suite.Selection{Checkpoint: "extensions", With: all})
	if err != nil {
		t.Fatal(err)
	}
	parses := func(with []string, program string) bool {
		reply, err := judge.Reference{Language: set.Language}.With(with).Call(t.Context(), judge.Request{Phase: toolchain.Parse, Source: program, Dialect: toolchain.Course})
		return err == nil && reply.Kind == toolchain.Accepted
	}
	everything := judge.New(set.Language, plan.Judging, judge.Reference{Language: set.Language, Limits: plan.Limits}.With(all))
	for _, phase := range plan.Phases {
		points := 0.0
		for _, c := range phase.Cases {
			if plan.WhySkipped(c) != "" {
				continue
			}
			if judgement, err := everything.Judge(t.Context(), &c.Test); err != nil || judgement.Verdict != result.Pass {
				t.Errorf("%s: %s, %v", c.Name, judgement.Message, err)
			}
			if plan.IsGate(c) {
				continue
			}
			valid := c.Source
			if points += c.Points; c.Rejection != nil {
				valid = c.Rejection.Twin
			}
			if parses(nil, valid) || c.Phase == toolchain.Names && !parses(c.With, c.Source) {
				t.Errorf("%s needs no extension, or has an error of syntax", c.Name)
			}
		}
		if math.Abs(points-float64(10*len(all))) > 1e-9 {
			t.Errorf("%s has %v points", phase.Phase, points)
		}
	}
}

func TestTheUntouchedMiniCCompilerEarnsNothingForExtensions(t *testing.T) {
	s := grade(t, harness.Config{Submission: micko(t).Write(t), Checkpoint: "extensions", Run: "^(void-|second-else$)"})[0]
	if s.Status != result.Graded || s.Score != 0 || s.Phases[0].Max != 10 || s.Phases[0].Count(result.Pass) == 0 {
		t.Errorf("%s with %v, and %v points in parse: %s", s.Status, s.Score, s.Phases[0].Max, s.Message)
	}
	// The reference's words in an example are about the error, and not about the extension.
	for _, cause := range s.Phases[1].Causes {
		if strings.Contains(cause.Example.Message, ", expected ") {
			t.Errorf("%s: %s", cause.Example.Case, cause.Example.Message)
		}
	}
	expectFullMarks(t, grade(t, harness.Config{Checkpoint: "extensions"})[0])
}

func TestEachMiniCStudentIsGradedOnTheirOwnVariants(t *testing.T) {
	whiler := micko(t, withWhile...)
	breaker := maps.Clone(whiler)
	breaker["micko.y"] = strings.Replace(whiler["micko.y"], `arithmetic("SUB"`, `arithmetic("ADD"`, 1)
	class := intaketest.Files{}
	for id, files := range map[string]intaketest.Files{"ana": whiler, "bor": whiler, "cene": breaker, "dora": whiler} {
		maps.Copy(class, files.Under(id))
	}
	course := intaketest.Files{
		"course.yaml": "language: minic\ncheckpoints:\n  - {name: project, phases: [code], variants: true, points: 30}\n",
		"roster.csv":  "student,variants\nana,While\nbor,\"while, switch\"\ncene,while\ndora,-\n",
		"cases.yaml": `language: minic
phase: code
cases:
  - {name: plus, source: "int main() { return 5 + 2; }", exit: 7, points: 3}
  - {name: minus, source: "int main() { return 5 - 2; }", exit: 3}
  - {name: loop, with: [while], source: "int main() { int a; a = 0; while (a < 4) a = a + 3; return a; }", exit: 6}
  - {name: no-round, with: [while], source: "int main() { while (1 < 0) return 1; return 2; }", exit: 2}
  - {name: choice, with: [switch], source: "int main() { int a; a = 1; switch (a) { case 1: a = 9; } return a; }", exit: 9}
`}
	config := harness.Config{Suites: []string{course.Write(t)}, Class: class.Write(t), Checkpoint: "project"}
	got := map[string]string{}
	for _, s := range grade(t, config) {
		cost := 0.0
		for _, phase := range s.Phases {
			for _, cause := range phase.Causes {
				cost += cause.Cost
			}
		}
		got[s.ID] = fmt.Sprint(s.Status, " ", s.Score, "+", cost, "/", s.Max)
	}
	want := map[string]string{"ana": "graded 30+0/30", "bor": "graded 15+15/30", "cene": "graded 22.5+7.5/30", "dora": "not_graded 0+0/30"}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}

	course["roster.csv"] = "student,variants\nana,whlie\n"
	config.Suites = []string{course.Write(t)}
	if _, err := harness.Grade(t.Context(), config); err == nil || !strings.Contains(err.Error(), `roster.csv:2: variants: miniC has no extension "whlie"`) {
		t.Errorf("got %v", err)
	}
}

func TestAMiniCHandInsOwnTestsAreShownApart(t *testing.T) {
	const five = "int main() { return 5; }\n"
	files := micko(t, withWhile...)
	maps.Copy(files, intaketest.Files{
		"test-ok1.mc": "//RETURN: 5\n" + five, "test-ok2.mc": "//RETURN: 6\n" + five, "test-ok3.mc": "//RETURN:\n" + five,
		"test-sanity.mc": five, "test-sanity.asm.ok": "main: MOV $4,%13 RET", "test-warn1.mc": five,
		"test-semerr1.mc": "int main() { return 5u; }", "test-semerr2.mc": "int main() { return 5 }", "test-synerr1.mc": "int",
		"test-ok-large.mc": five + strings.Repeat("\n", 64<<10), "other.mc": five,
	})
	s := grade(t, harness.Config{Submission: files.Write(t), Checkpoint: "extensions", With: []string{"while"}, Run: "^while-"})[0]
	expectFullMarks(t, s)
	got := map[string]result.Verdict{}
	for _, test := range s.OwnTests.Tests {
		got[strings.TrimSuffix(strings.TrimPrefix(test.Name, "test-"), ".mc")] = test.Verdict
	}
	want := map[string]result.Verdict{
		"ok1": "pass", "ok2": "fail", "ok3": "pass", "sanity": "fail", "warn1": "fail", "semerr1": "pass", "semerr2": "fail", "synerr1": "pass", "ok-large": "skip",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestOnlySoManyOwnTestsAreRun(t *testing.T) {
	files := micko(t)
	for i := range 203 {
		files[fmt.Sprintf("test%d.mc", i)] = "//RETURN: nothing" // which takes no call
	}
	s := grade(t, harness.Config{Submission: files.Write(t), Checkpoint: "extensions", Run: "^globals-two$"})[0]
	if got := s.OwnTests.Summary(); got != "0 of 200 pass. The other 3 were not run." {
		t.Error(got)
	}
}

// wordScanner knows miniC's words, and prints them as the course's first scanner does.
const wordScanner = `%option noyywrap yylineno
%{
enum { _TYPE = 1, _RETURN };
%}
%%
"int"    { return _TYPE; }
"return" { return _RETURN; }
[a-z]+   { printf("_ID: %s\n", yytext); }
[ \n]
.        { printf("line %d: LEXICAL ERROR on char %c\n", yylineno, *yytext); }
%%
int main(void) { for (int t; (t = yylex());) puts(t == _TYPE ? "_TYPE: INT" : "_RETURN"); }
`

func TestTheFirstMiniCExercises(t *testing.T) {
	whole := micko(t)
	course := intaketest.Files{"cases.yaml": `language: minic
phase: lex
cases:
  - {name: words, source: "int x\n return", dump: "[1.1:1.3] INT\n[1.5:1.5] IDENTIFIER(x)\n[2.2:2.7] RETURN"}
  - {name: keyword, source: "if", dump: "[1.1:1.2] IF"}
  - {name: stray, source: "x $", error: {line: 1}, twin: x}
`}.Write(t)
	scanner := intaketest.Files{"scanner.l": wordScanner, "test.c": "an input"}
	lost := lostInMiniC(t, grade(t, harness.Config{Suites: []string{course}, Submission: scanner.Write(t), Checkpoint: "scanner"})[0])
	if len(lost) != 1 || !strings.Contains(lost["keyword"], "IF") {
		t.Errorf("the scanner loses %q", lost)
	}

	grammar := strings.NewReplacer(`fopen("output.asm", "w")`, "tmpfile()", "output.asm", "nothing", "RETURN", "_RETURN",
		"malformed ? 255 : errors > 127 ? 127 : errors", "malformed").Replace(whole["micko.y"])
	parser := intaketest.Files{
		"syntax.l": strings.NewReplacer("micko.tab", "syntax.tab", "RETURN", "_RETURN").Replace(whole["micko.l"]),
		"syntax.y": grammar, "defs.h": whole["defs.h"], "rest.c": whole["symtab.c"] + whole["codegen.c"],
	}
	config := harness.Config{Submission: parser.Write(t), Checkpoint: "syntax", Run: "^second-else$"}
	s := grade(t, config)[0]
	if expectFullMarks(t, s); len(s.Notes) != 1 || !strings.Contains(s.Notes[0], "`syntax`") {
		t.Errorf("the parser has the notes %q", s.Notes)
	}

	maps.Copy(scanner, parser.Under("syntax"))
	maps.Copy(scanner, whole.Under("code-gen"))
	config.Submission = scanner.Write(t)
	if s := grade(t, config)[0]; s.Score != 100 || len(s.Notes) != 0 {
		t.Errorf("beside its exercises, the compiler gets %v: %s %q", s.Score, s.Message, s.Notes)
	}
}
