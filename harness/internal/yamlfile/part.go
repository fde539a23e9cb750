package yamlfile

import (
	"errors"
	"reflect"
	"slices"

	"gopkg.in/yaml.v3"
)

// DecodePart is Decode for a reader of only some of a file's outermost keys.
func DecodePart[T any](name string, data []byte, into *T, keys ...string) error {
	content := Text(data)
	root, err := parse(name, content)
	if err != nil {
		return err
	}
	if root.Kind == yaml.MappingNode {
		var kept []*yaml.Node
		for entry := range slices.Chunk(root.Content, 2) {
			if slices.Contains(keys, entry[0].Value) {
				kept = append(kept, entry...)
			}
		}
		root.Content = kept
	}
	return decodeRoot(name, root, len(content), reflect.ValueOf(into).Elem())
}

func decodeRoot(name string, root *yaml.Node, size int, into reflect.Value) error {
	d := decoder{file: name, budget: 10*size + 1<<20}
	d.value(root, into, "the file")
	return errors.Join(d.faults...)
}
