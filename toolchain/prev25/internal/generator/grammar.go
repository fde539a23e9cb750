package generator

import (
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain/internal/generate"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/random"
)

// A grammar writes whatever parses, with no regard for names or types.
type grammar struct {
	lexemes
	left int // phrases that may still nest
}

// nests is true once in n times, while there is room.
func (g *grammar) nests(n int) bool {
	if g.left <= 0 || !g.OneIn(n) {
		return false
	}
	g.left--
	return true
}

// some makes at least a count of items.
func (g *grammar) some(least int, item func() string) (items []string) {
	for len(items) < least || len(items) < 4 && g.nests(2) {
		items = append(items, item())
	}
	return items
}

func (g *grammar) commas(least int, item func() string) string {
	return strings.Join(g.some(least, item), ", ")
}

func (g *grammar) program() (text string) {
	for text == "" || g.nests(1) {
		text += g.definition() + "\n"
	}
	return text
}

func (g *grammar) definition() string {
	switch g.IntN(6) {
	case 0:
		return "typ " + g.name() + " = " + g.typ()
	case 1:
		return "var " + g.field()
	}
	head := "fun " + g.name() + "(" + g.commas(0, g.field) + "):" + g.typ()
	if g.OneIn(5) {
		return head
	}
	return head + " =" + g.statements(1)
}

func (g *grammar) field() string { return g.name() + ":" + g.typ() }

func (g *grammar) typ() string {
	if !g.nests(3) {
		return random.Pick(g, "int", "char", "bool", "void", g.name())
	}
	switch g.IntN(5) {
	case 0:
		return "[" + g.number() + "]" + g.typ()
	case 1:
		return "^" + g.typ()
	case 2:
		return "<" + g.commas(1, g.field) + ">"
	case 3:
		return "{" + g.commas(1, g.field) + "}"
	}
	return "(" + g.commas(0, g.typ) + "):" + g.typ()
}

func (g *grammar) statements(least int) string { return block(g.some(least, g.statement)) }

// block puts each statement on lines of its own.
func block(statements []string) string {
	if len(statements) == 0 {
		return ""
	}
	return "\n" + generate.Lines(",", statements...)
}

func let(definitions, statements []string) string {
	return "let\n" + generate.Lines("", definitions...) + "\nin" + block(statements) + "\nend"
}

func (g *grammar) statement() string {
	if !g.nests(2) {
		return random.Pick(g, "", "return ", g.prefixed()+" = ", g.name()+" = ") + g.expression()
	}
	switch g.IntN(4) {
	case 0:
		return "if " + g.expression() + " then" + g.statements(0) + "\nend"
	case 1:
		return "if " + g.expression() + " then" + g.statements(0) + "\nelse" + g.statements(0) + "\nend"
	case 2:
		return "while " + g.expression() + " do" + g.statements(0) + "\nend"
	}
	return let(g.some(1, g.definition), g.some(1, g.statement))
}

var comparisons = strings.Fields("== != < > <= >=")

func (g *grammar) expression() string {
	text, compared := g.prefixed(), false
	for g.nests(2) {
		op := random.Pick(g, "*", "/", "%", "+", "-")
		switch lot := g.IntN(4); {
		case lot == 0:
			op, compared = random.Pick(g, "&", "|"), false
		case lot == 1 && !compared:
			op, compared = random.Pick(g, comparisons...), true
		}
		text += " " + op + " " + g.prefixed()
	}
	return text
}

func (g *grammar) prefixed() string {
	if g.nests(5) {
		return random.Pick(g, "+", "-", "!", "^") + g.prefixed()
	}
	text := g.operand()
	for g.nests(4) {
		switch g.IntN(4) {
		case 0:
			text += "(" + g.commas(0, g.expression) + ")"
		case 1:
			text += "[" + g.expression() + "]"
		case 2:
			text += "^"
		default:
			text += "." + g.name()
		}
	}
	return text
}

func (g *grammar) operand() string {
	if !g.nests(5) {
		return random.Pick(g, g.name(), g.name(), g.name(), g.number(), g.number(), random.Pick(g, g.char(), g.string(2), "true", "false", "null"))
	}
	switch g.IntN(3) {
	case 0:
		return "sizeof " + g.typ()
	case 1:
		return "{" + g.expression() + ":" + g.typ() + "}"
	}
	return "(" + g.expression() + ")"
}
