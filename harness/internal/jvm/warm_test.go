package jvm

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/pinsgrade/pinsgrade/harness/internal/sandbox"
	"github.com/pinsgrade/pinsgrade/internal/testenv"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

const outputLimit = 1 << 20

func must[T any](value T, err error) func(*testing.T) T {
	return func(t *testing.T) T {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return value
	}
}

// built compiles testdata/Statics.java and more source, and returns a maker of warm JVMs for that.
func built(t *testing.T, jdk JDK, more string) func(cpu time.Duration) *Warm {
	t.Helper()
	box := must(sandbox.New(t.Context(), sandbox.Options{Tools: []string{jdk.Home}}))(t)
	t.Cleanup(func() { box.Close() })
	container := must(box.NewContainer())(t)
	scratch := must(os.OpenRoot(container.Dir))(t)
	t.Cleanup(func() { scratch.Close() })
	source := must(os.ReadFile(filepath.Join("testdata", "Statics.java")))(t)
	if err := scratch.WriteFile("Statics.java", append(source, more...), 0o644); err != nil {
		t.Fatal(err)
	}

	p := Project{JDK: jdk, Java: toolchain.Java{Sources: []string{"."}}, Scratch: scratch, Root: ".", Memory: 256 << 20}
	limits := sandbox.Limits{Wall: time.Minute, Output: outputLimit}
	if exit := must(container.Run(t.Context(), sandbox.Command{Args: must(p.Javac(must(p.Arrange())(t).All()))(t), Limits: limits}))(t); exit.Status != 0 {
		t.Fatal(exit.Stdout, exit.Stderr)
	}
	return func(cpu time.Duration) *Warm {
		limits.CPU = cpu
		return p.Warm(container, sandbox.Command{Limits: limits})
	}
}

// checkCalls calls a class three times. In want, # stands for the number of the call.
func checkCalls(t *testing.T, w *Warm, class, want string, kept bool) {
	t.Helper()
	defer w.Close()
	loaders := map[string]bool{}
	for i := range 3 {
		call := strconv.Itoa(i)
		exit := must(w.Run(t.Context(), class, []string{call}, call, outputLimit))(t)
		found, loader, _ := strings.Cut(exit.Stdout, "\n")
		if want := strings.ReplaceAll(want, "#", call); strings.TrimSpace(found) != want {
			t.Errorf("%s, call %d: got %+v, want %q", class, i, exit, want)
		}
		loaders[loader] = true
	}
	if got := len(loaders) == 1; got != kept {
		t.Errorf("%s: the classes were kept: %v, want %v", class, got, kept)
	}
}

func usableJDKs(t *testing.T) (usable []JDK) {
	t.Helper()
	for _, jdk := range Find() {
		if jdk.Major >= oldestInUse {
			usable = append(usable, jdk)
		}
	}
	if len(usable) == 0 {
		testenv.Lack(t, "a JDK 17 or later")
	}
	return usable
}

func TestEveryCallFindsStaticsAsInANewJVM(t *testing.T) {
	for _, jdk := range usableJDKs(t) {
		t.Run(jdk.Version, func(t *testing.T) {
			warm := built(t, jdk, "")
			for _, c := range []struct {
				class, want string
				kept        bool
			}{
				{"Counter", "1 6 8", true},
				{"Tables", "2 [top] 3 [16, 1]", true},
				{"Constants", "0 0 -1", true},
				{"Singleton", "0", true},
				{"ReadsLate", "#", false},
				{"Registers", "0 [plugin]", false},
				{"Cycle", "2", false},
				{"Greets", "hello again", false},
				{"Streams", "#", false},
				{"Builder", "#", false},
				{"Large", "1", false},
				{"Fails", "ExceptionInInitializerError", false},
			} {
				checkCalls(t, warm(10*time.Second), c.class, c.want, c.kept)
			}
		})
	}
}

func TestAnUnusedInitialiserThatHangsFailsNoCall(t *testing.T) {
	warm := built(t, usableJDKs(t)[0], "class Unused { static long n = 1; static { for (long i = 0; i < 1L << 36; i++) n += n / 3; } }")
	checkCalls(t, warm(time.Second), "Counter", "1 6 8", false)
}

func TestOutputUpToTheLimitAndPastItNeedsNoOtherJVM(t *testing.T) {
	w := built(t, usableJDKs(t)[0], `class Prints { public static void main(String[] args) {
		String text = "x".repeat(Integer.parseInt(args[0]));
		System.out.print(text);
		System.err.print(text);
	} }`)(10 * time.Second)
	defer w.Close()
	if exit := must(w.Run(t.Context(), "Prints", []string{strconv.Itoa(outputLimit + 1)}, "", outputLimit))(t); exit.Exceeded != sandbox.Output {
		t.Errorf("past the limit: exceeded %q", exit.Exceeded)
	}
	exit := must(w.Run(t.Context(), "Prints", []string{strconv.Itoa(outputLimit)}, "", outputLimit))(t)
	if exit.Exceeded != "" || len(exit.Stdout) != outputLimit || len(exit.Stderr) != outputLimit {
		t.Errorf("at the limit: exceeded %q, with %d and %d bytes", exit.Exceeded, len(exit.Stdout), len(exit.Stderr))
	}
}
