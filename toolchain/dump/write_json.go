package dump

import (
	"bufio"
	"fmt"
	"io"
)

// WriteJSON writes d as an object with one key: "tokens", "tree", "listing" or
// "run". As in the text, each token or node has a line of its own.
func WriteJSON(w io.Writer, d Dump) error {
	out := bufio.NewWriter(w) // it keeps its first error for Flush
	var err error
	switch d := d.(type) {
	case Tokens:
		err = writeTokens(out, d)
	case *Node:
		fmt.Fprint(out, `{"tree":`)
		err = writeNode(out, d, 1)
		fmt.Fprint(out, "}")
	case *Listing:
		err = writeValue(out, jsonDump{Listing: &jsonListing{d.Dialect, jsonText(d.Text)}})
	case *Run:
		run := jsonRun{Output: jsonText(d.Output), Trap: d.Trap}
		if d.Trap == "" {
			run.Exit = &d.Exit
		}
		err = writeValue(out, jsonDump{Run: &run})
	default:
		err = fmt.Errorf("a dump of type %T has no JSON form", d)
	}
	if err != nil {
		return err
	}
	fmt.Fprintln(out)
	return out.Flush()
}

func writeValue[T any](out io.Writer, value T) error {
	data, err := marshal(value)
	if err == nil {
		_, err = out.Write(data)
	}
	return err
}

// startItem starts the line of a list's item.
func startItem(out io.Writer, index, depth int) {
	if index > 0 {
		fmt.Fprint(out, ",")
	}
	fmt.Fprintf(out, "\n%*s", 2*depth, "")
}

func writeTokens(out io.Writer, tokens Tokens) error {
	fmt.Fprint(out, `{"tokens":[`)
	for i, t := range tokens {
		startItem(out, i, 1)
		if err := writeValue(out, jsonToken{t.Kind, jsonText(t.Text), spanToJSON(t.Span)}); err != nil {
			return err
		}
	}
	fmt.Fprint(out, "\n]}")
	return nil
}

func writeNode(out io.Writer, n *Node, depth int) error {
	own := nodeToJSON(n)
	if len(n.Children) == 0 {
		return writeValue(out, own)
	}
	data, err := marshal(own)
	if err != nil {
		return err
	}
	fmt.Fprintf(out, `%s,"children":[`, data[:len(data)-1])
	for i, child := range n.Children {
		startItem(out, i, depth)
		if err := writeNode(out, child, depth+1); err != nil {
			return err
		}
	}
	fmt.Fprint(out, "]}")
	return nil
}

// nodeToJSON leaves out the children.
func nodeToJSON(n *Node) jsonNode {
	j := jsonNode{
		Kind: n.Kind, Label: jsonText(n.Label), Group: n.Group, Span: spanToJSON(n.Span),
		LValue: n.LValue, Const: n.Const, Type: jsonText(n.Type), Inits: (*jsonInits)(n.Inits),
	}
	if n.Def != nil {
		j.Def = new(spanToJSON(*n.Def))
	}
	for _, m := range n.Layout {
		j.Layout = append(j.Layout, jsonMeasure(m))
	}
	return j
}
