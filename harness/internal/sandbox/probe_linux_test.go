package sandbox

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"runtime"
	"strconv"
	"syscall"
	"testing"
	"time"

	"golang.org/x/sys/unix"
)

// The test binary doubles as a student's program: "BINARY probe NAME ARGS...".
// A probe that is refused exits with this status.
const refused = 3

// patience bounds every probe that waits or spins, whatever the sandbox does.
const patience = 30 * time.Second

func TestMain(m *testing.M) {
	if len(os.Args) < 3 || os.Args[1] != "probe" {
		m.Run()
		return
	}
	time.AfterFunc(patience, func() { os.Exit(4) })
	if err := probes[os.Args[2]](append(os.Args[3:], "")[0]); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(refused)
	}
	os.Exit(0)
}

var self, _ = os.Executable()

func probe(args ...string) []string { return append([]string{self, "probe"}, args...) }

func number(s string) int {
	n, _ := strconv.Atoi(s)
	return n
}

var probes = map[string]func(arg string) error{
	"read":       func(name string) error { _, err := os.ReadFile(name); return err },
	"list":       func(name string) error { _, err := os.ReadDir(name); return err },
	"stat":       func(name string) error { _, err := os.Stat(name); return err },
	"write":      func(name string) error { return os.WriteFile(name, []byte("changed"), 0o600) },
	"create":     func(name string) error { return os.WriteFile(name+".new", nil, 0o600) },
	"remove":     os.Remove,
	"rename":     func(name string) error { return os.Rename(name, name+".moved") },
	"link":       func(name string) error { return os.Link(name, "linked") },
	"truncate":   func(name string) error { return os.Truncate(name, 0) },
	"open-trunc": func(name string) error { _, err := os.OpenFile(name, os.O_RDONLY|os.O_TRUNC, 0); return err },
	"chmod":      func(name string) error { return os.Chmod(name, 0o700) },
	"touch":      func(name string) error { return os.Chtimes(name, time.Unix(1, 0), time.Unix(1, 0)) },
	"fchmod": func(name string) error {
		f, _ := os.Open(name)
		return f.Chmod(0o700)
	},
	"chmod-by-link": func(name string) error { return errors.Join(os.Symlink(name, "soft"), os.Chmod("soft", 0o700)) },

	"tcp": func(port string) error { return send(unix.AF_INET, unix.SOCK_STREAM, 0, loopback(port)) },
	"mptcp": func(port string) error {
		return send(unix.AF_INET, unix.SOCK_STREAM, unix.IPPROTO_MPTCP, loopback(port))
	},
	"udp": func(port string) error { return send(unix.AF_INET, unix.SOCK_DGRAM, 0, loopback(port)) },
	"unix": func(name string) error {
		return send(unix.AF_UNIX, unix.SOCK_STREAM, 0, &unix.SockaddrUnix{Name: name})
	},
	"pair": func(name string) error {
		pair, err := unix.Socketpair(unix.AF_UNIX, unix.SOCK_DGRAM, 0)
		return errors.Join(err, unix.Sendto(pair[0], []byte("x"), 0, &unix.SockaddrUnix{Name: name}))
	},

	"kill":    func(pid string) error { return unix.Kill(number(pid), unix.SIGCONT) },
	"killpg":  func(pid string) error { return unix.Kill(-number(pid), unix.SIGCONT) },
	"tgkill":  func(pid string) error { return unix.Tgkill(number(pid), number(pid), unix.SIGCONT) },
	"environ": func(pid string) error { _, err := os.ReadFile("/proc/" + pid + "/environ"); return err },
	"cmdline": func(pid string) error { _, err := os.ReadFile("/proc/" + pid + "/cmdline"); return err },
	"prlimit": func(pid string) error { return unix.Prlimit(number(pid), unix.RLIMIT_CORE, &unix.Rlimit{}, nil) },
	"renice":  func(pid string) error { return unix.Setpriority(unix.PRIO_PROCESS, number(pid), 19) },
	"sigio":   func(pid string) error { _, err := unix.FcntlInt(0, unix.F_SETOWN, number(pid)); return err },
	"pidfd": func(pid string) error {
		dir, err := os.Open("/proc/" + pid)
		return errors.Join(err, unix.PidfdSendSignal(int(dir.Fd()), unix.SIGCONT, nil, 0))
	},
	"trace": func(string) error { // its own child, which Yama allows too
		child := exec.Command("true")
		child.SysProcAttr = &syscall.SysProcAttr{Ptrace: true}
		return child.Start()
	},
	"kill-supervisor": func(string) error {
		threads := list(procDir(os.Getppid()) + "/task")
		for _, thread := range threads {
			_ = unix.Kill(number(thread), unix.SIGTERM)
			_ = unix.Kill(number(thread), unix.SIGKILL)
		}
		fmt.Print(len(threads) > 1)
		return nil
	},

	"detach": detach,
	"linger": linger,
	"grader": func(tier string) error {
		s, err := New(context.Background(), Options{Tier: Tier(tier), Tools: []string{self}})
		if err != nil {
			return err
		}
		container, err := s.NewContainer()
		if err == nil {
			fmt.Println(container.Dir)
			_, err = container.Run(context.Background(), Command{Args: probe("detach", "stay")})
		}
		return err
	},

	"spin":    func(milliseconds string) error { spin(number(milliseconds)); return nil },
	"reserve": func(string) error { return mapMemory(8<<30, unix.PROT_NONE, 0) },
	"eat": func(milliseconds string) error {
		defer time.Sleep(time.Duration(number(milliseconds)) * time.Millisecond)
		return mapMemory(48<<20, unix.PROT_READ|unix.PROT_WRITE, unix.MAP_POPULATE)
	},
	"threads": func(milliseconds string) error {
		for range 40 {
			go func() { runtime.LockOSThread(); select {} }()
		}
		time.Sleep(time.Duration(number(milliseconds)) * time.Millisecond)
		return nil
	},
	"serve": func(string) error { // spins as long as each line says
		for {
			var milliseconds int
			if _, err := fmt.Scanln(&milliseconds); err != nil {
				return err
			}
			spin(milliseconds)
			fmt.Println("done")
		}
	},
}

func loopback(port string) unix.Sockaddr {
	return &unix.SockaddrInet4{Addr: [4]byte{127, 0, 0, 1}, Port: number(port)}
}

func send(domain, kind, protocol int, to unix.Sockaddr) error {
	fd, err := unix.Socket(domain, kind, protocol)
	if err == nil {
		err = unix.Connect(fd, to)
	}
	if err == nil {
		_, err = unix.Write(fd, []byte("x"))
	}
	return err
}

func mapMemory(size int64, protection, flags int) error {
	_, err := unix.Mmap(-1, 0, int(size), protection, flags|unix.MAP_PRIVATE|unix.MAP_ANONYMOUS)
	return err
}

func spin(milliseconds int) {
	used := func() int64 {
		var now unix.Timespec
		_ = unix.ClockGettime(unix.CLOCK_PROCESS_CPUTIME_ID, &now)
		return now.Nano() / 1e6
	}
	for end := used() + int64(milliseconds); used() < end; {
		continue
	}
}

// detach leaves a process in a session of its own, with its standard error.
func detach(mode string) error {
	child := exec.Command(self, "probe", "linger")
	child.SysProcAttr, child.Stderr = ownGroup(), os.Stderr
	ready, err := child.StdoutPipe()
	if err := errors.Join(err, child.Start()); err != nil {
		return err
	}
	if _, err := io.CopyN(os.Stdout, ready, int64(len("locked\n"))); err != nil || mode != "stay" {
		return err
	}
	return child.Wait()
}

// linger holds a lock, by which a test sees that it lives, until the file goes.
func linger(string) error {
	fd, err := unix.Open("lock", unix.O_CREAT|unix.O_RDWR, 0o600)
	if err := errors.Join(err, unix.Flock(fd, unix.LOCK_EX)); err != nil {
		return err
	}
	fmt.Println("locked")
	for exists("lock") {
		time.Sleep(20 * time.Millisecond)
	}
	return nil
}
