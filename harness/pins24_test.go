package harness_test

import (
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/testenv"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// editedJavaExample writes the Java example with edits, and without the named classes.
func editedJavaExample(t *testing.T, edits []testenv.Edit, without ...string) string {
	t.Helper()
	dir := filepath.Join(t.TempDir(), "hand-in")
	if err := testenv.WriteEdited(javaExample(t, without...).Write(t), dir, edits); err != nil {
		t.Fatal(err)
	}
	return dir
}

func TestTheHabitsOfTheThirdWeeksClassesCostNothing(t *testing.T) {
	t.Parallel()
	handIn := editedJavaExample(t, []testenv.Edit{
		{Class: "AST", Find: `"AtomExpr " + type + "(" + text + ")"`, With: `"AtomExpr " + text`},
		{
			Class: "SynAn", Find: "if (!parser.at(Kind.EOF)) {\nthrow parser.expected(\"a definition\");",
			With: `if (!parser.at(Kind.EOF)) { System.out.println(":-o " + parser.token + " Unexpected text.");`,
		},
	}, "SemAn", "Memory", "CodeGen", "Machine")
	expectFullMarks(t, grade(t, harness.Config{Submission: handIn, Checkpoint: "parse", Jobs: 1})[0])
}

func TestAMainWithinTheOrganizerOfMemoryIsFound(t *testing.T) {
	t.Parallel()
	handIn := editedJavaExample(t, []testenv.Edit{
		{Class: "Memory", Find: "public static void main(", With: "private static class MemoryOrganizer { public static void main("},
		{Class: "Memory", Find: "Report.reject(error);", With: "Report.reject(error); }"},
	}, "CodeGen", "Machine")
	expectFullMarks(t, grade(t, harness.Config{Submission: handIn, Checkpoint: "frames", Jobs: 1})[0])
}

// Each edit takes out what the student is to write in that week.
func TestAnUnfilledPins24TemplateEarnsNextToNothing(t *testing.T) {
	t.Parallel()
	for checkpoint, edits := range map[string][]testenv.Edit{
		"parse": {{Class: "SynAn", Find: "return program;", With: `return new Group<>("Program", List.<Def>of());`}},
		"names": {
			{Class: "SemAn", Find: "checkLValues(node);"},
			{Class: "SemAn", Find: `isLValue(node) ? binding + " lval" : binding`, With: "binding"},
		},
	} {
		handIn := editedJavaExample(t, edits, "Memory", "CodeGen", "Machine")
		s := grade(t, harness.Config{Submission: handIn, Checkpoint: checkpoint, Jobs: 1})[0]
		if s.Status != result.Graded || s.Score == 0 || s.Score > 5 {
			t.Errorf("%s: %s with %v, want above 0 and at most 5: %s", checkpoint, s.Status, s.Score, s.BuildLog)
		}
	}
}

// A corner is a valid form that real compilers get wrong in one phase.
type corner struct {
	name  string
	phase toolchain.Phase
	in    func(parsedProgram) bool
	point string // matches the names of the later cases that are about it
}

type parsedProgram struct {
	text   string
	tokens dump.Tokens
	tree   *dump.Node
}

var pins24Corners = []corner{
	{"a carriage return, a tab or a character beyond ASCII", toolchain.Lex, hasText(`[^\n -~]`), ""},
	{"a number that touches a word", toolchain.Lex, hasText(`(?m)^[^#'"\n]*\b\d+[A-Za-z_]`), ""},
	{"a hexadecimal escape in a character constant", toolchain.Lex, hasText(`'\\[0-9A-F]{2}'`), "^constant-escape-hex"},
	{"a function without a body that no function follows", toolchain.Parse, hasKinds(`FUN IDENTIFIER LPAREN (IDENTIFIER |COMMA )*RPAREN (VAR|IN|$)`), ""},
	{"a variable without initializers", toolchain.Parse, hasKinds(`VAR IDENTIFIER ASSIGN (VAR|FUN|IN |$)`), "-empty"},
	{"postfix ^ twice in a row", toolchain.Parse, hasKinds(`(IDENTIFIER|RPAREN|CONST) PTR PTR`), "^pointer-read-twice$"},
	{"a prefix operator within the operand of another", toolchain.Parse, hasNode(nestsPrefixes), "^(sign|not)-twice$"},
	{"a chain of && or ||", toolchain.Parse, hasNode(chainsLogic), "^logic-chains$"},
	{"the address of a dereference", toolchain.Names, hasNode(addressesDereference), "^pointer-cancel-same-address$"},
	{"a repeat count of 0", toolchain.Frames, hasNode(func(n *dump.Node) bool { return n.Name() == "Init 0*" }), "-zero-times$"},
}

func hasText(pattern string) func(parsedProgram) bool {
	return func(p parsedProgram) bool { return regexp.MustCompile(pattern).MatchString(p.text) }
}

func hasKinds(pattern string) func(parsedProgram) bool {
	return func(p parsedProgram) bool {
		var kinds strings.Builder
		for _, token := range p.tokens {
			kinds.WriteString(token.Kind + " ")
		}
		return regexp.MustCompile(pattern).MatchString(kinds.String())
	}
}

func hasNode(is func(*dump.Node) bool) func(parsedProgram) bool {
	return func(p parsedProgram) bool { return slices.ContainsFunc(slices.Collect(p.tree.All()), is) }
}

func isPrefix(n *dump.Node) bool { return n.Kind == "UnExpr" && n.Label != "VALUEAT" }

func nestsPrefixes(n *dump.Node) bool {
	return isPrefix(n) && slices.ContainsFunc(slices.Collect(n.Children[0].All()), isPrefix)
}

// chainsLogic tells a chain from (a && b) && c, whose left operand ends in a parenthesis of its own.
func chainsLogic(n *dump.Node) bool {
	if n.Name() != "BinExpr AND" && n.Name() != "BinExpr OR" {
		return false
	}
	left := n.Children[0]
	return left.Name() == n.Name() && left.Span.End == left.Children[1].Span.End
}

func addressesDereference(n *dump.Node) bool {
	return n.Name() == "UnExpr MEMADDR" && n.Children[0].Name() == "UnExpr VALUEAT"
}

// parsedPrograms returns those of a case's programs that have a tree.
func parsedPrograms(c *suite.Case) (programs []parsedProgram) {
	texts := []string{c.Source}
	if c.Rejection != nil {
		texts = append(texts, c.Rejection.Twin)
	}
	for _, file := range txtar.Parse([]byte(c.Script)).Files {
		texts = append(texts, string(file.Data))
	}
	for _, text := range texts {
		file := &source.File{Text: text}
		if tree, err := (pins24.Language{}).Compile(file, toolchain.Parse, toolchain.Course); err == nil {
			tokens, _ := pins24.Language{}.Compile(file, toolchain.Lex, toolchain.Course)
			programs = append(programs, parsedProgram{text, tokens.(dump.Tokens), tree.(*dump.Node)})
		}
	}
	return programs
}

// Else one fault would cost points week after week.
func TestPins24CasesKeepOutOfTheCornersOfEarlierPhases(t *testing.T) {
	t.Parallel()
	set, err := suite.BuiltIn(pins24.Language{})
	if err != nil {
		t.Fatal(err)
	}
	plan, err := set.Plan(suite.Selection{})
	if err != nil {
		t.Fatal(err)
	}
	order, met := set.Language.Info().Phases, map[string]bool{}
	for _, c := range set.Cases {
		if plan.WhySkipped(c) != "" {
			continue
		}
		programs := parsedPrograms(c)
		for _, corner := range pins24Corners {
			uses := slices.ContainsFunc(programs, corner.in) || c.Phase == toolchain.Lex && corner.phase == c.Phase && corner.in(parsedProgram{text: c.Source})
			met[corner.name] = met[corner.name] || uses && c.Phase == corner.phase
			isPoint := corner.point != "" && regexp.MustCompile(corner.point).MatchString(c.Name)
			if uses && !isPoint && slices.Index(order, c.Phase) > slices.Index(order, corner.phase) {
				t.Errorf("%s case %s has %s, which belongs to %s", c.Phase, c.Name, corner.name, corner.phase)
			}
		}
	}
	for _, corner := range pins24Corners {
		if !met[corner.name] {
			t.Errorf("no %s case has %s", corner.phase, corner.name)
		}
	}
}
