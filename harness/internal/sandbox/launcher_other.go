//go:build !linux

package sandbox

import (
	"context"
	"errors"
	"os"
	"os/exec"
	"sync"
	"syscall"
)

// supervised tells whether commands are measured as they run, and swept up after.
const supervised = false

// A launcher starts a container's commands as plain child processes.
type launcher struct {
	mu      sync.Mutex
	closed  bool
	running map[*job]struct{}
}

func (l *launcher) start(container *Container, command Command, files streams) (*job, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if container.sandbox.tier != None {
		return nil, errors.New("it needs Linux")
	} else if l.closed {
		return nil, errClosed
	}
	alive, kill := context.WithCancel(context.Background())
	j := &job{kill: kill, done: make(chan struct{})}
	cmd := exec.CommandContext(alive, findProgram(command), command.Args[1:]...)
	cmd.Dir, cmd.Env, cmd.SysProcAttr = command.Dir, command.Env, ownGroup()
	cmd.Stdin, cmd.Stdout, cmd.Stderr = files.stdin, files.stdout, files.stderr
	if err := cmd.Start(); err != nil {
		j.ending, j.err = notStarted(command, err, files.stderr)
		close(j.done)
		return j, nil
	}
	if l.running == nil {
		l.running = map[*job]struct{}{}
	}
	l.running[j] = struct{}{}
	go l.await(j, cmd, command.Limits)
	return j, nil
}

func (l *launcher) await(j *job, cmd *exec.Cmd, limits Limits) {
	defer close(j.done)
	err := cmd.Wait()
	killGroup(cmd.Process.Pid)
	if state := cmd.ProcessState; state != nil {
		j.ending = ending{status(state.Sys().(syscall.WaitStatus)), limits.exceededBy(usage{CPU: state.UserTime() + state.SystemTime()})}
	} else {
		j.err = err
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	delete(l.running, j)
}

func (l *launcher) close() {
	l.mu.Lock()
	running := l.running
	l.running, l.closed = nil, true
	l.mu.Unlock()
	for j := range running {
		j.kill()
		<-j.done
	}
}

func scratchParent() string { return os.TempDir() }

func writeMetered(name string) (bool, error) { return false, os.WriteFile(name, nil, 0o600) }

func landlockVersion() int { return 0 }
