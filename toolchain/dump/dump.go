// Package dump holds the result of each phase as data, in a form that all
// languages share: tokens, a tree, a listing or a run. A dump is written as
// text or JSON, and either can be read back.
package dump

import (
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
)

// A Dump is Tokens, a *Node, a *Listing or a *Run.
type Dump interface {
	// AppendText adds the canonical text to b.
	AppendText(b []byte) []byte
}

// Text is the canonical text of d.
func Text(d Dump) string { return string(d.AppendText(nil)) }

// Tokens are a file's tokens. The end of the file is not one of them, though
// the text form closes with a line for it.
type Tokens []Token

// A Token is one word of a program.
type Token struct {
	Kind string
	Text string // as in the source; "" where the kind says all
	Span source.Span
}

// A Node is a node of a syntax tree, with whatever the phases so far have
// found out about it.
type Node struct {
	Kind     string // "FunDef", or for a group "Pars"
	Label    string // a name, an operator or a constant
	Group    bool   // a heading, such as the root or a list of children; it has no span
	Span     source.Span
	Children []*Node

	// From the names phase on.
	Def    *source.Span // the span of the definition that a name refers to
	LValue bool

	// From the types phase on.
	Type  string
	Const bool

	// From the frames phase on.
	Layout []Measure
	Inits  *Inits
}

// A Measure is one figure of a definition's place in memory, such as offset=-12.
type Measure struct {
	Name  string
	Value int64
}

// Inits are the first words of a variable.
type Inits struct {
	Words []int64
	More  bool // the variable has more words than these
}

// A Listing is generated code, in the text that its machine's assembler reads.
type Listing struct {
	Text string
	// Dialect is the one that the listing's surroundings imply, such as a
	// course's banner, or "". What the text itself says comes first.
	Dialect string
}

// A Run is what a program did.
type Run struct {
	Output string
	Exit   int64
	Trap   vm.TrapKind // "" if the program ended by itself
}
