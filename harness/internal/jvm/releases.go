package jvm

import (
	"regexp"
	"slices"
)

// oldestInUse is the oldest Java that courses write in.
const oldestInUse = 17

var newerLanguage = regexp.MustCompile(`(?m)error: .*(preview (feature|API)|not supported in -source|invalid (source|target) release|release version \d+ not supported).*$` +
	`|class file has wrong version|UnsupportedClassVersionError`)

// An addition is what a release added to Java, as an older javac complains of it.
type addition struct {
	release   int
	complaint *regexp.Regexp
}

func symbols(methods, types string) string {
	return `symbol:\s+(method (` + methods + `)\(|(class|variable) (` + types + `)\b)`
}

var additions = []addition{
	{21, regexp.MustCompile(symbols(
		`(get|add|remove|put)(First|Last)|reversed|(first|last|pollFirst|pollLast)Entry|sequenced\w+|clamp|ceil(Div|Mod)|divideExact|repeat|`+
			`splitWithDelimiters|isEmoji\w*|new(Linked)?Hash(Map|Set)|of(Virtual|Platform)|threadId`,
		`Sequenced\w+|MatchException`) +
		`|error: .*expected\n.*\b(case|instanceof)\s+[A-Z][\w.]*(\(|\s+\w+\s+when\b)`)},
	{22, regexp.MustCompile(symbols(`isTerminal`, `ListFormat|Arena|MemorySegment`) + `|'_' is a keyword|underscore keyword`)},
	{24, regexp.MustCompile(symbols(`gather`, `Gatherers?`) + `|package java\.lang\.classfile`)},
	{25, regexp.MustCompile(symbols(`readAllAsString|powExact|unsigned\w+Exact`, `IO|ScopedValue`) +
		`|symbol:\s+method readAllLines\(\)|error: .*\n\s*import\s+module\s|error: call to (super|this) must be first statement` +
		`|error: class, interface, enum, or record expected\n\s*void\s+main\s*\(`)},
}

// TooOld reports whether a failed build's log blames the JDK and not the hand-in.
func (j JDK) TooOld(log string) bool {
	return j.Major < oldestInUse || newerLanguage.MatchString(log) ||
		slices.ContainsFunc(additions, func(a addition) bool { return j.Major < a.release && a.complaint.MatchString(log) })
}
