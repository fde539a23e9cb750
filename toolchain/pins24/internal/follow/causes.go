package follow

import (
	"fmt"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// A cause is a kind of fault. Each points to one part of a code generator.
type cause string

const (
	wrongNumber    cause = "a number constant has the wrong value"
	wrongCharacter cause = "a character constant has the wrong value"
	wrongString    cause = "a string constant has the wrong characters"

	swappedOperands cause = "a binary operator gets its operands the wrong way round"
	oppositeResult  cause = "a comparison gives the opposite result"
	wrongGrouping   cause = "operators are grouped wrongly"
	operandOrder    cause = "the left operand is evaluated before the right one"
	skippedOperand  cause = "&& or || does not evaluate both its operands"

	loadedString    cause = "a string constant gives its first character in place of its address"
	unloadedName    cause = "a variable's address is used in place of its value"
	unloadedPointer cause = "postfix ^ does not load the word at its address"
	loadedAddress   cause = "prefix ^ gives a value in place of its address"
	loadedTarget    cause = "an assignment takes its target's value for its address"
	swappedSave     cause = "SAVE gets its address and its value the wrong way round"
	assignmentOrder cause = "an assignment evaluates its target before its right side"

	wrongFrame     cause = "a variable is looked for in the wrong frame"
	dynamicLink    cause = "a variable is looked for through old FPs in place of static links"
	calleesFrame   cause = "arguments are compiled as if they stood in the called function"
	wrongLocal     cause = "a local variable is looked for at the wrong offset"
	wrongParameter cause = "a parameter is looked for at the wrong offset"
	wrongVariable  cause = "a name is taken for another variable of that name"

	uninitialisedLocal  cause = "a local variable is not initialised when its let is entered"
	uninitialisedGlobal cause = "a global variable is not initialised"
	wrongInitialValue   cause = "a variable gets the wrong initial value"
	swappedInit         cause = "INIT gets its address and its description the wrong way round"
	localOnLinks        cause = "a local variable lies on the frame's links or parameters"
	localsOverlap       cause = "local variables overlap"
	globalsOverlap      cause = "too little room is made for a global variable"
	tooLittleRoom       cause = "too little room is made for a function's local variables"

	wrongLink     cause = "a call passes the wrong static link"
	missingLink   cause = "a call passes no static link"
	argumentOrder cause = "arguments are pushed in the wrong order"
	sharedLabel   cause = "a function's label is that of something else too"
	wrongSize     cause = "RETN is given the wrong size"
	swappedReturn cause = "RETN gets its size and its result the wrong way round"
	wrongExit     cause = "the start-up code does not give the result of main to exit"
	droppedResult cause = "a function's result is dropped before it returns"

	swappedBranches cause = "an if or a while jumps the wrong way on its condition"
	wrongTruth      cause = "a condition is tested for something other than being 0"
	noJumpOverElse  cause = "the then branch runs on into the else branch"
	noElse          cause = "the else branch is not run"
	noJumpBack      cause = "a while does not go back to its condition"
	untestedLoop    cause = "a while runs its body before it tests its condition"

	leftValue  cause = "the value of an expression statement is left on the stack"
	leftWords  cause = "a loop leaves words on the stack"
	droppedOwn cause = "a statement takes more off the stack than it has put there"
)

func wrongOperator(operator string, prefix bool) cause {
	if prefix {
		operator = "prefix " + operator
	}
	return cause("the operator " + operator + " gives the wrong result")
}

// A fault is a cause at a step of the run and a place in the program.
type fault struct {
	cause       cause
	step        int64
	place       source.Span
	message     string
	used, meant int32 // addresses
}

func (c cause) at(step int64, place source.Span, format string, args ...any) *fault {
	return &fault{cause: c, step: step, place: place, message: fmt.Sprintf(format, args...)}
}

func (f *fault) using(used, meant int32) *fault {
	f.used, f.meant = used, meant
	return f
}

// quote returns a stretch of the program for a message.
func (s *subject) quote(span source.Span) string {
	const width = 40
	var b strings.Builder
	at := source.Pos{Line: 1, Column: 1}
	for _, r := range s.Program.Text {
		if !before(at, span.Start) && !before(span.End, at) {
			b.WriteRune(r)
		}
		if at.Column = source.NextColumn(at.Column, r); r == '\n' {
			at = source.Pos{Line: at.Line + 1, Column: 1}
		}
	}
	return "`" + text.Line(strings.Join(strings.Fields(b.String()), " "), width) + "`"
}

func before(a, b source.Pos) bool { return a.Line < b.Line || a.Line == b.Line && a.Column < b.Column }
