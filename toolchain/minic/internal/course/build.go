package course

import (
	"fmt"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
)

// lenient makes gcc and clang take the C that they took before 2020: globals
// that are defined in a header, and functions that are never declared.
const lenient = "-std=gnu17 -fcommon -Wno-error=implicit-function-declaration -Wno-error=implicit-int " +
	"-Wno-error=int-conversion -Wno-error=incompatible-pointer-types"

// makeFailed goes into the build's log, where review finds it.
const makeFailed = "Its Makefile failed here, so it was built with bison, flex and gcc alone."

// usualSources come first, in this order, where several files define one name.
var usualSources = []string{"symtab.c", "codegen.c", "main.c"}

// build removes what was generated on the student's machine, and runs the
// Makefile with lenient compilers. A Makefile may be absent or fail over what is
// no concern of ours, such as its line ends; the tools are called directly then.
func (p *project) build() string {
	clean := "rm -f lex.yy.c ./*.tab.c ./*.tab.h ./*.o " + p.named("")
	steps := []string{
		"mkdir -p .lenient",
		`printf '#!/bin/sh\nexec "%s" ` + lenient + ` "$@"\n' "$(command -v gcc)" > .lenient/gcc`,
		"chmod +x .lenient/gcc", "cp .lenient/gcc .lenient/cc", `PATH="$PWD/.lenient:$PATH"`, clean,
	}
	compile := p.withoutMake()
	if p.has("Makefile") || p.has("makefile") || p.has("GNUmakefile") {
		// The course's Makefile would build its simulator too, which we never run.
		steps = append(steps, "{ test -e hipsim || : > hipsim; }")
		compile = fmt.Sprintf("{ { make -- %s || make; } && test -x %s || { echo %s && %s && %s; }; }",
			text.ShellQuote(p.name), p.named(""), text.ShellQuote(makeFailed), clean, compile)
	}
	return strings.Join(append(steps, compile), " && ")
}

func (p *project) named(ending string) string { return text.ShellQuote("./" + p.name + ending) }

// withoutMake puts the other C files into an archive, from which the linker
// takes only what the parser reaches. So a stray main, an old copy or a file
// that does not compile does no harm. Their errors show only if the link fails.
func (p *project) withoutMake() string {
	steps := []string{"bison -d " + p.named(".y"), "flex " + p.named(".l"), "rm -f .lenient/*.[oa] .lenient/log"}
	link := "gcc -o " + p.named("") + " lex.yy.c " + p.named(".tab.c")
	if p.stage == scannerAlone { // the C files beside it are its inputs
		return "flex " + p.named(".l") + " && gcc -o " + p.named("") + " lex.yy.c"
	}
	var sources []string
	for _, file := range slices.Concat(usualSources, p.files) {
		quoted := text.ShellQuote("./" + file)
		generated := file == "lex.yy.c" || strings.HasSuffix(file, ".tab.c")
		if strings.HasSuffix(file, ".c") && !generated && p.has(file) && !slices.Contains(sources, quoted) {
			sources = append(sources, quoted)
		}
	}
	if len(sources) > 0 {
		steps = append(steps, "set --", "for c in "+strings.Join(sources, " ")+
			`; do if gcc -c "$c" -o .lenient/$#.o 2>> .lenient/log; then set -- "$@" .lenient/$#.o; fi; done`,
			`{ test $# = 0 || { ar rcs .lenient/rest.a "$@" && set -- .lenient/rest.a; }; }`)
		link = "{ " + link + ` "$@" -lm || { cat .lenient/log >&2; false; }; }`
	}
	return strings.Join(append(steps, link), " && ")
}
