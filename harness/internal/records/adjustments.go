package records

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/internal/dates"
	"github.com/pinsgrade/pinsgrade/internal/table"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// An adjustment is a row of AdjustmentsFile.
type adjustment struct {
	table.Row
	checkpoint string
	score      *float64 // nil if it is left as it is
	excused    bool
	due        time.Time // zero if it is left as it is
}

func (a *adjustment) reason() string { return a.Cell("reason") }

var checkpointColumn = table.Column{Name: "checkpoint", Synonyms: []string{"homework"}}

var adjustmentColumns = []table.Column{
	studentColumn,
	{Name: checkpointColumn.Name, Synonyms: checkpointColumn.Synonyms, Required: true},
	{Name: "score", Synonyms: []string{"grade", "points"}},
	{Name: "due", Synonyms: []string{"deadline", "due date"}},
	{Name: "reason"},
}

func (r *Records) readAdjustments(file string, data []byte) error {
	rows, err := table.Rows(file, data, adjustmentColumns...)
	if err != nil {
		return err
	}
	var found faults
	for _, row := range rows {
		a, err := r.readAdjustment(row)
		if err != nil {
			found.add(row.Errorf("%w", err))
		}
		r.adjustments = append(r.adjustments, a)
	}
	return found.err()
}

func (r *Records) readAdjustment(row table.Row) (a adjustment, err error) {
	checkpoint, err := r.checkpointIn(row)
	if err != nil {
		return a, err
	}
	a = adjustment{Row: row, checkpoint: checkpoint.Name}
	score, due := row.Cell("score"), row.Cell("due")
	switch {
	case row.Cell("student") == "":
		return a, errors.New("the row names no student")
	case score == "" && due == "":
		return a, errors.New("the row changes nothing; give a score, the word excused as the score, or a new deadline under due")
	case digits.MatchString(score) && digits.MatchString(a.reason()+due):
		return a, fmt.Errorf("the score seems to be cut at its comma; write %s.%s", score, a.reason()+due)
	case slices.Contains([]string{"excused", "ex"}, strings.ToLower(score)):
		a.excused = true
	case score != "":
		points, err := parseScore(score, checkpoint)
		if err != nil {
			return a, err
		}
		a.score = &points
	}
	if due != "" {
		if a.due, err = (dates.Reader{Zone: r.Course.Timezone.Location}).Last(due); err != nil {
			return a, fmt.Errorf("due: %w", err)
		}
	}
	return a, nil
}

// checkpointIn forgives the capital that a spreadsheet puts at the start of a cell.
func (r *Records) checkpointIn(row table.Row) (suite.Checkpoint, error) {
	name := row.Cell(checkpointColumn.Name)
	var names []string
	var alike []suite.Checkpoint
	for _, c := range r.Course.Checkpoints {
		if c.Name == name {
			return c, nil
		}
		if names = append(names, c.Name); strings.EqualFold(c.Name, name) {
			alike = append(alike, c)
		}
	}
	if len(alike) == 1 {
		return alike[0], nil
	}
	return suite.Checkpoint{}, fmt.Errorf("there is no checkpoint %s (there are: %s)%s", text.Quote(name), strings.Join(names, ", "), text.DidYouMean(name, slices.Values(names)))
}

var (
	digits    = regexp.MustCompile(`^\d{1,3}$`)
	decimal   = regexp.MustCompile(`^(\d+|\d*[.,]\d+)$`)
	thousands = regexp.MustCompile(`^[1-9]\d{0,2}[.,]\d{3}$`)
)

func parseScore(cell string, checkpoint suite.Checkpoint) (float64, error) {
	score, err := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64)
	switch {
	case err != nil || !decimal.MatchString(cell):
		return 0, fmt.Errorf("score: found %s, expected points such as 7.5 or 7,5, or the word excused", text.Quote(cell))
	case score > checkpoint.Points:
		return 0, fmt.Errorf("score: %s is more than the %v points of %s", text.Quote(cell), checkpoint.Points, checkpoint.Name)
	case thousands.MatchString(cell) && score*1000 <= checkpoint.Points:
		return 0, fmt.Errorf("score: %s can be read in two ways; write %.0f or %.2f", text.Quote(cell), score*1000, score)
	}
	return score, nil
}
