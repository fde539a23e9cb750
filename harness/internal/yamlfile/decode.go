package yamlfile

import (
	"encoding"
	"fmt"
	"maps"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

const maxFaults = 20

type decoder struct {
	file   string
	budget int // bytes still to decode: aliases could multiply a small file without end
	faults []error
}

func (d *decoder) faultf(at *yaml.Node, format string, args ...any) {
	if len(d.faults) < maxFaults {
		d.faults = append(d.faults, Place{d.file, at.Line}.Errorf(format, args...))
	}
}

// resolve follows an alias. It returns nil once the budget is spent.
func (d *decoder) resolve(node *yaml.Node) *yaml.Node {
	if d.budget < 0 {
		return nil
	}
	if node.Kind == yaml.AliasNode {
		node = node.Alias
	}
	if d.budget -= 8 + len(node.Value) + len(node.Content); d.budget < 0 {
		d.faultf(node, "aliases repeat this too often")
		return nil
	}
	return node
}

func (d *decoder) value(node *yaml.Node, into reflect.Value, what string) {
	if node = d.resolve(node); node == nil {
		return
	}
	if into.Kind() == reflect.Pointer {
		into.Set(reflect.New(into.Type().Elem()))
		into = into.Elem()
	}
	_, isText := into.Addr().Interface().(encoding.TextUnmarshaler)
	switch kind := into.Kind(); {
	case kind == reflect.Slice:
		d.list(node, into, what)
	case isText || kind != reflect.Struct && kind != reflect.Map:
		if err := scalar(node, into); err != nil {
			d.faultf(node, "%s: %w", what, err)
		}
	case node.Kind != yaml.MappingNode:
		d.faultf(node, "%s: found %s, expected `key: value` pairs", what, describe(node))
	case kind == reflect.Map:
		d.table(node, into)
	default:
		d.record(node, into)
	}
}

// list decodes over the structs that the slice already has, so that a caller
// can give them defaults.
func (d *decoder) list(node *yaml.Node, into reflect.Value, what string) {
	items := node.Content
	switch {
	case node.Kind == yaml.MappingNode:
		d.faultf(node, "%s: found %s, expected a list", what, describe(node))
		return
	case node.Kind == yaml.ScalarNode && !isEmpty(node):
		items = []*yaml.Node{node}
	}
	list := reflect.MakeSlice(into.Type(), len(items), len(items))
	reflect.Copy(list, into)
	for i, item := range items {
		d.value(item, list.Index(i), what)
	}
	into.Set(list)
}

func (d *decoder) table(node *yaml.Node, into reflect.Value) {
	into.Set(reflect.MakeMap(into.Type()))
	for _, p := range d.pairs(node, 0) {
		value := reflect.New(into.Type().Elem()).Elem()
		d.value(p.value, value, p.key.Value)
		into.SetMapIndex(reflect.ValueOf(p.key.Value).Convert(into.Type().Key()), value)
	}
}

func (d *decoder) record(node *yaml.Node, into reflect.Value) {
	fields := map[string]reflect.StructField{}
	mapping := Mapping{Place{d.file, node.Line}, node, map[string]int{}}
	var required []string
	for _, field := range reflect.VisibleFields(into.Type()) {
		if key, option, _ := strings.Cut(field.Tag.Get("yaml"), ","); key != "" {
			fields[key] = field
			if option == "required" {
				required = append(required, key)
			}
		} else if field.Type == reflect.TypeFor[Mapping]() {
			into.FieldByIndex(field.Index).Set(reflect.ValueOf(mapping))
		}
	}

	misspelt := false
	for _, p := range d.pairs(node, 0) {
		key := p.key.Value
		if field, known := fields[key]; known {
			mapping.keys[key] = p.key.Line
			d.value(p.value, into.FieldByIndex(field.Index), key)
			continue
		}
		advice := text.DidYouMean(key, maps.Keys(fields))
		if advice == "" {
			advice = "; the keys here are " + strings.Join(slices.Sorted(maps.Keys(fields)), ", ")
		}
		d.faultf(p.key, "unknown key %q%s", text.Line(key, 60), advice)
		misspelt = true
	}
	for _, key := range required {
		if !mapping.Has(key) && !misspelt {
			d.faultf(node, "the key %q is missing", key)
		}
	}
}

type pair struct{ key, value *yaml.Node }

// pairs lists a mapping's entries, then those that `<<` merges into it.
func (d *decoder) pairs(node *yaml.Node, depth int) []pair {
	var own, merged []pair
	lines := map[string]int{}
	for entry := range slices.Chunk(node.Content, 2) {
		p := pair{entry[0], entry[1]}
		if first, seen := lines[p.key.Value]; seen {
			d.faultf(p.key, "the key %q is already given on line %d", text.Line(p.key.Value, 60), first)
		} else if lines[p.key.Value] = p.key.Line; p.key.Tag == "!!merge" {
			merged = d.merged(p.value, depth+1)
		} else {
			own = append(own, p)
		}
	}
	for _, p := range merged {
		if _, overridden := lines[p.key.Value]; !overridden {
			lines[p.key.Value] = p.key.Line
			own = append(own, p)
		}
	}
	return own
}

func (d *decoder) merged(node *yaml.Node, depth int) (all []pair) {
	const maxDepth = 16
	switch node = d.resolve(node); {
	case node == nil:
	case depth > maxDepth:
		d.faultf(node, "`<<` merges this into itself, or nests more than %d deep", maxDepth)
	case node.Kind == yaml.MappingNode:
		return d.pairs(node, depth)
	case node.Kind == yaml.SequenceNode:
		for _, item := range node.Content {
			all = append(all, d.merged(item, depth+1)...)
		}
	default:
		d.faultf(node, "`<<` needs `key: value` pairs to merge")
	}
	return all
}

func scalar(node *yaml.Node, into reflect.Value) error {
	expected := func(what string) error { return fmt.Errorf("found %s, expected %s", describe(node), what) }
	switch {
	case node.Kind != yaml.ScalarNode:
		return expected("one value; put text that starts with [ or {, or has \": \" in it, in quotes")
	case node.Tag == "!!binary" && into.Kind() == reflect.String:
		return node.Decode(into.Addr().Interface())
	case strings.HasPrefix(node.Tag, "!") && !strings.HasPrefix(node.Tag, "!!"):
		return fmt.Errorf("YAML takes %q for a tag; put the text in quotes", node.Tag)
	case node.Style == 0 && strings.IndexAny(node.Value, "“”„‘’") == 0:
		return fmt.Errorf("%s starts with a typographic quote; YAML needs \" or '", describe(node))
	}
	if target, ok := into.Addr().Interface().(encoding.TextUnmarshaler); ok {
		return target.UnmarshalText([]byte(node.Value))
	}
	switch into.Kind() {
	case reflect.Bool:
		word := strings.ToLower(node.Value)
		if !slices.Contains([]string{"true", "yes", "false", "no"}, word) {
			return expected("true or false")
		}
		into.SetBool(word == "true" || word == "yes")
	case reflect.Int, reflect.Int64:
		n, err := strconv.ParseInt(node.Value, 10, into.Type().Bits())
		if err != nil {
			return expected("a whole number")
		}
		into.SetInt(n)
	case reflect.Float64:
		const largest = 1e9
		x, err := strconv.ParseFloat(node.Value, 64)
		if err != nil || math.IsNaN(x) || x < 0 || x > largest {
			return expected("a number from 0 up, such as 2 or 0.5")
		}
		into.SetFloat(x)
	default:
		into.SetString(node.Value)
	}
	return nil
}

func isEmpty(node *yaml.Node) bool { return node.Tag == "!!null" && node.Value == "" }

func describe(node *yaml.Node) string {
	switch {
	case node.Kind == yaml.MappingNode:
		return "`key: value` pairs"
	case node.Kind == yaml.SequenceNode:
		return "a list"
	case isEmpty(node):
		return "nothing"
	}
	return text.Quote(node.Value)
}
