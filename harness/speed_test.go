package harness_test

import (
	"cmp"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/harness/internal/intake/intaketest"
	"github.com/pinsgrade/pinsgrade/harness/internal/jvm"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/testenv"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

func timed(work func()) float64 {
	started := time.Now()
	work()
	return time.Since(started).Seconds()
}

func run(b *testing.B, dir string, args ...string) {
	cmd := exec.Command(args[0], args[1:]...)
	cmd.Dir = dir
	if out, err := cmd.CombinedOutput(); err != nil {
		b.Fatalf("%s: %v\n%s", args[0], err, out)
	}
}

// BenchmarkAgainstLit grades the Java example on 500 cases, build included and
// nothing cached, then has LLVM's lit do so on as many cores. Lit gets the same
// JDK with the flags that start it quickest, runs no twins, and checks only the
// exit status.
func BenchmarkAgainstLit(b *testing.B) {
	lit, _ := filepath.Glob("/usr/lib/llvm-*/build/utils/lit/lit.py")
	if len(lit) == 0 {
		testenv.Lack(b, "lit, from Debian's llvm-14-tools")
	}
	example, cases := javaExample(b), spreadCases(b, 500)
	jdk := jvm.Find()[0]
	config := harness.Config{Suites: []string{asSuites(cases).Write(b)}, Submission: example.Write(b)}
	tests := asLitTests(cases, jdk).Write(b)
	javac := []string{jdk.Tool("javac"), "-J-XX:TieredStopAtLevel=1", "-XDstringConcat=inline", "-d", filepath.Join(tests, "classes")}
	javac = append(javac, slices.DeleteFunc(slices.Collect(maps.Keys(example)), func(name string) bool { return !strings.HasSuffix(name, ".java") })...)

	var ours, theirs float64
	for b.Loop() {
		config.Cache = b.TempDir()
		ours += timed(func() {
			if s := grade(b, config)[0]; s.Score != 100 {
				b.Fatalf("got %+v", s)
			}
		})
		theirs += timed(func() {
			run(b, config.Submission, javac...)
			run(b, tests, "python3", lit[0], "-q", "-j", fmt.Sprint(runtime.GOMAXPROCS(0)), ".")
		})
	}
	b.ReportMetric(ours/float64(b.N), "pinsgrade-s")
	b.ReportMetric(theirs/float64(b.N), "lit-s")
	b.ReportMetric(theirs/ours, "times-faster")
}

// spreadCases picks n scored YAML cases, evenly through the PINS'24 suites.
func spreadCases(b *testing.B, n int) (picked []*suite.Case) {
	sets, err := suite.Load([]string{testenv.Path("suites", "pins24")})
	if err != nil {
		b.Fatal(err)
	}
	all := slices.DeleteFunc(sets[0].Cases, func(c *suite.Case) bool {
		return c.Script != "" || c.Valid || c.ReferenceOnly || sets[0].OnlyOurs(c) || c.Dialect != "" || c.Phase == toolchain.Machine
	})
	for i := range n {
		picked = append(picked, all[i*len(all)/n])
	}
	return picked
}

func asSuites(cases []*suite.Case) intaketest.Files {
	quote := strconv.QuoteToASCII // YAML has the same escapes
	files := intaketest.Files{}
	for _, c := range cases {
		name := string(c.Phase) + ".yaml"
		if files[name] == "" {
			files[name] = fmt.Sprintf("language: pins24\nphase: %s\ncases:\n", c.Phase)
		}
		var expects string
		switch run, isRun := c.Dump.(*dump.Run); {
		case c.Rejection != nil:
			expects = fmt.Sprintf("error: {line: %d}, twin: %s", c.Rejection.Line, quote(c.Rejection.Twin))
		case isRun:
			expects = fmt.Sprintf("stdin: %s, stdout: %s, exit: %d", quote(c.Stdin), quote(run.Output), run.Exit)
		default:
			expects = fmt.Sprintf("dump: %s", quote(dump.Text(c.Dump)))
		}
		files[name] += fmt.Sprintf("- {name: %s, source: %s, %s}\n", quote(c.Name), quote(c.Source), expects)
	}
	return files
}

func asLitTests(cases []*suite.Case, jdk jvm.JDK) intaketest.Files {
	classes := map[toolchain.Phase]string{"lex": "LexAn", "parse": "Abstr", "names": "SemAn", "frames": "Memory", "code": "CodeGen", "run": "Machine"}
	files := intaketest.Files{"lit.cfg": "import lit.formats\nconfig.name = 'pins'\nconfig.suffixes = ['.test']\nconfig.test_format = lit.formats.ShTest(True)\n"}
	for i, c := range cases {
		name := fmt.Sprint(i, ".test")
		line := text.ShellQuote(jdk.Tool("java")) + " -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -cp %S/classes pins24.phase." + classes[c.Phase] + " %s.pins24 < %s.in"
		if c.Rejection != nil {
			line += " && exit 1 || true"
		}
		files[name], files[name+".pins24"], files[name+".in"] = "RUN: "+line+"\n", c.Source, c.Stdin
	}
	return files
}

// troubles are what one in ten hand-ins of the benchmark's class does first in
// its main, and the verdict that it must get.
var troubles = []struct {
	code string
	want result.Verdict
}{
	{"this does not build;", result.Missing},
	{"for (long i = 0, n = 1; i < 1L << 36; i++) n += n / 3;", result.Timeout},
	{`for (int i = 0; i < 1 << 24; i++) System.out.println("flood");`, result.OutputLimit},
	{"for (var kept = new java.util.ArrayList<long[]>(); kept.size() < 1024;) kept.add(new long[1 << 17]);", result.Memory},
	{`try { if (new java.io.File("once").createNewFile()) new java.lang.ProcessBuilder("setsid", "sleep", "60").start(); } catch (Exception e) { }`, result.Pass},
}

// generatedClass is a Moodle zip of n distinct Java hand-ins, with the verdict
// that each troubled student's cases must get.
func generatedClass(b *testing.B, first, n int) (zip string, troubled map[string]result.Verdict) {
	var students []intaketest.Student
	troubled = map[string]result.Verdict{}
	for i := first; i < first+n; i++ {
		name, files := fmt.Sprint("Student ", i), javaExample(b)
		machine := files[phaseClass("Machine")] + "// " + name + "\n"
		if i%10 == 9 {
			trouble := troubles[i/10%len(troubles)]
			main := strings.Index(machine, "void main(")
			machine = machine[:main] + strings.Replace(machine[main:], "{", "{"+trouble.code, 1)
			troubled[name] = trouble.want
		}
		files[phaseClass("Machine")] = machine
		students = append(students, intaketest.Student{Name: name, ID: i + 1, Files: intaketest.Files{"dn7.zip": files.Zip()}})
	}
	return intaketest.Save(b, "moodle.zip", intaketest.Moodle(students...).Zip()), troubled
}

// A gradingCost adds up the grading of generated classes.
type gradingCost struct {
	handIns, sound float64
	first, second  float64 // wall seconds with an empty cache, and with a full one
	soundSeconds   float64 // of the jobs that graded hand-ins with no trouble
}

// add grades the last homework of n students twice, and checks each row.
func (c *gradingCost) add(b *testing.B, firstStudent, n int) {
	zip, troubled := generatedClass(b, firstStudent, n)
	config := harness.Config{Class: zip, Checkpoint: "run", Cache: b.TempDir()}
	var rows []result.Submission
	c.first += timed(func() { rows = grade(b, config) })
	c.second += timed(func() { grade(b, config) })
	if c.handIns += float64(n); len(rows) != n {
		b.Fatalf("%d rows for %d students", len(rows), n)
	}
	for _, s := range rows {
		want := cmp.Or(troubled[s.Name], result.Pass)
		if len(s.Phases) == 0 || s.Phases[0].Count(want) == 0 || (s.Score == 100) != (want == result.Pass) {
			b.Errorf("%s: want %s, got %s with %v (%s): %s", s.Name, want, s.Status, s.Score, verdicts(s), s.Message)
		}
		if troubled[s.Name] == "" {
			c.soundSeconds, c.sound = c.soundSeconds+s.Seconds, c.sound+1
		}
	}
}

func (c *gradingCost) report(b *testing.B, size string) {
	b.ReportMetric(c.first/c.handIns, size+":s/hand-in")
	b.ReportMetric(c.soundSeconds/c.sound, size+":job-s/sound-hand-in")
	b.ReportMetric(100*c.second/c.first, size+":second-run-%")
}

// BenchmarkClass grades the same hand-ins as one class of 100 and as ten of 10.
// The large class runs in the middle, so that a machine's drift favours neither.
func BenchmarkClass(b *testing.B) {
	var small, large gradingCost
	for b.Loop() {
		for first := 0; first < 100; first += 10 {
			if first == 50 {
				large.add(b, 0, 100)
			}
			small.add(b, first, 10)
		}
	}
	small.report(b, "10")
	large.report(b, "100")
	b.ReportMetric(peakMegabytes(), "grader-MB")
}

// peakMegabytes is the most memory that this process has held, where Linux tells.
func peakMegabytes() (megabytes float64) {
	status, _ := os.ReadFile("/proc/self/status")
	if _, rest, found := strings.Cut(string(status), "VmHWM:"); found {
		_, _ = fmt.Sscan(rest, &megabytes)
	}
	return megabytes / 1000
}
