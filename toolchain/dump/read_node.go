package dump

import (
	"slices"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain/internal/printed"
)

// maxAnnotations bounds the work on one line; real nodes have fewer than ten.
const maxAnnotations = 64

// A nodeLine is what one line of a tree shows.
type nodeLine struct {
	Node
	spanned bool // a span, or ???, was printed
	valid   bool
}

// certain reports that the line is a node by its form, and not just a word or two.
func (n *nodeLine) certain() bool { return n.valid && (n.spanned || n.Group) }

// parseNodeLine reads a line from both ends: the kind from the left, the
// annotations and the span from the right. The label is what remains, so it may
// hold anything.
func parseNodeLine(line string) *nodeLine {
	n := new(nodeLine)
	kind, rest := printed.CutWord(line)
	n.Kind = kind
	switch {
	case kind == "":
		return n
	case strings.HasPrefix(rest, ":"):
		// A span after a heading says nothing.
		_, spanned := parseSpan(strings.TrimLeft(rest[1:], printed.Blanks))
		n.Group = rest == ":" || spanned
		n.valid = n.Group
		return n
	case rest != "" && rest[0] != ' ' && rest[0] != '\t':
		return n
	}
	n.Label = strings.TrimLeft(n.cutTail(rest), printed.Blanks)
	_, _, lexeme := cutLexeme(n.Label)
	if !n.spanned && n.Label == "" {
		n.reclaimName(rest)
	}
	n.valid = n.spanned || 'A' <= kind[0] && kind[0] <= 'Z' && (lexeme || !strings.ContainsAny(n.Label, " \t["))
	return n
}

// reclaimName settles "NameExpr lval", where no span parts the label from the
// annotations: a node that needs a name has this one.
func (n *nodeLine) reclaimName(rest string) {
	name, _, _ := strings.Cut(strings.TrimLeft(rest, printed.Blanks), " ")
	if (name == "lval" || name == "const") && printed.ContainsAny(n.Kind, "Name", "Call", "Def") {
		n.Label = name
		n.LValue = n.LValue && name != "lval"
		n.Const = n.Const && name != "const"
	}
}

// cutLexeme splits a label such as INTCONST(1) at its opening parenthesis.
func cutLexeme(label string) (kind, lexeme string, ok bool) {
	kind, rest := printed.CutWord(label)
	lexeme, ok = strings.CutPrefix(rest, "(")
	return kind, lexeme, ok && kind != ""
}

// cutTail takes the annotations and the span off the end of s.
func (n *nodeLine) cutTail(s string) string {
	for range maxAnnotations {
		at := strings.LastIndexAny(s, printed.Blanks)
		if at < 0 {
			break
		}
		span, spanned := parseSpan(s[at+1:])
		if !spanned && !n.annotate(s[at+1:]) {
			break
		}
		s = strings.TrimRight(s[:at], printed.Blanks)
		if spanned {
			n.Span, n.spanned = span, true
			break
		}
	}
	slices.Reverse(n.Layout)
	return s
}

// annotate records a word that follows the span. It refuses one that is no
// annotation, or that repeats another.
func (n *Node) annotate(word string) bool {
	if at, ok := strings.CutPrefix(word, "def@"); ok && n.Def == nil {
		if span, ok := parseSpan(at); ok || at == "" {
			n.Def = &span
		}
		return n.Def != nil
	}
	name, value, assigns := strings.Cut(word, "=")
	switch {
	case word == "lval" && !n.LValue:
		n.LValue = true
	case word == "const" && !n.Const:
		n.Const = true
	case !assigns || !printed.IsWord(name):
		return false
	case name == "type" && n.Type == "" && balanced(value):
		n.Type = value
	case name == "inits" && n.Inits == nil:
		n.Inits = parseInits(value)
		return n.Inits != nil
	default:
		figure, err := strconv.ParseInt(value, 10, 64)
		if _, repeated := n.Measure(name); repeated || err != nil {
			return false
		}
		n.Layout = append(n.Layout, Measure{name, figure})
	}
	return true
}

func parseInits(s string) *Inits {
	inits := new(Inits)
	s, inits.More = strings.CutSuffix(s, "...")
	if s = strings.TrimSuffix(s, ","); s == "" {
		return inits
	}
	for figure := range strings.SplitSeq(s, ",") {
		word, err := strconv.ParseInt(figure, 10, 64)
		if err != nil {
			return nil
		}
		inits.Words = append(inits.Words, word)
	}
	return inits
}

// readNode reads the node at c, whose lexeme may run on over further lines.
func readNode(c *cursor) (*nodeLine, error) {
	n := parseNodeLine(c.line)
	kind, lexeme, ok := cutLexeme(n.Label)
	if !n.valid || !ok {
		return n, nil
	}
	shape := recordShape{
		begins: func(line string) bool {
			next := parseNodeLine(line)
			return next.valid && !endsLexeme(next.Label) || isBlockHeading(line)
		},
		closes: func(line string) bool {
			var tail nodeLine
			return strings.HasSuffix(tail.cutTail(line), ")") && (tail.spanned || !n.spanned)
		},
	}
	if err := c.extend(shape, kind, lexeme); err != nil {
		return nil, err
	}
	return parseNodeLine(c.line), nil
}

// endsLexeme recognises the end of a lexeme in what would else be a label, as
// in the last line of "STRCONST(one\ntwo three) [1.1:1.16]".
func endsLexeme(label string) bool {
	_, _, starts := cutLexeme(label)
	return !starts && strings.HasSuffix(label, ")") && !balanced(label)
}
