package suite

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

// A Duration is written with its unit: 5s, 1.5m.
type Duration time.Duration

// UnmarshalText reads a duration above zero.
func (d *Duration) UnmarshalText(b []byte) error {
	parsed, err := time.ParseDuration(strings.ReplaceAll(string(b), " ", ""))
	if err != nil || parsed <= 0 || parsed > 24*time.Hour {
		return fmt.Errorf("found %q, expected a time such as 500ms, 5s or 2m", b)
	}
	*d = Duration(parsed)
	return nil
}

func (d Duration) String() string { return time.Duration(d).String() }

// A Size is written with its unit: 512MiB.
type Size int64

// UnmarshalText reads a size. One below a KiB has surely lost its unit.
func (s *Size) UnmarshalText(b []byte) error {
	parsed, err := text.ParseSize(string(b))
	if err == nil && parsed < 1<<10 {
		err = fmt.Errorf("found %q, expected a size of at least 1KiB, with its unit", b)
	}
	*s = Size(parsed)
	return err
}

func (s Size) String() string { return text.Size(int64(s)) }

// A Pattern picks cases by their names.
type Pattern struct{ expression *regexp.Regexp }

// UnmarshalText reads a regular expression. `hidden: true` is how a case is
// hidden, so in a course file it is a slip, which would hide nothing.
func (p *Pattern) UnmarshalText(b []byte) (err error) {
	if slices.Contains([]string{"", "true", "false", "yes", "no"}, strings.ToLower(string(b))) {
		return fmt.Errorf("found %q, expected a regular expression for names of cases, such as '^exam-', or '.' for all", b)
	}
	p.expression, err = regexp.Compile(string(b))
	return err
}

// MarshalText lets a digest of the settings tell patterns apart.
func (p Pattern) MarshalText() ([]byte, error) { return p.expression.MarshalText() }

// Matches reports whether the pattern picks the case.
func (p Pattern) Matches(c *Case) bool { return p.expression.MatchString(c.Name) }

func (p Pattern) String() string { return p.expression.String() }

func matches(patterns []Pattern, c *Case) bool {
	return slices.ContainsFunc(patterns, func(p Pattern) bool { return p.Matches(c) })
}
