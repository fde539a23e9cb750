// Package yamlfile reads the YAML files that people write into structs,
// strictly: a key that the struct lacks, or a value of the wrong kind, is an
// error with file and line. It is the only package that imports the YAML parser.
//
// A field's `yaml` tag gives its key, followed by ",required" if it must be
// there; an embedded struct lends its keys. A string field takes a scalar as it
// is written, so that `stdout: 010` or `name: no` is never reinterpreted. A
// slice also takes a single scalar. Absent keys leave their fields as they were.
package yamlfile

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"reflect"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"gopkg.in/yaml.v3"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

// MaxSize is the size in bytes of the largest file that Read accepts.
const MaxSize = 16 << 20

// A Place is a line of a file.
type Place struct {
	File string
	Line int
}

func (p Place) String() string { return fmt.Sprintf("%s:%d", p.File, p.Line) }

// Errorf returns an error that starts with the place.
func (p Place) Errorf(format string, args ...any) error {
	return fmt.Errorf("%s: %w", p, fmt.Errorf(format, args...))
}

// A Mapping that is embedded in a struct learns where the struct and its keys stand.
type Mapping struct {
	Place
	node *yaml.Node
	keys map[string]int
}

// Has reports whether the file gave the key.
func (m Mapping) Has(key string) bool { return m.keys[key] != 0 }

// At is the place of a key, or of the mapping if the key is absent.
func (m Mapping) At(key string) Place {
	if m.Has(key) {
		return Place{m.File, m.keys[key]}
	}
	return m.Place
}

// Read returns the bytes of a regular file of at most MaxSize. Its errors call
// the file by name.
func Read(fsys fs.FS, path, name string) ([]byte, error) {
	info, err := fs.Stat(fsys, path)
	switch {
	case err != nil:
		return nil, renamed(err, name)
	case !info.Mode().IsRegular():
		return nil, fmt.Errorf("%s: not a regular file", name)
	case info.Size() > MaxSize:
		return nil, fmt.Errorf("%s: the file is larger than the limit of %d MiB", name, MaxSize>>20)
	}
	data, err := fs.ReadFile(fsys, path)
	return data, renamed(err, name)
}

func renamed(err error, name string) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return fmt.Errorf("%s: %w", name, pathErr.Err)
	}
	return err
}

// Text decodes a file however it was saved, and ends its lines with LF.
func Text(data []byte) string {
	s := strings.ReplaceAll(text.Decode(data), "\r\n", "\n")
	if !strings.Contains(s, "\n") {
		s = strings.ReplaceAll(s, "\r", "\n")
	}
	return strings.TrimSuffix(s, "\x1a") // the end-of-file mark of DOS editors
}

// Decode fills a struct from a file's bytes, and reports all the faults it finds.
func Decode[T any](name string, data []byte, into *T) error {
	content := Text(data)
	err := decode(name, content, into)
	if err == nil {
		return nil
	}
	// A no-break space makes a key part of a text, so the parser fails lines later.
	// It is the fault if a plain space in its place changes the outcome.
	const mostTried = 10
	for _, at := range oddSpace().FindAllStringSubmatchIndex(content, mostTried) {
		plain := content[:at[2]] + strings.Repeat(" ", utf8.RuneCountInString(content[at[2]:at[3]])) + content[at[3]:]
		if other := decode(name, plain, new(T)); other == nil || other.Error() != err.Error() {
			return Place{name, 1 + strings.Count(content[:at[2]], "\n")}.Errorf("the line has a no-break space; YAML needs plain spaces")
		}
	}
	return err
}

// oddSpace matches spaces other than YAML's, where they would separate its parts.
var oddSpace = text.Pattern(`(?m)(?:^ *|[-:,{\[] *|^[- ]*\w+)([^\PZ ]\pZ*)`)

func decode[T any](name, content string, into *T) error {
	root, err := parse(name, content)
	if err != nil {
		return err
	}
	return decodeRoot(name, root, len(content), reflect.ValueOf(into).Elem())
}

func parse(name, content string) (*yaml.Node, error) {
	if i := strings.IndexFunc(content, forbidden); i >= 0 {
		at := Place{name, 1 + strings.Count(content[:i], "\n")}
		return nil, at.Errorf("the control character %q must be written as an escape, in double quotes", []rune(content[i:min(i+4, len(content))])[0])
	}
	var root *yaml.Node
	for documents := yaml.NewDecoder(strings.NewReader(content)); ; {
		var document yaml.Node
		switch err := documents.Decode(&document); {
		case errors.Is(err, io.EOF) && root == nil:
			return nil, Place{name, 1}.Errorf("the file is empty")
		case errors.Is(err, io.EOF):
			return root, nil
		case err != nil:
			return nil, syntaxError(name, content, err)
		case isEmpty(document.Content[0]):
		case root != nil:
			return nil, Place{name, document.Line}.Errorf("a second YAML document starts here; give it a file of its own")
		default:
			root = document.Content[0]
		}
	}
}

func forbidden(r rune) bool { return unicode.IsControl(r) && !strings.ContainsRune("\t\n\r", r) }

var parserMessage = text.Pattern(`(?s)^yaml: (?:line (\d+): )?(.*)$`)

func syntaxError(name, content string, err error) error {
	at, message := Place{name, 1}, err.Error()
	if m := parserMessage().FindStringSubmatch(message); m != nil {
		at.Line, _ = strconv.Atoi(m[1])
		at.Line, message = max(at.Line, 1), m[2]
	}
	// The parser's line is at or before the fault, and its wording hides the commonest causes.
	const lookAhead = 2
	lines := strings.Split(content, "\n")
	for i := at.Line - 1; i < min(at.Line+lookAhead, len(lines)); i++ {
		switch rest := strings.TrimLeft(lines[i], " "); {
		case strings.HasPrefix(rest, "\t"):
			return Place{name, i + 1}.Errorf("the line is indented with a tab; YAML needs spaces")
		case strings.Contains(rest, "\u00a0"):
			return Place{name, i + 1}.Errorf("the line has a no-break space; YAML needs plain spaces")
		}
	}
	return at.Errorf("not valid YAML: %s", message)
}
