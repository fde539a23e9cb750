package stack

import (
	"slices"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/vm"
)

func traceOf(t *testing.T, p *Program) string {
	var trace strings.Builder
	run(t, p, vm.Config{Trace: &trace, Limits: vm.Limits{Steps: 1000}})
	return trace.String()
}

func TestTraceNamesSlots(t *testing.T) {
	l, err := Parse(shortForms.Replace("PUSH 2, PUSH 1, PUSH 0, NAME f:1, CALL, LABEL f:1, PUSH -24, POPN, PUSH 7, @exit"), Course)
	if err != nil {
		t.Fatal(err)
	}
	l.Functions = []Function{{
		Name:   "f",
		Params: []Slot{{"a", 4, 4}, {"b", 8, 4}},
		Locals: []Slot{{"i", -12, 4}, {"row", -32, 20}},
	}}
	want := `address  line  instruction        stack before it, top last
      0     1  PUSH 2             |
      5     2  PUSH 1             | 2
     10     3  PUSH 0             | 2 1
     15     4  NAME f:1           | 2 1 0
     20     5  CALL               | 2 1 0 21
     21     7  PUSH -24           f: b=2 a=1 link=0 oldFP=65532 return=21 |
     26     8  POPN               f: b=2 a=1 link=0 oldFP=65532 return=21 | -24
     27     9  PUSH 7             f: b=2 a=1 link=0 oldFP=65532 return=21 i=0 row=[0 0 0 0 …] |
     32    10  PUSH 0             f: b=2 a=1 link=0 oldFP=65532 return=21 i=0 row=[0 0 0 0 …] | 7
     37    11  NAME exit          f: b=2 a=1 link=0 oldFP=65532 return=21 i=0 row=[0 0 0 0 …] | 7 0
     42    12  CALL               f: b=2 a=1 link=0 oldFP=65532 return=21 i=0 row=[0 0 0 0 …] | 7 0 -1
`
	if got := traceOf(t, mustLink(t, l)); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestTraceOfAListing(t *testing.T) {
	const call = "PUSH 0, NAME f, CALL, LABEL f, "
	for listing, wantEnds := range map[string][]string{
		call + "PUSH -4, POPN, @exit":                {"return=11 | -4", "return=11 local1=0 |"},
		call + "PUSH -4000, POPN, @exit":             {"return=11 locals=[0 0 0 0 …] |"},
		"PUSH -4000, POPN, PUSH 5, @exit":            {"| (993 more) 0 0 0 0 0 0 0 5"},
		"LABEL \x07\xff, NAME \x07\xff, @exit":       {`NAME \x07\xff      |`},
		"NAME f, CALL, LABEL f, PUSH 99999999, RETN": {"f: params=[-1 ? ? ? …] link=-1 oldFP=67108860 return=6 |"},
	} {
		lines := strings.Split(traceOf(t, link(t, Spec, listing)), "\n")
		for _, end := range wantEnds {
			if !slices.ContainsFunc(lines, func(line string) bool { return strings.HasSuffix(line, end) }) {
				t.Errorf("no line ends in %q:\n%s", end, strings.Join(lines, "\n"))
			}
		}
	}
}
