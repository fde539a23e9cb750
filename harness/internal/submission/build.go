package submission

import (
	"cmp"
	"context"
	"fmt"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/pinsgrade/pinsgrade/harness/internal/fault"
	"github.com/pinsgrade/pinsgrade/harness/internal/sandbox"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

const (
	buildLogSize = 64 << 10
	// buildMemory is how many times a call's memory a build may use.
	buildMemory = 4
)

// A BuildReport tells what came of a build. It holds for any checkpoint.
type BuildReport struct {
	Remarks []toolchain.Remark
	// Broken holds why a class does not compile, where others do.
	Broken map[string]*fault.Fault
	// Classes lists the called ones that did compile.
	Classes []string
}

// Failure tells why a build is of no use for the phases, or nil if it is of some.
// With verdictsOnly, a call that prints no dump will do.
func (r *BuildReport) Failure(recipe *toolchain.Recipe, phases []toolchain.Phase, verdictsOnly bool) *fault.Fault {
	var failures []*fault.Fault
	for _, phase := range phases {
		var failure *fault.Fault
		for _, call := range recipe.Calls[phase] {
			if slices.Contains(r.Classes, call.Class) && (verdictsOnly || !call.VerdictOnly) {
				failure = nil
				break
			}
			failure = cmp.Or(failure, r.Broken[call.Class])
		}
		if failure != nil && failure.Status == result.NotGraded {
			return failure
		} else if failure != nil {
			failures = append(failures, failure)
		}
	}
	if len(failures) == 0 || len(failures) < len(phases) {
		return nil
	}
	return failures[0]
}

// Build builds the project, and returns a compiler that takes so many calls at
// a time. A *fault.Fault tells why the build failed.
func (p *Project) Build(ctx context.Context, host *Host, limits suite.Limits, calls int) (*Compiler, error) {
	c := &Compiler{Project: p, host: host, limits: limits}
	if err := c.prepareTools(ctx); err != nil {
		return nil, err
	}
	if p.Recipe.Build != "" {
		log, err := c.buildStep(ctx, shell(p.Recipe.Build))
		if err != nil {
			return nil, err
		}
		if p.Recipe.Review != nil {
			c.Report.Remarks = p.Recipe.Review(log)
		}
	}
	if p.Recipe.Java != nil {
		if err := c.buildJava(ctx); err != nil {
			return nil, err
		}
	}
	return c, c.openWorkers(calls)
}

func (c *Compiler) prepareTools(ctx context.Context) error {
	if c.Recipe.Lacks != "" {
		return fault.Ungraded("the hand-in needs %s", c.Recipe.Lacks)
	}
	for _, tool := range c.Recipe.Tools {
		if _, err := exec.LookPath(tool); err != nil {
			return notInstalled(tool)
		}
	}
	if c.Recipe.Java != nil && c.host.JDK == nil {
		return fault.Ungraded("the hand-in is in Java, but no JDK was found in JAVA_HOME, on the PATH or in the usual folders")
	}
	if slices.Contains(c.commandWords(), "go") {
		_ = c.scratch.container.SeedGoCache(ctx) // without it the build is only slower
	}
	if c.standard {
		return nil
	}
	return c.scratch.container.LinkCaches()
}

// buildStep returns the command's log.
func (c *Compiler) buildStep(ctx context.Context, args []string) (string, error) {
	command := c.command(c.root, c.limits.BuildTime, args)
	command.Limits.Memory *= buildMemory
	exit, err := c.host.run(ctx, func(ctx context.Context) (sandbox.Exit, error) { return c.scratch.container.Run(ctx, command) })
	log := colourCode.ReplaceAllString(c.withoutPaths(exit.Stdout+exit.Stderr, c.root), "")
	if err != nil || exit.Status == 0 && exit.Exceeded == "" {
		return log, err
	}

	failure := cmp.Or(c.absentTool(exit, c.root), absentDependency(log, whenBuilding))
	switch {
	case failure != nil:
	case exit.Exceeded != "":
		_, why := exceeded(exit.Exceeded, command.Limits)
		failure = fault.Theirs("the build %s", why)
	case c.needsNewerJava(log):
		failure = fault.Ungraded("the hand-in needs a newer Java than JDK %s, the newest here; install one and grade again", c.host.JDK.Version)
	case strings.Contains(log, "requires go >="):
		failure = fault.Ungraded("the hand-in needs a newer Go than the one here; install it and grade again")
	default:
		failure = fault.Theirs("the build failed%s", buildError(log, exit.Status))
	}
	failure.Log = text.Inert(text.Clip(log, buildLogSize))
	return log, failure
}

// Maven prints colours even into a pipe.
var colourCode = regexp.MustCompile("\x1b\\[[0-9;]*[mK]")

// placedError is a line in which javac, a C compiler, bison or Go names an error's file and line.
var placedError = regexp.MustCompile(`(?m)^(?:\./)?([^:\n]+:\d[\d:.-]*: (?:fatal )?error: .*|[^:\n]+\.go:\d+:\d+: .*)`)

// buildError ends the sentence about a failed build with its first error, since
// a class's table and a gradebook have no room for the log.
func buildError(log string, status int) string {
	if m := placedError.FindStringSubmatch(log); m != nil {
		return ": " + text.Line(strings.TrimSpace(m[1]), 160)
	}
	return fmt.Sprintf(" with status %d", status)
}

func (c *Compiler) needsNewerJava(log string) bool {
	jdk, java := c.host.JDK, c.Recipe.Java
	return jdk != nil && strings.Contains(log, ".java") && (jdk.TooOld(log) || java != nil && jdk.Major < java.Release)
}

// command runs args in a folder of the scratch. The time that counts is CPU
// time, which does not depend on how busy the machine is.
func (c *Compiler) command(dir string, cpu suite.Duration, args []string) sandbox.Command {
	command := sandbox.Command{Args: args, Dir: c.scratch.path(dir), Limits: sandbox.Limits{
		CPU: time.Duration(cpu), Wall: 2*time.Duration(cpu) + time.Second,
		Memory: int64(c.limits.Memory), Output: int64(c.limits.Output), Disk: int64(c.limits.Disk), Processes: c.limits.Processes,
	}}
	if c.host.JDK != nil {
		command.Env = []string{"JAVA_HOME=" + c.host.JDK.Home}
	}
	return command
}

// withoutPaths removes the names of scratch folders, which differ from run to run.
func (c *Compiler) withoutPaths(s string, dirs ...string) string {
	for _, dir := range append(dirs, ".") {
		s = strings.ReplaceAll(s, c.scratch.path(dir)+string(filepath.Separator), "")
	}
	return strings.ReplaceAll(s, c.scratch.Name(), ".")
}
