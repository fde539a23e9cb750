package submission

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path"
	"strings"
	"sync"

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
	Remarks []toolchain.Remark

	host   *Host
	limits suite.Limits

	java      jvm.Project
	coldCalls sync.Map // the classes that a warm JVM has refused

	idle chan *lane
}

// A lane takes one call at a time. Each has its own copy of the built project,
// so that a compiler which writes out.tmp works at any number of jobs.
type lane struct {
	dir  string // in the scratch, as root is
	root string
	warm *jvm.Warm
}

func (c *Compiler) openLanes(n int) error {
	c.idle = make(chan *lane, n)
	for i := range n {
		l := &lane{dir: fmt.Sprint("lane-", i), root: c.root}
		if i > 0 {
			l.root = path.Join(l.dir, path.Base(c.root))
			if err := c.scratch.copyTree(c.root, l.root); err != nil {
				return fmt.Errorf("copying the built project: %w", err)
			}
		}
		if c.Recipe.Java != nil {
			l.warm = c.java.Warm(c.scratch.cell, c.command(l.root, c.limits.Time, nil))
		}
		c.idle <- l
	}
	return nil
}

// Close ends the compiler's processes. No call may be under way.
func (c *Compiler) Close() {
	for len(c.idle) > 0 {
		if l := <-c.idle; l.warm != nil {
			l.warm.Close()
		}
	}
}

// Call tries each way to get the phase, until one is there.
func (c *Compiler) Call(ctx context.Context, request judge.Request) (judge.Reply, error) {
	l := <-c.idle
	defer func() { c.idle <- l }()
	for _, call := range c.Recipe.Calls[request.Phase] {
		if call.Class != "" && !c.java.Has(call.Class) {
			continue
		}
		if reply, err := c.call(ctx, l, call, request); err != nil || reply.Kind != toolchain.Missing {
			return reply, err
		}
	}
	absent := fmt.Sprintf("the hand-in has no %s phase", request.Phase)
	return judge.Reply{Outcome: toolchain.Outcome{Kind: toolchain.Missing, Message: absent}}, nil
}

func (c *Compiler) call(ctx context.Context, l *lane, call toolchain.Call, request judge.Request) (judge.Reply, error) {
	dir, name := path.Join(l.dir, "input"), judge.FileName(c.Language.Info(), request.Phase)
	input := path.Join(dir, name)
	exit, err := c.host.run(ctx, func(ctx context.Context) (sandbox.Exit, error) {
		if err := errors.Join(c.scratch.RemoveAll(dir), c.scratch.create(input, 0o644, strings.NewReader(request.Source))); err != nil {
			return sandbox.Exit{}, err
		}
		return c.execute(ctx, l, call, c.scratch.path(input), request)
	})
	if err != nil {
		return judge.Reply{}, err
	}
	if absent := c.absentTool(exit, l.root); absent != nil {
		return judge.Reply{}, absent
	}

	out := toolchain.Output{Stdout: exit.Stdout, Stderr: c.withoutPaths(exit.Stderr, dir, l.root), Status: exit.Status, Input: request.Source}
	if call.Product != "" {
		product := strings.ReplaceAll(call.Product, "{name}", strings.TrimSuffix(name, path.Ext(name)))
		if out.Product = c.scratch.read(path.Join(dir, product), int64(c.limits.Output)+1); len(out.Product) > int(c.limits.Output) {
			exit.Exceeded = sandbox.Output
		}
	}
	if call.Class != "" && exit.Status != 0 && jvm.OutOfMemory(exit.Stderr) {
		exit.Exceeded = sandbox.Memory
	}
	var reply judge.Reply
	if exit.Exceeded != "" {
		reply.Exceeded, reply.Message = exceeded(exit.Exceeded, c.command("", c.limits.Time, nil).Limits)
	} else {
		reply.Outcome = c.read(call, request.Phase, out)
		reply.Message = c.withoutPaths(reply.Message, dir, l.root)
	}
	return reply, nil
}

func (c *Compiler) execute(ctx context.Context, l *lane, call toolchain.Call, input string, request judge.Request) (sandbox.Exit, error) {
	fill := func(template, file string) string {
		return strings.NewReplacer("{file}", file, "{phase}", string(request.Phase)).Replace(template)
	}
	command := c.command(l.root, c.limits.Time, nil)
	command.Stdin = request.Stdin
	if call.Class == "" {
		command.Args = shell(fill(call.Line, text.ShellQuote(input)))
		return c.scratch.cell.Run(ctx, command)
	}

	var args []string
	for _, arg := range call.Args {
		args = append(args, fill(arg, input))
	}
	if _, refused := c.coldCalls.Load(call.Class); !refused && !c.host.Cold {
		if exit, err := l.warm.Run(ctx, call.Class, args, request.Stdin); !errors.Is(err, jvm.ErrNeedsCold) {
			return exit, err
		}
		c.coldCalls.Store(call.Class, true)
	}
	command.Args = c.java.Command(call.Class, args)
	return c.scratch.cell.Run(ctx, command)
}

func (c *Compiler) read(call toolchain.Call, phase toolchain.Phase, out toolchain.Output) toolchain.Outcome {
	read := toolchain.Read
	if c.Recipe.Read != nil {
		read = c.Recipe.Read
	} else if grader, ok := c.Language.(toolchain.Grader); ok {
		read = grader.Read
	}
	outcome := read(phase, out)
	if call.VerdictOnly && (outcome.Kind == toolchain.Unreadable || outcome.Kind == toolchain.Accepted) {
		return toolchain.Outcome{Kind: toolchain.Accepted}
	}
	if listing, ok := outcome.Dump.(*dump.Listing); ok {
		listing.Dialect = cmp.Or(listing.Dialect, string(c.Dialect))
	}
	return outcome
}

// exceeded words a limit alike however it was noticed, so that results do not
// depend on the sandbox's tier or on timing.
func exceeded(limit sandbox.Limit, limits sandbox.Limits) (result.Verdict, string) {
	switch limit {
	case sandbox.Memory:
		return result.Memory, "ran out of its " + text.Size(limits.Memory) + " of memory"
	case sandbox.Processes:
		return result.Memory, fmt.Sprintf("started more than %d processes and threads", limits.Processes)
	case sandbox.Output:
		return result.OutputLimit, "printed more than " + text.Size(limits.Output)
	case sandbox.Disk:
		return result.OutputLimit, "wrote more than " + text.Size(limits.Disk) + " to disk"
	}
	return result.Timeout, fmt.Sprintf("did not end within %v", limits.CPU)
}
