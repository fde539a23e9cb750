// Package course knows the habits of the miniC course: how its compilers are
// laid out, built and called, what their statuses mean, and how its tests state
// their results.
package course

import (
	"cmp"
	"io/fs"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

const usualName = "micko"

// lenient makes gcc and clang take the C that they took before 2020: globals
// that are defined in a header, and functions that are never declared.
const lenient = "-std=gnu17 -fcommon -Wno-error=implicit-function-declaration -Wno-error=implicit-int " +
	"-Wno-error=int-conversion -Wno-error=incompatible-pointer-types"

// Recipe tells how to build and call a hand-in in the course's layout. It
// returns nil if dir is not the root of one.
func Recipe(dir fs.FS) *toolchain.Recipe {
	entries, _ := fs.ReadDir(dir, ".") // a folder that cannot be read is no project
	var p project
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
		Product: "output.asm",
	}}
	recipe := &toolchain.Recipe{
		Name: "the course's flex and bison layout", Tools: []string{"sh", "flex", "bison", "gcc", "make"},
		Build: p.build(), Calls: map[toolchain.Phase][]toolchain.Call{}, Read: Read,
	}
	for _, phase := range []toolchain.Phase{toolchain.Lex, toolchain.Parse, toolchain.Names, toolchain.Code, toolchain.Run} {
		recipe.Calls[phase] = compile
	}
	return recipe
}

type project struct {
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

// build removes what was generated on the student's machine, and runs the
// Makefile with lenient compilers. A Makefile may be absent or fail over what is
// no concern of ours, such as its line ends; the usual three commands follow then.
func (p *project) build() string {
	named := func(ending string) string { return text.ShellQuote("./" + p.name + ending) }
	clean := "rm -f lex.yy.c ./*.tab.c ./*.tab.h ./*.o " + named("")
	steps := []string{
		"mkdir -p .lenient",
		`printf '#!/bin/sh\nexec "%s" ` + lenient + ` "$@"\n' "$(command -v gcc)" > .lenient/gcc`,
		"chmod +x .lenient/gcc", "cp .lenient/gcc .lenient/cc", `PATH="$PWD/.lenient:$PATH"`, clean,
	}
	direct := "bison -d " + named(".y") + " && flex " + named(".l") + " && gcc -o " + named("") + " ./*.c"
	if p.has("Makefile") || p.has("makefile") || p.has("GNUmakefile") {
		direct = "{ make -- " + text.ShellQuote(p.name) + " && test -x " + named("") + " || { " + clean + " && " + direct + "; }; }"
	}
	return strings.Join(append(steps, direct), " && ")
}
