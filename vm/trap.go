package vm

// A TrapKind is the word that follows "TRAP:" in a run dump.
type TrapKind string

// The ways in which a machine stops a program.
const (
	DivisionByZero TrapKind = "division_by_zero"
	BadAddress     TrapKind = "bad_address"
	BadJump        TrapKind = "bad_jump"
	BadOperand     TrapKind = "bad_operand"
	StackOverflow  TrapKind = "stack_overflow"
	MemoryLimit    TrapKind = "memory_limit"
	StepLimit      TrapKind = "step_limit"
	OutputLimit    TrapKind = "output_limit"
	InputExhausted TrapKind = "input_exhausted"
	BadInput       TrapKind = "bad_input"
)

// TrapKinds lists every kind of trap.
func TrapKinds() []TrapKind {
	return []TrapKind{
		DivisionByZero, BadAddress, BadJump, BadOperand, StackOverflow,
		MemoryLimit, StepLimit, OutputLimit, InputExhausted, BadInput,
	}
}

// A Trap is a fault at run time.
type Trap struct {
	Kind    TrapKind
	Message string // what happened, with the values involved
	Calls   []Call // the innermost activations, innermost first
	Omitted int    // how many outer activations Calls leaves out
}

// A Call is a place in one activation of a function.
type Call struct {
	Function string // "" outside any
	Line     int    // in the source, or in the listing if one was loaded; 0 if unknown
}
