// Package respell writes tests of PINS'24 in another edition, token by token and
// line for line, so that it can take invalid programs too. It then asks both
// compilers whether the meaning is the same.
package respell

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/compiler"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// A Respeller writes programs of one edition, which is PINS'24, in another.
type Respeller struct{ From, To compiler.Compiler }

// Valid respells a program that is known to keep its meaning.
func (r Respeller) Valid(program string) string {
	p := r.read(program, toolchain.Run)
	p.parenthesise()
	return p.write()
}

// Test does the work of toolchain.Derived's Respell.
func (r Respeller) Test(program string, phase toolchain.Phase, dialect toolchain.Dialect) (toolchain.Respelt, error) {
	if phase == toolchain.Machine {
		return r.listing(program), nil
	}
	return r.read(program, phase).finish(dialect)
}

// Generated respells a program that is about no one point, and so can keep clear of the open ones.
func (r Respeller) Generated(program string, phase toolchain.Phase) (string, error) {
	p := r.read(program, phase)
	p.dropTabs()
	p.dropLeadingZeros()
	respelt, err := p.finish("")
	if err == nil && respelt.Open != "" {
		err = fmt.Errorf("it depends on `%s`, which is open", respelt.Open)
	}
	return respelt.Source, err
}

func (p *program) finish(dialect toolchain.Dialect) (toolchain.Respelt, error) {
	// Without a dialect, compare readings that agree on signs.
	from, to := dialect, dialect
	if dialect == "" {
		if from, to = toolchain.Course, toolchain.Course; p.To.Rules.Signed(to) {
			from = toolchain.Spec
		}
	}
	before := outcomeOf(p.From, p.original, p.phase, from)
	// A test of parsing should meet the new precedence, so it gets parentheses only if it must.
	if p.phase != toolchain.Parse {
		p.parenthesise()
	}
	text := p.write()
	after := outcomeOf(p.To, text, p.phase, to)
	if p.phase == toolchain.Parse && after.rejectedIn != before.rejectedIn && p.parenthesise() {
		text = p.write()
		after = outcomeOf(p.To, text, p.phase, to)
	}

	respelt := toolchain.Respelt{Source: text, Rewritten: strings.Join(p.rewrites, "; "), Open: OpenPoint(p.To.Rules, text, p.phase)}
	switch {
	case before.rejectedIn == "" && after.rejectedIn != "":
		return respelt, errors.New("the edition rejects it: " + after.message)
	case before.rejectedIn != "" && after.rejectedIn == "":
		return respelt, errors.New("the edition accepts it")
	case before.rejectedIn != after.rejectedIn || before.line != after.line:
		return respelt, errors.New("the edition finds another error first: " + after.message)
	case before.rejectedIn != "" || slices.Equal(before.shape, after.shape):
		return respelt, nil
	case p.phase == toolchain.Parse && len(before.shape) == len(after.shape) && p.To.Rules.Precedence != nil:
		respelt.Rewritten = "its tree follows the new precedence"
		return respelt, nil
	}
	return respelt, errors.New("the edition reads it otherwise")
}

// An outcome is what must survive respelling.
type outcome struct {
	rejectedIn toolchain.Phase // or ""
	line       int32
	message    string
	shape      []string // the kinds of the tokens, or the nodes without names and constants
}

func outcomeOf(c compiler.Compiler, text string, phase toolchain.Phase, dialect toolchain.Dialect) (o outcome) {
	if phase == toolchain.Run {
		phase = toolchain.Code
	}
	file := &source.File{Text: text}
	d, err := c.Compile(file, phase, dialect)
	if faults, rejected := errors.AsType[*source.Diagnostics](err); rejected {
		o.line, o.message = faults.List[0].Span.Start.Line, faults.List[0].Message
		for _, o.rejectedIn = range c.Info().Phases {
			if _, err := c.Compile(file, o.rejectedIn, dialect); err != nil {
				break
			}
		}
		return o
	}
	if phase == toolchain.Code {
		d, _ = c.Compile(file, toolchain.Parse, dialect) // what has code has a tree
	}
	switch d := d.(type) {
	case dump.Tokens:
		for _, token := range d {
			o.shape = append(o.shape, fmt.Sprint(slices.Index(c.Rules.Grammar.Names[:], token.Kind)))
		}
	case *dump.Node:
		for n := range d.All() {
			kind := n.Kind
			if kind == "BinExpr" || kind == "UnExpr" {
				kind += n.Label
			}
			o.shape = append(o.shape, fmt.Sprint(kind, len(n.Children)))
		}
	}
	return o
}
