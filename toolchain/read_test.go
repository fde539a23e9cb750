package toolchain_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

const someTokens = "[1.1:1.3] VAR\n[1.5:1.9] STRINGCONST(one\ntwo)\n"

func ExampleRead() {
	outcome := toolchain.Read(toolchain.Parse, toolchain.Output{Stderr: "a.pins:3:14: error: expected end\n", Status: 1})
	fmt.Println(outcome.Kind == toolchain.Rejected, outcome.Line)
	// Output: true 3
}

func TestRejectionsAndTheirLines(t *testing.T) {
	for diagnostic, line := range map[string]int{
		"a.pins:3:14: error: found 'panic: ' in line 9":          3,
		`C:\My files\a.pins:3:14: error: x`:                      3,
		"a.pins:3: bad":                                          3,
		"3:14: bad":                                              3,
		"Syntax error on Line 3, column 14":                      3,
		"Napaka v vrstici 3":                                     3,
		"a.pins25 [ln: 3, col: 14]: error":                       3,
		"[3.14:4.1] Nepričakovan znak":                           3,
		"[3.14:4.1] ERROR":                                       3,
		"\x1b[31m:-( [[3.14:3.14]] x\x1b[0m\r":                   3,
		"Parse failed\n  at line 3":                              3,
		"a.pins:1:1: warning: unused\na.pins:3:1: error: x":      3,
		"a.pins:3:1: error: x\na.pins:5:1: error: y":             3,
		"2024/05/06 10:20:05 main.go:12: a.pins:3:1: x":          3,
		"[10:20:05] 2024-05-06T10:20:05Z bad":                    0,
		"go: downloading x v1\na.pins:3:1: x\nexit status 1":     3,
		"my.ParseException: line 3\n\tat my.P.parse(P.java:77)":  3,
		"a.pins:3:1: error: x\n    3 | # Exception in thread \"": 3,
		"[0.0:0.0] x":                      0,
		"a.pins:99999999999999999999:1: x": 0,
		"ошибка":                           0,
		"Compiler error":                   0,
	} {
		for _, out := range []toolchain.Output{
			{Stdout: "My compiler\n" + someTokens, Stderr: diagnostic + "\n", Status: 1},
			{Stdout: "My compiler\n" + someTokens + diagnostic + "\n", Status: 1},
		} {
			if got := toolchain.Read(toolchain.Lex, out); got.Kind != toolchain.Rejected || got.Line != line || got.Message == "" {
				t.Errorf("%+v: got %+v, want a rejection in line %d", out, got, line)
			}
		}
	}
}

func TestCrashesUnderStatusOne(t *testing.T) {
	const silent = "ended with status 1 but printed no diagnostic"
	for printed, message := range map[string]string{
		"Exception in thread \"main\" my.Oops: line 3\n\tat P.main(P.java:3)":                  `Exception in thread "main" my.Oops: line 3`,
		"java.lang.NullPointerException\n\tat P.main(P.java:3)":                                "java.lang.NullPointerException",
		"Error: Could not find or load main class P":                                           "Error: Could not find or load main class P",
		"Traceback (most recent call last):\n  File \"c.py\", line 3\n    x[1]\nKeyError: 1":   "KeyError: 1",
		"  File \"c.py\", line 3\n    def\n       ^\nSyntaxError: invalid syntax":              "SyntaxError: invalid syntax",
		"/c.js:3\n  x.y\n  ^\n\nTypeError: no y\n    at f (/c.js:3:5)\n\nNode.js v20.1.0":      "TypeError: no y",
		"thread 'main' panicked at src/main.rs:3:5:\nindex out of bounds":                      "thread 'main' panicked at src/main.rs:3:5: index out of bounds",
		"panic: runtime error: x\n\ngoroutine 1 [running]:\nexit status 2":                     "panic: runtime error: x",
		"fatal error: all goroutines are asleep\n\ngoroutine 1 [chan receive]:":                "fatal error: all goroutines are asleep",
		"# example.com/cc\n./main.go:3:2: undefined: x":                                        "./main.go:3:2: undefined: x",
		"go: go.mod file not found":                                                            "go: go.mod file not found",
		"a.pins:3:1: error: x\nexit status 2":                                                  "exit status 2",
		"==7==ERROR: AddressSanitizer: SEGV":                                                   "==7==ERROR: AddressSanitizer: SEGV",
		"":                                                                                     silent,
		"exit status 1":                                                                        silent,
		"Picked up JAVA_TOOL_OPTIONS: -Xss8m":                                                  silent,
		"This is a compiler (lexing):":                                                         silent,
		"Hello there\n" + someTokens:                                                           silent,
		"Program:\n  FunDef error [1.1:1.9]\n    AtomExpr STRCONST(a\nb) [1.9:1.9]\n    Pars:": silent,
		"; dialect: spec\nCODE SEGMENT:\n  0 [5] PUSH 1\nRETN":                                 silent,
	} {
		for _, out := range []toolchain.Output{{Stderr: printed + "\n", Status: 1}, {Stdout: printed + "\n", Status: 1}} {
			if got := toolchain.Read(toolchain.Parse, out); got.Kind != toolchain.Crashed || got.Message != message {
				t.Errorf("%+v: got %+v, want the crash %q", out, got, message)
			}
		}
	}
}

func TestStatuses(t *testing.T) {
	for _, c := range []struct {
		phase   toolchain.Phase
		out     toolchain.Output
		kind    toolchain.OutcomeKind
		message string
	}{
		{toolchain.Lex, toolchain.Output{Stdout: someTokens, Stderr: "debug"}, toolchain.Accepted, ""},
		{toolchain.Code, toolchain.Output{Product: "ret"}, toolchain.Accepted, ""},
		{toolchain.Code, toolchain.Output{}, toolchain.Unreadable, "nothing was printed"},
		{toolchain.Types, toolchain.Output{Stdout: someTokens}, toolchain.Unreadable, "line 1: expected a tree"},
		{"link", toolchain.Output{}, toolchain.Unreadable, `there is no phase "link"`},
		{toolchain.Lex, toolchain.Output{Stderr: "a:1:1: error: x", Status: 2}, toolchain.Crashed, "ended with status 2: a:1:1"},
		{toolchain.Lex, toolchain.Output{Stdout: someTokens, Status: -11}, toolchain.Crashed, "killed by signal 11 (segm"},
		{toolchain.Run, toolchain.Output{Stdout: "panic: \nEXIT CODE: 257\n", Status: 1}, toolchain.Accepted, ""},
		{toolchain.Run, toolchain.Output{Stdout: "EXIT CODE: -1\n", Status: 255}, toolchain.Accepted, ""},
		{toolchain.Run, toolchain.Output{Stdout: "EXIT CODE: 7\n", Stderr: "exit status 7\n", Status: 1}, toolchain.Accepted, ""},
		{toolchain.Machine, toolchain.Output{Stdout: "TRAP: bad_jump\n", Stderr: "a:1: x", Status: 3}, toolchain.Accepted, ""},
		{toolchain.Run, toolchain.Output{Stdout: "hi\nEXIT CODE: 0\n", Status: 1}, toolchain.Crashed, "ended with status 1 but"},
		{toolchain.Run, toolchain.Output{Stdout: "TRAP: bad_jump\n", Status: -9}, toolchain.Crashed, "killed by signal 9"},
	} {
		got := toolchain.Read(c.phase, c.out)
		if got.Kind != c.kind || !strings.HasPrefix(got.Message, c.message) || (got.Dump != nil) != (c.kind == toolchain.Accepted) {
			t.Errorf("%s, %+v: got %+v, want kind %d and %q", c.phase, c.out, got, c.kind, c.message)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add(someTokens, "a:1:1: error: x\n", 1)
	f.Add("EXIT CODE: 1\n", "Traceback (most recent call last):\n  x\nE\n", 0)
	f.Fuzz(func(t *testing.T, stdout, stderr string, status int) {
		for _, phase := range []toolchain.Phase{toolchain.Lex, toolchain.Parse, toolchain.Code, toolchain.Run} {
			got := toolchain.Read(phase, toolchain.Output{Stdout: stdout, Stderr: stderr, Status: status})
			accepted := got.Kind == toolchain.Accepted
			if accepted != (got.Dump != nil) || accepted != (got.Message == "") || got.Message != text.Inert(got.Message) ||
				got.Kind == toolchain.Rejected && status != 1 {
				t.Errorf("%s: %+v", phase, got)
			}
		}
	})
}
