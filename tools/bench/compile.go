package main

import (
	"fmt"
	"io"
	"runtime"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// shapes are ways for a program to be large. Each makes one of about n lines.
var shapes = []struct {
	name    string
	program func(n int) string
}{
	{"ordinary functions", func(n int) string {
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
	{"one function", func(n int) string { return "var x = fun main() =\n" + numbered(n, "x = x * 3 + %d,\n") + "x" }},
	{"one list of expressions", func(n int) string { return "fun main() =\n" + numbered(n, "%d + 1,\n") + "0" }},
	{"one list of arguments", func(n int) string {
		return "fun f(\n" + numbered(n/2, "p%d,\n") + "p) = p fun main() = f(\n" + numbered(n/2, "%d,\n") + "0)"
	}},
	{"one initializer", func(n int) string { return "var a =\n" + numbered(n, "%d,\n") + "0 fun main() = a" }},
	{"one sum", func(n int) string { return "fun main() = 1\n" + numbered(n, "+ %d\n") }},
	{"many globals", func(n int) string { return numbered(n, "var v%d = 1\n") + "fun main() = v0" }},
	{"many locals", func(n int) string { return "fun main() = let\n" + numbered(n, "var v%d = 1\n") + "in v0 end" }},
}

func numbered(n int, format string) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprintf(&b, format, i)
	}
	return b.String()
}

const fewLines, manyLines = 10_000, 100_000

// compile times "pins code" at two sizes.
func (b *bench) compile() error {
	t := table{{"Shape", "thousand lines a second", "ns a line, at 10,000", "at 100,000", "bytes a line, at 10,000", "at 100,000"}}
	for _, shape := range shapes {
		var runners []*runner
		var bytes []string
		for _, lines := range []int{fewLines, manyLines} {
			program := shape.program(lines)
			path, err := b.write(fmt.Sprint(lines, ".pins24"), program)
			if err != nil {
				return err
			}
			total, err := allocated(program)
			if err != nil {
				return err
			}
			runners, bytes = append(runners, newRunner(b.pins, "code", path)), append(bytes, fmt.Sprint(total/uint64(lines)))
		}
		if err := race(b.rounds, runners...); err != nil {
			return err
		}
		few, many := runners[0].cpu, runners[1].cpu
		t.add(shape.name, fmt.Sprintf("%.0f", manyLines/many.Seconds()/1000),
			fmt.Sprint(few.Nanoseconds()/fewLines), fmt.Sprint(many.Nanoseconds()/manyLines), bytes[0], bytes[1])
	}
	return b.show(t)
}

// allocated is all the memory that compiling a program takes, garbage included.
func allocated(program string) (bytes uint64, err error) {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	err = compileHere(program)
	runtime.ReadMemStats(&after)
	return after.TotalAlloc - before.TotalAlloc, err
}

func compileHere(program string) error {
	return pins24.Language{}.WriteCode(io.Discard, &source.File{Text: program}, toolchain.Spec)
}
