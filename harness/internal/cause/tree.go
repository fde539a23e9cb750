package cause

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// treeTraits tells which nodes a tree has, what holds what, and how far its names reach.
func treeTraits(tree *dump.Node) (found []trait) {
	definitions := map[source.Span]*dump.Node{}
	for n := range tree.All() {
		if len(n.Layout) > 0 {
			definitions[n.Span] = n
		}
	}
	var visit func(n *dump.Node, depth int64)
	visit = func(n *dump.Node, depth int64) {
		found = append(found, nodeTraits(n)...)
		if own, has := n.Measure("depth"); has {
			depth, found = own, append(found, traitf("%s at depth %d", n.Kind, own))
		}
		if n.Def != nil && definitions[*n.Def] != nil {
			found = append(found, reachTraits(n, definitions[*n.Def], depth)...)
		}
		for _, child := range n.Children {
			visit(child, depth)
		}
	}
	visit(tree, 0)
	return found
}

func nodeTraits(n *dump.Node) []trait {
	kind := kindOf(n)
	found := []trait{trait(n.Kind), trait(kind), traitf("%s of %d", n.Kind, min(len(n.Children), 2))}
	if digits := number.FindStringSubmatch(n.Label); digits != nil {
		value, _ := strconv.ParseInt(digits[1], 10, 64) // out of range, it is still large
		found = append(found, traitf("%s %s", kind, magnitude(value)))
	}
	if strings.HasPrefix(n.Kind, "Call") { // the name tells the system's functions apart
		found = append(found, traitf("call of %s", n.Label))
	}
	for _, child := range n.Children {
		found = append(found, traitf("%s of some", n.Kind), traitf("%s > %s", n.Kind, child.Kind), traitf("%s > %s", kind, kindOf(child)))
	}
	return found
}

// number finds the value in a label such as "INTCONST(7)" or "3*", but not in a name.
var number = regexp.MustCompile(`(?:^|\()(-?\d+)`)

// reachTraits describe a use, at that depth, of a definition.
func reachTraits(use, definition *dump.Node, depth int64) []trait {
	found := []trait{traitf("%s of a %s", use.Kind, definition.Kind)}
	if defined, has := definition.Measure("depth"); has {
		for levels := range max(depth-defined+1, 0) {
			found = append(found, traitf("%s reaches %d out", use.Kind, levels), traitf("%s reaches %d out to a %s", use.Kind, levels, definition.Kind))
		}
	}
	return found
}

// kindOf adds to a node's kind an operator or a kind of constant, but no name or value.
func kindOf(n *dump.Node) string {
	label, _, _ := strings.Cut(n.Label, "(")
	if len(label) > 1 && strings.Trim(label, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") == "" {
		return n.Kind + " " + label
	}
	return n.Kind
}

// nodeKinds lists the kind of each node of a program's tree, in sorted order.
func nodeKinds(lang toolchain.Language, r judge.Request) (kinds []string) {
	d, _ := lang.Compile(&source.File{Text: r.Source}, toolchain.Parse, r.Dialect) // without a tree it has none
	if tree, ok := d.(*dump.Node); ok {
		for n := range tree.All() {
			kinds = append(kinds, n.Kind)
		}
	}
	slices.Sort(kinds)
	return kinds
}
