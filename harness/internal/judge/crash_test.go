package judge

import (
	"strings"
	"testing"
)

var traces = map[string]string{
	"Exception in thread \"main\" java.lang.NumberFormatException: For input string: \"'a'\"\n" +
		"\tat java.base/java.lang.Integer.parseInt(Integer.java:668)\n\tat pins24.phase.CodeGen$Maker.visit(CodeGen.java:12)\n" +
		"\tat pins24.common.AST.accept(AST.java:3)\n": "NumberFormatException Maker.visit (CodeGen.java:12)",
	"Exception in thread \"main\" java.lang.ExceptionInInitializerError\n\tat a.B.main(B.java:1)\n" +
		"Caused by: java.lang.NullPointerException\n\tat a.C.<clinit>(C.java:2)\n": "NullPointerException C.<clinit> (C.java:2)",
	"Exception in thread \"main\" java.lang.StackOverflowError\n\tat a.B.f(B.java:1)\n": "StackOverflowError ",
	"Traceback (most recent call last):\n  File \"cc.py\", line 9, in <module>\n    main()\n  File \"src/lexer.py\", line 4, in scan\n    x\n" +
		"  File \"/usr/lib/python3.11/re.py\", line 1, in match\n    y\nKeyError: 'x'\n": "KeyError scan (lexer.py:4)",
	"TypeError: x is undefined\n    at Parser.next (/w/parser.js:7:3)\n    at Module._load (node:internal/loader:1:1)\n":                  "TypeError Parser.next (parser.js:7)",
	"panic: runtime error: index out of range [3]\n\ngoroutine 1 [running]:\nmain.(*parser).next(0xc0, {0x1})\n\t/w/parser.go:41 +0x1d\n": "panic next (parser.go:41)",
	"thread 'main' panicked at src/lexer.rs:5:9:\nno\n":                                                                                   "panic lexer.rs:5",
	"java.lang.NullPointerException\n\tat a.Report.error(Report.java:1)\n\tat a.B.check(B.java:2)\n":                                      "NullPointerException B.check (B.java:2)",
	"java.lang.NullPointerException\n\tat a.Report.error(Report.java:1)\n\tat a.B.main(B.java:2)\n":                                       "NullPointerException Report.error (Report.java:1)",
	"Segmentation fault\n": "",
}

func TestACrashIsPlacedInTheHandInsOwnCode(t *testing.T) {
	for trace, want := range traces {
		got := ""
		if site := crashSite(trace, []string{"Report.java"}); site != nil {
			got = site.Exception + " " + site.Frame
		}
		if got != want {
			t.Errorf("got %q, want %q, for\n%s", got, want, trace)
		}
	}
}

func FuzzCrashSite(f *testing.F) {
	for trace := range traces {
		f.Add(trace)
	}
	f.Fuzz(func(t *testing.T, trace string) {
		if site := crashSite(trace, []string{"Report.java"}); site != nil && strings.ContainsAny(site.Exception+site.Frame, "\n\x1b") {
			t.Errorf("got %q", *site)
		}
	})
}
