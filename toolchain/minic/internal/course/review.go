package course

import (
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

var conflictCount = text.Pattern(`\b\d+ (?:shift|reduce)/reduce`)

// review tells what a person should know about a project that was built.
func (p *project) review(log string) (remarks []toolchain.Remark) {
	if found := conflicts(log); found != "" {
		remarks = append(remarks, toolchain.Remark{
			Text: "Bison finds " + found + ". The course's Makefile refuses a grammar with conflicts.", Refused: true,
		})
	} else if strings.Contains(log, makeFailed) {
		remarks = append(remarks, toolchain.Remark{Text: makeFailed})
	}
	if remark := stages[p.stage].remark; remark != "" {
		remarks = append(remarks, toolchain.Remark{Text: remark})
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
