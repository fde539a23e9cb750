// Package sketchtest lets tests write a sketch as a program's text.
package sketchtest

import (
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/sketch"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// Parse reads a program through the reference's tree dump. It loses redundant parentheses.
func Parse(t testing.TB, text string) sketch.Program {
	t.Helper()
	tree, err := pins24.Language{}.Compile(&source.File{Text: text}, toolchain.Parse, toolchain.Course)
	root, ok := tree.(*dump.Node)
	if !ok {
		t.Fatalf("%s: %v", text, err)
	}
	return sketch.Program{Root: convert(root)}
}

var kinds = map[string]sketch.Kind{
	"Program": sketch.Defs, "LetDefs": sketch.Defs, "FunDef": sketch.Fun, "Pars": sketch.Params, "ParDef": sketch.Param, "VarDef": sketch.Var,
	"Stmts": sketch.Stmts, "IfThenStmts": sketch.Stmts, "IfElseStmts": sketch.Stmts, "WhileStmts": sketch.Stmts, "LetStmts": sketch.Stmts,
	"AssignStmt": sketch.Assign, "IfStmt": sketch.If, "WhileStmt": sketch.While, "LetStmt": sketch.Let,
	"NameExpr": sketch.Name, "CallExpr": sketch.Call, "UnExpr": sketch.Prefix, "BinExpr": sketch.Binary,
	"INTCONST": sketch.Int, "CHRCONST": sketch.Char, "STRCONST": sketch.String, "Init": sketch.Repeat,
}

var operators = map[string]string{
	"OR": "||", "AND": "&&", "EQU": "==", "NEQ": "!=", "LTH": "<", "GTH": ">", "LEQ": "<=", "GEQ": ">=",
	"ADD": "+", "SUB": "-", "MUL": "*", "DIV": "/", "MOD": "%", "NOT": "!", "MEMADDR": "^",
}

func convert(d *dump.Node) *sketch.Node {
	n := sketch.New(kinds[d.Kind], strings.TrimSuffix(d.Label, "*"))
	for _, child := range d.Children {
		switch kid := convert(child); {
		case child.Kind == "Args" || child.Kind == "Inits":
			n.Kids = kid.Kids
		case kid.Kind != sketch.Stmts || len(kid.Kids) > 0:
			n.Kids = append(n.Kids, kid)
		}
	}
	switch {
	case d.Kind == "ExprStmt", d.Label == "1*":
		return n.Kids[0]
	case d.Kind == "AtomExpr":
		kind, text, _ := strings.Cut(strings.TrimSuffix(d.Label, ")"), "(")
		return sketch.New(kinds[kind], text)
	case d.Label == "VALUEAT":
		return sketch.New(sketch.Deref, "", n.Kids...)
	case n.Kind == sketch.Prefix || n.Kind == sketch.Binary:
		n.Text = operators[d.Label]
	}
	return n
}
