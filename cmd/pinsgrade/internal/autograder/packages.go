package autograder

import (
	"cmp"
	"regexp"
	"slices"

	"github.com/pinsgrade/pinsgrade/harness/result"
)

// setup.sh leaves out what apt only recommends, so the C library's headers and
// flex's library are named here.
var (
	forJava = []string{"jdk", "make"}
	forC    = []string{"gcc", "libc6-dev"}
	forFlex = []string{"flex", "libfl-dev"}
)

// forLayout has what builds the standard layout of each language that has one.
var forLayout = map[string][]string{
	"pins24": forJava,
	"prev25": forJava,
	"minic":  slices.Concat([]string{"make"}, forFlex, []string{"bison"}, forC),
}

// forTools has what the programs in a profile's commands come from.
var forTools = []struct {
	programs *regexp.Regexp
	packages []string
}{
	{regexp.MustCompile(`\b(java|javac|mvnw?|gradlew?|ant|kotlinc|scalac)\b`), forJava},
	{program(`make`), []string{"make"}},
	{program(`gcc|cc`), forC},
	{program(`[gc]\+\+`), []string{"g++"}},
	{program(`flex`), forFlex},
	{program(`bison|yacc`), []string{"bison"}},
}

// program matches the names as words of a shell line, but not as ./cc or lexer.flex.
func program(names string) *regexp.Regexp {
	return regexp.MustCompile(`(^|[\s;&|("'=]|/bin/)(` + names + `)($|[\s;&|)"'])`)
}

// packagesFor lists what hand-ins need, and then what the instructor asked for.
// A profile's commands may call a Makefile or a script, so they add to the layout's
// tools. The exception is a JDK, which is large: they must name one of its tools, or make.
func packagesFor(p profile, reference *result.Results, asked []string) (packages []string) {
	var needed []string
	commands := p.commands()
	for _, tool := range forTools {
		if tool.programs.MatchString(commands) {
			needed = append(needed, tool.packages...)
		}
	}
	for _, s := range reference.Submissions {
		if layout := forLayout[cmp.Or(s.EditionOf, s.Language)]; commands == "" || slices.Contains(needed, "make") || !slices.Contains(layout, "jdk") {
			needed = append(needed, layout...)
		}
	}
	if slices.Contains(needed, "jdk") { // the largest is named first
		needed = slices.Concat(forJava, needed)
	}
	for _, name := range append(needed, asked...) {
		if !slices.Contains(packages, name) {
			packages = append(packages, name)
		}
	}
	return packages
}
