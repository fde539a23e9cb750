package source_test

import (
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

func span(line, first, last int32) source.Span {
	return source.Span{Start: source.Pos{Line: line, Column: first}, End: source.Pos{Line: line, Column: last}}
}

func ExampleDiagnostics() {
	faults := &source.Diagnostics{File: &source.File{Name: "sum.txt", Text: "1 + 2\n3 + four\n"}}
	faults.Addf(span(2, 5, 8), "found %q, expected a number", "four")
	fmt.Println(faults.Err())
	// Output:
	// sum.txt:2:5: error: found "four", expected a number
	//     2 | 3 + four
	//       |     ^~~~
}

func TestReadDecodes(t *testing.T) {
	for name, saved := range map[string]string{
		"UTF-8":        "# č\n",
		"BOM":          "\xEF\xBB\xBF# č\n",
		"UTF-16LE":     "\xFF\xFE#\x00 \x00\x0D\x01\n\x00",
		"UTF-16BE":     "\xFE\xFF\x00#\x00 \x01\x0D\x00\n",
		"Windows-1250": "# \xE8\n",
	} {
		if file, err := source.Read("f", strings.NewReader(saved)); err != nil || file.Text != "# č\n" {
			t.Errorf("%s: got %+v, %v", name, file, err)
		}
	}
}

// unchanged fills a buffer with whatever it holds.
type unchanged struct{}

func (unchanged) Read(p []byte) (int, error) { return len(p), nil }

func TestReadRefusesLargeFiles(t *testing.T) {
	if _, err := source.Read("f", io.LimitReader(unchanged{}, source.MaxSize+1)); !errors.Is(err, source.ErrTooLarge) {
		t.Errorf("got %v, want %v", err, source.ErrTooLarge)
	}
}

func TestPosAt(t *testing.T) {
	file := &source.File{Text: "a\tb\r\nčd\n12345678\tx"}
	for offset, want := range map[int]source.Pos{
		0: {Line: 1, Column: 1}, 2: {Line: 1, Column: 9}, 5: {Line: 2, Column: 1},
		7: {Line: 2, Column: 2}, 18: {Line: 3, Column: 17}, 99: {Line: 3, Column: 18},
	} {
		if got := file.PosAt(offset); got != want {
			t.Errorf("PosAt(%d) = %v, want %v", offset, got, want)
		}
	}
}

func TestExcerpt(t *testing.T) {
	for _, c := range []struct {
		name, text string
		at         source.Span
		want       string
	}{
		{"tab and CRLF", "a\tbc\r\n", span(1, 9, 10), "    1 | a       bc\n      |         ^~"},
		{"after the end", "ab", span(1, 3, 3), "    1 | ab\n      |   ^"},
		{"escape", "\x1bx", span(1, 2, 2), "    1 | \\x1bx\n      |     ^"},
		{"several lines", "a bc\nd", span(1, 3, 3).To(span(2, 1, 1)), "    1 | a bc\n      |   ^~"},
		{"wide line number", strings.Repeat("\n", 123455) + "ab", span(123456, 2, 2), "123456 | ab\n       |  ^"},
		{
			"long line", strings.Repeat("a", 500) + "X" + strings.Repeat("b", 500), span(1, 501, 501),
			"    1 | …" + strings.Repeat("a", 80) + "X" + strings.Repeat("b", 39) + "…\n      | " + strings.Repeat(" ", 81) + "^",
		},
	} {
		if got := (&source.File{Text: c.text}).Excerpt(c.at); got != c.want {
			t.Errorf("%s: got\n%s\nwant\n%s", c.name, got, c.want)
		}
	}
}

func TestDiagnosticsKeepTheEarliestInOrder(t *testing.T) {
	faults := &source.Diagnostics{File: &source.File{Name: "f"}}
	if err := faults.Err(); err != nil {
		t.Fatalf("no faults give the error %v", err)
	}
	for _, i := range rand.New(rand.NewPCG(1, 2)).Perm(50) {
		faults.Addf(span(int32(i+1), 1, 1), "first")
		faults.Addf(span(int32(i+1), 1, 2), "second")
	}
	for i, fault := range faults.List {
		if int(fault.Span.Start.Line) != i+1 || fault.Message != "first" {
			t.Errorf("fault %d is %v", i, fault)
		}
	}
	if len(faults.List) != 20 || !strings.HasSuffix(faults.Error(), "f: stopped after 20 errors") {
		t.Errorf("got %d faults:\n%v", len(faults.List), faults)
	}
}

func FuzzExcerpt(f *testing.F) {
	f.Add([]byte("a\tč\x1b[0m\r\nb"), uint16(3))
	f.Fuzz(func(t *testing.T, saved []byte, offset uint16) {
		file, err := source.Read("f", strings.NewReader(string(saved)))
		if err != nil {
			t.Fatal(err)
		}
		at := file.PosAt(int(offset))
		shown := file.Excerpt(source.Span{Start: at, End: at})
		_, marks, _ := strings.Cut(shown, "\n")
		if !utf8.ValidString(shown) || strings.ContainsAny(shown, "\x00\x1b\r") || strings.Count(marks, "^") != 1 {
			t.Errorf("at %v: %q", at, shown)
		}
	})
}
