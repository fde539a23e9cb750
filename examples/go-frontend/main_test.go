package main

import (
	"strings"
	"testing"
)

func TestDump(t *testing.T) {
	for _, c := range []struct{ name, phase, source, want string }{
		{
			name: "a sign belongs to its constant", phase: "lex", source: "\uFEFFn\t-1 # \xe8\r\n",
			want: "[1.1:1.1] IDENTIFIER(n)\n[1.9:1.10] INTCONST(-1)\n[0.0:0.0] EOF\n",
		},
		{
			name: "the parser splits it off", phase: "parse", source: "fun f() = n-1*-2",
			want: `Program:
  FunDef f [1.1:1.16]
    Pars:
    Stmts:
      ExprStmt [1.11:1.16]
        BinExpr SUB [1.11:1.16]
          NameExpr n [1.11:1.11]
          BinExpr MUL [1.13:1.16]
            AtomExpr INTCONST(1) [1.13:1.13]
            AtomExpr INTCONST(-2) [1.15:1.16]
`,
		},
		{
			name: "lower-case hex digit", phase: "lex", source: `'\0a'`,
			want: `1:4: error: found "a", expected a second digit from 0-9 or A-F`,
		},
		{
			name: "chained comparison", phase: "parse", source: "fun f() =\na < b < c",
			want: "2:7: error: comparisons do not associate",
		},
		{
			name: "deep nesting", phase: "parse", source: "fun f() =\n" + strings.Repeat("(", 100_000),
			want: "2:9999: error: nested more than 10000 deep",
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			got, err := dump(c.phase, c.source)
			if err != nil {
				got = err.Error()
			}
			if got != c.want {
				t.Errorf("got\n%s\nwant\n%s", got, c.want)
			}
		})
	}
}

func FuzzParse(f *testing.F) {
	f.Add(`var s = 2 * "a\n", '\41' fun f(p) = let var x = in if !p^ then x = f(p-1) else while 0 do ^x end end, x end`)
	f.Fuzz(func(t *testing.T, source string) {
		_, lexErr := dump("lex", source)
		if _, parseErr := dump("parse", source); parseErr == nil && lexErr != nil {
			t.Errorf("the parser accepts what the lexer rejects: %v", lexErr)
		}
	})
}
