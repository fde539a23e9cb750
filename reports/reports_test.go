package reports

import (
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/reports/internal/report"
	"github.com/pinsgrade/pinsgrade/reports/internal/reporttest"
	"github.com/pinsgrade/pinsgrade/reports/internal/sample"
)

// render writes reports, and returns their files by name and the warnings.
func render(t *testing.T, results *result.Results, options Options) (files map[string]string, warnings []string) {
	t.Helper()
	options.Warn = func(message string) { warnings = append(warnings, message) }
	w, err := New(options)
	reporttest.Check(t, err)
	dir := t.TempDir()
	paths, err := w.Write(dir, results)
	reporttest.Check(t, err)
	return reporttest.ReadFiles(t, dir, paths), warnings
}

func only(formats ...string) Options { return Options{Formats: formats} }

// everyFormat chooses all but those made of HTML pages, which have tests of their own.
func everyFormat() Options {
	names := slices.DeleteFunc(Formats(), func(name string) bool { return name == "html" || name == "moodle-feedback" })
	return Options{Formats: names, Worksheet: filepath.Join("testdata", "worksheet.csv")}
}

func terminalText(t *testing.T, options Terminal, results *result.Results) string {
	t.Helper()
	var b strings.Builder
	reporttest.Check(t, options.Write(&b, results))
	return b.String()
}

func TestGoldenFiles(t *testing.T) {
	for _, test := range []struct {
		results *result.Results
		files   []string
	}{
		{sample.Class(), []string{"grades.csv", "moodle.csv", "summary.md"}},
		{sample.CanvasClass(), []string{"canvas.csv"}},
		{sample.One(1), []string{"junit.xml", "results.tap", "gradescope.json", "badges/overall.svg", "badges/overall.json"}},
	} {
		files, _ := render(t, test.results, everyFormat())
		for _, name := range test.files {
			reporttest.Golden(t, name, files[name])
		}
	}
	reporttest.Golden(t, "terminal.txt", terminalText(t, Terminal{Causes: 1}, sample.Class()))
	reporttest.Golden(t, "terminal-class.txt", terminalText(t, Terminal{Class: true}, sample.Class()))
}

func TestWrongOptionsAreRefused(t *testing.T) {
	sheet, moodle := everyFormat().Worksheet, []string{"moodle"}
	for want, options := range map[string]Options{
		`did you mean "junit"?`:           only("csv", "junti"),
		"name that with --worksheet":      only("moodle"),
		"add it to --report":              {Formats: []string{"csv"}, Worksheet: sheet},
		"absent.csv":                      {Formats: moodle, Worksheet: "absent.csv"},
		`did you mean "Grade"?`:           {Formats: moodle, Worksheet: sheet, Columns: Columns{Grade: "Garde"}},
		"give it with --points":           {Formats: moodle, Worksheet: sheet, Columns: Columns{Max: "none"}},
		"worksheet's maximum grade is 20": {Formats: moodle, Worksheet: sheet, Points: 10},
		"--points must be above 0":        {Points: math.NaN()},
		"no assignment to Canvas":         {Formats: []string{"canvas"}, Assignment: "Final grade"},
		`did you mean "after_due_date"?`:  {Formats: []string{"gradescope"}, Visibility: "after-due-date"},
	} {
		if _, err := New(options); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}

func TestAReportThatFailsDoesNotStopTheOthers(t *testing.T) {
	dir := t.TempDir()
	reporttest.Check(t, os.MkdirAll(filepath.Join(dir, "grades.csv", "in the way"), 0o755))
	w, err := New(only("csv", "tap"))
	reporttest.Check(t, err)
	paths, err := w.Write(dir, sample.Class())
	if err == nil || !strings.Contains(err.Error(), "report csv") {
		t.Errorf("got the error %v", err)
	}
	reporttest.Equal(t, "files", paths, []string{filepath.Join(dir, "results.tap")})
}

func TestListsTellNamesakesApart(t *testing.T) {
	class := sample.Class()
	class.Submissions[1].Name = "Student A"
	files, _ := render(t, class, only("markdown"))
	for _, list := range []string{terminalText(t, Terminal{Class: true}, class), files["summary.md"]} {
		for id, shown := range map[string]bool{"Student A_101": true, "Student B_102": true, "Student Č_103": false} {
			reporttest.Equal(t, id+" in\n"+list, strings.Contains(list, id), shown)
		}
	}
}

func TestEachIDGetsFilesOfItsOwnInsideTheFolder(t *testing.T) {
	ids := []string{"..", ".", "", "../..", "/", `..\x`, "c:", "nul", "com1", "ana", "Ana", "ana.", report.FileName("Ana")}
	class := &result.Results{}
	for _, id := range ids {
		class.Submissions = append(class.Submissions, result.Submission{ID: id, Status: result.BuildFailed})
	}
	files, _ := render(t, class, only("gradescope", "badges"))
	portable := regexp.MustCompile(`^(gradescope/[a-z0-9-]+|badges/[a-z0-9-]+/overall)\.[a-z]+$`)
	device := regexp.MustCompile(`/(nul|com1)[./]`)
	for name := range files {
		reporttest.Equal(t, name+" is portable", portable.MatchString(name) && !device.MatchString(name), true)
	}
	reporttest.Equal(t, "a result and two badges for each", len(files), 3*len(ids))
}

func TestEveryReportOfASubsetWarns(t *testing.T) {
	class := sample.Class()
	class.Selection = &result.Selection{Run: "tab", Phases: []string{"lex"}}
	for _, format := range Formats() {
		options := only(format)
		if format == "moodle" {
			options.Worksheet = everyFormat().Worksheet
		}
		_, warnings := render(t, class, options)
		reporttest.Equal(t, format, warnings[0], "these reports count only the cases that --run tab --phase lex chose, and not the whole homework")
	}
}
