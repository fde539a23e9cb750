package submission

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"time"

	"github.com/pinsgrade/pinsgrade/harness/internal/fault"
	"github.com/pinsgrade/pinsgrade/harness/internal/jvm"
	"github.com/pinsgrade/pinsgrade/harness/internal/sandbox"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

const buildLogSize = 64 << 10

// A Host is what the grading machine offers to every hand-in.
type Host struct {
	JDK *jvm.JDK // nil if there is none
}

// Build builds the project and returns its compiler. scratch is a folder of
// its own that holds the project. A *fault.Fault tells why the build failed.
func (p *Project) Build(ctx context.Context, host *Host, scratch string, limits suite.Limits) (*Compiler, error) {
	c := &Compiler{Project: p, host: host, scratch: scratch, limits: limits}
	for _, tool := range p.Recipe.Tools {
		if _, err := exec.LookPath(tool); err != nil {
			return nil, notInstalled(tool)
		}
	}
	if p.Recipe.Java != nil && host.JDK == nil {
		return nil, fault.Ungraded("the hand-in is in Java, but no JDK was found in JAVA_HOME, on the PATH or in the usual folders")
	}
	if p.Recipe.Build != "" {
		if err := c.buildStep(ctx, shell(p.Recipe.Build)); err != nil {
			return nil, err
		}
	}
	if p.Recipe.Java == nil {
		return c, nil
	}
	c.java = jvm.Project{JDK: *host.JDK, Java: *p.Recipe.Java, Root: p.Root, Classes: filepath.Join(scratch, "classes"), Memory: int64(limits.Memory)}
	if err := os.Mkdir(c.java.Classes, 0o755); err != nil {
		return nil, err
	}
	javac, err := c.java.Javac()
	if err != nil {
		return nil, err
	}
	return c, c.buildStep(ctx, javac)
}

func (c *Compiler) buildStep(ctx context.Context, args []string) error {
	exit, err := sandbox.Run(ctx, sandbox.Command{
		Args: args, Dir: c.Root, Env: c.environment(),
		Limits: sandbox.Limits{Wall: time.Duration(c.limits.BuildTime), Output: int64(c.limits.Output)},
	})
	if err != nil || exit.Status == 0 && exit.Exceeded == "" {
		return err
	}
	log := c.withoutPaths(exit.Stdout + exit.Stderr)
	failure := fault.Theirs("the build failed with status %d", exit.Status)
	switch tool := absentTool(exit); {
	case exit.Exceeded != "":
		failure.Message = fmt.Sprintf("the build was stopped at its %v", exit.Exceeded)
	case tool != "":
		failure = notInstalled(tool)
	case c.host.JDK != nil && strings.Contains(log, ".java") && c.host.JDK.TooOld(log):
		failure = fault.Ungraded("the hand-in needs a newer Java than JDK %s, the newest here; install one and grade again", c.host.JDK.Version)
	}
	failure.Log = text.Inert(text.Clip(log, buildLogSize))
	return failure
}

func notInstalled(tool string) *fault.Fault {
	return fault.Ungraded("the hand-in needs %q, which is not installed here", text.Line(tool, 60))
}

var commandNotFound = regexp.MustCompile(`: ([\w.+-]+): (?:command )?not found`)

// absentTool names the program that a shell could not find on this machine.
func absentTool(exit sandbox.Exit) string {
	const notFound = 127
	if exit.Status != notFound {
		return ""
	}
	if m := commandNotFound.FindStringSubmatch(exit.Stderr); m != nil {
		if _, err := exec.LookPath(m[1]); err != nil {
			return m[1]
		}
	}
	return ""
}

func shell(line string) []string {
	if _, err := exec.LookPath("sh"); err != nil && runtime.GOOS == "windows" {
		return []string{"cmd", "/C", line}
	}
	return []string{"sh", "-c", line}
}

func (c *Compiler) environment() []string {
	env := append(os.Environ(), "LC_ALL=C.UTF-8")
	if jdk := c.host.JDK; jdk != nil {
		env = append(env, "JAVA_HOME="+jdk.Home, "PATH="+filepath.Join(jdk.Home, "bin")+string(filepath.ListSeparator)+os.Getenv("PATH"))
	}
	return env
}

// withoutPaths removes the scratch folder's name, which differs from run to run.
func (c *Compiler) withoutPaths(s string) string {
	return strings.NewReplacer(c.Root+string(filepath.Separator), "", c.scratch+string(filepath.Separator), "").Replace(s)
}
