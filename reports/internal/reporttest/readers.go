package reporttest

import (
	"archive/zip"
	"encoding/csv"
	"encoding/json"
	"encoding/xml"
	"io/fs"
	"os/exec"
	"strings"
	"testing"

	"github.com/joshdk/go-junit"
	"github.com/santhosh-tekuri/jsonschema/v6"
	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	markdowntext "github.com/yuin/goldmark/text"

	"github.com/pinsgrade/pinsgrade/internal/testenv"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

// ReadCSV returns all rows.
func ReadCSV(t *testing.T, content string) [][]string {
	t.Helper()
	rows, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(content, text.BOM))).ReadAll()
	Check(t, err)
	return rows
}

// CSVColumn returns one column, without its heading.
func CSVColumn(t *testing.T, content string, index int) (cells []string) {
	t.Helper()
	for _, row := range ReadCSV(t, content)[1:] {
		cells = append(cells, row[index])
	}
	return cells
}

// ReadJUnit returns the totals and the full name of each test.
func ReadJUnit(t *testing.T, content string) (totals junit.Totals, names []string) {
	t.Helper()
	suites, err := junit.Ingest([]byte(content))
	Check(t, err)
	whole := junit.Suite{Suites: suites}
	whole.Aggregate()
	for _, suite := range suites {
		for _, test := range suite.Tests {
			names = append(names, test.Classname+" "+test.Name)
		}
	}
	return whole.Totals, names
}

// TAPTotals is what a TAP parser counts.
type TAPTotals struct {
	Planned, Failed, Skipped, Blocks int
	Errors                           []string
}

const tapReader = `
	my $parser = TAP::Parser->new({tap => do { local $/; <STDIN> }});
	my ($blocks, @errors) = (0);
	while (my $line = $parser->next) {
		$blocks++ if $line->is_yaml && $line->data->{verdict};
		push @errors, $line->raw if $line->is_unknown || $line->is_bailout;
	}
	print encode_json({
		Planned => 0 + $parser->tests_planned, Failed => 0 + $parser->failed, Skipped => 0 + $parser->skipped,
		Blocks => $blocks, Errors => [@errors, $parser->parse_errors]})`

// ReadTAP asks Perl's TAP::Parser, which is what prove reads with.
func ReadTAP(t *testing.T, content string) (totals TAPTotals) {
	t.Helper()
	perl := exec.Command(testenv.Need(t, "perl"), "-MTAP::Parser", "-MJSON::PP", "-e", tapReader)
	perl.Stdin = strings.NewReader(content)
	out, err := perl.CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	Check(t, json.Unmarshal(out, &totals))
	if len(totals.Errors) > 0 {
		t.Errorf("the TAP is faulty: %q", totals.Errors)
	}
	totals.Errors = nil
	return totals
}

// ReadMarkdown counts the nodes of each kind, as GitHub's dialect has them.
func ReadMarkdown(t *testing.T, content string) map[string]int {
	t.Helper()
	kinds := map[string]int{}
	document := goldmark.New(goldmark.WithExtensions(extension.GFM)).Parser().Parse(markdowntext.NewReader([]byte(content)))
	Check(t, ast.Walk(document, func(n ast.Node, entering bool) (ast.WalkStatus, error) {
		if entering {
			kinds[n.Kind().String()]++
		}
		return ast.WalkContinue, nil
	}))
	return kinds
}

// ReadJSON decodes JSON that must match a schema in testdata.
func ReadJSON[T any](t *testing.T, schemaName, content string) (value T) {
	t.Helper()
	schema, err := jsonschema.NewCompiler().Compile(Testdata(schemaName + ".schema.json"))
	Check(t, err)
	instance, err := jsonschema.UnmarshalJSON(strings.NewReader(content))
	Check(t, err)
	Check(t, schema.Validate(instance))
	Check(t, json.Unmarshal([]byte(content), &value))
	return value
}

// ReadSVG returns the texts of a badge.
func ReadSVG(t *testing.T, content string) (texts []string) {
	t.Helper()
	var svg struct {
		Texts []string `xml:"g>text"`
	}
	Check(t, xml.Unmarshal([]byte(content), &svg))
	return svg.Texts
}

// ReadZip returns the content of each file, by name.
func ReadZip(t *testing.T, content string) map[string]string {
	t.Helper()
	archive, err := zip.NewReader(strings.NewReader(content), int64(len(content)))
	Check(t, err)
	files := map[string]string{}
	for _, f := range archive.File {
		data, err := fs.ReadFile(archive, f.Name)
		Check(t, err)
		files[f.Name] = string(data)
	}
	return files
}
