package course

import (
	"io/fs"
	"path"

	"github.com/pinsgrade/pinsgrade/toolchain"
)

// Recipe tells how to build and call a hand-in in the course's layout. It
// returns nil if dir is not the root of one. A src folder looks like a root from
// within, so a search must try outer folders first.
func Recipe(dir fs.FS) *toolchain.Recipe {
	for _, sources := range []string{"src", "."} {
		if _, err := fs.Stat(dir, path.Join(sources, "compiler/Compiler.java")); err == nil {
			recipe := survey(dir, sources).recipe()
			recipe.Name, recipe.Calls, recipe.Read = "the course's Java layout", calls(), readCourse
			return recipe
		}
	}
	return nil
}

func calls() map[toolchain.Phase][]toolchain.Call {
	verdict := logging("synan")
	verdict.VerdictOnly = true
	// Code is judged by what it does. This code is for no machine of ours, so
	// the hand-in's own interpreter shows that.
	interpreted := []toolchain.Call{call("--target-phase=imclin")}
	return map[toolchain.Phase][]toolchain.Call{
		toolchain.Lex:    {logging("lexan")},
		toolchain.Parse:  {logging("abstr"), verdict},
		toolchain.Names:  {logging("seman")},
		toolchain.Types:  {logging("seman")},
		toolchain.Frames: {logging("memory")},
		toolchain.Code:   interpreted,
		toolchain.Run:    interpreted,
	}
}

func call(options ...string) toolchain.Call {
	return toolchain.Call{Class: "compiler.Compiler", Args: append(options, "{file}")}
}

// logging asks for dev-mode, in which a log is written even if the later half
// of a phase is not.
func logging(phase string) toolchain.Call {
	c := call("--target-phase="+phase, "--logged-phase="+phase, "--dev-mode=on")
	c.Product = "{name}-" + phase + ".xml"
	return c
}
