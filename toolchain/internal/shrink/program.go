package shrink

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// A stretch runs from one token, or byte, up to another, which it leaves out.
type stretch struct{ from, to int }

// A program is a text with its structure.
type program struct {
	text   string
	tokens []stretch // of bytes
	nodes  []*node   // parents first
}

// A node is one of the tree's, other than a group.
type node struct {
	stretch  // of tokens
	label    string
	parent   *node
	children []*node
	lists    []stretch // those of its groups that have several children
}

// read returns nil if the text does not parse.
func read(text string, nextColumn func(int32, rune) int32, parse Parser) *program {
	tokens, tree := parse(text)
	if tree == nil {
		return nil
	}
	p := &program{text: text}
	offset, pos := 0, source.Pos{Line: 1, Column: 1}
	step := func() {
		c, size := utf8.DecodeRuneInString(text[offset:])
		if offset, pos.Column = offset+size, nextColumn(pos.Column, c); c == '\n' {
			pos = source.Pos{Line: pos.Line + 1, Column: 1}
		}
	}
	seek := func(to source.Pos) int {
		for offset < len(text) && comparePos(pos, to) < 0 {
			step()
		}
		return offset
	}
	for _, token := range tokens {
		from := seek(token.Span.Start)
		seek(token.Span.End)
		step()
		p.tokens = append(p.tokens, stretch{from, offset})
	}
	p.addNodes(tree, nil, tokens)
	return p
}

func comparePos(a, b source.Pos) int {
	return cmp.Or(cmp.Compare(a.Line, b.Line), cmp.Compare(a.Column, b.Column))
}

func (p *program) addNodes(d *dump.Node, parent *node, tokens dump.Tokens) {
	from, _ := slices.BinarySearchFunc(tokens, d.Span.Start, func(t dump.Token, at source.Pos) int { return comparePos(t.Span.Start, at) })
	last, _ := slices.BinarySearchFunc(tokens, d.Span.End, func(t dump.Token, at source.Pos) int { return comparePos(t.Span.End, at) })
	if !d.Group && d.Span.Start.Line > 0 && from <= last && last < len(tokens) {
		n := &node{stretch: p.balanced(stretch{from, last + 1}), label: d.Label, parent: parent}
		if p.nodes = append(p.nodes, n); parent != nil {
			parent.children = append(parent.children, n)
		}
		for _, child := range d.Children {
			p.addNodes(child, n, tokens)
		}
		return
	}
	before := 0
	if parent != nil {
		before = len(parent.children)
	}
	for _, child := range d.Children {
		p.addNodes(child, parent, tokens)
	}
	if parent != nil && len(parent.children) > before+1 {
		parent.lists = append(parent.lists, stretch{parent.children[before].from, parent.children[len(parent.children)-1].to})
	}
}

func bracket(token string) int {
	switch token {
	case "(", "[", "{":
		return 1
	case ")", "]", "}":
		return -1
	}
	return 0
}

// balanced widens a stretch to whole pairs of brackets, which spans may cut.
func (p *program) balanced(s stretch) stretch {
	depth, least := 0, 0
	for i := s.from; i < s.to; i++ {
		depth += bracket(p.token(i))
		least = min(least, depth)
	}
	for depth -= least; least < 0 && s.from > 0; least += bracket(p.token(s.from)) {
		s.from--
	}
	for ; depth > 0 && s.to < len(p.tokens); s.to++ {
		depth += bracket(p.token(s.to))
	}
	return s
}

// token is "" outside the program.
func (p *program) token(i int) string {
	if i < 0 || i >= len(p.tokens) {
		return ""
	}
	return p.textOf(stretch{i, i + 1})
}

func (p *program) textOf(s stretch) string {
	if s.from >= s.to {
		return ""
	}
	return p.text[p.tokens[s.from].from:p.tokens[s.to-1].to]
}

// An edit puts a text in place of some tokens.
type edit struct {
	stretch
	with string
}

// move is the edit that puts one stretch in place of another, indented as that is.
func (p *program) move(part, place stretch) edit {
	return edit{place, strings.ReplaceAll(p.textOf(part), "\n"+p.indentAt(part), "\n"+p.indentAt(place))}
}

// indentAt is that of the line on which a stretch starts.
func (p *program) indentAt(s stretch) string {
	before := p.text[:p.tokens[s.from].from]
	line := before[strings.LastIndexByte(before, '\n')+1:]
	return line[:len(line)-len(strings.TrimLeft(line, " \t"))]
}

// edited applies edits, but none that lies within another.
func (p *program) edited(edits ...edit) string {
	slices.SortStableFunc(edits, func(a, b edit) int { return cmp.Compare(a.from, b.from) })
	var out string
	done := 0
	for _, e := range edits {
		if e.from >= e.to || p.tokens[e.from].from < done {
			continue
		}
		out, done = out+p.text[done:p.tokens[e.from].from]+e.with, p.tokens[e.to-1].to
		if e.with == "" {
			out, done = closeGap(out, p.text, done)
		}
	}
	return out + p.text[done:]
}

// closeGap keeps one of the two runs of white space around a removal: one that
// starts a line, or else the second.
func closeGap(before, text string, at int) (string, int) {
	const blanks = " \t\n"
	kept := strings.TrimRight(before, blanks)
	end := len(text) - len(strings.TrimLeft(text[at:], blanks))
	left, right := before[len(kept):], text[at:end]
	switch {
	case kept == "":
		return "", end
	case left == "" && right == " " && strings.ContainsAny(kept[len(kept)-1:], "([{<"):
		return kept, end
	case strings.Contains(right, "\n"), right != "" && !strings.Contains(left, "\n"):
		return kept + right, end
	case end < len(text) && strings.ContainsRune("),;", rune(text[end])) && !strings.Contains(left, "\n"):
		return kept, end
	}
	return before, end
}
