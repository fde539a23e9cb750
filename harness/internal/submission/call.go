package submission

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/pinsgrade/pinsgrade/harness/internal/fault"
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
	Report BuildReport

	host   *Host
	limits suite.Limits

	java      jvm.Project
	coldCalls sync.Map // the classes that a warm JVM has refused

	idle chan *worker
}

// A worker takes one call at a time. Each has its own copy of the built project,
// so that a compiler which writes out.tmp works at any number of jobs.
type worker struct {
	dir  string // in the scratch, as root is
	root string
	warm map[string]*jvm.Warm // by the Dir of their calls
}

func (c *Compiler) openWorkers(n int) error {
	c.idle = make(chan *worker, n)
	for i := range n {
		w := &worker{dir: fmt.Sprint("worker-", i), root: c.root, warm: map[string]*jvm.Warm{}}
		if i > 0 {
			w.root = path.Join(w.dir, path.Base(c.root))
			if err := c.scratch.copyTree(c.root, w.root); err != nil {
				return fmt.Errorf("copying the built project: %w", err)
			}
		}
		c.idle <- w
	}
	return nil
}

// Close ends the compiler's processes. No call may be under way.
func (c *Compiler) Close() {
	for len(c.idle) > 0 {
		for _, warm := range (<-c.idle).warm {
			warm.Close()
		}
	}
}

// Call tries each way to get the phase, until one is there.
func (c *Compiler) Call(ctx context.Context, request judge.Request) (judge.Reply, error) {
	w := <-c.idle
	defer func() { c.idle <- w }()
	calls := c.Recipe.Calls[request.Phase]
	for _, call := range calls {
		if call.Class != "" && !slices.Contains(c.Report.Classes, call.Class) {
			continue
		}
		reply, err := c.call(ctx, w, call, request)
		if err == nil && reply.Kind == toolchain.Missing {
			continue
		}
		if usual := calls[0].Class; call.Class != usual && !call.VerdictOnly {
			reply.Notes = append(reply.Notes, fmt.Sprintf("In %s, the class %s stood in for %s, which %s.", request.Phase, simpleName(call.Class), simpleName(usual), c.whyNotCalled(usual)))
		}
		return reply, err
	}
	absent := fmt.Sprintf("the hand-in has no %s phase", request.Phase)
	if len(calls) > 0 && c.Report.Broken[calls[0].Class] != nil {
		absent = fmt.Sprintf("the class %s does not compile", simpleName(calls[0].Class))
	}
	return judge.Reply{Outcome: toolchain.Outcome{Kind: toolchain.Missing, Message: absent}}, nil
}

func (c *Compiler) whyNotCalled(class string) string {
	switch {
	case c.Report.Broken[class] != nil:
		return "does not compile"
	case slices.Contains(c.Report.Classes, class):
		return "has no main"
	}
	return "is absent"
}

func (c *Compiler) call(ctx context.Context, w *worker, call toolchain.Call, request judge.Request) (reply judge.Reply, err error) {
	dir, name := path.Join(w.dir, "input"), judge.FileName(c.Language.Info(), request.Phase)
	input, first := path.Join(dir, name), request
	argument := c.scratch.path(input)
	if call.Dir != "" {
		input, argument = path.Join(w.root, call.Dir, name), name
	}
	_, own := c.Language.(*suite.OwnLanguage)
	writesAssembly := request.Phase == toolchain.Asm && !own
	var before map[string]fileState
	var beside map[string]string
	if request.Setup != nil {
		call.Line, beside = withOptions(call.Line, request.Setup.Options), request.Setup.Beside
	}
	if reply.Emits = own && c.then.follows(request.Phase); reply.Emits {
		first.Stdin = "" // it is the compiled program's
	}
	run := func(output int64) (sandbox.Exit, error) {
		return c.host.run(ctx, func(ctx context.Context) (sandbox.Exit, error) {
			if err := errors.Join(c.scratch.RemoveAll(dir), c.scratch.create(input, 0o644, strings.NewReader(request.Source)), c.putFiles(dir, beside)); err != nil {
				return sandbox.Exit{}, err
			}
			if writesAssembly {
				before = c.scratch.fileStates(w.root, dir)
			}
			return c.execute(ctx, w, c.withOutput(call, c.scratch.path(dir)), argument, first, output)
		})
	}
	exit, endless, err := runToFirstEOF(run, request, int64(c.limits.Output))
	if err != nil {
		return reply, err
	}
	if endless {
		reply.Notes = []string{"Its lexer's main prints EOF for ever. The tokens were read up to the first, at no cost."}
	}
	if absent := c.lacking(exit, w.root); absent != nil {
		return reply, absent
	}

	out := toolchain.Output{Stdout: exit.Stdout, Stderr: c.withoutPaths(exit.Stderr, dir, w.root), Status: exit.Status, Input: request.Source}
	if call.Product != "" {
		product := strings.ReplaceAll(call.Product, "{name}", strings.TrimSuffix(name, path.Ext(name)))
		out.Product = c.scratch.read(path.Join(path.Dir(input), product), int64(c.limits.Output)+1)
	} else if writesAssembly {
		if out.Product, err = c.scratch.takeAssembly(before, c.scratch.fileStates(w.root, dir), int64(c.limits.Output)+1); err != nil {
			return reply, err
		}
	}
	if len(out.Product) > int(c.limits.Output) {
		exit.Exceeded = sandbox.Output
	}
	if call.Class != "" && exit.Status != 0 && jvm.OutOfMemory(exit.Stderr) {
		exit.Exceeded = sandbox.Memory
	}
	reply.Transcript = &judge.Transcript{Command: commandLine(c.withOutput(call, ""), request.Phase, name), Output: c.transcribe(out, dir, w.root), HandedOut: c.Recipe.HandedOut}
	if exit.Exceeded != "" {
		reply.Exceeded, reply.Message = exceeded(exit.Exceeded, c.command("", c.limits.Time, nil).Limits)
	} else {
		reply.Outcome = c.read(call, request.Phase, out)
		reply.Message = c.withoutPaths(reply.Message, dir, w.root)
	}
	if reply.Kind == toolchain.Undecided {
		if foreign, ok := reply.Dump.(*dump.Listing); ok && c.then.follows(request.Phase) {
			err = c.runForeign(ctx, dir, foreign.Text, request, &reply)
			return reply, err
		}
		return reply, fault.Ungraded("%s", reply.Message)
	}
	if reply.Note != "" {
		reply.Notes = append(reply.Notes, reply.Note)
	}
	if reply.Emits && !request.VerdictOnly && exit.Status == 0 && exit.Exceeded == "" {
		err = c.secondStep(ctx, dir, exit.Stdout, request, &reply)
	}
	return reply, err
}

// withOutput tells a call where in a folder to emit its product.
func (c *Compiler) withOutput(call toolchain.Call, dir string) toolchain.Call {
	call.Line = strings.ReplaceAll(call.Line, "{output}", text.ShellLine([]string{filepath.Join(dir, c.then.output())}))
	return call
}

// lacking tells if a call failed for want of a program or a library, or returns nil.
func (c *Compiler) lacking(exit sandbox.Exit, root string) *fault.Fault {
	if absent := c.absentTool(exit, root); absent != nil || exit.Status == 0 || c.standard {
		return absent
	}
	return absentDependency(c.withoutPaths(exit.Stderr, root), whenRunning)
}

func (c *Compiler) execute(ctx context.Context, w *worker, call toolchain.Call, input string, request judge.Request, output int64) (sandbox.Exit, error) {
	dir := path.Join(w.root, call.Dir)
	command := c.command(dir, c.limits.Time, nil)
	command.Stdin, command.Limits.Output = request.Stdin, output
	if call.Class == "" {
		command.Args = shell(fill(call.Line, request.Phase, text.ShellQuote(input)))
		return c.scratch.container.Run(ctx, command)
	}

	args := arguments(call, request.Phase, input)
	if _, refused := c.coldCalls.Load(call.Class); !refused && !c.host.Cold {
		if w.warm[call.Dir] == nil {
			w.warm[call.Dir] = c.java.Warm(c.scratch.container, c.command(dir, c.limits.Time, nil))
		}
		if exit, err := w.warm[call.Dir].Run(ctx, call.Class, args, request.Stdin, output); !errors.Is(err, jvm.ErrNeedsCold) {
			return exit, err
		}
		c.coldCalls.Store(call.Class, true)
	}
	command.Args = c.java.Command(call.Class, args)
	return c.scratch.container.Run(ctx, command)
}

func fill(template string, phase toolchain.Phase, file string) string {
	return strings.NewReplacer("{file}", file, "{phase}", string(phase)).Replace(template)
}

func arguments(call toolchain.Call, phase toolchain.Phase, file string) (args []string) {
	for _, arg := range call.Args {
		args = append(args, fill(arg, phase, file))
	}
	return args
}

// commandLine is a call as a student would type it.
func commandLine(call toolchain.Call, phase toolchain.Phase, file string) string {
	line := fill(call.Line, phase, file)
	if call.Class != "" {
		line = text.ShellLine(append([]string{"java", call.Class}, arguments(call, phase, file)...))
	}
	if path.Clean(call.Dir) != "." {
		line = "cd " + text.ShellLine([]string{call.Dir}) + " && " + line
	}
	return line
}

var warningMark = text.Pattern(`(?i)\bwarning:`)

func (c *Compiler) read(call toolchain.Call, phase toolchain.Phase, out toolchain.Output) toolchain.Outcome {
	if _, own := c.Language.(*suite.OwnLanguage); own { // what its status means depends on the case
		return toolchain.Outcome{Kind: toolchain.Accepted}
	}
	read := toolchain.Read
	if c.Recipe.Read != nil {
		read = c.Recipe.Read
	} else if grader, ok := c.Language.(toolchain.Grader); ok {
		read = grader.Read
	}
	outcome := read(phase, out)
	if call.VerdictOnly && (outcome.Kind == toolchain.Unreadable || outcome.Kind == toolchain.Accepted) {
		outcome = toolchain.Outcome{Kind: toolchain.Accepted, Warned: outcome.Warned}
	}
	outcome.Warned = outcome.Warned || warningMark().MatchString(out.Stderr)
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
