package submission

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"sync"
	"syscall"

	"github.com/pinsgrade/pinsgrade/harness/internal/fault"
	"github.com/pinsgrade/pinsgrade/harness/internal/jvm"
	"github.com/pinsgrade/pinsgrade/harness/internal/sandbox"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// A Host is what the grading machine offers to every hand-in.
type Host struct {
	JDK  *jvm.JDK // nil if there is none
	Cold bool     // start a JVM for every call

	busy sync.RWMutex // held shared by each running command
}

// run does a command's work. If that runs out of wall time but not of CPU time,
// the machine may have been too busy; if it is told to stop, a scheduler or a lack
// of memory may be why. So it is done again, with nothing beside it.
func (h *Host) run(ctx context.Context, work func(context.Context) (sandbox.Exit, error)) (sandbox.Exit, error) {
	attempt := func(lock sync.Locker) (sandbox.Exit, error) {
		lock.Lock()
		defer lock.Unlock()
		return work(ctx)
	}
	if exit, err := attempt(h.busy.RLocker()); err != nil || exit.Exceeded != sandbox.Wall && !stoppedFromOutside(exit) {
		return exit, err
	}
	return attempt(&h.busy)
}

// stoppedFromOutside tells of a hang-up, interrupt, kill or termination that is
// not the sandbox's doing. Shells and JVMs report a signal as 128 plus its number.
func stoppedFromOutside(exit sandbox.Exit) bool {
	return exit.Exceeded == "" && slices.ContainsFunc([]syscall.Signal{syscall.SIGHUP, syscall.SIGINT, syscall.SIGKILL, syscall.SIGTERM},
		func(signal syscall.Signal) bool { return exit.Status == -int(signal) || exit.Status == 128+int(signal) })
}

// Versions identifies the programs that a project's results depend on: the JDK,
// whatever its commands name, and the compilers that a Makefile would call.
func (h *Host) Versions(p *Project) string {
	var versions strings.Builder
	fmt.Fprintln(&versions, h.JDK, h.Cold)
	words := p.commandWords()
	if len(words) > 0 {
		words = append(append(words, "cc", "c++", "go", "rustc", "python3", "node"), p.Recipe.Tools...)
	}
	for _, word := range words {
		if file, err := exec.LookPath(word); err == nil && !strings.HasPrefix(word, ".") {
			if info, err := os.Stat(file); err == nil {
				fmt.Fprintln(&versions, file, info.Size(), info.ModTime().Unix())
			}
		}
	}
	return versions.String()
}

func notInstalled(tool string) *fault.Fault {
	return fault.Ungraded("the hand-in needs %q, which is not installed here", text.Line(tool, 60))
}

var commandNotFound = regexp.MustCompile(`: ([\w.+-]+|/\S+): (?:(?:command )?not found|No such file or directory|Permission denied)`)

// absentTool tells if a shell failed for want of a program that is no part of
// the hand-in, or that it did not look for in the project's root, or returns nil.
func (c *Compiler) absentTool(exit sandbox.Exit, root string) *fault.Fault {
	const cannotRun, notFound = 126, 127
	if exit.Status != cannotRun && exit.Status != notFound {
		return nil
	}
	m := commandNotFound.FindStringSubmatch(exit.Stderr)
	if m == nil || strings.HasPrefix(m[1], c.scratch.Name()) {
		return nil
	}
	switch _, err := exec.LookPath(m[1]); {
	case isOurs(m[1]):
		return fault.Ungraded("the hand-in calls %s, the reference, which hand-ins may not use", path.Base(m[1]))
	case err == nil && m[1][0] == '/':
		return fault.Ungraded("the hand-in needs %q, which the sandbox hides; list it under `readable` in a --profile", text.Line(m[1], 200))
	case err != nil && m[1][0] != '/':
		if info, err := c.scratch.Lstat(path.Join(root, m[1])); err == nil && info.Mode().IsRegular() {
			return fault.Ungraded("the command %[1]q is a file of the hand-in; call it as ./%[1]s, or put its interpreter in front", text.Line(m[1], 60))
		}
		return notInstalled(m[1])
	}
	return nil
}

func shell(line string) []string {
	if _, err := exec.LookPath("sh"); err != nil && runtime.GOOS == "windows" {
		return []string{"cmd", "/C", line}
	}
	return []string{"sh", "-c", line}
}
