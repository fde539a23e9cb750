package course

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/prev25/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// ReadLog turns one of the course's XML logs into the dump of a phase. A tree
// has all the annotations that its log has.
func ReadLog(phase toolchain.Phase, log string) (dump.Dump, error) {
	root, err := parseXML(log)
	switch {
	case err != nil:
		return nil, err
	case phase == toolchain.Lex && root.is("lexan"):
		return tokens(root), nil
	case phase == toolchain.Lex:
		return nil, fmt.Errorf("found the log <%s>, expected <lexan>", text.Line(root.Name.Local, 40))
	}
	top := root.child("astnode")
	if !isList(top) {
		return nil, errors.New("the log holds no list of definitions")
	}
	r := treeReader{byID: map[string]*dump.Node{}, taken: map[source.Span]bool{}}
	tree := r.list("Program", top)
	r.bind()
	return tree, nil
}

// tokens goes by lexemes, since every author has other names for the kinds.
// The definition counts comments and white space among the lexical elements, and
// the handed-out LexAn logs them unless the grammar skips them.
func tokens(log *element) dump.Tokens {
	list := dump.Tokens{}
	for _, e := range log.children {
		lexeme := e.get("lexeme")
		if e.is("token") && e.get("kind") != "EOF" && strings.Trim(lexeme, " \t\r\n") != "" && lexeme[0] != '#' {
			list = append(list, scanner.Token{Kind: scanner.Classify(lexeme), Text: lexeme, Span: location(e)}.Dump())
		}
	}
	return list
}

func location(e *element) source.Span { return parseLocation(e.child("location").get("loc")) }

func isList(e *element) bool { return strings.HasPrefix(e.get("label"), "Nodes") }

type treeReader struct {
	byID  map[string]*dump.Node
	taken map[source.Span]bool // by definitions
	uses  []use
	casts []*dump.Node // inner ones first
}

type use struct {
	name  *dump.Node
	defat *element
}

// listKinds gives the names that dumps have for a node's lists, in their order.
var listKinds = map[string][]string{
	"FunDefn": {"Pars", "Stmts"}, "LetStmt": {"Defns", "Stmts"}, "WhileStmt": {"Stmts"}, "IfStmt": {"Then", "Else"},
	"StrType": {"Comps"}, "UniType": {"Comps"}, "FunType": {"ParTypes"}, "CallExpr": {"Args"},
}

// joinedKinds are those that dumps tell apart by an empty list alone.
var joinedKinds = map[string]string{
	"DefFunDefn": "FunDefn", "ExtFunDefn": "FunDefn", "IfThenStmt": "IfStmt", "IfThenElseStmt": "IfStmt",
}

func (r *treeReader) list(kind string, e *element) *dump.Node {
	group := &dump.Node{Kind: kind, Group: true}
	for _, item := range e.children {
		if item.is("astnode") {
			group.Children = append(group.Children, r.node(item))
		}
	}
	return group
}

func (r *treeReader) node(e *element) *dump.Node {
	kind := cmp.Or(joinedKinds[e.get("label")], e.get("label"))
	n := &dump.Node{Kind: kind, Label: label(kind, e.get("name")), Span: location(e)}
	r.addChildren(n, e)
	annotate(n, e)
	switch defat := e.child("defat"); {
	case strings.HasSuffix(kind, "Defn"):
		r.define(n, e.get("id"))
	case kind == "CastExpr":
		r.casts = append(r.casts, n)
	case strings.HasPrefix(kind, "Name") && defat.is("defat"):
		r.uses = append(r.uses, use{n, defat})
	}
	return n
}

func label(kind, name string) string {
	switch kind {
	case "ArrType":
		return strings.TrimSuffix(strings.TrimPrefix(name, "ArrType["), "]")
	case "CompExpr":
		return strings.TrimPrefix(name, ".")
	}
	return name
}

func (r *treeReader) addChildren(n *dump.Node, e *element) {
	lists := listKinds[n.Kind]
	for _, child := range e.children {
		switch {
		case !child.is("astnode"):
		case isList(child) && len(lists) > 0:
			n.Children, lists = append(n.Children, r.list(lists[0], child)), lists[1:]
		default:
			n.Children = append(n.Children, r.node(child))
		}
	}
	for _, kind := range lists {
		n.Children = append(n.Children, r.list(kind, new(element)))
	}
	if c := n.Children; n.Kind == "FunDefn" && len(c) == 3 && c[1].Group { // a log has the body before the result
		c[1], c[2] = c[2], c[1]
	}
}

// define makes sure that a definition's span is its own, since a dump binds
// names by spans, where a log has ids and may be careless of locations.
func (r *treeReader) define(def *dump.Node, id string) {
	if r.taken[def.Span] {
		def.Span.End = source.Pos{Line: -1, Column: int32(len(r.taken))}
	}
	r.taken[def.Span], r.byID[id] = true, def
}

// bind follows each <defat>. It also takes back the address that the course's
// compilers give a function's name, and so a cast of one: no valid program can tell.
func (r *treeReader) bind() {
	functions := map[*dump.Node]bool{}
	for _, u := range r.uses {
		def, known := r.byID[u.defat.get("id")]
		if !known {
			u.name.Def = new(source.Span)
			continue
		}
		if u.name.Def = new(def.Span); def.Kind == "FunDefn" {
			u.name.LValue, functions[u.name] = false, true
		}
	}
	for _, cast := range r.casts {
		if len(cast.Children) > 0 && functions[cast.Children[0]] {
			cast.LValue, functions[cast] = false, true
		}
	}
}
