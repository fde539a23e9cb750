// Package generator writes miniC programs for package generate. Every hand-in
// extends the compiler that the course hands out, so a program is fair only if that
// compiler gets it right, and an error only if no usual extension makes it valid.
package generator

import (
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/random"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/check"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/codegen"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/eval"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/parser"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/treedump"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm/hypothetical"
)

// The course's compiler has room for 50 symbols, and its simulator for about 250 lines.
const mostSymbols, mostLines = 40, 240

// An Author writes the programs of one phase.
type Author struct {
	Phase   toolchain.Phase
	Dialect toolchain.Dialect // that the course names, or ""
}

func (a Author) runs() bool { return a.Phase == toolchain.Code || a.Phase == toolchain.Run }

// mended reports whether the course asks for the two bugs of its compiler to be mended.
func (a Author) mended() bool { return a.runs() && a.Dialect == toolchain.Spec }

// Gap has no tab where a dump may show its columns, which are left open.
func (a Author) Gap(r random.Source) string {
	comment := "//"
	for range r.IntN(4) {
		comment += random.Pick(r, " ", " note", "/", "'", `"`, `\`, "\t", " return 1;", " čšž", "$", "}", "*/")
	}
	gaps := []string{" ", "   ", "\n", "\n\n\n", comment + "\n", " " + comment + "\n  "}
	if a.runs() {
		gaps = append(gaps, "\t", "\n\t")
	}
	return random.Pick(r, gaps...)
}

var (
	// Extensions have the tokens ++, -- and <-, and the course's scanner reports a carriage return.
	openSpelling = text.Pattern(`\+\+|--|<-|\r`)
	tokenPastTab = text.Pattern(`(?m)^[^/\n]*\t *[^\s/]`)
)

// Fair asks for a program that is valid in every phase, since a hand-in does them all at once.
func (a Author) Fair(program, _ string) bool {
	if openSpelling().MatchString(program) || a.Phase == toolchain.Lex && tokenPastTab().MatchString(program) {
		return false
	}
	tree, code := compile(program, toolchain.Spec)
	if code == "" || strings.Count(code, "\n") > mostLines || !usual(tree) {
		return false
	}
	if _, courses := compile(program, toolchain.Course); courses != code && !a.mended() {
		return false
	}
	if !a.runs() {
		return true
	}
	_, err := eval.Run(tree)
	return err == nil
}

// compile returns as much as it can make: the tree is nil after a syntax error, and the code "" after any.
func compile(program string, dialect toolchain.Dialect) (*syntax.Program, string) {
	file := &source.File{Text: program}
	tree, err := parser.Parse(file, dialect, 0)
	if err != nil || check.Program(file, tree, dialect) != nil {
		return tree, ""
	}
	code, err := codegen.Generate(file, tree, dialect)
	if err != nil {
		return tree, ""
	}
	return tree, code.Text
}

// usual reports whether a program fits the course's symbol table, and has nothing
// that editions and exercises treat differently: a main that is unsigned, a mnemonic
// as a label, or a path without a return.
func usual(tree *syntax.Program) bool {
	for i, function := range treedump.Of(tree).Children {
		symbols := map[string]bool{}
		for n := range function.All() {
			if n.Kind == "AtomExpr" || n.Kind == "VarDef" || n.Kind == "ParDef" {
				symbols[n.Label] = true
			}
		}
		f := tree.Functions[i]
		if i+1+len(symbols) > mostSymbols || hypothetical.Reserved(f.Name) || f.Name == "main" && f.Type != syntax.Int || !returns(f.Body...) {
			return false
		}
	}
	return true
}

func returns(list ...syntax.Stmt) bool {
	return slices.ContainsFunc(list, func(s syntax.Stmt) bool {
		switch s := s.(type) {
		case *syntax.Block:
			return returns(s.Body...)
		case *syntax.If:
			return returns(s.Then) && returns(s.Else)
		}
		_, is := s.(*syntax.Return)
		return is
	})
}

// FairError refuses what the course's compiler may overlook or crash on: an unknown
// name on the left of an operator, and two calls in one expression.
func (a Author) FairError(program string, _ *toolchain.NearMiss) bool {
	tree, _ := compile(program, toolchain.Spec)
	if tree == nil {
		return !openSpelling().MatchString(program)
	}
	for n := range treedump.Of(tree).All() {
		if n.Kind == "BinExpr" && isUnknown(n.Children[0]) || strings.HasSuffix(n.Kind, "Expr") && len(callees(n)) > 1 {
			return false
		}
	}
	return true
}

func isUnknown(n *dump.Node) bool {
	return (n.Kind == "NameExpr" || n.Kind == "CallExpr") && n.Def == nil
}

func callees(expression *dump.Node) (names []string) {
	for n := range expression.All() {
		if n.Kind == "CallExpr" && !slices.Contains(names, n.Label) {
			names = append(names, n.Label)
		}
	}
	return names
}
