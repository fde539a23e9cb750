package harness

import (
	"fmt"
	"slices"

	"github.com/pinsgrade/pinsgrade/harness/internal/cause"
	"github.com/pinsgrade/pinsgrade/harness/internal/finding"
	"github.com/pinsgrade/pinsgrade/harness/internal/folder"
	"github.com/pinsgrade/pinsgrade/harness/internal/schema"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
)

func (f *fuzzing) planOf(found *finding.Finding) *plan {
	plan, _ := f.class.plans.of(found.Language) // its hand-in has had one
	return plan
}

func (f *fuzzing) results(findings []*finding.Finding) *result.Fuzzing {
	results := &result.Fuzzing{Seed: f.Seed, Notes: f.class.batch.Notes}
	for _, s := range f.searches {
		results.HandIns = append(results.HandIns, s.Fuzzed)
	}
	for _, found := range findings {
		described := result.Finding{Phase: found.Phase, Cause: f.planOf(found).causes.Find([]*cause.Outcome{found.Outcome})[0]}
		described.Title, described.Cases = found.Title(), slices.Compact(slices.Sorted(slices.Values(found.Programs)))
		if f.Class == "" {
			described.HandIns = []string{f.searches[0].ID}
		}
		for _, i := range found.HandIns {
			described.HandIns = append(described.HandIns, f.searches[i].ID)
		}
		results.Findings = append(results.Findings, described)
	}
	return results
}

// save writes a suite for each phase that has findings, and returns their paths.
func (f *fuzzing) save(findings []*finding.Finding) ([]string, error) {
	var files []folder.File
	uses := map[string]int{}
	for _, found := range findings {
		path := fmt.Sprintf("fuzz-%d-%s-%s.yaml", f.Seed, found.Language, found.Phase)
		i := slices.IndexFunc(files, func(file folder.File) bool { return file.Path == path })
		if i < 0 {
			heading := schema.Suite.Comment("") + suite.Heading(f.planOf(found).Language, found.Phase)
			i, files = len(files), append(files, folder.File{Path: path, Content: heading})
		}
		c := *found.Case
		c.Balanced = found.Leaks()
		// Two hand-ins may have one program shrunk in different ways.
		if uses[path+c.Name]++; uses[path+c.Name] > 1 {
			c.Name += fmt.Sprint("-", uses[path+c.Name])
		}
		files[i].Content += c.YAML(found.Title())
	}
	return folder.Create(f.Save, files, schema.Suite)
}
