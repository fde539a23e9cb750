// Package ast holds generated programs: a tree that is easy to grow and to
// cut, and that prints itself. It shares nothing with the compiler's tree, so
// that each can be checked against the other.
package ast

import (
	"iter"
	"slices"
	"strconv"
)

// A Program is a tree with its input, and the way it is written down.
type Program struct {
	Root   *Node // Defs, or Tokens
	Input  string
	Layout Layout
}

// A Kind tells what a Node's Text and Kids are.
type Kind uint8

// The kinds. An expression is a statement as it stands.
const (
	Tokens Kind = iota // Pieces, which need not form a program
	Piece              // any text

	Defs   // Funs and Vars
	Fun    // its name; Params and, if it has a body, Stmts
	Params // Param nodes
	Param  // its name
	Var    // its name; constants and Repeats
	Repeat // the count; a constant

	Stmts  // statements
	Assign // the target, the value
	If     // the condition, Stmts, and perhaps Stmts for else
	While  // the condition, Stmts
	Let    // Defs, Stmts

	Int    // as written, without a sign
	Char   // as written, with quotes
	String // as written, with quotes
	Name   // the name
	Call   // the name; the arguments
	Prefix // the operator; the operand
	Deref  // the operand of postfix ^
	Binary // the operator; the operands
	Paren  // an expression in parentheses that it may not need
)

// A Node is a part of a program.
type Node struct {
	Kind Kind
	Text string
	Kids []*Node

	// Stars is how many times the value of a definition is meant to be followed
	// to reach a number. It only guides the generator.
	Stars int
	// Edit, on at most one node, makes the program a near miss.
	Edit *Edit
}

// An Edit is a mistake in writing a node down.
type Edit struct {
	// At counts the node's own tokens, not its kids', or is Start, End or Whole.
	At     int
	Tokens []string // are written before that token
	Drop   bool     // and it is left out
	// Wide tells that all the enclosing function may be blamed, and not just the node.
	Wide bool
}

// The places of an Edit that are no token.
const (
	Start = -1 - iota
	End
	Whole // in place of the node
)

// New returns a node.
func New(kind Kind, text string, kids ...*Node) *Node {
	return &Node{Kind: kind, Text: text, Kids: kids}
}

// Number returns an expression with that value, in a form that every dialect scores.
func Number(n int32) *Node {
	switch {
	case n >= 0:
		return New(Int, strconv.Itoa(int(n)))
	case n == -n:
		return New(Binary, "-", Number(n+1), Number(1))
	}
	return New(Prefix, "-", Number(-n))
}

// IsExpression reports whether the node has a value.
func (n *Node) IsExpression() bool { return n.Kind >= Int }

// IsDefinition reports whether the node defines the name in its Text.
func (n *Node) IsDefinition() bool { return n.Kind == Fun || n.Kind == Var || n.Kind == Param }

// IsUse reports whether the node refers to the name in its Text.
func (n *Node) IsUse() bool { return n.Kind == Name || n.Kind == Call }

// Body returns a function's statements, or nil.
func (n *Node) Body() *Node {
	if n.Kind != Fun || len(n.Kids) < 2 {
		return nil
	}
	return n.Kids[1]
}

// Parameters returns those of a function.
func (n *Node) Parameters() []*Node { return n.Kids[0].Kids }

// All visits the tree in the order of the source.
func (n *Node) All() iter.Seq[*Node] { return func(yield func(*Node) bool) { n.walk(yield) } }

func (n *Node) walk(yield func(*Node) bool) bool {
	return yield(n) && !slices.ContainsFunc(n.Kids, func(kid *Node) bool { return !kid.walk(yield) })
}

// Has reports whether any node of the tree matches.
func (n *Node) Has(matches func(*Node) bool) bool {
	return !n.walk(func(n *Node) bool { return !matches(n) })
}

// Size is the number of nodes in the tree.
func (n *Node) Size() int {
	size := 1
	for _, kid := range n.Kids {
		size += kid.Size()
	}
	return size
}

// Clone returns a tree that shares no node with n.
func (n *Node) Clone() *Node {
	clone := *n
	clone.Kids = make([]*Node, len(n.Kids))
	for i, kid := range n.Kids {
		clone.Kids[i] = kid.Clone()
	}
	return &clone
}

// Characters splits a Char or String into its characters, each as written.
func (n *Node) Characters() (written []string) {
	for rest := n.Text[1 : len(n.Text)-1]; rest != ""; {
		width := 1
		if rest[0] == '\\' {
			if width = 2; isDigit(rest[1]) {
				width = 3
			}
		}
		written, rest = append(written, rest[:width]), rest[width:]
	}
	return written
}

// A Scope is the definitions of a program, a function or a let.
type Scope struct {
	Of    *Node // the Fun or Let; nil for the program
	Defs  []*Node
	Outer *Scope
}

// Find returns the definition that a name means, or nil.
func (s *Scope) Find(name string) *Node {
	for ; s != nil; s = s.Outer {
		for _, def := range s.Defs {
			if def.Text == name {
				return def
			}
		}
	}
	return nil
}

// Scoped visits the tree like All, each node with the scope that it stands in.
func (n *Node) Scoped() iter.Seq2[*Node, *Scope] {
	return func(yield func(*Node, *Scope) bool) { n.walkIn(&Scope{Defs: n.Kids}, yield) }
}

func (n *Node) walkIn(scope *Scope, yield func(*Node, *Scope) bool) bool {
	if !yield(n, scope) {
		return false
	}
	if n.Kind == Fun || n.Kind == Let {
		scope = &Scope{n, n.Kids[0].Kids, scope}
	}
	return !slices.ContainsFunc(n.Kids, func(kid *Node) bool { return !kid.walkIn(scope, yield) })
}
