package reports

// Each format is read back by somebody else's parser, or held against a schema.

import (
	"archive/zip"
	"encoding/csv"
	"encoding/json"
	"encoding/xml"
	"io/fs"
	"os/exec"
	"path/filepath"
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

func readCSV(t *testing.T, content string) [][]string {
	t.Helper()
	rows, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(content, text.BOM))).ReadAll()
	check(t, err)
	return rows
}

func csvColumn(t *testing.T, content string, index int) (cells []string) {
	t.Helper()
	for _, row := range readCSV(t, content)[1:] {
		cells = append(cells, row[index])
	}
	return cells
}

func readJUnit(t *testing.T, content string) (totals junit.Totals, names []string) {
	t.Helper()
	suites, err := junit.Ingest([]byte(content))
	check(t, err)
	whole := junit.Suite{Suites: suites}
	whole.Aggregate()
	for _, suite := range suites {
		for _, test := range suite.Tests {
			names = append(names, test.Classname+" "+test.Name)
		}
	}
	return whole.Totals, names
}

type tapTotals struct {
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

// readTAP asks Perl's TAP::Parser. Most installed ones stop at version 13, which
// for a stream without subtests differs from 14 in its first line alone.
func readTAP(t *testing.T, content string) (totals tapTotals) {
	t.Helper()
	body, versioned := strings.CutPrefix(content, "TAP version 14\n")
	equal(t, "has the version", versioned, true)
	perl := exec.Command(testenv.Need(t, "perl"), "-MTAP::Parser", "-MJSON::PP", "-e", tapReader)
	perl.Stdin = strings.NewReader("TAP version 13\n" + body)
	out, err := perl.CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	check(t, json.Unmarshal(out, &totals))
	if len(totals.Errors) > 0 {
		t.Errorf("the TAP is faulty: %q", totals.Errors)
	}
	totals.Errors = nil
	return totals
}

// readMarkdown counts the nodes of each kind, as GitHub's dialect has them.
func readMarkdown(t *testing.T, content string) map[string]int {
	t.Helper()
	kinds := map[string]int{}
	document := goldmark.New(goldmark.WithExtensions(extension.GFM)).Parser().Parse(markdowntext.NewReader([]byte(content)))
	check(t, ast.Walk(document, func(n ast.Node, entering bool) (ast.WalkStatus, error) {
		if entering {
			kinds[n.Kind().String()]++
		}
		return ast.WalkContinue, nil
	}))
	return kinds
}

func readJSON[T any](t *testing.T, schemaName, content string) (value T) {
	t.Helper()
	schema, err := jsonschema.NewCompiler().Compile(filepath.Join("testdata", schemaName+".schema.json"))
	check(t, err)
	instance, err := jsonschema.UnmarshalJSON(strings.NewReader(content))
	check(t, err)
	check(t, schema.Validate(instance))
	check(t, json.Unmarshal([]byte(content), &value))
	return value
}

func readSVG(t *testing.T, content string) (texts []string) {
	t.Helper()
	var svg struct {
		Texts []string `xml:"g>text"`
	}
	check(t, xml.Unmarshal([]byte(content), &svg))
	return svg.Texts
}

func readZip(t *testing.T, content string) map[string]string {
	t.Helper()
	archive, err := zip.NewReader(strings.NewReader(content), int64(len(content)))
	check(t, err)
	files := map[string]string{}
	for _, f := range archive.File {
		data, err := fs.ReadFile(archive, f.Name)
		check(t, err)
		files[f.Name] = string(data)
	}
	return files
}
