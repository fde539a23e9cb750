package sandbox

import (
	"cmp"
	"fmt"
	"os/exec"
	"runtime"
	"strings"
	"syscall"

	"golang.org/x/sys/unix"
)

// A spawner is the one confined thread of a supervisor. Capabilities, Landlock
// and seccomp belong to a thread and pass to what it forks, so a command is
// confined from its first instruction, at no cost, while the other threads stay
// free to watch it.
type spawner chan func()

func newSpawner(s setup) (spawner, error) {
	work, ready := make(spawner), make(chan error)
	go func() {
		// Never the main thread, which init holds. Go clones no threads from a locked one.
		runtime.LockOSThread()
		ready <- confineThread(s)
		for f := range work {
			f()
		}
	}()
	return work, <-ready
}

func (s spawner) spawn(c Command, files streams) (pid int, err error) {
	program := findProgram(c)
	if !strings.Contains(program, "/") {
		return 0, exec.ErrNotFound
	}
	attr := &syscall.ProcAttr{
		Dir: c.Dir, Env: c.Env, Files: []uintptr{files.stdin.Fd(), files.stdout.Fd(), files.stderr.Fd()},
		Sys: &syscall.SysProcAttr{Setsid: true, Pdeathsig: unix.SIGKILL},
	}
	done := make(chan struct{})
	s <- func() {
		pid, err = syscall.ForkExec(program, c.Args, attr)
		close(done)
	}
	<-done
	return pid, err
}

func confineThread(s setup) error {
	if s.Tier == None {
		return nil
	}
	var nothing [2]unix.CapUserData
	if err := cmp.Or(
		unix.Prctl(unix.PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0), // or root would regain all at exec
		unix.Capset(&unix.CapUserHeader{Version: unix.LINUX_CAPABILITY_VERSION_3}, &nothing[0]),
	); err != nil {
		return fmt.Errorf("dropping privileges: %w", err)
	}
	if s.Tier == Namespaces {
		_, err := policy(s).install(deny(unix.ENOSYS), 0)
		return err
	}

	if err := restrictFiles(s); err != nil {
		return fmt.Errorf("applying Landlock: %w", err)
	}
	listener, err := policy(s).install(deny(unix.ENOSYS), unix.SECCOMP_FILTER_FLAG_NEW_LISTENER)
	if err == nil {
		go syscallHandler{listener, s.Dir}.serve()
	}
	return err
}
