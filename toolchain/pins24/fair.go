package pins24

import (
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/ast"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/eval"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

var _ toolchain.Vetter = Language{}

// Fair reports whether all correct compilers agree on a program.
func (l Language) Fair(phase toolchain.Phase, program, stdin string) bool {
	return fair(l, phase, program, stdin)
}

func fair(l toolchain.Language, phase toolchain.Phase, program, stdin string) bool {
	parsed, err := l.Compile(&source.File{Text: program}, toolchain.Parse, toolchain.Course)
	tree, _ := parsed.(*dump.Node)
	switch {
	case phase == toolchain.Lex:
		return true
	case err != nil:
		return false
	case phase == toolchain.Code || phase == toolchain.Run:
		_, err = eval.Run(ast.Program{Root: ast.FromTree(tree), Input: stdin}, nil)
	case phase != toolchain.Parse:
		err = eval.Check(ast.FromTree(tree))
	}
	return err == nil
}
