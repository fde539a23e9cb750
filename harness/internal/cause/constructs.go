package cause

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// A constructCache maps a *suite.Case to the sorted constructs of its program.
type constructCache struct{ sync.Map }

func (f *Finder) constructsOf(o *Outcome) []string {
	known, found := f.constructs.Load(o.Case)
	if !found {
		known, _ = f.constructs.LoadOrStore(o.Case, constructs(f.set.Language, &o.Test))
	}
	list, _ := known.([]string)
	return list
}

func (f *Finder) uses(o *Outcome, construct string) bool {
	_, found := slices.BinarySearch(f.constructsOf(o), construct)
	return found
}

func (f *Finder) usesAll(o *Outcome, constructs []string) bool {
	return !slices.ContainsFunc(constructs, func(construct string) bool { return !f.uses(o, construct) })
}

// constructs names what a test's program is made of, from the reference's dumps
// alone, so that it works for any language.
func constructs(lang toolchain.Language, test *suite.Test) (found []string) {
	file := &source.File{Text: test.Source}
	if test.Rejection != nil {
		file.Text = test.Rejection.Twin
	}
	switch test.Phase {
	case toolchain.Machine:
		found = strings.FieldsFunc(file.Text, func(r rune) bool { return (r < 'A' || r > 'Z') && r != '.' })
	case toolchain.Lex:
		d, _ := lang.Compile(file, toolchain.Lex, test.Dialect) // a program that is refused has fewer
		tokens, _ := d.(dump.Tokens)
		for _, token := range tokens {
			found = append(found, token.Kind)
		}
	default:
		for _, phase := range []toolchain.Phase{toolchain.Frames, toolchain.Names, toolchain.Parse} {
			if d, err := lang.Compile(file, phase, test.Dialect); err == nil {
				found = treeConstructs(d)
				break
			}
		}
	}
	for _, c := range "\t\r#\\" {
		if strings.ContainsRune(file.Text, c) {
			found = append(found, string(c))
		}
	}
	if test.Phase == toolchain.Lex && strings.Contains(strings.TrimSpace(file.Text), "\n") {
		found = append(found, "several lines")
	}
	slices.Sort(found)
	return slices.Compact(found)
}

func treeConstructs(d dump.Dump) (found []string) {
	tree, ok := d.(*dump.Node)
	if !ok {
		return nil
	}
	for n := range tree.All() {
		kind := kindOf(n)
		found = append(found, n.Kind, kind)
		for i, child := range n.Children {
			found = append(found, n.Kind+" > "+child.Kind, kind+" > "+kindOf(child))
			if i > 0 {
				found = append(found, n.Kind+" of several")
			}
		}
		if depth, has := n.Measure("depth"); has {
			found = append(found, fmt.Sprint(n.Kind, " at depth ", depth))
		}
	}
	return found
}

// kindOf adds to a node's kind an operator, a kind of constant or a called
// name, but not the name of a variable or the value of a constant.
func kindOf(n *dump.Node) string {
	label, _, _ := strings.Cut(n.Label, "(")
	if len(label) > 1 && label == strings.ToUpper(label) || strings.HasPrefix(n.Kind, "Call") {
		return n.Kind + " " + label
	}
	return n.Kind
}
