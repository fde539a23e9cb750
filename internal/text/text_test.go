package text

import (
	"slices"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"
)

func TestDecode(t *testing.T) {
	for name, data := range map[string]string{
		"UTF-8":             "a č\n",
		"UTF-8 marked":      "\xEF\xBB\xBFa č\n",
		"UTF-16LE marked":   "\xFF\xFEa\x00 \x00\x0D\x01\n\x00",
		"UTF-16BE marked":   "\xFE\xFF\x00a\x00 \x01\x0D\x00\n",
		"UTF-16LE unmarked": "a\x00 \x00\x0D\x01\n\x00",
		"UTF-16BE unmarked": "\x00a\x00 \x01\x0D\x00\n",
		"UTF-32LE marked":   "\xFF\xFE\x00\x00a\x00\x00\x00 \x00\x00\x00\x0D\x01\x00\x00\n\x00\x00\x00",
		"Windows-1250":      "a \xE8\n",
	} {
		if got := Decode([]byte(data)); got != "a č\n" {
			t.Errorf("%s: got %q", name, got)
		}
	}
}

func TestShowing(t *testing.T) {
	for _, c := range []struct{ got, want string }{
		{Inert("č\x1b[0m\xff\r\n\u202e"), `č\x1b[0m\xff\r` + "\n" + `\u202e`},
		{Line("a\nbčd", 4), `a\nb…`},
		{Clip("0123456789", 6), "0123\n[… 4 bytes left out …]\n89"},
		{ShellQuote("a/b.c"), "a/b.c"},
		{ShellQuote("it's $x"), `'it'\''s $x'`},
		{ShellQuote(""), "''"},
	} {
		if c.got != c.want {
			t.Errorf("got %q, want %q", c.got, c.want)
		}
	}
}

func TestDidYouMean(t *testing.T) {
	names := slices.Values([]string{"stdout", "stdin", "name", "x"})
	for word, want := range map[string]string{"stdot": "stdout", "nmae": "name", "X": "x", "y": "", "points": ""} {
		if want != "" {
			want = `; did you mean "` + want + `"?`
		}
		if got := DidYouMean(word, names); got != want {
			t.Errorf("%s: got %q, want %q", word, got, want)
		}
	}
}

func FuzzDecodedTextShowsSafely(f *testing.F) {
	f.Add([]byte("\xFF\xFE\x1b\x00\x00\xD8"))
	f.Fuzz(func(t *testing.T, data []byte) {
		got := Line(Clip(Decode(data), 40), 60)
		if !utf8.ValidString(got) || strings.ContainsFunc(got, unicode.IsControl) {
			t.Errorf("unsafe: %q", got)
		}
	})
}
