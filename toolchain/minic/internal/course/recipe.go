// Package course knows the habits of the miniC course: how its compilers are
// laid out, built and called, what their statuses mean, and how its tests state
// their results.
package course

import (
	"io"
	"io/fs"
	"slices"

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
	if p.name, p.stage = p.find(); p.name == "" {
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
		Exercise: p.stage < withSemantics, Tests: "test*.mc", TestCompanions: []string{listingSuffix},
	}
	for _, phase := range stages[p.stage].phases {
		recipe.Calls[phase] = compile
	}
	return recipe
}

type project struct {
	dir   fs.FS
	files []string
	name  string // of the scanner, the parser and the program that they make
	stage stage
}

func (p *project) has(file string) bool { return slices.Contains(p.files, file) }

func (p *project) source(name string) string {
	file, err := p.dir.Open(name)
	if err != nil {
		return "" // the build tells why
	}
	defer file.Close()
	data, _ := io.ReadAll(io.LimitReader(file, longestSource))
	return string(data)
}
