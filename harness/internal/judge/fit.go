package judge

import (
	"fmt"

	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/vm"
)

const (
	// clumsiness is how many times the reference's memory a student's code may need.
	clumsiness = 3
	// stepBudget is a tenth of a second on a course's machine, which does about
	// five million instructions a second.
	stepBudget = 500_000
)

// Fit measures the run that a test expects, if it expects one. The error tells
// why that is too much for the course's machine.
func (r Reference) Fit(test *suite.Test) (vm.Result, error) {
	if test.Dump == nil || !suite.Behavioural(test.Phase) {
		return vm.Result{}, nil
	}
	request := Request{Phase: test.Phase, Source: test.Source, Stdin: test.Stdin, Dialect: test.Dialect}
	if test.Phase == toolchain.Code {
		request.Phase = toolchain.Run
	}
	_, used, err := r.With(test.With).Dump(request, true)
	switch room := r.Language.Info().CourseMemory; {
	case room > 0 && used.Memory*clumsiness > room:
		err = fmt.Errorf("it needs %d bytes, more than a third of the course's machine (%s), which leaves no room for clumsy code", used.Memory, text.Size(room))
	case room > 0 && used.Steps > stepBudget:
		err = fmt.Errorf("it runs %d instructions; more than %d is slow on the course's machine", used.Steps, stepBudget)
	}
	return used, err
}
