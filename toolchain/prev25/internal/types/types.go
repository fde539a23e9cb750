// Package types represents PREV'25's types: their sizes, how they are written,
// and when one is equivalent to another or accepted for it.
//
// Types form a graph whose every cycle passes through a name. No operation here
// unfolds it, so each takes time in proportion to what was written.
package types

import (
	"iter"
	"math"
	"slices"
)

// A Kind is a type constructor.
type Kind uint8

// The kinds of type.
const (
	Invalid Kind = iota // stands in for one whose fault has been reported, and fits everywhere
	Int
	Char
	Bool
	Void
	Pointer
	Array
	Struct
	Union
	Function
	Named
)

// A Type is ready for use once it is settled.
type Type struct {
	Kind   Kind
	Name   string // of a Named
	Length int64  // of an Array
	Elem   *Type  // what a Pointer points to, an Array holds, a Function returns or a Named stands for
	Parts  []Part // the components, or the parameters

	Size int64 // in bytes, or TooLarge
	Flaw Flaw  // of a Named

	under  *Type // nil until it is settled
	height int32 // of its nesting, short of pointers; -1 while it is being settled
	byName map[string]*Part
}

// A Part is a component of a struct or a union, or a nameless parameter.
type Part struct {
	Name   string
	Type   *Type
	Offset int64
}

// A Flaw is why a name stands for no type.
type Flaw uint8

// The flaws.
const (
	Sound Flaw = iota
	ContainsItself
	TooDeep
)

const (
	// Word is the size of an int or an address, and the unit of padding.
	Word = 8
	// TooLarge is the size of every type that would have this many bytes or more.
	TooLarge = math.MaxInt64
	// MaxHeight bounds how deep a type is nested, counting through names.
	MaxHeight = 100_000
)

// The types that all programs share.
var (
	InvalidType = settled(&Type{Kind: Invalid})
	IntType     = settled(&Type{Kind: Int})
	CharType    = settled(&Type{Kind: Char})
	BoolType    = settled(&Type{Kind: Bool})
	VoidType    = settled(&Type{Kind: Void})
	StringType  = PointerTo(CharType)
	NullType    = PointerTo(VoidType)
)

// PointerTo returns a settled pointer type.
func PointerTo(elem *Type) *Type { return settled(&Type{Kind: Pointer, Elem: elem}) }

func settled(t *Type) *Type {
	t.Settle()
	return t
}

// Settle works out the layout of t and of all that it contains. The names among
// them must have their Elem.
func (t *Type) Settle() { t.settle(0) }

func (t *Type) settle(depth int) (height int32) {
	switch {
	case t.under != nil:
		return t.height
	case t.Kind == Named && t.height < 0:
		return t.spoil(ContainsItself)
	case t.Kind == Named && depth > MaxHeight:
		return t.spoil(TooDeep)
	}
	t.height = -1
	switch t.Kind {
	case Named, Array:
		height = t.Elem.settle(depth + 1)
	case Struct, Union:
		for _, part := range t.Parts {
			height = max(height, part.Type.settle(depth+1))
		}
	}
	switch {
	case t.Flaw != Sound:
		return 0
	case t.Kind == Named && height >= MaxHeight:
		return t.spoil(TooDeep)
	}
	t.height = height + 1
	t.lay()
	return t.height
}

func (t *Type) spoil(flaw Flaw) (height int32) {
	t.Flaw, t.under, t.height = flaw, &Type{Kind: Invalid}, 0
	t.under.under = t.under
	return 0
}

func (t *Type) lay() {
	t.under = t
	switch t.Kind {
	case Int, Pointer, Function:
		t.Size = Word
	case Char, Bool:
		t.Size = 1
	case Named:
		t.under, t.Size = t.Elem.under, t.Elem.Size
	case Array:
		t.Size = TooLarge
		if t.Elem.Size <= TooLarge/t.Length {
			t.Size = t.Length * t.Elem.Size
		}
	case Struct:
		for i := range t.Parts {
			t.Parts[i].Offset = t.Size
			t.Size += min(Padded(t.Parts[i].Type.Size), TooLarge-t.Size)
		}
	case Union:
		for _, part := range t.Parts {
			t.Size = max(t.Size, Padded(part.Type.Size))
		}
	}
}

// Padded rounds a size up to whole words.
func Padded(size int64) int64 { return size + min(-size&(Word-1), TooLarge-size) }

// Under is the type that t stands for, behind all names.
func (t *Type) Under() *Type { return t.under }

// Is reports whether t is equivalent to a type of one of the kinds, or is invalid.
func (t *Type) Is(kinds ...Kind) bool {
	return t.under.Kind == Invalid || slices.Contains(kinds, t.under.Kind)
}

// IsVoid reports whether t is equivalent to void.
func (t *Type) IsVoid() bool { return t.under.Kind == Void }

// IsScalar reports whether a value of t can be assigned, passed and compared.
func (t *Type) IsScalar() bool { return t.Is(Int, Char, Bool, Pointer, Function) }

// Component finds a part of a struct or a union, or returns nil.
func (t *Type) Component(name string) *Part {
	if t.byName == nil {
		t.byName = make(map[string]*Part, len(t.Parts))
		for i := range t.Parts {
			t.byName[t.Parts[i].Name] = &t.Parts[i]
		}
	}
	return t.byName[name]
}

// ComponentNames lists the names that Component knows.
func (t *Type) ComponentNames() iter.Seq[string] {
	return func(yield func(string) bool) {
		for _, part := range t.Parts {
			if !yield(part.Name) {
				return
			}
		}
	}
}
