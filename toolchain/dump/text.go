package dump

import "strconv"

// AppendText writes a token a line, then the line for the end of the file.
func (tokens Tokens) AppendText(b []byte) []byte {
	for _, t := range tokens {
		b = append(t.appendText(b), '\n')
	}
	return append(b, "[0.0:0.0] EOF\n"...)
}

// String is the token's line in a dump.
func (t Token) String() string { return string(t.appendText(nil)) }

func (t Token) appendText(b []byte) []byte {
	b = append(append(t.Span.Append(b), ' '), t.Kind...)
	if t.Text != "" {
		b = append(append(append(b, '('), t.Text...), ')')
	}
	return b
}

// AppendText writes a node a line, indented by two spaces a level.
func (n *Node) AppendText(b []byte) []byte { return n.appendTree(b, 0) }

func (n *Node) appendTree(b []byte, depth int) []byte {
	for range depth {
		b = append(b, "  "...)
	}
	b = append(n.appendLine(b), '\n')
	for _, child := range n.Children {
		b = child.appendTree(b, depth+1)
	}
	return b
}

// String is the node's own line in a dump, without its indentation.
func (n *Node) String() string { return string(n.appendLine(nil)) }

func (n *Node) appendLine(b []byte) []byte {
	b = append(b, n.Kind...)
	if n.Group {
		return append(b, ':')
	}
	if n.Label != "" {
		b = append(append(b, ' '), n.Label...)
	}
	b = n.Span.Append(append(b, ' '))
	if n.Def != nil {
		b = n.Def.Append(append(b, " def@"...))
	}
	if n.LValue {
		b = append(b, " lval"...)
	}
	if n.Const {
		b = append(b, " const"...)
	}
	if n.Type != "" {
		b = append(append(b, " type="...), n.Type...)
	}
	for _, m := range n.Layout {
		b = append(append(append(b, ' '), m.Name...), '=')
		b = strconv.AppendInt(b, m.Value, 10)
	}
	if n.Inits != nil {
		b = append(append(b, " inits="...), n.Inits.String()...)
	}
	return b
}

// String writes the words with commas between them, and "..." if there are more.
func (in *Inits) String() string {
	var b []byte
	for i, word := range in.Words {
		if i > 0 {
			b = append(b, ',')
		}
		b = strconv.AppendInt(b, word, 10)
	}
	if in.More {
		b = append(b, "..."...)
	}
	return string(b)
}

// AppendText writes the listing as it is.
func (l *Listing) AppendText(b []byte) []byte { return append(b, l.Text...) }

// AppendText writes the output, directly followed by how the run ended.
func (r *Run) AppendText(b []byte) []byte {
	b = append(b, r.Output...)
	if r.Trap != "" {
		return append(append(append(b, "TRAP: "...), r.Trap...), '\n')
	}
	return append(strconv.AppendInt(append(b, "EXIT CODE: "...), r.Exit, 10), '\n')
}
