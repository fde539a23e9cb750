package pages

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/reports/internal/report"
	"github.com/pinsgrade/pinsgrade/reports/internal/reporttest"
	"github.com/pinsgrade/pinsgrade/reports/internal/sample"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// writePages returns the paths of the students' pages, and last the index's.
func writePages(t testing.TB, dir string, results *result.Results) (paths []string) {
	t.Helper()
	if err := Write(&report.Folder{Dir: dir}, results); err != nil {
		t.Fatal(err)
	}
	for _, s := range results.Submissions {
		paths = append(paths, filepath.Join(dir, studentPageLink(&s)))
	}
	return append(paths, filepath.Join(dir, indexPage))
}

func pagesOf(t *testing.T, results *result.Results) (pages []string) {
	t.Helper()
	for _, path := range writePages(t, t.TempDir(), results) {
		data, err := os.ReadFile(path)
		reporttest.Check(t, err)
		pages = append(pages, string(data))
	}
	return pages
}

func TestHTMLGolden(t *testing.T) {
	assets := regexp.MustCompile(`(?s)(<style>|<script>|sha256-).*?(</style>|</script>|&#39;)`)
	pages := pagesOf(t, sample.Class())
	for name, i := range map[string]int{"faults": 1, "build-failed": 3, "not-graded": 4, "class": 6} {
		reporttest.Golden(t, "html/"+name+".html", assets.ReplaceAllString(pages[i], "$1…$2"))
	}
	reporttest.Golden(t, "costed/student.html", assets.ReplaceAllString(pagesOf(t, sample.Costed())[0], "$1…$2"))
}

func TestIndexSuitsTheRun(t *testing.T) {
	reference := sample.Class()
	reference.Submissions = reference.Submissions[:2]
	for i, language := range []string{"pins24", "proto"} {
		s := &reference.Submissions[i]
		s.ID, s.Name, s.Language = "reference-"+language, "", language
	}
	noted, namesakes := sample.One(0), sample.Class()
	noted.Notes, namesakes.Submissions[1].Name = []string{"a stray file"}, "Student A"
	for want, results := range map[string]*result.Results{
		"<h1><bdi>Student B</bdi></h1>": sample.One(1),
		"<h1>Conformance</h1>":          reference,
		"a stray file":                  noted,
		"<bdi>Student B_102</bdi>":      namesakes,
		"0 hand-ins":                    {},
	} {
		if pages := pagesOf(t, results); !strings.Contains(pages[len(pages)-1], want) {
			t.Errorf("the index lacks %q", want)
		}
	}
}

func TestPageNamesAreSafeAndUnique(t *testing.T) {
	safe, seen := regexp.MustCompile(`^([a-z0-9]+-)*[0-9a-f]{16}\.html$`), map[string]bool{}
	long := strings.Repeat("ž", 500)
	for _, id := range append([]string{"", "a b", "a_b", "A B", "CON", "index", "..", "学生", "Č", "C\u030c", long, long + "x"}, sample.Texts...) {
		name := studentPageName(id)
		if !safe.MatchString(name) || len(name) > 100 || seen[name] {
			t.Errorf("%q gets the name %q", id, name)
		}
		seen[name] = true
	}
	if name := studentPageName("Student Č_103"); !strings.HasPrefix(name, "student-c-103-") {
		t.Errorf("%q does not tell whose page it is", name)
	}
}

func TestStalePagesGoAndOtherFilesStay(t *testing.T) {
	dir := t.TempDir()
	writePages(t, dir, sample.Class())
	own := filepath.Join(dir, pagesFolder, "z-0123456789abcdef.html")
	reporttest.Check(t, os.WriteFile(own, []byte("<p>The instructor's own."), 0o644))
	kept := writePages(t, dir, sample.One(1))[0]
	left, err := filepath.Glob(filepath.Join(dir, pagesFolder, "*"))
	reporttest.Check(t, err)
	if diff := cmp.Diff([]string{kept, own}, left); diff != "" {
		t.Error(diff)
	}
}

func TestPagesAreInertAndBounded(t *testing.T) {
	for _, results := range []*result.Results{sample.Hostile(), sample.Flood(4 << 20)} {
		for i, page := range pagesOf(t, results) {
			if text.Inert(page) != page || strings.Contains(page, "<img") || len(page) > 2<<20 {
				t.Errorf("page %d, of %d bytes, is not inert or not bounded", i, len(page))
			}
		}
	}
}

func TestBuildLogIsWhole(t *testing.T) {
	failed := sample.One(3)
	failed.Submissions[0].BuildLog = strings.Repeat("LexAn.java:1: error: cannot find symbol\n", 2000)
	if !strings.Contains(pageOf(t, failed, 0), failed.Submissions[0].BuildLog) {
		t.Error("the log is cut")
	}
}

func TestFailedBuildBlamesNoCase(t *testing.T) {
	failed := sample.One(3)
	failed.Submissions[0].Phases = []result.Phase{{Phase: "lex", Max: 1, Cases: []result.Case{{Name: "unrun", Verdict: result.Missing}}}}
	if strings.Contains(pageOf(t, failed, 0), "unrun") {
		t.Error("the page lists a case that was never run")
	}
}

func rowsOf(results *result.Results) (rows []*classRow) {
	for i := range results.Submissions {
		rows = append(rows, newClassRow(&results.Submissions[i], "", report.Phases(results)))
	}
	return rows
}

func TestDistribution(t *testing.T) {
	class := &result.Results{Submissions: []result.Submission{{Status: result.NotGraded}, {Status: result.BuildFailed, Max: 20}}}
	for _, score := range []float64{2, 19.99, 20} {
		class.Submissions = append(class.Submissions, result.Submission{Status: result.Graded, Score: score, Max: 20})
	}
	distribution := distributionOf(rowsOf(class))
	var counts []int
	for _, bin := range distribution.Bins {
		counts = append(counts, bin.Count)
	}
	if int(distribution.Median) != 54 || distribution.Mean != 52.49 || distribution.Full != 1 || !slices.Equal(counts, []int{1, 1, 0, 0, 0, 0, 0, 0, 0, 1, 1}) {
		t.Errorf("the spread of 0, 10, 99.95 and 100 is %+v", distribution)
	}
}

func TestHardCases(t *testing.T) {
	// A letter for each of six hand-ins: pass, fail, missing or skip.
	cases := []string{"pffffm", "ppffff", "ffffff", "ffffmm", "ssssss"}
	verdicts := map[byte]result.Verdict{'p': result.Pass, 'f': result.Fail, 'm': result.Missing, 's': result.Skip}
	class := &result.Results{}
	for i := range 6 {
		p := result.Phase{Phase: "lex"}
		for _, c := range cases {
			p.Cases = append(p.Cases, result.Case{Name: c, Verdict: verdicts[c[i]], Message: fmt.Sprint("message ", min(i, 2))})
		}
		class.Submissions = append(class.Submissions, result.Submission{Phases: []result.Phase{p}})
	}
	var got []string
	for _, c := range hardCases(rowsOf(class)) {
		got = append(got, fmt.Sprintf("%s %d/%d %s", c.Name, c.Passed, c.Tried, c.Message))
	}
	if diff := cmp.Diff([]string{"ffffff 0/6 message 2", "pffffm 1/5 message 2"}, got); diff != "" {
		t.Error(diff)
	}
}

func TestCommonestCausesCountStudentsOnce(t *testing.T) {
	class := sample.Class()
	for _, p := range class.Submissions[2].Phases {
		p.Causes[0].Title = "shared"
	}
	class.Submissions[5].Phases[2].Causes[0].Title = "shared"
	causes := commonestCauses(rowsOf(class))
	if first := causes[0]; first.Title != "shared" || len(first.Rows) != 2 || len(first.Phases) != 3 {
		t.Errorf("the commonest cause is %+v", first)
	}
	if slices.ContainsFunc(causes, func(c *sharedCause) bool { return strings.Contains(c.Title, sample.Secret) }) {
		t.Error("a cause that repeats an earlier phase's is counted")
	}
}

// largeClass has five phases, and students who fail up to half of the cases, five to a cause.
func largeClass(students, cases int) *result.Results {
	random, class := rand.New(rand.NewPCG(1, 2)), &result.Results{}
	model := sample.Class().Submissions[1].Phases[1].Causes[0]
	for i := range students {
		s := result.Submission{ID: fmt.Sprint("Student ", i), Status: result.Graded, Max: float64(cases)}
		failing := random.Float64() / 2
		for _, phase := range []toolchain.Phase{"lex", "parse", "names", "code", "run"} {
			p, lost := result.Phase{Phase: phase, Max: float64(cases / 5)}, []string{}
			for n := range cases / 5 {
				c := result.Case{Name: fmt.Sprint("case-", n), Verdict: result.Pass}
				if random.Float64() < failing {
					c.Verdict, c.Message, lost = result.Fail, model.Example.Message, append(lost, c.Name)
				}
				p.Cases = append(p.Cases, c)
			}
			for model.Cases = range slices.Chunk(lost, 5) {
				model.Title = fmt.Sprint("fault ", random.IntN(100))
				p.Causes = append(p.Causes, model)
			}
			p.Score = p.Max - float64(len(lost))
			s.Score, s.Phases = s.Score+p.Score, append(s.Phases, p)
		}
		class.Submissions = append(class.Submissions, s)
	}
	return class
}

// BenchmarkHTML writes all pages of 500 students x 500 cases, beside their results.json.
func BenchmarkHTML(b *testing.B) {
	class, dir := largeClass(500, 500), b.TempDir()
	b.Run("results.json", func(b *testing.B) {
		for b.Loop() {
			if err := class.Save(dir); err != nil {
				b.Fatal(err)
			}
		}
	})
	b.Run("pages", func(b *testing.B) {
		var paths []string
		for b.Loop() {
			paths = writePages(b, dir, class)
		}
		var sizes []float64
		for _, path := range paths {
			info, err := os.Stat(path)
			if err != nil {
				b.Fatal(err)
			}
			sizes = append(sizes, float64(info.Size())/1024)
		}
		b.ReportMetric(sizes[500], "KiB/index")
		b.ReportMetric(slices.Max(sizes[:500]), "KiB/largest-student")
	})
}

func FuzzStudentPage(f *testing.F) {
	for _, s := range sample.Texts {
		f.Add(s, "a\n…", 1, 2, 3, -1)
	}
	f.Fuzz(func(t *testing.T, a, b string, line, column, endLine, endColumn int) {
		one := sample.One(1)
		one.Submissions[0].Phases[0].Causes[0].Example = &result.Example{
			Source: a, Stdin: b, Expected: a, Actual: b, Hint: a,
			Place: &result.Place{Line: line, Column: column, EndLine: endLine, EndColumn: endColumn},
		}
		if page := pageOf(t, one, 0); text.Inert(page) != page || strings.Contains(page, "<script") {
			t.Errorf("the page is not inert:\n%s", page)
		}
	})
}
