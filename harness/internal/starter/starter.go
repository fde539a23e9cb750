// Package starter makes the files of a new course folder, for any language,
// from that language's embedded suites.
package starter

import (
	"cmp"
	_ "embed"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"text/template"

	"github.com/pinsgrade/pinsgrade/harness/internal/folder"
	"github.com/pinsgrade/pinsgrade/harness/internal/schema"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

//go:embed course.tmpl
var courseTemplate string

// Files returns a course file and a small suite for each phase, and the names of
// the course's checkpoints.
func Files(lang toolchain.Language) (files []folder.File, checkpoints []string, err error) {
	set, err := suite.BuiltIn(lang)
	if err != nil {
		return nil, nil, err
	}
	if len(set.Course.Checkpoints) == 0 {
		return nil, nil, fmt.Errorf("suites/%s/course.yaml has no checkpoint to start a course from", lang.Info().Name)
	}
	for _, checkpoint := range set.Course.Checkpoints {
		checkpoints = append(checkpoints, checkpoint.Name)
	}
	course, err := courseFile(set)
	files = []folder.File{{Path: "course.yaml", Content: course}}
	for _, phase := range lang.Info().Phases {
		if cases := examples(set, phase); cases != "" && phase != toolchain.Asm && phase != toolchain.Machine {
			content := schema.Suite.Comment("../") + fmt.Sprintf(suiteComment, phase) + suite.Heading(lang, phase) + cases
			files = append(files, folder.File{Path: "cases/" + string(phase) + ".yaml", Content: content})
		}
	}
	return files, checkpoints, err
}

var languageLine = regexp.MustCompile(`(?m)^language:.*\n`)

// courseFile is the embedded course file, below an explanation of every setting.
func courseFile(set *suite.Set) (string, error) {
	embedded, err := suite.BuiltInCourse(set.Language)
	if err != nil {
		return "", err
	}
	_, generates := set.Language.(toolchain.Generator)
	var b strings.Builder
	b.WriteString(schema.Course.Comment(""))
	err = template.Must(template.New("").Parse(courseTemplate)).Execute(&b, struct {
		toolchain.Info
		suite.Settings
		First     string
		Generates bool
	}{set.Language.Info(), set.Course.Settings, set.Course.Checkpoints[0].Name, generates})
	return b.String() + languageLine.ReplaceAllString(string(embedded), ""), err
}

const suiteComment = `# Your own cases for the %s phase. Those named example-... do not count, since
# course.yaml excludes them. Add "hidden: true" to a case, or above "cases" for all,
# to keep it out of students' reports.
`

// examples writes a typical valid program and a typical rejection of a phase.
func examples(set *suite.Set, phase toolchain.Phase) string {
	var valid, invalid []*suite.Case
	for _, c := range set.Cases {
		switch {
		case c.Phase != phase || c.Script != "" || c.ReferenceOnly || c.Extension || c.Dialect != "":
		case c.Rejection != nil:
			invalid = append(invalid, c)
		default:
			valid = append(valid, c)
		}
	}
	advice := "Leave `dump` out, and `pinsgrade update .` writes it from the reference."
	if suite.Behavioural(phase) {
		advice = "The program reads `stdin`, and must print `stdout` and end with `exit`."
	}
	return example(valid, "example-valid", advice) +
		example(invalid, "example-rejected", "A rejection counts only if the `twin`, the nearest valid program, is accepted.")
}

// example writes a short case, but not the shortest, which may well be empty.
func example(cases []*suite.Case, name, comment string) string {
	if len(cases) == 0 {
		return ""
	}
	slices.SortStableFunc(cases, func(a, b *suite.Case) int { return cmp.Compare(len(a.Source), len(b.Source)) })
	c := *cases[len(cases)/8]
	c.Name = name
	return c.YAML(comment)
}
