package importer

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/folder"
	"github.com/pinsgrade/pinsgrade/harness/internal/schema"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/internal/yamlfile"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// asideExtension keeps a suite from being loaded.
const asideExtension = ".aside"

const asideComment = `# These results are as their files state them, and are not graded. To grade one,
# mend it and move it to a .yaml file.
`

// largestCase leaves room in a file for its heading.
const largestCase = yamlfile.MaxSize - 1<<10

// A sheet is a suite's file in the making.
type sheet struct {
	strings.Builder
	path string
	part int // from 1: a suite too large for one file goes on in the next
}

// write makes a file for each language and phase, and one for what is set aside there.
func (r *Result) write(drafts []*draft) {
	var sheets []*sheet
	latest, taken := map[string]*sheet{}, map[string]bool{}
	for _, d := range drafts {
		stem, extension := cmp.Or(d.suite, fmt.Sprint(d.lang.Info().Name, "-", d.Phase)), ".yaml"
		for name, n := d.Name, 2; taken[stem+d.Name]; n++ {
			d.Name = fmt.Sprint(name, "-", n)
		}
		taken[stem+d.Name] = true

		item := r.account(d)
		if item == "" {
			continue
		}
		heading := schema.Suite.Comment(strings.Repeat("../", strings.Count(stem, "/")))
		if d.fault != nil {
			extension, heading = extension+asideExtension, asideComment
		}
		s := latest[stem+extension]
		if s == nil || s.Len()+len(item) > yamlfile.MaxSize {
			next := &sheet{path: stem + extension, part: 1}
			if s != nil {
				next.path, next.part = fmt.Sprint(stem, "-", s.part+1, extension), s.part+1
			}
			s, sheets, latest[stem+extension] = next, append(sheets, next), next
			s.WriteString(heading + suite.Heading(d.lang, d.allPhases()...))
		}
		s.WriteString(item)
	}
	for _, s := range sheets {
		r.Files = append(r.Files, folder.File{Path: s.path, Content: s.String()})
	}
}

func (d *draft) allPhases() []toolchain.Phase {
	if d.phases == nil {
		return []toolchain.Phase{d.Phase}
	}
	return d.phases
}

// account counts a draft and remarks on it. It returns its YAML, or "" if there
// is none to write.
func (r *Result) account(d *draft) string {
	if d.fault == nil && (d.Extension || d.Stated != nil) { // nothing has checked what its file states
		d.fault = d.Loads(d.lang)
	}
	remarks := d.notes
	if d.fault != nil {
		remarks = []string{d.fault.Error()}
	}
	item := d.YAML("From " + strings.Join(append([]string{d.file}, remarks...), "; ") + ".")
	if len(item) > largestCase {
		d.fault = fmt.Errorf("its case is larger than the %s that a suite may have", text.Size(yamlfile.MaxSize))
	}
	if d.fault != nil {
		r.SetAside = append(r.SetAside, Remark{d.file, d.fault.Error()})
	} else {
		r.Cases += len(d.allPhases())
		for _, note := range d.notes {
			r.Notes = append(r.Notes, Remark{d.file, note})
		}
	}
	if d.Phase == "" || len(item) > largestCase {
		return ""
	}
	return item
}
