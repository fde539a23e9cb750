package judge

import (
	"cmp"
	"context"
	"iter"
	"sync"

	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

// allowed yields each result that passes, the one to report first. In the
// dialect that the test is stated in, that is the stated result. In another it
// is the reference's, where the dialects differ on this program.
func (j *Judge) allowed(ctx context.Context, test *suite.Test) iter.Seq2[*suite.Test, error] {
	return func(yield func(*suite.Test, error) bool) {
		if test.Extension || test.Valid {
			yield(test, nil)
			return
		}
		stated := cmp.Or(test.Dialect, toolchain.Spec)
		statedDone := false
		for _, dialect := range j.dialects(test) {
			want, err := test, error(nil)
			if dialect != stated {
				want, err = j.translate(ctx, test, stated, dialect)
			}
			if want == test && statedDone {
				continue
			}
			statedDone = statedDone || want == test
			if !yield(want, err) {
				return
			}
		}
	}
}

func (j *Judge) dialects(test *suite.Test) []toolchain.Dialect {
	named := j.settings.Dialect
	first := cmp.Or(named, test.Dialect, toolchain.Spec)
	dialects := []toolchain.Dialect{first}
	for _, other := range j.info.Dialects {
		// A program that behaves as the definition is written is never wrong.
		open := named == "" || other == toolchain.Spec && suite.Behavioural(test.Phase)
		if open && other != first && !j.strict {
			dialects = append(dialects, other)
		}
	}
	return dialects
}

// translate returns the test as it holds in another dialect: itself, if the
// reference treats the program alike in both.
func (j *Judge) translate(ctx context.Context, test *suite.Test, from, to toolchain.Dialect) (*suite.Test, error) {
	var results [2]suite.Test
	for i, dialect := range []toolchain.Dialect{from, to} {
		var err error
		request := Request{Phase: test.Phase, Source: test.Source, Stdin: test.Stdin, Dialect: dialect}
		if results[i], err = j.Reference.Test(ctx, request); err != nil {
			return nil, err
		}
	}
	before, after := results[0], results[1]
	if before.Dump == nil && after.Dump == nil || before.Dump != nil && after.Dump != nil && dump.Text(before.Dump) == dump.Text(after.Dump) {
		return test, nil
	}
	if after.Rejection != nil && test.Rejection == nil || trapsAnew(before.Dump, after.Dump) {
		return test, nil // a valid program stays valid: no dialect excuses refusing it
	}
	after.Balanced = test.Balanced
	return &after, nil
}

func trapsAnew(before, after dump.Dump) bool {
	was, _ := before.(*dump.Run)
	is, _ := after.(*dump.Run)
	return was != nil && is != nil && was.Trap == "" && is.Trap != ""
}

// A dialectProbe finds out, once, whether a compiler's listings are in another
// dialect than their surroundings imply.
type dialectProbe struct {
	once    sync.Once
	dialect toolchain.Dialect
	err     error
}

func (j *Judge) listingDialect(ctx context.Context, listing *dump.Listing) (toolchain.Dialect, error) {
	if j.settings.Dialect == "" && j.info.DialectProbe != "" && !j.strict {
		j.probe.once.Do(func() { j.probe.dialect, j.probe.err = j.probeDialect(ctx) })
	}
	return cmp.Or(j.probe.dialect, toolchain.Dialect(listing.Dialect), j.settings.Dialect), j.probe.err
}

// probeDialect returns the dialect in which the probe's listing is right,
// unless the compiler's own machine gets the probe wrong too: then the listing
// is simply faulty.
func (j *Judge) probeDialect(ctx context.Context) (toolchain.Dialect, error) {
	request := Request{Phase: toolchain.Run, Source: j.info.DialectProbe}
	want, _, err := j.Reference.Dump(request, false)
	if err != nil {
		return "", err
	}
	right := func(got dump.Dump) bool { return got != nil && dump.Text(got) == dump.Text(want) }

	compiled, err := j.compiler.Call(ctx, Request{Phase: toolchain.Code, Source: request.Source})
	listing, _ := compiled.Dump.(*dump.Listing)
	if err != nil || listing == nil {
		return "", err
	}
	presumed := cmp.Or(toolchain.Dialect(listing.Dialect), toolchain.Spec)
	for _, dialect := range append([]toolchain.Dialect{presumed}, j.info.Dialects...) {
		got, _, err := j.Reference.Dump(Request{Phase: toolchain.Machine, Source: listing.Text, Dialect: dialect}, false)
		if err != nil || !right(got) {
			continue
		}
		if dialect == presumed {
			break
		}
		own, err := j.compiler.Call(ctx, request)
		if own.Kind == toolchain.Accepted && !right(own.Dump) {
			dialect = ""
		}
		return dialect, err
	}
	return "", nil
}
