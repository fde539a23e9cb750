package suite

import (
	"slices"

	"github.com/pinsgrade/pinsgrade/harness/internal/yamlfile"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// extensionPoints is what each extension is worth in a phase, however many cases
// it has. So students with different variants are graded out of the same points.
const extensionPoints = 10

// A Warning is what a test asks about warnings on its valid program.
type Warning int8

// The demands.
const (
	MayWarn Warning = iota
	MustWarn
	MustNotWarn
)

func (s *Settings) validateExtensions(lang toolchain.Language, in yamlfile.Mapping) error {
	if _, err := toolchain.Extend(lang, s.Switches...); err != nil {
		return in.At("extensions").Errorf("%w", err)
	}
	if _, is := lang.(toolchain.Extensible); s.Variants && !is {
		return in.At("variants").Errorf("%s has no extensions to give as variants", lang.Info().Title)
	}
	return nil
}

// addExtensions adds the variants to those that all do. Until a student's are
// known, the plan has every extension.
func (p *Plan) addExtensions(variants []string) error {
	if _, err := toolchain.Extend(p.Language, variants...); err != nil {
		return err
	}
	if extensible, is := p.Language.(toolchain.Extensible); is {
		common, all := p.Switches, p.Variants && len(variants) == 0
		p.Variants = all
		p.Switches = slices.DeleteFunc(extensible.Switches(), func(name string) bool {
			return !all && !slices.Contains(common, name) && !slices.Contains(variants, name)
		})
	}
	return nil
}

// For returns the plan of a student who has those variants.
func (p *Plan) For(variants []string) (*Plan, error) {
	selection := p.selection
	selection.With = variants
	return p.Plan(selection)
}

// hasExtensionsOf reports whether the plan grades all the switches that a case needs.
func (p *Plan) hasExtensionsOf(c *Case) bool {
	return !slices.ContainsFunc(c.With, func(name string) bool { return !slices.Contains(p.Switches, name) })
}

// IsGate reports whether a case is of the base language where extensions are graded.
// It earns nothing, and failing it takes its share of the base off the phase's score.
func (p *Plan) IsGate(c *Case) bool { return len(p.Switches) > 0 && !c.Extension }

// levelled returns a phase's cases that the plan has the extensions for, with
// extensionPoints for each extension. A case counts for the first that it names.
func (p *Plan) levelled(phase toolchain.Phase, all []*Case) (cases []*Case) {
	totals := map[string]float64{}
	for _, c := range all {
		if c.Phase == phase && p.hasExtensionsOf(c) {
			if cases = append(cases, c); len(c.With) > 0 && p.WhySkipped(c) == "" {
				totals[c.With[0]] += c.Points
			}
		}
	}
	for i, c := range cases {
		if len(c.With) > 0 && totals[c.With[0]] > 0 {
			level := *c // other plans share the case
			level.Points *= extensionPoints / totals[c.With[0]]
			cases[i] = &level
		}
	}
	return cases
}
