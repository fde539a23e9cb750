package languages_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/languages"
)

func ExampleByFile() {
	lang, isListing, _ := languages.ByFile("homework/Sort.PDM")
	fmt.Println(lang.Info().Title, isListing)
	// Output: PINS'24 true
}

func TestNamesAndExtensionsAreUnambiguous(t *testing.T) {
	for _, want := range languages.All() {
		info := want.Info()
		if got, err := languages.ByName(info.Name); got != want {
			t.Errorf("ByName(%q) = %v, %v", info.Name, got, err)
		}
		for _, extension := range append([]string{info.Listing}, info.Extensions...) {
			got, isListing, err := languages.ByFile("a" + extension)
			if got != want || isListing != (extension == info.Listing) {
				t.Errorf("%s needs a lower-case extension of its own in place of %q: ByFile gives %T, %v, %v",
					info.Title, extension, got, isListing, err)
			}
		}
	}
}

func TestEveryInfoIsComplete(t *testing.T) {
	order := []toolchain.Phase{
		toolchain.Lex, toolchain.Parse, toolchain.Names, toolchain.Types,
		toolchain.Frames, toolchain.Code, toolchain.Run, toolchain.Asm, toolchain.Machine,
	}
	for _, lang := range languages.All() {
		info := lang.Info()
		if info.Name == "" || info.Title == "" || len(info.Extensions) == 0 || len(info.Phases) == 0 {
			t.Errorf("%T needs a Name, a Title, Extensions and Phases", lang)
		}
		if !slices.Contains(info.Dialects, toolchain.Spec) {
			t.Errorf("the Dialects of %s lack toolchain.Spec", info.Title)
		}
		ordered := slices.DeleteFunc(slices.Clone(order), func(p toolchain.Phase) bool { return !slices.Contains(info.Phases, p) })
		if !slices.Equal(info.Phases, ordered) {
			t.Errorf("the Phases of %s are %v, want %v", info.Title, info.Phases, ordered)
		}
	}
}

func TestUnknownLanguages(t *testing.T) {
	if _, err := languages.ByName("cobol"); err == nil {
		t.Error("ByName knows cobol")
	}
	for _, path := range []string{"", "pins24", "a.pins24.txt", "a.pins24/b"} {
		if _, _, err := languages.ByFile(path); err == nil {
			t.Errorf("ByFile knows %q", path)
		}
	}
}
