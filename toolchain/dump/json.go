package dump

import (
	"bytes"
	"encoding/json"
	"unicode/utf8"

	"github.com/pinsgrade/pinsgrade/toolchain/source"
	"github.com/pinsgrade/pinsgrade/vm"
)

// A jsonDump has one key, which says what kind of dump it is.
type jsonDump struct {
	Tokens  []jsonToken  `json:"tokens,omitempty"`
	Tree    *jsonNode    `json:"tree,omitempty"`
	Listing *jsonListing `json:"listing,omitempty"`
	Run     *jsonRun     `json:"run,omitempty"`
}

type jsonToken struct {
	Kind string   `json:"kind"`
	Text jsonText `json:"text,omitempty"`
	Span jsonSpan `json:"span,omitzero"`
}

type jsonNode struct {
	Kind     string        `json:"kind"`
	Label    jsonText      `json:"label,omitempty"`
	Group    bool          `json:"group,omitempty"`
	Span     jsonSpan      `json:"span,omitzero"`
	Def      *jsonSpan     `json:"def,omitempty"`
	LValue   bool          `json:"lvalue,omitempty"`
	Const    bool          `json:"const,omitempty"`
	Type     jsonText      `json:"type,omitempty"`
	Layout   []jsonMeasure `json:"layout,omitempty"`
	Inits    *jsonInits    `json:"inits,omitempty"`
	Children []jsonNode    `json:"children,omitempty"`
}

type jsonMeasure struct {
	Name  string `json:"name"`
	Value int64  `json:"value"`
}

type jsonInits struct {
	Words []int64 `json:"words,omitempty"`
	More  bool    `json:"more,omitempty"`
}

type jsonListing struct {
	Dialect string   `json:"dialect,omitempty"`
	Text    jsonText `json:"text"`
}

type jsonRun struct {
	Output jsonText    `json:"output"`
	Exit   *int64      `json:"exit,omitempty"`
	Trap   vm.TrapKind `json:"trap,omitempty"`
}

type jsonSpan struct {
	Start jsonPos `json:"start"`
	End   jsonPos `json:"end"`
}

type jsonPos struct {
	Line   int32 `json:"line"`
	Column int32 `json:"column"`
}

func spanToJSON(s source.Span) jsonSpan { return jsonSpan{jsonPos(s.Start), jsonPos(s.End)} }

func (s jsonSpan) span() source.Span {
	return source.Span{Start: source.Pos(s.Start), End: source.Pos(s.End)}
}

// A jsonText is any bytes. A JSON string holds UTF-8 only, so other bytes are
// written as {"base64": "..."}.
type jsonText string

type jsonBytes struct {
	Base64 []byte `json:"base64"`
}

func (t jsonText) MarshalJSON() ([]byte, error) {
	if utf8.ValidString(string(t)) {
		return marshal(string(t))
	}
	return marshal(jsonBytes{[]byte(t)})
}

func (t *jsonText) UnmarshalJSON(data []byte) error {
	if json.Unmarshal(data, (*string)(t)) == nil {
		return nil
	}
	var raw jsonBytes
	if json.Unmarshal(data, &raw) != nil || raw.Base64 == nil {
		return &badTextError{string(data)}
	}
	*t = jsonText(raw.Base64)
	return nil
}

// A badTextError keeps the value, by which its line is found.
type badTextError struct{ value string }

func (*badTextError) Error() string { return `expected a string or {"base64": "..."}` }

// marshal is json.Marshal, but leaves < > & as they are.
func marshal[T any](value T) ([]byte, error) {
	var b bytes.Buffer
	encoder := json.NewEncoder(&b)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(value)
	return bytes.TrimSuffix(b.Bytes(), []byte("\n")), err
}
