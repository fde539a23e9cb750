package syntax

// An Increment is v++, as a statement or as an expression.
type Increment struct {
	Node
	Target *Name
}

// A While repeats its body for as long as a comparison holds.
type While struct {
	Node
	Test Comparison
	Body Stmt
}

// A For is C's loop. Local is the counter if the loop declares it, and else nil.
type For struct {
	Node
	Local   *Variable
	Counter *Name
	Start   *Const
	Test    Comparison
	Stepped *Name
	Body    Stmt
}

// A Range counts up to a number, or down to it from a greater First.
// A First or a Step that is nil means 1.
type Range struct {
	Node
	Counter           *Name
	First, Step, Last *Const
	Body              Stmt
}

// A Switch chooses by a variable's value. Default may be nil.
type Switch struct {
	Node
	Subject *Name
	Cases   []Case
	Default Stmt
}

// A Case runs on into the next unless it Breaks.
type Case struct {
	Value  *Const
	Body   Stmt
	Breaks bool
}
