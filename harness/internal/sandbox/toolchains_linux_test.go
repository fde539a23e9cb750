package sandbox

import (
	"os/exec"
	"path/filepath"
	"testing"
	"time"

	"github.com/pinsgrade/pinsgrade/internal/testenv"
)

// usual are limits such as a course sets.
var usual = Limits{CPU: time.Minute, Wall: 5 * time.Minute, Memory: 256 << 20, Output: 1 << 20, Disk: 1 << 30, Processes: 512}

func TestToolchains(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		needs              []string
		file, source, line string
	}{
		{[]string{"make", "gcc"}, "hello.c", "int puts(const char *); int main(void) { puts(\"hello\"); }", "make -s CC=gcc hello && ./hello"},
		{[]string{"javac", "java"}, "Hello.java", `class Hello { public static void main(String[] a) throws Exception {
			new ProcessBuilder("echo", "hello").inheritIO().start().waitFor(); } }`, "javac -J-XX:TieredStopAtLevel=1 Hello.java && java Hello"},
	} {
		for _, v := range variants[:3] {
			t.Run(c.file+"/"+v.name, func(t *testing.T) {
				for _, program := range c.needs {
					testenv.Need(t, program)
				}
				container := v.container(t)
				write(t, c.source, container.Dir, c.file)
				if exit := run(t, container, usual, sh(c.line)); exit != (Exit{Stdout: "hello\n"}) {
					t.Errorf("got %#v", exit)
				}
			})
		}
	}
}

func TestGoBuildsShareTheStandardLibrary(t *testing.T) {
	t.Parallel()
	testenv.Need(t, "go")
	cache := testenv.Cache(t, t.TempDir())
	results := write(t, "", cache, "results")
	for _, v := range variants[:3] {
		t.Run(v.name, func(t *testing.T) {
			s := v.open(t, Options{Cache: cache, Secrets: []string{cache}})
			vandal, container := newContainer(t, s), newContainer(t, s)
			const stale = `go list -f '{{.Stale}}' fmt`
			prints(t, vandal, stale, "true\n")
			check(t, vandal.SeedGoCache(t.Context()))
			shared, _ := filepath.Glob(filepath.Join(s.goCache.dir, "*", "*-d"))
			attempt(t, vandal, true, "write", filepath.Join(vandal.Dir, homeFolder, goCacheFolder, shared[0][len(s.goCache.dir):]))
			attempt(t, vandal, true, "read", results)
			prints(t, vandal, "go clean -cache", "")

			check(t, container.SeedGoCache(t.Context()))
			write(t, "module hello\n", container.Dir, "go.mod")
			write(t, "package main\nimport \"fmt\"\nfunc main() { fmt.Println(\"hello\") }", container.Dir, "main.go")
			prints(t, container, stale+" && go build && ./hello", "false\nhello\n")
		})
	}
}

// BenchmarkCommand runs a trivial program in a container and plainly, by turns.
func BenchmarkCommand(b *testing.B) {
	program := testenv.Need(b, "true")
	for _, v := range variants {
		b.Run(v.name, func(b *testing.B) {
			container := v.container(b)
			run(b, container, usual, []string{program})
			var inContainer, plain time.Duration
			for b.Loop() {
				began := time.Now()
				run(b, container, usual, []string{program})
				between := time.Now()
				_, err := exec.Command(program).Output()
				check(b, err)
				inContainer, plain = inContainer+between.Sub(began), plain+time.Since(between)
			}
			b.ReportMetric(float64(inContainer.Nanoseconds())/float64(b.N), "ns/op")
			b.ReportMetric(float64(inContainer)/float64(plain), "x-exec")
		})
	}
}

// BenchmarkContainer is what a hand-in pays once: a container, its first command, its removal.
func BenchmarkContainer(b *testing.B) {
	for _, v := range variants {
		b.Run(v.name, func(b *testing.B) {
			s := v.open(b, Options{})
			for b.Loop() {
				container := newContainer(b, s)
				run(b, container, usual, []string{"true"})
				check(b, container.Close())
			}
		})
	}
}
