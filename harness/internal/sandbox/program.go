package sandbox

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"syscall"
)

// findProgram looks for a command's program on the command's own PATH. It
// returns the bare name if it is not there.
func findProgram(c Command) string {
	name := c.Args[0]
	at := slices.IndexFunc(c.Env, func(entry string) bool { return variable(entry) == "PATH" })
	if filepath.Base(name) != name || at < 0 {
		return name
	}
	for _, dir := range filepath.SplitList(c.Env[at][len("PATH="):]) {
		if path, err := exec.LookPath(filepath.Join(dir, name)); err == nil && filepath.IsAbs(path) {
			return path
		}
	}
	return name
}

// notStarted ends a command that could not start as a shell would, unless the
// machine is to blame.
func notStarted(c Command, err error, stderr io.Writer) (ending, error) {
	errno, _ := errors.AsType[syscall.Errno](err)
	switch {
	case errors.Is(err, fs.ErrNotExist) || errors.Is(err, exec.ErrNotFound):
		fmt.Fprintf(stderr, "sandbox: %.200s: not found\n", c.Args[0])
		return ending{Status: 127}, nil
	case slices.Contains([]syscall.Errno{syscall.EAGAIN, syscall.ENOMEM, syscall.EMFILE, syscall.ENFILE, syscall.EIO}, errno):
		return ending{}, fmt.Errorf("starting %s: %w", c.Args[0], err)
	}
	fmt.Fprintf(stderr, "sandbox: %.200s: %v\n", c.Args[0], err)
	return ending{Status: 126}, nil
}

// lastOfEach keeps the last setting of each variable in an environment.
func lastOfEach(env []string) (kept []string) {
	for i, entry := range env {
		name := variable(entry)
		if !slices.ContainsFunc(env[i+1:], func(later string) bool { return variable(later) == name }) {
			kept = append(kept, entry)
		}
	}
	return kept
}

func variable(entry string) string {
	name, _, _ := strings.Cut(entry, "=")
	if runtime.GOOS == "windows" {
		return strings.ToUpper(name)
	}
	return name
}
