package compare

import (
	"fmt"
	"strings"

	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/source"
)

// TokenFaults tells which parts of a list of tokens are wrong. With wrong
// kinds, the other parts are not looked at.
type TokenFaults struct{ Kinds, Texts, Positions bool }

// Tokens compares kinds, texts and positions apart.
func Tokens(want, got dump.Tokens) (TokenFaults, *Difference) {
	if i := firstMismatch(want, got, func(w, g dump.Token) bool { return w.Kind == g.Kind }); i >= 0 {
		return TokenFaults{Kinds: true}, wrongKind(want, got, i)
	}
	badText := firstMismatch(want, got, func(w, g dump.Token) bool { return w.Text == "" || w.Text == g.Text })
	badSpan := firstMismatch(want, got, func(w, g dump.Token) bool { return w.Span == g.Span || w.Span == source.Span{} })
	faults := TokenFaults{Texts: badText >= 0, Positions: badSpan >= 0}
	switch {
	case faults.Texts: // the rarer fault leads, or a sweeping one would hide it
		d := tokenDifference(want, got, badText, tokenName)
		d.Message = fmt.Sprintf("expected the token %s, found %s", short(tokenName(want[badText])), short(tokenName(got[badText])))
		return faults, d
	case faults.Positions:
		d := tokenDifference(want, got, badSpan, dump.Token.String)
		d.Message = fmt.Sprintf("expected %s at %s, found it at %s", short(tokenName(want[badSpan])), want[badSpan].Span, got[badSpan].Span)
		d.Cause, d.Sweeping = constantShift(want, got), true
		return faults, d
	}
	return faults, nil
}

func wrongKind(want, got dump.Tokens, i int) *Difference {
	name := func(tokens dump.Tokens) string {
		if i >= len(tokens) {
			return "the end of the file"
		}
		return short(tokenName(tokens[i]))
	}
	d := tokenDifference(want, got, i, tokenName)
	d.Message = fmt.Sprintf("token %d: expected %s, found %s", i+1, name(want), name(got))
	return d
}

func tokenDifference(want, got dump.Tokens, i int, show func(dump.Token) string) *Difference {
	d := &Difference{Expected: around(want, i, show), Actual: around(got, i, show)}
	if i < len(want) {
		d.Place = want[i].Span
	}
	return d
}

func tokenName(t dump.Token) string {
	if t.Text == "" {
		return t.Kind
	}
	return t.Kind + "(" + t.Text + ")"
}

// constantShift describes an error of position that every token shares, or
// returns "" if there is none.
func constantShift(want, got dump.Tokens) string {
	type shift struct{ startLine, endLine, startColumn, endColumn int32 }
	shiftOf := func(i int) shift {
		w, g := want[i].Span, got[i].Span
		return shift{g.Start.Line - w.Start.Line, g.End.Line - w.End.Line, g.Start.Column - w.Start.Column, g.End.Column - w.End.Column}
	}
	common := shiftOf(0)
	for i := range want {
		if shiftOf(i) != common {
			return ""
		}
	}
	parts := append(offBy("line", common.startLine, common.endLine), offBy("column", common.startColumn, common.endColumn)...)
	return "every token's " + strings.Join(parts, ", and its ")
}

func offBy(what string, start, end int32) []string {
	switch {
	case start == 0 && end == 0:
		return nil
	case start == end:
		return []string{what + " is " + amount(start)}
	case start == 0:
		return []string{"end " + what + " is " + amount(end)}
	case end == 0:
		return []string{"start " + what + " is " + amount(start)}
	}
	return append(offBy(what, start, 0), offBy(what, 0, end)...)
}

func amount(by int32) string {
	direction := "high"
	if by < 0 {
		direction, by = "low", -by
	}
	if by == 1 {
		return "one too " + direction
	}
	return fmt.Sprintf("%d too %s", by, direction)
}
