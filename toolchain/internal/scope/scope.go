// Package scope keeps track of which definition a name means, in nested scopes.
// A look-up takes the same time at any depth.
package scope

import (
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/arena"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// A Table maps the visible names to their definitions. It starts with one
// scope open.
type Table[Def any] struct {
	innermost map[string]int32 // indexes bindings
	bindings  []binding[Def]   // of all open scopes, outermost first
	starts    []int32          // where each inner scope's bindings start
	reported  map[string]bool  // names that are known to be undefined
}

type binding[Def any] struct {
	name   string
	def    Def
	hidden int32 // the binding that this one hides, or none
}

const none = -1

// New returns a table with room for about that many names.
func New[Def any](names int) *Table[Def] {
	return &Table[Def]{
		innermost: make(map[string]int32, names),
		bindings:  make([]binding[Def], 0, names),
		reported:  map[string]bool{},
	}
}

// Open starts a scope within the current one.
func (t *Table[Def]) Open() { t.starts = append(t.starts, int32(len(t.bindings))) }

// Close ends the scope of the last Open.
func (t *Table[Def]) Close() {
	start := t.start()
	for _, b := range t.bindings[start:] {
		if b.hidden == none {
			delete(t.innermost, b.name)
		} else {
			t.innermost[b.name] = b.hidden
		}
	}
	t.bindings, t.starts = t.bindings[:start], t.starts[:len(t.starts)-1]
}

func (t *Table[Def]) start() int32 {
	if len(t.starts) == 0 {
		return 0
	}
	return t.starts[len(t.starts)-1]
}

// Define binds a name in the current scope. If the scope has that name already,
// the first definition stays, and is returned.
func (t *Table[Def]) Define(name string, def Def) (first Def, duplicate bool) {
	hidden, visible := t.innermost[name]
	if !visible {
		hidden = none
	} else if hidden >= t.start() {
		return t.bindings[hidden].def, true
	}
	t.innermost[name] = int32(len(t.bindings))
	t.bindings = arena.Append(t.bindings, binding[Def]{name, def, hidden})
	return def, false
}

// Lookup finds the innermost definition of a name.
func (t *Table[Def]) Lookup(name string) (def Def, ok bool) {
	if i, ok := t.innermost[name]; ok {
		return t.bindings[i].def, true
	}
	return def, false
}

// Undefined reports a name that Lookup did not find, at its first use only. It
// suggests a near name among the visible definitions that would fit there.
func (t *Table[Def]) Undefined(faults *source.Diagnostics, at source.Span, name string, fits func(Def) bool, hint string) {
	if t.reported[name] {
		return
	}
	t.reported[name] = true
	if hint == "" && !faults.Full() {
		hint = text.DidYouMean(name, func(yield func(string) bool) {
			for candidate, i := range t.innermost {
				if fits(t.bindings[i].def) && !yield(candidate) {
					return
				}
			}
		})
	}
	faults.Addf(at, "%q is not defined%s", name, hint)
}

// Duplicate reports the second definition of a name in one scope.
func Duplicate(faults *source.Diagnostics, at source.Span, name string, first source.Span) {
	faults.Addf(at, "%q is already defined in this scope, on line %d", name, first.Start.Line)
}
