package vm

// A Watcher sees a run from the inside.
type Watcher interface {
	// Watch is called before each instruction, when all earlier output has been
	// written. If it returns false, the run ends as at the step limit.
	Watch(State) bool
}

// A State is a machine before an instruction. It is valid until Watch returns.
type State interface {
	// Line is that of the instruction, as in a Call.
	Line() int
	// Snapshot takes a bounded time, however deep the stack is.
	Snapshot() Snapshot
}

// A Snapshot is what a picture of a machine shows.
type Snapshot struct {
	Registers []Register // the same ones all through a run
	Stack     []Word     // of the innermost frames; the middle of a large one is left out
}

// A Register is a register's name and its value as people read it.
type Register struct{ Name, Value string }

// A Word is a place on the stack.
type Word struct {
	Address int64
	Value   string
	Name    string // of what it holds, if that is known
	Frame   string // on the highest word of a frame: whose it is
	Link    bool   // it is a static link, and Value is the address that it leads to
}
