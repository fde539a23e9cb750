package codegen

import (
	"math"
	"slices"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm/stack"
)

// findMain returns the function that start-up calls, or reports that there is none.
func (g *generator) findMain(program *syntax.Program) *syntax.Fun {
	const wanted = "fun main() = ..."
	isMain := func(def syntax.Def) bool { return def.Head().Name == "main" }
	i := slices.IndexFunc(program.Defs, isMain)
	if i < 0 {
		g.reportNoMain(program, wanted)
		return nil
	}
	at := program.Defs[i].Head().NameSpan
	switch main, isFun := program.Defs[i].(*syntax.Fun); {
	case !isFun:
		g.faults.Addf(at, `found a variable "main", expected %s`, wanted)
	case len(main.Params) > 0:
		g.faults.Addf(at, `found %s of "main", expected none`, text.Count(len(main.Params), "parameter"))
	case len(main.Body) == 0:
		g.faults.Addf(at, `found "main" without a body, expected %s`, wanted)
	default:
		return main
	}
	return nil
}

// reportNoMain points at a function whose name is a slip for main, or else at
// the first definition.
func (g *generator) reportNoMain(program *syntax.Program, wanted string) {
	main := slices.Values([]string{"main"})
	for _, def := range program.Defs {
		if fun, ok := def.(*syntax.Fun); ok && len(fun.Params) == 0 {
			if hint := text.DidYouMean(fun.Name, main); hint != "" {
				g.faults.Addf(fun.NameSpan, `found no global function "main"%s`, hint)
				return
			}
		}
	}
	start := source.Pos{Line: 1, Column: 1}
	if len(program.Defs) > 0 {
		start = program.Defs[0].Head().Span.Start
	}
	g.faults.Addf(source.Span{Start: start, End: start}, `found no global function "main", expected %s`, wanted)
}

// checkSystemCall checks the first call of a function without a body.
func (g *generator) checkSystemCall(e *syntax.Call) {
	if e.Fun.Label != 0 {
		return
	}
	e.Fun.Label = 1 + g.systemLabel(e.Name)
	switch params, known := stack.SystemFunction(e.Name); {
	case !known:
		g.faults.Addf(e.Span, "%q is called, but has no body on line %d and is not a system function%s",
			e.Name, e.Fun.Span.Start.Line, g.nearSystemFunction(e.Name))
	case params != len(e.Fun.Params):
		g.faults.Addf(e.Fun.Span, "found %s, expected %d for the system function %q",
			text.Count(len(e.Fun.Params), "parameter"), params, e.Name)
	}
}

func (g *generator) nearSystemFunction(name string) string {
	if g.faults.Full() {
		return ""
	}
	return text.DidYouMean(name, slices.Values(stack.SystemNames()))
}

// word checks that one of a constant's values fits a word.
func (g *generator) word(c *syntax.Const, value int64) int32 {
	// The course's -2147483648 wraps here, and again when it is negated.
	if value != int64(int32(value)) && (!c.Negated || value != -math.MinInt32) {
		g.faults.Addf(c.Span, "found the constant %s, expected one from %d to %d", text.Line(c.Text, 40), math.MinInt32, math.MaxInt32)
	}
	return int32(value)
}

func (g *generator) count(c *syntax.Const) int32 {
	value := c.Int()
	if value < 0 {
		g.faults.Addf(c.Span, "found the repeat count %s, expected 0 or more", text.Line(c.Text, 40))
	}
	return g.word(c, value)
}

func (g *generator) refuseSize() {
	if !g.tooLarge {
		at := source.Pos{Line: g.line, Column: 1}
		g.faults.Addf(source.Span{Start: at, End: at}, "the program has more than %d instructions, which is the limit", MaxCode)
	}
	g.tooLarge = true
}
