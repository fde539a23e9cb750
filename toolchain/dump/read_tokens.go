package dump

import (
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain/internal/printed"
)

const endOfFile = "EOF"

// ReadTokens reads tokens from their text or JSON. It skips what stands before
// and after them, and fails on anything else among them.
func ReadTokens(s string) (Tokens, error) {
	if isJSON(s) {
		return tokensFromJSON(s)
	}
	c := newCursor(s)
	if !seekTokens(&c) {
		return nil, absent(s, `a token such as "[1.1:1.3] FUN"`)
	}
	tokens := Tokens{}
	var trailing int // tokens without a span since the last with one
	for {
		head := parseTokenHead(c.line)
		if !head.valid {
			return tokens[:len(tokens)-trailing], checkAfterTokens(c, false)
		}
		if head.Kind == endOfFile {
			return tokens, checkAfterTokens(c, true)
		}
		token, err := head.complete(&c)
		if err != nil {
			return nil, err
		}
		tokens = append(tokens, token)
		if trailing++; head.spanned {
			trailing = 0
		}
		if !c.advance() {
			return tokens[:len(tokens)-trailing], nil
		}
	}
}

// seekTokens moves to the first token. Words in capitals could be anything, so
// they start a dump only if no token has a span and the end of the file follows.
func seekTokens(c *cursor) bool {
	var bare *cursor // on the first token without a span
	for c.advance() {
		head := parseTokenHead(c.line)
		switch {
		case head.valid && head.Kind == endOfFile && bare != nil:
			*c = *bare
			return true
		case head.spanned && head.valid, head.damaged:
			return true
		case head.valid && head.Kind != endOfFile && bare == nil:
			bare = new(*c)
		}
	}
	return false
}

// checkAfterTokens makes sure that the dump is over at c: else a part of it
// would be taken for the whole.
func checkAfterTokens(c cursor, ended bool) error {
	const expected = `expected a token such as "[1.5:1.7] IDENTIFIER(inc)"`
	if !ended && parseTokenHead(c.line).damaged {
		return c.fail(expected)
	}
	for ahead := c; ahead.advance(); {
		head := parseTokenHead(ahead.line)
		switch {
		case !head.valid:
		case !ended && (head.spanned || head.Kind == endOfFile):
			return c.fail(expected)
		case head.spanned && head.Kind != endOfFile:
			return ahead.fail("a token follows the end of the file")
		}
	}
	return nil
}

// A tokenHead is what the first line of a token shows.
type tokenHead struct {
	Token
	rest    string // what follows the kind
	spanned bool
	valid   bool
	damaged bool // it is meant as a token, and so is no chatter
}

func parseTokenHead(line string) tokenHead {
	var head tokenHead
	badSpan := false
	if end := strings.IndexAny(line, printed.Blanks); end > 0 {
		head.Span, head.spanned = parseSpan(line[:end])
		badSpan = !head.spanned && line[0] == '[' && strings.Contains(line[:end], ".")
		if head.spanned || badSpan {
			line = strings.TrimLeft(line[end:], printed.Blanks)
		}
	}
	head.Kind, head.rest = printed.CutWord(line)
	head.rest = strings.TrimLeft(head.rest, printed.Blanks)
	capitals, shaped := printed.IsCapitals(head.Kind), head.rest == "" || head.rest[0] == '('
	head.valid = shaped && !badSpan && (capitals || head.spanned && head.Kind != "")
	head.damaged = capitals && (head.spanned && !shaped || badSpan && shaped)
	return head
}

// complete reads the token's text, which may run on over further lines.
func (head tokenHead) complete(c *cursor) (Token, error) {
	if head.rest == "" {
		return head.Token, nil
	}
	shape := recordShape{
		begins: func(line string) bool {
			next := parseTokenHead(line)
			return next.valid && (next.spanned || !head.spanned || next.Kind == endOfFile)
		},
		closes: func(line string) bool { return strings.HasSuffix(line, ")") },
	}
	start := c.end - len(head.rest) + 1
	if err := c.extend(shape, head.Kind, head.rest[1:]); err != nil {
		return Token{}, err
	}
	head.Text = c.text[start : c.end-1]
	return head.Token, nil
}
