package course

import (
	"fmt"
	"testing"

	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// figures are those of `fun f(p:int):void = let var x:int fun g():void = "ab" in h(1, 2, 3) end`.
type figures struct{ f, p, x, g, frame, text int }

func (l figures) tree(t *testing.T) *dump.Node {
	t.Helper()
	tree, err := dump.ReadTree(fmt.Sprintf(`Program:
  FunDefn f [1.1:1.1] depth=%d size=%d
    Pars:
      ParDefn p [1.2:1.2] offset=8 size=8 depth=%d
    Stmts:
      LetStmt [1.3:1.3]
        VarDefn x [1.4:1.4] offset=-8 size=8 depth=%d
        FunDefn g [1.5:1.5] depth=%d size=16
          AtomExpr "ab" [1.6:1.6] size=%d
        CallExpr [1.7:1.7]
          Args:
            AtomExpr 1 [1.8:1.8]
            AtomExpr 2 [1.9:1.9]
            AtomExpr 3 [2.1:2.1]
`, l.f, l.frame, l.p, l.x, l.g, l.text))
	if err != nil {
		t.Fatal(err)
	}
	return tree
}

func TestWhichLayoutsAreRight(t *testing.T) {
	want := figures{0, 1, 1, 1, 56, 3}.tree(t)
	for layout, cause := range map[figures]string{
		{0, 1, 1, 1, 56, 3}: "",
		{0, 0, 0, 1, 56, 3}: "",
		{1, 1, 1, 2, 56, 3}: "",
		{1, 2, 2, 2, 56, 3}: "",
		{0, 1, 1, 1, 32, 2}: "",
		{2, 2, 2, 3, 56, 3}: "wrong depth of a function",
		{1, 1, 1, 1, 56, 3}: "wrong depth of a function",
		{0, 0, 1, 1, 56, 3}: "wrong depth of a variable",
		{1, 0, 0, 2, 56, 3}: "wrong depth of a parameter",
		{0, 2, 2, 1, 56, 3}: "wrong depth of a parameter",
		{0, 1, 1, 1, 31, 3}: "a frame has no room for arguments",
		{0, 1, 1, 1, 56, 4}: "wrong size of a string",
	} {
		counterparts := map[source.Span]*dump.Node{}
		for n := range layout.tree(t).All() {
			counterparts[n.Span] = n
		}
		var got string
		if fault := CheckFrames(want, func(n *dump.Node) *dump.Node { return counterparts[n.Span] }); fault != nil {
			got = fault.Cause
		}
		if got != cause {
			t.Errorf("%+v: got %q, want %q", layout, got, cause)
		}
	}
}
