package reports

import (
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/reports/internal/sample"
)

func pageOf(t *testing.T, results *result.Results, i int) string {
	t.Helper()
	var page strings.Builder
	check(t, writeStudentPage(&page, results, results.Submissions[i]))
	return page.String()
}

func TestStudentPageIsSafeToHandOut(t *testing.T) {
	class := sample.Class()
	for i, own := range class.Submissions {
		page := pageOf(t, class, i)
		for _, private := range []string{sample.Secret, class.Notes[0], "<script", "index.html"} {
			if strings.Contains(page, private) {
				t.Errorf("%s's page holds %q", own.Name, private)
			}
		}
		for _, s := range class.Submissions {
			if named := strings.Contains(page, s.Name); named != (s.ID == own.ID) {
				t.Errorf("%s's page names %s: %v", own.Name, s.Name, named)
			}
		}
	}
}
