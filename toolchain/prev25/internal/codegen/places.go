package codegen

import (
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/syntax"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/types"
	"github.com/pinsgrade/pinsgrade/vm/register"
)

// A place is an address that has not been added up yet, so that one instruction
// can often do that and the access: base + offset + index*scale.
type place struct {
	base    base
	pointer value // atPointer
	offset  int64
	index   value
	scale   int64 // 0 if there is no index
}

type base uint8

const (
	inFrame base = iota
	inData
	atPointer
)

// place evaluates the address of an addressable expression.
func (g *generator) place(e syntax.Expr) place {
	switch e := e.(type) {
	case *syntax.Cast:
		return g.place(e.Operand)
	case *syntax.Postfix:
		return g.postfix(e).place
	}
	switch v := e.(*syntax.Name).Def.(*syntax.Var); v.Depth {
	case 0:
		return place{base: inData, offset: int64(g.places[v])}
	case g.fun.Depth + 1:
		return place{base: inFrame, offset: int64(v.Offset)}
	case g.fun.Depth - 1: // unlike OUTER this may trap, but then so would the access
		return place{base: atPointer, pointer: g.yield(register.Load, 0, 0), offset: int64(v.Offset)}
	default:
		return place{base: atPointer, pointer: g.frameAt(v.Depth), offset: int64(v.Offset)}
	}
}

func (g *generator) keepPlace(p place, during syntax.Expr) place {
	p.pointer, p.index = g.keep(p.pointer, during), g.keep(p.index, during)
	return p
}

func (g *generator) element(array place, s *syntax.Suffix) place {
	if array.scale != 0 {
		array = place{base: atPointer, pointer: g.address(array)}
	}
	array = g.keepPlace(array, s.Operands[0])
	index := g.value(s.Operands[0])
	g.line = s.Own.Start.Line
	if index.kind == number {
		array.offset += index.n * s.Type.Size
	} else {
		array.index, array.scale = index, s.Type.Size
	}
	return array
}

// isNear reports whether the base and offset of p can be one operand. A constant
// index or a cast may well lead outside the frame or the data.
func (g *generator) isNear(p place) bool {
	switch p.base {
	case inFrame:
		return int64(-g.fun.LocalsSize) <= p.offset && p.offset <= int64(g.out.Params)*types.Word
	case inData:
		return 0 <= p.offset && p.offset < g.DataSize()
	}
	return fits(p.offset)
}

// address adds up a place.
func (g *generator) address(p place) value {
	sum, rest := p.pointer, p.offset
	if p.base != atPointer {
		var near int64
		if g.isNear(p) {
			near, rest = rest, 0
		}
		sum = g.yield([...]register.Op{inFrame: register.Frame, inData: register.Addr}[p.base], int32(near), 0)
	}
	if rest != 0 {
		sum = g.binary(g.top, scanner.Add, sum, constant(rest))
	}
	if p.scale > 1 {
		p.index = g.binary(g.top, scanner.Mul, p.index, constant(p.scale))
	}
	if p.scale > 0 {
		sum = g.binary(g.top, scanner.Add, sum, p.index)
	}
	return sum
}

// An access has the instructions that load and store a word, and a byte.
type access struct{ load, store [2]register.Op }

var (
	frameAccess          = access{[2]register.Op{register.Move, register.LowByte}, [2]register.Op{register.Move, register.SetB}}
	dataAccess           = access{[2]register.Op{register.Get, register.GetB}, [2]register.Op{register.Put, register.PutB}}
	indexedDataAccess    = access{[2]register.Op{register.GetX, register.GetXB}, [2]register.Op{register.PutX, register.PutXB}}
	pointerAccess        = access{[2]register.Op{register.Load, register.LoadB}, [2]register.Op{register.Store, register.StoreB}}
	indexedPointerAccess = access{[2]register.Op{register.LoadX, register.LoadXB}, [2]register.Op{register.StoreX, register.StoreXB}}
)

// reach brings a place into a form that one instruction takes, with the operands b and c.
func (g *generator) reach(p place, width int64) (how access, b, c int32) {
	switch near := g.isNear(p); {
	case p.scale == 0 && near && p.base == inFrame:
		return frameAccess, int32(p.offset), 0
	case p.scale == 0 && near && p.base == inData:
		return dataAccess, int32(p.offset), 0
	case p.scale == 0 && near:
		return pointerAccess, g.slotOf(p.pointer), int32(p.offset)
	case p.scale == 0 || p.scale%width != 0:
		return pointerAccess, g.slotOf(g.address(p)), 0
	}
	if p.scale != width {
		p.index = g.binary(g.top, scanner.Mul, p.index, constant(p.scale/width))
	}
	if p.scale = 0; p.base == inData && g.isNear(p) {
		return indexedDataAccess, int32(p.offset), g.slotOf(p.index)
	}
	return indexedPointerAccess, g.slotOf(g.address(p)), g.slotOf(p.index)
}

// widthOf is how many bytes an access moves, and its index in an access.
func widthOf(t *types.Type) (width int64, variant int) {
	if t.Size < types.Word {
		return 1, 1
	}
	return types.Word, 0
}

func (g *generator) load(top int32, p place, t *types.Type) value {
	width, variant := widthOf(t)
	how, b, c := g.reach(p, width)
	if how.load[variant] == register.Move {
		return value{variable, int64(b)}
	}
	return g.replace(top, how.load[variant], b, c)
}

func (g *generator) store(p place, t *types.Type, v value) {
	width, variant := widthOf(t)
	switch how, b, c := g.reach(p, width); how.store[variant] {
	case register.Move:
		g.move(b, v)
	case register.SetB:
		g.emit(register.SetB, b, g.slotOf(v), 0)
	default:
		g.emit(how.store[variant], g.slotOf(v), b, c)
	}
}
