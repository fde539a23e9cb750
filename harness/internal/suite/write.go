package suite

import (
	"errors"
	"fmt"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/yamlfile"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

// Heading is the start of a suite's file, which its cases' YAML follows.
func Heading(lang toolchain.Language, phase toolchain.Phase) string {
	return fmt.Sprintf("language: %s\nphase: %s\ncases:\n", lang.Info().Name, phase)
}

// Loads tells why the case's YAML would be refused, if it would.
func (c *Case) Loads(lang toolchain.Language) error {
	err := newLoader().loadCases(file{}, []byte(Heading(lang, c.Phase)+c.YAML()))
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
	raw(c.Extension, "extension", "true")
	raw(c.Balanced, "balanced", "true")
	text(true, "source", c.Source)
	text(c.Stdin != "", "stdin", c.Stdin)

	switch run, isRun := c.Dump.(*dump.Run); {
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
