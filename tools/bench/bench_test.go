package main

import (
	"fmt"
	"go/parser"
	"go/token"
	"os"
	"os/exec"
	"strings"
	"sync"
	"testing"

	"github.com/pinsgrade/pinsgrade/internal/testenv"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/languages"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
)

// eachProgram builds the programs of every language.
func eachProgram(t testing.TB, use func(name string, p program, built vm.Program)) {
	for _, lang := range languages.All() {
		programs, err := programsIn(lang.Info())
		if err != nil {
			t.Fatal(err)
		}
		for _, p := range programs {
			text, err := os.ReadFile(p.ours)
			if err != nil {
				t.Fatal(err)
			}
			prepare := lang.Build
			if strings.HasSuffix(p.ours, lang.Info().Listing) {
				prepare = lang.Load
			}
			built, err := prepare(&source.File{Name: p.ours, Text: string(text)}, toolchain.Spec)
			if err != nil {
				t.Fatal(err)
			}
			use(lang.Info().Name+"/"+p.name, p, built)
		}
	}
}

func TestProgramsPrintWhatLuaDoes(t *testing.T) {
	lua := testenv.Need(t, "lua5.4")
	outputs := map[string]func() ([]byte, error){} // languages share a Lua file
	eachProgram(t, func(name string, p program, built vm.Program) {
		if outputs[p.lua] == nil {
			outputs[p.lua] = sync.OnceValues(exec.Command(lua, p.lua).Output)
		}
		output := outputs[p.lua]
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			want, err := output()
			if err != nil {
				t.Fatal(err)
			}
			got, _, err := toolchain.Execute(built, vm.Config{Limits: vm.Limits{Steps: 1e10, Output: 1 << 26}})
			if err != nil || got.Trap != "" || got.Exit != 0 || got.Output != strings.ReplaceAll(string(want), "\r", "") {
				t.Errorf("got %.80q, exit code %d, trap %q, error %v; want %.80q", got.Output, got.Exit, got.Trap, err, want)
			}
		})
	})
}

func TestMemoryIsLinearInTheProgram(t *testing.T) {
	for _, shape := range shapes {
		few, err := allocated(shape.program(2000))
		if err != nil {
			t.Fatal(err)
		}
		if many, err := allocated(shape.program(20_000)); err != nil || many > 15*few {
			t.Errorf("%s: %d bytes, and %d for ten times the lines; error %v", shape.name, few, many, err)
		}
	}
}

func TestATableReplacesItsOwnInThePage(t *testing.T) {
	const other, fresh = "| Tasks | n |\n|---|---|\n| a | 1 |\n", "| Task | ms |\n|---|---|\n| fib | 7 |\n"
	for page, want := range map[string]string{
		other: other + "\n" + fresh,
		other + "\n| Task | s |\n|---|---|\n| a | 1 |\n| b | 2 |\n\nText.\n": other + "\n" + fresh + "\nText.\n",
	} {
		if got := (table{{"Task", "ms"}, {"fib", "7"}}).replaceIn(page); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

// The benchmarks below run in this process, where they can be profiled.

func BenchmarkPrograms(b *testing.B) {
	eachProgram(b, func(name string, _ program, built vm.Program) {
		b.Run(name, func(b *testing.B) { runOften(b, built, vm.Config{}) })
	})
}

func runOften(b *testing.B, built vm.Program, config vm.Config) {
	b.ReportAllocs()
	for b.Loop() {
		if result, err := built.Run(config); err != nil || result.Trap != nil {
			b.Fatal(result.Trap, err)
		}
	}
}

// BenchmarkBreakEven shows from what length of run translation pays.
func BenchmarkBreakEven(b *testing.B) {
	for _, rounds := range []int{100, 250, 500, 1000} {
		built, err := pins24.Language{}.Build(&source.File{Text: tenLines(rounds)}, toolchain.Spec)
		if err != nil {
			b.Fatal(err)
		}
		b.Run(fmt.Sprint(rounds, "/fast"), func(b *testing.B) { runOften(b, built, vm.Config{}) })
		b.Run(fmt.Sprint(rounds, "/plain"), func(b *testing.B) { runOften(b, built, vm.Config{Plain: true}) })
	}
}

func BenchmarkCode(b *testing.B) {
	for _, shape := range shapes {
		b.Run(shape.name, func(b *testing.B) {
			program := shape.program(manyLines)
			b.ReportAllocs()
			for b.Loop() {
				if err := compileHere(program); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

// BenchmarkGoParser is the peer of BenchmarkCode: Go's parser, and no later
// pass, on the ordinary functions written in Go.
func BenchmarkGoParser(b *testing.B) {
	program := "package p\n" + numbered(manyLines/10, `func f%d(a, b int) int {
  var s = 0
  var t = "ab\x00"

  for a > 0 {
    if a %% 2 == 0 { s = s + a * b } else { s = s - 1 }
    a = a - 1
  }
  return s + f0(a, *(&t + 4))
}
`)
	for b.Loop() {
		if _, err := parser.ParseFile(token.NewFileSet(), "p.go", program, parser.SkipObjectResolution); err != nil {
			b.Fatal(err)
		}
	}
}

func TestRatiosHaveTwoDigits(t *testing.T) {
	for ratio, want := range map[float64]string{0.5: "0.50", 2: "2.0", 9.96: "10", 25.2: "25", 130: "130"} {
		if got := twoDigits(ratio); got != want {
			t.Errorf("%v is written %s, want %s", ratio, got, want)
		}
	}
}
