package importer

import (
	"embed"
	"fmt"
	"regexp"
	"strings"
	"text/template"

	"github.com/pinsgrade/pinsgrade/harness/internal/folder"
	"github.com/pinsgrade/pinsgrade/harness/internal/schema"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/internal/yamlfile"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

//go:embed *.tmpl
var templates embed.FS

// A courseOutline is what an imported course has besides its cases.
type courseOutline struct {
	Convention      string
	Name, Extension string
	Optional        []string // features that cases name after a +
	Checkpoints     []checkpoint
}

type checkpoint struct {
	Name, Title   string
	Phase         toolchain.Phase
	Only, Exclude string // patterns
}

// inFolders is the pattern for the cases in some folders.
func inFolders(folders ...string) string {
	var quoted []string
	for _, folder := range folders {
		quoted = append(quoted, regexp.QuoteMeta(folder))
	}
	if len(quoted) == 1 {
		return "^" + quoted[0] + "/"
	}
	return "^(" + strings.Join(quoted, "|") + ")/"
}

// files writes the course file and the profile, and returns the language that they declare.
func (o courseOutline) files() (files []folder.File, lang toolchain.Language, err error) {
	scalar := func(s string) string { return strings.TrimSuffix(yamlfile.Scalar(s, "    "), "\n") }
	parsed := template.Must(template.New("").Funcs(template.FuncMap{"yaml": scalar, "literal": regexp.QuoteMeta}).ParseFS(templates, "*.tmpl"))
	for _, file := range []struct {
		stem   string
		format schema.Format
	}{{"course", schema.Course}, {"profile", schema.Profile}} {
		var b strings.Builder
		if err := parsed.ExecuteTemplate(&b, file.stem+".tmpl", o); err != nil {
			return nil, nil, err
		}
		files = append(files, folder.File{Path: file.stem + ".yaml", Content: file.format.Comment("") + b.String()})
	}
	if lang, err = suite.Declared(files[0].Content); err != nil {
		err = fmt.Errorf("cannot declare the language %q; name it with --lang: %w", o.Name, err)
	}
	return files, lang, err
}
