package harness_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/harness/internal/intake/intaketest"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/testenv"
)

// javaExampleOf is the Java example with edits, in the package of another year.
func javaExampleOf(t *testing.T, year string, edits ...testenv.Edit) string {
	t.Helper()
	rename, files := strings.NewReplacer("pins24", "pins"+year, "PINS'24", "PINS'"+year), intaketest.Files{}
	for name, content := range intaketest.Read(t, editedJavaExample(t, edits)) {
		files[rename.Replace(name)] = rename.Replace(content)
	}
	return files.Write(t)
}

func editionCourse(t *testing.T, edition string) []string {
	t.Helper()
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "course.yaml"), []byte("language: exam\nedition:\n"+edition), 0o600); err != nil {
		t.Fatal(err)
	}
	return []string{dir}
}

func TestTheJavaExampleEditedForPins26ScoresFullMarks(t *testing.T) {
	t.Parallel()
	handIn := javaExampleOf(t, "26",
		testenv.Edit{Class: "Token", Find: "ASSIGN, COMMA,", With: "ASSIGN, COMMA, SEMIC,"},
		testenv.Edit{Class: "LexAn", Find: "case ',' -> Kind.COMMA;", With: "case ',' -> Kind.COMMA; case ';' -> Kind.SEMIC;"},
		testenv.Edit{Class: "LexAn", Find: "|| peek() == '#')", With: `|| source.startsWith("//", index))`},
		testenv.Edit{Class: "LexAn", Find: "take() == '#'", With: "take() == '/'"},
		// It settles each open point otherwise than the reference does.
		testenv.Edit{Class: "LexAn", Find: "TAB_WIDTH = 8", With: "TAB_WIDTH = 3"},
		testenv.Edit{Class: "LexAn", Find: "c >= 'A' && c <= 'F'", With: "c >= 'A' && c <= 'F' || c >= 'a' && c <= 'f'"},
		testenv.Edit{Class: "LexAn", Find: "private Kind number() {", With: "private Kind number() { if (accept('0')) { return Kind.INTCONST; }"},
		testenv.Edit{Class: "SynAn", Find: "if (atConstant() || atSign()) {", With: "if (true) {"},
		testenv.Edit{Class: "SynAn", Find: "parser.definitions()", With: "parser.at(Kind.EOF) ? List.<Def>of() : parser.definitions()"},
		testenv.Edit{
			Class: "SynAn", Find: "stmts.add(statement());\n} while (accept(Kind.COMMA));",
			With: `stmts.add(statement()); require(Kind.SEMIC);
				} while (!List.of(Kind.END, Kind.ELSE, Kind.IN, Kind.FUN, Kind.VAR, Kind.EOF).contains(token.kind()));`,
		},
	)
	s := grade(t, harness.Config{Submission: handIn, Jobs: 1})[0]
	if expectFullMarks(t, s); s.Language != "pins26" || s.EditionOf != "pins24" {
		t.Errorf("graded as %s, an edition of %q", s.Language, s.EditionOf)
	}
}

func TestAnUnknownYearIsNotGraded(t *testing.T) {
	t.Parallel()
	for _, files := range []intaketest.Files{
		{"src/pins27/phase/LexAn.java": "package pins27.phase;"},
		{"submission.yaml": "language: pins27\nrun: ./cc {phase} {file}\n"},
	} {
		s := grade(t, harness.Config{Submission: files.Write(t), Suites: []string{testenv.Path("suites", "proto")}})[0]
		if s.Status != result.NotGraded || !strings.Contains(s.Message, "pins27") || !strings.Contains(s.Message, "docs/editions.md") {
			t.Errorf("%s: %s", s.Status, s.Message)
		}
	}
}

func TestAnEditionThatChangesEverythingKeepsTheSuite(t *testing.T) {
	t.Parallel()
	coverage, err := harness.Check(t.Context(), editionCourse(t, `
  of: pins24
  comment: "--"
  block_comment: ["(*", "*)"]
  nested_comments: true
  tab: 2
  leading_zeros: false
  hex_digits: either
  spelling: {"*": times, "=": ":=", "==": "=", "&&": and, "!": not, "^": "@", end: done, do: "=>", let: result}
  repeat_mark: of
  statements: terminated
  statement_mark: "."
  precedence: ["and ||", "-", "= !=", "< > <= >=", "times / %", "+"]
  empty_program: true
  empty_initializers: false
  default_result: -1
  first_operand: right
  top_of_stack: right
`))
	if err != nil {
		t.Fatal(err)
	}
	d := coverage[0].Derivation
	lists := func(changes harness.Changes, name string) bool {
		return slices.ContainsFunc(changes, func(c harness.Change) bool { return slices.Contains(c.Cases, name) })
	}
	if !lists(d.LeftOut, "run/order-operands-sub-course") || !lists(d.Rewritten, "run/add-chain") || d.LeftOut.Count() > 40 {
		t.Errorf("left out %d: %v\nrewritten: %v", d.LeftOut.Count(), d.LeftOut, d.Rewritten)
	}
}

func TestAFaultyEditionIsRefusedWithItsLine(t *testing.T) {
	t.Parallel()
	for edition, want := range map[string]string{
		"  of: proto\n": `course.yaml:3: found "proto", expected a language that has editions (pins24, pins25, pins26)`,
		"  of: pins24\n  tab: 4\n  spelling: {\"*\": \"+\"}\n": `course.yaml:5: the edition is ambiguous: "+" would stand for both`,
		"  of: pins26\n  spelling: {\"%\": \";\"}\n":           `course.yaml:4: the edition is ambiguous: ";" would stand for both`,
		"  of: pins25\n  spelling: {\"/\": \"//\"}\n":          `course.yaml:4: the edition is ambiguous: "//" could start a comment`,
		"  of: pins24\n  comment: # none\n":                    `course.yaml:4: comment: found "", expected ASCII symbols in quotes`,
	} {
		if _, err := harness.Check(t.Context(), editionCourse(t, edition)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%sgot %v, want %s", edition, err, want)
		}
	}
}
