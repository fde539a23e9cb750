package course

import (
	"fmt"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

var (
	conflictCount = text.Pattern(`\b\d+ (?:shift|reduce)/reduce`)
	// keywordRule is a scanner's rule for a type or for return, with the course's names of tokens.
	keywordRule = text.Pattern(`(?m)^"([^"\n]+)"[ \t]+\{[^}\n]*\breturn +(_TYPE|_RETURN)\b`)
)

// review tells what a person should know about a project that was built.
func (p *project) review(log string) (remarks []toolchain.Remark) {
	if found := conflicts(log); found != "" {
		remarks = append(remarks, toolchain.Remark{
			Text: "Bison finds " + found + ". The course's Makefile refuses a grammar with conflicts.", Refused: true,
		})
	} else if strings.Contains(log, makeFailed) {
		remarks = append(remarks, toolchain.Remark{Text: makeFailed})
	}
	if !p.generatesCode() {
		remarks = append(remarks, toolchain.Remark{Text: "It has no code generator. The checkpoint `semantic` grades such an exercise."})
	}
	if words := p.ownKeywords(); words != "" {
		remarks = append(remarks, toolchain.Remark{Text: "Its scanner has " + words + ", so only tests in its own words can grade it."})
	}
	return remarks
}

// conflicts sums up bison's warnings, which a log may hold several times.
func conflicts(log string) string {
	var counts []string
	for line := range strings.Lines(log) {
		for _, count := range conflictCount().FindAllString(line, 2) {
			if len(counts) < 2 && strings.Contains(line, "conflict") && !slices.Contains(counts, count) {
				counts = append(counts, count)
			}
		}
	}
	switch {
	case len(counts) == 0:
		return ""
	case len(counts) == 1 && strings.HasPrefix(counts[0], "1 "):
		return counts[0] + " conflict"
	}
	return strings.Join(counts, " and ") + " conflicts"
}

// ownKeywords names the words that stand for both int and return in a project
// that translates the language. One wrong keyword is merely a fault.
func (p *project) ownKeywords() string {
	spellings := map[string][]string{}
	for _, m := range keywordRule().FindAllStringSubmatch(p.source(".l"), -1) {
		spellings[m[2]] = append(spellings[m[2]], m[1])
	}
	types, returns := spellings["_TYPE"], spellings["_RETURN"]
	if types == nil || returns == nil || slices.Contains(types, "int") || slices.Contains(returns, "return") {
		return ""
	}
	return fmt.Sprintf("%q for int and %q for return", text.Line(types[0], 40), text.Line(returns[0], 40))
}
