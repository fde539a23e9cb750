package pins24_test

import (
	"errors"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/rogpeppe/go-internal/txtar"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/langtest"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

var (
	language = pins24.Language{}
	dialects = language.Info().Dialects
	subject  = langtest.Subject{Language: language}

	compilePhases                = subject.Phases()
	compile, runDump, execute    = subject.Dump, subject.Run, langtest.Execute
	fileOf, programsIn, faultsOf = langtest.File, langtest.Programs, langtest.Faults
)

func TestErrors(t *testing.T) { subject.CheckErrors(t, compilePhases...) }

// TestRun reads programs whose comment "# spec course: DUMP" gives the run dump
// in the dialects that it names.
func TestRun(t *testing.T) {
	for _, file := range programsIn(t, "run.txtar") {
		for _, dialect := range dialects {
			t.Run(file.Name+"/"+string(dialect), func(t *testing.T) {
				want := regexp.MustCompile(`(?m)^# [a-z ]*` + string(dialect) + `[a-z ]*: (.*\n)`).FindSubmatch(file.Data)
				if want == nil {
					t.Fatal("the program states no result")
				}
				if got := runDump(t, string(file.Data), dialect); got != string(want[1]) {
					t.Errorf("got %q, want %q", got, want[1])
				}
			})
		}
	}
}

// TestDumps reads programs, each followed by dumps named "PHASE DIALECT...".
func TestDumps(t *testing.T) {
	var program txtar.File
	for _, file := range programsIn(t, "dumps.txtar") {
		if strings.HasSuffix(file.Name, ".pins24") {
			program = file
			continue
		}
		words := strings.Fields(file.Name)
		for _, dialect := range words[1:] {
			got, err := compile(string(program.Data), toolchain.Phase(words[0]), toolchain.Dialect(dialect))
			if err != nil {
				t.Fatal(err)
			}
			if diff := cmp.Diff(string(file.Data), dump.Text(got)); diff != "" {
				t.Errorf("%s, %s, %s (-want +got):\n%s", program.Name, words[0], dialect, diff)
			}
		}
	}
}

func TestDialectProbe(t *testing.T) {
	for i, dialect := range dialects {
		code, err := compile(language.Info().DialectProbe, toolchain.Code, dialect)
		if err != nil {
			t.Fatal(err)
		}
		_, unmarked, _ := strings.Cut(dump.Text(code), "\n")
		for j, loadedAs := range dialects {
			program, err := language.Load(fileOf(unmarked), loadedAs)
			if err != nil {
				t.Fatal(err)
			}
			if got := execute(t, program); (got == "EXIT CODE: 5\n") != (i == j) {
				t.Errorf("compiled as %s and loaded as %s: %s", dialect, loadedAs, got)
			}
		}
	}
}

func TestWrongCallIsNoRejection(t *testing.T) {
	_, phaseErr := compile("fun main() = 0", toolchain.Types, "")
	_, dialectErr := compile("fun main() = 0", toolchain.Lex, "coarse")
	for _, err := range []error{phaseErr, dialectErr} {
		if _, rejected := errors.AsType[*source.Diagnostics](err); err == nil || rejected {
			t.Errorf("got %v, want a plain error", err)
		}
	}
}

func TestNestingLimit(t *testing.T) {
	const limit = 10_000
	for _, level := range []struct{ open, close string }{
		{"(", ")"}, {"!", ""}, {"f(", ")"}, {"1+(", ")"}, {"if 1 then ", " end"},
		{"while 0 do ", " end"}, {"let var x = in ", " end"}, {"let fun g() = ", " in 0 end"},
	} {
		nest := func(n int) string {
			return "fun f(x) = x fun main() = " + strings.Repeat(level.open, n) + "0" + strings.Repeat(level.close, n) + ", 7"
		}
		if got := runDump(t, nest(limit), toolchain.Spec); got != "EXIT CODE: 7\n" {
			t.Errorf("%q at the limit: %s", level.open, got)
		}
		for _, depth := range []int{limit + 1, 10 * limit} {
			_, err := compile(nest(depth), toolchain.Code, toolchain.Spec)
			if faults := faultsOf(t, err); len(faults) != 1 || !strings.Contains(faults[0].Message, "more than 10000 levels") {
				t.Errorf("%q %d times: %v", level.open, depth, faults)
			}
		}
	}
}

func TestChainsAreNotNesting(t *testing.T) {
	for program, want := range map[string]string{
		"fun main() = 1" + strings.Repeat("+1", 99_999):                     "EXIT CODE: 100000\n",
		"var p = fun main() = p = ^p, p == p" + strings.Repeat("^", 20_000): "EXIT CODE: 1\n",
	} {
		if got := runDump(t, program, toolchain.Spec); got != want {
			t.Errorf("%.40s: got %q, want %q", program, got, want)
		}
		_, err := compile(program, toolchain.Parse, toolchain.Spec)
		if message := faultsOf(t, err)[0].Message; !strings.Contains(message, "too deep to print") {
			t.Errorf("%.40s: %s", program, message)
		}
	}
}

func TestManyDeepChainsAreNotPrinted(t *testing.T) {
	_, err := compile("fun main() = "+strings.Repeat("1"+strings.Repeat("+1", 3900)+", ", 10)+"0", toolchain.Parse, toolchain.Spec)
	if message := faultsOf(t, err)[0].Message; !strings.Contains(message, "too large to print") {
		t.Error(message)
	}
}

// The written dialect generates a chain's code from its end.
func TestFirstOfManyFaultsIsKept(t *testing.T) {
	_, err := compile("fun main() =\n"+strings.Repeat("9999999999 *\n", 50)+"1", toolchain.Code, toolchain.Spec)
	if line := faultsOf(t, err)[0].Span.Start.Line; line != 2 {
		t.Errorf("the first fault is on line %d, want 2", line)
	}
}

func TestWriteCodeWritesTheDump(t *testing.T) {
	program := "var a = " + strings.Repeat("1, ", 2000) + "0 fun main() = " + strings.Repeat("a, ", 2000) + "0"
	want, err := compile(program, toolchain.Code, toolchain.Course)
	if err != nil {
		t.Fatal(err)
	}
	var lang toolchain.CodeWriter = pins24.Language{}
	var got strings.Builder
	if err := lang.WriteCode(&got, &source.File{Text: program}, toolchain.Course); err != nil || got.String() != dump.Text(want) {
		t.Errorf("the text differs; error %v", err)
	}
	got.Reset()
	if err := lang.WriteCode(&got, &source.File{Text: program + ", 9999999999"}, toolchain.Course); err == nil || got.Len() > 0 {
		t.Errorf("a faulty program gives %d bytes and the error %v", got.Len(), err)
	}
}
