package importer

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/unicode"

	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
)

func TestCommentsLeaveTheProgram(t *testing.T) {
	for program, want := range map[string]struct{ source, stdout, ending string }{
		"say 1 // expect: 1\n// expect:\n// a remark\n":                    {"say 1\n\n// a remark\n", "1\n\n", "exit: 0"},
		"say 1 // expect: 1\nx // // expect runtime error: No x.":          {"say 1\nx", "1\n", `failure: {line: 2, message: "No x."}`},
		"// [line 3] Error: b\nx // Error: a\n// [c line 1] Error: only C": {"\nx\n", "", `error: {line: 2, message: "[line 2] Error: a\n[line 3] Error: b"}`},
	} {
		test, err := readComments(program)
		if err != nil {
			t.Fatal(err)
		}
		if key, value := test.Ending(); test.Source != want.source || *test.Stated.Stdout != want.stdout || key+": "+value != want.ending {
			t.Errorf("%q gives %q, %q and %s: %s", program, test.Source, *test.Stated.Stdout, key, value)
		}
	}
	for _, program := range []string{"// nontest", "x //\u00a0expect: 1", "// [java line 1] Error: a", "// Error: a\n// expect runtime error: b"} {
		if _, err := readComments(program); err == nil {
			t.Errorf("%q became a test", program)
		}
	}
}

func TestEachConventionReadsFilesHoweverTheyWereSaved(t *testing.T) {
	for convention, files := range map[string]map[string]string{
		"lox":    {"a/x.tly": "say \"č\" // expect: č\n", "a/y.tly": "\nx // Error: a\n"},
		"in-out": {"x.sy": "say č\n", "x.in": "1\n2\n", "x.out": "č\n7\n"},
		"c-book": {
			"chapter_1/valid/x.c": "#include \"../x.h\"\n", "chapter_1/x.h": "č\n",
			"expected_results.json": "{\"chapter_1/valid/x.c\":\n{\"return_code\": 1, \"stdout\": \"č\"}}",
		},
	} {
		imported := func(save func(string) (string, error)) *Result {
			saved := fstest.MapFS{}
			for name, content := range files {
				content, _ = save(content)
				saved[name] = &fstest.MapFile{Data: []byte(content)}
			}
			dir := filepath.Join(t.TempDir(), "tests")
			if err := os.CopyFS(dir, saved); err != nil {
				t.Fatal(err)
			}
			r, err := Course(dir, Options{Convention: convention})
			if err != nil || r.Cases == 0 || len(r.SetAside)+len(r.PassedOver) > 0 {
				t.Fatalf("%s: %+v, %v", convention, r, err)
			}
			return r
		}
		plain := imported(func(s string) (string, error) { return s, nil })
		for _, save := range []func(string) (string, error){
			func(s string) (string, error) { return "\uFEFF" + strings.ReplaceAll(s, "\n", "\r\n"), nil },
			unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String,
		} {
			if diff := cmp.Diff(plain, imported(save)); diff != "" {
				t.Errorf("%s:\n%s", convention, diff)
			}
		}
	}
}

func FuzzComments(f *testing.F) {
	f.Add("say 1 // expect: 1\n// [line 2] Error: a\n// [c line 3] Error\n")
	f.Add("x // expect runtime error: \"a\" // expect: b")
	_, lang, err := courseOutline{Convention: "lox", Name: "tally", Extension: ".tally"}.files()
	if err != nil {
		f.Fatal(err)
	}
	f.Fuzz(func(t *testing.T, program string) {
		test, err := readComments(program)
		if err != nil {
			return
		}
		if strings.Count(test.Source, "\n") != strings.Count(program, "\n") || firstComment(test.Source) >= 0 {
			t.Errorf("%q is left of %q", test.Source, program)
		}
		test.Phase = "run"
		if err := (&suite.Case{Name: "x", Test: test}).Loads(lang); err != nil && !strings.Contains(err.Error(), "the program has no line") {
			t.Errorf("%q: %v", program, err)
		}
	})
}

func FuzzStatusLine(f *testing.F) {
	f.Add("1 2\n255\n\n")
	f.Fuzz(func(t *testing.T, stated string) {
		output, status, err := cutStatus(stated)
		if err == nil && (!strings.HasPrefix(stated, output) || status > 255 || strings.Contains(strings.TrimSpace(stated[len(output):]), "\n")) {
			t.Errorf("%q gives %q and %d", stated, output, status)
		}
	})
}

func FuzzBookResults(f *testing.F) {
	f.Add("{\"a.c\":\n{\"return_code\": 256}}")
	f.Fuzz(func(t *testing.T, content string) {
		if err := decodeJSON("f", content, new(map[string]bookResult)); err != nil && !strings.HasPrefix(err.Error(), "f:") {
			t.Errorf("the error names no place: %v", err)
		}
	})
}
