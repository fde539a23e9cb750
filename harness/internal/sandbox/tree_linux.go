package sandbox

import (
	"errors"
	"os"
	"sync"
	"syscall"
	"time"

	"golang.org/x/sys/unix"
)

// A tree is the processes of one command: all the supervisor's descendants.
type tree struct {
	leader int // the first process, and its group

	mu     sync.Mutex
	reaped usage
}

// reap waits for the leader, kills the rest, and returns when none is left.
func (t *tree) reap() (leader syscall.WaitStatus) {
	for options := unix.WALL; ; {
		var wait syscall.WaitStatus
		var used syscall.Rusage
		switch pid, err := syscall.Wait4(-1, &wait, options, &used); {
		case errors.Is(err, unix.EINTR):
		case err != nil:
			return leader
		case pid == 0:
			t.kill()
			time.Sleep(time.Millisecond)
		default:
			t.charge(used)
			if pid == t.leader {
				leader, options = wait, options|unix.WNOHANG
			}
		}
	}
}

func (t *tree) charge(used syscall.Rusage) {
	const kibibyte, block = 1024, 512
	t.mu.Lock()
	defer t.mu.Unlock()
	t.reaped.CPU += time.Duration(used.Utime.Nano() + used.Stime.Nano())
	t.reaped.Disk += int64(used.Oublock) * block                        //nolint:unconvert // 32 bits on some machines
	t.reaped.Memory = max(t.reaped.Memory, int64(used.Maxrss)*kibibyte) //nolint:unconvert
}

// spent is the usage of the processes that have ended; its memory is the largest peak.
func (t *tree) spent() usage {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.reaped
}

// kill kills whole groups, which no fork can outrun. A command has a session of
// its own, so its groups hold nobody else.
func (t *tree) kill() {
	if os.Getpid() == 1 { // of the container's PID namespace
		_ = unix.Kill(-1, unix.SIGKILL)
		return
	}
	killGroup(t.leader)
	for p := range descendants {
		killGroup(p.group)
	}
}

// measure adds up the tree. Parents are read before their children, so one that
// is reaped meanwhile is missed for a tick, but never counted twice.
func (t *tree) measure(limits Limits) usage {
	// A crowd gets the lowest priority, or a fork bomb would starve this very loop.
	const crowd, lowest = 32, 19
	used := t.spent()
	used.Memory = 0
	var seen []process
	demoted := map[int]bool{}
	for p := range descendants {
		seen = append(seen, p)
		used.CPU += p.cpu
		used.Memory += p.resident
		used.Disk += p.written()
		if used.Processes += p.threads; limits.exceededBy(used) == Processes {
			return used
		}
		if len(seen) > crowd && !demoted[p.group] {
			demoted[p.group] = true
			_ = unix.Setpriority(unix.PRIO_PGRP, p.group, lowest)
		}
	}
	if len(seen) > 1 && limits.exceededBy(used) == Memory { // slow, but counts shared pages once
		used.Memory = 0
		for _, p := range seen {
			used.Memory += p.share()
		}
	}
	return used
}
