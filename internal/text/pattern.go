package text

import (
	"regexp"
	"sync"
)

// Pattern is a regular expression that is compiled on first use. Packages of
// pins need it: compiling a few before main slows every run by a tenth.
func Pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
