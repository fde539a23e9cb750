// Package vm holds what the virtual machines share: how a run is set up and
// limited, and how it ends. Each machine is a package below this one, with its
// assembler. A compiled Program comes from the Build of a toolchain.Language.
package vm

import "io"

// A Program is ready to run on its machine, any number of times and from
// several goroutines at once.
type Program interface {
	// Run returns an error only if reading or writing fails, or the Config
	// makes no sense. A fault of the program is a Trap in the Result.
	Run(Config) (Result, error)
}

// Config sets up one run. Its zero value has no input and discards output.
type Config struct {
	Stdin  io.Reader
	Stdout io.Writer
	Limits Limits

	// Trace receives each instruction with the machine's state.
	Trace io.Writer
	// Watcher is shown the machine before each instruction.
	Watcher Watcher
	// Measure asks for Result.Memory and Result.Leak, at some cost in speed.
	Measure bool
	// Plain runs the interpreter that defines the machine, even where there is
	// a faster engine.
	Plain bool
}

// DefaultMemory is the size of a machine's memory unless Limits says otherwise.
const DefaultMemory = 64 << 20

// Limits bound a run. A run that passes one ends in a trap.
type Limits struct {
	Steps  int64 // instructions; 0 is no limit
	Memory int64 // bytes; 0 is DefaultMemory
	Output int64 // bytes; 0 is no limit
}

// Result tells how a run ended.
type Result struct {
	Exit  int64 // the exit code, with all the machine's bits; 0 after a trap
	Trap  *Trap // nil if the program ended by itself
	Steps int64 // instructions begun

	Memory int64 // with Config.Measure: bytes of code, data, heap and deepest stack
	Leak   *Leak // with Config.Measure: the first leak, if there is one
}

// A Leak is one activation of a function coming back to an instruction with
// another stack pointer than it had there before.
type Leak struct {
	At    Call
	Bytes int64 // how much the stack has grown; negative if it has shrunk
}
