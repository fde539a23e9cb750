// Package imc holds the intermediate code of the PREV'25 course's compilers, and
// translates it for the register machine. The code comes from students, so
// nothing is assumed about it.
package imc

import (
	"fmt"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

// A Program is all the code and data of one source file. Where two functions
// or data have one label the later counts, as in the course's interpreter.
type Program struct {
	Data      []Datum
	Functions []Function
	Routines  map[string]string // names in the library, by labels that do not tell them
}

// A Datum is a global variable or a string.
type Datum struct {
	Label string
	Size  int64
	Init  []byte // a string's characters
}

// A Function is a body with its frame.
type Function struct {
	Label       string
	Entry, Exit string // the labels at which the body starts and ends
	FP, RV      string // the temporaries that hold the frame pointer and the result
	Size        int64  // of the frame
	Body        []*Node
}

// A Node is a statement or an expression: BINOP(ADD) has the Op "BINOP" and the Arg "ADD".
type Node struct {
	Op, Arg  string
	Operands []*Node
}

func (n *Node) String() string {
	if n.Arg == "" {
		return short(n.Op)
	}
	return short(n.Op + "(" + n.Arg + ")")
}

func short(s string) string { return text.Line(s, 40) }

// CheckCanonical finds what linearization must remove, and the course's
// interpreter refuses: nested statements, and calls within expressions.
func (p *Program) CheckCanonical() error {
	for _, f := range p.Functions {
		for _, statement := range f.Body {
			if n := nested(statement, nil); n != nil {
				return fmt.Errorf("the code of %s is not canonical: it has %s", short(f.Label), uncanonical[n.Op])
			}
		}
	}
	return nil
}

var uncanonical = map[string]string{"STMTS": "a STMTS", "SEXPR": "an SEXPR", "CALL": "a CALL within an expression"}

// nested returns the first node from n down that may not stand where it does.
func nested(n, parent *Node) *Node {
	if uncanonical[n.Op] != "" && (n.Op != "CALL" || !takesCall(parent, n)) {
		return n
	}
	for _, operand := range n.Operands {
		if found := nested(operand, n); found != nil {
			return found
		}
	}
	return nil
}

func takesCall(parent, call *Node) bool {
	return parent != nil && (parent.Op == "ESTMT" || parent.Op == "MOVE" && parent.Operands[0] != call)
}
