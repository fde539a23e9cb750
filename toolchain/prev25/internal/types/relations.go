package types

// Relations compares the settled types of one program, and remembers what it
// has found. Its zero value is ready for use.
type Relations struct {
	// Types that are known to be equivalent form a tree, as in union-find.
	classes map[*Type]class
	coerces map[pair]bool
}

type pair struct{ a, b *Type }

type class struct {
	parent *Type // nil at the root
	rank   uint8
}

// Equivalent reports whether two types have the same structure behind their names.
//
// It merges each pair before it looks at their parts, so a pair that is being
// compared counts as matching, and a program has fewer merges than types.
func (r *Relations) Equivalent(a, b *Type) bool {
	var merged []*Type
	for pending := []pair{{a, b}}; len(pending) > 0; {
		next := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		a, b := r.root(next.a.under), r.root(next.b.under)
		switch {
		case a == b || a.Kind == Invalid || b.Kind == Invalid:
		case !sameShape(a, b):
			for _, t := range merged { // they rested on a false assumption
				r.classes[t] = class{rank: r.classes[t].rank}
			}
			return false
		default:
			merged = append(merged, r.merge(a, b))
			pending = appendParts(pending, a, b)
		}
	}
	return true
}

func (r *Relations) root(t *Type) *Type {
	for parent := r.classes[t].parent; parent != nil; parent = r.classes[t].parent {
		t = parent
	}
	return t
}

// merge joins two roots, and returns the one that is a root no more.
func (r *Relations) merge(a, b *Type) *Type {
	if r.classes == nil {
		r.classes = map[*Type]class{}
	}
	if r.classes[a].rank > r.classes[b].rank {
		a, b = b, a
	}
	rank := r.classes[a].rank
	r.classes[a], r.classes[b] = class{b, rank}, class{nil, max(r.classes[b].rank, rank+1)}
	return a
}

// sameShape compares all of two types but the types within them.
func sameShape(a, b *Type) bool {
	if a.Kind != b.Kind || a.Length != b.Length || len(a.Parts) != len(b.Parts) {
		return false
	}
	for i := range a.Parts {
		if a.Parts[i].Name != b.Parts[i].Name {
			return false
		}
	}
	return true
}

func appendParts(pairs []pair, a, b *Type) []pair {
	for i := range a.Parts {
		pairs = append(pairs, pair{a.Parts[i].Type, b.Parts[i].Type})
	}
	if a.Elem != nil {
		pairs = append(pairs, pair{a.Elem, b.Elem})
	}
	return pairs
}

// Coerces reports whether a value of type from is accepted as one of type to.
func (r *Relations) Coerces(from, to *Type) bool {
	switch {
	case from == to || from.Is() || to.Is():
		return true
	case from.Kind <= Void:
		return to.Is(from.Kind)
	case from == NullType:
		return to.Is(Pointer)
	}
	holds, known := r.coerces[pair{from, to}]
	if !known {
		holds = r.coercesByParts(from, to)
		if r.coerces == nil {
			r.coerces = map[pair]bool{}
		}
		r.coerces[pair{from, to}] = holds
	}
	return holds
}

// coercesByParts stops at names, so it goes no deeper than a type is written.
func (r *Relations) coercesByParts(from, to *Type) bool {
	if from.Kind == Named {
		return to.Kind == Named && from.Name == to.Name && r.Equivalent(from, to)
	}
	if !sameShape(from, to) {
		return false
	}
	for _, parts := range appendParts(nil, from, to) {
		if !r.Coerces(parts.a, parts.b) {
			return false
		}
	}
	return true
}
