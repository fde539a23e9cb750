package cause

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// A trait is something that a case has and a fault might hinge on. Traits are
// read from the reference's dumps and diagnostics alone, so they exist in any language.
type trait string

func traitf(format string, args ...any) trait { return trait(fmt.Sprintf(format, args...)) }

type traitKey struct {
	*suite.Case
	judge.Call
}

func (f *Finder) traitsOf(c *suite.Case, call judge.Call) []trait {
	key := traitKey{c, call}
	known, found := f.traits.Load(key)
	if !found {
		known, _ = f.traits.LoadOrStore(key, caseTraits(f.languageOf(c), &c.Test, call))
	}
	list, _ := known.([]trait)
	return list
}

// languageOf is the reference that knows a case's program.
func (f *Finder) languageOf(c *suite.Case) toolchain.Language {
	return judge.Reference{Language: f.set.Language}.With(c.With).Language
}

// caseTraits lists them in sorted order.
func caseTraits(lang toolchain.Language, test *suite.Test, tried judge.Call) []trait {
	return slices.Compact(slices.Sorted(slices.Values(callTraits(lang, test, tried))))
}

func callTraits(lang toolchain.Language, test *suite.Test, tried judge.Call) (found []trait) {
	switch {
	case tried.Invalid:
		return errorTraits(lang, tried.Request)
	case test.Script != "" && tried.Source == test.Script: // no one program stands for the script
		return nil
	}
	found = programTraits(lang, tried.Request)
	if test.Balanced {
		found = append(found, "balanced")
	}
	if run, ok := test.Dump.(*dump.Run); ok {
		found = append(found, traitf("exit code %s", magnitude(run.Exit)), traitf("trap %s", run.Trap))
	}
	return found
}

// errorTraits are the words in which the reference refuses the program.
func errorTraits(lang toolchain.Language, r judge.Request) (found []trait) {
	for word := range strings.FieldsSeq(refusal(lang, r)) {
		found = append(found, trait(strings.TrimRight(word, ",:;")))
	}
	return found
}

// refusal is the reference's diagnostic, or "" if it has none.
func refusal(lang toolchain.Language, r judge.Request) string {
	var err error
	switch file := (&source.File{Text: r.Source}); r.Phase {
	case toolchain.Machine:
		_, err = lang.Load(file, r.Dialect)
	case toolchain.Run, toolchain.Asm:
		_, err = lang.Build(file, r.Dialect)
	default:
		_, err = lang.Compile(file, r.Phase, r.Dialect)
	}
	if faults, ok := errors.AsType[*source.Diagnostics](err); ok {
		return faults.List[0].Message
	}
	return ""
}

func programTraits(lang toolchain.Language, r judge.Request) (found []trait) {
	file := &source.File{Text: r.Source}
	switch r.Phase {
	case toolchain.Machine:
		for word := range strings.FieldsSeq(r.Source) {
			found = append(found, trait(word))
		}
		return found
	case toolchain.Lex:
		return append(characterTraits(r.Source), tokenTraits(tokensOf(lang, r))...)
	case toolchain.Parse:
		tokens := tokensOf(lang, r)
		for i := 1; i < len(tokens); i++ {
			found = append(found, traitf("%s before %s", tokens[i-1].Kind, tokens[i].Kind))
		}
	}
	for _, phase := range []toolchain.Phase{toolchain.Frames, toolchain.Names, toolchain.Parse} {
		if r.Phase == toolchain.Parse && phase != r.Phase {
			continue
		}
		d, err := lang.Compile(file, phase, r.Dialect)
		if tree, ok := d.(*dump.Node); ok && err == nil {
			return append(found, treeTraits(tree)...)
		}
	}
	return found
}

func tokensOf(lang toolchain.Language, r judge.Request) dump.Tokens {
	d, _ := lang.Compile(&source.File{Text: r.Source}, toolchain.Lex, r.Dialect) // a program that is refused has fewer
	tokens, _ := d.(dump.Tokens)
	return tokens
}

// characterTraits leave out letters and digits, which would coincide by chance.
func characterTraits(program string) (found []trait) {
	for _, c := range program {
		found = append(found, traitf("character %c", class(c)))
	}
	if !strings.HasSuffix(program, "\n") {
		found = append(found, "no last line end")
	}
	return found
}

func tokenTraits(tokens dump.Tokens) (found []trait) {
	for _, token := range tokens {
		found = append(found, trait(token.Kind))
		for _, c := range token.Text {
			found = append(found, traitf("%s with %c", token.Kind, class(c)))
		}
		if token.Span.Start.Line > 1 {
			found = append(found, "token below line 1")
		}
	}
	return found
}

// class gives one character for all digits, and one for the letters of each case.
func class(c rune) rune {
	for _, run := range []string{"09", "az", "AZ"} {
		if first, last := rune(run[0]), rune(run[1]); first <= c && c <= last {
			return first
		}
	}
	return c
}

func magnitude(n int64) string {
	switch {
	case n == 0 || n == 1:
		return fmt.Sprint(n)
	case n == int64(byte(n)):
		return "within a byte"
	}
	return "beyond a byte"
}
