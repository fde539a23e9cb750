package generate

import (
	"slices"

	"github.com/pinsgrade/pinsgrade/toolchain"
)

// Shrink cuts the draw's sample down for as long as fails holds. Of a near miss it
// cuts the twin, and makes the same mistake in what is left.
func (g Generator) Shrink(fails func(toolchain.Sample) bool) (toolchain.Sample, error) {
	best, sample, err := g.draw()
	if err != nil {
		return sample, err
	}
	try := func(d draft) bool {
		smaller, fair := g.sample(d)
		if !fair || d.mistake != nil && !slices.Equal(smaller.Traits, sample.Traits) || !fails(smaller) {
			return false
		}
		best, sample = d, smaller
		return true
	}
	keep := func(program string) bool {
		d := best
		if d.program = program; best.mistake != nil {
			if d.mistake = g.moved(*best.mistake, best.program, program); d.mistake == nil {
				return false
			}
		}
		return try(d)
	}

	isTidy := best.program == best.tidy || keep(best.tidy)
	toolchain.Shrink(g.Reference, best.program, keep)
	if !isTidy || g.Phase == toolchain.Lex {
		dropCharacters(best.program, keep)
	}
	if d := best; d.stdin != "" {
		d.stdin = ""
		try(d)
	}
	return sample, nil
}

// moved finds the tokens of an edit again in a shrunk program: where most of the
// text around them is the same.
func (g Generator) moved(edit Edit, from, to string) *Edit {
	var found *Edit
	old, most := from[edit.From:edit.To], -1
	tokens := g.read(to).Tokens
	for _, token := range tokens {
		at := Range{token.From, token.From + len(old)}
		if !slices.ContainsFunc(tokens, func(last Range) bool { return last.To == at.To }) || to[at.From:at.To] != old {
			continue
		}
		left, right := 0, 0
		for left < min(edit.From, at.From) && from[edit.From-1-left] == to[at.From-1-left] {
			left++
		}
		for right < min(len(from)-edit.To, len(to)-at.To) && from[edit.To+right] == to[at.To+right] {
			right++
		}
		if left+right > most {
			found, most = &Edit{at, edit.With, edit.Blames}, left+right
		}
	}
	return found
}

// dropCharacters removes ever shorter runs of characters, for what has no tree: white
// space, comments, and tokens in no order.
func dropCharacters(program string, keep func(string) bool) {
	const longestSlid = 8 // a longer run is tried only at multiples of its length
	text := []rune(program)
	for run := len(text) / 2; run > 0; {
		step := run
		if run <= longestSlid {
			step = 1
		}
		for at := 0; at+run <= len(text); {
			if shorter := slices.Concat(text[:at], text[at+run:]); keep(string(shorter)) {
				text = shorter
			} else {
				at += step
			}
		}
		run = max(run/2, min(run-1, longestSlid/2))
	}
}
