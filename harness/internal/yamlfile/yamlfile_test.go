package yamlfile

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

type item struct {
	Mapping
	Name  string  `yaml:"name,required"`
	Text  string  `yaml:"text"`
	Count int     `yaml:"count"`
	Share float64 `yaml:"share"`
	On    bool    `yaml:"on"`
}

type sample struct {
	Tags  []string `yaml:"tags"`
	Items []item   `yaml:"items"`
}

func TestScalarsAreTakenAsWritten(t *testing.T) {
	var got sample
	err := Decode("f", []byte(`
tags: one
items:
  - &first {name: no, text: 010, count: 010, on: yes}
  - {<<: *first, name: null, share: 0.5}
  - {name: ~, text: !!binary /w==}
`), &got)
	want := sample{Tags: []string{"one"}, Items: []item{
		{Name: "no", Text: "010", Count: 10, On: true},
		{Name: "null", Text: "010", Count: 10, On: true, Share: 0.5},
		{Name: "~", Text: "\xff"},
	}}
	if diff := cmp.Diff(want, got, cmpopts.IgnoreTypes(Mapping{})); err != nil || diff != "" {
		t.Errorf("%v\n%s", err, diff)
	}
}

func TestFaultsNameLineAndCause(t *testing.T) {
	for content, want := range map[string]string{
		"items:\n  - nmae: a":                  `f:2: unknown key "nmae"; did you mean "name"?`,
		"items:\n  - text: a":                  `f:2: the key "name" is missing`,
		"tags: a\n\ntags: b":                   `f:3: the key "tags" is already given on line 1`,
		"items:\n  - name: a\n    count: 1.5":  `f:3: count: found "1.5", expected a whole number`,
		"items:\n  - name: a\n    share: 0,5":  `f:3: share: found "0,5", expected a number`,
		"items:\n  - name: a\n    share: .nan": `f:3: share: found ".nan", expected a number`,
		"items:\n  - name: [a]":                `f:2: name: found a list, expected one value`,
		"items:\n  - name: !a b":               `f:2: name: YAML takes "!a" for a tag`,
		"items:\n  - name: “a”":                `f:2: name: "“a”" starts with a typographic quote`,
		"items:\n\t- name: a":                  `f:2: the line is indented with a tab`,
		"tags: a\n---\ntags: b":                `f:2: a second YAML document`,
		"tags: a\nitems: \x00":                 `f:2: the control character '\x00'`,
		"# nothing":                            `f:1: the file is empty`,
		"items:\n  - &a {<<: *a}":              "f:2: `<<` merges this into itself",
	} {
		if err := Decode("f", []byte(content), new(sample)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q:\n got %v\nwant %s", content, err, want)
		}
	}
}

func TestAliasesCannotMultiplyAFile(t *testing.T) {
	content := "tags:\n  - &a " + strings.Repeat("x", 10_000) + "\n" + strings.Repeat("  - *a\n", 1000)
	if err := Decode("f", []byte(content), new(sample)); err == nil || !strings.Contains(err.Error(), "too often") {
		t.Errorf("got %v", err)
	}
}

func TestApplyChangesOnlyTheValues(t *testing.T) {
	const before = `# č
items:
  - text: old  # stays
    name: a

  # between
  - name: b
    text: |
      old

      older
    on: true
  - name: c
`
	const after = `# č
items:
  - text: | # stays
      new
        lines
    name: a

  # between
  - name: b
    text: |
      new
        lines
    on: true
  - name: c
    text: |
      new
        lines
`
	for name, save := range map[string]func(string) (string, error){
		"plain":        func(s string) (string, error) { return s, nil },
		"BOM and CRLF": func(s string) (string, error) { return "\uFEFF" + strings.ReplaceAll(s, "\n", "\r\n"), nil },
		"UTF-16":       unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String,
		"Windows-1250": charmap.Windows1250.NewEncoder().String,
	} {
		data, _ := save(before)
		want, _ := save(after)
		var s sample
		if err := Decode("f", []byte(data), &s); err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		var edits []Edit
		for _, it := range s.Items {
			edits = append(edits, Edit{In: it.Mapping, Key: "text", Text: "new\n  lines\n"})
		}
		if got, err := Apply([]byte(data), edits); err != nil || string(got) != want {
			t.Errorf("%s: %v\n%s", name, err, cmp.Diff(want, string(got)))
		}
	}
}

func FuzzDecode(f *testing.F) {
	f.Add([]byte("tags: [a, b]\nitems:\n  - &x {name: a, count: 1}\n  - <<: *x\n"))
	f.Fuzz(func(t *testing.T, data []byte) {
		if err := Decode("f", data, new(sample)); err != nil && !strings.HasPrefix(err.Error(), "f:") {
			t.Errorf("the error names no place: %v", err)
		}
	})
}
