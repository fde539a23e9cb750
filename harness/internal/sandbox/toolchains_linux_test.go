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
				cell := v.cell(t)
				write(t, c.source, cell.Dir, c.file)
				if exit := run(t, cell, usual, sh(c.line)); exit != (Exit{Stdout: "hello\n"}) {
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
			vandal, cell := newCell(t, s), newCell(t, s)
			const stale = `go list -f '{{.Stale}}' fmt`
			prints(t, vandal, stale, "true\n")
			check(t, vandal.SeedGoCache(t.Context()))
			shared, _ := filepath.Glob(filepath.Join(s.goCache.dir, "*", "*-d"))
			attempt(t, vandal, true, "write", filepath.Join(vandal.Dir, homeFolder, goCacheFolder, shared[0][len(s.goCache.dir):]))
			attempt(t, vandal, true, "read", results)
			prints(t, vandal, "go clean -cache", "")

			check(t, cell.SeedGoCache(t.Context()))
			write(t, "module hello\n", cell.Dir, "go.mod")
			write(t, "package main\nimport \"fmt\"\nfunc main() { fmt.Println(\"hello\") }", cell.Dir, "main.go")
			prints(t, cell, stale+" && go build && ./hello", "false\nhello\n")
		})
	}
}

// BenchmarkCommand runs a trivial program in a cell and plainly, by turns.
func BenchmarkCommand(b *testing.B) {
	program := testenv.Need(b, "true")
	for _, v := range variants {
		b.Run(v.name, func(b *testing.B) {
			cell := v.cell(b)
			run(b, cell, usual, []string{program})
			var inCell, plain time.Duration
			for b.Loop() {
				began := time.Now()
				run(b, cell, usual, []string{program})
				between := time.Now()
				_, err := exec.Command(program).Output()
				check(b, err)
				inCell, plain = inCell+between.Sub(began), plain+time.Since(between)
			}
			b.ReportMetric(float64(inCell.Nanoseconds())/float64(b.N), "ns/op")
			b.ReportMetric(float64(inCell)/float64(plain), "x-exec")
		})
	}
}

// BenchmarkCell is what a hand-in pays once: a cell, its first command, its removal.
func BenchmarkCell(b *testing.B) {
	for _, v := range variants {
		b.Run(v.name, func(b *testing.B) {
			s := v.open(b, Options{})
			for b.Loop() {
				cell := newCell(b, s)
				run(b, cell, usual, []string{"true"})
				check(b, cell.Close())
			}
		})
	}
}
