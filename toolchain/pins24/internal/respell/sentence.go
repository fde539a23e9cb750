package respell

import (
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/scanner"
)

var (
	// A piece of a sentence is a quotation in backquotes, or a word without the punctuation after it.
	piece = text.Pattern("`[^`]+`|[^\\s`]*[^\\s`,.:;]")
	// These only look like code: 0-9, 32-bit, -n, lex.sign, a function's.
	english = text.Pattern(`^\w-\w$|\w-[a-z]{2}|^-\w+$|[a-z][.'][a-z]`)
)

// Sentence respells what a hint or a rule quotes: text in backquotes, words with
// an operator in them, and keywords where English would have a noun.
func (r Respeller) Sentence(sentence string) string {
	var before []string
	return piece().ReplaceAllStringFunc(sentence, func(word string) string {
		defer func() { before = append(before, strings.ToLower(word)) }()
		code := strings.Trim(word, "`")
		kind, _ := scanner.ByOriginal(code)
		isCode := code != word || strings.ContainsAny(word, "=&|!<>+-*/%^") || isNoun(kind, before)
		if !isCode || english().MatchString(code) {
			return word
		}
		p := &program{Respeller: r, original: code, phase: toolchain.Lex, tokens: tokensOf(code, &r.From.Rules.Grammar.Lexis)}
		return strings.Replace(word, code, p.write(), 1)
	})
}

// isNoun reports whether a keyword is meant as one: "a let", "between then and end".
func isNoun(kind scanner.Kind, before []string) bool {
	back := func(n int, words ...string) bool {
		return len(before) >= n && slices.Contains(words, before[len(before)-n])
	}
	return kind.IsKeyword() && (back(1, "between") || back(3, "between") && back(1, "and") ||
		kind != scanner.End && back(1, "a", "an", "the", "its", "inner", "whole"))
}
