package main

import (
	"errors"
	"os"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"pins": main}) }

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:                 "testdata",
		RequireExplicitExec: true,
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"status": status, "save": save, "repeat": repeat, "savecr": saveWithCR,
		},
	})
}

// Every run pays for the package-level variables of every language.
func TestPackagesInitialiseLittle(t *testing.T) {
	const mostBytes = 4 << 10
	cmd := exec.Command("pins", "--version")
	cmd.Env = append(os.Environ(), "GODEBUG=inittrace=1")
	trace, err := cmd.CombinedOutput()
	if err != nil || !strings.Contains(string(trace), "init os @") {
		t.Fatalf("error %v, with the trace %s", err, trace)
	}
	ours := regexp.MustCompile(`init github.com/pinsgrade/pinsgrade/(\S+) .* (\d+) bytes`)
	for _, found := range ours.FindAllStringSubmatch(string(trace), -1) {
		if size, _ := strconv.Atoi(found[2]); size > mostBytes {
			t.Errorf("%s allocates %d bytes before main; use text.Pattern for its regexps, and sync.OnceValue for its tables", found[1], size)
		}
	}
}

func number(ts *testscript.TestScript, word string) int {
	n, err := strconv.Atoi(word)
	ts.Check(err)
	return n
}

// status N PROGRAM ARG... runs a program that must end with that status.
func status(ts *testscript.TestScript, _ bool, args []string) {
	got, err := 0, ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		got, err = exit.ExitCode(), nil
	}
	ts.Check(err)
	if got != number(ts, args[0]) {
		ts.Fatalf("the status is %d", got)
	}
}

// save ENCODING FROM TO copies a file as a Windows editor would, with CRLF.
func save(ts *testscript.TestScript, _ bool, args []string) {
	encodings := map[string]encoding.Encoding{
		"utf-8":        unicode.UTF8,
		"utf-8-bom":    unicode.UTF8BOM,
		"utf-16le":     unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"utf-16be":     unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"windows-1250": charmap.Windows1250,
	}
	saved, err := encodings[args[0]].NewEncoder().String(strings.ReplaceAll(ts.ReadFile(args[1]), "\n", "\r\n"))
	ts.Check(err)
	ts.Check(os.WriteFile(ts.MkAbs(args[2]), []byte(saved), 0o644))
}

// savecr FROM TO copies a file with a carriage return for each line feed.
func saveWithCR(ts *testscript.TestScript, _ bool, args []string) {
	ts.Check(os.WriteFile(ts.MkAbs(args[1]), []byte(strings.ReplaceAll(ts.ReadFile(args[0]), "\n", "\r")), 0o644))
}

// repeat FILE N TEXT [N TEXT]... writes each text that many times.
func repeat(ts *testscript.TestScript, _ bool, args []string) {
	var b strings.Builder
	for i := 1; i < len(args); i += 2 {
		b.WriteString(strings.Repeat(args[i+1], number(ts, args[i])))
	}
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), []byte(b.String()), 0o644))
}
