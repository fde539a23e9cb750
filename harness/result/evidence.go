package result

import "github.com/pinsgrade/pinsgrade/toolchain"

// Evidence is what a hand-in did with one program.
type Evidence struct {
	Calls []Call `json:"calls,omitempty"` // in order; the reference has none
	// Listing is the code that was read from the last call's output, and run.
	Listing string `json:"listing,omitempty"`
	// Replay is the listing's first wrong step, if it has one.
	Replay *Replay `json:"replay,omitempty"`
}

// A Call is one run of a hand-in, with all that it wrote.
type Call struct {
	Phase   toolchain.Phase `json:"phase"`
	Command string          `json:"command"`
	// Source is the program, unless it is the example's own: a twin, or a script's file.
	Source string `json:"source,omitempty"`

	Stdout string `json:"stdout,omitempty"`
	Stderr string `json:"stderr,omitempty"`
	Log    string `json:"log,omitempty"` // the file that the phase writes its result to

	Status  int    `json:"status"`
	Stopped string `json:"stopped,omitempty"` // the limit that ended the call; it then has no Status
}

// An Explanation is what became of one case, or of a student's own program.
type Explanation struct {
	// Submission has no Phases or Score. If it is not Graded, it says why.
	Submission
	Trials []Trial
}

// A Trial is one program in one phase. Its Example is whole, and is there
// whatever the verdict.
type Trial struct {
	Phase   toolchain.Phase
	Verdict Verdict
	Cause   // without Title, Cases and Cost

	Script  string // the case's, if the Example is the program at which it failed
	Refusal string // the reference's diagnostic, if the program is faulty
	Caveat  string // why the verdict may mislead
}
