package schema

import (
	"cmp"
	"encoding/json"
	"reflect"
	"slices"
	"strings"
)

// A node is a schema, or a part of one.
type node struct {
	Schema      string `json:"$schema,omitempty"`
	Title       string `json:"title,omitempty"`
	Description string `json:"description,omitempty"`

	Type    types    `json:"type,omitempty"`
	Enum    []string `json:"enum,omitempty"`
	Pattern string   `json:"pattern,omitempty"`
	Minimum *float64 `json:"minimum,omitempty"`
	Above   *float64 `json:"exclusiveMinimum,omitempty"`
	Maximum *float64 `json:"maximum,omitempty"`

	Items    *node `json:"items,omitempty"`
	MinItems int   `json:"minItems,omitempty"`

	Required   []string         `json:"required,omitempty"`
	Properties map[string]*node `json:"properties,omitempty"`
	Keys       *node            `json:"propertyNames,omitempty"`
	// Others is false, or the schema of the values of keys that are not Properties.
	Others       json.RawMessage  `json:"additionalProperties,omitempty"`
	Dependencies map[string]*node `json:"dependencies,omitempty"`

	AnyOf []*node `json:"anyOf,omitempty"`
	OneOf []*node `json:"oneOf,omitempty"`
	Not   *node   `json:"not,omitempty"`
}

type types []string

func (t types) MarshalJSON() ([]byte, error) {
	if len(t) == 1 {
		return json.Marshal(t[0])
	}
	return json.Marshal([]string(t))
}

// A syntax is named after its struct tag. YAML is what package yamlfile takes,
// and JSON what encoding/json writes.
type syntax string

const (
	yamlSyntax syntax = "yaml"
	jsonSyntax syntax = "json"
)

type generator struct {
	syntax
	asked []string
}

func (g *generator) of(t reflect.Type) *node {
	if special, has := specialTypes[t]; has {
		return &special
	}
	switch t.Kind() {
	case reflect.Pointer:
		return g.of(t.Elem())
	case reflect.Struct:
		n := &node{Type: types{"object"}, Properties: map[string]*node{}}
		if g.syntax == yamlSyntax { // results may gain keys within a version
			n.Others = json.RawMessage("false")
		}
		g.addFields(n, t)
		return n
	case reflect.Map:
		values, _ := json.Marshal(g.of(t.Elem()))
		return &node{Type: types{"object"}, Keys: g.of(t.Key()), Others: values}
	case reflect.Slice:
		return g.list(g.of(t.Elem()))
	}
	return g.scalar(t.Kind())
}

func (g *generator) list(item *node) *node {
	list := &node{Type: types{"array", "null"}, Items: item}
	if g.syntax == yamlSyntax && item.Properties == nil {
		return &node{AnyOf: []*node{list, item}}
	}
	return list
}

func (g *generator) scalar(kind reflect.Kind) *node {
	switch yaml := g.syntax == yamlSyntax; {
	case kind == reflect.String && yaml:
		return &node{Type: asWritten}
	case kind == reflect.String:
		return &node{Type: types{"string"}}
	case kind == reflect.Bool && yaml:
		return &node{AnyOf: []*node{{Type: types{"boolean"}}, {Enum: []string{"yes", "no"}}}}
	case kind == reflect.Bool:
		return &node{Type: types{"boolean"}}
	case kind == reflect.Float64 && yaml:
		return &node{Type: types{"number"}, Minimum: new(0.0)}
	case kind == reflect.Float64:
		return &node{Type: types{"number"}}
	case reflect.Int <= kind && kind <= reflect.Uint64:
		return &node{Type: types{"integer"}}
	}
	panic("no schema for a field of the kind " + kind.String())
}

// asWritten is text in YAML, where `stdout: 5` is a number to an editor.
var asWritten = types{"string", "number", "boolean", "null"}

func (g *generator) addFields(n *node, t reflect.Type) {
	for field := range t.Fields() {
		key, option, _ := strings.Cut(field.Tag.Get(string(g.syntax)), ",")
		if key == "" && field.Anonymous {
			g.addFields(n, field.Type)
		}
		if key == "" || key == "-" {
			continue
		}
		if option == "required" || g.syntax == jsonSyntax && option == "" {
			n.Required = append(n.Required, key)
		}
		name := t.String() + "." + key
		g.asked = append(g.asked, name)
		n.Properties[key] = g.of(field.Type)
		n.Properties[key].add(notes[name])
	}
	n.add(relations[t.String()])
}

// add narrows a node by what a note says.
func (n *node) add(note node) {
	n.Description = cmp.Or(note.Description, n.Description)
	n.Pattern, n.Minimum = cmp.Or(note.Pattern, n.Pattern), cmp.Or(note.Minimum, n.Minimum)
	n.Above, n.Maximum = cmp.Or(note.Above, n.Above), cmp.Or(note.Maximum, n.Maximum)
	n.Enum, n.OneOf = slices.Concat(n.Enum, note.Enum), slices.Concat(n.OneOf, note.OneOf)
	if note.Dependencies != nil {
		n.Dependencies = note.Dependencies
	}
	if note.MinItems > 0 {
		list := n
		if n.AnyOf != nil {
			list = n.AnyOf[0]
		}
		list.Type, list.MinItems = types{"array"}, note.MinItems
	}
	if note.Type != nil {
		n.Type = note.Type
	}
}
