package catalogue_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/internal/testenv"
	"github.com/pinsgrade/pinsgrade/tools/internal/catalogue"
)

var example = testenv.Path(catalogue.Example)

func entries(t *testing.T) []catalogue.Entry {
	t.Helper()
	all, err := catalogue.Entries()
	if err != nil {
		t.Fatal(err)
	}
	return all
}

func TestEveryEntryFitsTheExample(t *testing.T) {
	rules, err := os.ReadFile(testenv.Path("suites", "pins24", "rules.yaml"))
	if err != nil {
		t.Fatal(err)
	}
	class := t.TempDir() // writing fails if two entries share a name
	for _, e := range entries(t) {
		if err := e.Write(example, filepath.Join(class, e.Name)); err != nil {
			t.Error(err)
		}
		if hasCause := len(e.Rules) > 0 || e.Title != ""; hasCause == e.Harmless() || e.About == "" || len(e.Edits) == 0 {
			t.Errorf("%s needs a description, edits and, if it is a fault, a cause", e.Name)
		}
		for _, rule := range e.Rules {
			if !strings.Contains(string(rules), "id: "+rule+"\n") {
				t.Errorf("%s names the unknown rule %s", e.Name, rule)
			}
		}
	}
}

func TestAnEditMustMatchOnce(t *testing.T) {
	for want, edit := range map[string]testenv.Edit{
		"occurs 0 times": {Class: "LexAn", Find: "no such text"},
		"occurs 2 times": {Class: "Span", Find: "new Span("},
		"has no class":   {Class: "Lexer", Find: "class"},
	} {
		err := catalogue.Entry{Edits: []testenv.Edit{edit}}.Write(example, t.TempDir())
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: got %v, want %q", edit, err, want)
		}
	}
}
