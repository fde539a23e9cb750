package main

import (
	"crypto/sha256"
	"fmt"
	"io"
	"os/exec"
	"strings"
	"time"
)

// A runner is a command in a race, with its best times so far.
type runner struct {
	command   []string
	cpu, wall time.Duration // cpu is user and system time
	output    [sha256.Size]byte
}

func newRunner(command ...string) *runner { return &runner{command: command} }

// race runs the commands in turn, so that a change in load meets them all.
func race(rounds int, runners ...*runner) error {
	for range rounds {
		for _, r := range runners {
			if err := r.run(); err != nil {
				return err
			}
		}
	}
	return nil
}

func (r *runner) run() error {
	var complaint strings.Builder
	output := sha256.New()
	cmd := exec.Command(r.command[0], r.command[1:]...)
	cmd.Stdout, cmd.Stderr = withoutCR{output}, &complaint
	start := time.Now()
	if err := cmd.Run(); err != nil {
		return fmt.Errorf("%s: %w\n%s", cmd, err, &complaint)
	}
	wall, cpu := time.Since(start), cmd.ProcessState.UserTime()+cmd.ProcessState.SystemTime()
	if r.wall == 0 {
		r.cpu, r.wall = cpu, wall
	}
	r.cpu, r.wall = min(r.cpu, cpu), min(r.wall, wall)
	output.Sum(r.output[:0])
	return nil
}

// sameOutput checks that commands which have run printed the same.
func sameOutput(runners ...*runner) error {
	for _, r := range runners[1:] {
		if r.output != runners[0].output {
			return fmt.Errorf("%q and %q print different things", runners[0].command, r.command)
		}
	}
	return nil
}

// withoutCR drops what Lua adds to its line ends on Windows.
type withoutCR struct{ io.Writer }

func (w withoutCR) Write(b []byte) (int, error) {
	_, err := io.WriteString(w.Writer, strings.ReplaceAll(string(b), "\r", ""))
	return len(b), err
}

func milliseconds(d time.Duration) float64 { return d.Seconds() * 1000 }

func ratio(a, b time.Duration) float64 { return float64(a) / float64(b) }
