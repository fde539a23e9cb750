package suites_test

import (
	"errors"
	"io/fs"
	"os"
	"path"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"gopkg.in/yaml.v3"

	"github.com/pinsgrade/pinsgrade/internal/testenv"
	"github.com/pinsgrade/pinsgrade/suites"
)

// ruleRow matches a row such as "| `lex.tab` | A tab is white space. | section 1 |".
var ruleRow = regexp.MustCompile("^\\| `([^`]+)` \\| (.*) \\|$")

func TestTheManualStatesEveryRuleAsReportsQuoteIt(t *testing.T) {
	files, _ := fs.Glob(suites.FS, "*/rules.yaml")
	for _, file := range files {
		page := path.Dir(file) + ".md"
		manual, err := os.ReadFile(testenv.Path("docs", page))
		if err != nil {
			t.Fatal(err)
		}
		extensions, _ := os.ReadFile(testenv.Path("docs", path.Dir(file)+"-extensions.md")) // most languages have none
		manual = append(manual, extensions...)
		if diff := cmp.Diff(rulesOf(t, file, strings.Contains(string(manual), "| Basis |")), tabled(t, string(manual))); diff != "" {
			t.Errorf("-suites/%s +docs/%s:\n%s", file, page, diff)
		}
	}
	if len(files) == 0 {
		t.Error("no language has rules")
	}
}

// rulesOf maps the id of each rule in a file to its text.
func rulesOf(t *testing.T, file string, withBasis bool) map[string]string {
	t.Helper()
	var written struct {
		Rules []struct{ ID, Text, Basis string }
	}
	data, err := suites.FS.ReadFile(file)
	if err := errors.Join(err, yaml.Unmarshal(data, &written)); err != nil {
		t.Fatal(err)
	}
	texts := map[string]string{}
	for _, rule := range written.Rules {
		texts[rule.ID] = strings.TrimSpace(rule.Text)
		if withBasis {
			texts[rule.ID] += " | " + strings.TrimSpace(rule.Basis)
		}
	}
	return texts
}

// tabled does the same for a page's tables whose first column is headed "Rule".
func tabled(t *testing.T, page string) map[string]string {
	t.Helper()
	texts, inTable := map[string]string{}, false
	for line := range strings.Lines(page) {
		line = strings.TrimSpace(line)
		inTable = strings.HasPrefix(line, "| Rule |") || inTable && strings.HasPrefix(line, "|")
		if row := ruleRow.FindStringSubmatch(line); inTable && row != nil {
			if _, twice := texts[row[1]]; twice {
				t.Errorf("the manual states %s twice", row[1])
			}
			texts[row[1]] = strings.ReplaceAll(row[2], `\|`, "|")
		}
	}
	return texts
}
