package suite

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/yamlfile"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

// Heading is the start of a suite's file, which its cases' YAML follows.
func Heading(lang toolchain.Language, phases ...toolchain.Phase) string {
	list := strings.ReplaceAll(fmt.Sprint(phases), " ", ", ")
	if len(phases) == 1 {
		list = string(phases[0])
	}
	return fmt.Sprintf("language: %s\nphase: %s\ncases:\n", lang.Info().Name, list)
}

// Loads tells why the case's YAML would be refused, if it would.
func (c *Case) Loads(lang toolchain.Language) error {
	l := newLoader()
	l.addSet(lang).Declared = true
	err := l.loadCases(file{}, []byte(Heading(lang, c.Phase)+c.YAML()))
	if err != nil {
		_, why, _ := strings.Cut(err.Error(), " ") // its place is in no file
		return errors.New(why)
	}
	return nil
}

// YAML writes a case that is no script as an item of `cases`, below some comments.
func (c *Case) YAML(comments ...string) string {
	const indent = "    "
	var b strings.Builder
	for _, comment := range comments {
		b.WriteString("  " + yamlfile.Comment(comment))
	}
	raw := func(needed bool, key, value string) {
		if needed {
			b.WriteString(indent + key + ": " + value + "\n")
		}
	}
	text := func(needed bool, key, value string) {
		raw(needed, key, strings.TrimSuffix(yamlfile.Scalar(value, indent), "\n"))
	}

	b.WriteString("  - name: " + yamlfile.Scalar(c.Name, indent))
	text(c.Rule != "", "rule", c.Rule)
	text(c.Hint != "", "hint", c.Hint)
	text(c.Dialect != "", "dialect", string(c.Dialect))
	raw(c.Points != 1, "points", fmt.Sprint(c.Points))
	raw(c.Hidden, "hidden", "true")
	raw(c.ReferenceOnly, "reference_only", "true")
	raw(c.Extension && c.With == nil, "extension", "true")
	raw(c.With != nil, "with", "["+strings.Join(c.With, ", ")+"]")
	raw(c.Warning != MayWarn, "warning", fmt.Sprint(c.Warning == MustWarn))
	raw(c.Balanced, "balanced", "true")
	text(true, "source", c.Source)
	text(c.Stdin != "", "stdin", c.Stdin)

	switch run, isRun := c.Dump.(*dump.Run); {
	case c.Stated != nil:
		s := c.Stated
		text(s.Options != "", "options", s.Options)
		b.WriteString(yamlOfFiles("beside", s.Beside, indent) + yamlOfFiles("link", s.Link, indent))
		if s.Stdout != nil {
			text(*s.Stdout != "" || c.Rejection != nil, "stdout", *s.Stdout)
		}
		key, value := c.Ending()
		raw(true, key, value)
	case c.Rejection != nil:
		raw(c.Rejection.Line > 0, "error", fmt.Sprintf("{line: %d}", c.Rejection.Line))
		raw(c.Rejection.Line == 0, "error", "{}")
		text(c.Rejection.Twin != "", "twin", c.Rejection.Twin)
	case c.Valid:
		raw(true, "valid", "true")
	case isRun:
		text(run.Output != "", "stdout", run.Output)
		text(run.Trap != "", "trap", string(run.Trap))
		raw(run.Trap == "", "exit", fmt.Sprint(run.Exit))
	case c.Dump != nil:
		text(true, "dump", dump.Text(c.Dump))
	}
	return b.String()
}

// Ending writes the key that says how a test in a course's own language must end.
func (t *Test) Ending() (key, value string) {
	describe := func(line int) string {
		var parts []string
		if line > 0 {
			parts = append(parts, fmt.Sprint("line: ", line))
		}
		if t.Stated.Wording != "" {
			parts = append(parts, "message: "+strconv.Quote(strings.ToValidUTF8(t.Stated.Wording, "?")))
		}
		return "{" + strings.Join(parts, ", ") + "}"
	}
	switch {
	case t.Rejection != nil:
		return "error", describe(t.Rejection.Line)
	case t.Stated.Failure != nil:
		return "failure", describe(t.Stated.Failure.Line)
	case t.Valid:
		return "valid", "true"
	}
	return "exit", fmt.Sprint(t.Stated.Exit)
}

// yamlOfFiles writes a key with texts by their names, or nothing if there are none.
func yamlOfFiles(key string, files map[string]string, indent string) string {
	if len(files) == 0 {
		return ""
	}
	lines := []string{indent + key + ":\n"}
	for _, name := range slices.Sorted(maps.Keys(files)) {
		lines = append(lines, indent+"  "+strconv.Quote(name)+": "+yamlfile.Scalar(files[name], indent+"  "))
	}
	return strings.Join(lines, "")
}

// Declared returns the language of a course file's text, or why that would be refused.
func Declared(course string) (toolchain.Language, error) {
	l := newLoader()
	if err := l.loadCourse(file{name: "course.yaml"}, []byte(course)); err != nil {
		return nil, err
	}
	return l.sets[0].Language, nil
}
