package toolchain

import "io/fs"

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
	// Exercise marks a small project of an early week. It is graded only if the
	// hand-in holds nothing else, since students keep those beside the real one.
	Exercise bool
	// Tests is a pattern for the names of the tests that students write, in the root.
	// TestCompanions lists the endings of the files that go with one; see CourseTest.
	Tests          string
	TestCompanions []string
	// HandedOut names the source files that the course wrote, without their folders.
	// A crash in one is put down to the student's code that called it.
	HandedOut []string
	// Review reads the log of a Build that succeeded. It may be nil.
	Review func(buildLog string) []Remark

	// Calls lists the ways to get each phase, best first. The first that is not
	// Missing counts.
	Calls map[Phase][]Call
	// Read interprets the calls' output. If it is nil, the language does.
	Read func(Phase, Output) Outcome
}

// A Remark is what a person should know about a build that succeeded.
type Remark struct {
	Text string // a whole sentence
	// Refused tells that the course's own build stops at this. It then fails the
	// build where a course asks for that.
	Refused bool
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
	// Dir, unless it is "", is the folder of the project in which the call runs.
	// The input then lies there, and {file} is its bare name.
	Dir string

	// Product names a file that holds the result, left beside the input. In it,
	// {name} stands for the input's name without its extension. The phase Asm
	// needs none: its product is the assembly that the call writes anywhere in the project.
	Product string
	// VerdictOnly marks a call that accepts or rejects, but prints no dump.
	VerdictOnly bool
}
