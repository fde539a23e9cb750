package course

import (
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain"
)

// Recipe tells how to build and call a hand-in in the course's Java layout. It
// returns nil if dir is not the root of one. A src folder looks like a root from
// within, so a search must try outer folders first.
func Recipe(dir fs.FS, javaPackage string) *toolchain.Recipe {
	for _, sources := range []string{"src", "src/main/java", "."} {
		// A folder that cannot be listed holds no sources that could be built.
		entries, _ := fs.ReadDir(dir, path.Join(sources, javaPackage, "phase"))
		if slices.ContainsFunc(entries, isJavaSource) {
			return &toolchain.Recipe{
				Name:      "the course's Java layout",
				Java:      &toolchain.Java{Sources: []string{sources}},
				Calls:     calls(javaPackage),
				HandedOut: []string{"AST.java", "Mem.java", "PDM.java", "Report.java", "Token.java"},
			}
		}
	}
	return nil
}

func isJavaSource(entry fs.DirEntry) bool {
	return !entry.IsDir() && strings.HasSuffix(entry.Name(), ".java") && !strings.HasPrefix(entry.Name(), ".")
}

// misplacedMain is where Memory's main ends up when the brace that the handed-out
// file lacks is added at its end. An IDE runs it from there.
const misplacedMain = "Memory$MemoryOrganizer"

// calls follows each phase's class with the later ones whose tree holds the same
// facts. SynAn comes last: once Abstr exists, it may accept everything.
func calls(javaPackage string) map[toolchain.Phase][]toolchain.Call {
	classes := func(names ...string) (calls []toolchain.Call) {
		for _, name := range names {
			calls = append(calls, toolchain.Call{Class: javaPackage + ".phase." + name, Args: []string{"{file}"}})
		}
		return calls
	}
	parse := classes("Abstr", "SemAn", "Memory", "CodeGen", "SynAn")
	parse[len(parse)-1].VerdictOnly = true
	return map[toolchain.Phase][]toolchain.Call{
		toolchain.Lex:    classes("LexAn"),
		toolchain.Parse:  parse,
		toolchain.Names:  classes("SemAn", "Memory", "CodeGen"),
		toolchain.Frames: classes("Memory", misplacedMain, "CodeGen"),
		toolchain.Code:   classes("CodeGen"),
		toolchain.Run:    classes("Machine"),
	}
}
