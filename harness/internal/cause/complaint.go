package cause

import (
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// Complaint is where a compiler crashed on a program, or the first words with which it
// refused it. It is alike for all programs with one fault, or "" if nothing was said.
func Complaint(phase toolchain.Phase, j judge.Judgement) string {
	const mostWords, shortest = 4, 3 // shorter words, and later ones, are often the program's
	switch {
	case j.Crash != nil && j.Crash.Frame != "":
		return j.Crash.Exception + " in " + j.Crash.Frame
	case j.Cause == judge.Rejects && phase == toolchain.Parse: // one fault of a parser has many wordings
		return ""
	}
	words := slices.DeleteFunc(word.FindAllString(wording(j.Said, ""), -1), func(w string) bool { return len(w) < shortest })
	return strings.Join(words[:min(len(words), mostWords)], " ")
}
