package intake

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"runtime"
	"strings"
	"sync"
	"testing"

	"github.com/pinsgrade/pinsgrade/harness/internal/intake/intaketest"
	"github.com/pinsgrade/pinsgrade/harness/result"
)

func ids(b *Batch) (ids []string) {
	for _, h := range b.HandIns {
		ids = append(ids, h.ID)
	}
	return ids
}

// inEveryForm gives a test the same class in each way that it may arrive.
func inEveryForm(t *testing.T, export files, test func(*testing.T, *Batch)) {
	t.Helper()
	for name, path := range map[string]string{
		"folder":             export.Write(t),
		"zip":                intaketest.Save(t, "class.zip", export.Zip()),
		"zip of a folder":    intaketest.Save(t, "class.zip", merged(export.Under("hw"), export.Under("__MACOSX/hw")).Zip()),
		"zip in a zip":       intaketest.Save(t, "class.zip", files{"export.zip": export.Zip()}.Zip()),
		"folder of a folder": export.Under("hw").Write(t),
		"folder of a zip":    files{"export.zip": export.Zip()}.Write(t),
	} {
		t.Run(name, func(t *testing.T) { test(t, class(t, path, Options{})) })
	}
}

func TestClasses(t *testing.T) {
	t.Parallel()
	zipped := project.Zip()
	for _, c := range []struct {
		name   string
		export files
		ids    []string
		notes  []string
	}{
		{
			name:   "folders and archives",
			export: merged(project.Under("a"), files{"b.zip": zipped, "c.tar.gz": tarGz(project.Entries()...), "d/hw.zip": zipped, "e.pdf": "", ".DS_Store": ""}),
			ids:    []string{"a", "b", "c", "d"}, notes: []string{`"e.pdf" was not graded`},
		},
		{
			name:   "one name thrice",
			export: merged(project.Under("a"), files{"a.zip": zipped, "A.tgz": tarGz(project.Entries()...)}),
			ids:    []string{"A.tgz", "a", "a.zip"},
		},
		{
			name: "Moodle",
			export: merged(project.Under("Student Č_3_assignsubmission_file"), files{
				"Student A_1_assignsubmission_file/hw.zip":  zipped,
				"Student A_2_assignsubmission_file_/hw.zip": zipped,
				"Student B_4_assignsubmission_file_hw.zip":  zipped,
				"Default team_assignsubmission_file/hw.zip": zipped,
				"by mail.zip": zipped,
				"grades.csv":  "",
			}),
			ids:   []string{"Default team", "Student A_1", "Student A_2", "Student B_4", "Student Č_3", "by mail"},
			notes: []string{`"grades.csv" was not graded`},
		},
		{
			name: "Moodle unpacked beside its zip",
			export: files{
				"Student A_1_assignsubmission_file/hw.zip": zipped,
				"all.zip": files{"Student A_1_assignsubmission_file/hw.zip": zipped}.Zip(),
			},
			ids: []string{"Student A_1"}, notes: []string{`"all.zip" was not graded: it is an export`},
		},
		{
			name:   "Canvas",
			export: files{"astudent_11_501_hw.zip": zipped, "astudent_LATE_12_502_hw-1.zip": zipped, "LATE_anon_x7Yz_503_hw.zip": zipped},
			ids:    []string{"anon_x7Yz", "astudent_11", "astudent_12"},
		},
		{
			name:   "Canvas, with long numbers in a group's name and in a file's",
			export: files{"a_1100_70001_hw.zip": zipped, "team_2026_1200_70002_hw.zip": zipped, "b_1300_70003_63200123_hw.zip": zipped},
			ids:    []string{"a_1100", "b_1300", "team_2026_1200"},
		},
		{
			name:   "Canvas, with nothing to tell the ids by",
			export: files{"a_1100_70001_63200122_hw.zip": zipped, "b_1300_70003_63200123_hw.zip": zipped},
			ids:    []string{"a_1100", "b_1300"}, notes: []string{"a guess in 2 names"},
		},
		{
			name:   "one year under two names",
			export: files{"a_2025_3_hw.zip": zipped, "b_2025_3_hw.zip": zipped},
			ids:    []string{"a_2025_3_hw", "b_2025_3_hw"},
		},
		{
			name:   "one prefix for all",
			export: files{"hw_1_6301_a.zip": zipped, "hw_1_6302_b.zip": zipped},
			ids:    []string{"hw_1_6301_a", "hw_1_6302_b"},
		},
		{
			name:   "a dated stray",
			export: files{"a.zip": zipped, "b.zip": zipped, "notes_2025_10_03.txt": ""},
			ids:    []string{"a", "b"}, notes: []string{`"notes_2025_10_03.txt" was not graded`},
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			inEveryForm(t, c.export, func(t *testing.T, batch *Batch) {
				expectEqual(t, ids(batch), c.ids)
				expectNotes(t, batch.Notes, c.notes...)
				for _, h := range batch.HandIns {
					unpack(t, h).expect(t, project)
				}
			})
		})
	}
}

func TestLabels(t *testing.T) {
	t.Parallel()
	type row struct {
		ID, Name, File string
		LMS            result.LMS
	}
	moodle := func(id, folder string) result.LMS { return result.LMS{System: result.Moodle, ID: id, Folder: folder} }
	canvas := func(id string, late, anonymous bool) result.LMS {
		return result.LMS{System: result.Canvas, ID: id, Late: late, Anonymous: anonymous}
	}
	for name, want := range map[string]row{
		"Student A_12_assignsubmission_file/":          {"Student A_12", "Student A", "", moodle("12", "Student A_12_assignsubmission_file")},
		"Student A_12_assignsubmission_file_/":         {"Student A_12", "Student A", "", moodle("12", "Student A_12_assignsubmission_file_")},
		"Student A_12_assignsubmission_file_a_1_b.zip": {"Student A_12", "Student A", "a_1_b.zip", moodle("12", "Student A_12_assignsubmission_file_")},
		"sa01_Student A_12_assignsubmission_file/":     {"sa01_Student A_12", "Student A", "", moodle("12", "sa01_Student A_12_assignsubmission_file")},
		"Sodelujoči_12_assignsubmission_file/":         {"Sodelujoči_12", "Sodelujoči", "", moodle("12", "Sodelujoči_12_assignsubmission_file")},
		"Team 3_7_assignsubmission_file/":              {"Team 3_7", "Team 3", "", moodle("7", "Team 3_7_assignsubmission_file")},
		"Team 3-Student A_12_assignsubmission_file_/":  {"Team 3-Student A_12", "Team 3-Student A", "", moodle("12", "Team 3-Student A_12_assignsubmission_file_")},
		"Default team_assignsubmission_file/":          {"Default team", "Default team", "", moodle("", "Default team_assignsubmission_file")},

		"astudent_11_501_Main.java":     {"astudent_11", "astudent", "Main.java", canvas("11", false, false)},
		"č_student_LATE_11_501_a_1_2_b": {"č_student_11", "č_student", "a_1_2_b", canvas("11", true, false)},
		"team_1_1234_5678_hw.zip":       {"team_1_1234", "team_1", "hw.zip", canvas("1234", false, false)},
		"team_1_LATE_1234_5678_hw.zip":  {"team_1_1234", "team_1", "hw.zip", canvas("1234", true, false)},
		"team_2_11_501_hw.zip":          {"team_2_11", "team_2", "hw.zip", canvas("11", false, false)},
		"cs4_team_2_1234_5678_hw.zip":   {"cs4_team_2_1234", "cs4_team_2", "hw.zip", canvas("1234", false, false)},
		"lab_1_2_1234_5678_1_hw.zip":    {"lab_1_2_1234", "lab_1_2", "1_hw.zip", canvas("1234", false, false)},
		"team_2_11_text.html":           {"team_2_11", "team_2", "", canvas("11", false, false)},
		"astudent_11_501_1_hw.zip":      {"astudent_11", "astudent", "1_hw.zip", canvas("11", false, false)},
		"anon_x7Yz_501_hw.zip":          {"anon_x7Yz", "", "hw.zip", canvas("x7Yz", false, true)},
		"LATE_anon_x7Yz_501_hw.zip":     {"anon_x7Yz", "", "hw.zip", canvas("x7Yz", true, true)},
		"astudent_LATE_11_link.html":    {"astudent_11", "astudent", "", canvas("11", true, false)},
	} {
		bare, isDir := strings.CutSuffix(name, "/")
		found, _ := readLabels([]node{{name: bare, isDir: isDir}})
		if len(found) != 1 {
			t.Fatalf("%s was not recognised", name)
		}
		l := found[0].label
		expectEqual(t, row{l.id, l.name, l.file, l.lms}, want)
	}
}

func TestSeveralFilesOfAStudent(t *testing.T) {
	t.Parallel()
	const arranged, renamed = "arranged under src/", "was renamed to"
	const uuid = "8f14e45f-ceea-467f-a0e6-123456789012"
	for _, c := range []struct {
		name         string
		export, want files
		notes        []string
	}{
		{
			"Moodle without folders",
			files{"A_1_assignsubmission_file_LexAn.java": lexAn, "A_1_assignsubmission_file_Report.java": report, "A_1_assignsubmission_onlinetext_onlinetext.html": ""},
			project, []string{"is online text", arranged},
		},
		{
			"Canvas, where the latest upload wins",
			files{"a_1_99_LexAn.java": "old", "a_1_100_LexAn-1.java": lexAn, "a_1_101_Report.java": report, "a_1_102_test-1.txt": ""},
			merged(project, files{"test-1.txt": ""}), []string{renamed, "more than once", arranged},
		},
		{
			"Canvas, from the eighth upload on",
			files{"a_1_99_LexAn-7.java": "old", "a_1_100_LexAn-" + uuid + ".java": lexAn, "a_1_101_Report.java": report, "a_1_102_test-1-" + uuid + ".txt": ""},
			merged(project, files{"test-1.txt": ""}), []string{renamed, renamed, renamed, "more than once", arranged},
		},
		{
			"Canvas, with build files",
			files{"a_1_2_submission-" + uuid + ".yaml": "run: x", "a_1_3_Makefile-" + uuid: "", "a_1_4_micko-1.tab.h": "", "a_1_5_CMakeLists-2.txt": ""},
			files{"submission.yaml": "run: x", "Makefile": "", "micko.tab.h": "", "CMakeLists.txt": ""}, []string{renamed, renamed, renamed, renamed},
		},
		{
			"Canvas, with a profile that names a numbered file",
			files{"a_1_2_submission-1.yaml": "run: python pass-1.py", "a_1_3_pass-1.py": "", "a_1_4_lexer-2.py": ""},
			files{"submission.yaml": "run: python pass-1.py", "pass-1.py": "", "lexer.py": ""}, []string{renamed, renamed},
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			inEveryForm(t, c.export, func(t *testing.T, batch *Batch) {
				expectEqual(t, len(batch.HandIns), 1)
				unpack(t, batch.HandIns[0]).expect(t, c.want, c.notes...)
			})
		})
	}
}

func TestOnlineTextAloneGetsARow(t *testing.T) {
	t.Parallel()
	for _, name := range []string{"A_1_assignsubmission_onlinetext/onlinetext.html", "A_1_assignsubmission_onlinetext_/onlinetext.html", "a_1_text.html"} {
		batch := class(t, intaketest.Save(t, "class.zip", files{name: "<p>"}.Zip()), Options{})
		expectEqual(t, len(batch.HandIns), 1)
		unpack(t, batch.HandIns[0]).expectFault(t, theirs, "only online text")
	}
}

func TestAFaultAffectsOneStudent(t *testing.T) {
	t.Parallel()
	export := merged(project.Under("a"), project.Under("A"), files{
		"b.zip": "damaged", "c.rar": "Rar!\x1a\x07", "d/../a/src/pins24/phase/LexAn.java": "planted", "e/": "", "f/lost": "x", "../g": "",
	}).Zip()
	// The download itself is damaged at f's file.
	header := strings.Index(export, "f/lost") - 30
	batch := class(t, intaketest.Save(t, "class.zip", export[:header]+"??"+export[header+2:]), Options{})
	expectEqual(t, ids(batch), []string{"A", "a (2)", "b", "c", "d", "e", "f"})
	expectNotes(t, batch.Notes, `"../g" was not graded`)

	outcomes := make([]outcome, len(batch.HandIns))
	var all sync.WaitGroup
	for i, h := range batch.HandIns {
		all.Go(func() { outcomes[i] = unpack(t, h) })
	}
	all.Wait()
	outcomes[0].expect(t, project)
	outcomes[1].expect(t, project)
	outcomes[2].expectFault(t, theirs, "damaged")
	outcomes[3].expectFault(t, ungraded, "rar")
	outcomes[4].expectFault(t, theirs, "leads outside")
	outcomes[5].expectFault(t, theirs, "empty")
	outcomes[6].expectFault(t, ungraded, `the class's zip is damaged at "lost"`)
}

func TestAClassOfOne(t *testing.T) {
	t.Parallel()
	own := merged(project, files{"tests/1": "", "test_1_2_a.txt": ""})
	for _, export := range []files{own.Under("a"), own.Under("a/hw"), {"a.zip": own.Zip()}, {"a.zip": "damaged"}} {
		expectEqual(t, ids(class(t, export.Write(t), Options{})), []string{"a"})
	}
}

func TestResultsAreNoHandIn(t *testing.T) {
	t.Parallel()
	dir := files{"a.zip": "", "b.zip": "", "out/results.json": ""}.Write(t)
	expectEqual(t, ids(class(t, dir, Options{Exclude: []string{filepath.Join(dir, "out")}})), []string{"a", "b"})
}

func TestWhatIsNoClass(t *testing.T) {
	t.Parallel()
	for path, phrase := range map[string]string{
		filepath.Join(t.TempDir(), "absent"):                 "absent",
		t.TempDir():                                          "found no hand-ins",
		project.Write(t):                                     "use --submission",
		intaketest.Save(t, "a.csv", ""):                      "must be a folder or a zip",
		intaketest.Save(t, "a.7z", "7z\xbc\xaf\x27\x1c"):     "unpack this 7z archive first",
		intaketest.Save(t, "class.zip", project.Zip()[:100]): "class.zip: the zip is damaged",
	} {
		if _, err := Class(path, Options{}); err == nil || !strings.Contains(err.Error(), phrase) {
			t.Errorf("got %v, want %q", err, phrase)
		}
	}
	for _, open := range []func(string, Options) (*Batch, error){One, Class} {
		if _, err := open(t.TempDir(), Options{Charset: "latin2"}); err == nil || !strings.Contains(err.Error(), "use cp437 or cp852") {
			t.Errorf("got %v for an unknown charset", err)
		}
	}
}

// It is not parallel, as it counts all that the process allocates.
func TestALargeClassIsNeverInMemory(t *testing.T) {
	const students, each = 500, 64 << 10
	noise := make([]byte, each)
	_, _ = rand.NewChaCha8([32]byte{}).Read(noise)
	upload, export := merged(project, files{"report.pdf": string(noise)}).Zip(), files{}
	for i := range students {
		export[fmt.Sprintf("Student A_%d_assignsubmission_file/hw.zip", i)] = upload
	}
	path := intaketest.Save(t, "class.zip", export.Zip())

	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	batch := class(t, path, Options{})
	o := unpack(t, batch.HandIns[students-1])
	runtime.ReadMemStats(&after)
	must(t, o.err)
	expectEqual(t, len(batch.HandIns), students)
	if allocated := after.TotalAlloc - before.TotalAlloc; allocated > students*each/8 {
		t.Errorf("allocated %d bytes for a class of %d", allocated, students*each)
	}
}
