package stack

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"github.com/pinsgrade/pinsgrade/internal/assembly"
	"github.com/pinsgrade/pinsgrade/internal/text"
)

const (
	codeHeading  = "CODE SEGMENT:"
	dataHeading  = "DATA SEGMENT:"
	courseBanner = "This is PINS'" // and any year
)

// These two are made on first use: a program run from source needs neither.
var colourCode = text.Pattern("\x1b\\[[0-9;]*[A-Za-z]")

var opByMnemonic = sync.OnceValue(func() map[string]Op {
	byMnemonic := map[string]Op{}
	for op, info := range ops {
		byMnemonic[info.mnemonic] = Op(op)
		if info.alias != "" {
			byMnemonic[info.alias] = Op(op)
		}
	}
	return byMnemonic
})

// Parse reads a listing, as a compiler printed it or as someone typed it. The
// dialect is used if the listing has neither a "; dialect:" line nor the
// course's banner. An error is a *assembly.SyntaxError; without one, Link succeeds.
func Parse(text string, dialect Dialect) (*Listing, error) {
	p := parser{listing: &Listing{Dialect: dialect}, labels: map[string]int32{}}
	p.segment = &p.listing.Code
	err := p.parse(text)
	if err == nil {
		_, err = p.listing.layOut()
	}
	if err != nil {
		err.Line = max(err.Line, 1)
		err.Offset = offsetOfLine(text, err.Line)
		return nil, err
	}
	return p.listing, nil
}

type parser struct {
	listing *Listing
	labels  map[string]int32

	line         int32
	segment      *[]Instr // nil in the preamble
	dialectGiven bool
}

func (p *parser) parse(listing string) *assembly.SyntaxError {
	if hasCodeHeading(listing) {
		p.segment = nil
	}
	for line := range strings.Lines(listing) {
		p.line++
		if err := p.parseLine(splitComment(line)); err != nil {
			return &assembly.SyntaxError{Line: int(p.line), Message: err.Error()}
		}
	}
	return nil
}

func hasCodeHeading(listing string) bool {
	for line := range strings.Lines(listing) {
		if content, _ := splitComment(line); strings.EqualFold(content, codeHeading) {
			return true
		}
	}
	return false
}

// splitComment returns the two parts of a line without colours and outer space.
func splitComment(line string) (content, comment string) {
	if strings.Contains(line, "\x1b") {
		line = colourCode().ReplaceAllLiteralString(line, "")
	}
	content, comment, _ = strings.Cut(strings.TrimPrefix(line, text.BOM), ";")
	return strings.TrimSpace(content), strings.TrimSpace(comment)
}

func (p *parser) parseLine(content, comment string) error {
	switch {
	case content == "":
		return p.parseComment(comment)
	case strings.EqualFold(content, codeHeading):
		p.segment = &p.listing.Code
	case strings.EqualFold(content, dataHeading):
		p.segment = &p.listing.Data
	case strings.HasPrefix(content, courseBanner):
		if !p.dialectGiven {
			p.listing.Dialect = Course
		}
	case strings.HasPrefix(content, ":-)"), strings.HasPrefix(content, ":-o"):
		// The course's closing line and its warnings.
	case p.segment != nil:
		return p.parseInstr(content)
	}
	return nil
}

func (p *parser) parseComment(comment string) error {
	key, name, found := strings.Cut(comment, ":")
	if !found || !strings.EqualFold(strings.TrimSpace(key), "dialect") {
		return nil
	}
	name, _ = cutWord(name)
	for _, dialect := range []Dialect{Spec, Course} {
		if !strings.EqualFold(name, dialect.name()) {
			continue
		}
		if p.dialectGiven && p.listing.Dialect != dialect {
			return fmt.Errorf("the dialect is already %s", p.listing.Dialect.name())
		}
		p.listing.Dialect, p.dialectGiven = dialect, true
		return nil
	}
	return fmt.Errorf("expected the dialect spec or course, found %s", quote(name))
}

// parseInstr reads: [address] ["[" size "]"] mnemonic [operand].
func (p *parser) parseInstr(content string) error {
	op, rest, err := cutMnemonic(cmp.Or(skipColumns(content), content))
	if err != nil {
		return err
	}
	in := Instr{Op: op, Line: p.line}
	if ops[op].operand != noOperand {
		var word string
		word, rest = cutWord(rest)
		if in.Arg, err = p.parseOperand(&ops[op], word); err != nil {
			return err
		}
	}
	if rest != "" {
		return fmt.Errorf("expected the end of the line after %s, found %s", ops[op].mnemonic, quote(rest))
	}
	*p.segment = append(*p.segment, in)
	return nil
}

// skipColumns drops the address and the size. Their values are not checked, so
// that a printed listing can be edited.
func skipColumns(content string) string {
	const digits = "0123456789"
	rest := strings.TrimSpace(strings.TrimLeft(content, digits))
	if size, ok := strings.CutPrefix(rest, "["); ok {
		if after, ok := strings.CutPrefix(strings.TrimLeft(size, digits+" "), "]"); ok {
			return after
		}
	}
	return rest
}

func cutMnemonic(s string) (op Op, rest string, err error) {
	word, rest := cutWord(s)
	mnemonic := strings.ToUpper(word)
	if (mnemonic == "OPER" || mnemonic == "REGN") && rest != "" {
		word, rest = cutWord(rest)
		word = mnemonic + "." + word
		mnemonic = strings.ToUpper(word)
	}
	if op, ok := opByMnemonic()[mnemonic]; ok {
		return op, rest, nil
	}
	hint := text.DidYouMean(mnemonic, maps.Keys(opByMnemonic()))
	if _, ok := opByMnemonic()["OPER."+mnemonic]; ok {
		hint = `; did you mean "OPER.` + mnemonic + `"?`
	}
	return 0, "", fmt.Errorf("expected an instruction, found %s%s", quote(word), hint)
}

func (p *parser) parseOperand(info *opInfo, word string) (int32, error) {
	if info.operand == labelOperand {
		if word == "" {
			return 0, fmt.Errorf("expected a label after %s", info.mnemonic)
		}
		return p.label(word), nil
	}
	n, err := strconv.ParseInt(word, 10, 32)
	switch {
	case errors.Is(err, strconv.ErrRange):
		return 0, fmt.Errorf("the number %s does not fit in 32 bits", quote(word))
	case err != nil:
		return 0, fmt.Errorf("expected a number after %s, found %s", info.mnemonic, quote(word))
	}
	return int32(n), nil
}

func (p *parser) label(name string) int32 {
	index, known := p.labels[name]
	if !known {
		index = int32(len(p.listing.Labels))
		p.labels[name] = index
		p.listing.Labels = append(p.listing.Labels, name)
	}
	return index
}

func cutWord(s string) (word, rest string) {
	s = strings.TrimSpace(s)
	if end := strings.IndexFunc(s, unicode.IsSpace); end >= 0 {
		return s[:end], strings.TrimSpace(s[end:])
	}
	return s, ""
}

// quote shows a piece of a listing in a message.
func quote(s string) string {
	if s == "" {
		return "nothing"
	}
	return `"` + text.Line(s, 60) + `"`
}

// offsetOfLine returns where the line's text starts, after its indentation.
func offsetOfLine(listing string, number int) (offset int) {
	for line := range strings.Lines(listing) {
		if number--; number == 0 {
			return offset + len(line) - len(strings.TrimLeft(line, " \t"))
		}
		offset += len(line)
	}
	return offset
}
