package course

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/dumpsize"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// An element is a part of a log. Logs have no text between their elements.
type element struct {
	xml.StartElement
	children []*element
}

func (e *element) is(name string) bool { return e.Name.Local == name }

func (e *element) lookup(attribute string) (value string, present bool) {
	for _, a := range e.Attr {
		if a.Name.Local == attribute {
			return a.Value, true
		}
	}
	return "", false
}

func (e *element) get(attribute string) string {
	value, _ := e.lookup(attribute)
	return value
}

// child returns the first child of that name, or an empty element.
func (e *element) child(name string) *element {
	for _, c := range e.children {
		if c.is(name) {
			return c
		}
	}
	return new(element)
}

// controlPictures is where Unicode has a stand-in for each control character.
const controlPictures = 0x2400

// picture replaces a character that XML forbids, or a reference to one.
func picture(control string) string {
	code := int64(control[0])
	if digits, isReference := strings.CutPrefix(strings.TrimSuffix(control, ";"), "&#"); isReference {
		base := 10
		if digits[0] == 'x' {
			digits, base = digits[1:], 16
		}
		code, _ = strconv.ParseInt(digits, base, 32)
	}
	return string(rune(controlPictures + code))
}

// Java writes a string's control characters as references, or as they are,
// though XML has no room for most of them.
var forbidden = text.Pattern(`&#(?:0*(?:[0-8]|1[124-9]|2[0-9]|3[01])|x0*1?[0-9A-Fa-f]);|[\x00-\x08\x0B\x0C\x0E-\x1F]`)

// parseXML returns the root element. Whatever follows it is ignored.
func parseXML(log string) (*element, error) {
	decoder := xml.NewDecoder(strings.NewReader(forbidden().ReplaceAllStringFunc(text.Decode([]byte(log)), picture)))
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	for open := []*element{new(element)}; ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return nil, errors.New("the log is empty")
		} else if err != nil {
			return nil, fmt.Errorf("the log is not XML: %w", err)
		}
		innermost := open[len(open)-1]
		switch token := token.(type) {
		case xml.StartElement:
			if len(open) > dumpsize.MaxDepth {
				return nil, fmt.Errorf("the log has more than %d levels", dumpsize.MaxDepth)
			}
			e := &element{StartElement: token}
			innermost.children, open = append(innermost.children, e), append(open, e)
		case xml.EndElement:
			if open = open[:len(open)-1]; len(open) == 1 {
				return innermost, nil
			}
		}
	}
}

// parseLocation reads "1.5 - 1.8", or "1.5" alone. Anything else is nowhere.
func parseLocation(location string) source.Span {
	first, last, isRange := strings.Cut(strings.Trim(location, "[] "), "-")
	if !isRange {
		last = first
	}
	return source.Span{Start: parsePosition(first), End: parsePosition(last)}
}

func parsePosition(position string) source.Pos {
	before, after, _ := strings.Cut(strings.TrimSpace(position), ".")
	line, lineErr := strconv.ParseInt(before, 10, 32)
	column, columnErr := strconv.ParseInt(after, 10, 32)
	if lineErr != nil || columnErr != nil {
		return source.Pos{}
	}
	return source.Pos{Line: int32(line), Column: int32(column)}
}
