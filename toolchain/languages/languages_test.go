package languages_test

import (
	"fmt"
	"testing"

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
				t.Errorf("ByFile(a%s) = %v, %v, %v", extension, got, isListing, err)
			}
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
