package sandbox

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/sys/unix"

	"github.com/pinsgrade/pinsgrade/internal/testenv"
)

func TestSecretsAreUnreadable(t *testing.T) {
	t.Parallel()
	eachVariant(t, func(t *testing.T, v variant) {
		course, elsewhere := t.TempDir(), t.TempDir()
		public, suite := write(t, "", course, "lib", "runtime.c"), write(t, "", course, "lib", "suites", "hidden.yaml")
		results, alias := filepath.Join(course, "results.json"), filepath.Join(course, "alias")
		check(t, os.Symlink(suite, alias))
		s := v.open(t, Options{Tools: []string{course}, Secrets: []string{filepath.Dir(suite), results}})
		container, neighbour := newContainer(t, s), newContainer(t, s)

		attempt(t, container, false, "read", public)
		attempt(t, container, v.confines(), "list", filepath.Dir(suite))
		write(t, "", results) // only once the supervisor runs
		for _, secret := range []string{suite, alias, results, write(t, "", elsewhere, "notes"), write(t, "", neighbour.Dir, "Lexer.java")} {
			attempt(t, container, v.confines(), "read", secret)
		}
		attempt(t, container, v.tier == Namespaces, "stat", suite)
	})
}

func TestWritesStayInTheContainer(t *testing.T) {
	t.Parallel()
	eachVariant(t, func(t *testing.T, v variant) {
		readable := t.TempDir()
		s := v.open(t, Options{Tools: []string{readable}})
		container, neighbour := newContainer(t, s), newContainer(t, s)
		for _, act := range []string{"write", "create", "remove", "rename", "link", "truncate", "open-trunc", "chmod", "fchmod", "chmod-by-link", "touch"} {
			for _, dir := range []string{readable, neighbour.Dir} {
				name := write(t, "kept", dir, act)
				before, _ := os.Stat(name)
				attempt(t, container, v.confines(), act, name)
				after, err := os.Stat(name)
				if v.confines() && (err != nil || after.Size() != before.Size() || after.Mode() != before.Mode() || after.ModTime() != before.ModTime()) {
					t.Errorf("%s changed %s", act, name)
				}
				os.Remove(filepath.Join(container.Dir, "linked"))
				os.Remove(filepath.Join(container.Dir, "soft"))
			}
		}
	})
}

func TestItsOwnFilesCanBeChanged(t *testing.T) {
	t.Parallel()
	eachVariant(t, func(t *testing.T, v variant) {
		container := v.container(t)
		prints(t, container, `set -e; mkdir d; cd d; echo x >a; chmod 751 a; touch -d @86400 a; cp -p a b; mv b ..; ln -s a s; touch -h -d @5 s
			tar cf t a s; rm a s; tar xf t; stat -c '%a %Y' a ../b s; : >"$HOME/h" >"$TMPDIR/t" >/dev/null; echo end >/dev/stdout`,
			"751 86400\n751 86400\n777 5\nend\n")
	})
}

func TestTmpIsTheContainersOwn(t *testing.T) {
	t.Parallel()
	s := variants[0].open(t, Options{})
	container, name := newContainer(t, s), "/tmp/"+filepath.Base(s.scratch.dir)+".note"
	prints(t, container, "echo mine >"+name, "")
	server, err := container.Start(t.Context(), Command{Args: []string{"cat"}}) // the next command needs another supervisor
	check(t, err)
	defer server.Close()
	prints(t, container, "cat "+name, "mine\n")
	attempt(t, newContainer(t, s), true, "read", name)
	if exists(name) {
		t.Errorf("%s is on the host", name)
	}
}

func TestHomeAndEnvironment(t *testing.T) {
	home := t.TempDir()
	const tool = "#!/bin/sh\ncat \"$(dirname \"$(readlink -f \"$0\")\")/../lib/version\"\n"
	for name, prefix := range map[string]string{"sdk-java": ".sdkman/candidates/java/21", "cargo-x": ".cargo", "linked": "apps/linked", "py": ".pyenv/versions/3"} {
		write(t, tool, home, prefix, "bin", name)
		write(t, name+" ", home, prefix, "lib", "version")
	}
	write(t, "#!/bin/sh\nexec \"$PYENV_ROOT/versions/3/bin/py\"\n", home, ".pyenv/shims/py")
	check(t, os.Symlink("21", home+"/.sdkman/candidates/java/current"))
	check(t, os.Mkdir(home+"/bin", 0o755))
	check(t, os.Symlink(home+"/apps/linked/bin/linked", home+"/bin/linked"))
	t.Setenv("HOME", home)
	t.Setenv("PYENV_ROOT", "")
	t.Setenv("COURSE_TOKEN", "secret")
	t.Setenv("PATH", strings.ReplaceAll("~:~/bin:~/.sdkman/candidates/java/current/bin:~/.cargo/bin:~/.pyenv/shims:/usr/bin:/bin", "~", home))
	var private []string
	for _, name := range []string{"grades.csv", ".ssh/key", ".cargo/credentials.toml", ".sdkman/etc/config", "apps/linked/token"} {
		private = append(private, write(t, "", home, name))
	}

	eachVariant(t, func(t *testing.T, v variant) {
		container := v.container(t)
		prints(t, container, `sdk-java; cargo-x; linked; py; echo "[$COURSE_TOKEN]"`, "sdk-java cargo-x linked py []\n")
		for _, name := range private {
			attempt(t, container, v.confines(), "read", name)
		}
	})
}

func TestInheritedFilesAreClosed(t *testing.T) {
	fd, err := unix.Open(write(t, "secret", t.TempDir(), "notes"), unix.O_RDONLY, 0) // as a careless parent leaves one
	check(t, err)
	defer unix.Close(fd)
	line := fmt.Sprintf("cat /dev/fd/%d || true", fd)
	if out, _ := exec.Command("sh", "-c", line).Output(); string(out) != "secret" {
		t.Fatalf("a plain child read %q", out)
	}
	eachVariant(t, func(t *testing.T, v variant) { prints(t, v.container(t), line, "") })
}

// listen opens a socket, and returns its port or name.
func listen(t *testing.T, domain, kind int, address unix.Sockaddr) string {
	fd, err := unix.Socket(domain, kind|unix.SOCK_CLOEXEC, 0)
	check(t, err)
	t.Cleanup(func() { unix.Close(fd) })
	check(t, unix.Bind(fd, address))
	if kind == unix.SOCK_STREAM {
		check(t, unix.Listen(fd, 8))
	}
	if local, ok := address.(*unix.SockaddrUnix); ok {
		return local.Name
	}
	address, err = unix.Getsockname(fd)
	check(t, err)
	return strconv.Itoa(address.(*unix.SockaddrInet4).Port)
}

func TestNoNetwork(t *testing.T) {
	t.Parallel()
	readable := t.TempDir()
	tcp := listen(t, unix.AF_INET, unix.SOCK_STREAM, loopback("0"))
	attempts := [][]string{
		{"tcp", tcp},
		{"udp", listen(t, unix.AF_INET, unix.SOCK_DGRAM, loopback("0"))},
		{"unix", listen(t, unix.AF_UNIX, unix.SOCK_STREAM, &unix.SockaddrUnix{Name: readable + "/stream"})},
		{"unix", listen(t, unix.AF_UNIX, unix.SOCK_STREAM, &unix.SockaddrUnix{Name: "@" + readable})},
		{"pair", listen(t, unix.AF_UNIX, unix.SOCK_DGRAM, &unix.SockaddrUnix{Name: readable + "/datagram"})},
	}
	if probes["mptcp"](tcp) == nil { // a kernel without it has no such way out
		attempts = append(attempts, []string{"mptcp", tcp})
	}
	eachVariant(t, func(t *testing.T, v variant) {
		container := newContainer(t, v.open(t, Options{Tools: []string{readable}}))
		for _, args := range attempts {
			attempt(t, container, v.confines(), args...)
		}
	})
}

// start starts a plain child, which ends with the test.
func start(t *testing.T, cmd *exec.Cmd) {
	check(t, cmd.Start())
	t.Cleanup(func() { _, _ = cmd.Process.Kill(), cmd.Wait() })
}

func TestOtherProcessesAreOutOfReach(t *testing.T) {
	t.Parallel()
	eachVariant(t, func(t *testing.T, v variant) {
		s := v.open(t, Options{})
		container, neighbour := newContainer(t, s), newContainer(t, s)
		grader := exec.Command("sleep", "30") // stands in for it: the same user, unconfined
		grader.SysProcAttr = ownGroup()
		start(t, grader)
		server, err := neighbour.Start(t.Context(), Command{Args: []string{"sleep", "30"}})
		check(t, err)
		defer server.Close()
		var theirs []string
		supervisor := process{pid: neighbour.launcher.links[0].process.Process.Pid}
		eventually(t, "the neighbour runs", func() bool {
			theirs = slices.DeleteFunc(supervisor.candidates(), func(pid string) bool {
				p, _ := readProcess(number(pid))
				return p.parent != supervisor.pid || !strings.HasPrefix(readProc("/proc/"+pid+"/cmdline"), "sleep")
			})
			return len(theirs) == 1
		})

		for _, pid := range []string{strconv.Itoa(grader.Process.Pid), theirs[0]} {
			if v.tier == Namespaces && number(pid) < 1000 {
				continue // the number may be the probe's own in there
			}
			for _, act := range []string{"kill", "killpg", "tgkill", "pidfd", "sigio", "prlimit", "renice", "environ"} {
				attempt(t, container, v.confines(), act, pid)
			}
			attempt(t, container, v.tier == Namespaces, "cmdline", pid)
		}
		attempt(t, container, v.confines(), "trace")
	})
}

func TestItsOwnProcessesCanBeSignalled(t *testing.T) {
	t.Parallel()
	eachVariant(t, func(t *testing.T, v variant) {
		prints(t, v.container(t), `sleep 20 & kill -9 $!; wait $!; echo $?; timeout 0.01 sleep 20; echo $?`, "137\n124\n")
	})
}

func TestTheSupervisorCannotBeKilled(t *testing.T) {
	t.Parallel()
	eachVariant(t, func(t *testing.T, v variant) {
		container := v.container(t)
		exit, err := container.Run(t.Context(), Command{Args: probe("kill-supervisor")})
		if survived := err == nil && exit.Stdout == "true"; survived != v.confines() {
			t.Errorf("got %#v, %v", exit, err)
		}
		prints(t, container, "echo next", "next\n")
	})
}

func TestNoPrivileges(t *testing.T) {
	t.Parallel()
	testenv.Need(t, "unshare")
	nests := exec.Command("unshare", "--user", "true").Run() == nil
	eachVariant(t, func(t *testing.T, v variant) {
		container := v.container(t)
		status := run(t, container, Limits{}, []string{"cat", "/proc/self/status"}).Stdout
		bare := strings.Contains(status, "CapPrm:\t0000000000000000") && strings.Contains(status, "NoNewPrivs:\t1")
		if bare != v.confines() {
			t.Errorf("the status is:\n%s", status)
		}
		if exit := run(t, container, Limits{}, sh("unshare --user true")); (exit.Status == 0) != (nests && !v.confines()) {
			t.Errorf("making a user namespace: %#v", exit)
		}
	})
}
