package sandbox

import (
	"bufio"
	"context"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"golang.org/x/sys/unix"

	"github.com/pinsgrade/pinsgrade/internal/testenv"
)

func TestExits(t *testing.T) {
	t.Parallel()
	eachVariant(t, func(t *testing.T, v variant) {
		container := v.container(t)
		write(t, "not a program", container.Dir, "sub", "text")
		large := strings.Repeat("x", 1<<20)
		for _, c := range []struct {
			command Command
			want    Exit
		}{
			{Command{Args: sh("cat; echo $A >&2; exit 7"), Stdin: large, Env: []string{"A=\xff"}}, Exit{Stdout: large, Stderr: "\xff\n", Status: 7}},
			{Command{Args: []string{"true"}, Stdin: large}, Exit{}},
			{Command{Args: []string{"ls"}, Dir: "sub"}, Exit{Stdout: "text\n"}},
			{Command{Args: sh("kill -SEGV $$")}, Exit{Status: -11}},
			{Command{Args: []string{"text"}, Dir: "sub"}, Exit{Stderr: "sandbox: text: not found\n", Status: 127}},
			{Command{Args: []string{"sub/text"}}, Exit{Stderr: "sandbox: sub/text: exec format error\n", Status: 126}},
		} {
			if exit, err := container.Run(t.Context(), c.command); exit != c.want || err != nil {
				t.Errorf("%q: got %.100q, %q, status %d, %v", c.command.Args, exit.Stdout, exit.Stderr, exit.Status, err)
			}
		}
		if n := len(container.launcher.links); n != 1 {
			t.Errorf("commands in turn took %d supervisors", n)
		}
	})
}

func TestCommandsSideBySide(t *testing.T) {
	t.Parallel()
	eachVariant(t, func(t *testing.T, v variant) {
		container := v.container(t)
		// Each waits for all, and one is killed: the others must not notice.
		const meet = `: >pid.$$; until [ $(ls pid.* | wc -l) = 3 ]; do sleep 0.01; done; `
		var all sync.WaitGroup
		for line, want := range map[string]Limit{"head -c 100 /dev/zero; sleep 10": Output, "sleep 0.1": "", "sleep 0.11": ""} {
			all.Go(func() {
				exit, err := container.Run(t.Context(), Command{Args: sh(meet + line), Limits: Limits{Output: 10, Wall: patience}})
				if err != nil || exit.Exceeded != want || (exit.Status == 0) != (want == "") {
					t.Errorf("%s: got %#v, %v", line, exit, err)
				}
			})
		}
		all.Wait()
	})
}

func TestNothingIsLeftBehind(t *testing.T) {
	t.Parallel()
	plain := exec.Command(self, "probe", "detach")
	plain.Dir = t.TempDir()
	if err := plain.Run(); err != nil || !lockIn(t, plain.Dir)() {
		t.Fatalf("outside a container, the probe left nothing behind: %v", err)
	}
	eachVariant(t, func(t *testing.T, v variant) {
		container := v.container(t)
		held := lockIn(t, container.Dir)
		// The survivor would hold a pipe open, and the wall limit would tell.
		if exit := run(t, container, Limits{Wall: patience / 2}, probe("detach")); exit.Stdout != "locked\n" || exit.Exceeded != "" || held() {
			t.Errorf("after a normal exit: %#v, alive: %v", exit, held())
		}
		if exit := run(t, container, Limits{Output: 1}, probe("detach", "stay")); exit.Exceeded != Output || held() {
			t.Errorf("at a limit: %#v, alive: %v", exit, held())
		}

		ctx, cancel := context.WithCancel(t.Context())
		for _, c := range []struct {
			ctx  context.Context
			stop func()
			want error
		}{{ctx, cancel, context.Canceled}, {t.Context(), func() { check(t, container.Close()) }, errClosed}} {
			ended := make(chan error, 1)
			go func() { _, err := container.Run(c.ctx, Command{Args: probe("detach", "stay")}); ended <- err }()
			eventually(t, "the command runs", held)
			c.stop()
			if err := <-ended; !errors.Is(err, c.want) || held() {
				t.Errorf("got %v, want %v; alive: %v", err, c.want, held())
			}
		}
	})
}

func TestAKilledGraderLeavesNothing(t *testing.T) {
	t.Setenv("TMPDIR", t.TempDir())
	eachVariant(t, func(t *testing.T, v variant) {
		v.open(t, Options{})
		grader := exec.Command(self, "probe", "grader", string(v.tier))
		out, err := grader.StdoutPipe()
		check(t, err)
		start(t, grader)
		line, err := bufio.NewReader(out).ReadString('\n')
		check(t, err)
		dir := strings.TrimSpace(line)
		held := lockIn(t, dir)
		eventually(t, "the command runs", held)
		if v.open(t, Options{}); !exists(dir) {
			t.Fatal("a second run removed the scratch folder of a live one")
		}

		check(t, grader.Process.Kill())
		_ = grader.Wait()
		eventually(t, "the detached process has ended", func() bool { return !held() })
		if v.open(t, Options{}); exists(filepath.Dir(filepath.Dir(dir))) {
			t.Error("the next run left the scratch folder")
		}
	})
}

func TestCloseRemovesWhateverWasMade(t *testing.T) {
	t.Parallel()
	eachVariant(t, func(t *testing.T, v variant) {
		container, outside := v.container(t), write(t, "", t.TempDir(), "kept")
		prints(t, container, `mkdir -p a/b/c && mkfifo a/fifo && ln -s `+filepath.Dir(outside)+` a/b/out && chmod 0 a/b/c a/b a .`, "")
		if err := container.Close(); err != nil || exists(container.outer) || !exists(outside) {
			t.Errorf("closing: %v; the container exists: %v; the file outside exists: %v", err, exists(container.outer), exists(outside))
		}
	})
}

func TestFallback(t *testing.T) {
	t.Parallel()
	variants[1].open(t, Options{})
	noNamespaces := arg(0).bits(unix.CLONE_NEWUSER).is(0, allow, deny(unix.EPERM))
	for _, c := range []struct {
		name    string
		host    filter
		want    Tier
		lacking string
	}{
		{"default Docker", filter{"clone": noNamespaces}, Landlock, "no private /tmp"},
		{"Ubuntu 24.04", filter{"mount": deny(unix.EACCES)}, Landlock, "no private /tmp"},
		{"no Landlock either", filter{"clone": noNamespaces, "landlock_create_ruleset": deny(unix.ENOSYS)}, None, "can use the network"},
		{"no seccomp", filter{"seccomp": deny(unix.ENOSYS)}, None, "can read all that the grader can"},
	} {
		t.Run(c.name, func(t *testing.T) {
			runtime.LockOSThread() // for good, so the filter ends with this goroutine
			check(t, unix.Prctl(unix.PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0))
			_, err := c.host.install(allow, 0)
			check(t, err)
			if _, err := New(t.Context(), Options{Tier: Namespaces}); err == nil || !strings.Contains(err.Error(), "the namespaces sandbox does not work here") {
				t.Errorf("asking for namespaces: %v", err)
			}
			s, err := New(t.Context(), Options{})
			check(t, err)
			defer s.Close()
			if report := s.Report(); report.Tier != string(c.want) || !slices.Contains(report.Lacking, c.lacking) {
				t.Errorf("got %+v, want %s, lacking %q", report, c.want, c.lacking)
			}
		})
	}
}

// TestUnprivileged runs the other tests again, if root has run them.
func TestUnprivileged(t *testing.T) {
	if os.Geteuid() != 0 {
		if status, _ := os.ReadFile("/proc/self/status"); !strings.Contains(string(status), "CapEff:\t0000000000000000\n") {
			testenv.Lack(t, "root, or a user with no capabilities")
		}
		return // the other tests have no privileges as it is
	}
	t.Parallel()
	const nobody = 65534
	dir, err := os.MkdirTemp("", "unprivileged")
	check(t, err)
	defer os.RemoveAll(dir)
	check(t, os.Chown(dir, nobody, nobody))
	binary, err := os.ReadFile(self)
	check(t, err)
	syscall.ForkLock.RLock() // a child that held the copy open would make it unrunnable
	program := write(t, string(binary), dir, "sandbox.test")
	syscall.ForkLock.RUnlock()

	cmd := exec.CommandContext(t.Context(), program, "-test.v", "-test.skip=TestUnprivileged|TestGoBuilds", "-test.timeout="+(5*time.Minute).String())
	cmd.Dir, cmd.Env = dir, append(os.Environ(), "HOME="+dir, "TMPDIR=")
	cmd.SysProcAttr = &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: nobody, Gid: nobody}}
	if log, err := cmd.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, log)
	} else if strings.Contains(string(log), "--- SKIP") {
		testenv.Lack(t, "all that the others need, without privileges:\n"+string(log))
	}
}
