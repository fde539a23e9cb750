package suite

import (
	"os"
	"strings"
	"testing"
	"testing/fstest"
)

func TestFaultsInACoursesOwnLanguage(t *testing.T) {
	const valid = "{name: a, source: x, exit: 0}"
	for _, c := range []struct{ declared, cases, want string }{
		{"extension: a.b", valid, "course.yaml:2: found \".a.b\", expected an extension"},
		{"extension: t, phases: [run, run]", valid, "named twice"},
		{"extension: t, phases: [machine]", valid, "kept for the built-in machines"},
		{"extension: t, options: {lex: -l}", valid, `has no phase "lex"`},
		{"extension: t, rejection_status: 0", valid, "from 1 to 255"},
		{"extension: t, error_line: line", valid, "needs one group"},
		{"extension: t", "{name: a, source: x, error: {}}", "a.yaml:3: every case of run expects an error"},
		{"extension: t", "{name: a, source: x, exit: 256}", "from 0 to 255"},
		{"extension: t", "{name: a, source: x, failure: {line: 2}}", "no line 2"},
		{"extension: t", "{name: a, source: x, error: {}, twin: y}", "`twin` has no meaning"},
		{"extension: t", "{name: a, source: x, exit: 0, link: {../a: b}}", "expected a plain file name"},
	} {
		dir := t.TempDir()
		if err := os.CopyFS(dir, fstest.MapFS{
			"a.yaml":      {Data: []byte("language: tally\nphase: run\ncases: [" + c.cases + "]")},
			"course.yaml": {Data: []byte("language: tally\nown_language: {" + c.declared + "}")},
		}); err != nil {
			t.Fatal(err)
		}
		// A faulty declaration is told once, and not again for each file that uses it.
		if _, err := Load([]string{dir}); err == nil || !strings.Contains(err.Error(), c.want) || strings.Contains(err.Error(), "\n") {
			t.Errorf("%s with %s: %v, want %s", c.declared, c.cases, err, c.want)
		}
	}
}
