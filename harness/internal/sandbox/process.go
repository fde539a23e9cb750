package sandbox

import (
	"cmp"
	"context"
	"errors"
	"io"
	"time"
)

// A Process is a long-lived server in a container. It holds one exchange at a time.
type Process struct {
	job    *job
	pipes  streams
	limits Limits
	detach func() bool // from the context of Start
}

// Start starts a server, which lives until it is closed or ctx ends. The limits
// on CPU time, wall time and output apply to each Exchange, and the others to
// its whole life. Command.Stdin is not used, and error output is discarded.
func (c *Container) Start(ctx context.Context, command Command) (*Process, error) {
	limits := command.Limits
	command.Limits.CPU = 0
	j, pipes, err := c.start(ctx, command)
	if err != nil {
		return nil, err
	}
	go func() { _, _ = io.Copy(io.Discard, pipes.stderr) }()
	p := &Process{job: j, pipes: pipes, limits: limits}
	p.detach = context.AfterFunc(ctx, p.end)
	return p, nil
}

// Exchange runs talk with a fresh budget. At a limit, or when ctx ends, it kills
// the process, which unblocks talk. It returns the limit that was passed, or
// else talk's error; after either, the process is dead.
func (p *Process) Exchange(ctx context.Context, talk func(stdin io.Writer, stdout io.Reader) error) (Limit, error) {
	running, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	spare := context.AfterFunc(running, p.end)
	began, cpu := time.Now(), p.job.cpu.Load()
	defer time.AfterFunc(tick, func() { stop(p.watch(running, began, cpu)) }).Stop()

	stdout := newCappedReader(p.pipes.stdout, p.limits.Output, func() { stop(Output) })
	err := talk(p.pipes.stdin, stdout)
	if spare() && err == nil && !stdout.ended {
		return "", nil
	}
	stopped, _ := errors.AsType[Limit](context.Cause(running))
	p.end()
	if err := cmp.Or(ctx.Err(), p.job.err); err != nil {
		return "", err
	}
	if limit := cmp.Or(p.job.ending.Exceeded, stopped); limit != "" {
		return limit, nil
	}
	return "", err
}

// watch returns once an exchange has spent its budget, or is over.
func (p *Process) watch(exchange context.Context, began time.Time, cpu int64) error {
	for ; exchange.Err() == nil; time.Sleep(tick) {
		if p.limits.CPU > 0 && time.Duration(p.job.cpu.Load()-cpu) > p.limits.CPU {
			return CPU
		}
		if p.limits.Wall > 0 && time.Since(began) > p.limits.Wall {
			return Wall
		}
	}
	return nil
}

// Close kills the process with all that it started, and waits for that.
func (p *Process) Close() {
	p.detach()
	p.end()
}

func (p *Process) end() {
	p.job.kill()
	<-p.job.done
	p.pipes.close()
}
