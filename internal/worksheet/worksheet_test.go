package worksheet

import (
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/pinsgrade/pinsgrade/internal/table"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

const english = `Identifier,Full name,Status,Grade,Maximum Grade,Grade can be changed,Last modified (submission),Last modified (grade),Feedback comments
Participant 7,Student A,Submitted,,20.00,Yes,-,-,
Participant 8,Student B,Submitted,3.50,20.00,No,-,-,old
`

// GRADE and FEEDBACK stand for the two cells that are to change.
const slovenian = `Identifikator;"Polno ime";Telefon;Oddelek;Stanje;Ocena;"Najvišja ocena";"Oceno je mogoče spremeniti";"Zadnja sprememba (oddaje)";"Zadnja sprememba (ocene)";Komentarji
Sodelujoči7;"Študent A";;63;Oddano;GRADE;20,00;Da;"torek, 3. marec 2026, 08:00";-;FEEDBACK

Sodelujoči8;"Študent Ž";;63;Oddano;"3,50";20,00;Ne;-;"torek, 3. marec 2026, 08:00";"že; ""ocenjeno"""
`

func mustParse(t *testing.T, content string, columns Columns) *Sheet {
	t.Helper()
	sheet, err := parse([]byte(content), columns)
	if err != nil {
		t.Fatal(err)
	}
	return sheet
}

func TestOnlyTwoCellsChangeHoweverTheFileIsSaved(t *testing.T) {
	utf16 := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	for _, enc := range []encoding.Encoding{unicode.UTF8, unicode.UTF8BOM, utf16, unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), charmap.Windows1250, charmap.ISO8859_2, charmap.CodePage852} {
		for _, separator := range []string{";", "\t"} {
			for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
				save := func(grade, feedback string) string {
					content, err := enc.NewEncoder().String(strings.NewReplacer(";", separator, "\n", lineEnd, "GRADE", grade, "FEEDBACK", feedback).Replace(slovenian))
					if err != nil {
						t.Fatal(err)
					}
					return content
				}
				sheet := mustParse(t, save("", "staro"), Columns{})
				got := sheet.Fill([]Entry{{sheet.Rows[0], 12.5, "č <b>\n=1"}})
				if want := save(`"12,50"`, `"&#269; &lt;b&gt;<br>=1"`); string(got) != want {
					t.Errorf("%v, %q, %q:\ngot  %q\nwant %q", enc, separator, lineEnd, got, want)
				}
			}
		}
	}
}

func TestRowsOfATranslatedSheet(t *testing.T) {
	sheet := mustParse(t, strings.Replace(slovenian, "GRADE", "", 1), Columns{})
	got := sheet.Rows[1]
	got.record = table.Record{}
	want := Row{Line: 4, ID: "8", Name: "Študent Ž", Others: []string{"", "63", "Oddano"}, Grade: new(3.5), Feedback: `že; "ocenjeno"`, Max: 20, Locked: true, Undated: true}
	if !reflect.DeepEqual(got, want) || !sheet.Guessed {
		t.Errorf("got %+v, guessed: %v", got, sheet.Guessed)
	}
}

func TestColumnsAreFoundOrNamed(t *testing.T) {
	for name, test := range map[string]struct {
		content string
		columns Columns
		want    [2]string
	}{
		"English":             {english, Columns{}, [2]string{"Grade", "Feedback comments"}},
		"with colons":         {strings.ReplaceAll(english, ",", ":"), Columns{}, [2]string{"Grade", "Feedback comments"}},
		"feedback left alone": {english, Columns{Feedback: None}, [2]string{"Grade", ""}},
		"all have full marks": {"a,b,c,d,e,f,g,h,i,j,k\nP1,A,ok,,20,20,Ja,-,-,,\n", Columns{}, [2]string{"e", "k"}},
		"a workflow state":    {"a,b,c,d,e,f,g,h,i,j\nP1,A,ok,,20,Offen,Ja,-,-,x\n", Columns{}, [2]string{"d", "j"}},
		"feedback disabled":   {"a,b,c,d,e,f,g,h\nP1,A,ok,,20,Ja,-,-\n", Columns{}, [2]string{"d", ""}},
		"named and numbered":  {"a,b,c,d\n20,,P1,\n", Columns{ID: "C", Grade: "4", Max: "a", Feedback: "b"}, [2]string{"d", "b"}},
	} {
		if grade, feedback := mustParse(t, test.content, test.columns).Written(); [2]string{grade, feedback} != test.want {
			t.Errorf("%s: got %q and %q, want %q", name, grade, feedback, test.want)
		}
	}
}

func TestFaultsNameLineAndCause(t *testing.T) {
	change := func(old, replacement string) string { return strings.Replace(english, old, replacement, 1) }
	for want, content := range map[string]string{
		"1: expected a header":                    "",
		"1: this is a zip":                        "PK\x03\x04",
		"1: the file is not text":                 "\xff\xfea\x00b",
		`1: expected the header, found "Grades"`:  "Grades,,\n" + english,
		"1: no column holds identifiers":          "id,score\nana,1\n",
		"1: no column is the maximum":             change("Maximum Grade", "Scale"),
		"1: cannot tell which column":             "a,b,c,d,e,f\nP1,A,ok,,\"gut,schlecht\",Ja\n",
		"1: there are more than 200 columns":      strings.Repeat(",", 1000),
		"2: the row has 8 cells and the header 9": change("Student A,", ""),
		`2: the maximum grade "1,000.00"`:         change("20.00", `"1,000.00"`),
		"2: text follows a closing quote":         change("Student A", `"Student" A`),
		"3: a quote is never closed":              change("old", `"old`),
		"3: participant 7 is already on line 2":   change("8", "7"),
		`3: found "Total"`:                        change("Participant 8", "Total"),
		`3: the grade "good"`:                     change("3.50", "good"),
		"the file may have at most 16 MiB":        strings.Repeat("\n", table.Limit+1),
	} {
		path := filepath.Join(t.TempDir(), "sheet.csv")
		if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
			t.Fatal(err)
		}
		if _, err := Load(path, Columns{}); err == nil || !strings.HasPrefix(err.Error(), path+":") || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
	if _, err := parse([]byte(english), Columns{Feedback: "Grade"}); err == nil {
		t.Error("the grade and the feedback share a column")
	}
}

func FuzzSheet(f *testing.F) {
	f.Add([]byte(english), "well done")
	f.Add([]byte(text.BOM+strings.Replace(slovenian, "GRADE", "", 1)), "\"č\";\n")
	f.Fuzz(func(t *testing.T, data []byte, feedback string) {
		sheet, err := parse(data, Columns{})
		if err != nil {
			return
		}
		if !slices.Equal(sheet.Fill(nil), data) {
			t.Fatal("the file changed with no entry")
		}
		filled, err := table.Read(sheet.Fill([]Entry{{sheet.Rows[0], 1.5, feedback}}))
		if err != nil || len(filled.Records) != len(sheet.table.Records) {
			t.Fatalf("the filled file has other rows, or the error %v", err)
		}
		for i, r := range sheet.table.Records {
			for column, was := range r.Fields {
				is := filled.Records[i].Fields[column]
				written := i == 1 && (column == sheet.grade || column == sheet.feedback)
				if !written && filled.Written(is) != sheet.table.Written(was) {
					t.Fatalf("line %d, column %d changed from %q to %q", r.Line, column+1, was.Value, is.Value)
				}
			}
		}
	})
}
