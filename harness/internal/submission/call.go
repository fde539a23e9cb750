package submission

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/jvm"
	"github.com/pinsgrade/pinsgrade/harness/internal/sandbox"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

// A Compiler is a built project. It implements judge.Compiler.
type Compiler struct {
	*Project
	host    *Host
	scratch string
	limits  suite.Limits
	java    jvm.Project
}

// Call tries each way to get the phase, until one is there.
func (c *Compiler) Call(ctx context.Context, request judge.Request) (judge.Reply, error) {
	for _, call := range c.Recipe.Calls[request.Phase] {
		if call.Class != "" && !c.java.Has(call.Class) {
			continue
		}
		if reply, err := c.call(ctx, call, request); err != nil || reply.Kind != toolchain.Missing {
			return reply, err
		}
	}
	absent := fmt.Sprintf("the hand-in has no %s phase", request.Phase)
	return judge.Reply{Outcome: toolchain.Outcome{Kind: toolchain.Missing, Message: absent}}, nil
}

func (c *Compiler) call(ctx context.Context, call toolchain.Call, request judge.Request) (judge.Reply, error) {
	dir, err := os.MkdirTemp(c.scratch, "case-")
	if err != nil {
		return judge.Reply{}, err
	}
	defer os.RemoveAll(dir)
	input := filepath.Join(dir, judge.FileName(c.Language.Info(), request.Phase))
	if err := os.WriteFile(input, []byte(request.Source), 0o644); err != nil {
		return judge.Reply{}, err
	}

	args := shell(strings.NewReplacer("{file}", text.ShellQuote(input), "{phase}", string(request.Phase)).Replace(call.Line))
	if call.Class != "" {
		args = c.java.Command(call.Class, nil)
		for _, arg := range call.Args {
			args = append(args, strings.NewReplacer("{file}", input, "{phase}", string(request.Phase)).Replace(arg))
		}
	}
	exit, err := sandbox.Run(ctx, sandbox.Command{
		Args: args, Dir: c.Root, Env: c.environment(), Stdin: request.Stdin,
		Limits: sandbox.Limits{Wall: time.Duration(c.limits.Time), Output: int64(c.limits.Output)},
	})
	if tool := absentTool(exit); tool != "" {
		err = notInstalled(tool)
	}
	reply := c.interpret(call, request.Phase, exit)
	reply.Message = c.withoutPaths(strings.ReplaceAll(reply.Message, dir+string(filepath.Separator), ""))
	return reply, err
}

func (c *Compiler) interpret(call toolchain.Call, phase toolchain.Phase, exit sandbox.Exit) (reply judge.Reply) {
	switch {
	case exit.Exceeded == sandbox.Wall:
		reply.Exceeded, reply.Message = result.Timeout, fmt.Sprintf("did not end within %v", time.Duration(c.limits.Time))
	case exit.Exceeded == sandbox.Output:
		reply.Exceeded, reply.Message = result.OutputLimit, "printed more than "+text.Size(int64(c.limits.Output))
	case exit.Status != 0 && jvm.OutOfMemory(exit.Stderr):
		reply.Exceeded, reply.Message = result.Memory, "ran out of memory"
	default:
		reply.Outcome = c.reader()(phase, toolchain.Output{Stdout: exit.Stdout, Stderr: exit.Stderr, Status: exit.Status})
	}
	if call.VerdictOnly && (reply.Kind == toolchain.Unreadable || reply.Kind == toolchain.Accepted) {
		reply.Outcome = toolchain.Outcome{Kind: toolchain.Accepted}
	}
	if listing, ok := reply.Dump.(*dump.Listing); ok {
		listing.Dialect = cmp.Or(listing.Dialect, string(c.Dialect))
	}
	return reply
}

func (c *Compiler) reader() func(toolchain.Phase, toolchain.Output) toolchain.Outcome {
	if c.Recipe.Read != nil {
		return c.Recipe.Read
	}
	if grader, ok := c.Language.(toolchain.Grader); ok {
		return grader.Read
	}
	return toolchain.Read
}
