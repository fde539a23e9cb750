package submission

import (
	"strings"
	"testing"
	"testing/fstest"
)

func TestANoBreakSpaceInACommandIsRefused(t *testing.T) {
	for _, commands := range []string{
		"build: make\u00a0all\nrun: cc {file}",
		"run: cc\u00a0{file}",
		"phases: {lex: \"cc\u00a0{file}\"}",
	} {
		_, err := readProfile(fstest.MapFS{"p.yaml": {Data: []byte("language: pins24\n" + commands)}}, "p.yaml", "p.yaml", nil)
		if err == nil || !strings.HasPrefix(err.Error(), "p.yaml:2: the command has a no-break space") {
			t.Errorf("%q: got %v", commands, err)
		}
	}
}
