package check

import (
	"fmt"

	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

func (c *checker) forStatement(s *syntax.For) {
	c.variables.Open()
	defer c.variables.Close()
	if s.Local != nil {
		c.declare(s.Local)
	}
	c.want(s.Start, c.variable(s.Counter), "the counter", s.Counter.Token.Text)
	c.comparison(&s.Test)
	if c.variable(s.Stepped) != "" && s.Local != nil && s.Stepped.Variable != s.Local {
		c.faults.Addf(s.Stepped.Span, "found %q, but the loop's counter is %q", s.Stepped.Token.Text, s.Local.Name)
	}
	c.statements(s.Body)
}

func (c *checker) rangeStatement(s *syntax.Range) {
	counter := c.variable(s.Counter)
	for _, number := range []*syntax.Const{s.First, s.Step, s.Last} {
		if number != nil {
			c.want(number, counter, "the counter", s.Counter.Token.Text)
		}
	}
	c.statements(s.Body)
}

func (c *checker) switchStatement(s *syntax.Switch) {
	subject, lines := c.variable(s.Subject), map[int64]int32{}
	for _, choice := range s.Cases {
		c.want(choice.Value, subject, "the variable", s.Subject.Token.Text)
		if line, repeated := lines[choice.Value.Value()]; repeated {
			c.faults.Addf(choice.Value.Span, "the switch already has the case %s, on line %d", choice.Value.Token.Text, line)
		} else {
			lines[choice.Value.Value()] = choice.Value.Span.Start.Line
		}
		c.statements(choice.Body)
	}
	c.statements(s.Default)
}

// Warnings finds the functions of a checked program that owe a value, and return none.
func Warnings(program *syntax.Program) (warnings []source.Diagnostic) {
	for _, f := range program.Functions {
		warn := func(at source.Span, why string) {
			if f.Type != syntax.Void {
				warnings = append(warnings, source.Diagnostic{Span: at, Message: fmt.Sprintf("%q should return an %s, but %s", f.Name, f.Type, why)})
			}
		}
		if len(f.Returns) == 0 {
			warn(f.NameSpan, "has no return")
		}
		for _, r := range f.Returns {
			if r.Value == nil {
				warn(r.Span, "this return has no value")
			}
		}
	}
	return warnings
}
