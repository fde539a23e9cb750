package stack

import (
	"cmp"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/vm"
)

// Tests write listings with commas for line ends, and with these short forms.
var shortForms = strings.NewReplacer(
	", ", "\n",
	"@exit", "PUSH 0\nNAME exit\nCALL",
	"@getint", "PUSH 0\nNAME getint\nCALL",
	"@putint", "PUSH 0\nNAME putint\nCALL",
	"@getstr", "PUSH 0\nNAME getstr\nCALL",
	"@putstr", "PUSH 0\nNAME putstr\nCALL",
	"@new", "PUSH 0\nNAME new\nCALL",
	"@drop", "PUSH 4\nPOPN",
	"@data", dataHeading,
)

func link(t testing.TB, dialect Dialect, listing string) *Program {
	t.Helper()
	l, err := Parse(shortForms.Replace(listing), dialect)
	if err != nil {
		t.Fatal(err)
	}
	return mustLink(t, l)
}

func mustLink(t testing.TB, l *Listing) *Program {
	t.Helper()
	p, err := l.Link()
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// run always sets a step limit, so that a faulty test ends.
func run(t testing.TB, p vm.Program, config vm.Config) (result vm.Result, output string) {
	t.Helper()
	var out strings.Builder
	config.Stdout = &out
	config.Limits.Steps = cmp.Or(config.Limits.Steps, 20_000_000)
	result, err := p.Run(config)
	if err != nil {
		t.Fatal(err)
	}
	return result, out.String()
}

// fibonacci exits with the Fibonacci number of its input, in either dialect.
const fibonacci = `@getint, PUSH 0, NAME fib, CALL, @exit
	LABEL fib, REGN.FP, PUSH 4, OPER.ADD, LOAD, REGN.SP, LOAD, PUSH -1, OPER.ADD, REGN.FP, PUSH 4, OPER.ADD, LOAD
	OPER.AND, NAME recurse, NAME return, CJMP
	LABEL recurse, PUSH -1, OPER.ADD, PUSH 0, NAME fib, CALL
	REGN.FP, PUSH 4, OPER.ADD, LOAD, PUSH -2, OPER.ADD, PUSH 0, NAME fib, CALL, OPER.ADD
	LABEL return, PUSH 4, RETN`
