package importer

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

const (
	five        = "int main() {\n  return 5;\n}\n"
	fiveListing = "main:\n\tMOV $5,%13\n\tRET"
	product     = "int main() {\n  int a, b;\n  return 6 * 7;\n}\n"
)

func outline(cases []*suite.Case) map[string]string {
	outlines := map[string]string{}
	for _, c := range cases {
		expects := "valid"
		if c.Rejection != nil {
			expects = fmt.Sprint("error on line ", c.Rejection.Line)
		} else if !c.Valid {
			expects = strings.TrimSpace(dump.Text(c.Dump))
		}
		outlines[c.Name] = strings.Join(strings.Fields(fmt.Sprint(c.Phase, " ", expects, " ", c.Dialect, " ", c.Hint)), " ")
		if c.Extension {
			outlines[c.Name] += " +"
		}
	}
	return outlines
}

func expectRemarks(t *testing.T, got []Remark, want map[string]string) {
	t.Helper()
	for _, remark := range got {
		if words, expected := want[remark.File]; !expected || !strings.Contains(remark.Text, words) {
			t.Errorf("got %+v, want %q", remark, words)
		}
	}
	if len(got) != len(want) {
		t.Errorf("got %+v, want %d remarks", got, len(want))
	}
}

func TestTheMiniCCoursesTests(t *testing.T) {
	r, cases := importFiles(t, files{
		"test-ok1.mc":         "//OPIS: pe\x9A\xE8ani sat\r\n//RETURN: 5 \r\n" + five,
		"test-ok2.mc":         five,
		"test-ok2.asm.ok":     fiveListing,
		"test-sanity.mc":      "//RETURN:5\n" + five,
		"test-sanity.asm.ok":  fiveListing,
		"test-ok3.mc":         "// RETURN: 6\n" + five,
		"test-ok4.mc":         "//RETURN: \n" + five,
		"test-warn1.mc":       five,
		"test-synerr1.mc":     "int main() {\n  return 5 5;\n}\n",
		"test-semerr1.mc":     "int main() {\n  return 5u;\n}\n",
		"test-inherited.mc":   "//RETURN: 42\nint f(int n) { return n + 1; }\nint main() { return f(1) + f(20); }\n",
		"test-semerr2.mc":     "int main() { return 5 }\n",
		"test-wrong.mc":       "//RETURN: 6\n" + five,
		"test-unreadable.mc":  "//RETURN: five\n" + five,
		"test-ok-exercise.mc": "//RETURN: 42\n" + product,
		"scratch.mc":          five,
	}, false)
	want := map[string]string{
		"test-ok1": "code EXIT CODE: 5 peščani sat", "test-ok2": "code EXIT CODE: 5", "test-sanity": "code EXIT CODE: 5",
		"test-ok3": "names valid", "test-warn1": "names valid", "test-inherited": "code EXIT CODE: 42 course",
		"test-synerr1": "parse error on line 0", "test-semerr1": "names error on line 0", "test-ok4": "names valid",
	}
	if diff := cmp.Diff(want, outline(cases)); diff != "" {
		t.Error(diff)
	}
	expectRemarks(t, r.SetAside, map[string]string{
		"test-semerr2.mc": "in an earlier phase", "test-wrong.mc": "expected exit code 5, found exit code 6",
		"test-unreadable.mc": `found "five" after //RETURN:`, "test-ok-exercise.mc": "pass --extension",
	})
	expectRemarks(t, r.Notes, map[string]string{
		"test-ok3.mc": "not exactly //RETURN:", "test-warn1.mc": "the warning itself", "test-inherited.mc": "course dialect only",
		"test-synerr1.mc": "its twin", "test-semerr1.mc": "its twin",
	})
	expectRemarks(t, r.PassedOver, map[string]string{"scratch.mc": "no result is stated"})
}

func TestAMiniCExercise(t *testing.T) {
	_, cases := importFiles(t, files{
		"test-sanity.mc":  "//RETURN: 5\n" + five,
		"test-ok1.mc":     "//RETURN: 42\n" + product,
		"test-ok2.mc":     product,
		"test-ok3.mc":     product,
		"test-ok3.asm.ok": "main: MULS $6,$7,%13 RET",
		"test-synerr1.mc": strings.Replace(product, "a, b", "a, ", 1),
		"test-semerr1.mc": strings.Replace(product, "a, b", "a, a", 1),
	}, true)
	want := map[string]string{
		"test-sanity": "code EXIT CODE: 5", "test-ok1": "code EXIT CODE: 42 +", "test-ok2": "names valid +", "test-ok3": "code EXIT CODE: 42 +",
		"test-synerr1": "parse error on line 0 +", "test-semerr1": "names error on line 0 +",
	}
	if diff := cmp.Diff(want, outline(cases)); diff != "" {
		t.Error(diff)
	}
	for _, c := range cases {
		if c.Rejection != nil && c.Rejection.Twin != product {
			t.Errorf("the twin of %s is %q", c.Name, c.Rejection.Twin)
		}
	}
}

func TestATwinKeepsTheMiniCExtensionOrSaysThatItMayNot(t *testing.T) {
	const list = "int main() {\n  int a, b;\n  return 0;\n}\n"
	r, cases := importFiles(t, files{
		"test-ok1.mc":     list,
		"test-synerr1.mc": strings.Replace(list, "a, b", "a,, b", 1),
		"test-synerr2.mc": "int main() {\n  do return 0; until (1 <);\n}\n",
	}, true)
	for _, c := range cases {
		if c.Rejection != nil && c.Rejection.Twin != list {
			t.Errorf("the twin of %s is %q", c.Name, c.Rejection.Twin)
		}
	}
	expectRemarks(t, slices.DeleteFunc(r.Notes, func(note Remark) bool { return !strings.Contains(note.Text, "twin") }),
		map[string]string{"test-synerr1.mc": "a small repair near line 2", "test-synerr2.mc": "may test another feature"})
}

func TestARepairJoinsNoWords(t *testing.T) {
	const program = "x=10000+0001;"
	for twin := range repairs(program, 1) {
		for _, w := range word.FindAllString(twin, -1) {
			if !slices.Contains(vocabulary(program), w) {
				t.Fatalf("the repair %q has the new word %q", twin, w)
			}
		}
	}
}
