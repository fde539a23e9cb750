package generate

import (
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/random"
)

// An Edit puts a text in place of some tokens of a program.
type Edit struct {
	Range
	With string
	// Blames has the kinds of node, besides statements and definitions, at any
	// place of which a compiler may report the fault.
	Blames []string
}

// A Mistake proposes an edit, or nil if it finds no place. Whether the edit
// breaks a rule is for the reference to say.
type Mistake func(random.Source, *Text) *Edit

// Blaming makes the innermost node of some kinds the place of a mistake's fault.
func (m Mistake) Blaming(kinds ...string) Mistake {
	return func(r random.Source, t *Text) *Edit {
		edit := m(r, t)
		if edit != nil {
			edit.Blames = kinds
		}
		return edit
	}
}

// Rewrite is the mistake of writing one of some phrases for the first group of a
// pattern. In a phrase, $1 stands for the group's own text.
func Rewrite(pattern string, phrases ...string) Mistake {
	compiled := text.Pattern(pattern)
	return func(r random.Source, t *Text) *Edit {
		matches := compiled().FindAllStringSubmatchIndex(t.Source, -1)
		if matches == nil {
			return nil
		}
		match := random.Pick(r, matches...)
		return t.Replace(Range{match[2], match[3]}, random.Pick(r, phrases...))
	}
}

// RewriteNode is the mistake of writing one of some phrases for a node of one of
// the kinds, which are parted by spaces. In a phrase, $1 stands for the node's text.
func RewriteNode(kinds string, phrases ...string) Mistake {
	return ChangeNode(kinds, func(r random.Source, _ *Text, _ *dump.Node) string { return random.Pick(r, phrases...) })
}

// ChangeNode is RewriteNode with a phrase that depends on the program.
func ChangeNode(kinds string, phrase func(random.Source, *Text, *dump.Node) string) Mistake {
	return func(r random.Source, t *Text) *Edit {
		nodes := t.Nodes(strings.Fields(kinds)...)
		if nodes == nil {
			return nil
		}
		n := random.Pick(r, nodes...)
		return t.Replace(t.Range(n), phrase(r, t, n))
	}
}

// Replace returns the edit that writes a phrase, in which $1 is what it replaces.
// It keeps only the tokens that change, so that the others can be shrunk.
func (t *Text) Replace(at Range, phrase string) *Edit {
	inside := slices.DeleteFunc(slices.Clone(t.Tokens), func(token Range) bool { return token.From < at.From || token.To > at.To })
	switch {
	case len(inside) == 0:
		return nil
	case strings.Count(phrase, "$1") != 1:
	case strings.HasPrefix(phrase, "$1"):
		at = inside[len(inside)-1]
	case strings.HasSuffix(phrase, "$1"):
		at = inside[0]
	}
	return &Edit{Range: at, With: strings.ReplaceAll(phrase, "$1", t.At(at))}
}

// place tries a mistake at a few places, until it makes a fair near miss.
func (g Generator) place(r random.Source, mistake Mistake, program string) *Edit {
	const tries = 6
	t := g.read(program)
	for range tries {
		if edit := mistake(r, t); edit != nil {
			if _, fair := g.nearMiss(t, *edit); fair {
				return edit
			}
		}
	}
	return nil
}

// nearMiss applies an edit, and joins all that may be blamed for it into one line.
func (g Generator) nearMiss(t *Text, edit Edit) (sample toolchain.Sample, fair bool) {
	const longestLine = 400
	blamed := edit.Range
	if g.Phase != toolchain.Lex {
		blamed = t.widened(t.blamed(edit))
	}
	before, after := t.Source[:blamed.From], t.Source[blamed.To:]
	left, right := t.At(Range{blamed.From, edit.From}), t.At(Range{edit.To, blamed.To})
	write := func(middle string) string {
		return before + lineBreak().ReplaceAllString(left+middle+right, " ") + after
	}

	miss := &toolchain.NearMiss{Line: 1 + strings.Count(before, "\n"), Twin: write(t.At(edit.Range))}
	sample = toolchain.Sample{Source: write(edit.With), Miss: miss}
	miss.Message, fair = Rejects(g.Reference, g.Phase, sample.Source, miss.Line, g.dialects()...)
	sample.Traits = []string{MissTrait(g.Phase, miss.Message)}
	return sample, fair && blamed.To-blamed.From <= longestLine && g.Author.FairError(sample.Source, miss)
}

var lineBreak = text.Pattern(` *\n\s*`)

// dialects lists those that must reject a near miss. A course's scanner may pass over a fault.
func (g Generator) dialects() []toolchain.Dialect {
	if g.Phase == toolchain.Lex && g.Dialect != toolchain.Course {
		return []toolchain.Dialect{toolchain.Spec}
	}
	return []toolchain.Dialect{toolchain.Course, toolchain.Spec}
}

// blamed is the range of the innermost node that may be blamed for an edit.
func (t *Text) blamed(edit Edit) Range {
	innermost := edit.Range
	for n := range t.Root.All() {
		isWhole := strings.HasSuffix(n.Kind, "Stmt") || !n.Group && strings.Contains(n.Kind, "Def")
		if edit.Blames == nil && isWhole || slices.Contains(edit.Blames, n.Kind) {
			if r := t.Range(n); r.From <= edit.From && edit.To <= r.To {
				innermost = r
			}
		}
	}
	return innermost
}

// widened adds the tokens on either side, which a compiler may have read last.
func (t *Text) widened(r Range) Range {
	wide := r
	for _, token := range t.Tokens {
		if token.To <= r.From {
			wide.From = token.From
		} else if token.From >= r.To {
			wide.To = token.To
			break
		}
	}
	return wide
}

// Rejects reports whether the reference finds one fault in each dialect, on the
// given line, and in this phase but not before. A lexer or a parser may stumble
// again after it.
func Rejects(reference toolchain.Language, phase toolchain.Phase, program string, line int, dialects ...toolchain.Dialect) (message string, fair bool) {
	g, phases := Generator{Reference: reference}, reference.Info().Phases
	if phase == toolchain.Run {
		phase = toolchain.Code
	}
	programs, cascades := []string{program}, phase == toolchain.Lex || phase == toolchain.Parse
	if phase == toolchain.Parse { // the end of the file has no agreed position
		programs = append(programs, program+"\n\n)")
	}
	for _, dialect := range dialects {
		for _, program := range programs {
			faults := g.faults(program, phase, dialect)
			if faults == nil || len(faults) > 1 && !cascades || int(faults[0].Span.Start.Line) != line {
				return "", false
			}
			message = faults[0].Message
		}
		if i := slices.Index(phases, phase); i > 0 && g.faults(program, phases[i-1], dialect) != nil {
			return "", false
		}
	}
	return message, true
}
