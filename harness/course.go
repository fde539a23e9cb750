package harness

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"

	"github.com/pinsgrade/pinsgrade/harness/internal/folder"
	"github.com/pinsgrade/pinsgrade/harness/internal/handout"
	"github.com/pinsgrade/pinsgrade/harness/internal/importer"
	"github.com/pinsgrade/pinsgrade/harness/internal/schema"
	"github.com/pinsgrade/pinsgrade/harness/internal/starter"
	"github.com/pinsgrade/pinsgrade/toolchain/languages"
)

// Init writes a commented course folder for a language, which grades on the
// embedded cases and on any that are added to it. If a file is in the way, it
// writes nothing. It returns the files' paths and the checkpoints' names.
func Init(dir, language string) (written, checkpoints []string, err error) {
	lang, err := languages.ByName(language)
	if err != nil {
		return nil, nil, err
	}
	files, checkpoints, err := starter.Files(lang)
	if err != nil {
		return nil, nil, err
	}
	written, err = folder.Create(dir, files, schema.All...)
	return written, checkpoints, err
}

// ImportConfig says what to import, and where to.
type ImportConfig struct {
	From string // a folder of programs and their expected results, at any depth
	To   string // the folder for the suites
	// Extension keeps the results of programs that the reference cannot compile.
	Extension bool

	// Convention reads tests in a language that pinsgrade has no compiler for, and
	// writes a whole course. It is lox, c-book or in-out.
	Convention string
	Language   string // the name for that language; "" takes the programs' extension
	// LastLine tells whether each x.out of in-out ends in the "status" or in "output".
	// "" takes a status for SysY's .sy alone.
	LastLine string
}

// Imported accounts for every file of an imported folder. Each remark starts
// with its file's path.
type Imported struct {
	Written []string
	Cases   int

	SetAside   []string // results that did not become cases, and why
	Notes      []string // on those that did
	PassedOver []string // files that state no result
}

// Import turns an instructor's programs and expected outputs into suites that
// pass Check. If a file is in the way, it writes nothing.
func Import(ctx context.Context, config ImportConfig) (*Imported, error) {
	r, formats, err := config.read(ctx)
	if err != nil {
		return nil, err
	}
	lines := func(remarks []importer.Remark) (all []string) {
		for _, remark := range remarks {
			all = append(all, fmt.Sprintf("%s: %s", filepath.Join(config.From, remark.File), remark.Text))
		}
		return all
	}
	imported := &Imported{Cases: r.Cases, SetAside: lines(r.SetAside), Notes: lines(r.Notes), PassedOver: lines(r.PassedOver)}
	if len(r.Files) > 0 {
		if imported.Written, err = folder.Create(config.To, r.Files, formats...); err != nil {
			return nil, err
		}
	}
	return imported, nil
}

// read also returns the formats of the files to be written.
func (c ImportConfig) read(ctx context.Context) (*importer.Result, []schema.Format, error) {
	switch {
	case c.Convention != "" && c.Extension:
		return nil, nil, errors.New("a convention's results are always kept as stated, so there are no extensions to ask for")
	case c.Convention != "":
		r, err := importer.Course(c.From, importer.Options{Convention: c.Convention, Language: c.Language, LastLine: c.LastLine})
		return r, []schema.Format{schema.Suite, schema.Course, schema.Profile}, err
	case c.Language != "" || c.LastLine != "":
		return nil, nil, errors.New("a language's name and the meaning of a last line need a convention")
	}
	r, err := importer.Import(ctx, c.From, c.Extension)
	return r, []schema.Format{schema.Suite}, err
}

// A Handout tells what went into a students' edition.
type Handout struct {
	Written []string
	// Public counts the course's own cases that were written. Hidden and Unscored
	// count those that were not.
	Public, Hidden, Unscored int
	Notes                    []string // on what else was left out
}

// WriteHandout writes the students' edition of a course into the empty folder out:
// its checkpoints and public cases, and nothing else. The edition passes Check.
func WriteHandout(ctx context.Context, course, out string) (*Handout, error) {
	edition, err := handout.Write(ctx, course, out)
	return (*Handout)(edition), err
}
