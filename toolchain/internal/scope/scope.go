// Package scope keeps track of which definition a name means, in nested scopes.
// A look-up takes the same time at any depth.
package scope

import (
	"hash/maphash"
	"math/bits"
	"slices"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/arena"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// A Table maps the visible names to their definitions. It starts with one
// scope open.
//
// It is a chained hash table whose chains run from the newest binding to the
// oldest. Go's map hashed a name three times to define and drop it, and its
// larger slots missed the cache more.
type Table[Def any] struct {
	seed     maphash.Seed
	chains   []link          // a power of two, and no fewer than the bindings
	bindings []binding[Def]  // of all open scopes, outermost first
	starts   []int32         // where each inner scope's bindings start
	reported map[string]bool // names that are known to be undefined
}

type binding[Def any] struct {
	name  string
	def   Def
	hash  uint32
	older link
}

// A link is 1 + an index into the bindings, or 0 at the end of a chain.
type link = int32

// New returns a table with room for about that many names.
func New[Def any](names int) *Table[Def] {
	return &Table[Def]{
		seed:     maphash.MakeSeed(),
		chains:   make([]link, 16<<bits.Len(uint(names/16))),
		bindings: make([]binding[Def], 0, names),
		reported: map[string]bool{},
	}
}

func (t *Table[Def]) hash(name string) uint32 { return uint32(maphash.String(t.seed, name)) }

func (t *Table[Def]) chain(hash uint32) *link { return &t.chains[int(hash>>1)&(len(t.chains)-1)] }

// find returns the innermost binding of a name.
func (t *Table[Def]) find(name string, hash uint32) link {
	at := *t.chain(hash)
	for at != 0 && (t.bindings[at-1].hash != hash || t.bindings[at-1].name != name) {
		at = t.bindings[at-1].older
	}
	return at
}

// enter puts the binding with that index at the head of its chain.
func (t *Table[Def]) enter(i int) {
	b := &t.bindings[i]
	head := t.chain(b.hash)
	b.older, *head = *head, link(i+1)
}

// Open starts a scope within the current one.
func (t *Table[Def]) Open() { t.starts = append(t.starts, int32(len(t.bindings))) }

// Close ends the scope of the last Open.
func (t *Table[Def]) Close() {
	start := t.start()
	for _, b := range slices.Backward(t.bindings[start:]) {
		*t.chain(b.hash) = b.older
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
	hash := t.hash(name)
	if at := t.find(name, hash); at > t.start() {
		return t.bindings[at-1].def, true
	}
	if len(t.bindings) == len(t.chains) {
		t.chains = make([]link, 4*len(t.chains))
		for i := range t.bindings {
			t.enter(i)
		}
	}
	t.bindings = arena.Append(t.bindings, binding[Def]{name: name, def: def, hash: hash})
	t.enter(len(t.bindings) - 1)
	return def, false
}

// Lookup finds the innermost definition of a name.
func (t *Table[Def]) Lookup(name string) (def Def, ok bool) {
	if at := t.find(name, t.hash(name)); at != 0 {
		return t.bindings[at-1].def, true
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
			for i, b := range t.bindings {
				if fits(b.def) && t.find(b.name, b.hash) == link(i+1) && !yield(b.name) {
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
