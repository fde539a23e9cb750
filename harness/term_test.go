package harness_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
	_ "time/tzdata"

	"github.com/pinsgrade/pinsgrade/harness"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/reports"
)

// termCourse has the homeworks hw1, hw2 and so on, with these points.
func termCourse(t testing.TB, roster, adjustments string, points ...int) string {
	t.Helper()
	course := "language: pins24\ntimezone: Europe/Ljubljana\nlate: {per_day: 10%}\ncheckpoints:\n"
	for i, p := range points {
		course += fmt.Sprintf("  - {name: hw%d, phases: [run], points: %d, due: 2026-03-02}\n", i+1, p)
	}
	dir := t.TempDir()
	for name, content := range map[string]string{
		"course.yaml": course, "run.yaml": "language: pins24\nphase: run\ncases: [{name: a, source: fun main() = 0, exit: 0}]",
		"roster.csv": roster, "adjustments.csv": "student,checkpoint,score,due,reason\n" + adjustments,
	} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func resultsFolder(t testing.TB, results result.Results) string {
	t.Helper()
	dir := t.TempDir()
	if results.Version = result.Version; results.Save(dir) != nil {
		t.Fatal("the results were not saved")
	}
	return dir
}

// fromMoodle is out of 10 points; a score below 0 stands for not graded.
func fromMoodle(name string, number int, score float64) result.Submission {
	s := result.Submission{
		ID: fmt.Sprint(name, "_", number), Name: name, LMS: &result.LMS{System: result.Moodle, ID: fmt.Sprint(number)}, Status: result.Graded, Score: score, Max: 10,
		Phases: []result.Phase{{Cases: []result.Case{{Name: "\n   ]", Verdict: result.Pass}}}},
	}
	if score < 0 {
		s.Status, s.Score = result.NotGraded, 0
	}
	return s
}

func TestTermTotals(t *testing.T) {
	const markup = "=1+1<script>x</script>"
	late := fromMoodle("Ana", 6, 10)
	late.Submitted = time.Date(2026, time.March, 3, 12, 0, 0, 0, time.UTC)
	results := []string{
		resultsFolder(t, result.Results{Checkpoint: "hw2", Submissions: []result.Submission{late, fromMoodle("Bor", 1, -1)}}),
		resultsFolder(t, result.Results{Checkpoint: "hw1", Submissions: []result.Submission{fromMoodle("Ana", 1, 6), fromMoodle("Bor", 2, 8), fromMoodle(markup, 3, 1)}}),
		resultsFolder(t, result.Results{Checkpoint: "hw3", Submissions: []result.Submission{fromMoodle("Ana", 7, 5), fromMoodle("Bor", 8, 2.5)}}),
	}
	const roster = "student,name\nb,Bor\na,Ana\nc,Cene"
	for name, c := range map[string]struct {
		roster, adjustments string
		drop                int
		want                string
	}{
		"hw3 is scaled to 20 points": {roster, "", 0, "b,8,open,5,,open (at least 13)\na,6,9,10,,25\nc,0,0,0,,0\n'" + markup + ",1,0,0,,1\n"},
		"the fewest points go":       {roster, "b,hw2,7", 1, "b,8,7,5,,15\na,6,9,10,,19\n"},
		"one always counts":          {roster, "b,hw2,7", 9, "b,8,7,5,,8\na,6,9,10,,10\n"},
		"an extension counts now":    {roster, "a,hw2,,2026-03-03," + markup, 0, "a,6,10,10,,26\n"},
		// Ana has 15 of the other 20 points, so hw3 counts as 15 of its 20.
		"an excused one is no 0": {roster, "a,hw3,excused\nc,hw1,ex\nc,hw2,ex\nc,hw3,ex", 0, "a,6,9,excused,,30\nc,excused,excused,excused,,excused\n"},
		"names join hand-ins":    {"", "", 0, "Ana,6,9,10,,25\nBor,8,open,5,,"},
	} {
		term, err := harness.Term(t.Context(), harness.TermConfig{Course: termCourse(t, c.roster, c.adjustments, 10, 10, 20, 50), Results: results, DropLowest: &c.drop})
		if err != nil {
			t.Fatal(name, err)
		}
		paths, err := reports.WriteTerm(t.TempDir(), term)
		if err != nil {
			t.Fatal(name, err)
		}
		table, _ := os.ReadFile(paths[0])
		if !strings.Contains(string(table), "student,hw1,hw2,hw3,hw4,total\n") || !strings.Contains(string(table), "\n"+c.want) {
			t.Errorf("%s: got\n%s\nwant\n%s", name, table, c.want)
		}
		if page, _ := os.ReadFile(paths[1]); strings.Contains(string(page), "<script>x") || !strings.Contains(string(page), "&lt;script&gt;x") {
			t.Errorf("%s: the page does not show a name as text", name)
		}
	}
}

func TestTermRefusesWhatIsNotAHomeworksResults(t *testing.T) {
	one, namesakes := []result.Submission{fromMoodle("Ana", 1, 6)}, []result.Submission{fromMoodle("Ana", 2, 6), fromMoodle("Ana", 3, 6)}
	first, course := resultsFolder(t, result.Results{Checkpoint: "hw2", Submissions: one}), termCourse(t, "", "", 10, 10)
	for want, second := range map[string]result.Results{
		"without --checkpoint":   {Submissions: one},
		"graded with --run tab":  {Checkpoint: "hw1", Submissions: one, Selection: &result.Selection{Run: "tab"}},
		"only part 1/2":          {Checkpoint: "hw1", Submissions: one, Shard: &result.Shard{Index: 1, Count: 2}},
		`no checkpoint "hw9"`:    {Checkpoint: "hw9", Submissions: one},
		"are results of hw2":     {Checkpoint: "hw2", Submissions: one},
		`fits both "Ana_2" of h`: {Checkpoint: "hw1", Submissions: namesakes},
	} {
		_, err := harness.Term(t.Context(), harness.TermConfig{Course: course, Results: []string{first, resultsFolder(t, second)}})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

// BenchmarkTerm adds up 5,000 students over 12 homeworks of 200 cases, which fill 2 GB.
func BenchmarkTerm(b *testing.B) {
	const students, homeworks = 5000, 12
	phases := []result.Phase{{Phase: "run", Cases: make([]result.Case, 200)}}
	for i := range phases[0].Cases {
		phases[0].Cases[i] = result.Case{Name: fmt.Sprint("a-case-with-a-usual-name-", i), Verdict: result.Pass, Score: 1, Max: 1}
	}
	name := func(i int) string { return fmt.Sprint("Študent Številka ", i) }
	roster, adjustments := []string{"student,name"}, []string{}
	for i := range students {
		roster, adjustments = append(roster, fmt.Sprint(63000+i, ",", name(i))), append(adjustments, fmt.Sprintf("%d,hw%d,,2026-03-04,ill", 63000+i, 1+i%homeworks))
	}
	var config harness.TermConfig
	var points []int
	for hw := range homeworks {
		results := result.Results{Checkpoint: fmt.Sprint("hw", hw+1)}
		for i := range students {
			s := fromMoodle(name(i), hw*students+i, float64((i+hw)%11))
			s.Phases, s.Submitted = phases, time.Date(2026, time.March, 2+i%10/9, 12, 0, 0, 0, time.UTC)
			results.Submissions = append(results.Submissions, s)
		}
		config.Results, points = append(config.Results, resultsFolder(b, results)), append(points, 10)
	}
	config.Course = termCourse(b, strings.Join(roster, "\n"), strings.Join(adjustments, "\n"), points...)
	b.ReportAllocs()
	for out := b.TempDir(); b.Loop(); {
		term, err := harness.Term(b.Context(), config)
		if err == nil {
			_, err = reports.WriteTerm(out, term)
		}
		if err != nil || len(term.Students) != students {
			b.Fatal(err)
		}
	}
}
