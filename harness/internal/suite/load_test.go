package suite

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

func loadText(name, content string) ([]*Set, error) {
	l := newLoader()
	fsys := fstest.MapFS{name: {Data: []byte(content)}, "p.pins24": {Data: []byte("\xEF\xBB\xBFvar x =\r\n")}}
	l.loadFile(file{fsys, name, name})
	return l.sets, errors.Join(l.faults...)
}

const (
	runHead    = "language: pins24\nphase: run\ncases:\n"
	lexHead    = "language: pins24\nphase: lex\ncases:\n"
	courseHead = "language: pins24\ncheckpoints:\n"
	scriptTail = "\n-- a.pins24 --\n"
)

func TestFaultsNameFileLineAndCause(t *testing.T) {
	for _, c := range []struct{ content, want string }{
		{"language: pins42\nphase: run\ncases: []", `s.yaml:1: `},
		{"language: pins24\nphase: pars\ncases: []", `s.yaml:2: PINS'24 has no phase "pars"`},
		{runHead, `s.yaml:3: the suite has no cases`},
		{runHead + "- {name: a, source: x, stdot: y}", `s.yaml:4: unknown key "stdot"; did you mean "stdout"?`},
		{runHead + "- {name: a, source: x, exit: 1}\n- {name: a, source: y, exit: 1}", `s.yaml:5: run already has a case named "a", at s.yaml:4`},
		{runHead + "- {name: a, source: x}", `s.yaml:4: case "a" expects nothing`},
		{runHead + "- {name: a, exit: 1}", "s.yaml:4: case \"a\" needs either `source` or `file`"},
		{runHead + "- {name: a, file: q.pins24, exit: 1}", `s.yaml:4: q.pins24: file does not exist`},
		{runHead + "- {name: a, source: x, trap: bad_adress}", `s.yaml:4: there is no trap "bad_adress"`},
		{runHead + "- {name: a, source: x, trap: bad_jump, exit: 1}", "s.yaml:4: `exit` has no meaning beside `trap`"},
		{runHead + "- {name: a, source: x, exit: 1, dialect: corse}", `s.yaml:4: PINS'24 has no dialect "corse"`},
		{runHead + "- {name: a, source: x, valid: true, exit: 1}", "s.yaml:4: `exit` has no meaning beside `valid`"},
		{lexHead + "- {name: a, source: x, stdout: y}", "s.yaml:4: `stdout` has no meaning in lex"},
		{lexHead + "- {name: a, source: x, dump: nonsense}", `s.yaml:4: this is no lex dump`},
		{lexHead + "- {name: a, source: x, error: {line: 1}}", "s.yaml:4: a rejection needs a `twin`"},
		{lexHead + "- {name: a, source: x, error: {line: 2}, twin: y}", `s.yaml:4: the program has no line 2`},

		{courseHead + "- {name: a, phases: lex}\n- {name: a, phases: run}", `course.yaml:4: the name "a" is already used on line 3`},
		{courseHead + "- {name: a, phases: lex, weights: {run: 2}}", `course.yaml:3: "run" has a weight, but is not among the phases`},
		{courseHead + "- {name: a, phases: lex, limits: {time: 5}}", `course.yaml:3: time: found "5", expected a time`},
		{courseHead + "- {name: a, phases: lex, limits: {memory: 512}}", `course.yaml:3: memory: found "512", expected a size`},
		{courseHead + "- {name: a, phases: lex, hidden: '('}", `course.yaml:3: hidden: error parsing regexp`},
		{courseHead + "- {name: a, phases: lex, hidden: true}", `course.yaml:3: hidden: found "true", expected a regular expression`},
		{courseHead + "- {name: a, phases: lex, exclude: ['']}", `course.yaml:3: exclude: found "", expected a regular expression`},

		{"pins lex a.pins24\nexec sh" + scriptTail, "s.txtar:2: a script may not use `exec`"},
		{"pins lex a.pins24\n'exec' sh" + scriptTail, `s.txtar:2: a script has no command "'exec'"`},
		{"pins lex a.pins24\n[linux] exec sh" + scriptTail, `s.txtar:2: a script has no command "[linux]"`},
		{"pins lex a.pins24\n-- --" + scriptTail, "s.txtar:2: found `-- --`, expected a file's name"},
		{"skip\npins lex a.pins24" + scriptTail, `s.txtar:1: a script has no command "skip"`},
		{"! pins lex a.pins24" + scriptTail, "s.txtar:1: the script never calls `pins` on a valid program"},
		{"# Hidden: true\npins lex a.pins24" + scriptTail, `s.txtar:1: unknown key "Hidden"; did you mean "hidden"?`},
		{"# about\n# rul: x\npins lex a.pins24" + scriptTail, `s.txtar:2: unknown key "rul"; did you mean "rule"?`},
	} {
		name, _, _ := strings.Cut(c.want, ":")
		if _, err := loadText(name, c.content); err == nil || !strings.HasPrefix(err.Error(), c.want) {
			t.Errorf("%q:\n got %v\nwant %s", c.content, err, c.want)
		}
	}
}

func TestACaseServesEachOfItsPhases(t *testing.T) {
	sets, err := loadText("s.yaml", "language: pins24\nphase: [code, run]\ncases:\n- {name: a, file: p.pins24, stdout: 5, exit: -1}")
	if err != nil || len(sets[0].Cases) != 2 {
		t.Fatalf("got %v, %v", sets, err)
	}
	for _, c := range sets[0].Cases {
		if c.Source != "var x =\n" || dump.Text(c.Dump) != "5EXIT CODE: -1\n" || c.Points != 1 {
			t.Errorf("%s: got %+v", c.Phase, c)
		}
	}
}

func TestAScriptCountsInItsLatestPhase(t *testing.T) {
	sets, err := loadText("s.txtar", "# points: 2\r\npins names a.pins24\r\n! exec pins lex a.pins24\r\n-- a.pins24 --\r\n")
	if err != nil || sets[0].Cases[0].Phase != "names" || sets[0].Cases[0].Points != 2 {
		t.Errorf("got %v, %v", sets, err)
	}
}

func TestAScriptsHeaderSurvivesLooseSpacing(t *testing.T) {
	sets, err := loadText("s.txtar", " \n  #points:2 \n\t\n# hidden :\u00a0true\npins lex a.pins24"+scriptTail)
	if err != nil || sets[0].Cases[0].Points != 2 || !sets[0].Cases[0].Hidden {
		t.Errorf("got %v, %v", sets, err)
	}
}

func TestBlanksAfterAScriptsFileMarkerDoNotCount(t *testing.T) {
	const script = "pins lex b.pins24\n-- a.pins24 --%s\na \n-- b.pins24 --%[1]s\nb\n"
	sets, err := loadText("s.txtar", fmt.Sprintf(script, " \t"))
	if err != nil || sets[0].Cases[0].Script != fmt.Sprintf(script, "") {
		t.Errorf("got %v, %v", sets, err)
	}
}

func TestCheckpointsStartFromTheCourseSettings(t *testing.T) {
	sets, err := loadText("course.yaml", courseHead+`
- {name: a, phases: lex}
- {name: b, phases: lex, points: 7, pass_mark: 60, limits: {steps: 9}, hidden: y}
points: 10
pass_mark: 50
hidden: x
limits: {time: 1s}
`)
	if err != nil {
		t.Fatal(err)
	}
	a, b := sets[0].Course.Checkpoints[0], sets[0].Course.Checkpoints[1]
	if a.Points != 10 || *a.PassMark != 50 || a.Hidden[0].String() != "x" || a.Limits.Steps != DefaultSettings().Limits.Steps {
		t.Errorf("a: got %+v", a.Settings)
	}
	if b.Points != 7 || *b.PassMark != 60 || b.Hidden[0].String() != "y" || b.Limits.Steps != 9 || b.Limits.Time != 1e9 {
		t.Errorf("b: got %+v", b.Settings)
	}
	if encoded, err := json.Marshal(b.Settings); !strings.Contains(string(encoded), `"Hidden":["y"]`) {
		t.Errorf("b is encoded as %s, %v", encoded, err)
	}
}

func FuzzLoad(f *testing.F) {
	f.Add(runHead + "- {name: a, source: x, exit: 1}")
	f.Add(lexHead + "- {name: a, source: x, dump: '[1.1:1.1] IDENTIFIER(x)'}")
	f.Add(courseHead + "- {name: a, phases: lex, limits: {time: 1s}}")
	f.Add("language: pins24\nrules: [{id: a, text: b}]")
	f.Add("# rule: x\npins lex a.pins24" + scriptTail)
	f.Fuzz(func(t *testing.T, content string) {
		for _, name := range []string{"s.yaml", "course.yaml", "rules.yaml", "s.txtar"} {
			if _, err := loadText(name, content); err != nil && !strings.HasPrefix(err.Error(), name+":") {
				t.Errorf("the error names no place: %v", err)
			}
		}
	})
}
