package generator

import (
	"strings"
	"sync"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/generate"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/random"
)

// Mistakes lists only those that stay errors in the usual exercises. So it has no
// random token: nearly any sequence of them is some student's new statement.
func (a Author) Mistakes() []generate.Mistake {
	switch {
	case a.Phase == toolchain.Lex && a.Dialect != toolchain.Course: // which drops a stray character
		return []generate.Mistake{generate.Rewrite(`([;{}()])`, "$1 $", "$1@", "`$1", `$1 \`)}
	case a.Phase == toolchain.Parse:
		return syntaxMistakes()
	case a.Phase == toolchain.Names:
		return semanticMistakes()
	}
	return nil
}

var syntaxMistakes = sync.OnceValue(func() []generate.Mistake {
	return []generate.Mistake{
		generate.Rewrite(`(;)`, ""),
		generate.Rewrite(`(\))`, "", "))"),
		generate.Rewrite(`if (\()`, ""),
		generate.Rewrite(`(?m)^(\})`, "} }"),
		generate.Rewrite(`(?m)^(int|unsigned) `, ""),
		generate.Rewrite(`\((int|unsigned) `, ""),
		generate.Rewrite(`\b(?:int|unsigned) (\w+)`, "", "if", "return", "else", "1", "1$1", "$1 z"),
		generate.Rewrite(` ([+-]) [\w]`, "", "$1 )", "$1 () +"),
		generate.Rewrite(` ([+-] \d)\b`, "-1", "+1"),
		generate.Rewrite(`\w(;)`, " +;", " -;", " 1;"),
		generate.Rewrite(` ([<>=!]=|[<>]) `, "=<", "< =", "> =", "$1 )"),
		generate.Rewrite(`\b(else)\b`, "else else", "else {} else"),
		generate.Rewrite(`\b(if) `, "else if"),
		generate.Rewrite(`\b(return) \w`, "Return", "RETURN"),
		generate.Rewrite(`(\w+) = `, "1", "1 + $1", ""),
		generate.Rewrite(`= ([^;\n]+);`, "", "()"),
		generate.RewriteNode("AtomExpr", "12345678901", "-1u", "+1U", "1 u"),
	}
})

var semanticMistakes = sync.OnceValue(func() []generate.Mistake {
	return []generate.Mistake{
		generate.ChangeNode("NameExpr", otherName), generate.ChangeNode("NameExpr", otherName),
		generate.ChangeNode("CallExpr AtomExpr", otherCall), generate.ChangeNode("CallExpr", otherCall),
		generate.RewriteNode("AtomExpr NameExpr CallExpr", "1", "1u"), generate.RewriteNode("AtomExpr NameExpr", "(1)", "(1u)"),
		generate.RewriteNode("AtomExpr", "2147483648", "-2147483649", "4294967297", "9999999999", "4294967296u", "9999999999u"),
		generate.ChangeNode("VarDef", localTwice).Blaming("FunDef"),
		generate.ChangeNode("FunDef", functionTwice).Blaming("Program"),
		generate.Rewrite(`int (main)\(`, "Main", "main1", "mai").Blaming("Program"),
	}
})

// otherName uses a name that may be of another type, of another function, or of a function.
func otherName(r random.Source, t *generate.Text, n *dump.Node) string {
	return random.Pick(r, append(t.Labels("VarDef", "ParDef", "FunDef"), strings.ToUpper(n.Label), n.Label+"0")...)
}

func otherCall(r random.Source, t *generate.Text, _ *dump.Node) string {
	return random.Pick(r, random.Pick(r, t.Labels("FunDef")...), random.Pick(r, t.Labels("FunDef", "VarDef")...)) + random.Pick(r, "()", "(1)", "(1u)")
}

func localTwice(r random.Source, t *generate.Text, _ *dump.Node) string {
	return random.Pick(r, "int ", "unsigned ") + random.Pick(r, t.Labels("VarDef", "ParDef")...) + "; $1"
}

func functionTwice(r random.Source, _ *generate.Text, n *dump.Node) string {
	return "$1 " + random.Pick(r, "int "+n.Label+"() { return 0; }", "unsigned "+n.Label+"(int z) { return 0u; }")
}
