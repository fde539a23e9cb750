package harness_test

import (
	"context"
	"maps"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/harness/internal/intake/intaketest"
	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/testenv"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/minic"
)

// micko returns the miniC example with changes, each a file's name, a text and its replacement.
func micko(t *testing.T, changes ...[3]string) intaketest.Files {
	t.Helper()
	t.Parallel()
	for _, tool := range []string{"flex", "bison", "gcc", "make"} {
		testenv.Need(t, tool)
	}
	files := intaketest.Read(t, testenv.Path("examples", "minic-course"))
	for _, c := range changes {
		if !strings.Contains(files[c[0]], c[1]) {
			t.Fatalf("%s has no %q", c[0], c[1])
		}
		files[c[0]] = strings.ReplaceAll(files[c[0]], c[1], c[2])
	}
	return files
}

// lostInMiniC maps the name of each lost case to its message.
func lostInMiniC(t *testing.T, s result.Submission) map[string]string {
	t.Helper()
	if s.Status != result.Graded {
		t.Fatalf("%s: %s\n%s", s.Status, s.Message, s.BuildLog)
	}
	lost := map[string]string{}
	for _, phase := range s.Phases {
		for _, c := range phase.Cases {
			if c.Verdict.Lost() {
				lost[c.Name] = c.Message
			}
		}
	}
	return lost
}

func TestTheMiniCExampleScoresFullMarks(t *testing.T) {
	expectFullMarks(t, grade(t, harness.Config{Submission: micko(t).Write(t), Dialect: "spec"})[0])
}

func TestMiniCAsItReallyArrives(t *testing.T) {
	// Globals in a header link only with -fcommon, and only this Makefile defines the macro.
	old := micko(t, [3]string{"defs.h", "extern FILE", "FILE"}, [3]string{"micko.y", "255", "SYNTAX_ERROR"}, [3]string{"Makefile", "gcc", "gcc -DSYNTAX_ERROR=255"})
	maps.Copy(old, intaketest.Files{"micko": "stale", "lex.yy.c": "stale", "output.asm": "main: RET", "sim/hipsim.l": "", "sim/hipsim.y": ""})
	broken := intaketest.Read(t, testenv.Path("examples", "minic-course"))
	broken["Makefile"] = "micko:\n    spaces for a tab\n"
	class := intaketest.Moodle(
		intaketest.Student{Name: "Old", ID: 1, Files: intaketest.Files{"lab.zip": old.Under("pp/code-gen").Zip()}},
		intaketest.Student{Name: "Broken Makefile", ID: 2, Files: broken})
	graded := grade(t, harness.Config{Class: intaketest.Save(t, "moodle.zip", class.Zip()), Run: "^(fibonacci|second-else|no-main)$"})
	if len(graded) != 2 {
		t.Fatalf("got %d rows", len(graded))
	}
	for _, s := range graded {
		expectFullMarks(t, s)
	}
}

func TestMiniCBuildsWhatItsParserReaches(t *testing.T) {
	files := micko(t, [3]string{"micko.y", "fclose(output);", "finish();"})
	delete(files, "Makefile")
	maps.Copy(files, intaketest.Files{
		"helper.c":        "#include \"defs.h\"\nvoid finish(void) { fclose(output); }\n",
		"a test.c":        "int main(void) { return 3; }\n",
		"broken.c":        "this is not C\n",
		"codegen (old).c": strings.ReplaceAll(files["codegen.c"], "live++", "live"),
	})
	config := harness.Config{Submission: files.Write(t), Run: "^(two-registers|second-else|no-main)$"}
	expectFullMarks(t, grade(t, config)[0])

	files["symtab.c"] = "#error needed\n"
	config.Submission = files.Write(t)
	if s := grade(t, config)[0]; s.Status != result.BuildFailed || !strings.Contains(s.Message, "symtab.c:1:2: error") {
		t.Errorf("%s: %s", s.Status, s.Message)
	}
}

func TestAMiniCGrammarsConflictsCountOnlyIfTheCourseAsks(t *testing.T) {
	config := harness.Config{Submission: micko(t, [3]string{"micko.y", "%precedence ELSE", ""}).Write(t), Run: "^dangling-else-inner$"}
	s := grade(t, config)[0]
	if s.Score != 100 || len(s.Notes) != 1 || !strings.Contains(s.Notes[0], "1 shift/reduce conflict") {
		t.Errorf("got %v, with the notes %q", s.Score, s.Notes)
	}
	config.Suites = []string{intaketest.Files{"course.yaml": "language: minic\nbuiltin: true\nstrict_build: true\n"}.Write(t)}
	if s := grade(t, config)[0]; s.Status != result.BuildFailed || !strings.Contains(s.Message, "conflict") {
		t.Errorf("%s: %s", s.Status, s.Message)
	}
}

func TestAMiniCExerciseWithoutACodeGenerator(t *testing.T) {
	files := micko(t, [3]string{"micko.y", `fopen("output.asm", "w")`, "tmpfile()"}, [3]string{"micko.y", "output.asm", "nothing"},
		[3]string{"micko.l", "micko.tab.h", "semantic.tab.h"})
	exercise := intaketest.Files{
		"semantic.l": files["micko.l"], "semantic.y": files["micko.y"], "symtab.c": files["symtab.c"] + files["codegen.c"], "defs.h": files["defs.h"],
	}
	config := harness.Config{Submission: exercise.Write(t), Run: "^(stray-dollar|second-else|no-main|sum)$"}
	s := grade(t, config)[0]
	if code := s.Phases[3].Cases[0]; code.Verdict != result.Missing || len(s.Notes) != 1 || !strings.Contains(s.Notes[0], "`semantic`") {
		t.Errorf("got %s, with the notes %q", code.Verdict, s.Notes)
	}
	config.Checkpoint = "semantic"
	if s := grade(t, config)[0]; s.Score != 100 {
		t.Errorf("got %v: %q", s.Score, lostInMiniC(t, s))
	}
}

func TestAnInheritedMiniCBugCostsOnlyIfTheCourseAsks(t *testing.T) {
	dir := micko(t, [3]string{"micko.y", "save_registers()", "0"}).Write(t)
	config := harness.Config{Submission: dir, Checkpoint: "code", Run: "^fibonacci"}
	expectFullMarks(t, grade(t, config)[0])
	config.Checkpoint = "mended"
	if lost := lostInMiniC(t, grade(t, config)[0]); len(lost) != 1 || !strings.Contains(lost["fibonacci-in-one-sum"], "expected exit code 55") {
		t.Errorf("got %q", lost)
	}
}

func TestAFaultInPlainMiniCCodeCostsATenthOrMore(t *testing.T) {
	for name, change := range map[string][3]string{
		"every returned local is the first": {"micko.y", "$2.operand, functions->name", `$2.operand[0] == '-' ? "-4(%14)" : $2.operand, functions->name`},
		"every passed local is the first":   {"micko.y", "argument.operand, name", `argument.operand[0] == '-' ? "-4(%14)" : argument.operand, name`},
	} {
		t.Run(name, func(t *testing.T) {
			s := grade(t, harness.Config{Submission: micko(t, change).Write(t), Checkpoint: "code"})[0]
			if lost := lostInMiniC(t, s); s.Score > 90 || s.Score < 50 {
				t.Errorf("got %v: %q", s.Score, lost)
			}
		})
	}
}

func TestNoScoredMiniCCaseMeetsAnInheritedBug(t *testing.T) {
	set, err := suite.BuiltIn(minic.Language{})
	if err != nil {
		t.Fatal(err)
	}
	var with []string
	answer := func(program string, dialect toolchain.Dialect) judge.Reply {
		reply, err := judge.Reference{Language: set.Language}.With(with).Call(t.Context(), judge.Request{Phase: toolchain.Code, Source: program, Dialect: dialect})
		if err != nil {
			t.Fatal(err)
		}
		return reply
	}
	for _, c := range set.Cases {
		if c.Phase == toolchain.Lex || c.Phase == toolchain.Machine {
			continue
		}
		with = c.With
		programs := []string{c.Source}
		if c.Rejection != nil {
			programs = append(programs, c.Rejection.Twin)
			// Every phase is run on a twin, whichever one the case is about.
			if twin := answer(c.Rejection.Twin, toolchain.Spec); twin.Kind != toolchain.Accepted {
				t.Errorf("the twin of %s is no whole program: %s", c.Name, twin.Message)
			}
		}
		differs := slices.ContainsFunc(programs, func(p string) bool { return !cmp.Equal(answer(p, toolchain.Spec), answer(p, toolchain.Course)) })
		if differs != (c.ReferenceOnly && c.Dialect == toolchain.Spec) {
			t.Errorf("%s: whether the dialects differ is %v", c.Name, differs)
		}
	}
}

func TestAMiniCStatusTellsSyntaxFromSemantics(t *testing.T) {
	swapped := micko(t, [3]string{"micko.y", "malformed ? 255 : errors > 127 ? 127 : errors", "malformed ? 1 : errors ? 255 : 0"})
	lost := lostInMiniC(t, grade(t, harness.Config{Submission: swapped.Write(t), Run: "^(sum|second-else|no-main)$"})[0])
	want := map[string]string{
		"second-else": "the error belongs to the parse phase, but is reported as one of names: line 3: ERROR: syntax error (status 1)",
		"no-main":     "the error belongs to the names phase, but is reported as one of parse: line 2: ERROR: undefined reference to 'main' (status 255)",
	}
	if diff := cmp.Diff(want, lost); diff != "" {
		t.Error(diff)
	}
}

func TestAMiniCExerciseIsGradedAsItsTestsState(t *testing.T) {
	extended := micko(t, [3]string{"micko.l", "[-+(){};=]", "[-+*(){};=]"},
		[3]string{"micko.y", "  | expression '-' term", "  | expression '*' term { $$ = arithmetic(\"MUL\", $1, $3); }\n  | expression '-' term"})
	course := t.TempDir()
	imported, err := harness.Import(t.Context(), harness.ImportConfig{To: course, Extension: true, From: intaketest.Files{
		"test-ok1.mc":     "//RETURN: 42\nint main() { return 6 * 7; }\n",
		"test-ok2.mc":     "//RETURN: 13\nint main() { return 1 + 3 * 4; }\n",
		"test-ok3.mc":     "int main() { return 2 * 2; }\n",
		"test-synerr1.mc": "int main() { return 6 * ; }\n",
		"test-semerr1.mc": "int main() { return 6 * 7u; }\n",
	}.Write(t)})
	if err != nil || imported.Cases != 5 {
		t.Fatalf("%+v, %v", imported, err)
	}
	lost := lostInMiniC(t, grade(t, harness.Config{Suites: []string{course}, Submission: extended.Write(t)})[0])
	if diff := cmp.Diff(map[string]string{"test-ok2": "expected exit code 13, found exit code 16"}, lost); diff != "" {
		t.Error(diff)
	}
}

// A cannedMicko ends in the same way whatever it is given.
type cannedMicko toolchain.Output

func (c cannedMicko) Call(_ context.Context, request judge.Request) (judge.Reply, error) {
	c.Input = request.Source
	recipe := minic.Language{}.Recipe(fstest.MapFS{"micko.l": {}, "micko.y": {}})
	return judge.Reply{Outcome: recipe.Read(request.Phase, toolchain.Output(c))}, nil
}

func TestMiniCHandInsThatDoNothingEarnUnderFivePerCentOfAnyPhase(t *testing.T) {
	set, err := suite.BuiltIn(minic.Language{})
	if err != nil {
		t.Fatal(err)
	}
	plan, err := set.Plan(suite.Selection{})
	if err != nil {
		t.Fatal(err)
	}
	idlers := []cannedMicko{
		{}, {Status: -11}, {Stdout: "line 3: LEXICAL ERROR on char $"},
		{Stderr: "line 3: ERROR: syntax error", Status: 255}, {Stderr: "line 3: ERROR: no", Status: 1},
	}
	for _, guess := range []string{"0", "1", "10", "42", "321"} {
		idlers = append(idlers, cannedMicko{Product: "main: MOV $" + guess + ",%13 RET"})
	}
	for _, idler := range idlers {
		j := judge.New(set.Language, plan.Judging, idler)
		for _, phase := range plan.Phases {
			var earned, most float64
			for _, c := range phase.Cases {
				judgement, err := j.Judge(t.Context(), &c.Test)
				if err != nil {
					t.Fatal(err)
				}
				if plan.WhySkipped(c) == "" {
					earned, most = earned+c.Points*judgement.Share(plan.Scoring), most+c.Points
				}
			}
			if earned >= most*0.05 {
				t.Errorf("%+v earns %v of %v in %s", idler, earned, most, phase.Phase)
			}
		}
	}
}
