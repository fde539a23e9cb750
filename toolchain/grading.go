package toolchain

import "github.com/pinsgrade/pinsgrade/toolchain/dump"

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
