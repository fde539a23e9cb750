// Package codegen translates a PREV'25 tree that has been laid out into a
// listing for the machine of package vm/register.
//
// An int, pointer or function in the current frame is an operand as it lies.
// Temporaries are a stack below the locals. A call's arguments are its top, so
// the callee's frame takes the place of the temporaries that are not in use.
package codegen

import (
	"strconv"

	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/frames"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/types"
	"github.com/pinsgrade/pinsgrade/vm/register"
)

// A unit is the whole program's code.
type unit struct {
	register.Listing
	places  map[syntax.Def]int32 // a global's offset, or a function's index
	pending []*syntax.Fun        // by index
	unnamed int                  // labels made so far
}

// A generator writes one function.
type generator struct {
	*unit
	fun  *syntax.Fun
	out  register.Func
	line int32

	top     int32   // the lowest temporary in use
	targets []int32 // the instruction at each label
}

// Generate returns the code of a program.
func Generate(program *syntax.Program) *register.Listing {
	u := &unit{places: make(map[syntax.Def]int32, len(program.Defs))}
	for _, def := range program.Defs {
		switch def := def.(type) {
		case *syntax.Var:
			u.places[def] = u.AddData("_"+def.Name, int32(def.Type.Size), nil)
		case *syntax.Fun:
			u.declare(def, "_"+def.Name)
		}
	}
	for i := 0; i < len(u.pending); i++ {
		if fun := u.pending[i]; len(fun.Body) > 0 {
			g := generator{unit: u, fun: fun, out: u.Funcs[i]}
			g.body()
			u.Funcs[i] = g.out
		}
	}
	return &u.Listing
}

func (u *unit) declare(fun *syntax.Fun, label string) {
	u.places[fun] = int32(len(u.Funcs))
	u.pending = append(u.pending, fun)
	u.Funcs = append(u.Funcs, register.Func{Label: label, Name: fun.Name, Params: int32(len(fun.Params)), Line: fun.Span.Start.Line})
}

func (u *unit) freshLabel() string {
	u.unnamed++
	return "L" + strconv.Itoa(u.unnamed-1)
}

func (g *generator) body() {
	g.out.Frame = g.fun.LocalsSize + frames.Linkage
	g.top = -g.out.Frame
	for i := range g.fun.Params {
		g.name(&g.fun.Params[i])
	}
	g.statements(g.fun.Body)
	if _, returns := g.fun.Body[len(g.fun.Body)-1].(*syntax.Return); !returns {
		g.line = g.fun.Span.End.Line
		result := int32(0) // of a void function: any slot will do
		if !g.fun.Type.Elem.IsVoid() {
			result = g.slotOf(constant(0))
		}
		g.emit(register.Ret, result, 0, 0)
	}
	for i := range g.out.Code {
		if in := &g.out.Code[i]; in.Op.Jumps() {
			in.A = g.targets[in.A]
		}
	}
}

func (g *generator) name(v *syntax.Var) {
	if v.Type.IsScalar() {
		g.out.Slots = append(g.out.Slots, register.Slot{Name: v.Name, Offset: v.Offset})
	}
}

func (g *generator) emit(op register.Op, a, b, c int32) {
	g.out.Code = append(g.out.Code, register.Instr{Op: op, A: a, B: b, C: c, Line: g.line})
}

// push makes a temporary. Setting top back frees it.
func (g *generator) push() int32 {
	g.top -= types.Word
	g.out.Frame = max(g.out.Frame, -g.top)
	return g.top
}

// yield emits an instruction whose result goes to a new temporary.
func (g *generator) yield(op register.Op, b, c int32) value {
	result := g.push()
	g.emit(op, result, b, c)
	return value{temporary, int64(result)}
}

// A label indexes targets.
type label int32

func (g *generator) newLabel() label {
	g.targets = append(g.targets, 0)
	return label(len(g.targets) - 1)
}

func (g *generator) land(l label) { g.targets[l] = int32(len(g.out.Code)) }
