package text

import (
	"iter"
	"strings"

	"github.com/agnivade/levenshtein"
)

// longestSuggested bounds the quadratic cost of comparing two names.
const longestSuggested = 64

// DidYouMean returns `; did you mean "x"?` for the candidate that word is most
// likely a slip for, or "" if none is close. Ties go to the first in the
// alphabet, so the order of the candidates does not matter.
func DidYouMean[S ~string](word S, candidates iter.Seq[S]) string {
	if len(word) > longestSuggested {
		return ""
	}
	lower := strings.ToLower(string(word))
	var best S
	least := min((len(word)+2)/3, len(word)-1) + 1
	for c := range candidates {
		if c == word || max(len(c)-len(word), len(word)-len(c)) > least {
			continue
		}
		if d := distance(lower, strings.ToLower(string(c))); d < least || d == least && c < best {
			best, least = c, d
		}
	}
	if best == "" {
		return ""
	}
	return `; did you mean "` + string(best) + `"?`
}

// distance is the edit distance, with two swapped neighbours as one slip.
func distance(a, b string) int {
	for i := 0; len(a) == len(b) && i+1 < len(a); i++ {
		if a[i] != b[i] {
			if a[i] == b[i+1] && a[i+1] == b[i] && a[i+2:] == b[i+2:] {
				return 1
			}
			break
		}
	}
	return levenshtein.ComputeDistance(a, b)
}
