package harness

import (
	"regexp"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// repeat is the shell line that runs one case again, as this run did.
func (c Config) repeat(phase toolchain.Phase, name string) string {
	if c.Class != "" { // it is for the student to type, in their own project
		c.Submission = "."
	}
	words := append([]string{"pinsgrade"}, c.Suites...)
	for _, flag := range [][2]string{
		{"--submission", c.Submission}, {"--profile", c.Profile}, {"--checkpoint", c.Checkpoint}, {"--dialect", c.Dialect},
		{"--phase", string(phase)}, {"--run", "^" + regexp.QuoteMeta(name) + "$"},
	} {
		if flag[1] != "" {
			words = append(words, flag[:]...)
		}
	}
	return text.ShellLine(words)
}
