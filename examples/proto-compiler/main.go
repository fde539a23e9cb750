// Command cc prints the bytecode of a Proto program.
package main

import (
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
)

func main() {
	if len(os.Args) != 2 {
		fmt.Fprintln(os.Stderr, "usage: cc FILE")
		os.Exit(2)
	}
	text, err := os.ReadFile(os.Args[1])
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(2)
	}
	fmt.Print((&compiler{tokens: scan(string(text))}).program())
}

func reject(line int, format string, args ...any) {
	fmt.Fprintf(os.Stderr, "%s:%d: error: %s\n", os.Args[1], line, fmt.Sprintf(format, args...))
	os.Exit(1)
}

type token struct {
	kind string // "name", "number", "string", "end", or a keyword or symbol itself
	text string
	line int
}

var (
	lexeme = regexp.MustCompile(`^(?:(?P<blank>[ \t\r\n]+|//.*|(?s:/\*.*?\*/))|(?P<name>[A-Za-z_]\w*)|(?P<number>\d+(?:\.\d+)?)` +
		`|(?P<string>"(?:[^"\\\n]|\\[nt\\"])*")|(?P<symbol>[=!<>]=|&&|\|\||[-+*/%=<>!(){};,]))`)
	keywords = []string{"void", "int", "float", "if", "else", "while", "return"}
)

func scan(text string) (tokens []token) {
	line := 1
	for text != "" {
		groups := lexeme.FindStringSubmatch(text)
		if groups == nil {
			reject(line, "no token starts with %.1q", text)
			break
		}
		word := groups[0]
		kind := lexeme.SubexpNames()[1+slices.Index(groups[1:], word)]
		if kind == "symbol" || slices.Contains(keywords, word) {
			kind = word
		}
		if kind != "blank" {
			tokens = append(tokens, token{kind, word, line})
		}
		text, line = text[len(word):], line+strings.Count(word, "\n")
	}
	return append(tokens, token{"end", "the end of the file", line})
}
