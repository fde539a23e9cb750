package main

import (
	"go/parser"
	"go/token"
	"os"
	"os/exec"
	"strings"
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
			built, err := lang.Build(&source.File{Name: p.ours, Text: string(text)}, toolchain.Spec)
			if err != nil {
				t.Fatal(err)
			}
			use(lang.Info().Name+"/"+p.name, p, built)
		}
	}
}

func TestProgramsPrintWhatLuaDoes(t *testing.T) {
	lua := testenv.Need(t, "lua5.4")
	eachProgram(t, func(name string, p program, built vm.Program) {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			want, err := exec.Command(lua, p.lua).Output()
			if err != nil {
				t.Fatal(err)
			}
			got, _, err := toolchain.Execute(built, vm.Config{Limits: vm.Limits{Steps: 1e10, Output: 1 << 26}})
			if err != nil || got.Trap != "" || got.Output != strings.ReplaceAll(string(want), "\r", "") {
				t.Errorf("got %.80q, trap %q, error %v; want %.80q", got.Output, got.Trap, err, want)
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

// BenchmarkShortCase compiles, links and runs a case of the usual size.
func BenchmarkShortCase(b *testing.B) {
	file := &source.File{Text: strings.Replace(tenLines, "500", "10", 1)}
	for name, memory := range map[string]int64{"64KiB": 64 << 10, "2GiB": 2 << 30} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				built, err := pins24.Language{}.Build(file, toolchain.Spec)
				if err == nil {
					_, err = built.Run(vm.Config{Limits: vm.Limits{Memory: memory}})
				}
				if err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

// BenchmarkBreakEven shows from what length of run translation pays.
func BenchmarkBreakEven(b *testing.B) {
	for _, rounds := range []string{"100", "250", "500", "1000"} {
		built, err := pins24.Language{}.Build(&source.File{Text: strings.Replace(tenLines, "500", rounds, 1)}, toolchain.Spec)
		if err != nil {
			b.Fatal(err)
		}
		b.Run(rounds+"/fast", func(b *testing.B) { runOften(b, built, vm.Config{}) })
		b.Run(rounds+"/plain", func(b *testing.B) { runOften(b, built, vm.Config{Plain: true}) })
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
