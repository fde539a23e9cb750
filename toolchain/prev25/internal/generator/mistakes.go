package generator

import (
	"strings"
	"sync"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/generate"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/random"
)

// Mistakes lists those of the phase.
func (a Author) Mistakes() []generate.Mistake { return mistakes()[a.Phase] }

const (
	operands    = "AtomExpr NameExpr"
	expressions = operands + " BinExpr PfxExpr SfxExpr ArrExpr CompExpr CallExpr CastExpr SizeExpr"
	typeKinds   = "AtomType NameType ArrType PtrType StrType UniType FunType"
	statements  = "ExprStmt AssignStmt ReturnStmt IfStmt WhileStmt LetStmt"
	definitions = "TypDefn VarDefn FunDefn"
)

var mistakes = sync.OnceValue(func() map[toolchain.Phase][]generate.Mistake {
	return map[toolchain.Phase][]generate.Mistake{
		toolchain.Lex: {onToken(badToken)},
		toolchain.Parse: {
			onToken(none), onToken(none), onToken(anyToken), onToken(extraToken),
			generate.Rewrite(`([)>}]|\bend\b|\belse\b)`, ", $1"),
			generate.RewriteNode("Stmts Defns Comps", ""),
			generate.RewriteNode(operands, "", "()", "(1, 2)", "(a = 1)", "{1}", "{1:}", "sizeof(int)", "sizeof 1", "a.1", "a[]", "a[1, 2]", "a ^ b"),
			generate.RewriteNode(operands, "a < b < c", "a == b != c", "a <= b > c"),
			generate.RewriteNode(typeKinds, "(int)", "<>", "{}", "[]int", "[a]int", "int^", "(a:int):int", "<int>", "1"),
			generate.RewriteNode(statements, "$1,", "a = b = c", "return", "var a:int", "let in a end", "if a then else else end", "while a do else end"),
		},
		toolchain.Names: {
			generate.ChangeNode("NameExpr", otherName), generate.ChangeNode("NameExpr", otherName), generate.ChangeNode("NameType AtomType", otherName),
			generate.ChangeNode("LetStmt", pastItsScope).Blaming("Stmts", "Then", "Else"),
			generate.ChangeNode(definitions, definedTwice).Blaming("Defns", "Program"),
			generate.ChangeNode("ParDefn", parameterTwice).Blaming("FunDefn"),
		},
		toolchain.Types: {
			generate.RewriteNode(expressions, "1", "'a'", "true", "null", `"a"`, "main"),
			generate.RewriteNode(operands, "1", "'a'", "true", "null", `"a"`, "main"),
			generate.ChangeNode("NameExpr", otherName), generate.ChangeNode(operands, otherName),
			generate.RewriteNode(operands, "-$1", "!$1", "^$1", "$1^", "$1[0]", "$1()", "$1.a", "($1 + 1)", "($1 & true)", "($1 == 1)"),
			generate.RewriteNode(statements, "1 = 1, $1", "main = main, $1", "main() = 1, $1", `"a"^, $1`, "{8:^int}^, $1", "null^, $1", "return true, $1", "main(1), $1", "^main, $1"),
			generate.ChangeNode(statements, anyOperation), generate.ChangeNode(statements, anyOperation), generate.ChangeNode(statements, anyOperation),
			generate.RewriteNode("Args", "", "$1, 1"),
			generate.RewriteNode(typeKinds, "void", "void", "[2]int", "<a:int>", "{a:int}"),
			generate.RewriteNode(typeKinds, "^void", "[2]void", "[0]int", "<a:void>", "{a:void}", "(void):int", "([2]int):int", "():<a:int>"),
			generate.Rewrite(`fun (main\(\):int)`, "Main():int", "main(n:int):int").Blaming("Program"),
		},
	}
})

// onToken is the mistake of writing a phrase for any one token.
func onToken(phrase func(random.Source) string) generate.Mistake {
	return func(r random.Source, t *generate.Text) *generate.Edit {
		return t.Replace(random.Pick(r, t.Tokens...), " "+phrase(r)+" ")
	}
}

func none(random.Source) string { return "" }

func anyToken(r random.Source) string {
	return random.Pick(r, random.Pick(r, keywords...), random.Pick(r, symbols...), random.Pick(r, "a", "1", "'a'", ",", "="))
}

func extraToken(r random.Source) string { return anyToken(r) + " $1" }

func badToken(r random.Source) string {
	quote := random.Pick(r, "'", `"`)
	switch r.IntN(6) {
	case 0:
		return random.Pick(r, strings.Split("$;?@~`\\\x01\x7f", "")...)
	case 1:
		return quote + random.Pick(r, "", "\t", "\x7f", "\x1f") + quote
	case 2:
		return quote + random.Pick(r, `\n`, `\t`, `\0`, `\41`, `\x41`, `\ `, `\`+strings.Trim(`'"`, quote)) + quote
	case 3:
		return quote + random.Pick(r, `\0x`, `\0x4`, `\0x4a`, `\0X41`, `\0x4G`, `\0xG4`) + quote
	case 4:
		return random.Pick(r, "'ab'", "'''", `'\'`, `'\0x411'`, `'\\\'`)
	}
	return quote + random.Pick(r, "a", `\`+quote)
}

// otherName uses a name that may be out of sight, or of another type.
func otherName(r random.Source, t *generate.Text, _ *dump.Node) string {
	return random.Pick(r, append(t.Labels("VarDefn", "ParDefn", "FunDefn", "TypDefn", "CompDefn"), "z")...)
}

// pastItsScope uses a name just after the let that defines it.
func pastItsScope(r random.Source, _ *generate.Text, let *dump.Node) string {
	def := random.Pick(r, let.Children[0].Children...)
	if def.Kind == "TypDefn" {
		return "$1, sizeof " + def.Label
	}
	return "$1, " + def.Label
}

func definedTwice(r random.Source, _ *generate.Text, def *dump.Node) string {
	return strings.ReplaceAll(random.Pick(r, "var @:int", "typ @ = int", "fun @():int", "fun @():int = return 0"), "@", def.Label) + " $1"
}

func parameterTwice(_ random.Source, _ *generate.Text, parameter *dump.Node) string {
	return parameter.Label + ":int, $1"
}

// anyOperation adds a statement on the program's own variables, whatever their types.
func anyOperation(r random.Source, t *generate.Text, _ *dump.Node) string {
	names := append(t.Labels("VarDefn", "ParDefn"), "main")
	operation := random.Pick(r, "X = Y", "X = Y", "X = X", "X = ^Y", "X == Y", "X < X", "X + Y", "X * X", "X | X", "X[Y]", "X^", "X(Y)",
		"return X", "if X then end", "while X do end", "{X:void}", "sizeof void", "(X + 1) = 1")
	return strings.NewReplacer("X", random.Pick(r, names...), "Y", random.Pick(r, names...)).Replace(operation) + ", $1"
}
