package stack

import (
	"fmt"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/vm"
)

func BenchmarkSetUp(b *testing.B) {
	p := link(b, Spec, "PUSH 0, @exit, @data, DATA 1")
	for _, size := range []int64{64 << 10, 64 << 20, 2 << 30} {
		b.Run(fmt.Sprintf("%dKiB", size>>10), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, err := p.Run(vm.Config{Limits: vm.Limits{Memory: size}}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func BenchmarkFibonacci(b *testing.B) {
	p := link(b, Spec, fibonacci)
	for _, measure := range []bool{false, true} {
		b.Run(fmt.Sprintf("measure=%v", measure), func(b *testing.B) {
			var steps int64
			for b.Loop() {
				result, _ := run(b, p, vm.Config{Stdin: strings.NewReader("20"), Plain: true, Measure: measure})
				steps += result.Steps
			}
			b.ReportMetric(float64(b.Elapsed())/float64(steps), "ns/step")
		})
	}
}

func BenchmarkListing(b *testing.B) {
	var typed strings.Builder
	for i := range 10_000 {
		fmt.Fprintf(&typed, "LABEL f%d\nREGN.FP\nPUSH -12\nOPER.ADD\nLOAD\nPUSH 0\nNAME f%[1]d\nCALL\nPUSH 4\nRETN\n", i)
	}
	l, err := Parse(typed.String(), Spec)
	if err != nil {
		b.Fatal(err)
	}
	printed := l.AppendText(nil)
	perLine := func(name string, work func()) {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				work()
			}
			b.ReportMetric(float64(b.Elapsed())/float64(b.N*len(l.Code)), "ns/line")
		})
	}
	perLine("Parse", func() { _, _ = Parse(string(printed), Spec) })
	perLine("Link", func() { _, _ = l.Link() })
	perLine("AppendText", func() { printed = l.AppendText(printed[:0]) })
	perLine("fmt", func() {
		printed = printed[:0]
		for addr, in := range l.Code {
			printed = fmt.Appendf(printed, "%8d [%d]   %s %d\n", addr, in.size(), ops[in.Op].mnemonic, in.Arg)
		}
	})
}
