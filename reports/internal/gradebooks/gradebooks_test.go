package gradebooks

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/reports/internal/reporttest"
	"github.com/pinsgrade/pinsgrade/reports/internal/sample"
)

func TestNotGradedExportsNoGradeAndKeepsTheEarlierOne(t *testing.T) {
	files, _ := reporttest.Render(t, sample.Class(), WriteCSV, loadMoodle(t, sampleWorksheet).WriteWorksheet)
	reporttest.Equal(t, "CSV", reporttest.CSVColumn(t, files["grades.csv"], 5), []string{"100", "73.06", "63.89", "0", "", "33.33"})
	reporttest.Equal(t, "Moodle's grades", reporttest.CSVColumn(t, files["moodle.csv"], 4), []string{"20.00", "5.00", "12.78", "0.00", "17.50", "12.00", ""})
	reporttest.Equal(t, "Moodle's comment", reporttest.CSVColumn(t, files["moodle.csv"], 9)[4], "Graded \"in person\",\non two lines.")

	files, warnings := reporttest.Render(t, sample.CanvasClass(), Canvas{Points: 10, Assignment: "Homework 7"}.Write)
	reporttest.Equal(t, "Canvas", reporttest.ReadCSV(t, files["canvas.csv"]), [][]string{
		{"Student", "ID", "Section", "Homework 7"}, {"Points Possible", "", "", "10.00"},
		{"Student A", "101", "", "10.00"}, {"Student B", "102", "", "7.31"}, {"Student Č", "103", "", "6.39"},
		{"Student D", "104", "", "0.00"}, {"Student F", "106", "", "3.33"},
	})
	reporttest.Equal(t, "warnings", warnings, []string{"canvas.csv: Student E_105 was not graded, and has no row"})
}

func TestCanvasGetsNoIDThatIsNotAUsers(t *testing.T) {
	class := sample.CanvasClass()
	class.Submissions = class.Submissions[:2]
	class.Submissions[0].LMS.Anonymous, class.Submissions[1].LMS.System = true, result.Moodle
	files, warnings := reporttest.Render(t, class, Canvas{}.Write)
	reporttest.Equal(t, "rows", reporttest.ReadCSV(t, files["canvas.csv"])[2:], [][]string{{"Student B", "", "", "73.06"}})
	reporttest.Equal(t, "warnings", len(warnings), 3)
	reporttest.Equal(t, "without --points", warnings[0], "canvas.csv: grades are out of 100; if the assignment has other points in Canvas, pass them with --points")
}

func TestMoodleWarnsOfEachRowLeftAlone(t *testing.T) {
	class := sample.Class()
	class.Submissions[2].LMS.ID = "999"
	_, warnings := reporttest.Render(t, class, loadMoodle(t, sampleWorksheet).WriteWorksheet)
	reporttest.Equal(t, "warnings", warnings, []string{
		"moodle.csv: the hand-in Student Č_103 has no row",
		`moodle.csv:3: Student B (102) is left as it was: it has the grade 5.00 and the comment "A first try.", which a person may have entered; --overwrite replaces that with 14.61`,
		"moodle.csv:4: Student Č (103) is left as it was: there is no hand-in",
		"moodle.csv:6: Student E (105) is left as it was: not graded: no space left on device",
		"moodle.csv:8: Student F (106) is left as it was: its grade is locked",
		"moodle.csv:9: Student G (107) is left as it was: there is no hand-in",
	})
}

func TestHandInsFindTheirRows(t *testing.T) {
	moodle := func(name, id string, score float64) result.Submission {
		return result.Submission{ID: name + "_" + id, Name: name, LMS: &result.LMS{System: result.Moodle, ID: id}, Status: result.Graded, Score: score, Max: 10}
	}
	folder := func(name string, score float64) result.Submission {
		return result.Submission{ID: name, Status: result.Graded, Score: score, Max: 10}
	}
	const named = `Identifier,Full name,Email address,Status,Group,Grade,Maximum grade,Last modified (grade),Feedback comments
Participant 1,Student A,a1@example.org,Submitted,Red,,10,-,
Participant 2,Student A,a2@example.org,Submitted,Blue,,10,-,
Participant 3,Student Č,c@example.org,Submitted,Red,,10,"torek, 3. marec 2026, 08:00",
`
	const blind = "Identifier,Status,Grade,Maximum grade,Last modified (grade),Feedback comments\nParticipant 1,Submitted,,10,-,\n"
	const moved = "Grade,Email address,Last modified (grade),Identifier,Feedback comments,Maximum grade,Full name\n,a1@example.org,-,Participant 1,,10,Student A\n,b@example.org,-,Participant 2,,10,Student B\n"
	const blindInGroups = "Identifier,Status,Group,Grade,Maximum grade,Last modified (grade),Feedback comments\nParticipant 1,Submitted,Red,,10,-,\n"
	const teams = `Identifier,Full name,Status,Group,Grade,Maximum grade,Last modified (grade),Feedback comments
Participant 1,Ana Kos,Submitted,Team A/B,,10,"Tuesday, March 3, 2026, 8:00 AM",
Participant 2,Bor Zupan,Submitted,Team C/D,,10,-,
`
	renamed := func(a, b string) string { return strings.NewReplacer("Team A/B", a, "Team C/D", b).Replace(teams) }
	for name, test := range map[string]struct {
		sheet   string
		handIns []result.Submission
		grades  []string
		warning string
	}{
		"namesakes go by number":            {named, []result.Submission{moodle("Student A", "2", 7)}, []string{"", "7.00", ""}, "(1) is left"},
		"another assignment's sheet":        {named, []result.Submission{moodle("Student Č", "9", 7)}, []string{"", "", ""}, "has no row"},
		"a changed name":                    {named, []result.Submission{moodle("Student X", "1", 7)}, []string{"7.00", "", ""}, "another name: Student A"},
		"teams ignore numbers":              {named, []result.Submission{moodle("Red", "2", 7), moodle("Blue", "1", 3)}, []string{"7.00", "3.00", "7.00"}, "date it cannot read: line 4"},
		"a team named after a status":       {named, []result.Submission{moodle("Red", "8", 7), moodle("Submitted", "2", 3)}, []string{"7.00", "", "7.00"}, "Submitted_2 has no row"},
		"teams whose names Moodle shortens": {teams, []result.Submission{moodle("Team AB", "2", 7), moodle("Team CD", "1", 3)}, []string{"7.00", "3.00"}, ""},
		"teams with other signs":            {renamed("R&amp;D: it's_on", "a|b"), []result.Submission{moodle("RD its on", "2", 7), moodle("ab", "1", 3)}, []string{"7.00", "3.00"}, ""},
		"teams that differ in a sign":       {renamed("C++", "C#"), []result.Submission{moodle("C#", "1", 7)}, []string{"", "7.00"}, "(1) is left"},
		"teams with one folder name":        {renamed("A/B", "AB"), []result.Submission{moodle("AB", "1", 7)}, []string{"", ""}, "fits both the teams A/B and AB"},
		"teams that were all renamed":       {teams, []result.Submission{moodle("Red", "2", 7), moodle("Blue", "1", 3)}, []string{"", ""}, "may be a group's"},
		"teams before Moodle 4.1":           {teams, []result.Submission{moodle("Team AB-Ana Kos", "1", 7), moodle("Team CD-Bor Zupan", "2", 3)}, []string{"7.00", "3.00"}, ""},
		"a new name among known ones":       {teams, []result.Submission{moodle("Eva Vidmar", "1", 7), moodle("Bor Zupan", "2", 3)}, []string{"7.00", "3.00"}, "another name: Ana Kos"},
		"names revealed after the download": {teams, []result.Submission{moodle("Participant", "1", 7), moodle("Participant", "2", 3)}, []string{"7.00", "3.00"}, ""},
		"a folder named after a team":       {named, []result.Submission{folder("Red", 7), moodle("Blue", "1", 3)}, []string{"7.00", "3.00", "7.00"}, "line 4"},
		"folders by name or e-mail":         {named, []result.Submission{folder("student_c", 7), folder("A2", 3)}, []string{"", "3.00", "7.00"}, "(1) is left"},
		"a folder that fits two rows":       {named, []result.Submission{folder("Student A", 7)}, []string{"", "", ""}, "fits several rows"},
		"two folders for one row":           {named, []result.Submission{folder("c", 7), folder("Student C", 3)}, []string{"", "", ""}, "both c and Student C"},
		"columns that were moved":           {moved, []result.Submission{moodle("Student B", "2", 7), folder("a1", 3)}, []string{"3.00", "7.00"}, ""},
		"blind marking in groups":           {blindInGroups, []result.Submission{moodle("Participant", "1", 7)}, []string{"7.00"}, ""},
		"blind marking":                     {blind, []result.Submission{moodle("Participant", "1", 7)}, []string{"7.00"}, ""},
	} {
		t.Run(name, func(t *testing.T) {
			files, warnings := reporttest.Render(t, &result.Results{Submissions: test.handIns}, loadMoodle(t, saveSheet(t, test.sheet)).WriteWorksheet)
			reporttest.Equal(t, "grades", reporttest.CSVColumn(t, files["moodle.csv"], slices.Index(reporttest.ReadCSV(t, test.sheet)[0], "Grade")), test.grades)
			if all := strings.Join(warnings, "\n"); !strings.Contains(all, test.warning) || test.warning == "" && all != "" {
				t.Errorf("got the warnings %q, want %q", warnings, test.warning)
			}
		})
	}
}

func TestMoodleFeedbackHasEachStudentsOwnPage(t *testing.T) {
	class := sample.Class()
	class.Submissions[5].LMS.Folder = "../Student F_106_assignsubmission_file"
	files, warnings := reporttest.Render(t, class, new(Moodle).WriteFeedback)
	pages := reporttest.ReadZip(t, files["moodle-feedback.zip"])
	reporttest.Golden(t, "moodle-feedback.txt", strings.Join(slices.Sorted(maps.Keys(pages)), "\n")+"\n")
	reporttest.Equal(t, "warnings", warnings, []string{"moodle-feedback.zip: Student E_105 is left out: not graded: no space left on device"})
	for name, page := range pages {
		reporttest.Equal(t, "a hidden case in "+name, strings.Contains(page, sample.Secret), false)
		for _, s := range class.Submissions {
			reporttest.Equal(t, s.Name+" in "+name, strings.Contains(page, s.Name), strings.Contains(name, s.LMS.ID))
		}
	}
}

func TestMoodleFeedbackFindsAMailedHandInByTheWorksheet(t *testing.T) {
	class := sample.Class()
	class.Submissions = []result.Submission{
		class.Submissions[0],
		{ID: "student a", Status: result.Graded, Max: 10}, // has a hand-in in Moodle too
		{ID: "student g", Status: result.Graded, Max: 10},
		{ID: "stranger", Status: result.Graded, Max: 10},
	}
	files, _ := reporttest.Render(t, class, loadMoodle(t, sampleWorksheet).WriteFeedback)
	reporttest.Equal(t, "pages", slices.Sorted(maps.Keys(reporttest.ReadZip(t, files["moodle-feedback.zip"]))), []string{
		"Participant_107_assignsubmission_file/feedback.html", class.Submissions[0].LMS.Folder + "/feedback.html",
	})
}

func TestTeamsFeedbackHasOnlyGroupsIDs(t *testing.T) {
	sheet := saveSheet(t, `Identifier,Full name,Status,Group,Grade,Maximum grade,Last modified (grade),Feedback comments
Participant 1,Ana Kos,Submitted,Team A/B,,10,-,
Participant 2,Bor Zupan,Submitted,Team C/D,,10,-,
Participant 3,Eva Vidmar,Submitted,team_1,,10,-,
`)
	team := func(name, id, folder string) result.Submission {
		return result.Submission{ID: name, Name: name, LMS: &result.LMS{System: result.Moodle, ID: id, Folder: folder}, Status: result.Graded, Max: 10}
	}
	mailed := result.Submission{ID: "Bor Zupan", Status: result.Graded, Max: 10} // the number 2 is the first team's id
	class := &result.Results{Submissions: []result.Submission{
		mailed, team("Team AB", "2", "Team AB_2_assignsubmission_file"), team("team 1", "9", "team_1_9_assignsubmission_file"),
	}}
	for handIns, want := range map[int][]string{1: nil, 3: {"Participant_9_assignsubmission_file/feedback.html", "Team AB_2_assignsubmission_file/feedback.html"}} {
		files, warnings := reporttest.Render(t, &result.Results{Submissions: class.Submissions[:handIns]}, loadMoodle(t, sheet).WriteFeedback)
		reporttest.Equal(t, "pages", slices.Sorted(maps.Keys(reporttest.ReadZip(t, files["moodle-feedback.zip"]))), want)
		reporttest.Equal(t, "warnings", warnings, []string{"moodle-feedback.zip: Bor Zupan is left out: it has no number from Moodle"})
	}
}

func TestGradescopeScores(t *testing.T) {
	for i, want := range []string{"30: 10 10 10", "21.92: 7.75 6.67 7.5", "19.17: 7.5 6.67 5", "0:", "none:", "10: 10 0 0"} {
		files, _ := reporttest.Render(t, sample.One(i), Gradescope{Points: 30, Visibility: "after_due_date"}.Write)
		r := reporttest.ReadJSON[gradescopeResults](t, "gradescope", files["gradescope.json"])
		got := "none:"
		if r.Score != nil {
			got = fmt.Sprint(*r.Score, ":")
		}
		for _, test := range r.Tests {
			if test.Score != nil {
				got += fmt.Sprint(" ", *test.Score)
			}
		}
		reporttest.Equal(t, "the total and the phases", got, want)
		reporttest.Equal(t, "visibility", r.Visibility, "after_due_date")
		reporttest.Equal(t, "shown at once", r.Tests[0].Visibility == "visible", strings.HasSuffix(want, ":"))
	}
}

var sampleWorksheet = reporttest.Testdata("worksheet.csv")

func loadMoodle(t *testing.T, worksheet string) *Moodle {
	t.Helper()
	m := &Moodle{Worksheet: worksheet}
	reporttest.Check(t, m.Load())
	return m
}

func saveSheet(t *testing.T, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "sheet.csv")
	reporttest.Check(t, os.WriteFile(path, []byte(content), 0o644))
	return path
}
