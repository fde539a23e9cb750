package course

import (
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

// annotate copies what seman and memory have logged of a node.
func annotate(n *dump.Node, e *element) {
	for _, note := range e.children {
		_, holds := note.lookup("true")
		switch note.Name.Local {
		case "istype", "oftype":
			if t := note.child("typnode"); t.is("typnode") {
				n.Type = string(appendType(nil, t))
			}
		case "isconst":
			n.Const = holds
		case "isaddr":
			n.LValue = holds
		case "access":
			n.Layout = measures(note, "offset", "size", "depth")
		case "frame":
			n.Layout = measures(note, "depth", "locsSize", "argsSize", "size")
		}
	}
}

func measures(e *element, names ...string) (layout []dump.Measure) {
	for _, name := range names {
		if value, err := strconv.ParseInt(e.get(strings.ToLower(name)), 10, 64); err == nil {
			layout = append(layout, dump.Measure{Name: name, Value: value})
		}
	}
	return layout
}

// appendType writes a <typnode> as dumps write a type.
func appendType(b []byte, t *element) []byte {
	label, parts := t.get("label"), t.children
	if name, named := strings.CutPrefix(label, "NAME "); named {
		return append(b, strings.TrimSpace(name)...)
	}
	if length, isArray := strings.CutPrefix(label, "ARRAY"); isArray {
		return appendTypes(b, length, parts, "")
	}
	switch label {
	case "POINTER":
		return appendTypes(b, "^", parts, "")
	case "STRUCT":
		return appendTypes(b, "<", parts, ">")
	case "UNION":
		return appendTypes(b, "{", parts, "}")
	case "FUNCTION":
		result := max(len(parts)-1, 0)
		return appendTypes(appendTypes(b, "(", parts[:result], ")"), ":", parts[result:], "")
	case "INT", "CHAR", "BOOL", "VOID":
		return append(b, strings.ToLower(label)...)
	}
	return append(append(b, '?'), label...)
}

func appendTypes(b []byte, opener string, types []*element, closer string) []byte {
	b = append(b, opener...)
	for i, t := range types {
		if i > 0 {
			b = append(b, ',')
		}
		b = appendType(b, t)
	}
	return append(b, closer...)
}
