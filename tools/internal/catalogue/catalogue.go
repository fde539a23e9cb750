// Package catalogue holds faults that students make and variations that are
// harmless, each as a few edits to the Java example. Whatever claims to find
// faults is measured on it.
package catalogue

import (
	"bytes"
	"embed"
	"fmt"

	"gopkg.in/yaml.v3"

	"github.com/pinsgrade/pinsgrade/internal/testenv"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// Example is the folder that the entries edit, from the repository's root.
const Example = "examples/java-course"

//go:embed data
var data embed.FS

// Phases are those that have faults, in the order of the compiler.
var Phases = []toolchain.Phase{toolchain.Lex, toolchain.Parse, toolchain.Names, toolchain.Frames, toolchain.Code, toolchain.Run}

// An Entry is one fault or one harmless variation.
type Entry struct {
	Name  string // unique, and fit to name a folder
	About string
	// Phase is the first that a fault shows in, and "" for a variation.
	Phase toolchain.Phase `yaml:"-"`
	// A cause that names one of the Rules, or has the Title, is right.
	Rules []string
	Title string
	// Contained, if above 0, is the per cent of its phase that the fault must
	// leave. It must then cost nothing in later phases either.
	Contained float64
	Edits     []testenv.Edit
}

// Harmless reports whether the entry must score full marks.
func (e Entry) Harmless() bool { return e.Phase == "" }

// Write makes dir the entry's hand-in: a copy of the example folder, edited.
func (e Entry) Write(example, dir string) error {
	if err := testenv.WriteEdited(example, dir, e.Edits); err != nil {
		return fmt.Errorf("%s: %w", e.Name, err)
	}
	return nil
}

// Entries lists the faults, phase by phase, and then the harmless variations.
func Entries() ([]Entry, error) {
	var all []Entry
	for _, phase := range Phases {
		faults, err := load(string(phase), phase)
		if err != nil {
			return nil, err
		}
		all = append(all, faults...)
	}
	harmless, err := load("harmless", "")
	return append(all, harmless...), err
}

func load(name string, phase toolchain.Phase) (entries []Entry, err error) {
	file := "data/" + name + ".yaml"
	content, err := data.ReadFile(file)
	if err != nil {
		return nil, err
	}
	decoder := yaml.NewDecoder(bytes.NewReader(content))
	decoder.KnownFields(true)
	if err := decoder.Decode(&entries); err != nil {
		return nil, fmt.Errorf("%s: %w", file, err)
	}
	for i := range entries {
		entries[i].Phase = phase
	}
	return entries, nil
}
