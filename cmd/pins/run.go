package main

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/pinsgrade/pinsgrade/internal/command"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
)

// maxJSONOutput bounds a program's output where it must be kept until the end.
const maxJSONOutput = 64 << 20

// run runs the job's program or listing.
func run(j *job) error {
	prepareHeap(len(j.file.Text))
	j.warn()
	program, err := j.prepare(j.file, j.dialect)
	if err != nil {
		return err
	}
	j.config.Stdin = &savedText{raw: os.Stdin}
	if j.json {
		j.config.Limits.Output = maxJSONOutput
		outcome, _, err := toolchain.Execute(program, j.config)
		if err != nil {
			return err
		}
		return j.print(outcome)
	}
	j.config.Stdout = os.Stdout
	result, err := program.Run(j.config)
	if err != nil {
		return err
	}
	return j.finish(result)
}

// finish tells how a run ended, after its output.
func (j *job) finish(result vm.Result) error {
	switch {
	case j.dump && result.Trap != nil:
		return j.print(&dump.Run{Trap: result.Trap.Kind})
	case j.dump:
		return j.print(&dump.Run{Exit: result.Exit})
	case result.Trap != nil:
		fmt.Fprint(os.Stderr, explain(result.Trap, j.file))
		return trapped
	}
	return command.Status(uint8(result.Exit))
}

// explain shows a trap with its line of the file and the calls that led there.
func explain(trap *vm.Trap, file *source.File) string {
	place := func(line int) string {
		if line == 0 {
			return text.Line(file.Name, 4096)
		}
		return fmt.Sprintf("%s:%d", text.Line(file.Name, 4096), line)
	}
	line := 0
	if len(trap.Calls) > 0 {
		line = trap.Calls[0].Line
	}
	var b strings.Builder
	fmt.Fprintf(&b, "%s: trap: %s [%s]\n", place(line), text.Line(trap.Message, 500), trap.Kind)
	if line > 0 {
		fmt.Fprintf(&b, "%5d | %s\n", line, text.Line(strings.ReplaceAll(strings.TrimSpace(file.Line(line)), "\t", " "), 120))
	}
	for _, call := range trap.Calls {
		if call.Function != "" {
			fmt.Fprintf(&b, "  in %s at %s\n", text.Line(call.Function, 80), place(call.Line))
		}
	}
	if trap.Omitted > 0 {
		fmt.Fprintf(&b, "  ... and %s\n", text.Count(trap.Omitted, "outer call"))
	}
	return b.String()
}

// savedText reads input as people save it: a byte-order mark is dropped, and
// marked UTF-16 is decoded. It waits for no byte that was not asked for, so a
// program can talk to a terminal.
type savedText struct {
	raw     io.Reader
	decoded io.Reader
}

func (s *savedText) Read(p []byte) (int, error) {
	if s.decoded == nil {
		in := bufio.NewReader(s.raw)
		first, err := in.Peek(1)
		if err != nil {
			return 0, err
		}
		s.decoded = in
		if first[0] == text.BOM[0] || first[0] == 0xFE || first[0] == 0xFF {
			s.decoded = transform.NewReader(in, unicode.BOMOverride(transform.Nop))
		}
	}
	return s.decoded.Read(p)
}
