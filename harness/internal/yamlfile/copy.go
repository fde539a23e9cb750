package yamlfile

import (
	"math"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"
)

// Keys lists the keys that the file gave, in its order.
func (m Mapping) Keys() (keys []string) {
	for _, p := range decodedPairs(m.node) {
		keys = append(keys, p.key.Value)
	}
	return keys
}

// Value writes a key's value on one line, so that it can stand in another file:
// without comments, and with what its aliases stand for.
func (m Mapping) Value(key string) string {
	for _, p := range decodedPairs(m.node) {
		if p.key.Value == key {
			return flow(p.value)
		}
	}
	return ""
}

// decodedPairs needs no budget, since decoding has kept to one.
func decodedPairs(node *yaml.Node) []pair { return (&decoder{budget: math.MaxInt}).pairs(node, 0) }

func flow(node *yaml.Node) string {
	var items []string
	switch node.Kind {
	case yaml.AliasNode:
		return flow(node.Alias)
	case yaml.MappingNode:
		for _, p := range decodedPairs(node) {
			items = append(items, flow(p.key)+": "+flow(p.value))
		}
		return "{" + strings.Join(items, ", ") + "}"
	case yaml.SequenceNode:
		for _, item := range node.Content {
			items = append(items, flow(item))
		}
		return "[" + strings.Join(items, ", ") + "]"
	}
	switch {
	case node.Tag == "!!binary":
		return "!!binary " + strconv.Quote(node.Value)
	case node.Style == 0 && !strings.ContainsAny(node.Value, ",:?#[]{}\n"):
		return node.Value
	}
	return strconv.Quote(node.Value)
}
