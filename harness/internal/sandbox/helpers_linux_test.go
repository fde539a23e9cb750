package sandbox

import (
	"cmp"
	"os"
	"path/filepath"
	"testing"
	"time"

	"golang.org/x/sys/unix"

	"github.com/pinsgrade/pinsgrade/internal/testenv"
)

// A variant is a tier, as this kernel or an older one gives it.
type variant struct {
	name string
	tier Tier
	abi  int
}

// The last is the control: what the others refuse must succeed in it.
var variants = []variant{{"namespaces", Namespaces, 0}, {"landlock", Landlock, 0}, {"landlock-abi1", Landlock, 1}, {"none", None, 0}}

func (v variant) confines() bool { return v.tier != None }

func eachVariant(t *testing.T, test func(*testing.T, variant)) {
	for _, v := range variants {
		t.Run(v.name, func(t *testing.T) { test(t, v) })
	}
}

func (v variant) open(t testing.TB, options Options) *Sandbox {
	t.Helper()
	options.Tier, options.Tools = v.tier, append(options.Tools, self)
	s, err := New(t.Context(), options)
	if err != nil {
		testenv.Lack(t, "a kernel that allows this tier ("+err.Error()+")")
	}
	s.landlock = cmp.Or(v.abi, s.landlock)
	t.Cleanup(func() { check(t, s.Close()) })
	return s
}

func (v variant) container(t testing.TB) *Container { return newContainer(t, v.open(t, Options{})) }

func newContainer(t testing.TB, s *Sandbox) *Container {
	t.Helper()
	container, err := s.NewContainer()
	check(t, err)
	return container
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func sh(line string) []string { return []string{"sh", "-c", line, self} }

func run(t testing.TB, container *Container, limits Limits, args []string) Exit {
	t.Helper()
	limits.Wall = cmp.Or(limits.Wall, 10*patience)
	exit, err := container.Run(t.Context(), Command{Args: args, Limits: limits})
	check(t, err)
	return exit
}

// prints checks that a shell line, in which $0 is the test binary, succeeds.
func prints(t testing.TB, container *Container, line, want string) {
	t.Helper()
	if exit := run(t, container, Limits{}, sh(line)); exit.Status != 0 || exit.Stdout != want {
		t.Errorf("%s: got %#v, want the output %q", line, exit, want)
	}
}

// attempt runs a probe. A crash or a failure to start is neither answer.
func attempt(t *testing.T, container *Container, wantRefused bool, args ...string) {
	t.Helper()
	want := 0
	if wantRefused {
		want = refused
	}
	if exit := run(t, container, Limits{}, probe(args...)); exit.Status != want {
		t.Errorf("%q: status %d, want %d: %s", args, exit.Status, want, exit.Stderr)
	}
}

func write(t testing.TB, content string, elem ...string) string {
	t.Helper()
	name := filepath.Join(elem...)
	check(t, os.MkdirAll(filepath.Dir(name), 0o755))
	check(t, os.WriteFile(name, []byte(content), 0o755))
	return name
}

// lockIn opens the file that the linger probe locks, and returns a test of its life.
func lockIn(t *testing.T, dir string) (held func() bool) {
	f, err := os.OpenFile(filepath.Join(dir, "lock"), os.O_CREATE|os.O_RDWR, 0o600)
	check(t, err)
	t.Cleanup(func() { f.Close() })
	return func() bool {
		defer unix.Flock(int(f.Fd()), unix.LOCK_UN) //nolint:errcheck // closing unlocks too
		return unix.Flock(int(f.Fd()), unix.LOCK_EX|unix.LOCK_NB) != nil
	}
}

func eventually(t *testing.T, what string, done func() bool) {
	t.Helper()
	for deadline := time.Now().Add(patience / 2); !done(); time.Sleep(5 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("waited in vain until " + what)
		}
	}
}
