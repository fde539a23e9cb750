package pins24

import (
	"io/fs"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/compiler"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/course"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/respell"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/rules"
	"github.com/pinsgrade/pinsgrade/vm"
)

var _ toolchain.Editable = Language{}

// Edition describes PINS'24 itself. Change a copy, and give it to Edit.
func (Language) Edition() toolchain.Edition { return rules.Original() }

// Edit returns the language that an edition describes, or a *toolchain.EditionError.
// It has all the abilities of PINS'24.
func (l Language) Edit(description toolchain.Edition) (toolchain.Derived, error) {
	r, err := rules.Of(description)
	if err != nil {
		return nil, err
	}
	c := compiler.Compiler{Rules: r}
	e := &edition{Compiler: c, Grader: l, Importer: l, respeller: respell.Respeller{From: original(), To: c}}
	if r.TopOfStack == toolchain.ByDialect {
		e.probe = e.respeller.Valid(dialectProbe)
	}
	return e, nil
}

// An edition has the course's habits, and rules of its own.
type edition struct {
	compiler.Compiler
	toolchain.Grader
	toolchain.Importer

	respeller respell.Respeller
	probe     string
}

var _ interface {
	toolchain.CodeWriter
	toolchain.Generator
	toolchain.Inspector
	toolchain.Layout
	toolchain.Vetter
} = (*edition)(nil)

func (e *edition) Info() toolchain.Info {
	info := e.Compiler.Info()
	info.DialectProbe = e.probe
	return info
}

func (e *edition) Edition() toolchain.Edition { return e.Rules.Edition }

func (*edition) Edit(description toolchain.Edition) (toolchain.Derived, error) {
	return Language{}.Edit(description)
}

func (*edition) Origin() toolchain.Language { return Language{} }

func (e *edition) Respell(program string, phase toolchain.Phase, dialect toolchain.Dialect) (toolchain.Respelt, error) {
	return e.respeller.Test(program, phase, dialect)
}

func (e *edition) Reword(sentence string) string { return e.respeller.Sentence(sentence) }

func (e *edition) Recipe(dir fs.FS) *toolchain.Recipe { return course.Recipe(dir, e.Rules.Package) }

func (e *edition) Fair(phase toolchain.Phase, program, stdin string) bool {
	return respell.OpenPoint(e.Rules, program, phase) == "" && fair(e, phase, program, stdin)
}

func (e *edition) Inspect(in toolchain.Inspection) *toolchain.WrongStep {
	compile := in.Compile
	in.Compile = func(probe string) vm.Program { return compile(e.respeller.Valid(probe)) }
	return inspect(e.Compiler, in)
}
