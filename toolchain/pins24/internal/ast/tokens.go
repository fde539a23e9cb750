package ast

// A gap is what stands before a token in the tidy layout.
type gap uint8

const (
	space gap = iota
	nothing
	newLine // unless its construct fits on one
	ownLine
)

type token struct {
	text   string
	gap    gap
	indent int
	signed bool // a constant that may touch the sign before it
}

// A speller turns a tree into tokens.
type speller struct {
	editing bool // whether the Edit is made

	tokens []token
	gap    gap // before the next token
	indent int

	blamed stretch // the tokens on which the Edit may be blamed
	widen  bool    // blamed is to become the function being spelt
}

// A stretch is the tokens from one index up to another.
type stretch struct{ from, to int }

// The levels of precedence.
const (
	disjunction = iota
	conjunction
	comparison
	sum
	product
	prefixed
	operand
)

var binaryLevels = map[string]int{
	"||": disjunction, "&&": conjunction, "+": sum, "-": sum, "*": product, "/": product, "%": product,
	"==": comparison, "!=": comparison, "<": comparison, ">": comparison, "<=": comparison, ">=": comparison,
}

func level(n *Node) int {
	switch n.Kind {
	case Binary:
		return binaryLevels[n.Text]
	case Prefix:
		return prefixed
	}
	return operand
}

func (s *speller) emit(texts ...string) {
	for _, text := range texts {
		if text == "," || text == ")" {
			s.gap = nothing
		}
		s.tokens, s.gap = append(s.tokens, token{text: text, gap: s.gap, indent: s.indent}), space
		if text == "(" {
			s.gap = nothing
		}
	}
}

// node spells n, and makes its Edit if it has one.
func (s *speller) node(n *Node) {
	from, own, edit := len(s.tokens), 0, n.Edit
	slipsAt := func(place int) bool {
		if !s.editing || edit == nil || edit.At != place {
			return false
		}
		s.emit(edit.Tokens...)
		return true
	}
	slipsAt(Start)
	if !slipsAt(Whole) {
		s.spell(n, func(text string) {
			if own++; !slipsAt(own-1) || !edit.Drop {
				s.emit(text)
			}
		})
	}
	slipsAt(End)

	if edit != nil || s.widen && n.Kind == Fun && from <= s.blamed.from {
		s.blamed, s.widen = stretch{from, len(s.tokens)}, edit != nil && edit.Wide
	}
	if n.Kind != Defs && n.Kind != Stmts {
		s.joinIfShort(from)
	}
}

// OwnTokens counts the tokens of a node that belong to none of its kids.
func (n *Node) OwnTokens() (count int) {
	var s speller
	s.spell(n, func(text string) {
		count++
		s.emit(text)
	})
	return count
}

// spell gives the node's own tokens to say, and spells its kids between them.
func (s *speller) spell(n *Node, say func(string)) {
	switch n.Kind {
	case Defs:
		for _, def := range n.Kids {
			s.node(def)
			s.gap = ownLine
		}
	case Fun:
		say("fun")
		say(n.Text)
		s.node(n.Kids[0])
		if body := n.Body(); body != nil {
			say("=")
			s.block(body)
		}
	case Params:
		s.arguments(n, say)
	case Var:
		say("var")
		say(n.Text)
		say("=")
		s.list(n, space, say)
	case Repeat:
		say(n.Text)
		say("*")
		s.node(n.Kids[0])
	case Stmts:
		s.list(n, newLine, say)
	case Assign:
		s.node(n.Kids[0])
		say("=")
		s.node(n.Kids[1])
	case If:
		s.compound(n, say, "if", "then", "else")
	case While:
		s.compound(n, say, "while", "do")
	case Let:
		s.compound(n, say, "let", "in")
	default:
		s.expression(n, say)
	}
}

// compound spells each kid after its keyword.
func (s *speller) compound(n *Node, say func(string), keywords ...string) {
	from := len(s.tokens)
	for i, kid := range n.Kids {
		if say(keywords[i]); i == 1 && len(n.Kids[0].Kids) == 1 {
			s.joinIfShort(from)
		}
		if kid.IsExpression() {
			s.node(kid)
		} else {
			s.block(kid)
			s.gap = newLine
		}
	}
	say("end")
}

func (s *speller) expression(n *Node, say func(string)) {
	switch n.Kind {
	case Call:
		say(n.Text)
		s.arguments(n, say)
	case Prefix:
		say(n.Text)
		s.gap = nothing
		s.operand(n.Kids[0], prefixed)
		if n.Kids[0].Kind == Int {
			s.tokens[len(s.tokens)-1].signed = true
		}
	case Deref:
		s.operand(n.Kids[0], operand)
		s.gap = nothing
		say("^")
	case Binary:
		// Comparisons do not chain, and how && and || do is left open.
		s.operand(n.Kids[0], max(level(n), min(level(n)+1, sum)))
		say(n.Text)
		s.operand(n.Kids[1], level(n)+1)
	case Paren:
		say("(")
		s.node(n.Kids[0])
		say(")")
	default:
		say(n.Text)
	}
}

func (s *speller) operand(n *Node, least int) {
	if level(n) < least {
		n = New(Paren, "", n)
	}
	s.node(n)
}

func (s *speller) arguments(n *Node, say func(string)) {
	s.gap = nothing
	say("(")
	s.list(n, space, say)
	say(")")
}

func (s *speller) list(n *Node, between gap, say func(string)) {
	for i, kid := range n.Kids {
		if i > 0 {
			say(",")
			s.gap = between
		}
		s.node(kid)
	}
}

func (s *speller) block(n *Node) {
	s.indent, s.gap = s.indent+2, newLine
	s.node(n)
	s.indent -= 2
}

// joinIfShort puts the latest tokens on one line if they fit, and if at most
// one construct ends there.
func (s *speller) joinIfShort(from int) {
	const lineWidth, mostEnds = 72, 1
	width, ends := s.indent, 0
	for i, t := range s.tokens[from:] {
		if width += len(t.text); t.gap != nothing {
			width++
		}
		if t.text == "end" {
			ends++
		}
		if width > lineWidth || ends > mostEnds || i > 0 && t.gap == ownLine {
			return
		}
	}
	for i := from + 1; i < len(s.tokens); i++ {
		if s.tokens[i].gap == newLine {
			s.tokens[i].gap = space
		}
	}
}
