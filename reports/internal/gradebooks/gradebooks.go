// Package gradebooks writes the files that an instructor uploads. Results go in,
// with Moodle's worksheet if there is one. Out come grades.csv, moodle.csv,
// moodle-feedback.zip, canvas.csv and Gradescope's JSON, and warnings about
// whoever gets no grade in them.
package gradebooks

import (
	"fmt"

	"github.com/pinsgrade/pinsgrade/harness/result"
)

// scaled is a submission's score out of another maximum.
func scaled(s *result.Submission, fullMarks float64) float64 {
	if s.Max == 0 {
		return 0
	}
	return result.Round(s.Score/s.Max*fullMarks, fullMarks)
}

func twoDecimals(x float64) string { return fmt.Sprintf("%.2f", x) }
