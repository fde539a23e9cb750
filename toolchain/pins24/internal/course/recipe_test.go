package course

import (
	"strings"
	"testing"
	"testing/fstest"

	"github.com/pinsgrade/pinsgrade/toolchain"
)

func TestRecipeFindsTheSources(t *testing.T) {
	for file, want := range map[string]string{
		"src/pins24/phase/LexAn.java":           "src",
		"src/main/java/pins24/phase/LexAn.java": "src/main/java",
		"pins24/phase/LexAn.java":               ".",
		"hw1/src/pins24/phase/LexAn.java":       "",
		"pins24/phase/LexAn.class":              "",
		"src/pins24/phase/._LexAn.java":         "",
		"src/pins24/phase/a.java/notes":         "",
	} {
		got := ""
		if recipe := Recipe(fstest.MapFS{file: {}}, "pins24"); recipe != nil {
			got = strings.Join(recipe.Java.Sources, " ")
		}
		if got != want {
			t.Errorf("%s: got sources %q, want %q", file, got, want)
		}
	}
}

func TestLaterClassesStandIn(t *testing.T) {
	recipe := Recipe(fstest.MapFS{"src/pins24/phase/LexAn.java": {}}, "pins24")
	for phase, want := range map[toolchain.Phase]string{
		toolchain.Lex: "LexAn", toolchain.Parse: "Abstr SemAn Memory CodeGen SynAn?", toolchain.Names: "SemAn Memory CodeGen",
		toolchain.Frames: "Memory Memory$MemoryOrganizer CodeGen", toolchain.Code: "CodeGen", toolchain.Run: "Machine", toolchain.Machine: "",
	} {
		var got []string
		for _, call := range recipe.Calls[phase] {
			class := strings.TrimPrefix(call.Class, "pins24.phase.")
			if call.VerdictOnly {
				class += "?"
			}
			got = append(got, class)
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s: got %v, want %s", phase, got, want)
		}
	}
}
