package respell

import (
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/scan"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// A program is a text on its way from one edition to another.
type program struct {
	Respeller
	original string
	phase    toolchain.Phase
	tokens   []token // the last is EOF
	rewrites []string
}

// A token has the white space and the comments before it.
type token struct {
	scanner.Token
	gap string
	// What is added around it. Parentheses come before the other tokens that follow.
	opens, closes int
	then          []scanner.Token
}

// tokensOf keeps signs apart. It gives up after many faults: EOF's gap then holds the rest.
func tokensOf(text string, lexis *scanner.Lexis) (tokens []token) {
	s := scanner.New(&source.Diagnostics{File: &source.File{Text: text}}, lexis, false)
	end := 0
	for s.Next(); s.Kind != scanner.EOF; s.Next() {
		tokens = append(tokens, token{Token: s.Token, gap: text[end : s.Offset()-len(s.Text)]})
		end = s.Offset()
	}
	return append(tokens, token{gap: text[end:]})
}

func (r Respeller) read(text string, phase toolchain.Phase) *program {
	p := &program{Respeller: r, original: text, phase: phase, tokens: tokensOf(text, &r.From.Rules.Grammar.Lexis)}
	p.renameKeywords()
	if phase != toolchain.Lex { // whose tests are no programs
		p.markStatements()
		p.dropTabs()
	}
	return p
}

func (p *program) rewrote(how string) {
	if !slices.Contains(p.rewrites, how) {
		p.rewrites = append(p.rewrites, how)
	}
}

// renameKeywords lengthens the names that the edition reserves.
func (p *program) renameKeywords() {
	reserved := func(word string) bool { return p.To.Rules.Grammar.Word(word) != scanner.Identifier }
	for i := range p.tokens {
		if t := &p.tokens[i]; t.Kind == scanner.Identifier && reserved(t.Text) {
			name := t.Text
			for reserved(t.Text) || strings.Contains(p.original, t.Text) {
				t.Text += "_"
			}
			p.rewrote("the name " + name + " becomes " + t.Text)
		}
	}
}

func (p *program) dropTabs() {
	for i := range p.tokens {
		if t := &p.tokens[i]; p.To.Rules.Leaves("tab") && strings.Contains(t.gap, "\t") {
			t.gap = strings.ReplaceAll(t.gap, "\t", " ")
			p.rewrote("tabs become spaces")
		}
	}
}

func (p *program) dropLeadingZeros() {
	if p.To.Rules.LeadingZeros && !p.To.Rules.Leaves("leading_zeros") {
		return
	}
	for i := range p.tokens {
		for t := &p.tokens[i]; t.Kind == scanner.IntConst && scanner.HasLeadingZero(t.Text); {
			t.Text = t.Text[1:]
		}
	}
}

// write spells the tokens, with a space between two that would else run together.
func (p *program) write() string {
	var b strings.Builder
	g := &p.To.Rules.Grammar
	var last scanner.Token
	put := func(gap string, t scanner.Token) {
		t.Text = p.spell(t)
		if next := gap + t.Text; last.Text != "" && next != "" && p.runTogether(last, t, gap) {
			b.WriteByte(' ')
		}
		b.WriteString(gap + t.Text)
		last = t
	}
	for _, t := range p.tokens {
		gap := respellComments(t.gap, p.From.Rules.Comment, g.Comment)
		for range t.opens {
			put(gap, scanner.Token{Kind: scanner.LParen})
			gap = ""
		}
		put(gap, t.Token)
		for range t.closes {
			put("", scanner.Token{Kind: scanner.RParen})
		}
		for _, added := range t.then {
			if added.Kind == scanner.IntConst {
				put(" ", added)
			} else {
				put("", added)
			}
		}
	}
	return b.String()
}

func (p *program) spell(t scanner.Token) string {
	switch g := &p.To.Rules.Grammar; {
	case g.Spellings[t.Kind] != "":
		return g.Spellings[t.Kind]
	case !g.UpperHex && strings.IndexAny(t.Text, `'"`) == 0:
		return swapHexCase(t.Text)
	}
	return t.Text
}

// runTogether reports whether a token would not be read as itself before a gap and another.
func (p *program) runTogether(first, second scanner.Token, gap string) bool {
	after := gap + second.Text
	switch respelt := first.Text != first.Kind.Original() && !first.Kind.IsConst() && first.Kind != scanner.Identifier ||
		second.Kind.Original() != "" && second.Text != second.Kind.Original() || second.Kind == scanner.Repeat; {
	case first.Kind == scanner.Invalid || after[0] <= ' ':
		return false
	case respelt && scan.IsWord(first.Text[len(first.Text)-1]) && scan.IsWord(after[0]):
		return true // 1times is sound, but nobody writes it
	}
	s := scanner.New(&source.Diagnostics{File: &source.File{Text: first.Text + after}}, &p.To.Rules.Grammar.Lexis, false)
	s.Next()
	return s.Offset() != len(first.Text)
}

// respellComments changes the marker of each comment in a gap.
func respellComments(gap, from, to string) string {
	if !strings.Contains(gap, from) {
		return gap
	}
	var b strings.Builder
	for line := range strings.Lines(gap) {
		b.WriteString(strings.Replace(line, from, to, 1))
	}
	return b.String()
}

// swapHexCase changes the case of the letters in escapes, so that a wrong one stays wrong.
func swapHexCase(constant string) string {
	b := []byte(constant)
	isHex := func(c byte) bool { return scan.IsDigit(c) || 'a' <= c|0x20 && c|0x20 <= 'f' }
	for i := 0; i+2 < len(b); i++ {
		if b[i] != '\\' {
			continue
		}
		if i++; isHex(b[i]) && isHex(b[i+1]) {
			for _, at := range []int{i, i + 1} {
				if !scan.IsDigit(b[at]) {
					b[at] ^= 0x20
				}
			}
		}
	}
	return string(b)
}
