package handout

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/folder"
	"github.com/pinsgrade/pinsgrade/harness/internal/submission"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/internal/yamlfile"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

var (
	// publicKeys are those of a course file whose values students get as they are.
	publicKeys = strings.Fields(`language builtin edition timezone drop_lowest name title due late
		points pass_mark scoring verdict_only verdict_weight reference_only strict_build
		dialect spans exact_output error_wording limits extensions variants own_tests
		extension options rejection_status failure_status error_line empty_stderr`)
	// secretKeys are left out without a word.
	secretKeys = []string{"hidden", "reference", "reference_runs"}
)

func (e *Edition) courseFile(s selection) string {
	course := s.Course
	var file strings.Builder
	for _, line := range e.settings(s, course.Mapping, course.Settings, nil) {
		file.WriteString(line + "\n")
	}
	if !course.Has("checkpoints") { // an edition borrows them again
		return file.String()
	}
	var checkpoints string
	for _, checkpoint := range course.Checkpoints {
		phases := slices.DeleteFunc(slices.Clone(checkpoint.Phases), func(phase toolchain.Phase) bool {
			idle := !slices.ContainsFunc(s.public, func(c *suite.Case) bool { return c.Phase == phase && c.Points > 0 && s.scores(checkpoint, c) })
			if idle && checkpoint.Weight(phase) > 0 {
				e.note("Checkpoint %q has no public case in %s, so students cannot try that.", checkpoint.Name, phase)
			}
			return idle
		})
		if len(phases) > 0 {
			checkpoints += item(e.settings(s, checkpoint.Mapping, checkpoint.Settings, phases))
		}
	}
	if checkpoints == "" {
		return file.String() + "checkpoints: []\n"
	}
	return file.String() + "checkpoints:\n" + checkpoints
}

// settings writes the keys of the course, or of a checkpoint with the phases that it keeps.
func (e *Edition) settings(s selection, in yamlfile.Mapping, settings suite.Settings, phases []toolchain.Phase) (lines []string) {
	for _, key := range in.Keys() {
		value := in.Value(key)
		switch {
		case slices.Contains(publicKeys, key), phases == nil && (key == "phases" || key == "weights"):
		case key == "phases":
			value = list(phases, func(phase toolchain.Phase) string { return string(phase) })
		case key == "weights":
			value = "{" + strings.Trim(list(phases, func(phase toolchain.Phase) string { return fmt.Sprint(phase, ": ", settings.Weight(phase)) }), "[]") + "}"
		case key == "exclude":
			value = list(s.publicPatterns(settings.Exclude), strconv.Quote)
		case key == "only":
			value = list(s.publicPatterns(settings.Only), strconv.Quote)
		case key == "always_exclude":
			value = list(s.publicPatterns(s.Course.AlwaysExclude), strconv.Quote)
		case key == "own_language":
			value = "{" + strings.Join(e.settings(s, s.Course.Own.Mapping, settings, nil), ", ") + "}"
		case key == "generated":
			e.note("Left out: the generated cases and their seed. Students get others from `pinsgrade fuzz`.")
			continue
		case key == "checkpoints", slices.Contains(secretKeys, key):
			continue
		default:
			e.note("Left out, as not known to be public: the setting `%s`.", key)
			continue
		}
		lines = append(lines, key+": "+value)
	}
	return lines
}

func list[T any](items []T, write func(T) string) string {
	written := make([]string, len(items))
	for i, item := range items {
		written[i] = write(item)
	}
	return "[" + strings.Join(written, ", ") + "]"
}

// publicPatterns match the same public cases. One that may spell out the name of a
// withheld case is replaced by the public ones' names.
func (s selection) publicPatterns(patterns []suite.Pattern) (kept []string) {
	for _, pattern := range patterns {
		var names []string
		for _, c := range slices.Concat(s.public, s.Replacements) { // a withheld replacement's name is a built-in case's
			if pattern.Matches(c) {
				names = append(names, regexp.QuoteMeta(c.Name))
			}
		}
		switch slices.Sort(names); {
		case names == nil:
		case slices.ContainsFunc(s.withheld, pattern.Matches) && !s.hasOnlyPublicWords(pattern):
			kept = append(kept, "^("+strings.Join(slices.Compact(names), "|")+")$")
		default:
			kept = append(kept, pattern.String())
		}
	}
	return kept
}

// hasOnlyPublicWords reports whether each text between a pattern's operators is part of a public name.
func (s selection) hasOnlyPublicWords(pattern suite.Pattern) bool {
	for word := range strings.FieldsFuncSeq(pattern.String(), func(r rune) bool { return strings.ContainsRune(`^$|()?*+[]{}.\`, r) }) {
		if !slices.ContainsFunc(s.public, func(c *suite.Case) bool { return strings.Contains(c.Name, word) }) {
			return false
		}
	}
	return true
}

// profileFile is the one that applies to a course's own language without being named.
// A profile that names files of the instructor's stays with them.
func (e *Edition) profileFile(own *suite.OwnLanguage) ([]folder.File, error) {
	if own == nil || own.Profile() == "" {
		return nil, nil
	}
	p, err := submission.LoadProfile(own.Profile(), suite.Languages{own})
	if err != nil {
		return nil, err
	}
	calls := []string{"language", "build", "run", "phases", "dialect", "then"}
	var content string
	for _, key := range p.Keys() {
		if !slices.Contains(calls, key) || key == "then" && len(p.Then.Files) > 0 {
			e.note("Students need %s to be graded as you grade, but its `%s` names files of yours. If they may have those, copy them and it.", p.File, key)
			return nil, nil
		}
		content += key + ": " + p.Value(key) + "\n"
	}
	return []folder.File{{Path: "profile.yaml", Content: content}}, nil
}
