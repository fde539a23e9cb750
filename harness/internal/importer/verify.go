package importer

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

const messageWidth = 200

// A verifier holds what is stated about one program against the reference.
type verifier struct {
	*program
	reference  judge.Reference
	dialects   []toolchain.Dialect // "" for spec, in which a case is stated unless it says otherwise
	phases     []toolchain.Phase   // those of the compiler
	extensions bool
}

func newVerifier(p *program, extensions bool) *verifier {
	v := &verifier{program: p, extensions: extensions, dialects: []toolchain.Dialect{""}}
	v.reference = judge.Reference{Language: p.lang, Limits: suite.DefaultSettings().Limits}
	info := p.lang.Info()
	v.dialects = append(v.dialects, slices.DeleteFunc(slices.Clone(info.Dialects), func(d toolchain.Dialect) bool { return d == toolchain.Spec })...)
	v.phases = slices.DeleteFunc(slices.Clone(info.Phases), func(p toolchain.Phase) bool { return suite.Behavioural(p) && p != toolchain.Code })
	return v
}

func (v *verifier) request(phase toolchain.Phase, dialect toolchain.Dialect) judge.Request {
	request := judge.Request{Phase: phase, Source: v.Source, Dialect: dialect}
	if suite.Behavioural(phase) {
		request.Stdin = v.Companions[inputSuffix]
	}
	return request
}

// rejects returns the first phase in which the reference refuses a program, or "".
func (v *verifier) rejects(ctx context.Context, source string, dialect toolchain.Dialect) toolchain.Phase {
	for _, phase := range v.phases {
		if reply, _ := v.reference.Call(ctx, judge.Request{Phase: phase, Source: source, Dialect: dialect}); reply.Kind == toolchain.Rejected {
			return phase
		}
	}
	return ""
}

// draft makes a case of a stated result, or says in it why that cannot be.
func (v *verifier) draft(ctx context.Context, e expectation) *draft {
	d := &draft{lang: v.lang, file: cmp.Or(v.paths[e.From], v.path)}
	d.Name, d.Points, d.Hint = text.Line(v.stem(), len(v.path)), 1, e.Hint
	if e.Phase == "" {
		e.Phase = cmp.Or(v.rejects(ctx, v.Source, ""), v.phases[len(v.phases)-1])
	}
	if suite.Behavioural(e.Phase) {
		v.use(inputSuffix)
	}
	if d.Test, d.fault = v.stated(e, ""); d.fault != nil {
		d.Phase = "" // there is no result to keep
		return d
	}

	switch agreed := v.agree(ctx, e, d); {
	case v.isExtension(ctx, e, agreed):
		d.Test, d.fault = v.stated(e, "")
		d.Extension, d.notes = true, []string{"it is kept as an extension, unchecked"}
		if e.outputOnly {
			d.note("it states no exit code, so 0 is expected")
		}
	case agreed:
		if _, err := v.reference.Fit(&d.Test); err != nil {
			d.ReferenceOnly = true
			d.note("it is marked reference_only, and so is not scored unless the course asks: %v", err)
		}
	}
	if e.Note != "" {
		d.note("%s", e.Note)
	}
	if d.Rejection != nil {
		v.findTwin(ctx, d)
		if e.Line == 0 { // the reference's line has served to find the twin, but the test never stated it
			d.Rejection.Line = 0
		}
	}
	return d
}

// stated is the test as the file has it, with a listing replaced by its run.
func (v *verifier) stated(e expectation, dialect toolchain.Dialect) (suite.Test, error) {
	request := v.request(e.Phase, dialect)
	test := suite.Test{Phase: e.Phase, Source: v.Source, Stdin: request.Stdin, Dump: e.Dump, Valid: e.VerdictOnly}
	if _, err := v.lang.Info().Phase(string(e.Phase)); err != nil {
		return test, err
	}
	switch listing, isListing := e.Dump.(*dump.Listing); {
	case e.Kind == toolchain.Rejected:
		test.Rejection = &suite.Rejection{Line: e.Line}
	case e.Kind != toolchain.Accepted:
		return test, fmt.Errorf("this is no %s result: %s", e.Phase, e.Message)
	case isListing:
		request.Phase, request.Source, request.Dialect = toolchain.Machine, listing.Text, cmp.Or(toolchain.Dialect(listing.Dialect), dialect)
		run, _, err := v.reference.Dump(request, false)
		if err != nil {
			first, _, _ := strings.Cut(err.Error(), "\n")
			return test, errors.New("its listing does not assemble: " + text.Line(first, messageWidth))
		}
		test.Dump = run
	}
	return test, nil
}

// agree gives the draft the reference's result in the first dialect in which the
// stated one is right, or else the fault.
func (v *verifier) agree(ctx context.Context, e expectation, d *draft) bool {
	var right []suite.Test
	var complaints []string
	for _, dialect := range v.dialects {
		want, err := v.reference.Test(ctx, v.request(e.Phase, dialect))
		if err == nil {
			err = v.compare(ctx, e, want)
		}
		if err == nil {
			right = append(right, want)
		} else {
			complaints = append(complaints, err.Error())
		}
	}
	if len(right) == 0 {
		if len(slices.Compact(slices.Clone(complaints))) > 1 {
			for i, dialect := range v.dialects {
				complaints[i] = fmt.Sprintf("in the %s dialect, %s", cmp.Or(dialect, toolchain.Spec), complaints[i])
			}
		}
		d.fault = fmt.Errorf("the reference disagrees in %s: %s", e.Phase, strings.Join(slices.Compact(complaints), "; "))
		return false
	}

	d.Test = right[0]
	if len(complaints) > 0 {
		d.note("it holds in the %s dialect only", cmp.Or(d.Dialect, toolchain.Spec))
	}
	switch run, _ := d.Dump.(*dump.Run); {
	case e.outputOnly && run.Trap == "":
		d.note("it states output only; the exit code %d is the reference's", run.Exit)
	case e.VerdictOnly:
		d.Dump, d.Valid = nil, true
	case e.Kind == toolchain.Accepted && e.Dump == nil:
		d.note("it states only that the program is valid; the %s result is the reference's", e.Phase)
	}
	return true
}

// isExtension reports whether a result is to be taken as stated: that of a
// program which the reference cannot compile, or an error that it cannot confirm.
func (v *verifier) isExtension(ctx context.Context, e expectation, agreed bool) bool {
	switch {
	case !v.extensions:
		return false
	case e.Kind == toolchain.Rejected: // without a line, the reference may be stumbling over the extension
		return !agreed || e.Line == 0
	}
	return !agreed && (e.Dump != nil || e.VerdictOnly) && v.rejects(ctx, v.Source, "") != ""
}
