package ast_test

import (
	"testing"

	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/ast"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/ast/asttest"
)

const tidy = `var a = 2 * "b", 'c'
fun f(b) =
  let
    var c = 0
    fun g() = (a && b) && (c < 1) < 2
  in
    if a then a = (-a)^ - (1 - -b^) * 2 - 3 else f(- 4^) end,
    g()
  end
`

func TestTheTidyLayout(t *testing.T) {
	if got := asttest.Parse(t, tidy).Text(); got != tidy {
		t.Errorf("got\n%s", got)
	}
}

func TestTokensTouchOnlyWhereEveryDialectReadsThemAlike(t *testing.T) {
	p := asttest.Parse(t, "fun f(n) = if 1 then n = n - 1 end, - 4^ + - 2 == !n")
	p.Layout = ast.Layout{Gaps: []string{""}, TightSigns: true}
	if got, want := p.Text(), "fun f(n)=if 1then n=n- 1end,- 4^+-2==!n\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAnEditAndItsNeighboursShareALine(t *testing.T) {
	p := asttest.Parse(t, "fun f() = while 1 do 2 end, 3")
	p.Layout.Gaps = []string{"\n"}
	p.Root.Kids[0].Body().Kids[0].Edit = &ast.Edit{At: 1, Tokens: []string{"then"}, Drop: true}
	if got, line := p.Edited(); got != "fun\nf\n(\n)\n= while 1 then 2 end ,\n3\n" || line != 5 {
		t.Errorf("got line %d of %q", line, got)
	}
}
