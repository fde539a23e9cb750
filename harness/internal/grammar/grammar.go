// Package grammar measures how much of a language's syntax some programs use.
// It reads a grammar as the manual writes it, lists the forms that it allows,
// and tells which of them a sentence has. Only tests use it.
package grammar

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"unicode"
)

// A Terminal is a token as the grammar writes it: in quotes, or in capitals if
// it stands for a class such as NAME.
type Terminal string

// A Grammar has no left recursion, and no repetition of what may be empty.
type Grammar struct {
	file  *node   // the first production, between the start and the end of the file
	nodes []*node // every part of every production
}

const startOfFile, endOfFile Terminal = "the start of the file", "the end of the file"

type kind int

const (
	terminal kind = iota
	reference
	sequence
	choice
	option
	repetition
)

// A node is one part of a production.
type node struct {
	kind  kind
	text  string  // as written; of an option or a repetition, its brackets
	parts []*node // a reference has one: the body of its production
	place string  // names the node in messages, and no other

	mayBeEmpty  bool
	first, last set // the terminals with which it can start and end
}

var (
	productionStart = regexp.MustCompile(`(?m)^([a-z]+) *=`)
	word            = regexp.MustCompile(`"[^"]+"|\w+|\S`)
)

// Read reads productions such as `call = NAME "(" [sum {"," sum}] ")"`. Each
// starts a line, and the first is the whole program.
func Read(text string) (*Grammar, error) {
	starts := productionStart.FindAllStringSubmatchIndex(text, -1)
	if len(starts) == 0 {
		return nil, errors.New("the grammar has no production")
	}
	g, bodies := &Grammar{}, map[string]*node{}
	for i, at := range starts {
		name, end := text[at[2]:at[3]], len(text)
		if i+1 < len(starts) {
			end = starts[i+1][0]
		}
		if bodies[name] != nil {
			return nil, fmt.Errorf("%s is defined twice", name)
		}
		r := reader{Grammar: g, production: name, words: word.FindAllString(text[at[1]:end], -1), seen: map[string]int{}}
		body, err := r.choice("")
		if err != nil {
			return nil, fmt.Errorf("in %s: %w", name, err)
		}
		bodies[name] = body
	}
	for _, n := range g.nodes {
		if n.kind == reference {
			if bodies[n.text] == nil {
				return nil, fmt.Errorf("%s is not defined", n.place)
			}
			n.parts = []*node{bodies[n.text]}
		}
	}
	edge := func(t Terminal) *node { return g.add(&node{kind: terminal, text: string(t), place: string(t)}) }
	program := bodies[text[starts[0][2]:starts[0][3]]]
	g.file = g.add(&node{kind: sequence, parts: []*node{edge(startOfFile), program, edge(endOfFile)}})
	g.findEdges()
	return g, g.checkProgress()
}

func (g *Grammar) add(n *node) *node {
	g.nodes = append(g.nodes, n)
	return n
}

// Terminals lists the grammar's tokens, each once.
func (g *Grammar) Terminals() []Terminal {
	var all []Terminal
	for _, n := range g.nodes {
		if t := Terminal(n.text); n.kind == terminal && t != startOfFile && t != endOfFile && !slices.Contains(all, t) {
			all = append(all, t)
		}
	}
	return all
}

// A reader reads the right side of one production.
type reader struct {
	*Grammar
	production string
	words      []string
	seen       map[string]int
}

// choice reads alternatives, and the closing bracket after them if one is given.
func (r *reader) choice(closing string) (*node, error) {
	alternatives, parts := r.add(&node{kind: choice}), []*node(nil)
	for {
		next := ""
		if len(r.words) > 0 {
			next, r.words = r.words[0], r.words[1:]
		}
		if next != "|" && next != closing {
			part, err := r.part(next)
			if err != nil {
				return nil, err
			}
			parts = append(parts, part)
			continue
		}
		if len(parts) == 0 {
			return nil, errors.New("an alternative is empty")
		}
		alternatives.parts, parts = append(alternatives.parts, r.add(&node{kind: sequence, parts: parts})), nil
		if next == closing {
			return alternatives, nil
		}
	}
}

func (r *reader) part(word string) (*node, error) {
	switch {
	case word == "":
		return nil, errors.New("a bracket is not closed")
	case word == "(":
		return r.choice(")")
	case word == "[":
		return r.bracketed(option, "[]")
	case word == "{":
		return r.bracketed(repetition, "{}")
	case unicode.IsLower(rune(word[0])):
		return r.named(reference, word), nil
	case unicode.IsUpper(rune(word[0])), word[0] == '"' && len(word) > 1:
		return r.named(terminal, word), nil
	}
	return nil, fmt.Errorf("unexpected %s", word)
}

func (r *reader) bracketed(k kind, brackets string) (*node, error) {
	n := r.named(k, brackets)
	body, err := r.choice(brackets[1:])
	n.parts = []*node{body}
	return n, err
}

func (r *reader) named(k kind, text string) *node {
	place := fmt.Sprintf("%s of %s", text, r.production)
	if r.seen[text]++; r.seen[text] > 1 {
		place = fmt.Sprintf("%s no. %d of %s", text, r.seen[text], r.production)
	}
	return r.add(&node{kind: k, text: text, place: place})
}
