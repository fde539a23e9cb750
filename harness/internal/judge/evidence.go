package judge

import (
	"context"
	"regexp"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

// Examine judges a test as Judge does, and keeps all that the compiler wrote.
func (j *Judge) Examine(ctx context.Context, test *suite.Test) (Judgement, *result.Evidence, error) {
	r := &recorder{Compiler: j.compiler}
	recording := New(j.Reference.Language, j.settings, r)
	recording.strict = j.strict
	judgement, err := recording.Judge(ctx, test)
	if err != nil {
		return judgement, nil, err
	}

	shown := test.Source
	if judgement.Call != nil {
		shown = judgement.Call.Source
	} else if judgement.OnTwin {
		shown = test.Rejection.Twin
	}
	evidence := &result.Evidence{}
	var code *dump.Listing
	for _, e := range r.exchanges {
		if e.Transcript != nil && (e.Source == shown || hasProgram(test, e.Source)) {
			evidence.Calls = append(evidence.Calls, e.calls(shown)...)
		}
		if listing, ok := e.Dump.(*dump.Listing); ok && e.Source == shown {
			code, evidence.Listing = listing, listing.Text
		}
	}
	if code == nil || !judgement.Verdict.Lost() {
		return judgement, evidence, nil
	}
	if judgement.Call != nil { // a script states no run, so the reference does
		own, err := j.Reference.Test(ctx, judgement.Call.Request)
		if err != nil || test.Extension {
			return judgement, evidence, err
		}
		test = &own
	}
	evidence.Replay, err = recording.Inspect(ctx, test, code, true)
	return judgement, evidence, err
}

// hasProgram tells a test's programs from those with which the judge probes a compiler.
func hasProgram(test *suite.Test, program string) bool {
	return program == test.Source || test.Rejection != nil && program == test.Rejection.Twin || strings.Contains(test.Script, program)
}

// A recorder keeps the calls that one test makes, which come one at a time.
type recorder struct {
	Compiler
	exchanges []exchange
}

type exchange struct {
	Request
	Reply
}

func (r *recorder) Call(ctx context.Context, request Request) (Reply, error) {
	reply, err := r.Compiler.Call(ctx, request)
	r.exchanges = append(r.exchanges, exchange{request, reply})
	return reply, err
}

// colour matches the codes that colour a terminal. As inert escapes they would bury the text.
var colour = regexp.MustCompile("\x1b\\[[0-9;]*m")

// calls describes the exchange to a reader who has been shown a program already.
func (e exchange) calls(shown string) (calls []result.Call) {
	for _, t := range []*Transcript{e.Transcript, e.Built, e.Ran} {
		if t != nil {
			calls = append(calls, result.Call{
				Phase: e.Phase, Command: t.Command, Status: t.Status,
				Stdout: colour.ReplaceAllString(t.Stdout, ""), Stderr: colour.ReplaceAllString(t.Stderr, ""), Log: indentXML(t.Product),
			})
		}
	}
	if e.Source != shown {
		calls[0].Source = e.Source
	}
	if last := &calls[len(calls)-1]; e.Exceeded != "" {
		last.Status, last.Stopped = 0, e.Message
	}
	return calls
}

// indentXML gives each tag a line, if the log was written as one.
func indentXML(log string) string {
	const deepest = 30 // so that the text grows linearly
	if !strings.HasPrefix(log, "<") || strings.Contains(strings.TrimSpace(log), "\n") {
		return log
	}
	var b strings.Builder
	depth := 0
	for tag := range strings.SplitSeq(strings.ReplaceAll(strings.TrimSpace(log), "><", ">\n<"), "\n") {
		if strings.HasPrefix(tag, "</") {
			depth--
		}
		b.WriteString(strings.Repeat(" ", max(0, min(depth, deepest))) + tag + "\n")
		if !strings.Contains(tag, "</") && !strings.HasSuffix(tag, "/>") && !strings.HasPrefix(tag, "<?") {
			depth++
		}
	}
	return b.String()
}
