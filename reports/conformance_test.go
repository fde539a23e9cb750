package reports

import (
	"fmt"
	"io/fs"
	"maps"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/internal/atomicfile"
	"github.com/pinsgrade/pinsgrade/internal/testenv"
	"github.com/pinsgrade/pinsgrade/reports/internal/reporttest"
)

const staleBadges = "run go test ./reports -run CommittedBadges -update"

var readmeBadges = regexp.MustCompile(`(?m)(^!\[.*\(docs/badges/.*\n)+`)

func TestCommittedBadgesAreCurrent(t *testing.T) {
	results, err := harness.Grade(t.Context(), harness.Config{})
	reporttest.Check(t, err)
	badges, _ := render(t, results, only("badges"))
	maps.DeleteFunc(badges, func(name, _ string) bool { return !strings.HasSuffix(name, "/overall.svg") })
	var images string
	for _, s := range results.Submissions {
		images += fmt.Sprintf("![%s conformance](docs/badges/%[1]s/overall.svg)\n", s.Language)
	}
	readme, err := os.ReadFile(testenv.Path("README.md"))
	reporttest.Check(t, err)

	if *reporttest.Update {
		reporttest.Check(t, os.RemoveAll(testenv.Path("docs", "badges")))
		for name, content := range badges {
			reporttest.Check(t, atomicfile.WriteBytes(testenv.Path("docs", name), []byte(content)))
		}
		readme = readmeBadges.ReplaceAll(readme, []byte(images))
		reporttest.Check(t, atomicfile.WriteBytes(testenv.Path("README.md"), readme))
	}

	docs, committed := os.DirFS(testenv.Path("docs")), map[string]string{}
	names, err := fs.Glob(docs, "badges/*/*")
	reporttest.Check(t, err)
	for _, name := range names {
		data, err := fs.ReadFile(docs, name)
		reporttest.Check(t, err)
		committed[name] = string(data)
	}
	reporttest.Equal(t, "docs/badges is stale; "+staleBadges, committed, badges)
	reporttest.Equal(t, "the README's badges are stale; "+staleBadges, string(readmeBadges.Find(readme)), images)
}
