package gradebooks

import (
	"crypto/sha256"
	"fmt"
	"html"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/result"
)

// signed ends a comment with the grade that goes with it, and a checksum of both.
// From these a later run tells whether a person has changed either.
func signed(comment string, grade float64) string {
	comment += "\nEntered by pinsgrade: " + twoDecimals(grade)
	return fmt.Sprintf("%s (check %s)", comment, checksum(comment))
}

// checksum ignores white space, which editors and exports rearrange.
func checksum(comment string) string {
	sum := sha256.Sum256([]byte(strings.Join(strings.Fields(comment), "")))
	return fmt.Sprintf("%x", sum[:3])
}

var (
	signature = regexp.MustCompile(`(?s)^(.*Entered by pinsgrade: (\d+\.\d\d)) \(check ([0-9a-f]{6})\)$`)
	// The first release signed nothing, so its comments are known by their form:
	// phases with their causes, or one line on why there is no score.
	unsigned = regexp.MustCompile(`^Score: (\d+(?:\.\d+)?)%(?:\s*[\w-]+: [\d.]+%, \d+ / \d+ passed(?:\s*• (?:\d+ cases?: .*|and \d+ more causes?))*)+$` +
		`|^Score: (0)%\s*(?:the (?:build|hand-in|link) |found no project|"|.*submission\.ya?ml:|.* is empty$).*$`)

	lineEnd = regexp.MustCompile(`(?i)<br\b[^>]*>|</(p|div|li)>`)
	// A picture or a link is no such tag: it is what a person has added.
	layoutTag = regexp.MustCompile(`(?i)</?(p|div|span|ul|li)\b[^>]*>`)
)

// A gradeRange has the grades that may have been entered with a comment.
type gradeRange struct{ least, most float64 }

func (r gradeRange) has(grade float64) bool { return r.least <= grade && grade <= r.most }

// enteredWith reports whether a worksheet's cell is a comment of ours, unchanged,
// and which grade went with it.
func enteredWith(cell string, fullMarks float64) (grades gradeRange, ours bool) {
	// The cell may be HTML, or the text that is left without the tags.
	readings := []string{tidy(html.UnescapeString(layoutTag.ReplaceAllString(lineEnd.ReplaceAllString(cell, "\n"), "")))}
	if !lineEnd.MatchString(cell) {
		readings = append(readings, tidy(cell))
	}
	for _, comment := range readings {
		if m := signature.FindStringSubmatch(comment); m != nil && checksum(m[1]) == m[3] {
			grade, _ := strconv.ParseFloat(m[2], 64) // the pattern admits only numbers
			return gradeRange{grade, grade}, true
		}
		if m := unsigned.FindStringSubmatch(comment); m != nil && !strings.Contains(comment, "Entered by pinsgrade") {
			percent, _ := strconv.ParseFloat(m[1]+m[2], 64)
			return gradesOf(percent, fullMarks), true
		}
	}
	return gradeRange{}, false
}

// tidy leaves one space between words, and no empty lines.
func tidy(comment string) string {
	lines := strings.Split(comment, "\n")
	for i, line := range lines {
		lines[i] = strings.Join(strings.Fields(line), " ")
	}
	return strings.Join(slices.DeleteFunc(lines, func(line string) bool { return line == "" }), "\n")
}

// gradesOf allows for the rounding of a per cent, as result.Round does it.
func gradesOf(percent, fullMarks float64) gradeRange {
	least, most := percent-0.005, percent+0.005
	switch percent {
	case 100:
		least = 100
	case 99.99:
		most = 99.99999
	}
	return gradeRange{result.Round(least/100*fullMarks, fullMarks), result.Round(most/100*fullMarks, fullMarks)}
}

// byHand tells which of a row's grade and comment we did not write.
func byHand(grade *float64, comment string, fullMarks float64) (theGrade, theComment bool) {
	grades, ours := enteredWith(comment, fullMarks)
	return grade != nil && (!ours || !grades.has(*grade)), !ours && !emptyComment.MatchString(comment)
}

// An editor that was opened and left empty saves an empty paragraph.
var emptyComment = regexp.MustCompile(`(?i)^(</?(p|br|div)\b[^>]*>|&nbsp;|[\s\pZ])*$`)
