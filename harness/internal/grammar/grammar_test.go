package grammar_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/pinsgrade/pinsgrade/harness/internal/grammar"
)

const lists = `
list = "(" {item} ")"
item = NAME ["!"] | list`

func texts(forms grammar.Forms, kind grammar.FormKind) (all []string) {
	for form := range forms {
		if form.Kind == kind {
			all = append(all, form.Text)
		}
	}
	slices.Sort(all)
	return all
}

func expectForms(t *testing.T, got grammar.Forms, want map[grammar.FormKind][]string) {
	t.Helper()
	for kind, forms := range want {
		if diff := cmp.Diff(slices.Sorted(slices.Values(forms)), texts(got, kind)); diff != "" {
			t.Errorf("%s: -want +got:\n%s", kind, diff)
		}
	}
}

func read(t *testing.T, text string) *grammar.Grammar {
	t.Helper()
	g, err := grammar.Read(text)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func TestTheFormsOfASmallGrammar(t *testing.T) {
	expectForms(t, read(t, lists).Forms(), map[grammar.FormKind][]string{
		grammar.Pair: {
			`the start of the file then "("`, `")" then the end of the file`,
			`"(" then "("`, `"(" then NAME`, `"(" then ")"`,
			`NAME then "!"`, `NAME then "("`, `NAME then NAME`, `NAME then ")"`,
			`"!" then "("`, `"!" then NAME`, `"!" then ")"`,
			`")" then "("`, `")" then NAME`, `")" then ")"`,
		},
		grammar.Count: {
			"{} of list with a count of 0", "{} of list with a count of 1", "{} of list with a count of 2", "{} of list with a count of 3",
			"[] of item with a count of 0", "[] of item with a count of 1",
		},
		grammar.Chain: {`{} of list, 3 times in a row from NAME of item`, `{} of list, 3 times in a row from "(" of list`},
		grammar.Alternative: {
			`NAME of item, as item of list`, `"!" of item, as item of list`, `"(" of list, as item of list`, `")" of list, as item of list`,
			`"(" of list, as list of item`, `")" of list, as list of item`,
		},
	})
}

func TestTheFormsOfASentence(t *testing.T) {
	forms, _ := read(t, lists).FormsOf([]grammar.Terminal{`"("`, "NAME", "NAME", `"("`, `")"`, `")"`})
	expectForms(t, forms, map[grammar.FormKind][]string{
		grammar.Count: {"{} of list with a count of 3", "{} of list with a count of 0", "[] of item with a count of 0"},
		grammar.Chain: nil,
	})
}

func TestPlacesTellEqualTokensApart(t *testing.T) {
	forms, _ := read(t, `sum = ["-"] NAME "-" NAME`).FormsOf([]grammar.Terminal{"NAME", `"-"`, "NAME"})
	expectForms(t, forms, map[grammar.FormKind][]string{grammar.PlacedPair: {
		`the start of the file, then NAME of sum`, `NAME of sum, then "-" no. 2 of sum`,
		`"-" no. 2 of sum, then NAME no. 2 of sum`, `NAME no. 2 of sum, then the end of the file`,
	}})
}

var faultyGrammars = map[string]string{
	"":                "no production",
	"a = b":           "b of a is not defined",
	"a = X\na = Y":    "a is defined twice",
	"a = [X":          "in a: a bracket is not closed",
	"a = X)":          "in a: unexpected )",
	"a = X |":         "in a: an alternative is empty",
	"a = {[X]}":       "{} of a repeats what may be empty",
	"a = [X] a Y | Z": "a of a is left-recursive",
}

func TestAFaultyGrammarIsRefused(t *testing.T) {
	for text, want := range faultyGrammars {
		if _, err := grammar.Read(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add(lists)
	for text := range faultyGrammars {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		g, err := grammar.Read(text)
		if err != nil {
			return
		}
		required := g.Forms()
		forms, _ := g.FormsOf(g.Terminals())
		for form := range forms {
			if !required[form] {
				t.Errorf("the grammar's terminals have a form that it lacks: %s", form.Text)
			}
		}
	})
}
