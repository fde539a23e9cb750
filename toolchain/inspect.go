package toolchain

import (
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
)

// An Inspector is a language that can follow a compiler's code beside the
// program that it was made of, and tell where the two part.
type Inspector interface {
	// Inspect is asked about code that has been judged wrong. It returns nil
	// unless it is sure of the fault.
	Inspect(Inspection) *WrongStep
}

// An Inspection is a valid program and what a compiler made of it.
type Inspection struct {
	Program *source.File
	Dialect Dialect // of the program
	Stdin   string
	Code    vm.Program // from the language's Load
	Ended   vm.Result  // of its whole run
	Steps   int64      // how many to follow at most
	// Compile returns what the same compiler makes of another program, or nil.
	// It tells faults apart that look alike in one program.
	Compile func(program string) vm.Program
}

// A WrongStep is the first instruction that does not do what the program means.
type WrongStep struct {
	Step    int64  // how many instructions ran before it
	Cause   string // the kind of fault, alike for all programs that share it
	Message string // this instance, with its names and figures
	Place   source.Span
	// Used and Meant are the address that the step uses and the right one, or 0.
	Used, Meant int64
	Variables   []Variable // that have been found in memory
}

// A Variable is where a variable lay between two steps, both included.
type Variable struct {
	Name          string
	Address, Size int64
	From, To      int64
}
