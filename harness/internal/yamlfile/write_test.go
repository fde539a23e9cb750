package yamlfile

import (
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestScalarsAreReadable(t *testing.T) {
	for s, want := range map[string]string{
		"run/a.out":   "run/a.out\n",
		"true":        "\"true\"\n",
		"5":           "\"5\"\n",
		"a \n\tč\n":   "|\n    a \n    \tč\n",
		"a\n\nb":      "|-\n    a\n\n    b\n",
		" a\n\n":      "|2+\n     a\n\n",
		"a\r\n":       "\"a\\r\\n\"\n",
		"not \xff\n!": "!!binary bm90IP8KIQ==\n",
	} {
		if got := Scalar(s, "  "); got != want {
			t.Errorf("%q: got %q, want %q", s, got, want)
		}
	}
}

func readBack(s string) (string, error) {
	var got sample
	content := "items:\n  - text: " + Scalar(s, "    ") + "  " + Comment(s) + "    name: a\n"
	if err := Decode("f", []byte(content), &got); err != nil {
		return "", err
	}
	return got.Items[0].Text, nil
}

func TestScalarsReadBack(t *testing.T) {
	pieces := rapid.SampledFrom([]string{"\n", "\n", " ", "\t", "a", "#", ": ", "- ", "---", "\r", "\"", "\\", "“", "\u0085", "\u2028", "\uFEFF", "\x00", "\x1a", "\xff"})
	rapid.Check(t, func(t *rapid.T) {
		s := strings.Join(rapid.SliceOfN(pieces, 0, 6).Draw(t, "pieces"), "")
		if got, err := readBack(s); got != s || err != nil {
			t.Fatalf("%q came back as %q, %v", s, got, err)
		}
	})
}

func FuzzScalar(f *testing.F) {
	f.Add("\tfun main() =\n  1 \n\n")
	f.Fuzz(func(t *testing.T, s string) {
		if got, err := readBack(s); got != s || err != nil {
			t.Errorf("%q came back as %q, %v", s, got, err)
		}
	})
}
