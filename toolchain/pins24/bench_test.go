package pins24_test

import (
	"fmt"
	"go/parser"
	"go/token"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/toolchain"
)

// shapes are ways for a program to be large. Each makes one of about n lines.
var shapes = []struct {
	name    string
	program func(n int) string
}{
	{"functions", func(n int) string {
		return numbered(n/10, `fun f%d(a, b) =
  let var s = 0
      var t = "ab\00"
  in
    while a > 0 do
      if a %% 2 == 0 then s = s + a * b else s = s - 1 end,
      a = a - 1
    end,
    s + f0(a, (^t + 4)^)
  end
`) + "fun main() = 0"
	}},
	{"statements", func(n int) string { return "var x = fun main() =\n" + numbered(n, "x = x * 3 + %d,\n") + "x" }},
	{"globals", func(n int) string { return numbered(n, "var v%d = 1\n") + "fun main() = v0" }},
	{"locals", func(n int) string { return "fun main() = let\n" + numbered(n, "var v%d = 1\n") + "in v0 end" }},
	{"list", func(n int) string { return "var a =\n" + numbered(n, "%d,\n") + "0 fun main() = a" }},
	{"chain", func(n int) string { return "fun main() = 1\n" + numbered(n, "+ %d\n") }},
}

func numbered(n int, format string) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprintf(&b, format, i)
	}
	return b.String()
}

const benchmarkLines = 100_000

// BenchmarkCode measures the way from source text to the text of a listing.
func BenchmarkCode(b *testing.B) {
	for _, shape := range shapes {
		b.Run(shape.name, func(b *testing.B) {
			program := shape.program(benchmarkLines)
			b.ReportAllocs()
			for b.Loop() {
				if _, err := compile(program, toolchain.Code, toolchain.Spec); err != nil {
					b.Fatal(err)
				}
			}
			reportLines(b)
		})
	}
}

// BenchmarkGoParser is the peer: Go's parser, and no later pass, on the shape
// "functions" written in Go.
func BenchmarkGoParser(b *testing.B) {
	program := "package p\n" + numbered(benchmarkLines/10, `func f%d(a, b int) int {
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
	reportLines(b)
}

func reportLines(b *testing.B) {
	b.ReportMetric(benchmarkLines*float64(b.N)/b.Elapsed().Seconds(), "lines/s")
}
