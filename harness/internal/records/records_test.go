package records

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	_ "time/tzdata"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
)

const course = `language: pins24
timezone: Europe/Ljubljana
late: {per_day: 10%, at_most: 3}
checkpoints:
  - {name: lex, phases: [run], points: 10, due: "2026-03-02 23:59"}
  - {name: run, phases: [run]}
`

const roster = `student,name,email,team,canvas_id,also
ana,Ana Novak,ana@x.si,red,11
bor,Bor Kovač,bor@x.si,red,12
cene,Cene Zupan,cene@x.si,,,hw1-cz|cz2
ana2,Ana Novak,ana2@x.si
`

// files holds what differs from test to test.
type files struct{ roster, adjustments, submitted string }

func load(t testing.TB, f files) (*Records, Input, error) {
	t.Helper()
	dir := t.TempDir()
	for name, content := range map[string]string{
		"course.yaml": course, "run.yaml": "language: pins24\nphase: run\ncases: [{name: a, source: fun main() = 0, exit: 0}]",
		RosterFile: f.roster, AdjustmentsFile: "student,checkpoint,score,due,reason\n" + f.adjustments, "times": f.submitted,
	} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	sets, err := suite.Load([]string{dir})
	if err != nil {
		t.Fatal(err)
	}
	r, err := Load(sets[0])
	return r, Input{Checkpoint: r.Course.Checkpoints[0], Submitted: []string{filepath.Join(dir, "times")}}, err
}

func match(t *testing.T, f files, handIns []result.Submission) (*Homework, error) {
	t.Helper()
	r, input, err := load(t, f)
	if err != nil {
		return nil, err
	}
	input.HandIns = handIns
	return r.Match(input)
}

// folders earn 9 of 10 points.
func folders(ids ...string) (all []result.Submission) {
	for _, id := range ids {
		s := result.Submission{ID: id, Status: result.Graded, Score: 9, Max: 10}
		if name, number, fromMoodle := strings.Cut(id, "_"); fromMoodle {
			s.Name, s.LMS = name, &result.LMS{System: result.Moodle, ID: number}
		}
		all = append(all, s)
	}
	return all
}

func summary(s result.Submission) string {
	line := fmt.Sprint(s.ID, " ", s.Score)
	if s.Status != result.Graded {
		line = fmt.Sprint(s.ID, " ", s.Status)
	}
	for _, a := range s.Adjustments {
		line += strings.TrimSuffix(fmt.Sprintf(" %s:%s", a.Kind, a.Reason), ":")
	}
	if len(s.Notes) > 0 {
		line += " untimed"
	}
	return line
}

const teamSheet = `Identifikator;Polno ime;E-pošta;Stanje;Skupina;Ocena;Najvišja ocena;Oceno je možno spreminjati;Zadnja sprememba (oddaje);Zadnja sprememba (ocene)
Sodelujoči7;Ana Novak;ana2@x.si;Oddano;A/B;;10,00;Da;torek, 3. marec 2026, 00:00;-
Sodelujoči8;Cene Zupan;cene@x.si;Oddano;A/B;;10,00;Da;torek, 3. marec 2026, 00:00;-
Sodelujoči9;Bor Kovač;bor@x.si;Oddano;C;;10,00;Da;ponedeljek, 2. marec 2026, 23:59;-
`

func TestGrades(t *testing.T) {
	ungraded := []result.Submission{{ID: "a", Status: result.NotGraded, Message: "disk full", Max: 10}, {ID: "b", Status: result.BuildFailed, Max: 10}, {ID: "c", Status: result.NotGraded, Max: 10}}
	for name, c := range map[string]struct {
		files
		handIns []result.Submission
		want    string
	}{
		"each day begun costs a tenth, and the fourth all": {
			files{submitted: "student,submitted\na,2026-03-02 23:59:59\nb,2026-03-03 00:00\nc,2026-03-05 23:59\nd,2026-03-06 00:00"},
			folders("a", "b", "c", "d", "e"), "a 9, b 8.1 late, c 6.3 late, d 0 late, e 9 untimed",
		},
		"late days count from a moved deadline, and a given score is final": {
			files{adjustments: "a,lex,,2026-03-04,ill\nb,Lex,\"7,5\",,appeal\nc,run,1", submitted: "student,submitted\na,2026-03-05 10:00\nb,2026-03-09\nc,2026-03-01"},
			folders("a", "b", "c"), "a 8.1 deadline:ill late, b 7.5 late score:appeal, c 9",
		},
		"a score replaces any status, and lateness none": {
			files{adjustments: "a,lex,6\nb,lex,excused", submitted: "student,submitted\nc,2026-04-01"},
			ungraded, "a 6 score, b not_graded excused, c not_graded late",
		},
		"a pair shares the hand-in and the deadline, but no reason": {
			files{roster, "bor,lex,,2026-03-04,ill", "student,submitted\nbor,2026-03-04 10:00"},
			folders("ana"), "ana 9 deadline, bor 9 deadline:ill",
		},
		"a member's row stands before the team's": {
			files{roster, "bor,lex,1,,own\nred,lex,5,,both", ""}, folders("Red"), "ana 5 score:both, bor 1 score:own",
		},
		"partners who both hand in keep their own": {files{roster, "bor,lex,1", ""}, folders("ana", "bor"), "ana 9 untimed, bor 1 score"},
		"a score needs no hand-in":                 {files{roster, "Zupan Cene,lex,4\nana2@x.si,lex,EX", ""}, folders("x"), "ana2 not_graded excused, cene 4 score, x 9 untimed"},
		"a hand-in is found by also":               {files{roster, "cene,lex,4", ""}, folders("CZ2"), "CZ2 4 score"},
		"the worksheet tells namesakes apart":      {files{roster, "ana2,lex,4", teamSheet}, folders("Ana Novak_7"), "Ana Novak_7 4 late score"},
		"a group's number is no participant's":     {files{roster, "", teamSheet}, folders("AB_9", "C_7"), "C_7 9, ana 9, ana2 8.1 late, cene 8.1 late"},
		"without a roster a group stays whole":     {files{submitted: teamSheet}, folders("AB_9"), "AB_9 8.1 late"},
		"until a member is adjusted":               {files{"", "cene@x.si,lex,2", teamSheet}, folders("AB_9"), "Ana Novak 8.1 late, Cene Zupan 2 late score"},
		"namesakes need no roster":                 {files{adjustments: "Ana Novak_2,lex,3"}, folders("Ana Novak_1", "Ana Novak_2"), "Ana Novak_1 9 untimed, Ana Novak_2 3 score"},
		"a person must choose between two":         {files{roster: "student,team\na,t\nb,t\nc,t"}, folders("a", "b"), "a 9 untimed, b 9 untimed, c not_graded"},
	} {
		t.Run(name, func(t *testing.T) {
			h, err := match(t, c.files, c.handIns)
			if err != nil {
				t.Fatal(err)
			}
			applied := h.Apply(c.handIns, true)
			var got []string
			for _, s := range applied {
				got = append(got, summary(s))
			}
			if strings.Join(got, ", ") != c.want {
				t.Errorf("got  %s\nwant %s", strings.Join(got, ", "), c.want)
			}
			if diff := cmp.Diff(c.handIns, Restore(applied), cmpopts.EquateEmpty(), cmpopts.IgnoreFields(result.Submission{}, "Authors", "Submitted")); diff != "" {
				t.Errorf("restored:\n%s", diff)
			}
		})
	}
}

func TestFaultsNameTheirLine(t *testing.T) {
	for want, f := range map[string]files{
		`adjustments.csv:2: "cen" fits nobody on the roster, and no hand-in; did you mean "cene"?`: {roster, "cen,lex,1", ""},
		`adjustments.csv:2: "Ana Novak" fits both "ana" (`:                                         {roster, "Ana Novak,lex,1", ""},
		`adjustments.csv:2: "zoja" fits no hand-in of lex`:                                         {"", "zoja,lex,1", ""},
		`adjustments.csv:3: "bor@x.si" already has a score for lex, on line 2`:                     {roster, "bor,lex,1\nbor@x.si,lex,excused", ""},
		`adjustments.csv:2: there is no checkpoint "lxe"`:                                          {"", "bor,lxe,1", ""},
		`adjustments.csv:2: score: "11" is more than the 10 points of lex`:                         {"", "bor,lex,11", ""},
		`adjustments.csv:2: score: found "-1"`:                                                     {"", "bor,lex,-1", ""},
		`adjustments.csv:2: the score seems to be cut at its comma; write 7.5`:                     {"", "bor,lex,7,5,", ""},
		`adjustments.csv:2: the row changes nothing`:                                               {"", "bor,lex,,,ill", ""},
		`adjustments.csv:2: due: "4/3/2026" can be 4 March or 3 April`:                             {"", "bor,run,,4/3/2026", ""},
		`roster.csv:3: the student "A" is already on line 2`:                                       {"student\na\nA", "", ""},
		`the hand-in "bor" of lex fits both "1" (`:                                                 {"student,name\n1,Bor\n2,Bor", "", ""},
		`times:2: "zoja" fits no hand-in`:                                                          {"", "", "student,submitted\nzoja,2026-03-01"},
		`times:3: "bor" already has a time, on line 2`:                                             {"", "", "student,submitted\nbor,2026-03-01\nbor,2026-03-09"},
		`times:4: "ponedeljek, 2. ožujka 2026, 23:59" has the unknown word`:                        {"", "", strings.ReplaceAll(teamSheet, "marec", "ožujka")},
		`times:1: found no header`:                                                                 {"", "", "who,when\nbor,2026-03-01"},
		`Gradescope's metadata of one hand-in`:                                                     {"", "", `{"created_at": "2026-03-01T10:00:00Z"}`},
	} {
		if _, err := match(t, f, folders("bor", "C_1")); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got  %v\nwant %s", err, want)
		}
	}
}

func TestNotesNameWhatMayCostAGrade(t *testing.T) {
	h, err := match(t, files{roster: "student,team,also\na,red\nb,red.\nc,-,c2"}, folders("a", "c", "c2", "x"))
	if err != nil {
		t.Fatal(err)
	}
	notes := strings.Join(h.Notes(), "\n")
	for _, want := range []string{`Alone in their team: "a", "b".`, `Both "c" and "c2" fit "c".`, `not on the roster: "x".`, `without a hand-in: "b".`} {
		if !strings.Contains(notes, want) {
			t.Errorf("%s is not in\n%s", want, notes)
		}
	}
}

func TestAGivenScoreIsOutOfTheCheckpointsPoints(t *testing.T) {
	unknown := []result.Submission{{ID: "a", Status: result.NotGraded, Max: 100}}
	h, err := match(t, files{adjustments: "a,lex,8"}, unknown)
	if err != nil {
		t.Fatal(err)
	}
	if s := h.Apply(unknown, true)[0]; s.Score != 8 || s.Max != 10 {
		t.Errorf("got %v / %v", s.Score, s.Max)
	}
}

func TestCanvasNamesAndIDs(t *testing.T) {
	handIns := folders("a", "b")
	handIns[0].Name, handIns[0].LMS = "somegroup", &result.LMS{System: result.Canvas, ID: "11"}
	handIns[1].Name, handIns[1].LMS = "zupancene", &result.LMS{System: result.Canvas, ID: "13"}
	h, err := match(t, files{roster: roster}, handIns)
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, s := range h.Apply(handIns, true) {
		got = append(got, s.Student.ID, s.LMS.ID)
	}
	if want := "ana 11 cene 13 bor 12"; strings.Join(got, " ") != want {
		t.Errorf("got %v, want %s", got, want)
	}
}

func FuzzRecords(f *testing.F) {
	const adjustments = "student;checkpoint;score;due\nred;lex;7,5;\ncene;lex;;3. 3. 2026"
	f.Add(roster, adjustments, teamSheet)
	f.Add("", "", "student,submitted\nana,2026-03-05")
	f.Add(roster, adjustments, `{"created_at": "2026-03-04T10:00:00-08:00", "users": [{"email": "ana@x.si"}]}`)
	base, input, _ := load(f, files{})
	f.Fuzz(func(t *testing.T, roster, adjustments, submitted string) {
		r := newRecords(base.Course, base.language)
		if r.readRoster("r", []byte(roster)) != nil || r.readAdjustments("a", []byte(adjustments)) != nil {
			return
		}
		input := input
		input.HandIns, input.Alone = folders("AB_9", "ana", "cene"), strings.HasPrefix(submitted, "{")
		input.Submitted = []string{filepath.Join(t.TempDir(), "times")}
		if err := os.WriteFile(input.Submitted[0], []byte(submitted), 0o600); err != nil {
			t.Fatal(err)
		}
		h, err := r.Match(input)
		if err != nil {
			return
		}
		applied, ids := h.Apply(input.HandIns, true), map[string]bool{}
		for _, s := range applied {
			if ids[s.ID] || !(s.Score >= 0 && s.Score <= s.Max) {
				t.Fatalf("a second or impossible grade: %+v", s)
			}
			ids[s.ID] = true
		}
		if restored := Restore(applied); len(restored) != 3 || restored[0].Score+restored[1].Score+restored[2].Score != 27 {
			t.Fatalf("restored %+v", restored)
		}
	})
}
