package toolchain

// An Importer is a language whose course has a way of its own to state what a
// test expects. `pinsgrade import` asks it about each program in a folder.
type Importer interface {
	// Expectations returns what the test's files state, as far as they follow the
	// course's habits. A companion that none of them comes From is read as a
	// canonical dump or diagnostic if it is called x.out or the like.
	Expectations(CourseTest) []Expectation
}

// A CourseTest is a program in an instructor's folder. Its texts are in UTF-8,
// with LF at the ends of lines.
type CourseTest struct {
	Name   string // the file's, without its folder: "test-ok1.mc"
	Source string
	// Companions holds the files whose names start like the program's, by the
	// rest of their names in lower case: ".asm.ok", "_out.pins24".
	Companions map[string]string
}

// An Expectation is a result that a CourseTest states for one phase.
type Expectation struct {
	From  string // the companion that states it; "" for the program or its name
	Phase Phase  // a rejection may leave it ""; it is then the reference's

	// Outcome is Accepted, Rejected, or Unreadable with a Message that says why.
	// In the Code phase, Dump is a listing, which is run, or the run itself. A nil
	// Dump is taken from the reference, and a Line of 0 lets any line pass.
	Outcome
	// NoEarlier asks that the phases before Phase accept a Rejected program, so
	// that a syntax error does not pass for a semantic one.
	NoEarlier bool
	// VerdictOnly asks no more of an Accepted program than that it is accepted.
	VerdictOnly bool
	// Warns asks for a warning on an Accepted program.
	Warns bool

	Hint string // for the student who fails the case
	Note string // for the instructor, on what the case leaves out
}
