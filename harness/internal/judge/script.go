package judge

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/rogpeppe/go-internal/txtar"

	"github.com/pinsgrade/pinsgrade/harness/internal/compare"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

// stdinCommand replaces testscript's stdin, whose text no custom command can read.
const stdinCommand = "pins-stdin"

// A scriptRun is the state of one script. The compiler is called as for any
// other test, with the content of one file: it never sees the script's folder.
type scriptRun struct {
	ctx   context.Context
	judge *Judge
	test  *suite.Test

	stdin     string
	last      suite.Test // the latest call of pins
	lastReply Reply
	negated   bool

	judgement Judgement // why one of our commands failed
	err       error     // why the script cannot be judged
}

func (j *Judge) script(ctx context.Context, test *suite.Test) (Judgement, error) {
	dir, err := os.MkdirTemp("", "pinsgrade-script-")
	if err != nil {
		return Judgement{}, err
	}
	defer os.RemoveAll(dir)
	file := filepath.Join(dir, "case.txtar")
	if err := os.WriteFile(file, runnable(test.Script), 0o600); err != nil {
		return Judgement{}, err
	}

	run, host := &scriptRun{ctx: ctx, judge: j, test: test}, &scriptHost{}
	host.Run("", func(t testscript.T) {
		testscript.RunT(t, testscript.Params{
			Files: []string{file}, WorkdirRoot: dir, RequireUniqueNames: true,
			Cmds: map[string]func(*testscript.TestScript, bool, []string){
				"pins": run.pins, "vm": run.vm, "means": run.means, stdinCommand: run.setStdin,
			},
		})
	})
	if run.err != nil || !host.failed {
		return pass, run.err
	}
	return run.explain(strings.ReplaceAll(host.log.String(), dir, ""))
}

// runnable rewrites a script's commands to ours, line for line.
func runnable(script string) []byte {
	archive := txtar.Parse([]byte(script))
	lines := strings.Split(string(archive.Comment), "\n")
	for i, raw := range lines {
		switch line := suite.ParseScriptLine(raw); {
		case line.Command == "stdin":
			lines[i] = stdinCommand + line.Rest
		case line.Command == "pins" && line.Negated:
			lines[i] = "! pins" + line.Rest
		case line.Command == "pins":
			lines[i] = "pins" + line.Rest
		}
	}
	archive.Comment = []byte(strings.Join(lines, "\n"))
	return txtar.Format(archive)
}

var scriptFailure = regexp.MustCompile(`(?m)^FAIL: .*case\.txtar:(\d+): (.*)$`)

// explain finds in testscript's log the line that failed, and why.
func (r *scriptRun) explain(log string) (Judgement, error) {
	failures := scriptFailure.FindAllStringSubmatch(log, -1)
	if failures == nil {
		return Judgement{}, fmt.Errorf("a script did not run: %s", text.Line(log, messageWidth))
	}
	last := failures[len(failures)-1] // earlier ones are the compiler's own words
	line, _ := strconv.Atoi(last[1])
	judgement := r.judgement
	if judgement.Verdict == "" {
		command := strings.TrimSpace(strings.Split(r.test.Script, "\n")[line-1])
		judgement = failure(&compare.Difference{Message: text.Line(last[2], messageWidth), Expected: text.Line(command, messageWidth)})
		if r.lastReply.Dump != nil {
			judgement.Actual = text.Inert(text.Clip(dump.Text(r.lastReply.Dump), 2*messageWidth))
		}
	}
	if r.last.Phase == "" {
		judgement.Place = wholeLine(line)
		return judgement, nil
	}
	judgement.Call = &Call{Request{Phase: r.last.Phase, Source: r.last.Source, Stdin: r.last.Stdin, Dialect: r.last.Dialect}, r.negated}
	return judgement, nil
}

// require stops the script unless the judgement is a pass. Scripts are all or nothing.
func (r *scriptRun) require(ts *testscript.TestScript, judgement Judgement, err error) {
	if judgement.Verdict == result.Partial {
		judgement.Verdict = result.Fail
	}
	if err != nil || judgement.Verdict != result.Pass {
		r.judgement, r.err = judgement, err
		ts.Fatalf("failed")
	}
}

func (r *scriptRun) setStdin(ts *testscript.TestScript, _ bool, args []string) {
	r.stdin = r.onlyFile(ts, "stdin", false, args)
}

func (r *scriptRun) onlyFile(ts *testscript.TestScript, command string, negated bool, args []string) string {
	if negated || len(args) != 1 {
		r.require(ts, pass, fmt.Errorf("a script's usage is `%s FILE`", command))
	}
	return ts.ReadFile(args[0])
}

func (r *scriptRun) pins(ts *testscript.TestScript, negated bool, args []string) {
	phase, file, err := suite.ScriptCall(r.judge.info, args)
	r.require(ts, pass, err)
	r.last = suite.Test{Phase: phase, Source: ts.ReadFile(file), Stdin: r.stdin, Dialect: r.test.Dialect, Extension: r.test.Extension}
	if phase != toolchain.Code { // the input then waits for vm
		r.stdin = ""
	}
	reply, err := r.judge.call(r.ctx, &r.last, r.last.Source)
	r.lastReply, r.negated = reply, negated
	r.require(ts, pass, err)
	judgement, err := r.expectVerdict(reply, negated)
	if reply.Kind == toolchain.Missing && phase != r.test.Phase {
		judgement = missing(fmt.Sprintf("some cases also call the %s phase, which the hand-in lacks", phase))
	}
	r.require(ts, judgement, err)
	if _, isCode := reply.Dump.(*dump.Listing); isCode && phase == toolchain.Run { // from a hand-in without a machine
		reply.Dump = r.execute(ts, reply)
		r.lastReply = reply
	}

	var out, diagnostic string
	if negated {
		diagnostic = fmt.Sprintf("%s:%d: error: %s\n", file, reply.Line, text.Line(reply.Message, messageWidth))
	} else {
		out = dump.Text(reply.Dump)
	}
	r.print(ts, out, diagnostic)
}

func (r *scriptRun) print(ts *testscript.TestScript, stdout, stderr string) {
	if !r.judge.settings.ExactOutput {
		stdout = strings.ReplaceAll(stdout, "\r\n", "\n")
	}
	_, outErr := io.WriteString(ts.Stdout(), stdout)
	_, errErr := io.WriteString(ts.Stderr(), stderr)
	r.require(ts, pass, errors.Join(outErr, errErr))
}

func (r *scriptRun) expectVerdict(reply Reply, rejection bool) (Judgement, error) {
	broken, is := breakdown(reply)
	switch rejected := reply.Kind == toolchain.Rejected; {
	case is:
		return broken, nil
	case rejected && !rejection:
		return r.judge.wronglyRejected(r.ctx, &r.last, r.last.Source, reply)
	case rejection && !rejected:
		return failure(&compare.Difference{Message: "accepted a program with an error"}), nil
	case !rejected && reply.Dump == nil:
		return verdictOnly, nil
	}
	return pass, nil
}

// vm runs a listing on our machine, in the dialect of the compiler's latest one.
func (r *scriptRun) vm(ts *testscript.TestScript, negated bool, args []string) {
	listing := dump.Listing{Text: r.onlyFile(ts, "vm", negated, args)}
	if latest, ok := r.lastReply.Dump.(*dump.Listing); ok {
		listing.Dialect = latest.Dialect
	}
	reply := Reply{Outcome: toolchain.Outcome{Kind: toolchain.Accepted, Dump: &listing}}
	r.last.Stdin, r.stdin = r.stdin, ""
	run := r.execute(ts, reply)
	r.lastReply = reply
	r.print(ts, dump.Text(run), "")
}

// execute runs a reply's listing on the latest call's input.
func (r *scriptRun) execute(ts *testscript.TestScript, reply Reply) dump.Dump {
	observed, err := r.judge.observe(r.ctx, &suite.Test{Stdin: r.last.Stdin}, reply)
	r.require(ts, pass, err)
	if _, ran := observed.Dump.(*dump.Run); !ran {
		r.require(ts, failure(&observed.unloadable), nil)
	}
	return observed.Dump
}

// means judges the latest dump against a file, as a YAML case would be judged.
func (r *scriptRun) means(ts *testscript.TestScript, negated bool, args []string) {
	want, phase := r.last, r.last.Phase
	if phase == toolchain.Code {
		phase = toolchain.Run
	}
	var err error
	if want.Dump, err = toolchain.ReadDump(phase, r.onlyFile(ts, "means", negated, args)); err != nil {
		r.require(ts, pass, fmt.Errorf("in a script, %s is no %s dump: %w", args[0], phase, err))
	}
	judgement, err := r.judge.assess(r.ctx, &want, r.lastReply)
	r.require(ts, judgement, err)
}

// A scriptHost stands in for testing.T, whose failures must not return.
type scriptHost struct {
	log    strings.Builder
	failed bool
}

type scriptEnded struct{}

func (h *scriptHost) Parallel()         {}
func (h *scriptHost) Verbose() bool     { return false }
func (h *scriptHost) Log(args ...any)   { fmt.Fprintln(&h.log, args...) }
func (h *scriptHost) Skip(args ...any)  { h.Fatal(args...) }
func (h *scriptHost) Fatal(args ...any) { h.Log(args...); h.FailNow() }
func (h *scriptHost) FailNow()          { h.failed = true; panic(scriptEnded{}) }

func (h *scriptHost) Run(_ string, f func(testscript.T)) {
	defer func() {
		if r := recover(); r != nil && r != (scriptEnded{}) {
			panic(r)
		}
	}()
	f(h)
}
