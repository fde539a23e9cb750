package importer

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// What the last line of an x.out is.
const (
	statusLine = "status"
	outputLine = "output"
)

const outputSuffix = ".out"

// companion finds x.out or x.EXT.out beside a program, and likewise for other suffixes, or returns "".
func (t *tests) companion(program, suffix string) string {
	for _, name := range []string{stemOf(program) + suffix, program + suffix} {
		if t.unused[name] { // before one that differs in case
			return name
		}
		if found := t.folded[strings.ToLower(name)]; found != "" {
			return found
		}
	}
	return ""
}

func hasOutput(t *tests, name string) bool {
	extension := extensionOf(name)
	return extension != outputSuffix && extension != inputSuffix && t.companion(name, outputSuffix) != ""
}

func readInOut(t *tests) (courseOutline, error) {
	withStatus := t.LastLine == statusLine || t.LastLine == "" && t.extension == ".sy"
	common, couldBeStatus := commonFolder(t.programs), true
	for _, file := range t.programs {
		if t.companion(file, outputSuffix) == "" {
			t.passOver(file, "no result is stated for this program")
			continue
		}
		test, err := t.readRun(file, withStatus)
		if err != nil {
			t.setAside(file, err)
			continue
		}
		_, _, noStatus := cutStatus(*test.Stated.Stdout)
		couldBeStatus = couldBeStatus && noStatus == nil
		t.add(file, stemOf(strings.TrimPrefix(file, common)), test, toolchain.Run)
	}
	for name := range t.unused {
		if extensionOf(name) == outputSuffix {
			t.setAside(name, fmt.Errorf("no %s program beside it has its name", t.extension))
		}
	}
	if couldBeStatus && !withStatus && t.LastLine == "" && len(t.drafts) > 0 {
		t.Notes = append(t.Notes, Remark{".", "every x.out ends in a number, which was taken for output; if it is the exit status, import again with --last-line status"})
	}
	return courseOutline{Convention: "in-out", Checkpoints: t.folderCheckpoints()}, nil
}

func (t *tests) readRun(file string, withStatus bool) (test suite.Test, err error) {
	var unreadable [3]error
	var output string
	test.Source, unreadable[0] = t.text(file)
	output, unreadable[1] = t.text(t.companion(file, outputSuffix))
	if input := t.companion(file, inputSuffix); input != "" {
		test.Stdin, unreadable[2] = t.text(input)
	}
	test.Stated = &suite.Stated{Stdout: &output}
	if err = errors.Join(unreadable[:]...); err == nil && withStatus {
		output, test.Stated.Exit, err = cutStatus(output)
	}
	return test, err
}

// cutStatus splits an x.out whose last line is the exit status.
func cutStatus(stated string) (output string, status int, err error) {
	stated = strings.TrimRight(stated, " \t\n")
	start := strings.LastIndexByte(stated, '\n') + 1
	number, err := strconv.ParseUint(strings.TrimSpace(stated[start:]), 10, 8)
	if err != nil {
		return "", 0, fmt.Errorf("its output ends in the line %s, expected an exit status from 0 to 255", text.Quote(stated[start:]))
	}
	return stated[:start], int(number), nil
}
