package autograder

import (
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/languages"
)

func TestEveryStandardLayoutHasItsPackages(t *testing.T) {
	for _, language := range languages.All() {
		if edition, is := language.(toolchain.Derived); is {
			language = edition.Origin()
		}
		name := language.Info().Name
		if _, standard := language.(toolchain.Layout); standard != (forLayout[name] != nil) {
			t.Errorf("%s has a layout: %v, and the packages %q", name, standard, forLayout[name])
		}
	}
}

func TestPackagesFollowTheLanguageAndTheProfile(t *testing.T) {
	for _, test := range []struct{ language, build, want string }{
		{"minic", "", "make flex libfl-dev bison gcc libc6-dev asked"},
		{"minic", "./build.sh", "make flex libfl-dev bison gcc libc6-dev asked"},
		{"pins24", "", "jdk make asked"},
		{"pins24", "./gradlew jar", "jdk make asked"},
		{"pins24", "make all", "jdk make asked"},
		{"pins24", "./cc lexer.flex", "asked"},
		{"proto", "", "asked"},
		{"proto", "bison -d p.y && g++ p.tab.c", "g++ bison asked"},
	} {
		reference := &result.Results{Submissions: []result.Submission{{Language: test.language}}}
		if got := strings.Join(packagesFor(profile{Build: test.build}, reference, []string{"asked"}), " "); got != test.want {
			t.Errorf("%s built by %q: got %q, want %q", test.language, test.build, got, test.want)
		}
	}
}

func TestAnEditionGetsThePackagesOfItsOrigin(t *testing.T) {
	reference := &result.Results{Submissions: []result.Submission{{Language: "exam1", EditionOf: "pins24"}}}
	if got := strings.Join(packagesFor(profile{}, reference, nil), " "); got != "jdk make" {
		t.Errorf("got %q", got)
	}
}
