// Package sandbox runs students' programs within limits.
package sandbox

import (
	"bytes"
	"context"
	"errors"
	"os/exec"
	"strings"
	"time"
)

// A Command is a program to run, and all that it may touch.
type Command struct {
	Args   []string
	Env    []string
	Dir    string
	Stdin  string
	Limits Limits
}

// Limits bound a command with all the processes that it starts.
type Limits struct {
	Wall   time.Duration
	Output int64 // bytes on each stream
}

// A Limit is one of the Limits.
type Limit string

// The limits at which a command can be stopped.
const (
	Wall   Limit = "wall"
	Output Limit = "output"
)

func (l Limit) Error() string { return string(l) + " limit" }

// An Exit is how a command ended.
type Exit struct {
	Stdout, Stderr string
	Status         int   // negative if a signal ended it
	Exceeded       Limit // "" if it ended by itself
}

// Run runs a command to its end. An error is never the command's own fault.
func Run(ctx context.Context, c Command) (Exit, error) {
	running, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	timer := time.AfterFunc(c.Limits.Wall, func() { stop(Wall) })
	defer timer.Stop()

	cmd := exec.CommandContext(running, c.Args[0], c.Args[1:]...)
	stdout, stderr := &cappedBuffer{room: c.Limits.Output, full: stop}, &cappedBuffer{room: c.Limits.Output, full: stop}
	cmd.Dir, cmd.Env, cmd.Stdin, cmd.Stdout, cmd.Stderr = c.Dir, c.Env, strings.NewReader(c.Stdin), stdout, stderr
	cmd.WaitDelay = time.Second // a child left behind may hold the pipes open
	ownGroup(cmd)
	if err := cmd.Start(); err != nil {
		return Exit{}, err
	}
	_ = cmd.Wait() // the state tells all
	killGroup(cmd)

	exit := Exit{Stdout: stdout.data.String(), Stderr: stderr.data.String(), Status: status(cmd)}
	exit.Exceeded, _ = errors.AsType[Limit](context.Cause(running))
	return exit, ctx.Err()
}

type cappedBuffer struct {
	data bytes.Buffer
	room int64
	full func(error)
}

func (b *cappedBuffer) Write(p []byte) (int, error) {
	kept := min(int64(len(p)), b.room)
	b.data.Write(p[:kept])
	if b.room -= kept; kept < int64(len(p)) {
		b.full(Output)
	}
	return len(p), nil
}
