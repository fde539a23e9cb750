package judge

import (
	"context"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

type fixedReply Reply

func (r fixedReply) Call(context.Context, Request) (Reply, error) { return Reply(r), nil }

func TestVerdictsInACoursesOwnLanguage(t *testing.T) {
	ends := func(status int, stdout, stderr string) Reply {
		out := toolchain.Output{Status: status, Stdout: stdout, Stderr: stderr}
		return Reply{Outcome: toolchain.Outcome{Kind: toolchain.Accepted}, Transcript: &Transcript{Output: out}}
	}
	compiler := func(r Reply) Reply { r.Emits = true; return r }
	compiled := func(run Reply) Reply { r := compiler(ends(0, "", "")); r.Ran = run.Transcript; return r }
	exits := func(status int) suite.Test {
		return suite.Test{Stated: &suite.Stated{Stdout: new("1\n"), Exit: status}}
	}
	rejected := suite.Test{Rejection: &suite.Rejection{Line: 2}, Stated: &suite.Stated{}}
	fails := suite.Test{Stated: &suite.Stated{Stdout: new("1\n"), Failure: &suite.Failure{}}}
	const named, traceback = ", rejection_status: 65, failure_status: [70, 134]", "Traceback (most recent call last):\n  File \"a.py\", line 2\nKeyError: 1\n"

	for i, c := range []struct {
		declared string
		test     suite.Test
		reply    Reply
		verdict  result.Verdict
		message  string
	}{
		{"", exits(0), ends(0, "1", "warning"), result.Pass, ""},
		{"", exits(0), ends(0, "1\n\n", ""), result.Fail, "output line 2"},
		{", empty_stderr: true", exits(0), ends(0, "1\n", "warning"), result.Fail, "must be empty"},
		{"", exits(139), ends(139, "1\n", ""), result.Pass, ""},
		{"", exits(1), ends(1, "1\n", traceback), result.Crash, "KeyError"},
		{"", exits(3), ends(4, "1\n", ""), result.Fail, "expected exit status 3, found 4"},
		{"", exits(1), compiler(ends(1, "1\n", "")), result.Fail, "rejected a valid program"},
		{"", exits(3), compiled(ends(-11, "", "")), result.Crash, "the compiled program crashed"},
		{"", exits(0), Reply{Outcome: toolchain.Outcome{Kind: toolchain.Accepted}, Emits: true,
			Built: ends(1, "", "a.o: undefined reference to `f'\ncollect2: error: ld returned 1").Transcript}, result.Fail, "link: undefined reference to `f'"},
		{named, exits(0), ends(70, "", "Oops."), result.Fail, "failed at run time"},
		{"", rejected, ends(255, "", "a.x:2:1: error: no"), result.Pass, ""},
		{"", rejected, ends(1, "", ""), result.Partial, "names no line"},
		{"", rejected, ends(1, "", traceback), result.Crash, "KeyError"},
		{"", rejected, ends(139, "", "line 2"), result.Crash, "signal 11"},
		{"", rejected, ends(127, "", "sh: line 2: ./cc: not found"), result.Crash, "status 127"},
		{"", rejected, Reply{Exceeded: result.Timeout}, result.Timeout, ""},
		{"", rejected, ends(0, "", "line 2: error"), result.Fail, "accepted a program"},
		{named, rejected, ends(70, "", "line 2"), result.Fail, "a rejection with status 65"},
		{named, fails, ends(70, "1\n", ""), result.Pass, ""},
		{named, fails, ends(70, "", ""), result.Fail, "output line 1"},
		{named, fails, ends(65, "1\n", ""), result.Fail, "with status 70 or 134"},
		{named, fails, ends(-6, "1\n", ""), result.Crash, "signal 6"},
		{named, fails, compiled(ends(-6, "1\n", "")), result.Pass, ""},
		{"", fails, compiler(ends(1, "1\n", "")), result.Fail, "rejected a valid program"},
		{"", fails, ends(0, "1\n", ""), result.Fail, "ended well"},
	} {
		lang, err := suite.Declared("language: x\nown_language: {extension: x" + c.declared + "}")
		if err != nil {
			t.Fatal(err)
		}
		got, err := New(lang, suite.Judging{}, fixedReply(c.reply)).Judge(t.Context(), &c.test)
		if err != nil || got.Verdict != c.verdict || !strings.Contains(got.Message, c.message) {
			t.Errorf("row %d: %s %q (%v), want %s %q", i+1, got.Verdict, got.Message, err, c.verdict, c.message)
		}
	}
}
