package dump

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/dumpsize"
)

const jsonSpace = " \t\r\n"

// isJSON reports whether s starts as a JSON object does.
func isJSON(s string) bool {
	s, ok := strings.CutPrefix(strings.TrimLeft(s, text.BOM+jsonSpace), "{")
	return ok && strings.HasPrefix(strings.TrimLeft(s, jsonSpace), `"`)
}

// decodeJSON refuses unknown keys: a misspelt one would read as a wrong answer.
func decodeJSON(s string) (*jsonDump, error) {
	s = strings.TrimLeft(s, text.BOM)
	decoder := json.NewDecoder(strings.NewReader(s))
	decoder.DisallowUnknownFields()
	d := new(jsonDump)
	offset, cause := 0, ""
	if err := decoder.Decode(d); err != nil {
		offset, cause = explainJSON(s, err)
	} else if rest := strings.TrimLeft(s[decoder.InputOffset():], jsonSpace); strings.HasPrefix(rest, "{") {
		offset, cause = len(s)-len(rest), "a second object follows the dump"
	} else {
		return d, nil
	}
	line := strings.Count(s[:max(0, min(offset, len(s)))], "\n") + 1
	return nil, fmt.Errorf("line %d: bad JSON: %s", line, text.Line(cause, 200))
}

// explainJSON finds the place of a decoder's error, and words it without Go's types.
func explainJSON(s string, err error) (offset int, cause string) {
	if e, ok := errors.AsType[*json.SyntaxError](err); ok {
		return int(e.Offset) - 1, e.Error()
	}
	if e, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		key := e.Field[strings.LastIndexByte(e.Field, '.')+1:]
		return int(e.Offset) - 1, fmt.Sprintf("%q cannot be this %s", key, e.Value)
	}
	if e, ok := errors.AsType[*badTextError](err); ok {
		return max(strings.Index(s, `":`+e.value), strings.Index(s, `": `+e.value)), e.Error()
	}
	if key, ok := strings.CutPrefix(err.Error(), "json: unknown field "); ok {
		return strings.Index(s, key), "unknown key " + key
	}
	if errors.Is(err, io.ErrUnexpectedEOF) {
		return len(strings.TrimRight(s, jsonSpace)), "it ends too early"
	}
	return 0, err.Error()
}

func missingKey(key string) error { return fmt.Errorf("bad JSON: expected the key %q", key) }

func tokensFromJSON(s string) (Tokens, error) {
	d, err := decodeJSON(s)
	if err != nil {
		return nil, err
	}
	if d.Tokens == nil {
		return nil, missingKey("tokens")
	}
	tokens := make(Tokens, 0, len(d.Tokens))
	for i, t := range d.Tokens {
		if t.Kind == "" {
			return nil, fmt.Errorf("%w in token %d", missingKey("kind"), i+1)
		}
		if t.Kind != endOfFile {
			tokens = append(tokens, Token{t.Kind, string(t.Text), t.Span.span()})
		}
	}
	return tokens, nil
}

func treeFromJSON(s string) (*Node, error) {
	d, err := decodeJSON(s)
	if err != nil {
		return nil, err
	}
	if d.Tree == nil {
		return nil, missingKey("tree")
	}
	return d.Tree.node(1, new(int))
}

// node converts a subtree. count numbers the nodes, for errors.
func (j *jsonNode) node(depth int, count *int) (*Node, error) {
	if *count++; j.Kind == "" {
		return nil, fmt.Errorf("%w in node %d", missingKey("kind"), *count)
	}
	if depth > dumpsize.MaxDepth {
		return nil, fmt.Errorf("node %d: the tree has more than %d levels", *count, dumpsize.MaxDepth)
	}
	n := &Node{
		Kind: j.Kind, Label: string(j.Label), Group: j.Group, Span: j.Span.span(),
		LValue: j.LValue, Const: j.Const, Type: string(j.Type), Inits: (*Inits)(j.Inits),
	}
	if j.Def != nil {
		n.Def = new(j.Def.span())
	}
	for _, m := range j.Layout {
		n.Layout = append(n.Layout, Measure(m))
	}
	for i := range j.Children {
		child, err := j.Children[i].node(depth+1, count)
		if err != nil {
			return nil, err
		}
		n.Children = append(n.Children, child)
	}
	return n, nil
}

func listingFromJSON(s string) (*Listing, error) {
	d, err := decodeJSON(s)
	if err != nil {
		return nil, err
	}
	if d.Listing == nil {
		return nil, missingKey("listing")
	}
	return newListing(string(d.Listing.Text), d.Listing.Dialect)
}

func runFromJSON(s string) (*Run, error) {
	d, err := decodeJSON(s)
	switch {
	case err != nil:
		return nil, err
	case d.Run == nil:
		return nil, missingKey("run")
	case d.Run.Trap != "":
		return &Run{Output: string(d.Run.Output), Trap: d.Run.Trap}, nil
	case d.Run.Exit == nil:
		return nil, fmt.Errorf(`%w or "trap"`, missingKey("exit"))
	}
	return &Run{Output: string(d.Run.Output), Exit: *d.Run.Exit}, nil
}
