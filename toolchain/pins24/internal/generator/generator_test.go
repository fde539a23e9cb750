package generator_test

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/ast"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/eval"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/generator"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
)

var language pins24.Language

func generate(t testing.TB, phase toolchain.Phase, seed uint64, index int) (ast.Program, toolchain.Sample) {
	t.Helper()
	p, sample, err := generator.Generator{Reference: language, Phase: phase}.Generate(seed, index)
	if err != nil {
		t.Fatalf("%s, seed %d, index %d: %v\n%s", phase, seed, index, err, p.Text())
	}
	return p, sample
}

// agree holds the compiler and each of its machine's engines to the evaluator, in both dialects.
func agree(t *testing.T, p ast.Program) {
	t.Helper()
	want, err := eval.Run(p, nil)
	if err != nil {
		t.Fatalf("%v\n%s", err, p.Text())
	}
	for _, dialect := range language.Info().Dialects {
		program, err := language.Build(&source.File{Text: p.Text()}, dialect)
		if err != nil {
			t.Fatalf("%s: %v\n%s", dialect, err, p.Text())
		}
		for _, config := range []vm.Config{{}, {Plain: true, Measure: true}} {
			config.Stdin, config.Limits.Steps = strings.NewReader(p.Input), 200_000
			got, used, err := toolchain.Execute(program, config)
			if err != nil || *got != *want || used.Leak != nil || 3*used.Memory > language.Info().CourseMemory {
				t.Fatalf("%s: got %+v, %+v, %v; want %+v\n%s", dialect, got, used, err, want, p.Text())
			}
		}
	}
}

func TestTheCompilerAgreesWithTheEvaluator(t *testing.T) {
	t.Parallel()
	used := map[string]bool{}
	for index := range 200 {
		p, _ := generate(t, toolchain.Run, 7, index)
		agree(t, p)
		_, _ = eval.Run(p, func(n *ast.Node, _ eval.Value) { used[fmt.Sprint(n.Kind, n.Text)] = true })
	}
	for kind, texts := range map[ast.Kind]string{
		ast.Binary: "|| && == != < > <= >= + - * / %", ast.Prefix: "! + - ^", ast.Call: "getint getstr putint putstr new del",
		ast.If: "", ast.While: "", ast.Let: "", ast.Assign: "", ast.Deref: "",
	} {
		for text := range strings.SplitSeq(texts, " ") {
			if !used[fmt.Sprint(kind, text)] {
				t.Errorf("no program has run a node of kind %d with the text %q", kind, text)
			}
		}
	}
}

func FuzzTheCompilerAgreesWithTheEvaluator(f *testing.F) {
	f.Add(uint64(1), uint8(30))
	f.Fuzz(func(t *testing.T, seed uint64, index uint8) {
		p, _ := generate(t, toolchain.Run, seed, int(index))
		agree(t, p)
	})
}

func TestBothDialectsTreatSamplesAlike(t *testing.T) {
	t.Parallel()
	for _, phase := range []toolchain.Phase{toolchain.Parse, toolchain.Names, toolchain.Frames} {
		for index := range 80 {
			_, sample := generate(t, phase, 3, index)
			got, err := language.Compile(&source.File{Text: sample.Source}, phase, toolchain.Course)
			if sample.Miss == nil {
				if err != nil || dump.Text(got) != dump.Text(sample.Dump) {
					t.Fatalf("%s: another tree, or %v\n%s", phase, err, sample.Source)
				}
				continue
			}
			if faults, rejected := errors.AsType[*source.Diagnostics](err); !rejected || int(faults.List[0].Span.Start.Line) != sample.Miss.Line {
				t.Fatalf("%s: got %v, want an error on line %d\n%s", phase, err, sample.Miss.Line, sample.Source)
			}
			if _, err := language.Compile(&source.File{Text: sample.Miss.Twin}, toolchain.Frames, toolchain.Course); err != nil {
				t.Fatalf("%s: the twin: %v", phase, err)
			}
		}
	}
}

// Courses grade on these programs. Whoever changes a digest changes grades, and
// must say so in the release's notes.
func TestASeedKeepsItsPrograms(t *testing.T) {
	t.Parallel()
	want := []string{"lex 52fc398a17f8", "parse 388649937479", "names 5e3b5f92c6d7", "frames ccc15202dd20", "code 962d9edfa37c", "run d32ab049d3b9"}
	var got []string
	for _, phase := range generator.Phases {
		digest := sha256.New()
		for index := range 48 {
			p, sample := generate(t, phase, 2024, index)
			fmt.Fprintf(digest, "%q %q %q", sample.Source, sample.Stdin, p.Text())
		}
		got = append(got, fmt.Sprintf("%s %.6x", phase, digest.Sum(nil)))
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %#v", got)
	}
}

func TestSomeDrawsHaveNoSample(t *testing.T) {
	for _, draw := range []toolchain.Draw{{Phase: toolchain.Machine}, {Phase: toolchain.Lex, Index: -9}} {
		if _, err := language.Generate(draw); err == nil {
			t.Errorf("%+v: no error", draw)
		}
	}
}

func BenchmarkGenerate(b *testing.B) {
	for index := 0; b.Loop(); index++ {
		generate(b, toolchain.Run, 1, index)
	}
}
