// Package course knows the habits of the miniC course: how its compilers are
// laid out, built and called, what their statuses mean, and how its tests state
// their results.
package course

import (
	"cmp"
	"io"
	"io/fs"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

const (
	usualName   = "micko"
	listingFile = "output.asm"
)

// longestSource bounds how much of a scanner or a grammar is read.
const longestSource = 1 << 20

// Recipe tells how to build and call a hand-in in the course's layout. It
// returns nil if dir is not the root of one.
func Recipe(dir fs.FS) *toolchain.Recipe {
	entries, _ := fs.ReadDir(dir, ".") // a folder that cannot be read is no project
	p := project{dir: dir}
	for _, entry := range entries {
		if !entry.IsDir() {
			p.files = append(p.files, entry.Name())
		}
	}
	if p.name = p.findName(); p.name == "" {
		return nil
	}
	// The compiler writes to its working folder, which is new for each call. With
	// exec, a crash is a signal, and not a status that could mean warnings.
	compile := []toolchain.Call{{
		Line:    `root=$PWD; cd "$(dirname {file})" && exec "$root"/` + text.ShellQuote(p.name) + ` < {file}`,
		Product: listingFile,
	}}
	recipe := &toolchain.Recipe{
		Name: "the course's flex and bison layout", Tools: []string{"sh", "flex", "bison", "gcc", "ar", "make"},
		Build: p.build(), Review: p.review, Calls: map[toolchain.Phase][]toolchain.Call{}, Read: p.reader(),
	}
	phases := []toolchain.Phase{toolchain.Lex, toolchain.Parse, toolchain.Names}
	if p.generatesCode() {
		phases = append(phases, toolchain.Code, toolchain.Run)
	}
	for _, phase := range phases {
		recipe.Calls[phase] = compile
	}
	return recipe
}

type project struct {
	dir   fs.FS
	files []string
	name  string // of the scanner, the parser and the program that they make
}

func (p *project) has(file string) bool { return slices.Contains(p.files, file) }

// findName takes another name than the usual only beside the course's symbol
// table, since its simulator is made with flex and bison too.
func (p *project) findName() (name string) {
	for _, file := range p.files {
		stem, isScanner := strings.CutSuffix(file, ".l")
		switch {
		case !isScanner || stem == "" || !p.has(stem+".y"):
		case strings.EqualFold(stem, usualName):
			return stem
		case p.has("symtab.c") && p.has("defs.h"):
			name = cmp.Or(name, stem)
		}
	}
	return name
}

// source returns the text of the scanner or of the grammar, by its file's ending.
func (p *project) source(ending string) string {
	file, err := p.dir.Open(p.name + ending)
	if err != nil {
		return "" // the build tells why
	}
	defer file.Close()
	data, _ := io.ReadAll(io.LimitReader(file, longestSource))
	return string(data)
}

// generatesCode is false for the exercises on semantics. Their grammar holds
// main, as that of every week does, but it opens no listing.
func (p *project) generatesCode() bool {
	grammar := p.source(".y")
	return strings.EqualFold(p.name, usualName) || p.has("codegen.c") ||
		strings.Contains(grammar, listingFile) || !strings.Contains(grammar, "yyparse()")
}
