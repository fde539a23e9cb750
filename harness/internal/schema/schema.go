// Package schema makes the JSON Schemas of the project's files from the types
// that they are decoded into, so that a schema has the keys that its loader
// takes. What a type cannot tell, such as descriptions, is in notes.go.
package schema

//go:generate go test -run TestPublished -update

import (
	"bytes"
	"encoding/json"
	"reflect"

	"github.com/pinsgrade/pinsgrade/harness/internal/submission"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
)

// A Format is a kind of file.
type Format struct {
	name, title string
	syntax      syntax
	root        reflect.Type
}

// The formats that have a schema.
var (
	Suite   = Format{"suite", "A pinsgrade suite", yamlSyntax, suite.CasesFormat}
	Rules   = Format{"rules", "A pinsgrade rules.yaml", yamlSyntax, suite.RulesFormat}
	Course  = Format{"course", "A pinsgrade course.yaml", yamlSyntax, suite.CourseFormat}
	Profile = Format{"profile", "A pinsgrade profile or submission.yaml", yamlSyntax, reflect.TypeFor[submission.Profile]()}
	Results = Format{"results", "A pinsgrade results.json", jsonSyntax, reflect.TypeFor[result.Results]()}

	All = []Format{Suite, Rules, Course, Profile, Results}
)

// FileName is what the format's schema is called.
func (f Format) FileName() string { return f.name + ".schema.json" }

// Path is where a course's folder keeps its copy of the schema.
func (f Format) Path() string { return ".schemas/" + f.FileName() }

// Comment is the line that points an editor at the copy, from a file that
// reaches the course's folder by the given prefix.
func (f Format) Comment(prefix string) string {
	return "# yaml-language-server: $schema=" + prefix + f.Path() + "\n"
}

// JSON is the format's schema.
func (f Format) JSON() []byte {
	root, _ := f.generate()
	var b bytes.Buffer
	encoder := json.NewEncoder(&b)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	if err := encoder.Encode(root); err != nil {
		panic(err) // a node holds only what JSON can say
	}
	return b.Bytes()
}

// generate returns the schema, and the names of the notes that it asked for.
func (f Format) generate() (*node, []string) {
	g := generator{syntax: f.syntax}
	root := g.of(f.root)
	// Draft 7 is the latest that all the usual editors know.
	root.Schema, root.Title = "http://json-schema.org/draft-07/schema#", f.title
	return root, g.asked
}
