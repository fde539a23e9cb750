// Package result is the model of results.json. Grading produces it, and every
// report is made from it alone.
//
// Any string in it may come from a student, and a file may come from anywhere:
// a report must escape what it shows.
package result

import (
	"math"
	"time"

	"github.com/pinsgrade/pinsgrade/toolchain"
)

// Version is that of the format. It changes only if old readers would misread it.
const Version = 1

// Results is one grading run.
type Results struct {
	Version     int          `json:"version"`
	Tool        string       `json:"tool,omitempty"` // the version of pinsgrade
	Checkpoint  string       `json:"checkpoint,omitempty"`
	Selection   *Selection   `json:"selection,omitempty"` // nil if the homework was graded as the course states it
	Sandbox     *Sandbox     `json:"sandbox,omitempty"`   // nil if no hand-in was run
	Shard       *Shard       `json:"shard,omitempty"`     // nil unless these are a part of a class
	Notes       []string     `json:"notes,omitempty"`     // the ClassWarnings, and what belongs to no submission
	Submissions []Submission `json:"submissions"`
}

// Sandbox tells what confined the hand-ins.
type Sandbox struct {
	Tier     string   `json:"tier"` // namespaces, landlock or none
	Enforced []string `json:"enforced"`
	Lacking  []string `json:"lacking,omitempty"`
}

// Status tells how far grading a submission got.
type Status string

// The statuses of a submission.
const (
	Graded      Status = "graded"
	BuildFailed Status = "build_failed" // the hand-in's fault: it scores 0
	NotGraded   Status = "not_graded"   // not the student's fault: there is no grade
)

// A Submission is one hand-in, or the reference toolchain of one language.
type Submission struct {
	ID        string            `json:"id"`             // unique in the run
	Name      string            `json:"name,omitempty"` // the student's or team's, if the hand-in tells
	LMS       *LMS              `json:"lms,omitempty"`
	Commit    *Commit           `json:"commit,omitempty"` // if one was graded in place of the folder
	Language  string            `json:"language,omitempty"`
	EditionOf string            `json:"edition_of,omitempty"`
	Dialect   toolchain.Dialect `json:"dialect,omitempty"` // if the course named one
	Status    Status            `json:"status"`
	Message   string            `json:"message,omitempty"` // why the status is not Graded
	BuildLog  string            `json:"build_log,omitempty"`
	Notes     []string          `json:"notes,omitempty"` // what a person should know, but that costs nothing

	Score float64 `json:"score"`
	Max   float64 `json:"max"`
	// PassMark is the per cent of Max that the checkpoint asks for, if it does.
	PassMark *float64 `json:"pass_mark,omitempty"`
	Seconds  float64  `json:"seconds"`

	Student   *Person   `json:"student,omitempty"` // whose grade it is, if more is known than the hand-in tells
	Authors   []Person  `json:"authors,omitempty"` // as the worksheet or Gradescope names them
	Shared    *HandIn   `json:"shared,omitempty"`  // the partner's or team's hand-in that was graded
	Submitted time.Time `json:"submitted,omitzero"`
	Due       time.Time `json:"due,omitzero"` // the last second that is on time
	// Earned is what grading gave, where Adjustments lead from that to Status and Score.
	Earned      *Earned      `json:"earned,omitempty"`
	Adjustments []Adjustment `json:"adjustments,omitempty"`

	Phases []Phase `json:"phases"`
	// OwnTests is nil unless the checkpoint asks for them.
	OwnTests *OwnTests `json:"own_tests,omitempty"`
}

// An LMS tells how a learning management system knows a hand-in.
type LMS struct {
	System string `json:"system"` // Moodle or Canvas
	// ID is Moodle's participant or group id, or Canvas's user id or anonymous
	// id. Moodle's default team has none.
	ID string `json:"id"`
	// Folder is the name under which Moodle takes feedback files back.
	Folder    string `json:"folder,omitempty"`
	Late      bool   `json:"late,omitempty"`
	Anonymous bool   `json:"anonymous,omitempty"` // ID is Canvas's anonymous id
}

// The systems whose exports are read.
const (
	Moodle = "moodle"
	Canvas = "canvas"
)

// A Phase is a submission's result in one phase.
type Phase struct {
	Phase  toolchain.Phase `json:"phase"`
	Score  float64         `json:"score"` // points earned
	Max    float64         `json:"max"`   // points of the cases that are not skipped
	Weight float64         `json:"weight"`
	Cases  []Case          `json:"cases"`
	Causes []Cause         `json:"causes,omitempty"` // the one to mend first comes first
}

// A Verdict is what became of one case.
type Verdict string

// The verdicts.
const (
	Pass        Verdict = "pass"
	Partial     Verdict = "partial"
	Fail        Verdict = "fail"
	Crash       Verdict = "crash"
	Timeout     Verdict = "timeout"
	Memory      Verdict = "memory"
	OutputLimit Verdict = "output_limit"
	Missing     Verdict = "missing" // the phase is not there, or the case was not run; it earns 0
	Skip        Verdict = "skip"    // the course does not score the case
)

// Lost reports whether the verdict costs points.
func (v Verdict) Lost() bool { return v != Pass && v != Skip }

// A Case is a submission's result on one case.
type Case struct {
	Name    string  `json:"name"` // unique in the phase
	Verdict Verdict `json:"verdict"`
	Message string  `json:"message"`
	Score   float64 `json:"score"`
	Max     float64 `json:"max"`
	Hidden  bool    `json:"hidden,omitempty"` // counted in a student's report, but not shown
	// Gate marks a case that earns nothing, but lowers the phase's Score if it is lost.
	Gate bool `json:"gate,omitempty"`
	// FirstWrong is the earlier phase that already goes wrong on this program, if one does.
	FirstWrong toolchain.Phase `json:"first_wrong,omitempty"`
}

// A Cause is what a group of failed cases have in common.
type Cause struct {
	Title      string          `json:"title"`
	Rule       string          `json:"rule,omitempty"`
	RuleText   string          `json:"rule_text,omitempty"`
	RuleBasis  string          `json:"rule_basis,omitempty"` // where the course states the rule
	FirstWrong toolchain.Phase `json:"first_wrong,omitempty"`
	Cases      []string        `json:"cases"`
	// Later lists the cases of later phases that are lost to this cause too.
	Later []LaterCases `json:"later,omitempty"`
	// Cost is how much of the submission's Max all those cases lose.
	Cost    float64  `json:"cost,omitempty"`
	Example *Example `json:"example,omitempty"`
}

// LaterCases are those of one phase that an earlier phase's Cause accounts for.
type LaterCases struct {
	Phase toolchain.Phase `json:"phase"`
	Cases []string        `json:"cases"`
}

// An Example is the smallest case of a cause, a hidden one only if all are.
type Example struct {
	Case   string `json:"case"`
	Hidden bool   `json:"hidden,omitempty"`
	// Shrunk tells that the Source is the case's program, cut down to what fails.
	Shrunk bool   `json:"shrunk,omitempty"`
	Source string `json:"source"`
	Stdin  string `json:"stdin,omitempty"`
	Place  *Place `json:"place,omitempty"`

	Message string `json:"message"`
	// Expected and Actual are the two results around their first difference.
	Expected string `json:"expected,omitempty"`
	Actual   string `json:"actual,omitempty"`

	Hint    string `json:"hint,omitempty"`
	Command string `json:"command,omitempty"` // a shell line that runs this case alone

	Evidence *Evidence `json:"evidence,omitempty"` // never of a hidden case
}

// A Place is a stretch of an Example's source, both ends included. Columns are
// those of dumps (see source.NextColumn), and 0 where the whole line is meant.
type Place struct {
	Line      int `json:"line"`
	Column    int `json:"column"`
	EndLine   int `json:"end_line"`
	EndColumn int `json:"end_column"`
}

// Percent is the submission's score out of 100.
func (s *Submission) Percent() float64 { return percent(s.Score, s.Max) }

// Percent is the phase's score out of 100.
func (p *Phase) Percent() float64 { return percent(p.Score, p.Max) }

func percent(score, most float64) float64 {
	if most == 0 {
		return 0
	}
	return Round(100*score/most, 100)
}

// Round rounds a score to two decimals, but never up to full marks.
func Round(score, full float64) float64 {
	const noise = 1e-9
	if score > full-noise {
		return full
	}
	rounded := math.Round(score*100) / 100
	if rounded >= full {
		return math.Floor(score*100) / 100
	}
	return rounded
}

// Scored is the number of the phase's cases that count.
func (p *Phase) Scored() int { return len(p.Cases) - p.Count(Skip) }

// Count is the number of the phase's cases with that verdict.
func (p *Phase) Count(verdict Verdict) int {
	n := 0
	for _, c := range p.Cases {
		if c.Verdict == verdict {
			n++
		}
	}
	return n
}
