package generator

import (
	"fmt"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain/internal/random"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/types"
)

type role int

const (
	variable role = iota
	counter       // a variable that only its loop changes
	typeName
	function
	unfinished // a function whose body is not complete, so that a call may recurse
)

// An entity is what a definition names.
type entity struct {
	name string
	typ  *types.Type
	role role
}

// A writer makes one well-typed program. It chooses all the names of a scope before
// it writes any of its code, since each is visible in the whole scope.
type writer struct {
	lexemes
	runs   bool // variables are set and printed
	mayPad bool
	left   int // statements to write

	types.Relations
	scopes      [][]*entity
	result      *types.Type // of the function that is being written
	library     []string    // the declarations of the routines in use
	named       int         // types so far
	recurses    bool
	conditional bool // a branch is being written
}

// callsLeft is the global that bounds all recursion.
const callsLeft = "callsLeft"

func (w *writer) program() string {
	w.scopes, w.result = [][]*entity{nil}, types.IntType
	definitions, setUp := w.definitions()
	body := slices.Concat(setUp, w.statements(max(w.left, 1)), w.windUp(), w.returns())
	if w.recurses {
		definitions, body = append(definitions, "var "+callsLeft+":int"), slices.Insert(body, 0, fmt.Sprint(callsLeft, " = ", 2+w.IntN(5)))
	}
	definitions = slices.Insert(definitions, random.Pick(w, len(definitions), w.IntN(len(definitions)+1)), "fun main():int ="+block(body))
	return strings.Join(append(w.library, definitions...), "\n") + "\n"
}

func (w *writer) open()  { w.scopes = append(w.scopes, nil) }
func (w *writer) close() { w.scopes = w.scopes[:len(w.scopes)-1] }

// innermost lists the entities of the latest scope that have a role.
func (w *writer) innermost(r role) []*entity {
	return slices.DeleteFunc(slices.Clone(w.scopes[len(w.scopes)-1]), func(e *entity) bool { return e.role != r })
}

// define gives a new name in the innermost scope. Few names are in use, so that they hide each other.
func (w *writer) define(t *types.Type, r role) *entity {
	scope := &w.scopes[len(w.scopes)-1]
	for {
		e := &entity{w.name(), t, r}
		if r == typeName {
			w.named++
			e.name = fmt.Sprint("t", w.named)
		}
		if !slices.ContainsFunc(*scope, func(other *entity) bool { return other.name == e.name }) {
			*scope = append(*scope, e)
			return e
		}
	}
}

// visible lists the entities of some roles that no other hides.
func (w *writer) visible(roles ...role) (found []*entity) {
	seen := map[string]bool{}
	for _, scope := range slices.Backward(w.scopes) {
		for _, e := range scope {
			if !seen[e.name] && slices.Contains(roles, e.role) {
				found = append(found, e)
			}
			seen[e.name] = true
		}
	}
	return found
}

// definitions fills the innermost scope, and returns the statements that set its variables too.
func (w *writer) definitions() (definitions, setUp []string) {
	for range w.IntN(3) {
		definitions = append(definitions, w.typeDefinition())
	}
	for range min(w.IntN(3), w.left/2) {
		w.define(w.signature(), unfinished)
	}
	for range 1 + w.Count(2, 6) {
		v := w.define(w.typ(2), variable)
		definitions = append(definitions, "var "+v.name+":"+v.typ.String())
	}
	setUp = w.setUp()
	for _, f := range w.innermost(unfinished) {
		definitions = append(definitions, w.function(f))
	}
	if w.OneIn(2) {
		random.Shuffle(w, definitions)
	}
	return definitions, setUp
}

func (w *writer) function(f *entity) string {
	outer := w.result
	w.result = f.typ.Elem
	w.open()
	var parameters []string
	for _, part := range f.typ.Parts {
		parameters = append(parameters, w.define(part.Type, variable).name+":"+part.Type.String())
	}
	body := w.statements(1 + w.IntN(3))
	if w.runs && w.OneIn(2) {
		body = append(body, w.prints()...)
	}
	if !w.result.IsVoid() {
		body = append(body, w.returns()...)
	}
	w.close()
	w.result, f.role = outer, function
	return fmt.Sprintf("fun %s(%s):%s =%s", f.name, strings.Join(parameters, ", "), f.typ.Elem, block(body))
}

// routine declares one of the library, and returns a call of it.
func (w *writer) routine(declaration, argument string) string {
	if !slices.Contains(w.library, "fun "+declaration) {
		w.library = append(w.library, "fun "+declaration)
	}
	name, _, _ := strings.Cut(declaration, "(")
	return name + "(" + argument + ")"
}
