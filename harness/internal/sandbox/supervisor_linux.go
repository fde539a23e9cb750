package sandbox

import (
	"cmp"
	"encoding/gob"
	"fmt"
	"os"
	"os/signal"
	"strconv"
	"syscall"
	"time"

	"golang.org/x/sys/unix"
)

func init() {
	if len(os.Args) != 1 || os.Args[0] != supervisorName {
		return
	}
	if err := supervise(); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	os.Exit(0)
}

// A supervisor runs one command at a time. Every orphan becomes its child, so a
// command has ended exactly when the supervisor has no children.
type supervisor struct {
	setup
	spawner spawner
	lastPID *os.File // of its PID namespace, or nil
	orders  chan order
	reports *gob.Encoder
}

func supervise() error {
	s := supervisor{orders: make(chan order), reports: gob.NewEncoder(os.Stdout)}
	input := gob.NewDecoder(os.Stdin)
	if err := input.Decode(&s.setup); err != nil {
		return err
	}
	if err := s.prepare(); err != nil {
		return err
	}
	go func() {
		defer close(s.orders)
		for o := (order{}); input.Decode(&o) == nil; o = (order{}) {
			s.orders <- o
		}
	}()

	s.send(report{})
	for o := range s.orders {
		if o.Run == nil {
			continue // too late to kill
		}
		ending, err := s.run(*o.Run)
		r := report{Done: true, Ending: ending}
		if err != nil {
			r.Failure = err.Error()
		}
		s.send(r)
	}
	return nil
}

// send ignores failure: the orders end too when the grader does.
func (s *supervisor) send(r report) { _ = s.reports.Encode(r) }

func (s *supervisor) prepare() (err error) {
	signal.Notify(make(chan os.Signal, 1)) // caught, since commands would inherit "ignored"
	inherited, err := os.ReadDir("/proc/self/fd")
	if err != nil {
		return err
	}
	for _, entry := range inherited {
		fd, _ := strconv.Atoi(entry.Name())
		unix.CloseOnExec(fd)
	}
	_ = os.WriteFile("/proc/self/oom_score_adj", []byte("1000"), 0) // commands die before the grader does
	if s.Tier == Namespaces {
		s.lastPID, _ = os.OpenFile("/proc/sys/kernel/ns_last_pid", os.O_WRONLY, 0)
		if err := enterRoot(s.setup); err != nil {
			return err
		}
	}
	if err := cmp.Or(
		unix.Prctl(unix.PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0),
		unix.Prctl(unix.PR_SET_DUMPABLE, 0, 0, 0, 0), // closes its memory and its files in /proc
		unix.Setrlimit(unix.RLIMIT_CORE, &unix.Rlimit{}),
	); err != nil {
		return fmt.Errorf("preparing a supervisor: %w", err)
	}
	s.spawner, err = newSpawner(s.setup)
	return err
}

func (s *supervisor) run(command Command) (ending, error) {
	files, err := receiveStreams()
	if err != nil {
		return ending{}, err
	}
	defer files.close()
	if err := limitFileSize(command.Limits.Disk); err != nil {
		return ending{}, err
	}
	s.spreadPIDs()
	leader, err := s.spawner.spawn(command, files)
	if err != nil {
		return notStarted(command, err, files.stderr)
	}
	files.close()
	return s.watch(&tree{leader: leader}, command.Limits), nil
}

// watch measures a command until the last of its processes is gone.
func (s *supervisor) watch(t *tree, limits Limits) ending {
	ended := make(chan syscall.WaitStatus)
	go func() { ended <- t.reap() }()
	ticker := time.NewTicker(tick)
	defer ticker.Stop()
	var exceeded Limit
	var reported time.Duration
	for orders := s.orders; ; {
		select {
		case <-orders:
			orders = nil
			t.kill()
		case <-ticker.C:
			used := t.measure(limits)
			if exceeded = cmp.Or(exceeded, limits.exceededBy(used)); exceeded != "" || orders == nil {
				t.kill()
			} else if used.CPU > reported {
				reported = used.CPU
				s.send(report{CPU: reported})
			}
		case wait := <-ended:
			if limits.Disk > 0 && wait.Signal() == unix.SIGXFSZ {
				exceeded = cmp.Or(exceeded, Disk)
			}
			return ending{status(wait), cmp.Or(exceeded, limits.exceededBy(t.spent()))}
		}
	}
}

// limitFileSize stops one growing file at once, between ticks too. Commands
// inherit the limit; the supervisor itself writes no files.
func limitFileSize(disk int64) error {
	var limit unix.Rlimit
	if err := unix.Getrlimit(unix.RLIMIT_FSIZE, &limit); err != nil {
		return err
	}
	if limit.Cur = limit.Max; disk > 0 {
		limit.Cur = min(uint64(disk)+1, limit.Max)
	}
	return unix.Setrlimit(unix.RLIMIT_FSIZE, &limit)
}

// spreadPIDs gives commands that run side by side different process IDs. They
// share a /tmp, where scripts and JVMs name files after them.
func (s *supervisor) spreadPIDs() {
	const stride, slots = 500, 64 // within the smallest usual pid_max
	if s.lastPID != nil {
		_, _ = s.lastPID.WriteAt(strconv.AppendInt(nil, int64(s.Slot%slots+1)*stride, 10), 0)
	}
}
