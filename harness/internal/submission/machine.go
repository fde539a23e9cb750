package submission

import (
	"errors"
	"fmt"
	"path"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/assembly"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/vm"
	"github.com/pinsgrade/pinsgrade/vm/riscv"
)

// machines are those that a second step may name.
var machines = map[string]riscv.Width{"rv32": riscv.RV32, "rv64": riscv.RV64}

// trapped is the status of a run that has trapped: a shell's for a segmentation fault.
const trapped = 128 + 11

// runOnMachine is a second step on our own machine. The step's files are
// assembled after what was emitted, so that its lines keep their numbers.
func (c *Compiler) runOnMachine(dir string, files []string, stdin string, reply *judge.Reply) error {
	var source strings.Builder
	var ends []int
	for _, name := range files {
		content := c.scratch.read(path.Join(dir, name), int64(c.limits.Output)+1)
		if len(content) > int(c.limits.Output) {
			reply.Exceeded, reply.Message = result.OutputLimit, "emitted more than "+text.Size(int64(c.limits.Output))
			return nil
		}
		source.WriteString(text.Decode([]byte(content)) + "\n.text\n")
		ends = append(ends, source.Len())
	}
	step := &judge.Transcript{Command: fmt.Sprintf("cat %s | pins run --lang %s -", text.ShellLine(files), c.then.Machine)}
	program, err := riscv.Assemble(source.String(), machines[c.then.Machine])
	if fault, ok := errors.AsType[*assembly.SyntaxError](err); ok {
		i, start := 0, 0
		for ; i < len(files)-1 && ends[i] <= fault.Offset; i++ {
			start = ends[i]
		}
		line := 1 + strings.Count(source.String()[start:fault.Offset], "\n")
		step.Status, step.Stderr = 1, fmt.Sprintf("%s:%d: %s\n", files[i], line, fault.Message)
		reply.Built = step
		return nil
	} else if err != nil {
		return err
	}
	limits := vm.Limits{Steps: c.limits.Steps, Output: int64(c.limits.Output)}
	run, ended, err := toolchain.Execute(program, vm.Config{Stdin: strings.NewReader(stdin), Limits: limits})
	step.Stdout, step.Status, reply.Ran = run.Output, int(uint8(run.Exit)), step
	if trap := ended.Trap; trap != nil {
		step.Status, step.Stderr = trapped, trap.Describe(files[0])
		if reply.Exceeded = judge.LimitVerdicts[trap.Kind]; reply.Exceeded != "" {
			reply.Message = trap.Message
		}
	}
	return err
}
