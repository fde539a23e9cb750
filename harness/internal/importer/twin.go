package importer

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

// A search for a twin ends after so many programs, or so many bytes of them.
const (
	mostTries = 20_000
	mostBytes = 16 << 20
	twinSteps = 100_000 // a repair may well loop for ever
)

// findTwin gives a rejection the instructor's twin, or else a repair of its program.
func (v *verifier) findTwin(ctx context.Context, d *draft) {
	for _, suffix := range slices.Sorted(maps.Keys(v.paths)) {
		if twinSuffix.FindString(suffix) == suffix {
			d.Rejection.Twin = v.use(suffix)
			if d.fault == nil && !d.Extension && !accepts(ctx, v.reference, d, d.Rejection.Twin) {
				d.fault = fmt.Errorf("the reference does not accept its twin, %s", v.paths[suffix])
			}
			return
		}
	}
	if d.Extension || d.fault != nil {
		return
	}
	reference := v.reference
	reference.Limits.Steps = twinSteps
	for twin := range repairs(d.Source, d.Rejection.Line) {
		if ctx.Err() != nil {
			break
		}
		if !accepts(ctx, reference, d, twin) {
			continue
		}
		// A hand-in's later phase may stand in for this one, so a whole valid program is best.
		whole := v.rejects(ctx, twin, d.Dialect) == ""
		if whole || d.Rejection.Twin == "" {
			d.Rejection.Twin = twin
		}
		if whole {
			break
		}
	}
	if d.Rejection.Twin != "" {
		d.note("its twin is the program with a small repair near line %d", d.Rejection.Line)
	}
}

// accepts reports whether a twin is valid in every dialect that the case may be
// graded in, and if it is run, ends well.
func accepts(ctx context.Context, reference judge.Reference, d *draft, twin string) bool {
	for _, dialect := range append([]toolchain.Dialect{d.Dialect}, d.lang.Info().Dialects...) {
		reply, err := reference.Call(ctx, judge.Request{Phase: d.Phase, Source: twin, Stdin: d.Stdin, Dialect: dialect})
		if run, _ := reply.Dump.(*dump.Run); err != nil || reply.Kind != toolchain.Accepted || run != nil && run.Trap != "" {
			return false
		}
		if d.Dialect != "" {
			break
		}
	}
	return strings.TrimSpace(twin) != ""
}

var word = regexp.MustCompile(`\w+|\S`)

// repairs yields small changes of a program near a line, in any language: a word
// taken out, replaced or put in, and then the line left out.
func repairs(program string, line int) iter.Seq[string] {
	// An error may show only in the next word, so the search starts at the one before.
	start, end := lineBounds(program, line)
	places := word.FindAllStringIndex(program[:end], -1)
	first, _ := slices.BinarySearchFunc(places, start, func(place []int, offset int) int { return cmp.Compare(place[0], offset) })
	places = places[max(first-1, 0):]
	supply := vocabulary(program)

	return func(yield func(string) bool) {
		left := min(mostTries, mostBytes/(len(program)+1))
		try := func(before, w, after string) bool {
			left--
			return left >= 0 && yield(join(join(before, w), after))
		}
		for _, at := range slices.Backward(places) {
			if !try(program[:at[0]], "", program[at[1]:]) {
				return
			}
		}
		for _, w := range supply {
			for _, at := range slices.Backward(places) {
				if !try(program[:at[0]], w, program[at[1]:]) || !try(program[:at[1]], " "+w, program[at[1]:]) {
					return
				}
			}
		}
		try(program[:start], "", program[end:])
	}
}

var twoLetters = regexp.MustCompile(`^\w\w$`)

// join keeps two words apart, which would else become a third that nobody wrote.
func join(left, right string) string {
	if left != "" && right != "" && twoLetters.MatchString(left[len(left)-1:]+right[:1]) {
		return left + " " + right
	}
	return left + right
}

func lineBounds(program string, n int) (start, end int) {
	for line := range strings.Lines(program) {
		start, end = end, end+len(line)
		if n--; n <= 0 {
			break
		}
	}
	return start, end
}

// vocabulary lists what programs most often lack, and then this one's own words.
func vocabulary(program string) (words []string) {
	seen := map[string]bool{}
	for _, w := range append([]string{"0", ")", ";", "}", "end", `"`, "'"}, word.FindAllString(program, -1)...) {
		if !seen[w] {
			seen[w], words = true, append(words, w)
		}
	}
	return words
}

// lendTwins gives each rejection that still lacks a twin the most similar valid
// program of the folder. That still keeps a compiler that rejects everything
// from earning points.
func lendTwins(drafts []*draft) {
	for _, d := range drafts {
		if d.fault != nil || d.Rejection == nil || d.Rejection.Twin != "" {
			continue
		}
		var best *draft
		most, similarity := -1.0, similarityTo(d.Source)
		for _, other := range drafts {
			if other.canBeTwinOf(d) {
				if s := similarity(other.Source); s > most {
					best, most = other, s
				}
			}
		}
		if best == nil {
			d.fault = errors.New("a rejection needs a twin, and none was found; save the nearest valid program beside it, with _twin after its name")
			continue
		}
		d.Rejection.Twin = best.Source
		d.note("its twin is the valid program %s, which only looks alike and may test another feature; save a nearer one with _twin after its name", best.Name)
	}
}

func (d *draft) canBeTwinOf(rejection *draft) bool {
	run, _ := d.Dump.(*dump.Run)
	phases := d.lang.Info().Phases
	switch {
	case d.fault != nil || d.Rejection != nil || d.lang != rejection.lang || strings.TrimSpace(d.Source) == "":
	case d.Extension && !rejection.Extension, d.Dialect != "" && d.Dialect != rejection.Dialect:
	case suite.Behavioural(rejection.Phase):
		return run != nil && run.Trap == "" && d.Stdin == rejection.Stdin && !d.ReferenceOnly
	default:
		return slices.Index(phases, d.Phase) >= slices.Index(phases, rejection.Phase)
	}
	return false
}

// similarityTo measures the share of words that a program has in common with this one.
func similarityTo(program string) func(string) float64 {
	own := map[string]bool{}
	for _, w := range strings.Fields(program) {
		own[w] = true
	}
	return func(other string) float64 {
		words, common := strings.Fields(other), 0
		slices.Sort(words)
		words = slices.Compact(words)
		for _, w := range words {
			if own[w] {
				common++
			}
		}
		return float64(common) / float64(len(own)+len(words)-common)
	}
}
