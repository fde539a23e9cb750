// Package importer turns a folder of programs and expected outputs into suites.
//
// Each stated result is judged as a hand-in's would be. If it passes, it
// becomes a case with the reference's result, so what is written passes
// `pinsgrade check`. If not, it is set aside. Every file is accounted for.
//
// Tests in a language that we have no compiler for are read by their convention
// (convention.go), and become a whole course.
package importer

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/pinsgrade/pinsgrade/harness/internal/folder"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// A Result is the suites that a folder makes, with an account of its files.
type Result struct {
	Files []folder.File
	Cases int

	SetAside   []Remark // results that did not become cases
	Notes      []Remark // on those that did
	PassedOver []Remark // files that state no result
}

// A Remark is about one file, named from the folder.
type Remark struct{ File, Text string }

// A draft is one stated result on its way to being a case.
type draft struct {
	suite.Case
	lang   toolchain.Language
	file   string            // that states it
	suite  string            // the path of its suite without the extension, if that is not named after its language and phase
	phases []toolchain.Phase // if it has more than its Phase
	notes  []string
	fault  error // why it is set aside
}

func (d *draft) note(format string, args ...any) {
	d.notes = append(d.notes, fmt.Sprintf(format, args...))
}

// repeats reports whether two files state the same result, which must count once.
func (d *draft) repeats(other *draft) bool {
	return d.fault == nil && other.fault == nil && d.Phase == other.Phase && d.YAML() == other.YAML()
}

// Import reads a folder. With extensions, programs that the reference cannot
// compile become cases too, with their results as stated.
func Import(ctx context.Context, dir string, extensions bool) (*Result, error) {
	var r Result
	programs, err := r.scan(dir)
	if err != nil {
		return nil, err
	}
	var drafts []*draft
	for _, p := range programs {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		drafts = append(drafts, r.draftsOf(ctx, p, extensions)...)
	}
	repairExtensions(ctx, drafts)
	lendTwins(drafts)
	r.write(drafts)
	r.sortRemarks()
	return &r, nil
}

func (r *Result) sortRemarks() {
	for _, remarks := range [][]Remark{r.SetAside, r.Notes, r.PassedOver} {
		slices.SortStableFunc(remarks, func(a, b Remark) int { return cmp.Compare(a.File, b.File) })
	}
}

func (r *Result) draftsOf(ctx context.Context, p *program, extensions bool) (drafts []*draft) {
	if err := p.read(); err != nil {
		r.SetAside = append(r.SetAside, Remark{p.path, err.Error()})
		return nil
	}
	verifier := newVerifier(p, extensions)
	for _, e := range verifier.expectations(ctx) {
		if d := verifier.draft(ctx, e); !slices.ContainsFunc(drafts, d.repeats) {
			drafts = append(drafts, d)
		}
	}
	if len(drafts) == 0 {
		r.PassedOver = append(r.PassedOver, Remark{p.path, "no result is stated for this program"})
	}
	for _, path := range p.unused {
		r.PassedOver = append(r.PassedOver, Remark{path, "no case has a use for it"})
	}
	return drafts
}
