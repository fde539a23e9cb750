package toolchain

import (
	"io/fs"

	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

// Output is all that one call of somebody's compiler left behind.
type Output struct {
	Stdout, Stderr string
	Product        string // the file that Call.Product names; "" if there is none
	Status         int
	Input          string // the program that the compiler was given
}

// An Outcome is what an Output means.
type Outcome struct {
	Kind    OutcomeKind
	Dump    dump.Dump // if Accepted; nil from a call that gives a verdict only
	Line    int       // if Rejected: the line of the first diagnostic, or 0
	Message string    // unless Accepted: the diagnostic, or what went wrong
	// Blames is the phase to which a Rejected program's error belongs, from a
	// compiler that runs all its phases at once and tells which one failed.
	Blames Phase
}

// An OutcomeKind classifies an Output.
type OutcomeKind int

// The kinds of Outcome.
const (
	Crashed    OutcomeKind = iota // it failed without a diagnostic
	Accepted                      // it ended well
	Rejected                      // it refused the program, with a diagnostic
	Unreadable                    // it ended well, but printed no dump of this phase
	Missing                       // the phase has not been written
)

// A Grader is a language that knows more about judging its compilers than the
// canonical formats say.
type Grader interface {
	// Read interprets what a compiler printed, where that may follow the
	// course's habits. It does the work of this package's Read.
	Read(Phase, Output) Outcome
	// SameLabel reports whether got's label, though it differs from want's, is
	// a way of writing the same. The two nodes are of one kind.
	SameLabel(want, got *dump.Node) bool
	// CheckFrames judges a memory layout, of which there may be many right
	// ones. counterpart maps each node of want that has a Layout to its node in
	// the tree being judged. It returns the first fault, or nil.
	CheckFrames(want *dump.Node, counterpart func(*dump.Node) *dump.Node) *FrameFault
}

// A FrameFault is something wrong with a memory layout.
type FrameFault struct {
	Node    *dump.Node // in the expected tree
	Cause   string     // the kind of fault, alike for all cases that share it; "" leaves it to the case's rule
	Message string     // this instance, with its names and figures
}

// A Layout is the standard shape of a course's hand-ins. A language whose
// course has one implements it, and its hand-ins then need no configuration.
type Layout interface {
	// Recipe tells how to build and call the project whose root is dir. It
	// returns nil if dir is no such root.
	Recipe(dir fs.FS) *Recipe
}

// A Recipe tells how to build a project and call each of its phases. Paths are
// relative to the project's root, with forward slashes.
type Recipe struct {
	Name  string   // for reports: "the course's Java layout"
	Tools []string // programs that Build needs; lacking one is not the student's fault
	Build string   // a shell line, run first, with the chosen JDK on its PATH
	Java  *Java    // compiled after Build
	// Lacks names something that the build needs and only the instructor can
	// supply, with how to do so. Unless it is "", the hand-in gets no grade.
	Lacks string

	// Calls lists the ways to get each phase, best first. The first that is not
	// Missing counts.
	Calls map[Phase][]Call
	// Read interprets the calls' output. If it is nil, the language does.
	Read func(Phase, Output) Outcome
}

// Java describes a project's Java sources.
type Java struct {
	Sources []string // folders whose .java files are compiled
	Jars    []string // on the class path
	Release int      // that the project asks for, or 0; a failure on an older JDK is not its fault
}

// A Call is one way to run a phase. The input lies in a folder of its own. In
// Line and Args, {file} stands for the input and {phase} for the phase's name.
type Call struct {
	Line  string   // a shell line, run in the project's root; or
	Class string   // a Java class with a main,
	Args  []string // and its arguments

	// Product names a file that holds the result, left beside the input. In it,
	// {name} stands for the input's name without its extension.
	Product string
	// VerdictOnly marks a call that accepts or rejects, but prints no dump.
	VerdictOnly bool
}
