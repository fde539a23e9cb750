// Package asttest lets tests write a tree as a program's text.
package asttest

import (
	"testing"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/ast"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// Parse reads a program through the reference's tree dump. It loses redundant parentheses.
func Parse(t testing.TB, text string) ast.Program {
	t.Helper()
	tree, err := pins24.Language{}.Compile(&source.File{Text: text}, toolchain.Parse, toolchain.Course)
	root, ok := tree.(*dump.Node)
	if !ok {
		t.Fatalf("%s: %v", text, err)
	}
	return ast.Program{Root: ast.FromTree(root)}
}
