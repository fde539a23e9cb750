// Package nodes makes the nodes of a tree's dump.
package nodes

import (
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// New returns a node without annotations.
func New(kind, label string, span source.Span, children ...*dump.Node) *dump.Node {
	return &dump.Node{Kind: kind, Label: label, Span: span, Children: children}
}

// Group returns a heading with a child for each item.
func Group[T any](kind string, items []T, convert func(T) *dump.Node) *dump.Node {
	n := &dump.Node{Kind: kind, Group: true}
	for _, item := range items {
		n.Children = append(n.Children, convert(item))
	}
	return n
}
