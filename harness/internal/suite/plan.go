package suite

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/yamlfile"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// A Selection narrows the cases to be graded. Its zero value selects all.
type Selection struct {
	Checkpoint string
	Phases     []string
	Run        *regexp.Regexp // matches the names of cases
	Dialect    string         // replaces the course's
	With       []string       // the variants, in place of the roster's
	// Reference selects for the reference toolchain, which must also pass what
	// students are spared.
	Reference bool
}

// A Plan is what every submission in one language is graded on.
type Plan struct {
	*Set
	Settings
	Phases []PlannedPhase
	// LeavesOutAPhase tells that the selection names only some of the checkpoint's phases.
	LeavesOutAPhase bool

	checkpoint yamlfile.Mapping // where it is written, if one is graded
	selection  Selection
}

// A PlannedPhase has at least one case that is scored.
type PlannedPhase struct {
	Phase toolchain.Phase
	Cases []*Case
}

// Plan applies a selection. One that leaves nothing to score is an error.
func (s *Set) Plan(selection Selection) (*Plan, error) {
	info := s.Language.Info()
	plan := &Plan{Set: s, Settings: s.Course.Settings, selection: selection}
	phases := info.Phases
	if selection.Checkpoint != "" {
		checkpoint, err := s.Course.Checkpoint(selection.Checkpoint)
		if err != nil {
			return nil, err
		}
		plan.Settings, plan.checkpoint, phases = checkpoint.Settings, checkpoint.Mapping, checkpoint.Phases
	}
	if selection.Dialect != "" {
		var err error
		if plan.Dialect, err = info.Dialect(selection.Dialect); err != nil {
			return nil, err
		}
	}
	if selection.Reference {
		plan.ReferenceOnly, plan.Spans = true, true
		plan.VerdictOnly = plan.VerdictOnly && selection.Checkpoint != ""
	}
	if err := plan.addExtensions(selection.With); err != nil {
		return nil, err
	}
	for _, name := range selection.Phases {
		if _, err := info.Phase(name); err != nil {
			return nil, err
		}
	}

	for _, phase := range info.Phases {
		if slices.Contains(phases, phase) && selection.includes(s.Language, phase) {
			generated, err := plan.generate(phase, selection.Run)
			if err != nil {
				return nil, err
			}
			plan.addPhase(phase, selection.Run, generated)
		} else if slices.Contains(phases, phase) && selection.Checkpoint != "" {
			plan.LeavesOutAPhase = true
		}
	}
	if len(plan.Phases) == 0 {
		return nil, errors.New(selection.explainEmpty(s))
	}
	return plan, nil
}

func (s Selection) includes(lang toolchain.Language, phase toolchain.Phase) bool {
	if len(s.Phases) > 0 {
		return slices.Contains(s.Phases, string(phase))
	}
	// A compiler need not be able to run listings or to write assembly, so those are graded on request.
	_, own := lang.(*OwnLanguage)
	return own || phase != toolchain.Machine && phase != toolchain.Asm || s.Reference || s.Checkpoint != ""
}

func (s Selection) explainEmpty(set *Set) string {
	explanation := fmt.Sprintf("none of the %s is scored", text.Count(len(set.Cases), set.Language.Info().Title+" case"))
	if s.Checkpoint != "" {
		checkpoint, _ := set.Course.Checkpoint(s.Checkpoint)
		explanation = fmt.Sprintf("%s: %s in checkpoint %q", checkpoint.Place, explanation, s.Checkpoint)
	}
	if len(s.Phases) > 0 {
		explanation += " in phase " + strings.Join(s.Phases, " or ")
	}
	if s.Run != nil {
		explanation += fmt.Sprintf(" with a name that matches %q", s.Run)
	}
	if s.Reference && set.Extensions() > 0 {
		explanation += "; the reference skips those about extensions"
	}
	return explanation
}

func (p *Plan) addPhase(phase toolchain.Phase, run *regexp.Regexp, generated []*Case) {
	planned, scored := PlannedPhase{Phase: phase}, false
	for _, c := range p.levelled(phase, slices.Concat(p.Cases, generated)) {
		if p.takesIn(c) && (run == nil || run.MatchString(c.Name)) {
			c = p.weighed(c)
			planned.Cases = append(planned.Cases, c)
			scored = scored || p.WhySkipped(c) == "" && c.Points > 0 && !p.IsGate(c)
		}
	}
	if scored && p.Weight(phase) > 0 {
		p.Phases = append(p.Phases, planned)
	}
}

func (p *Plan) takesIn(c *Case) bool { return len(p.Only) == 0 || matches(p.Only, c) }

// weighed gives a case its points in this plan. Other plans share the case, so it is copied.
func (p *Plan) weighed(c *Case) *Case {
	if p.VerdictWeight == 1 || !c.asksOnlyForVerdict() || Behavioural(c.Phase) {
		return c
	}
	weighed := *c
	weighed.Points *= p.VerdictWeight
	return &weighed
}

// WhySkipped tells why the course does not score a case, or "" if it does.
func (p *Plan) WhySkipped(c *Case) string {
	switch {
	case !p.hasExtensionsOf(c):
		return "it needs --with " + strings.Join(c.With, ",")
	case c.Extension && c.With == nil && p.selection.Reference:
		return "it is about an extension, which the reference lacks"
	case !p.takesIn(c):
		return "it is not among the checkpoint's cases"
	case matches(p.Exclude, c), matches(p.Course.AlwaysExclude, c):
		return "the course excludes it"
	case c.Dialect != "" && p.Dialect != "" && c.Dialect != p.Dialect:
		return "it is about the other dialect"
	case c.ReferenceOnly && !p.ReferenceOnly && (c.Dialect == "" || c.Dialect != p.Dialect):
		return "the course leaves this open"
	case !p.ReferenceOnly && p.OnlyOurs(c):
		return "the course never states its rule, " + c.Rule
	case p.VerdictOnly && !c.asksOnlyForVerdict() && !Behavioural(c.Phase):
		return "only verdicts are graded"
	}
	return ""
}

// Hides reports whether a student's report must not show the case.
func (p *Plan) Hides(c *Case) bool { return c.Hidden || matches(p.Hidden, c) }

// HidesAny reports whether some case that may be run is hidden.
func (p *Plan) HidesAny() bool {
	return slices.ContainsFunc(p.Phases, func(planned PlannedPhase) bool {
		return slices.ContainsFunc(planned.Cases, func(c *Case) bool { return p.Hides(c) && p.WhySkipped(c) == "" }) ||
			p.Course.Own != nil && slices.ContainsFunc(p.Controls(planned.Phase), p.Hides)
	})
}

// Extensions counts the cases that are beyond the reference.
func (s *Set) Extensions() (n int) {
	for _, c := range s.Cases {
		if c.Extension && c.With == nil {
			n++
		}
	}
	return n
}

// Checkpoint finds one by its name.
func (c *Course) Checkpoint(name string) (Checkpoint, error) {
	var names []string
	for _, checkpoint := range c.Checkpoints {
		if checkpoint.Name == name {
			return checkpoint, nil
		}
		names = append(names, checkpoint.Name)
	}
	return Checkpoint{}, c.At("checkpoints").Errorf("%w", noCheckpoint(name, names))
}

// PhaseNames lists the phases that are graded, in order.
func (p *Plan) PhaseNames() (names []toolchain.Phase) {
	for _, planned := range p.Phases {
		names = append(names, planned.Phase)
	}
	return names
}

// UnknownCheckpoint returns one error for a name that none of several courses has, or nil.
func UnknownCheckpoint(sets []*Set, name string) error {
	var names []string
	for _, set := range sets {
		for _, checkpoint := range set.Course.Checkpoints {
			if !slices.Contains(names, checkpoint.Name) {
				names = append(names, checkpoint.Name)
			}
		}
	}
	if name == "" || len(sets) == 1 || slices.Contains(names, name) {
		return nil
	}
	return noCheckpoint(name, names)
}

func noCheckpoint(name string, known []string) error {
	return fmt.Errorf("there is no checkpoint %q (there are: %s)%s", name, strings.Join(known, ", "), text.DidYouMean(name, slices.Values(known)))
}

// Cautions warns of the cases that the course hides or excludes
// but this checkpoint does not, since its own list replaces the course's.
func (p *Plan) Cautions() (cautions []string) {
	for _, list := range []struct {
		key, effect string
		course, own []Pattern
	}{{"exclude", "count", p.Course.Exclude, p.Exclude}, {"hidden", "be shown", p.Course.Hidden, p.Hidden}} {
		var names []string
		for _, planned := range p.Phases {
			for _, c := range planned.Cases {
				if len(list.own) > 0 && matches(list.course, c) && !matches(list.own, c) && p.WhySkipped(c) == "" {
					names = append(names, c.Name)
				}
			}
		}
		if len(names) > 0 {
			cautions = append(cautions, fmt.Sprintf("%s: this `%s` replaces the course's on line %d, so %s will %s (%s); repeat the course's patterns here to keep them",
				p.checkpoint.At(list.key), list.key, p.Course.At(list.key).Line, text.Count(len(names), "case"), list.effect, text.Names(names, 3)))
		}
	}
	return cautions
}
