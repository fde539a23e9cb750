// Command cc is a front end for PINS'24. It reads a source file and prints the
// canonical dump of its tokens or its tree, or a diagnostic for its first fault.
package main

import (
	"fmt"
	"os"
	"strings"
)

const (
	statusRejected  = 1
	statusWrongCall = 2
)

func main() {
	if len(os.Args) != 3 || os.Args[1] != "lex" && os.Args[1] != "parse" {
		fmt.Fprintln(os.Stderr, "usage: cc lex|parse FILE")
		os.Exit(statusWrongCall)
	}
	phase, file := os.Args[1], os.Args[2]
	text, err := os.ReadFile(file)
	if err != nil {
		fmt.Fprintln(os.Stderr, "cc:", err)
		os.Exit(statusWrongCall)
	}
	result, err := dump(phase, string(text))
	if err != nil {
		fmt.Fprintf(os.Stderr, "%s:%v\n", file, err)
		os.Exit(statusRejected)
	}
	fmt.Print(result)
}

// dump runs one phase. It is the one place where a panic with a fault becomes an error.
func dump(phase, text string) (result string, err error) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case fault:
			err = r
		default:
			panic(r)
		}
	}()
	var out strings.Builder
	if phase == "lex" {
		writeTokens(&out, newLexer(text))
	} else {
		writeTree(&out, parse(newLexer(text)), 0)
	}
	return out.String(), nil
}

func writeTokens(out *strings.Builder, l *lexer) {
	for t := l.next(); t.kind != "EOF"; t = l.next() {
		switch t.kind {
		case "IDENTIFIER", "INTCONST", "CHARCONST", "STRINGCONST":
			fmt.Fprintf(out, "%v %s(%s)\n", t.span, t.kind, t.text)
		default:
			fmt.Fprintln(out, t.span, t.kind)
		}
	}
	fmt.Fprintln(out, span{}, "EOF")
}

func writeTree(out *strings.Builder, n node, level int) {
	out.WriteString(strings.Repeat("  ", level))
	if n.isGroup {
		fmt.Fprintf(out, "%s:\n", n.title)
	} else {
		fmt.Fprintln(out, n.title, n.span)
	}
	for _, child := range n.children {
		writeTree(out, child, level+1)
	}
}

// A fault is what makes a program invalid. The lexer and the parser panic with the first one.
type fault struct {
	at      position
	message string
}

func (f fault) Error() string {
	return fmt.Sprintf("%d:%d: error: %s", f.at.line, f.at.column, f.message)
}
