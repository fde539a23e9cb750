package generator

import (
	"bytes"
	"cmp"
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/eval"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/treedump"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/types"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// Fair asks from names on for a program that is well typed, since a hand-in checks both at once.
func (a Author) Fair(program, stdin string) bool {
	file := &source.File{Text: program}
	tokens, err := scanner.Tokens(file, toolchain.Spec)
	if err != nil || len(tokens) == 0 || !a.agreedTokens(program, tokens) {
		return false
	}
	if a.Phase == toolchain.Lex {
		return true
	}
	if a.Phase == toolchain.Parse {
		_, err := a.Analyse(file, a.Phase, toolchain.Spec)
		return err == nil
	}
	tree, err := a.Analyse(file, toolchain.Frames, toolchain.Spec)
	if err != nil || !a.agreedTypes(file, tree) {
		return false
	}
	if a.runs() {
		_, err = eval.Run(tree, stdin)
	}
	return err == nil
}

// The definition allows only ASCII, and does not say whether a carriage return takes up a column.
var openSpelling = text.Pattern(`[^\x00-\x7f]|\r[^\n]|\r$`)

// beforeOperand has the kinds of token after which a sign cannot be an operator.
var beforeOperand = strings.Fields("LPAREN LBRACE COMMA ASSIGN RETURN IF THEN ELSE WHILE DO IN AND OR NOT EQU NEQ LTH LEQ GEQ MUL DIV MOD ADD SUB")

// agreedTokens refuses k-1, a constant out of range, and a control character in a
// string, which the course's logs cannot hold. Where trees are compared it refuses -1
// too, or else a report on any other fault would show that the dialects differ.
func (a Author) agreedTokens(program string, tokens dump.Tokens) bool {
	if openSpelling().MatchString(program) {
		return false
	}
	for i, token := range tokens {
		switch {
		case a.Phase == toolchain.Lex:
		case token.Kind == scanner.IntConst.String():
			digits := strings.TrimLeft(token.Text, "+-")
			if _, err := strconv.ParseInt(digits, 10, 64); err != nil || digits != token.Text && (!a.runs() || i == 0 || !slices.Contains(beforeOperand, tokens[i-1].Kind)) {
				return false
			}
		case token.Kind == scanner.StringConst.String():
			if bytes.ContainsFunc(scanner.Unquote(token.Text), func(c rune) bool { return c != '\n' && (c < ' ' || c > '~') }) {
				return false
			}
		case token.Kind == scanner.CharConst.String():
			if scanner.Unquote(token.Text)[0] >= 128 {
				return false
			}
		}
	}
	return true
}

// agreedTypes refuses a call through a named type, a cycle through a function type, and
// recursive types that could be compared. In frames it refuses whatever is padded.
func (a Author) agreedTypes(file *source.File, tree *syntax.Program) bool {
	typeNames := map[string]int{}
	for n := range nodes(file, tree, toolchain.Frames) {
		if n.Kind == "CallExpr" && !strings.HasPrefix(n.Children[0].Type, "(") || n.Kind == "Pars" && a.Phase == toolchain.Frames && padsParameters(n) {
			return false
		}
		if n.Kind == "TypDefn" {
			typeNames[n.Label]++
		}
	}
	for _, written := range tree.Aggregates {
		if a.Phase == toolchain.Frames && eval.Padded(written.Head().Type) {
			return false
		}
	}
	return !slices.ContainsFunc(namedTypes(tree.Defs), func(t *types.Type) bool {
		recursive, throughFunction := cycles(t)
		return throughFunction || recursive && typeNames[t.Name] > 1
	})
}

func padsParameters(list *dump.Node) bool {
	return slices.ContainsFunc(list.Children[:max(len(list.Children)-1, 0)], func(parameter *dump.Node) bool {
		size, _ := parameter.Measure("size")
		return size < types.Word
	})
}

func namedTypes(defs []syntax.Def) (named []*types.Type) {
	var within func([]syntax.Stmt)
	within = func(list []syntax.Stmt) {
		for _, s := range list {
			switch s := s.(type) {
			case *syntax.If:
				within(slices.Concat(s.Then, s.Else))
			case *syntax.While:
				within(s.Body)
			case *syntax.Let:
				named = append(named, namedTypes(s.Defs)...)
				within(s.Body)
			}
		}
	}
	for _, def := range defs {
		switch def := def.(type) {
		case *syntax.Typ:
			named = append(named, def.Type)
		case *syntax.Fun:
			within(def.Body)
		}
	}
	return named
}

// cycles reports whether a named type refers to itself, and whether by way of a function type.
func cycles(named *types.Type) (recursive, throughFunction bool) {
	type visit struct {
		*types.Type
		inFunction bool
	}
	seen := map[visit]bool{}
	for pending := []visit{{named.Elem, false}}; len(pending) > 0; pending = pending[1:] {
		if v := pending[0]; v.Type != nil && !seen[v] {
			seen[v] = true
			inFunction := v.inFunction || v.Kind == types.Function
			pending = append(pending, visit{v.Elem, inFunction})
			for _, part := range v.Parts {
				pending = append(pending, visit{part.Type, inFunction})
			}
		}
	}
	throughFunction = seen[visit{named, true}]
	return throughFunction || seen[visit{named, false}], throughFunction
}

// openError matches the reference's messages for the rules of ours, and for those
// that a hand-in may check in another phase.
var openError = text.Pattern(`contains itself|found the number|already a component|of line \d+, expected a (type|value)|\(which is void\) as the type of what a pointer`)

var faultyType = text.Pattern(`as the type of|an array of length`)

// FairError refuses an error that only our own rules make one, and a faulty type in
// the definition of a name that other lines use, since a compiler may stumble there first.
func (a Author) FairError(program string, miss *toolchain.NearMiss) bool {
	file := &source.File{Text: program}
	tokens, _ := scanner.Tokens(file, toolchain.Spec)
	if openError().MatchString(miss.Message) || !a.agreedTokens(program, tokens) {
		return false
	}
	return !faultyType().MatchString(miss.Message) || !a.usedElsewhere(file, int32(miss.Line))
}

// usedElsewhere reports whether a name that one line defines is used on another.
func (a Author) usedElsewhere(file *source.File, line int32) bool {
	tree, err := a.Analyse(file, toolchain.Names, toolchain.Spec)
	if err != nil {
		return true
	}
	for n := range nodes(file, tree, toolchain.Names) {
		if n.Def != nil && n.Def.Start.Line == line && n.Span.Start.Line != line {
			return true
		}
	}
	return false
}

// nodes visits the dump of a tree. One that is too large to print has none.
func nodes(file *source.File, tree *syntax.Program, phase toolchain.Phase) iter.Seq[*dump.Node] {
	dumped, _ := treedump.Of(file, tree, phase)
	root, _ := dumped.(*dump.Node)
	return cmp.Or(root, &dump.Node{}).All()
}
