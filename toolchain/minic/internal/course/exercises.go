package course

import (
	"cmp"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/printed"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// readParser interprets a parser whose status is yyparse's: 1 after an error, but
// 0 if the grammar has recovered from it. Every error of its own is one of syntax.
func readParser(phase toolchain.Phase, out toolchain.Output) toolchain.Outcome {
	outcome := Read(phase, out)
	switch recovered := firstWith(allSaid(out), errorMark); {
	case outcome.Blames == toolchain.Names:
		outcome.Blames = toolchain.Parse
	case outcome.Kind == toolchain.Accepted && recovered != "":
		return rejected(toolchain.Parse, recovered, out)
	}
	return outcome
}

// tokenLine is how the course's scanner prints a token: "_IF", "_ID: x" or "_RELOP: LT".
var tokenLine = text.Pattern(`(?m)^(_[A-Z_]+)(?::[ \t]*(\S+))?[ \t]*$`)

// Our kinds of token by the course's names. Types and operators are told by their values.
var (
	kindsByName = map[string]scanner.Kind{
		"_ID": scanner.Identifier, "_INT_NUMBER": scanner.IntConst, "_UINT_NUMBER": scanner.UintConst,
		"_IF": scanner.If, "_ELSE": scanner.Else, "_RETURN": scanner.Return, "_SEMICOLON": scanner.Semicolon, "_ASSIGN": scanner.Assign,
		"_LPAREN": scanner.LParen, "_RPAREN": scanner.RParen, "_LBRACKET": scanner.LBrace, "_RBRACKET": scanner.RBrace,
	}
	kindsByValue = map[string]scanner.Kind{
		"_TYPE INT": scanner.Int, "_TYPE UINT": scanner.Unsigned, "_AROP ADD": scanner.Add, "_AROP SUB": scanner.Sub,
		"_RELOP LT": scanner.Lth, "_RELOP GT": scanner.Gth, "_RELOP LE": scanner.Leq, "_RELOP GE": scanner.Geq,
		"_RELOP EQ": scanner.Equ, "_RELOP NE": scanner.Neq,
	}
)

// readScanner interprets a scanner that prints its tokens. It prints no places,
// so each token gets that of the reference's token of the same number.
func readScanner(phase toolchain.Phase, out toolchain.Output) toolchain.Outcome {
	outcome := Read(phase, out)
	if outcome.Kind != toolchain.Accepted {
		return outcome
	}
	own, _ := scanner.Tokens(&source.File{Text: out.Input}, toolchain.Course, 0)
	tokens := dump.Tokens{}
	for i, m := range tokenLine().FindAllStringSubmatch(printed.Plain(out.Stdout), -1) {
		name, value := m[1], m[2]
		kind := cmp.Or(kindsByName[name], kindsByValue[name+" "+value], scanner.Kind(strings.TrimSpace(name+" "+value)))
		token := dump.Token{Kind: string(kind)}
		if kind == scanner.Identifier || kind.IsConst() {
			token.Text = value
		}
		if i < len(own) {
			token.Span = own[i].Span
		}
		tokens = append(tokens, token)
	}
	outcome.Dump = tokens
	return outcome
}
