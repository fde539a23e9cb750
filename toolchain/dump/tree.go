package dump

import "iter"

// All visits the tree in the order of its dump.
func (n *Node) All() iter.Seq[*Node] {
	return func(yield func(*Node) bool) { n.walk(yield) }
}

func (n *Node) walk(yield func(*Node) bool) bool {
	if !yield(n) {
		return false
	}
	for _, child := range n.Children {
		if !child.walk(yield) {
			return false
		}
	}
	return true
}

// Name is the node's kind and label, as in "FunDef main".
func (n *Node) Name() string {
	if n.Label == "" {
		return n.Kind
	}
	return n.Kind + " " + n.Label
}

// Measure looks up one figure of the node's Layout.
func (n *Node) Measure(name string) (value int64, ok bool) {
	for _, m := range n.Layout {
		if m.Name == name {
			return m.Value, true
		}
	}
	return 0, false
}
