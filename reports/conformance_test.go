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
)

const staleBadges = "run go test ./reports -run CommittedBadges -update"

var readmeBadges = regexp.MustCompile(`(?m)(^!\[.*\(docs/badges/.*\n)+`)

func TestCommittedBadgesAreCurrent(t *testing.T) {
	results, err := harness.Grade(t.Context(), harness.Config{})
	check(t, err)
	badges, _ := render(t, results, only("badges"))
	maps.DeleteFunc(badges, func(name, _ string) bool { return !strings.HasSuffix(name, "/overall.svg") })
	var images string
	for _, s := range results.Submissions {
		images += fmt.Sprintf("![%s conformance](docs/badges/%[1]s/overall.svg)\n", s.Language)
	}
	readme, err := os.ReadFile(testenv.Path("README.md"))
	check(t, err)

	if *update {
		check(t, os.RemoveAll(testenv.Path("docs", "badges")))
		for name, content := range badges {
			check(t, atomicfile.WriteBytes(testenv.Path("docs", name), []byte(content)))
		}
		readme = readmeBadges.ReplaceAll(readme, []byte(images))
		check(t, atomicfile.WriteBytes(testenv.Path("README.md"), readme))
	}

	docs, committed := os.DirFS(testenv.Path("docs")), map[string]string{}
	names, err := fs.Glob(docs, "badges/*/*")
	check(t, err)
	for _, name := range names {
		data, err := fs.ReadFile(docs, name)
		check(t, err)
		committed[name] = string(data)
	}
	equal(t, "docs/badges is stale; "+staleBadges, committed, badges)
	equal(t, "the README's badges are stale; "+staleBadges, string(readmeBadges.Find(readme)), images)
}
