package importer

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/internal/yamlfile"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// The comments of "Crafting Interpreters", in the order in which its runner tries them on a line.
var (
	notATest       = regexp.MustCompile(`// nontest`)
	expectsOutput  = regexp.MustCompile(`// expect: ?(.*)`)
	expectsError   = regexp.MustCompile(`// (?:\[(?:(java|c) )?line (\d{1,9})\] )?(Error.*)`)
	expectsFailure = regexp.MustCompile(`// expect runtime error: (.+)`)
	expectsAny     = regexp.MustCompile(expectsOutput.String() + "|" + expectsError.String() + "|" + expectsFailure.String())
)

// unfinishedLox names the folders that the book's runner skips for a finished interpreter.
var unfinishedLox = map[string]string{
	"scanning":    "its tests are for an interpreter that prints tokens, not a finished one",
	"expressions": "its tests are for an interpreter of bare expressions, not a finished one",
	"benchmark":   "its programs measure speed, and state no result",
}

var errNotATest = errors.New("it says that it is no test")

func hasComments(t *tests, name string) bool {
	data, err := yamlfile.Read(t.fsys, name, name)
	return extensionOf(name) == ".lox" || err == nil && firstComment(yamlfile.Text(data)) >= 0
}

// firstComment is the offset of the first comment that states a result, or -1.
func firstComment(program string) int {
	if at := expectsAny.FindStringIndex(program); at != nil {
		return at[0]
	}
	return -1
}

func readLox(t *tests) (courseOutline, error) {
	common := commonFolder(t.programs)
	for _, file := range t.programs {
		name := stemOf(strings.TrimPrefix(file, common))
		if why, unfinished := unfinishedLox[topFolder(name)]; unfinished {
			t.passOver(common+topFolder(name), why)
			continue
		}
		program, err := t.text(file)
		var test suite.Test
		if err == nil {
			test, err = readComments(program)
		}
		switch {
		case errors.Is(err, errNotATest):
			t.passOver(file, err.Error())
		case err != nil:
			t.setAside(file, err)
		default:
			if d := t.add(file, name, test, toolchain.Run); strings.Contains(*test.Stated.Stdout, " \n") {
				d.note("a line of its expected output ends in a space, which a hand-in must print too")
			}
		}
	}
	course := courseOutline{Convention: "lox", Checkpoints: t.folderCheckpoints()}
	if slices.ContainsFunc(course.Checkpoints, func(c checkpoint) bool { return c.Name == "limit" }) {
		course.Checkpoints = append(course.Checkpoints, checkpoint{
			Name: "jlox", Title: "All that holds for the book's Java interpreter", Phase: toolchain.Run, Exclude: "^(limit/|number/nan_equality$)",
		})
	}
	return course, nil
}

// A statedError is one that a comment expects.
type statedError struct {
	line   int
	report string
}

// readComments takes the expected results out of a program, whose lines keep their numbers.
func readComments(program string) (test suite.Test, err error) {
	var output strings.Builder
	var rejections, failures []statedError
	oneOnly := false // some error is that of only one of the book's interpreters
	lines := strings.Split(program, "\n")
	for i, line := range lines {
		at := firstComment(line)
		if at < 0 && firstComment(strings.ReplaceAll(line, "\u00a0", " ")) >= 0 {
			return test, fmt.Errorf("the comment on line %d has a no-break space, which hides its result; write plain spaces", i+1)
		} else if at >= 0 {
			lines[i] = strings.TrimRight(strings.TrimSuffix(strings.TrimRight(line[:at], " \t"), " //"), " \t")
		}
		if notATest.MatchString(line) {
			return test, errNotATest
		} else if m := expectsOutput.FindStringSubmatch(line); m != nil {
			output.WriteString(m[1] + "\n")
		} else if m := expectsError.FindStringSubmatch(line); m != nil && m[1] != "" {
			oneOnly = true
		} else if m != nil {
			at, _ := strconv.Atoi(cmp.Or(m[2], strconv.Itoa(i+1))) // the pattern has only digits
			rejections = append(rejections, statedError{at, fmt.Sprintf("[line %d] %s", at, m[3])})
		} else if m := expectsFailure.FindStringSubmatch(line); m != nil {
			failures = append(failures, statedError{i + 1, m[1]})
		}
	}

	test = suite.Test{Source: strings.Join(lines, "\n"), Stated: &suite.Stated{Stdout: new(output.String())}}
	switch {
	case len(failures) > 0 && (len(rejections) > 0 || oneOnly):
		return test, errors.New("it expects both a rejection and an error at run time")
	case len(failures) > 0: // the runner takes the last
		last := failures[len(failures)-1]
		test.Stated.Failure, test.Stated.Wording = &suite.Failure{Line: last.line}, last.report
	case len(rejections) > 0:
		slices.SortStableFunc(rejections, func(a, b statedError) int { return a.line - b.line })
		var reports []string
		for _, e := range rejections {
			reports = append(reports, e.report)
		}
		test.Rejection, test.Stated.Wording = &suite.Rejection{Line: rejections[0].line}, strings.Join(reports, "\n")
	case oneOnly:
		return test, errors.New("its only errors are those of one of the book's two interpreters")
	}
	return test, nil
}
