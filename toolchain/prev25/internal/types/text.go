package types

import "strconv"

// longestShown is how much of a type a message shows.
const longestShown = 100

// String writes the type as a program would, cut short if it is long.
func (t *Type) String() string {
	w := writer{limit: longestShown, names: true}
	if w.write(t); len(w.text) > longestShown {
		return string(w.text[:longestShown]) + "…"
	}
	return string(w.text)
}

// Compact writes the type as dumps do: without spaces or names of components.
// It stops soon after limit bytes.
func (t *Type) Compact(limit int) string {
	w := writer{limit: limit}
	w.write(t)
	return string(w.text)
}

type writer struct {
	text  []byte
	limit int
	names bool
}

func (w *writer) add(s string) { w.text = append(w.text, s...) }

var atomNames = [...]string{Invalid: "?", Int: "int", Char: "char", Bool: "bool", Void: "void"}

func (w *writer) write(t *Type) {
	if len(w.text) > w.limit {
		return
	}
	switch t.Kind {
	case Named:
		w.add(t.Name)
		return
	case Pointer:
		w.add("^")
	case Array:
		w.add("[" + strconv.FormatInt(t.Length, 10) + "]")
	case Struct:
		w.parts("<", t.Parts, ">")
	case Union:
		w.parts("{", t.Parts, "}")
	case Function:
		w.parts("(", t.Parts, "):")
	default:
		w.add(atomNames[t.Kind])
	}
	if t.Elem != nil {
		w.write(t.Elem)
	}
}

func (w *writer) parts(opener string, parts []Part, closer string) {
	w.add(opener)
	for i, part := range parts {
		switch {
		case len(w.text) > w.limit:
			return
		case i > 0 && w.names:
			w.add(", ")
		case i > 0:
			w.add(",")
		}
		if w.names && part.Name != "" {
			w.add(part.Name + ":")
		}
		w.write(part.Type)
	}
	w.add(closer)
}
