package suite

import (
	"slices"
	"testing"
	"testing/fstest"
)

func TestAVerdictWeightHoldsInItsCheckpointAlone(t *testing.T) {
	fsys := fstest.MapFS{
		"course.yaml": {Data: []byte(courseHead + `
- {name: light, phases: [parse, run], verdict_weight: 0.25}
- {name: plain, phases: [parse, run]}`)},
		"parse.yaml": {Data: []byte(`language: pins24
phase: parse
cases:
- {name: a, source: "var x = 1", valid: true, points: 2}
- {name: b, source: "var x", error: {line: 1}, twin: "var x = 1"}
- {name: c, source: "var x = 1", dump: "Program:"}`)},
		"run.yaml": {Data: []byte(runHead + `- {name: d, source: "var x", error: {line: 1}, twin: "fun main() = 1"}`)},
	}
	l := newLoader()
	for name := range fsys {
		l.loadFile(file{fsys, name, name})
	}
	if len(l.faults) > 0 {
		t.Fatal(l.faults)
	}
	for _, c := range []struct {
		checkpoint string
		want       []float64
	}{{"light", []float64{0.5, 0.25, 1, 1}}, {"plain", []float64{2, 1, 1, 1}}} {
		plan, err := l.sets[0].Plan(Selection{Checkpoint: c.checkpoint})
		if err != nil {
			t.Fatal(err)
		}
		var got []float64
		for _, phase := range plan.Phases {
			for _, planned := range phase.Cases {
				got = append(got, planned.Points)
			}
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: got the points %v, want %v", c.checkpoint, got, c.want)
		}
	}
}
