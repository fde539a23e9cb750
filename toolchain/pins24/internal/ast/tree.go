package ast

import (
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

var kinds = map[string]Kind{
	"Program": Defs, "LetDefs": Defs, "FunDef": Fun, "Pars": Params, "ParDef": Param, "VarDef": Var,
	"Stmts": Stmts, "IfThenStmts": Stmts, "IfElseStmts": Stmts, "WhileStmts": Stmts, "LetStmts": Stmts,
	"AssignStmt": Assign, "IfStmt": If, "WhileStmt": While, "LetStmt": Let,
	"NameExpr": Name, "CallExpr": Call, "UnExpr": Prefix, "BinExpr": Binary,
	"INTCONST": Int, "CHRCONST": Char, "STRCONST": String, "Init": Repeat,
}

var operators = map[string]string{
	"OR": "||", "AND": "&&", "EQU": "==", "NEQ": "!=", "LTH": "<", "GTH": ">", "LEQ": "<=", "GEQ": ">=",
	"ADD": "+", "SUB": "-", "MUL": "*", "DIV": "/", "MOD": "%", "NOT": "!", "MEMADDR": "^",
}

// FromTree reads the tree dump of a program. It loses redundant parentheses.
func FromTree(d *dump.Node) *Node {
	n := New(kinds[d.Kind], strings.TrimSuffix(d.Label, "*"))
	for _, child := range d.Children {
		switch kid := FromTree(child); {
		case child.Kind == "Args" || child.Kind == "Inits":
			n.Kids = kid.Kids
		case kid.Kind != Stmts || len(kid.Kids) > 0:
			n.Kids = append(n.Kids, kid)
		}
	}
	switch {
	case d.Kind == "ExprStmt", d.Label == "1*":
		return n.Kids[0]
	case d.Kind == "AtomExpr":
		kind, text, _ := strings.Cut(strings.TrimSuffix(d.Label, ")"), "(")
		return New(kinds[kind], text)
	case d.Label == "VALUEAT":
		return New(Deref, "", n.Kids...)
	case n.Kind == Prefix || n.Kind == Binary:
		n.Text = operators[d.Label]
	}
	return n
}
