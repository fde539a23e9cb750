package generator

import (
	"fmt"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain/internal/random"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/types"
)

func settled(t *types.Type) *types.Type {
	t.Settle()
	return t
}

func anyType(*types.Type) bool { return true }

func (w *writer) typeDefinition() string {
	e := w.define(&types.Type{Kind: types.Named, Elem: w.typ(2)}, typeName)
	e.typ.Name = e.name
	if w.OneIn(4) {
		e.typ.Elem = &types.Type{Kind: types.Struct, Parts: []types.Part{{Name: "v", Type: types.IntType}, {Name: "next", Type: types.PointerTo(e.typ)}}}
	}
	e.typ.Settle()
	return fmt.Sprintf("typ %s = %s", e.name, e.typ.Elem)
}

// typ returns a type that a variable may have.
func (w *writer) typ(depth int) *types.Type {
	return random.Choose(w,
		random.Weighted(6, func() *types.Type { return w.scalar(depth) }),
		random.Weighted(2, func() *types.Type { return w.typeOf(anyType, typeName) }),
		random.Weighted(depth, func() *types.Type {
			return settled(&types.Type{Kind: types.Array, Length: 1 + w.Int64N(3), Elem: w.typ(depth - 1)})
		}),
		random.Weighted(depth, func() *types.Type { return w.record(depth) }))
}

func (w *writer) scalar(depth int) *types.Type {
	return random.Choose(w,
		random.Weighted(10, func() *types.Type {
			return random.Pick(w, types.IntType, types.IntType, types.IntType, types.CharType, types.BoolType)
		}),
		random.Weighted(2, func() *types.Type { return w.typeOf((*types.Type).IsScalar, typeName) }),
		random.Weighted(min(depth, 1), func() *types.Type { return w.typeOf(anyType, function, unfinished) }),
		random.Weighted(depth, func() *types.Type { return types.PointerTo(w.typ(depth - 1)) }),
		random.Weighted(depth, func() *types.Type {
			if t := w.typeOf(anyType, variable, typeName); t != nil {
				return types.PointerTo(t)
			}
			return nil
		}))
}

// typeOf returns the type of a visible entity, or nil.
func (w *writer) typeOf(fits func(*types.Type) bool, roles ...role) *types.Type {
	found := slices.DeleteFunc(w.visible(roles...), func(e *entity) bool { return !fits(e.typ) })
	if len(found) == 0 {
		return nil
	}
	return random.Pick(w, found...).typ
}

// word makes a type fill whole words, where padding must not show.
func (w *writer) word(t *types.Type) *types.Type {
	switch {
	case w.mayPad || t.Size%types.Word == 0:
		return t
	case t.Is(types.Char, types.Bool) && w.OneIn(2):
		return settled(&types.Type{Kind: types.Array, Length: types.Word, Elem: t})
	}
	return types.IntType
}

func (w *writer) record(depth int) *types.Type {
	t := &types.Type{Kind: random.Pick(w, types.Struct, types.Struct, types.Union)}
	names := strings.Fields("a b x y f n")
	random.Shuffle(w, names)
	for _, name := range names[:1+w.IntN(3)] {
		t.Parts = append(t.Parts, types.Part{Name: name, Type: w.word(w.typ(depth - 1))})
	}
	return settled(t)
}

func (w *writer) signature() *types.Type {
	t := &types.Type{Kind: types.Function, Elem: random.Pick(w, types.VoidType, types.IntType, w.scalar(0), w.scalar(1))}
	for left := w.Count(3, 9); left > 0; left-- {
		parameter := w.scalar(1)
		if !w.mayPad && left > 1 && parameter.Size < types.Word {
			parameter = types.IntType
		}
		t.Parts = append(t.Parts, types.Part{Type: parameter})
	}
	return settled(t)
}
