package ast

import (
	"slices"
	"strings"
)

// A Layout is a way to write white space. Its zero value is the tidy one.
type Layout struct {
	Gaps   []string // in turn, between the tokens of a line
	Breaks []string // in turn, in place of each line's end and the next one's indent
	// TightSigns writes -1 for - 1. The dialects then differ in the tree, but
	// not in the value.
	TightSigns bool
}

// Text is the program without its Edit.
func (p Program) Text() string {
	text, _ := p.print(false)
	return text
}

// HasEdit reports whether the program has an Edit.
func (p Program) HasEdit() bool { return p.Root.Has(func(n *Node) bool { return n.Edit != nil }) }

// Edited is the program with its Edit, and the line that holds the whole node
// of the Edit and the tokens on either side. It is 0 if there is no Edit.
func (p Program) Edited() (text string, line int) { return p.print(true) }

func (p Program) print(editing bool) (text string, line int) {
	if p.Root.Kind == Tokens {
		return printPieces(p.Root, editing)
	}
	s := speller{editing: editing}
	s.node(p.Root)

	var b strings.Builder
	w := spacer{Layout: p.Layout}
	for i, t := range s.tokens {
		held := s.blamed != stretch{} && s.blamed.from <= i && i <= s.blamed.to
		if i > 0 {
			b.WriteString(w.between(s.tokens[i-1], t, held))
		}
		if held && line == 0 {
			line = 1 + strings.Count(b.String(), "\n")
		}
		b.WriteString(t.text)
	}
	b.WriteString(w.lineBreak(0))
	return b.String(), line
}

func printPieces(list *Node, editing bool) (text string, line int) {
	var b strings.Builder
	for _, piece := range list.Kids {
		if editing && piece.Edit != nil {
			line = 1 + strings.Count(b.String(), "\n")
			b.WriteString(strings.Join(piece.Edit.Tokens, ""))
		} else {
			b.WriteString(piece.Text)
		}
	}
	return b.String(), line
}

// A spacer deals out a Layout's white space.
type spacer struct {
	Layout
	gaps, breaks int // dealt so far
}

// between returns the white space before t. If held, it stays on the line.
func (w *spacer) between(before, t token, held bool) (white string) {
	switch {
	case t.gap == newLine || t.gap == ownLine:
		white = w.lineBreak(t.indent)
	case len(w.Gaps) > 0:
		white = w.Gaps[w.gaps%len(w.Gaps)]
		w.gaps++
	case t.gap == space:
		white = " "
	}
	if held && strings.Contains(white, "\n") || white == "" && w.fuse(before.text, t) {
		return " "
	}
	return white
}

func (w *spacer) lineBreak(indent int) string {
	if len(w.Breaks) == 0 {
		return "\n" + strings.Repeat(" ", indent)
	}
	w.breaks++
	return w.Breaks[w.breaks%len(w.Breaks)]
}

// fuse reports whether two tokens would be read otherwise, in some dialect, if they touched.
func (w *spacer) fuse(before string, t token) bool {
	switch first := t.text[0]; {
	case isLetter(before[0]):
		return isLetter(first) || isDigit(first)
	case isDigit(before[0]):
		return isDigit(first)
	case before == "+" || before == "-":
		return isDigit(first) && (!t.signed || !w.TightSigns)
	default:
		return first == '=' && slices.Contains([]string{"=", "!", "<", ">"}, before)
	}
}

func isDigit(c byte) bool  { return '0' <= c && c <= '9' }
func isLetter(c byte) bool { return c == '_' || 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' }
