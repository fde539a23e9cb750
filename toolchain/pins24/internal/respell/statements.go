package respell

import (
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/scanner"
)

// A place is the part of a program that a token stands in. The latest keyword
// tells it, so it is known in an invalid program too.
type place int

const (
	betweenDefinitions place = iota
	inHeader
	inVariable
	inCondition
	inStatements
)

// markStatements gives statements and repeat counts the edition's marks, and a
// variable without initializers the 0 that it may not leave out.
func (p *program) markStatements() {
	to := p.To.Rules
	at, parens := betweenDefinitions, 0
	for i := range p.tokens {
		t := &p.tokens[i]
		if i > 0 && parens <= 0 && endsList(t.Kind) {
			switch last := &p.tokens[i-1]; {
			case at == inStatements && to.Grammar.Terminated && (endsStatement(last.Kind) || last.Kind == to.Grammar.StatementMark):
				last.then = append(last.then, scanner.Token{Kind: to.Grammar.StatementMark})
			case at == inVariable && lacksInitializers(p.tokens, i) && (!to.EmptyInitializers || to.Leaves("empty_initializers")):
				last.then = append(last.then, scanner.Token{Kind: scanner.IntConst, Text: "0"})
				p.rewrote("a variable gets the initializer 0")
			}
		}
		if t.Kind.IsKeyword() {
			at, parens = placeAfter(t.Kind), 0
		}
		switch {
		case t.Kind == scanner.LParen:
			parens++
		case t.Kind == scanner.RParen:
			parens--
		case t.Kind == scanner.Assign && at == inHeader:
			at = inStatements
		case t.Kind == scanner.Comma && at == inStatements && parens <= 0:
			t.Kind = to.Grammar.StatementMark
		case t.Kind == scanner.Mul && at == inVariable:
			t.Kind = to.Grammar.RepeatMark
		}
	}
}

func placeAfter(keyword scanner.Kind) place {
	switch keyword {
	case scanner.Let:
		return betweenDefinitions
	case scanner.Fun:
		return inHeader
	case scanner.Var:
		return inVariable
	case scanner.If, scanner.While:
		return inCondition
	}
	return inStatements
}

// endsList reports whether a token may follow statements or initializers.
func endsList(kind scanner.Kind) bool {
	switch kind {
	case scanner.Fun, scanner.Var, scanner.In, scanner.Else, scanner.End, scanner.EOF:
		return true
	}
	return false
}

func endsStatement(kind scanner.Kind) bool {
	return kind.IsConst() || kind == scanner.Identifier || kind == scanner.RParen || kind == scanner.Ptr || kind == scanner.End
}

// lacksInitializers reports whether "var x =" comes before token i, which is no constant.
func lacksInitializers(tokens []token, i int) bool {
	return i >= 3 && tokens[i-3].Kind == scanner.Var && tokens[i-1].Kind == scanner.Assign && endsList(tokens[i].Kind)
}
