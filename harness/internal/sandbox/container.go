package sandbox

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"io"
	"math"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"time"
)

var errClosed = errors.New("the sandbox is closed")

// A Container is one hand-in's scratch folder. Containers cannot see each other.
type Container struct {
	// Dir has the same path inside and outside. Commands can leave links in it,
	// so reach into it through an os.Root.
	Dir string

	sandbox  *Sandbox
	outer    string // holds Dir, and what is mounted as /tmp
	env      []string
	launcher launcher
}

// NewContainer makes a container that holds only a home folder and a temporary one.
func (s *Sandbox) NewContainer() (*Container, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.containers == nil {
		return nil, errClosed
	}
	outer, err := os.MkdirTemp(s.scratch.dir, "")
	if err != nil {
		return nil, err
	}
	c := &Container{Dir: filepath.Join(outer, "container"), sandbox: s, outer: outer}
	home, tmp := filepath.Join(c.Dir, homeFolder), filepath.Join(c.Dir, TempFolder)
	for _, dir := range []string{c.Dir, home, tmp, c.privateTmp()} {
		if err := os.Mkdir(dir, 0o700); err != nil {
			return nil, err
		}
	}
	c.env = s.view.environment(home, tmp)
	s.containers[c] = struct{}{}
	return c, nil
}

const homeFolder = ".home"

// TempFolder is the folder in a container that TMPDIR names.
const TempFolder = ".tmp"

func (c *Container) privateTmp() string { return filepath.Join(c.outer, "tmp") }

// Close ends what still runs in the container, and removes all that is in it.
func (c *Container) Close() error {
	c.launcher.close()
	c.sandbox.mu.Lock()
	delete(c.sandbox.containers, c)
	c.sandbox.mu.Unlock()
	return removeTree(c.outer)
}

// Run runs a command to its end. An error is never the command's own fault.
func (c *Container) Run(ctx context.Context, command Command) (Exit, error) {
	j, pipes, err := c.start(ctx, command)
	if err != nil {
		return Exit{}, err
	}
	defer pipes.close()
	running, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	defer context.AfterFunc(running, j.kill)()
	timer := time.AfterFunc(cmp.Or(command.Limits.Wall, math.MaxInt64), func() { stop(Wall) })

	go func() {
		_, _ = io.WriteString(pipes.stdin, command.Stdin) // a command need not read its input
		pipes.stdin.Close()
	}()
	var stdout, stderr bytes.Buffer
	var reading sync.WaitGroup
	flooded := func() { stop(Output) }
	reading.Go(func() { _, _ = stdout.ReadFrom(newCappedReader(pipes.stdout, command.Limits.Output, flooded)) })
	reading.Go(func() { _, _ = stderr.ReadFrom(newCappedReader(pipes.stderr, command.Limits.Output, flooded)) })
	<-j.done
	timer.Stop()
	if !supervised || j.err != nil { // a survivor may hold the pipes open
		defer time.AfterFunc(time.Second, pipes.close).Stop()
	}
	reading.Wait()

	stopped, _ := errors.AsType[Limit](context.Cause(running))
	exit := Exit{Stdout: stdout.String(), Stderr: stderr.String(), Status: j.ending.Status, Exceeded: cmp.Or(j.ending.Exceeded, stopped)}
	if err := cmp.Or(ctx.Err(), j.err); err != nil || exit.Status == 0 {
		return exit, err
	}
	return exit, c.sandbox.scratch.checkRoom()
}

func (c *Container) start(ctx context.Context, command Command) (*job, streams, error) {
	if len(command.Args) == 0 {
		return nil, streams{}, errors.New("the command is empty")
	}
	if err := ctx.Err(); err != nil {
		return nil, streams{}, err
	}
	if !filepath.IsAbs(command.Dir) {
		command.Dir = filepath.Join(c.Dir, command.Dir)
	}
	command.Env, command.Stdin = lastOfEach(slices.Concat(c.env, command.Env)), ""

	ours, theirs, err := newPipes()
	defer theirs.close()
	var j *job
	if err == nil {
		j, err = c.launcher.start(c, command, theirs)
	}
	if err != nil {
		ours.close()
	}
	return j, ours, err
}
