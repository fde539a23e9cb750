package schema

import (
	"bytes"
	"encoding/json"
	"flag"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"gopkg.in/yaml.v3"

	"github.com/pinsgrade/pinsgrade/harness/internal/submission"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/testenv"
)

var update = flag.Bool("update", false, "rewrite the files in schemas/")

func TestPublishedSchemasAreCurrent(t *testing.T) {
	for _, f := range All {
		path := testenv.Path("schemas", f.FileName())
		if *update {
			if err := os.WriteFile(path, f.JSON(), 0o644); err != nil {
				t.Fatal(err)
			}
		}
		if published, err := os.ReadFile(path); err != nil || !bytes.Equal(published, f.JSON()) {
			t.Errorf("schemas/%s is stale: run `go generate ./harness/internal/schema`", f.FileName())
		}
	}
}

func TestEachKeyHasANoteAndEachNoteAKey(t *testing.T) {
	unused := maps.Clone(notes)
	for _, f := range All {
		_, asked := f.generate()
		for _, name := range asked {
			if delete(unused, name); notes[name].Description == "" {
				t.Errorf("describe %q in notes.go, then run `go generate ./harness/internal/schema`", name)
			}
		}
	}
	for name := range unused {
		t.Errorf("there is no key %q: take it out of notes.go", name)
	}
}

// Keys lists the keys of a format, at every depth, as TYPE.KEY.
func Keys(f Format) []string {
	_, names := f.generate()
	return names
}

// Validator returns a check of YAML or JSON against a format's schema.
func Validator(t *testing.T, f Format) func(data []byte) error {
	t.Helper()
	document, err := jsonschema.UnmarshalJSON(bytes.NewReader(f.JSON()))
	compiler := jsonschema.NewCompiler()
	if err == nil {
		err = compiler.AddResource(f.FileName(), document)
	}
	if err != nil {
		t.Fatal(err)
	}
	compiled := compiler.MustCompile(f.FileName())
	return func(data []byte) error {
		var value any
		decode := yaml.Unmarshal
		if f.syntax == jsonSyntax {
			decode = json.Unmarshal
		}
		if err := decode(data, &value); err != nil {
			t.Fatalf("%v in\n%s", err, data)
		}
		return compiled.Validate(value)
	}
}

// ValidateFolder checks every YAML file below dir against the schema that its name calls for.
func ValidateFolder(t *testing.T, dir string) {
	t.Helper()
	validators := map[string]func([]byte) error{
		"course.yaml": Validator(t, Course), "rules.yaml": Validator(t, Rules), "submission.yaml": Validator(t, Profile),
	}
	validateSuite, found := Validator(t, Suite), false
	err := filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(path) != ".yaml" {
			return err
		}
		validate, special := validators[entry.Name()]
		data, err := os.ReadFile(path)
		if !special && !bytes.Contains(data, []byte("\ncases:")) {
			return err
		} else if !special {
			validate = validateSuite
		}
		found = true
		if err := validate(data); err != nil {
			t.Errorf("%s: %v", path, err)
		}
		return err
	})
	if err != nil || !found {
		t.Errorf("no files in %s: %v", dir, err)
	}
}

func TestShippedFilesAreValid(t *testing.T) {
	ValidateFolder(t, testenv.Path("suites"))
	ValidateFolder(t, testenv.Path("examples"))
}

// load gives a file to the format's real loader.
func load(t *testing.T, f Format, content string) (err error) {
	dir := t.TempDir()
	path := filepath.Join(dir, f.name+"."+string(f.syntax))
	const other = "{language: pins24, phase: run, cases: [{name: other, source: x, exit: 0}]}"
	for name, data := range map[string]string{path: content, filepath.Join(dir, "other.yaml"): other} {
		if err := os.WriteFile(name, []byte(data), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	switch f {
	case Profile:
		_, err = submission.LoadProfile(path, nil)
	case Results:
		_, err = result.Load(path)
	default:
		_, err = suite.Load([]string{dir})
	}
	return err
}

func TestSchemasAndLoadersAgree(t *testing.T) {
	const head = "language: pins24\n"
	for _, group := range []struct {
		format    Format
		frame     string // each line below takes the place of its @
		good, bad string
	}{
		{Suite, head + "@", `
			phase: [code, run]¶hidden: yes¶cases: [{name: 1, source: x, stdout: 5}]
			phase: run¶cases: [&a {name: a, source: x, exit: 1}, {<<: *a, name: b}]`, `
			phase: run
			phase: run¶cases: []
			phase: run¶cases:
			phase: []¶cases: [{name: a, source: x, exit: 1}]
			phase: Walk¶cases: [{name: a, source: x, exit: 1}]`},
		{Suite, head + "phase: run\ncases: [{name: a, @}]", `
			source: x, stdin: 5, stdout: true, exit: -1, balanced: true, points: 0.5, dialect: course
			file: other.yaml, trap: bad_jump, rule: r, hint: h, hidden: no, reference_only: true
			source: x, error: {line: 1}, twin: y
			source: x, valid: true
			source: x, error: {}, twin: y, extension: true`, `
			exit: 1
			source: x, file: other.yaml, exit: 1
			source: [x], exit: 1
			source: x, stdot: y
			source: x, exit: 1.5
			source: x, exit: 1, points: -1
			source: x, exit: 1, hidden: 1
			source: x, exit: 1, dialect: other
			source: x, exit: 1, trap: bad_jump
			source: x, exit: 1, dump: x
			source: x, exit: 1, twin: y
			source: x, trap: oops
			source: x, valid: true, error: {line: 1}, twin: y
			source: x, failure: {line: 1}, exit: 1
			source: x, error: 1, twin: y
			source: x, error: {line: 0}, twin: y
			source: x, error: {line: 1, column: 1}, twin: y
			source: x, error: {line: 1}, twin: y, exit: 1`},
		{Rules, head + "rules: @", `[{id: a, text: b, fault: c}]`, `
			[{id: a}]
			[{id: a, text: b, txt: c}]
			{id: a, text: b}
			[a]`},
		{Course, head + "@", `
			builtin: false¶points: 20¶pass_mark: 100¶weights: {lex: 0.5}¶hidden: x¶exclude: [a, b]¶checkpoints:
			limits: {time: 1m30s, build_time: 1.5 m, memory: 1 GB, output: 65536, disk: 2g, processes: 1, steps: 1}
			checkpoints: [{name: 1, title: t, phases: lex, spans: true, scoring: {line: 0}, hidden: []}]`, `
			points: 0
			pass_mark: 101
			pass_mark: 50%
			weights: {Walk: 1}
			weights: {lex: -1}
			weights: [1]
			limits: {time: 5}
			limits: {time: 5 seconds}
			limits: {memory: 512}
			limits: {disk: much}
			limits: {processes: 0}
			limits: {steps: 0}
			limits: {cpu: 1s}
			scoring: {kind: 1}
			hidden: {a: b}
			hidden: true
			dialect: other
			checkpoints: [{name: a}]
			checkpoints: [{name: a, phases: []}]
			checkpoints: [{name: a, phases: lex, builtin: true}]`},
		{Profile, "@", `
			language: pins24¶build: make¶run: cc {phase} {file}¶dialect: course
			language: pins24¶phases: {lex: "cc {file}"}¶overlay: other.yaml¶readable: [other.yaml]`, `
			run: cc {file}
			language: pins24¶build: make
			language: pins24¶run: cc
			language: pins24¶phases: {Walk: "cc {file}"}
			language: pins24¶phases: [lex]
			language: pins24¶files: []`},
		{Results, "{@}", `"version": 1, "submissions": [], "from a later release": true`, `
			"version": 1
			"version": 1, "submissions": null
			"version": 2, "submissions": []
			"version": "1", "submissions": []
			"submissions": []`},
		{Results, `{"version": 1, "submissions": [{"id": "a", "max": 1, "seconds": 0, @}]}`, `
			"status": "graded", "score": 1, "phases": []`, `
			"status": "done", "score": 1, "phases": []
			"status": "graded", "score": -1, "phases": []
			"status": "graded", "score": 1, "phases": {}`},
	} {
		validate := Validator(t, group.format)
		for good, lines := range map[bool]string{true: group.good, false: group.bad} {
			for line := range strings.Lines(strings.TrimSpace(lines)) {
				content := strings.Replace(group.frame, "@", strings.ReplaceAll(strings.TrimSpace(line), "¶", "\n"), 1)
				if bySchema, byLoader := validate([]byte(content)), load(t, group.format, content); (bySchema == nil) != good || (byLoader == nil) != good {
					t.Errorf("want valid = %v for\n%s\nschema: %v\nloader: %v", good, content, bySchema, byLoader)
				}
			}
		}
	}
}
