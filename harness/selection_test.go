package harness_test

import (
	"testing"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/harness/internal/intake/intaketest"
	"github.com/pinsgrade/pinsgrade/harness/result"
)

func TestResultsTellWhatWasLeftOutOfTheHomework(t *testing.T) {
	t.Parallel()
	course := intaketest.Files{
		"course.yaml": "language: pins24\ncheckpoints:\n  - {name: both, phases: [lex, parse]}\n",
		"lex.yaml":    "language: pins24\nphase: lex\ncases:\n  - {name: a, source: '#', error: {line: 1}, twin: 'var x = 1'}\n",
		"parse.yaml":  "language: pins24\nphase: parse\ncases:\n  - {name: b, source: ')', error: {line: 1}, twin: 'var x = 1'}\n",
	}.Write(t)
	for _, test := range []struct {
		config harness.Config
		want   string
	}{
		{harness.Config{Checkpoint: "both"}, ""},
		{harness.Config{Checkpoint: "both", Phases: []string{"parse", "lex"}}, ""},
		{harness.Config{Checkpoint: "both", Phases: []string{"lex", "lex"}}, "--phase lex"},
		{harness.Config{Checkpoint: "both", Run: "a|c"}, "--run 'a|c'"},
		{harness.Config{Phases: []string{"parse", "lex"}}, "--phase lex,parse"},
	} {
		test.config.Suites = []string{course}
		results, err := result.Load(saved(t, test.config, "out"))
		if err != nil {
			t.Fatal(err)
		}
		if got := results.Subset(); got != test.want {
			t.Errorf("%+v: got %q, want %q", test.config, got, test.want)
		}
	}
}
