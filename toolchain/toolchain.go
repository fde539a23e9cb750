// Package toolchain says what a language is: a row of phases, each a function
// from a source file to a printable dump, and a machine that runs the result.
// The commands and the harness know a language through Language alone.
package toolchain

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
)

// A Phase is a point at which a compiler can stop and be judged.
type Phase string

// The phases, in order. No language need have them all.
const (
	Lex    Phase = "lex"
	Parse  Phase = "parse"
	Names  Phase = "names"
	Types  Phase = "types"
	Frames Phase = "frames"
	Code   Phase = "code"
	Run    Phase = "run"
	// Asm is a whole compiler's assembly for a real machine, judged by what it
	// prints. The reference has no such back end, and runs the program instead.
	Asm Phase = "asm"
	// Machine runs a listing in place of a program: it judges a machine alone.
	Machine Phase = "machine"
)

// A Dialect is one reading of a language whose definition and course differ.
type Dialect string

// The dialects. Where a Dialect is asked for, "" means Spec.
const (
	Spec   Dialect = "spec"   // as the definition is written
	Course Dialect = "course" // as the course's own software behaves
)

// A Language is a reference compiler with its machine. Its methods are safe
// for concurrent use, and reject a program with a *source.Diagnostics.
//
// A language may also be Extensible, a Warner, a Grader, an Inspector, a Layout, an Importer, a Generator, a Vetter, a CodeWriter,
// an Editable or a Derived.
type Language interface {
	Info() Info
	// Compile stops after one of the language's phases from Lex to Code, and
	// returns its dump: dump.Tokens for Lex, a *dump.Listing for Code, and else
	// a *dump.Node that is the group "Program". With a lexical error, Lex may
	// return the tokens before it.
	Compile(program *source.File, stop Phase, dialect Dialect) (dump.Dump, error)
	// Build compiles a program for running. Its traps name the program's lines.
	Build(program *source.File, dialect Dialect) (vm.Program, error)
	// Load assembles a listing, in the given dialect unless it states its own.
	// Hand-ins' code is run through it, so it is needed without a Machine phase too.
	Load(listing *source.File, dialect Dialect) (vm.Program, error)
}

// A CodeWriter is a Language that can print a listing without holding its text,
// which is the largest thing that a compilation makes.
type CodeWriter interface {
	// WriteCode writes the text of the Code dump, or nothing if it rejects the program.
	WriteCode(w io.Writer, program *source.File, dialect Dialect) error
}

// Info describes a language.
type Info struct {
	Name       string    // as in suites and flags, and of its folder in suites/: "pins24"
	Title      string    // as in prose: "PINS'24"
	Extensions []string  // of programs, in lower case, the usual one first: ".pins24"
	Listing    string    // the extension of listings, its own even on a shared machine: ".pdm"
	Phases     []Phase   // in order
	Dialects   []Dialect // Spec, and Course if the course differs from it

	// CourseMemory is the size in bytes of the machine that students run on, or
	// 0 if that is no constraint. Scored cases must fit it with room to spare.
	CourseMemory int64
	// TabWidth is the distance between tab stops in the columns of dumps. 0 means 8.
	TabWidth int32
	// DialectProbe is a program whose listing ends with another exit code when
	// it is loaded in the wrong dialect, or "" if listings have no dialects.
	DialectProbe string
}

// Phase returns the language's phase of that name.
func (info Info) Phase(name string) (Phase, error) {
	return choose(info.Title, "phase", Phase(name), info.Phases)
}

// Dialect returns the language's dialect of that name.
func (info Info) Dialect(name string) (Dialect, error) {
	return choose(info.Title, "dialect", Dialect(name), info.Dialects)
}

func choose[S ~string](owner, what string, name S, known []S) (S, error) {
	if slices.Contains(known, name) {
		return name, nil
	}
	var names []string
	for _, k := range known {
		names = append(names, string(k))
	}
	return "", fmt.Errorf("%s has no %s %q (it has %s)%s",
		owner, what, name, strings.Join(names, ", "), text.DidYouMean(name, slices.Values(known)))
}
