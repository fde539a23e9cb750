package sandbox

import (
	"bytes"
	"cmp"
	"encoding/gob"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"slices"
	"strings"
	"sync"
	"syscall"

	"golang.org/x/sys/unix"
)

// supervised tells whether commands are measured as they run, and swept up after.
const supervised = true

// A launcher hands each of a container's commands to an idle supervisor. Starting one
// costs more than most commands do, so they last as long as the container.
type launcher struct {
	mu     sync.Mutex // guards the links too
	closed bool
	links  []*link
}

// A link is the grader's end of a supervisor.
type link struct {
	process *exec.Cmd
	log     bytes.Buffer // its error output
	hangUp  io.Closer
	orders  *gob.Encoder
	reports *gob.Decoder
	files   *os.File // the socket that carries each command's streams

	job  *job // nil when idle
	dead bool
	gone chan struct{}
}

func (l *launcher) start(container *Container, command Command, files streams) (*job, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.closed {
		return nil, errClosed
	}
	slot := slices.IndexFunc(l.links, func(k *link) bool { return k.job == nil && !k.dead })
	if slot < 0 {
		slot = len(l.links)
		s := container.sandbox
		k, err := newLink(setup{Tier: s.tier, Landlock: s.landlock, View: s.view, Dir: container.Dir, Tmp: container.privateTmp(), Slot: slot})
		if err != nil {
			return nil, err
		}
		l.links = append(l.links, k)
		go l.listen(k)
	}

	k := l.links[slot]
	if err := errors.Join(sendStreams(k.files, files), k.orders.Encode(order{Run: &command})); err != nil {
		k.dead = true
		return nil, fmt.Errorf("reaching the sandbox's supervisor: %w", err)
	}
	j := &job{done: make(chan struct{})}
	j.kill = func() {
		l.mu.Lock()
		defer l.mu.Unlock()
		if k.job == j {
			_ = k.orders.Encode(order{}) // if the supervisor is gone, listen ends the job
		}
	}
	k.job = j
	return j, nil
}

// listen passes a supervisor's reports to its jobs, until it has ended.
func (l *launcher) listen(k *link) {
	defer close(k.gone)
	for alive := true; alive; {
		var r report
		var err error
		if alive = k.reports.Decode(&r) == nil; !alive {
			r.Done, err = true, k.wait()
		} else if r.Failure != "" {
			err = errors.New(r.Failure)
		}

		l.mu.Lock()
		if l.closed && r.Done {
			err = errClosed
		}
		k.dead = k.dead || !alive
		if j := k.job; j != nil && r.Done {
			k.job, j.ending, j.err = nil, r.Ending, err
			close(j.done)
		} else if j != nil {
			j.cpu.Store(int64(r.CPU))
		}
		l.mu.Unlock()
	}
}

func (l *launcher) close() {
	l.mu.Lock()
	l.closed = true
	l.mu.Unlock()
	for _, k := range l.links {
		k.hangUp.Close()
	}
	for _, k := range l.links {
		<-k.gone
	}
}

// newLink starts a supervisor, and waits until it has confined itself.
func newLink(s setup) (*link, error) {
	pair, err := unix.Socketpair(unix.AF_UNIX, unix.SOCK_SEQPACKET|unix.SOCK_CLOEXEC, 0)
	if err != nil {
		return nil, err
	}
	k := &link{files: os.NewFile(uintptr(pair[0]), "streams"), gone: make(chan struct{})}
	theirs := os.NewFile(uintptr(pair[1]), "streams")
	defer theirs.Close()
	k.process = &exec.Cmd{
		Path: "/proc/self/exe", Args: []string{supervisorName}, Env: []string{"GOMAXPROCS=2"}, Dir: "/",
		Stderr: &k.log, ExtraFiles: []*os.File{theirs}, SysProcAttr: isolation(s.Tier),
	}
	orders, inErr := k.process.StdinPipe()
	reports, outErr := k.process.StdoutPipe()
	if err := cmp.Or(inErr, outErr, k.process.Start()); err != nil {
		k.files.Close()
		if errno, ok := errors.AsType[syscall.Errno](err); ok {
			err = errno // the path would only mislead
		}
		return nil, fmt.Errorf("starting a supervisor: %w", err)
	}
	k.hangUp, k.orders, k.reports = orders, gob.NewEncoder(orders), gob.NewDecoder(reports)
	if k.orders.Encode(s) != nil || k.reports.Decode(&report{}) != nil {
		return nil, k.wait()
	}
	return k, nil
}

// wait waits for a supervisor's end, and tells the cause.
func (k *link) wait() error {
	k.hangUp.Close()
	err := k.process.Wait()
	k.files.Close()
	cause, _, _ := strings.Cut(k.log.String(), "\n")
	return errors.New(cmp.Or(cause, fmt.Sprint("the sandbox's supervisor ended: ", err)))
}

// isolation gives a supervisor its namespaces, and a session out of Ctrl-C's reach.
func isolation(tier Tier) *syscall.SysProcAttr {
	attr := ownGroup()
	if tier == Namespaces {
		attr.Cloneflags = unix.CLONE_NEWUSER | unix.CLONE_NEWNS | unix.CLONE_NEWPID | unix.CLONE_NEWNET | unix.CLONE_NEWIPC
		attr.UidMappings = []syscall.SysProcIDMap{{ContainerID: os.Geteuid(), HostID: os.Geteuid(), Size: 1}}
		attr.GidMappings = []syscall.SysProcIDMap{{ContainerID: os.Getegid(), HostID: os.Getegid(), Size: 1}}
		attr.AmbientCaps = []uintptr{unix.CAP_SYS_ADMIN, unix.CAP_DAC_OVERRIDE, unix.CAP_SYS_PTRACE}
	}
	return attr
}
